// A defect's place on the bridge's sketch, set by touch, by arrow keys or from a list of parts.
// The office form uses it too. inspections/specs/sketch.py makes the sketch.

import { button, fill, h, svg } from "./dom.js";

const KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -2], ArrowDown: [0, 2] };
const pointOf = (sketch, spot) => [(spot.x * sketch.width) / 100, (spot.y * sketch.height) / 100];
const percent = (value) => Math.round(10 * Math.min(100, Math.max(0, value))) / 10;

function partAt(sketch, spot) {
  const [x, y] = pointOf(sketch, spot);
  const distance = (part) => Math.hypot(
    Math.max(part.x - x, 0, x - part.x - part.width), Math.max(part.y - y, 0, y - part.y - part.height));
  return sketch.views[spot.view].parts.reduce((best, part) => (distance(part) <= distance(best) ? part : best));
}

export function spotInWords(sketch, spot) {
  return sketch && spot ? `${partAt(sketch, spot).name} (${sketch.views[spot.view].title.toLowerCase()} view)` : "";
}

function shapes(sketch, view, spot, others = []) {
  const { parts, labels } = sketch.views[view];
  const pin = (each, style, r) => {
    const [cx, cy] = pointOf(sketch, each);
    return svg("circle", { class: style, cx, cy, r });
  };
  return [
    parts.map(({ name, ...box }) => svg("rect", box)),
    labels.map(({ text, x, y }) => svg("text", { x, y }, text)),
    others.filter((each) => each?.view === view).map((each) => pin(each, "other", 4)),
    spot?.view === view && pin(spot, "pin", 9),
  ];
}

const frame = (sketch, attributes, ...children) =>
  svg("svg", { class: "sketch", viewBox: `0 0 ${sketch.width} ${sketch.height}`, ...attributes }, children);

export function sketchWith(sketch, spot) {
  return sketch && spot && h("figure", { class: "place" },
    frame(sketch, { "aria-hidden": "true" }, shapes(sketch, spot.view, spot)),
    h("figcaption", {}, spotInWords(sketch, spot)));
}

export function spotPicker(sketch, spot, others, id, changed) {
  let view = spot?.view ?? Object.keys(sketch.views)[0];
  const set = (place) => {
    spot = place && { view, x: percent(place.x), y: percent(place.y) };
    changed(spot);
    draw();
  };
  const setPoint = (x, y) => set({ x: (100 * x) / sketch.width, y: (100 * y) / sketch.height });
  const onclick = ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(picture.getScreenCTM().inverse());
    setPoint(x, y);
  };
  const onkeydown = (event) => {
    if (!KEYS[event.key]) return;
    event.preventDefault();
    const [from, [right, down]] = [spot?.view === view ? spot : { x: 50, y: 50 }, KEYS[event.key]];
    set({ x: from.x + right, y: from.y + down });
  };
  const picture = frame(sketch, {
    tabindex: 0, role: "application", "aria-label": "Sketch of the bridge. Arrow keys move the defect.", onclick, onkeydown,
  });
  const list = h("select", { id: `${id}-part`, onchange: () => {
    const part = sketch.views[view].parts.find(({ name }) => name === list.value);
    if (part) setPoint(part.x + part.width / 2, part.y + part.height / 2);
    else set(null);
  } });
  const said = h("span", { role: "status" });
  const clear = button("Clear", () => set(null), "quiet");
  const draw = () => {
    const here = spot?.view === view && partAt(sketch, spot);
    const parts = sketch.views[view].parts.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    fill(picture, shapes(sketch, view, spot, others));
    fill(list, h("option", { value: "" }, "—"), parts.map((part) => h("option", { selected: part === here }, part.name)));
    fill(said, spotInWords(sketch, spot) || "Tap the sketch where the defect is.");
    clear.hidden = !spot;
  };
  const views = Object.entries(sketch.views).map(([name, { title }]) => h("label", { class: "option" },
    h("input", { type: "radio", name: `#view ${id}`, checked: name === view, onchange: () => {
      view = name;
      draw();
    } }), title));
  draw();
  return h("div", { class: "place" },
    h("div", { class: "options across", role: "radiogroup", "aria-label": "View" }, views), picture,
    h("p", { class: "said" }, said, clear),
    h("div", { class: "field" }, h("label", { for: list.id }, "Or choose the part"), list));
}
