// The provisional defect report as a whole, under where it is on its way to the office.

import { named } from "./advice.js";
import { saveCopy } from "./copies.js";
import { button, count, facts, h, live } from "./dom.js";
import { elementsReport } from "./elements.js";
import { classification, extentOf, findingShape, isCritical, placeOf, rating } from "./findings.js";
import { inTurn, reopen, underWay } from "./outbox.js";
import { gallery } from "./photos.js";
import { ratingFacts } from "./ratings.js";
import { label, Schema } from "./schema.js";
import { criticalNotice, sendingStatus } from "./sending.js";
import { sketchWith } from "./sketch.js";
import * as store from "./store.js";

export async function reportPage(report, pack) {
  const [schema, sectionSchema] = [pack.schemas.inspection, pack.schemas.section].map((each) => new Schema(each, pack.units));
  const { findings, measurements, elements, ratings, not_applicable, ...general } = report.inspection;
  const points = (finding) => (finding.state === "repaired" ? 0 : rating(pack, finding).points);
  const ranked = findings.toSorted((a, b) => Number(isCritical(b)) - Number(isCritical(a)) || points(b) - points(a));
  const skipped = ranked.filter((finding) => finding.state === "not_inspected").length;
  const photosOf = (key) => gallery(report.photos.filter((photo) => photo.finding === key));
  const details = (finding) => h("div", { class: "finding" },
    h("h3", {}, named(pack, "defects", finding.defect), " ", isCritical(finding) && h("span", { class: "badge bad" }, "Critical")),
    facts([
      ["State", label(findingShape(schema).properties.state, finding.state)],
      ["Where", placeOf(pack, finding)],
      ["Extent", extentOf(pack, finding)],
      ["Rating", points(finding) > 0 && `${classification(finding)}: ${points(finding)} points, ${rating(pack, finding).priority} priority`],
      ["Probable causes", finding.causes.map((code) => named(pack, "causes", code)).join("; ")],
      ["Methods used", finding.methods.map((code) => named(pack, "methods", code)).join("; ")],
      ["Notes", finding.notes],
    ]),
    h("div", { class: "before" }, sketchWith(pack.sketch, finding.spot), photosOf(finding.key)));
  const listed = (title, from, item, values) => values.length > 0 && h("section", { class: "card" }, h("h2", {}, title),
    facts(values.map((value) => [from.member(item, value).name, from.words(item, value)])));
  return [
    h("p", { class: "above" }, h("a", { href: `#/bridge/${pack.id}` }, pack.title)),
    h("h1", {}, "Provisional defect report"),
    await live("outbox", async () => sending((await store.report(report.id)) ?? report, pack), { role: "status" }),
    skipped > 0 && h("p", { class: "notice warn" }, `${count(skipped, "earlier defect")} marked as not inspected.`),
    h("section", { class: "card" }, facts([...schema.facts(schema.shape(), general), ...ratingFacts(report.inspection)]), photosOf("")),
    h("section", { class: "card" }, h("h2", {}, "Defects, most pressing first"),
      ranked.length > 0 ? ranked.map(details) : h("p", { class: "empty" }, "No defect is recorded.")),
    elementsReport(report, pack),
    listed("Test results", schema, schema.shape(schema.root.properties.measurements.items), measurements),
    listed("New cross-sections", sectionSchema, sectionSchema.shape(), report.sections),
  ];
}

function sending(report, pack) {
  const discard = async () => {
    if (!report.sent && !confirm("This report has not been sent. Delete it for good?")) return;
    await inTurn(() => store.removeReport(report));
    location.hash = `#/bridge/${pack.id}`;
  };
  const resume = async () => (await reopen(report.id)) && (location.hash = `#/edit/${report.id}`);
  return [
    sendingStatus(report), report.inspection.findings.some(isCritical) && criticalNotice(report),
    !underWay.has(report.id) && h("div", { class: "pair" },
      !report.sent && button("Go on recording", resume),
      button("Print", () => print()), button("Save as a file", () => saveCopy(report, pack)),
      button(report.sent ? "Remove from this device" : "Delete", discard, "danger")),
  ];
}
