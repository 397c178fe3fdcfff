// Finished reports send themselves while the app is open. One that is not finished is never sent.
//
// `report.trouble` is why the last try failed. Some kinds wait for the inspector; the rest are tried again.

import { send } from "./server.js";
import * as store from "./store.js";

const HELD = ["conflict", "photos", "other-user"];
const [PAUSE_MS, LONGEST_PAUSE_MS] = [15_000, 600_000];

export const underWay = new Map(); // What is being done, by report.
export const isHeld = (report) => HELD.includes(report.trouble?.kind);
const tell = () => dispatchEvent(new Event("outbox"));

// One at a time, also between tabs where the browser has locks. The server takes a report once in any case.
let queue = Promise.resolve();
export function inTurn(work) {
  const turn = queue.then(() => (navigator.locks ? navigator.locks.request("bms-outbox", work) : work()));
  queue = turn.catch(() => {});
  return turn;
}

async function attempt(report) {
  const progress = (text) => {
    underWay.set(report.id, text);
    tell();
  };
  const before = report.trouble?.kind;
  try {
    await send(report, progress);
  } catch ({ kind = "other", message, problems = [] }) {
    if (kind === "invalid") report.finished = false;
    if (kind === "invalid" || problems.length > 0) report.problems = problems.length > 0 ? problems : [{ path: "", message }];
    report.trouble = { kind, message };
    if (underWay.has(report.id) || kind !== before) await store.saveReport(report);
  } finally {
    if (underWay.delete(report.id) || report.trouble?.kind !== before) tell();
  }
}

let [timer, pause] = [null, PAUSE_MS];

function sendFinished() {
  return inTurn(async () => {
    clearTimeout(timer);
    const waiting = async () => (await store.reports()).filter((report) => report.finished && !report.sent && !isHeld(report));
    try {
      for (const { id } of await waiting()) await attempt(await store.report(id));
    } finally {
      // Looking for a signal costs nothing. Sending photos to a failing server again and again does.
      const left = await waiting().catch(() => [{}]);
      const cheap = left.every(({ trouble }) => ["offline", "signed-out"].includes(trouble?.kind));
      pause = cheap ? PAUSE_MS : Math.min(2 * pause, LONGEST_PAUSE_MS);
      if (left.length > 0) timer = setTimeout(sendFinished, pause);
    }
  });
}

export function keepSending() {
  addEventListener("online", sendFinished);
  document.addEventListener("visibilitychange", () => document.hidden || sendFinished());
  sendFinished();
}

export async function sendAgain(report, changes) {
  const before = Object.fromEntries(Object.keys(changes ?? {}).map((name) => [name, report[name]]));
  try {
    await store.saveReport(Object.assign(report, { trouble: null, problems: [] }, changes));
  } catch (error) {
    Object.assign(report, before);
    throw error;
  }
  tell();
  sendFinished();
}

export const finish = (report, pack) => sendAgain(report, { finished: true, by: report.by ?? pack.taken_by, arrived: [] });

// Whether it could still be taken back.
export function reopen(id) {
  return inTurn(async () => {
    const report = await store.report(id);
    if (!report.sent) await store.saveReport(Object.assign(report, { finished: false, trouble: null }));
    return !report.sent;
  });
}
