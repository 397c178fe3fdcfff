// A report with its photos as one file: a spare copy, or a way to send it from another device.

import { announce, count, h } from "./dom.js";
import * as store from "./store.js";

const FORMAT = "bms-site-report";

function encoded(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1]);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

export async function saveCopy(report, pack) {
  const files = {};
  for (const { id } of report.photos) {
    const file = await store.photoFile(id).catch(() => null);
    if (file) files[id] = await encoded(file);
  }
  const photos = report.photos.filter(({ id }) => id in files);
  const lost = report.photos.length - photos.length;
  if (lost > 0) announce("warn", `The file lacks ${count(lost, "photo")} that the device could not read.`);
  const { received, finished, trouble, arrived, ...unsent } = { ...report, photos, sent: false };
  const text = JSON.stringify({ format: FORMAT, report: unsent, pack: { ...pack, photos: [] }, files });
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  h("a", { href, download: `inspection-${pack.id}-${report.inspection.date}.json` }).click();
}

export async function openCopy(file) {
  const { format, report, pack, files } = await new Response(file).json().catch(() => null) ?? {};
  if (format !== FORMAT) throw new Error("This file is not a report saved by the site app.");
  if (await store.report(report.id)) throw new Error("That report is already on this device.");
  for (const { id } of report.photos) {
    const bytes = Uint8Array.from(atob(files[id]), (letter) => letter.charCodeAt(0));
    await store.put("files", id, new Blob([bytes], { type: "image/jpeg" }));
  }
  if (!(await store.get("packs", pack.id))) await store.put("packs", pack.id, pack);
  await store.saveReport(report);
  location.hash = `#/edit/${report.id}/review`;
}
