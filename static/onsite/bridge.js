// A bridge as it was taken along: its open defects, last results and data.

import { named } from "./advice.js";
import { assignedKind } from "./assigned.js";
import { announce, button, day, facts, h, icon, link, table, today } from "./dom.js";
import { lastSeen } from "./findings.js";
import { reportList } from "./home.js";
import { erasureWarning } from "./lasting.js";
import { gallery } from "./photos.js";
import { Schema } from "./schema.js";
import * as store from "./store.js";

export async function bridgePage(pack) {
  const begun = (await store.reports()).find((report) => report.bridge === pack.id && !report.sent && !report.finished);
  const discard = async () => {
    const now = (await store.reports()).filter((report) => report.bridge === pack.id);
    if (now.some((report) => !report.sent)) return announce("bad", "Send or delete its reports first.");
    await Promise.all(now.map(store.removeReport));
    await store.removePack(pack);
    location.hash = "#/";
  };
  return [
    h("h1", {}, pack.title),
    h("p", { class: "hint" }, `On this device as of ${day(pack.taken_on)}.`),
    pack.unapproved.length > 0 && h("p", { class: "notice warn" },
      `Not yet approved, so its defects are not carried forward: ${pack.unapproved.join("; ")}.`),
    h("div", { class: "pair" }, begun && link("Go on with the inspection", `#/edit/${begun.id}`, ""),
      button([icon("plus"), begun ? "Start another" : "Start an inspection"], () => start(pack), begun ? "secondary" : "")),
    await reportList((report) => report.bridge === pack.id && "Inspection"),
    lastReport(pack),
    h("section", { class: "card" }, h("h2", {}, "Open defects"),
      pack.items.length > 0 ? pack.items.map((item) => openDefect(pack, item)) : h("p", { class: "empty" }, "None.")),
    h("section", { class: "card" }, h("h2", {}, "The bridge's data"),
      h("p", { class: "prose" }, pack.notes),
      [...pack.sections, ...pack.data].map((group) => group.facts.length > 0 &&
        h("details", {}, h("summary", {}, group.title ?? `Cross-section ${group.name}`), facts(group.facts)))),
    h("div", { class: "pair" }, link("Fetch the latest data", `#/take/${pack.id}`), button("Remove from this device", discard, "danger")),
    erasureWarning(),
  ];
}

function lastReport(pack) {
  const last = pack.last_report;
  return last && h("section", { class: "card" }, h("h2", {}, last.title),
    h("p", {}, last.summary), h("p", { class: "prose" }, last.notes),
    last.results.map((each) => h("details", {}, h("summary", {}, `${each.title} at ${each.section}`),
      table(each.table.headings, each.table.rows))),
    gallery(pack.photos.filter((photo) => photo.finding === "")));
}

function openDefect(pack, item) {
  return h("details", {},
    h("summary", {}, named(pack, "defects", item.finding.defect), " ", item.critical && h("span", { class: "badge bad" }, "Critical")),
    lastSeen(pack, item));
}

async function start(pack) {
  const schema = new Schema(pack.schemas.inspection);
  const kind = assignedKind(pack.id) ?? pack.start.kind;
  const inspection = { ...schema.blank(schema.shape()), ...structuredClone(pack.start), kind, date: today() };
  const id = store.newId();
  await store.saveReport({ id, clientId: id, bridge: pack.id, by: pack.taken_by, inspection, sections: [], photos: [], saves: 0 });
  location.hash = `#/edit/${id}/visit`;
}
