// What is on this device, and finding more bridges to take along.

import { isFresh, myInspections } from "./assigned.js";
import { openCopy } from "./copies.js";
import { button, day, fill, h, live, row, rows } from "./dom.js";
import { erasureWarning } from "./lasting.js";
import { standing } from "./sending.js";
import { explain, findBridges, takeAlong } from "./server.js";
import * as store from "./store.js";

// The reports that `titleOf` names: unsent ones first, then the newest. It follows their sending.
export function reportList(titleOf) {
  return live("outbox", async () => {
    const reports = (await store.reports()).filter(titleOf);
    reports.sort((a, b) => Number(!!a.sent) - Number(!!b.sent) || b.inspection.date.localeCompare(a.inspection.date));
    const address = (report) => `#/${report.sent || report.finished || report.trouble ? "report" : "edit"}/${report.id}`;
    return reports.length > 0 && h("section", {}, h("h2", {}, "Reports"),
      rows(reports.map((report) => row(address(report), titleOf(report), day(report.inspection.date), standing(report)))));
  });
}

export async function homePage() {
  const page = h("div");
  const draw = async () => {
    const packs = await store.all("packs");
    const others = packs.filter((pack) => !isFresh(pack) || !store.note("assigned")?.entries.some((entry) => entry.bridge === pack.id));
    fill(page,
      h("h1", { class: "sr-only" }, "On site"),
      await reportList((report) => packs.find((pack) => pack.id === report.bridge)?.title ?? "Inspection"),
      myInspections(packs, draw),
      others.length > 0 && h("section", {}, h("h2", {}, "Also on this device"),
        rows(others.map((pack) => row(`#/bridge/${pack.id}`, pack.title, `As of ${day(pack.taken_on)}`)))),
      finder(), erasureWarning(),
      h("details", {}, h("summary", {}, "Open a report that was saved as a file"),
        h("input", { type: "file", accept: ".json", "aria-label": "Saved report", onchange: (e) => openCopy(e.target.files[0]) })));
  };
  await draw();
  return page;
}

function finder() {
  const found = h("div", { "aria-live": "polite" });
  const text = h("input", { type: "search", id: "bridge-search", maxlength: 200 });
  const offer = (bridge) => {
    const take = async () => {
      await takeAlong(bridge.id);
      location.hash = `#/bridge/${bridge.id}`;
    };
    return h("li", {}, h("div", {}, h("span", {}, `${bridge.reference} ${bridge.name}`), button("Take along", () => take().catch(explain))));
  };
  const onsubmit = async (event) => {
    event.preventDefault();
    try {
      const { results, count: all } = await findBridges(text.value);
      fill(found, all > 0 ? rows(results.map(offer)) : h("p", { class: "empty" }, "No bridge matches."),
        all > results.length && h("p", { class: "hint" }, "There are more. Narrow the search."));
    } catch (error) {
      explain(error);
    }
  };
  return h("section", {}, h("h2", {}, "Take another bridge along"),
    h("form", { class: "inline", onsubmit },
      h("div", { class: "field" }, h("label", { for: text.id }, "Number, name or road"), text), h("button", { class: "secondary" }, "Find")),
    found);
}
