// What the device keeps: bridges taken along, reports, and the picture files of both.

const STORES = ["packs", "reports", "files"];

const opened = new Promise((resolve, reject) => {
  const request = indexedDB.open("bms-onsite", 1);
  request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

async function run(name, mode, act) {
  const transaction = (await opened).transaction(name, mode, { durability: "strict" });
  const request = act(transaction.objectStore(name), transaction);
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error ?? new StaleError());
  });
}

export class StaleError extends Error {
  message = "This report was changed in another tab. Reload this page to go on with it.";
}

export const get = (name, key) => run(name, "readonly", (store) => store.get(key));
export const all = (name) => run(name, "readonly", (store) => store.getAll());
export const put = (name, key, value) => run(name, "readwrite", (store) => store.put(value, key));
export const remove = (name, key) => run(name, "readwrite", (store) => store.delete(key));

// A tab with an old copy of a report must not write over what another tab has recorded since.
export function saveReport(report) {
  return run("reports", "readwrite", (store, transaction) => {
    const reading = store.get(report.id);
    reading.onsuccess = () => {
      if (reading.result && reading.result.saves > report.saves) return transaction.abort();
      report.saves += 1;
      store.put(report, report.id);
    };
    return reading;
  });
}

export async function removeReport(report) {
  await remove("reports", report.id);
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
