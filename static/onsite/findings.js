// Recording defects: earlier ones carried forward, and new ones. Each has four short screens.

import { advice, associated, named, picker } from "./advice.js";
import { button, count, day, fill, h, icon, row, rows } from "./dom.js";
import { errorPlace } from "./fields.js";
import { gallery, photoInputs } from "./photos.js";
import { label } from "./schema.js";
import { sketchWith, spotInWords, spotPicker } from "./sketch.js";
import { newId } from "./store.js";
import { Measure } from "./units.js";

const CARRIED_STATES = ["unchanged", "worse", "repaired", "not_inspected"];
const EXTENT_UNITS = { m2: "m²", m: "m", each: "pieces" };
const PARTS = {
  "": { title: "Photo", draw: seen, fields: [] },
  "-place": { title: "Place", draw: place, fields: ["spot", "section", "location", "extent", "extent_unit"] },
  "-rating": { title: "Rating", draw: gravity, fields: ["urgency", "stability", "traffic", "critical"] },
  "-notes": { title: "Notes", draw: remarks, fields: ["notes", "causes", "methods"] },
};

export const classification = (finding) => `${finding.urgency} ${finding.stability} ${finding.traffic}`;
export const isCritical = (each) => each.state !== "repaired" && (each.critical || each.urgency === 0);
export const rating = (pack, finding) => ({
  ...pack.ratings[classification(finding)], ...(isCritical(finding) && { priority: "highest" }),
});
export const placeOf = (pack, finding) =>
  [finding.section, finding.location].filter(Boolean).join(", ") || spotInWords(pack.sketch, finding.spot);
const extentMeasure = (pack, unit) => new Measure(pack.units, EXTENT_UNITS[unit]);
export const extentOf = (pack, finding) => finding.extent != null && extentMeasure(pack, finding.extent_unit).words(finding.extent);

export function findingShape(schema) {
  return schema.shape(schema.shape(schema.root.properties.findings).items);
}

export function findingRow({ report, pack, schema, address }, finding) {
  const photos = report.photos.filter((photo) => photo.finding === finding.key).length;
  const badge = isCritical(finding) ? ["Critical", "bad"]
    : [label(findingShape(schema).properties.state, finding.state), { not_inspected: "warn", repaired: "good" }[finding.state]];
  return row(address(`defect-${finding.key}`), named(pack, "defects", finding.defect),
    [placeOf(pack, finding), photos > 0 && count(photos, "photo")].filter(Boolean).join(" · "), badge);
}

export function findingScreens(form) {
  const { findings } = form.report.inspection;
  const [earlier, fresh] = [false, true].map((isNew) => findings.filter((finding) => (finding.state === "new") === isNew));
  const screensOf = (among, noun) => among.flatMap((finding, number) => Object.entries(PARTS).map(([suffix, part]) => {
    const [first, path] = [`defect-${finding.key}`, `inspection.findings.${findings.indexOf(finding)}`];
    return {
      id: first + suffix, step: "Defects", title: named(form.pack, "defects", finding.defect), group: finding.key,
      above: `${noun} ${number + 1} of ${among.length}`,
      // An earlier defect is rated anew only where it is worse, or the inspector asks for it.
      hub: finding.state === "new" ? "defects" : suffix !== "" && finding.state !== "worse" && first,
      paths: suffix ? part.fields.map((name) => `${path}.${name}`) : [path], photoKeys: suffix ? [] : [finding.key],
      draw: () => [partLinks(form, finding, suffix),
        suffix && finding.state === "not_inspected" && h("p", { class: "notice warn" }, "It is marked as not inspected. Choose its state today, or a new place or extent will not count."),
        part.draw(form, finding, path)],
    };
  }));
  const draw = () => [
    picker(form.pack, (code) => add(form, code)),
    findings.length > 0 ? [h("h2", {}, "In this report"), rows([...fresh, ...earlier].map((finding) => findingRow(form, finding)))]
      : h("p", { class: "empty" }, "None yet. If you see no defect, go on with Next."),
  ];
  return [
    ...screensOf(earlier, "Earlier defect"),
    { id: "defects", step: "Defects", title: "New defects", paths: ["inspection.findings"], draw },
    ...screensOf(fresh, "New defect"),
  ];
}

function add(form, code) {
  const key = newId();
  form.report.inspection.findings.push({ ...form.schema.blank(findingShape(form.schema)), key, defect: code });
  form.save();
  form.go(`defect-${key}`);
}

function partLinks(form, finding, shown) {
  return h("nav", { class: "parts even", "aria-label": "This defect" }, Object.entries(PARTS).map(([suffix, { title }]) =>
    h("a", { href: form.address(`defect-${finding.key}${suffix}`), "aria-current": suffix === shown && "page" },
      suffix || finding.state === "new" ? title : "State")));
}

function seen(form, finding, path) {
  const { report, pack, inputs } = form;
  const discard = async () => (await form.remove(report.inspection.findings, finding, "inspection.findings",
    "Remove this defect and its photos?", [finding.key])) && form.go("defects");
  if (finding.state === "new") {
    return [errorPlace(path), photoInputs(form, finding.key), h("p", { class: "hint" }, pack.knowledge.defects[finding.defect]?.description),
      h("div", { class: "pair" }, button([icon("trash-2"), "Remove defect"], discard, "danger"))];
  }
  const item = pack.items.find((each) => each.finding.key === finding.key);
  const state = { ...findingShape(form.schema).properties.state, title: "State today", enum: CARRIED_STATES };
  return [item && h("div", { class: "card" }, lastSeen(pack, item)),
    inputs.choices(state, finding, "state", `${path}.state`), errorPlace(path), photoInputs(form, finding.key)];
}

export function lastSeen(pack, { finding, first_seen, repeats }) {
  const story = [finding.section, finding.location, extentOf(pack, finding), `rated ${classification(finding)}`,
    `first seen ${day(first_seen)}`, repeats > 0 && `repeated ${count(repeats, "time")}`];
  return [h("p", {}, story.filter(Boolean).join(" · ")), finding.notes && h("p", { class: "prose" }, finding.notes),
    h("div", { class: "before" }, sketchWith(pack.sketch, finding.spot), gallery(pack.photos.filter((photo) => photo.finding === finding.key)))];
}

function place(form, finding, path) {
  const { report, pack, schema, inputs } = form;
  const shape = findingShape(schema);
  const others = report.inspection.findings.filter((each) => each !== finding).map((each) => each.spot);
  const moved = (spot) => {
    finding.spot = spot;
    form.save(`${path}.spot`);
  };
  const labels = Object.fromEntries(Object.keys(EXTENT_UNITS).map((unit) => [unit, extentMeasure(pack, unit).name]));
  const [extent, units] = [h("div"), inputs.field({ ...shape.properties.extent_unit, "x-labels": labels }, finding, "extent_unit", `${path}.extent_unit`)];
  let unit = finding.extent_unit;
  const drawExtent = () => fill(extent,
    inputs.field({ ...schema.shape(shape.properties.extent), "x-unit": EXTENT_UNITS[unit] }, finding, "extent", `${path}.extent`));
  // The number on the screen stays as it was typed, whichever unit is chosen for it.
  units.addEventListener("change", () => {
    finding.extent = extentMeasure(pack, finding.extent_unit).kept(extentMeasure(pack, unit).shown(finding.extent));
    unit = finding.extent_unit;
    form.save();
    drawExtent();
  });
  drawExtent();
  return h("div", { class: "card" },
    pack.sketch && spotPicker(pack.sketch, finding.spot, others, path, moved), errorPlace(`${path}.spot`),
    inputs.group(shape, finding, path, ["section", "location"]), h("div", { class: "pair" }, extent, units));
}

function gravity({ pack, schema, inputs }, finding, path) {
  const shape = findingShape(schema);
  const score = h("p", { class: "score", "aria-live": "polite" });
  const rate = () => {
    const { points, priority } = rating(pack, finding);
    fill(score, `${points} points: ${priority} priority `, isCritical(finding) && h("span", { class: "badge bad" }, "Critical"));
  };
  rate();
  return h("div", { onchange: rate },
    ["urgency", "stability", "traffic"].map((name) => inputs.choices(shape.properties[name], finding, name, `${path}.${name}`)),
    score, inputs.group(shape, finding, path, ["critical"]));
}

function remarks(form, finding, path) {
  const { pack, schema, inputs } = form;
  return h("div", { class: "card" }, inputs.group(findingShape(schema), finding, path, ["notes"]),
    advice(pack, finding, "causes", "Probable causes", inputs, path),
    advice(pack, finding, "methods", "Methods used", inputs, path),
    associated(pack, finding, (code) => add(form, code)), h("p", { class: "hint" }, pack.knowledge.notice));
}
