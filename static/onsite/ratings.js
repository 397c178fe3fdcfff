// Condition ratings, picked from their scale. "N" is never a number: it is kept in `not_applicable`.

import { constants, day, fill, h, option } from "./dom.js";
import { errorPlace } from "./fields.js";

const TITLES = { deck: "Deck", superstructure: "Superstructure", substructure: "Substructure", culvert: "Culvert", overall: "Whole bridge" };
const N = "N";

const given = (inspection, name) => (inspection.not_applicable?.includes(name) ? N : inspection.ratings[name] ?? null);
const inWords = (value) => `${value} ${constants().scale.find(([each]) => each === value)?.[1] ?? ""}`.trim();
const lastOf = (pack, name) => pack.last_ratings?.[name];
const wasRated = (pack, name) => typeof lastOf(pack, name)?.value === "number";

export function ratingFacts(inspection) {
  return Object.entries(TITLES).map(([name, title]) => [title, given(inspection, name) !== null && inWords(given(inspection, name))]);
}

// Once others are rated, a part without a number may stop counting in the bridge's condition.
export function ratingDoubts({ report: { inspection }, pack }) {
  const anyRated = Object.values(inspection.ratings).some((value) => value != null);
  return Object.keys(TITLES).filter((name) => name !== "overall" && wasRated(pack, name)).flatMap((name) => {
    const now = given(inspection, name);
    const text = `${TITLES[name]} was rated ${lastOf(pack, name).value}, and is now ${now === N ? "not applicable" : "not rated"}.`;
    return now === N || (now === null && anyRated) ? [[text, `rating-${name}`]] : [];
  });
}

export function ratingScreens(form) {
  const { pack } = form;
  const rated = Object.keys(TITLES).filter((name) => name !== "overall" && wasRated(pack, name));
  const isCulvert = rated.length > 0 ? rated.includes("culvert") : pack.culvert;
  const usual = [...new Set([...(isCulvert ? ["culvert"] : ["deck", "superstructure", "substructure"]), ...rated])];
  return Object.entries(TITLES).map(([name, title]) => ({
    id: `rating-${name}`, step: "Ratings", title: `${title} rating`, paths: [`inspection.ratings.${name}`],
    hub: !usual.includes(name) && `rating-${usual.at(-1)}`, draw: () => scale(form, name),
  }));
}

function scale(form, name) {
  const { report: { inspection }, pack } = form;
  const [path, last] = [`inspection.ratings.${name}`, lastOf(pack, name)];
  const parts = h("nav", { class: "parts", "aria-label": "Parts to rate" });
  const draw = () => fill(parts, Object.entries(TITLES).map(([each, title]) =>
    h("a", { href: form.address(`rating-${each}`), "aria-current": each === name && "page" },
      title, given(inspection, each) !== null && h("strong", {}, given(inspection, each)))));
  const set = (value) => {
    inspection.ratings[name] = value === N ? null : value;
    inspection.not_applicable = Object.keys(TITLES).filter((each) => (each === name ? value === N : given(inspection, each) === N));
    form.save("inspection.ratings");
    draw();
  };
  const choice = ([value, word, meaning]) => option(path, given(inspection, name) === value, () => set(value),
    h("b", { class: "grade" }, value ?? "–"), " ", h("span", {}, h("strong", {}, word), " ", h("span", { class: "hint" }, meaning)),
    last && last.value === value && h("span", { class: "badge" }, "Last time"));
  const values = constants().scale.filter(([value]) => value !== N || name !== "overall");
  draw();
  return [parts,
    pack.last_ratings && h("p", {}, last ? ["Last time: ", h("strong", {}, inWords(last.value)), last.date && `, on ${day(last.date)}`] : "No earlier rating."),
    name === "overall" && h("p", { class: "hint" }, "Only where its parts are not rated."), errorPlace(path),
    h("div", { class: "options scale", role: "radiogroup", "aria-label": TITLES[name] }, [...values, [null, "Not rated", "Not looked at this time"]].map(choice))];
}
