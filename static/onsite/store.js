// What the device keeps: bridges taken along, reports, and the picture files of both.

const STORES = ["packs", "reports", "files"];
const SPARE = "bms-onsite-spare ";
const NOTE = "bms-onsite-note ";
const OPENING_MS = 10_000;

let connection = null;

function connect() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("bms-onsite", 1);
    request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(reject, OPENING_MS);
  });
}

async function attempt(name, mode, act) {
  const used = (connection ??= connect());
  try {
    const transaction = (await used).transaction(name, mode, { durability: "strict" });
    const request = act(transaction.objectStore(name), transaction);
    return await new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } catch (error) {
    if (connection === used) connection = null;
    used.then((database) => database.close(), () => {});
    throw error;
  }
}

// iOS drops the connection of a page in the background, as while the camera is open
// (WebKit bug 197050). So whatever fails is tried again on a new one.
function run(name, mode, act) {
  return attempt(name, mode, act).catch(() => attempt(name, mode, act)).catch((error) => {
    throw new Error(error?.name === "QuotaExceededError"
      ? "The device's storage is full. Remove sent reports, or free some space."
      : "The device's storage does not answer. Reload this page.");
  });
}

export class StaleError extends Error {
  message = "This report was changed in another tab. Reload this page to go on with it.";
}

export const get = (name, key) => run(name, "readonly", (store) => store.get(key));
export const all = (name) => run(name, "readonly", (store) => store.getAll());
export const put = (name, key, value) => run(name, "readwrite", (store) => store.put(value, key));
export const remove = (name, key) => run(name, "readwrite", (store) => store.delete(key));

// Where the database fails, a report's text waits in localStorage until a save succeeds.
function spares() {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(SPARE)).map((key) => JSON.parse(localStorage[key]));
  } catch {
    return [];
  }
}

function dropSpare(report) {
  if (spares().some((spare) => spare.id === report.id)) localStorage.removeItem(SPARE + report.id);
}

export async function reports() {
  const found = new Map((await all("reports")).map((report) => [report.id, report]));
  for (const spare of spares()) {
    if (spare.saves >= (found.get(spare.id)?.saves ?? 0)) found.set(spare.id, spare);
  }
  return [...found.values()];
}

// All in this tab share one object for a report, so a photo that is still being taken in when the
// inspector moves on joins the same one.
const opened = new Map();

export async function report(id) {
  const kept = (await reports()).find((each) => each.id === id);
  if (kept && !(opened.get(id)?.saves >= kept.saves)) opened.set(id, kept);
  return kept && opened.get(id);
}

// Conveniences that may be lost without harm: the list of inspections, and the screen last shown.
export function note(name) {
  try {
    return JSON.parse(localStorage.getItem(NOTE + name));
  } catch {
    return null;
  }
}

export function keepNote(name, value) {
  try {
    if (value === null) localStorage.removeItem(NOTE + name);
    else localStorage.setItem(NOTE + name, JSON.stringify(value));
  } catch {
    // The app does without.
  }
}

// A tab with an old copy of a report must not write over what another tab has recorded since.
export async function saveReport(report) {
  const isStale = (kept) => kept?.id === report.id && kept.saves > report.saves;
  let stale = false;
  try {
    await run("reports", "readwrite", (store) => {
      const reading = store.get(report.id);
      reading.onsuccess = () => {
        stale = [reading.result, ...spares()].some(isStale);
        if (stale) return;
        report.saves += 1;
        store.put(report, report.id);
      };
      return reading;
    });
  } catch (error) {
    if (spares().some(isStale)) throw new StaleError();
    report.saves += 1;
    try {
      return localStorage.setItem(SPARE + report.id, JSON.stringify(report));
    } catch {
      throw error;
    }
  }
  if (stale) throw new StaleError();
  dropSpare(report);
}

// A photo's bytes, or null if the device has lost them.
export async function photoFile(id) {
  const file = await get("files", id);
  const bytes = await file?.arrayBuffer().catch(() => null);
  return bytes ? new Blob([bytes], { type: file.type }) : null;
}

export async function removeReport(report) {
  await remove("reports", report.id);
  dropSpare(report);
  opened.delete(report.id);
  keepNote(`screen ${report.id}`, null);
  await Promise.all(report.photos.map((photo) => remove("files", photo.id)));
}

export async function removePack(pack) {
  await remove("packs", pack.id);
  await Promise.all(pack.photos.map((photo) => remove("files", photo.url)));
}

// crypto.randomUUID exists only on HTTPS and localhost; recording must work everywhere.
export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
