// Talking to the server: taking a bridge along, and sending a report.

import { announce, count, h } from "./dom.js";
import * as store from "./store.js";

export const addresses = document.getElementById("onsite").dataset;

const STATUS_MESSAGES = {
  403: "The account that is signed in may not record inspections.",
  413: "The server, or a proxy before it, refuses something this large.",
  502: "The server is not running, perhaps for an upgrade. Try again later.",
};

export class Refusal extends Error {
  // `kind` is offline, signed-out, other-user, conflict, invalid, photos or other.
  constructor(kind, message, problems = []) {
    super(message);
    Object.assign(this, { kind, problems });
  }
}

export function signInLink(style) {
  const next = new URLSearchParams({ next: location.pathname + location.hash });
  return h("a", { class: style, href: `${addresses.login}?${next}` }, "Sign in again");
}

export function explain(error, more = "") {
  announce("bad", error.message, more, " ", error.kind === "signed-out" && signInLink());
}

const noSignal = () => new Refusal("offline", "The server cannot be reached. Try again where there is a signal.");

async function request(url, options = {}) {
  let response;
  try {
    const signal = AbortSignal.timeout(options.body instanceof FormData ? 300_000 : 30_000);
    response = await fetch(url, { ...options, signal, redirect: "manual", cache: "no-store" });
  } catch {
    throw noSignal();
  }
  if (response.ok) return response;
  if (response.type === "opaqueredirect" || response.status === 401) {
    throw new Refusal("signed-out", "Your sign-in has expired.");
  }
  const body = await response.json().catch(() => ({ detail: STATUS_MESSAGES[response.status] }));
  const problems = problemsIn(body);
  const message = body.detail ?? problems.map((problem) => problem.message).join(" ");
  const kind = { 400: "invalid", 413: "invalid", 409: "conflict" }[response.status] ?? "other";
  throw new Refusal(kind, message || `The server answered with error ${response.status}.`, problems);
}

function problemsIn(body) {
  return Object.entries(body)
    .filter(([, messages]) => Array.isArray(messages))
    .map(([path, messages]) => ({ path, message: messages.join(" ") }));
}

// An answer that breaks off, or a hotspot's own page in its place, is as good as no signal.
const read = async (url, options) => (await request(url, options)).json().catch(() => Promise.reject(noSignal()));

// It also finds out, before anything is sent, whether the sign-in still holds.
const session = () => read(addresses.session);

export async function fetchAssigned() {
  await session();
  return read(addresses.assigned);
}

export async function findBridges(text) {
  await session();
  return read(`${addresses.bridges}?${new URLSearchParams({ search: text, page_size: 20 })}`);
}

export async function takeAlong(bridgeId) {
  await session();
  const pack = await read(addresses.pack.replace("/0/", `/${bridgeId}/`));
  const earlier = await store.get("packs", pack.id);
  for (const { url } of pack.photos) {
    try {
      await store.put("files", url, await (await request(url)).blob());
    } catch (error) {
      // One missing picture is no reason to leave the bridge behind.
      if (error.kind !== "other") throw error;
    }
  }
  await store.put("packs", pack.id, pack);
  for (const { url } of earlier?.photos ?? []) {
    if (!pack.photos.some((photo) => photo.url === url)) await store.remove("files", url);
  }
  return pack;
}

// Every step can be repeated: the server knows the report and each photo by the id made here.
export async function send(report, progress) {
  const { csrf_token, user } = await session();
  if (report.by && report.by !== user) throw new Refusal("other-user", `${report.by} took this bridge along, but ${user} is signed in.`);
  const headers = { "X-CSRFToken": csrf_token };
  progress("Sending…");
  const isUs = (await store.get("packs", report.bridge))?.units?.m;
  const received = await read(addresses.reports + (isUs ? "?units=us" : ""), {
    method: "POST",
    headers: { ...headers, "Content-Type": "application/json" },
    body: JSON.stringify({
      client_id: report.clientId,
      bridge: report.bridge,
      inspection: report.inspection,
      sections: report.sections,
    }),
  });
  // The office may have deleted the draft to which photos went before.
  if (report.received?.id !== received.id) report.arrived = [];
  report.received = received;
  await store.saveReport(report);
  await sendPhotos(report, headers, progress);
  if (!report.asDraft && received.status === "draft") {
    try {
      received.status = (await read(received.submit_url, { method: "POST", headers })).status;
    } catch (error) {
      // Where the office has changed it meanwhile, it has all arrived and is theirs to go on with.
      if (!["conflict", "invalid"].includes(error.kind)) throw error;
    }
  }
  Object.assign(report, { sent: true, problems: [], trouble: null });
  await store.saveReport(report);
}

async function sendPhotos(report, headers, progress) {
  const refused = [];
  for (const [index, photo] of report.photos.entries()) {
    if (report.arrived.includes(photo.id)) continue;
    progress(`Sending photo ${index + 1} of ${report.photos.length}…`);
    try {
      await sendPhoto(photo, report.received.photos_url, headers);
      report.arrived.push(photo.id);
    } catch (error) {
      if (["signed-out", "conflict"].includes(error.kind)) throw error;
      // A proxy may hang up on one photo. If the server still answers, the others can go.
      if (error.kind === "offline") await session();
      const cause = error.kind === "offline" ? "The connection broke while it was sent." : error.message;
      refused.push({ path: `photo.${photo.id}`, message: `Photo ${index + 1}: ${cause}`, passing: ["offline", "other"].includes(error.kind) });
    }
  }
  if (refused.length === 0) return;
  const kind = refused.some(({ passing }) => passing) ? "other" : "photos";
  throw new Refusal(kind, `The report arrived without ${count(refused.length, "photo")}.`, refused);
}

async function sendPhoto(photo, url, headers) {
  const file = await store.photoFile(photo.id);
  if (!file) throw new Error("The device has lost its picture.");
  const body = new FormData();
  body.append("client_id", photo.id);
  body.append("finding", photo.finding);
  body.append("caption", photo.caption);
  if (photo.marks) body.append("marks", JSON.stringify(photo.marks));
  body.append("file", file, "photo");
  await request(url, { method: "POST", headers, body });
}
