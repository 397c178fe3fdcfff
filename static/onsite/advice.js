// The knowledge base on site: finding a defect, and its likely causes, tests and companions.

import { button, fill, h, icon } from "./dom.js";
import { errorPlace } from "./fields.js";
import { defectFinder } from "./search.js";

const SHOWN = 8;

export function named(pack, kind, code) {
  return `${code} ${pack.knowledge[kind][code]?.name ?? ""}`.trim();
}

const offer = (pack, code, add) =>
  button([icon("plus"), h("span", {}, pack.knowledge.defects[code].name), " ", h("span", { class: "hint" }, code)], () => add(code));

// The pack lists causes and methods with the likeliest for this bridge first.
export function advice(pack, finding, kind, title, inputs, path) {
  const { high = [], low = [] } = pack.knowledge.defects[finding.defect]?.[kind] ?? {};
  const rest = Object.keys(pack.knowledge[kind]).filter((code) => !high.includes(code) && !low.includes(code));
  const ticks = (codes) => inputs.ticks(codes.map((code) => [code, named(pack, kind, code)]), finding[kind], `${path}.${kind}`);
  const folded = (text, codes) => {
    const box = h("details", { open: codes.some((code) => finding[kind].includes(code)) }, h("summary", {}, text));
    box.addEventListener("toggle", () => box.append(...ticks(codes)), { once: true });
    return codes.length > 0 && box;
  };
  return h("details", { class: "advice", open: finding[kind].length > 0 }, h("summary", {}, title), errorPlace(`${path}.${kind}`),
    ticks(high), folded("Less likely", low), folded("All others", rest));
}

export function associated(pack, finding, add) {
  const others = pack.knowledge.defects[finding.defect]?.associated ?? [];
  return others.length > 0 && h("details", { class: "advice" }, h("summary", {}, "Also look for"),
    h("div", { class: "matches" }, others.slice(0, SHOWN).map(([code]) => offer(pack, code, add))));
}

export function picker(pack, add) {
  const { defects } = pack.knowledge;
  const find = defectFinder(pack.knowledge);
  const matches = h("div", { class: "matches", "aria-live": "polite" });
  const offers = (codes) => codes.map((code) => offer(pack, code, add));
  const oninput = () => {
    const found = find(search.value);
    const more = button(`Show ${found.length - SHOWN} more`, () => fill(matches, offers(found)), "quiet");
    fill(matches, offers(found.slice(0, SHOWN)), found.length > SHOWN && more,
      found.length === 0 && search.value.trim() && "No defect goes by those words. Try fewer, or choose by part of the bridge.");
  };
  const search = h("input", { type: "search", id: "defect-search", placeholder: "rebar, shear crack, scupper", autocomplete: "off", oninput });
  const groups = [...new Set(Object.values(defects).map(({ group }) => group))];
  const group = (name) => h("details", { name: "group" }, h("summary", {}, name),
    h("div", { class: "matches" }, offers(Object.keys(defects).filter((code) => defects[code].group === name))));
  return h("div", { class: "card" },
    h("div", { class: "field" }, h("label", { for: search.id }, "Find a defect to add"), search), matches,
    h("details", { class: "advice" }, h("summary", {}, "Or choose by part of the bridge"), groups.map(group)));
}
