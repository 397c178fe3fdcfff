// "My inspections": what the agenda assigns to the user, and taking several bridges along at once.

import { announce, button, count, day, fill, h, icon, row, today } from "./dom.js";
import { explain, fetchAssigned, signInLink, takeAlong } from "./server.js";
import * as store from "./store.js";

const TICKED_AT_FIRST = 10;
const FRESH_MS = 7 * 86_400_000;

const nameOf = (entry) => `${entry.bridge} ${entry.kind}`;
// A bridge that was taken along longer ago is offered again, since its defects may have changed.
export const isFresh = (pack) => new Date(today()) - new Date(pack.taken_on) <= FRESH_MS;

export const assignedKind = (bridgeId) => store.note("assigned")?.entries.find((entry) => entry.bridge === bridgeId)?.kind;

// The list as it was last fetched shows at once, and is renewed if there is a signal.
export function myInspections(packs, taken) {
  const box = h("div");
  const choices = new Map();
  const draw = (remark) => fill(box, listing(store.note("assigned"), packs, choices, taken), remark && h("p", { class: "hint" }, remark));
  draw();
  fetchAssigned().then((assigned) => {
    store.keepNote("assigned", assigned);
    draw();
  }, (error) => {
    const asOf = store.note("assigned")?.as_of;
    draw([asOf && `As of ${day(asOf)}. `, error.kind === "signed-out" ? signInLink() : "The list is renewed when there is a signal."]);
  });
  return h("section", {}, h("h2", {}, "My inspections"), box);
}

function listing(assigned, packs, choices, taken) {
  if (!assigned) return null;
  const { entries, more } = assigned;
  if (entries.length === 0) return h("p", { class: "empty" }, "None is assigned to you. An engineer assigns them in the agenda. You can take any bridge along, below.");
  const packOf = (entry) => packs.find((pack) => pack.id === entry.bridge && isFresh(pack));
  const lacking = entries.filter((entry) => !packOf(entry));
  const pressing = lacking.filter(({ status }) => status !== "later").slice(0, TICKED_AT_FIRST);
  const isChosen = (entry) => choices.get(nameOf(entry)) ?? pressing.includes(entry);
  const chosen = () => [...new Set(lacking.filter(isChosen).map((entry) => entry.bridge))];
  const take = button("", () => takeAll(chosen(), take, taken), "");
  const name = () => {
    take.disabled = chosen().length === 0;
    fill(take, icon("download"), take.disabled ? "Tick bridges to take along" : `Take ${count(chosen().length, "bridge")} along`);
  };
  const item = (entry) => {
    const about = [entry.kind_label, entry.road].filter(Boolean).join(" · ");
    if (packOf(entry)) return row(`#/bridge/${entry.bridge}`, entry.title, about, ["On device", "good"]);
    const onchange = (event) => {
      choices.set(nameOf(entry), event.target.checked);
      name();
    };
    return h("li", {}, h("label", {}, h("input", { type: "checkbox", checked: isChosen(entry), onchange }),
      h("span", {}, h("strong", {}, entry.title), " ", h("span", { class: "hint" }, about))));
  };
  const dated = (due) => {
    const those = entries.filter((entry) => entry.due === due);
    return [h("h3", {}, `Due ${day(due)} `, those.some((entry) => entry.late_after < today()) && h("span", { class: "badge bad" }, "Overdue")),
      h("ul", { class: "rows" }, those.map(item))];
  };
  name();
  return [[...new Set(entries.map(({ due }) => due))].map(dated),
    more && h("p", { class: "hint" }, "Later ones are in the office's agenda."), lacking.length > 0 && h("div", { class: "pair sticky" }, take)];
}

async function takeAll(ids, control, taken) {
  control.disabled = true;
  const failed = [];
  for (const [index, id] of ids.entries()) {
    fill(control, `Fetching ${index + 1} of ${ids.length}…`);
    await takeAlong(id).catch((error) => failed.push(error));
    // One bridge that is refused is no reason to leave the others behind; a lost signal is.
    if (["offline", "signed-out"].includes(failed.at(-1)?.kind)) {
      failed.push(...ids.slice(index + 1).map(() => failed.at(-1)));
      break;
    }
  }
  await taken();
  if (failed.length > 0) explain(failed.at(-1), ` Not on this device: ${failed.length} of ${ids.length}.`);
  else announce("good", `${count(ids.length, "bridge")} taken along.`);
}
