// Element inspection: last time's quantities, the catalogue, and defects by condition state.
// State 1 is whatever the other three leave of the total, so the quantities always add up.

import { button, fill, h, row, rows, table } from "./dom.js";
import { errorPlace } from "./fields.js";
import { gallery, photoInputs } from "./photos.js";
import { label, parseNumber } from "./schema.js";

const WORN = { fair: "2, fair", poor: "3, poor", severe: "4, severe" };
const STATES = ["good", ...Object.keys(WORN)];
const ON_ANOTHER = ["surface", "protection"];

const amount = (value) => (typeof value === "number" ? value : 0);
const sum = (values) => Number(values.reduce((total, value) => total + amount(value), 0).toFixed(6));
const totalOf = (element) => ("quantity" in element && element.quantity !== null
  ? element.quantity : sum(STATES.map((state) => element[state])));
const ofDefects = (element, state) => sum((element.defects ?? []).map((defect) => defect[state]));
const photoKey = (element, defect) =>
  `element-${element.element}-${element.parent ?? 0}${defect ? `-${defect.defect}` : ""}`;
const photoKeys = (element) => [null, ...element.defects ?? []].map((defect) => photoKey(element, defect));
const briefOf = (element) => `${STATES.map((state) => amount(element[state])).join(" / ")} ${element.unit ?? ""}`;
const statusesOf = (schema) => schema.shape(schema.shape(schema.root.properties.elements).items).properties.status;
const titleOf = (element) =>
  [element.element, element.name, element.parent && `on ${element.parent}`].filter(Boolean).join(" ");
const defectTitle = (pack, number) => `${number} ${pack.elements?.defects[number]?.name ?? ""}`.trim();

function faultOf(element) {
  const total = totalOf(element);
  const worn = sum(Object.keys(WORN).map((state) => element[state]));
  if (!(total > 0)) return "Give the total quantity.";
  if (worn > total) return `States 2 to 4 add up to ${worn}, which is more than the total of ${total}.`;
  const short = Object.keys(WORN).find((state) => ofDefects(element, state) > amount(element[state]));
  if (short) return `Its defects have ${ofDefects(element, short)} in state ${WORN[short]}, and the element has less.`;
  const empty = element.defects?.find((defect) => !sum(Object.keys(WORN).map((state) => defect[state])));
  return empty ? `Give the quantity of defect ${empty.defect} in at least one state.` : "";
}

export function elementProblems(inspection) {
  return (inspection.elements ?? []).flatMap((element, index) => (faultOf(element)
    ? [{ path: `inspection.elements.${index}`, message: faultOf(element) }] : []));
}

export function elementScreens(form) {
  const { report, pack, schema } = form;
  const hub = { id: "elements", step: "Elements", title: "Elements", paths: ["inspection.elements"] };
  // A bridge that release 0.1.0 took along has no catalogue.
  if (!pack.elements) return [{ ...hub, draw: () => h("div", { class: "card" }, form.part("elements")) }];
  const elements = (report.inspection.elements ??= []);
  const add = (kind, parent) => {
    let element = elements.find((each) => each.element === kind.number && (each.parent ?? null) === parent);
    if (!element) {
      const { number, name, unit } = kind;
      element = { element: number, parent, name, unit, status: "inspected", quantity: null, defects: [] };
      elements.push(element);
      form.save();
    }
    form.go(photoKey(element));
  };
  const entry = (element) => row(form.address(photoKey(element)), titleOf(element), briefOf(element),
    [label(statusesOf(schema), element.status ?? "inspected").split(":")[0], element.status === "not_inspected" ? "warn" : "good"]);
  const draw = () => [
    elements.length > 0 ? rows(elements.map(entry)) : h("p", { class: "empty" }, "None yet. If you do not record elements, go on with Next."),
    picker(pack, elements, add)];
  return [{ ...hub, draw }, ...elements.map((element, index) => ({
    id: photoKey(element), step: hub.step, hub: hub.id, group: hub.id, title: titleOf(element), above: `Element ${index + 1} of ${elements.length}`,
    paths: [`inspection.elements.${index}`], photoKeys: photoKeys(element), draw: () => card(form, element),
  }))];
}

function card(form, element) {
  const { report: { inspection: { elements } }, pack, schema } = form;
  const path = `inspection.elements.${elements.indexOf(element)}`;
  const save = () => form.save(path);
  const last = pack.start.elements.find((each) => photoKey(each) === photoKey(element));
  const statuses = statusesOf(schema);
  const [good, error, defects] = [h("output"), errorPlace(path), h("div")];
  // What the inspector has given beyond the defects. A state never falls below this.
  const given = Object.fromEntries(Object.keys(WORN).map((state) =>
    [state, amount(element[state]) > ofDefects(element, state) ? element[state] : 0]));
  const radios = statuses.enum.map((status) => h("input", { type: "radio", name: path, value: status, onchange: () => {
    if (status === "not_inspected") Object.assign(element, structuredClone(last));
    element.status = status;
    save();
    box.replaceWith(card(form, element));
  } }));
  const show = () => {
    const status = element.status ?? "inspected";
    for (const radio of radios) radio.checked = radio.value === status;
    fill(good, amount(element.good));
  };
  const changed = () => {
    element.status = "inspected";
    const left = sum([element.quantity, ...Object.keys(WORN).map((state) => -amount(element[state]))]);
    element.good = Math.max(left, 0);
    fill(error, faultOf(element));
    show();
    save();
  };
  const quantity = (owner, name, title, at, value, after = () => {}) => {
    const oninput = (event) => {
      element.quantity = totalOf(element);
      owner[name] = parseNumber(event.target.value) ?? 0;
      after();
      changed();
    };
    const id = `${at}.${name}`;
    return h("div", { class: "field" }, h("label", { for: id }, title),
      h("input", { type: "text", inputmode: "decimal", autocomplete: "off", id, value: value || "", oninput }), errorPlace(id));
  };
  const follow = (state) => {
    element[state] = Math.max(given[state], ofDefects(element, state));
    document.getElementById(`${path}.${state}`).value = element[state] || "";
  };
  const photos = (defect) => [gallery(pack.photos.filter((photo) => photo.finding === photoKey(element, defect))),
    photoInputs(form, photoKey(element, defect))];
  const defectEntry = (defect, index) => {
    const at = `${path}.defects.${index}`;
    const oninput = (event) => {
      defect.notes = event.target.value;
      save();
    };
    const drop = async () => (await form.remove(element.defects, defect, path,
      "Remove this defect and its photos? The element's quantities stay as they are.", [photoKey(element, defect)])) &&
      box.replaceWith(card(form, element));
    return h("div", { class: "entry" }, h("h2", {}, defectTitle(pack, defect.defect)),
      h("p", { class: "hint" }, pack.elements.defects[defect.defect]?.states),
      h("div", { class: "quantities" }, Object.entries(WORN).map(([state, name]) =>
        quantity(defect, state, `In state ${name}`, at, defect[state], () => follow(state)))),
      h("label", { class: "field" }, "Where, and notes", h("input", { type: "text", maxlength: 200, value: defect.notes, oninput })),
      errorPlace(at), photos(defect), button("Remove defect", drop, "danger"));
  };
  const addDefect = (number) => {
    element.defects ??= [];
    if (!element.defects.some((defect) => defect.defect === number)) element.defects.push({ defect: number });
    element.status = "inspected";
    show();
    save();
    fill(defects, element.defects.map(defectEntry));
    defects.children[element.defects.findIndex((defect) => defect.defect === number)].querySelector("input").focus();
  };
  const drop = async () => (await form.remove(elements, element, "inspection.elements",
    "Remove this element and its photos?", photoKeys(element))) && form.go("elements");
  fill(defects, (element.defects ?? []).map(defectEntry));
  show();
  const box = h("div", { class: "card element" },
    last && [h("p", {}, `Last time: ${STATES.map((state) => `${last[state]} ${state}`).join(", ")}.`),
      h("fieldset", {}, h("legend", {}, "This time"),
        h("div", { class: "options across" }, radios.map((radio) => h("label", { class: "option" }, radio, label(statuses, radio.value)))))],
    h("div", { class: "quantities" },
      quantity(element, "quantity", `Total${element.unit ? ` (${element.unit})` : ""}`, path, totalOf(element)),
      h("label", { class: "field" }, "State 1, good", good),
      Object.entries(WORN).map(([state, name]) =>
        quantity(element, state, `State ${name}`, path, element[state], () => { given[state] = amount(element[state]); }))),
    error, defects, defectPicker(pack, element, addDefect), photos(), !last && button("Remove element", drop, "danger"));
  return box;
}

function defectPicker(pack, element, add) {
  const usual = pack.elements.kinds.find((kind) => kind.number === element.element)?.defects ?? [];
  const others = Object.keys(pack.elements.defects).map(Number).filter((number) => !usual.includes(number));
  const group = (title, numbers) => numbers.length > 0 &&
    h("optgroup", { label: title }, numbers.map((number) => h("option", { value: number }, defectTitle(pack, number))));
  const list = h("select", { "aria-label": "Defect of this element" },
    group("Usual on this element", usual), group("Others", others));
  return h("div", { class: "inline" }, list, button("Add to this element", () => add(Number(list.value))));
}

function picker(pack, elements, add) {
  const { kinds, groups } = pack.elements;
  const chosen = () => kinds.find((kind) => kind.number === Number(list.value));
  const parent = h("select", { id: "element-parent" });
  const parentField = h("div", { class: "field", hidden: true }, h("label", { for: parent.id }, "It lies on"), parent);
  const onchange = () => {
    parentField.hidden = !ON_ANOTHER.includes(chosen()?.group) || elements.length === 0;
    const others = elements.filter((each) => each.element !== chosen()?.number);
    fill(parent, others.map((each) => h("option", { value: each.element }, titleOf(each))));
  };
  const option = (kind) => h("option", { value: kind.number }, `${kind.number} ${kind.name} (${kind.unit})`);
  const list = h("select", { id: "element-list", onchange }, h("option", { value: "" }, "—"),
    Object.entries(groups).map(([name, title]) => kinds.some((kind) => kind.group === name) &&
      h("optgroup", { label: title }, kinds.filter((kind) => kind.group === name).map(option))));
  const confirmed = () => {
    if (chosen()) add(chosen(), (!parentField.hidden && Number(parent.value)) || null);
    list.value = "";
    onchange();
  };
  return h("div", { class: "card" },
    h("div", { class: "field" }, h("label", { for: list.id }, "Element to add"), list), parentField,
    h("div", { class: "pair" }, button("Add element", confirmed)));
}

export function elementsReport(report, pack) {
  const elements = report.inspection.elements ?? [];
  const remarks = { not_inspected: "Not inspected", removed: "No longer on the bridge" };
  const lines = elements.flatMap((element) => [
    [titleOf(element), element.unit, ...STATES.map((state) => amount(element[state])), remarks[element.status]],
    ...(element.defects ?? []).map((defect) =>
      [`Of which ${defectTitle(pack, defect.defect)}`, "", "", ...Object.keys(WORN).map((state) => amount(defect[state])), defect.notes]),
  ]);
  return elements.length > 0 && h("section", { class: "card" }, h("h2", {}, "Elements"),
    table(["Element", "Unit", "Good", "Fair", "Poor", "Severe", "Notes"], lines),
    gallery(report.photos.filter((photo) => photo.finding.startsWith("element-"))));
}
