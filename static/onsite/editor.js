// Recording an inspection, one screen at a time. Every change is written to the device at once.
//
// A screen has an `id`, its `step`, a `title`, `draw`, and the `paths` of the values on it. Next and Back follow the
// screens in order. One with a `hub` is a detour: they lead through its `group`, and then back to that hub.

import { saveCopy } from "./copies.js";
import { announce, button, fill, h, icon, link } from "./dom.js";
import { elementScreens } from "./elements.js";
import { Inputs, showProblems } from "./fields.js";
import { findingScreens } from "./findings.js";
import { markScreens, photoInputs, photoPaths } from "./photos.js";
import { problemsOf } from "./problems.js";
import { ratingScreens } from "./ratings.js";
import { offers, resultScreens } from "./results.js";
import { reviewScreen } from "./review.js";
import { Schema } from "./schema.js";
import * as store from "./store.js";

// `fault` is the path of a problem that the review has led here.
export function editorPage(report, pack, wanted, fault) {
  const status = h("span", { class: "hint", role: "status" }, "Kept on this device");
  const form = formOf(report, pack, status);
  const screens = form.screens();
  const screen = screens.find(({ id }) => id === (wanted ?? store.note(`screen ${report.id}`))) ?? screens[0];
  if (screen.id !== wanted) history.replaceState(null, "", form.address(screen.id));
  store.keepNote(`screen ${report.id}`, screen.id);
  const bar = h("nav", { class: "bar", "aria-label": "Back and next" });
  const drawBar = () => {
    const [back, next] = [-1, 1].map((way) => neighbour(form.screens(), screen.id, way));
    const onward = (id, text) => link([text, icon("chevron-right")], form.address(id), "");
    const returns = screen.hub && next === screen.hub;
    fill(bar, link([icon("chevron-left"), "Back"], back ? form.address(back) : `#/bridge/${pack.id}`),
      screen.action?.() ?? (fault ? onward("review", "To the review") : onward(next, returns ? "Done" : "Next")));
  };
  form.saving = drawBar;
  drawBar();
  const body = h("div", { class: "screen" },
    screen.above && h("p", { class: "above" }, screen.above), h("h1", {}, screen.title), screen.draw());
  if (fault) {
    const unplaced = showProblems(body, problemsOf(form).filter((problem) => problem.screen === screen.id));
    if (unplaced.length > 0) announce("bad", unplaced.map((problem) => problem.message).join(" "));
  }
  return [progress(form, screens, screen, status), body, bar];
}

function formOf(report, pack, status) {
  let pending = 0;
  // `path` is what was changed: the office's objections to it no longer stand.
  const save = async (path) => {
    const concerns = ({ path: other }) => `${other}.`.startsWith(`${path}.`) || `${path}.`.startsWith(`${other}.`);
    report.problems = (report.problems ?? []).filter((problem) => !concerns(problem));
    form.saving?.();
    pending += 1;
    fill(status, "Saving…");
    try {
      await store.saveReport(report);
      if (pending === 1) fill(status, "Kept on this device");
      return true;
    } catch (error) {
      fill(status, h("strong", { class: "error" }, "Not saved"));
      announce("bad", `The last change was not saved. ${error.message}`,
        h("p", {}, button("Save as a file first", () => saveCopy(report, pack))));
      return false;
    } finally {
      pending -= 1;
    }
  };
  const [schema, sectionSchema] = [pack.schemas.inspection, pack.schemas.section].map((each) => new Schema(each, pack.units));
  const form = {
    report, pack, schema, sectionSchema, save,
    inputs: new Inputs(schema, save, offers(report, pack)),
    address: (id) => `#/edit/${report.id}/${id}`,
    go: (id) => (location.hash = form.address(id)),
    screens: () => screensOf(form),
    part: (...names) => form.inputs.group(schema.shape(), report.inspection, "inspection", names),
    // Takes an entry out of its list, with the photos filed under `keys`.
    async remove(list, entry, path, question, keys = []) {
      if (!confirm(question)) return false;
      const photos = report.photos.filter((photo) => keys.includes(photo.finding));
      list.splice(list.indexOf(entry), 1);
      report.photos = report.photos.filter((photo) => !photos.includes(photo));
      form.saving = null;
      if (await save(path)) photos.forEach((photo) => store.remove("files", photo.id));
      return true;
    },
  };
  return form;
}

function screensOf(form) {
  const visit = ["date", "kind", "inspector", "weather"];
  const screens = [
    {
      id: "visit", step: "Visit", title: "The visit", paths: visit.map((name) => `inspection.${name}`),
      draw: () => h("div", { class: "card" }, form.part(...visit)),
    },
    ...findingScreens(form), ...elementScreens(form), ...resultScreens(form), ...ratingScreens(form),
    {
      id: "general", step: "Photos and notes", title: "The bridge in general", photoKeys: [""], paths: ["inspection.notes"],
      draw: () => [photoInputs(form, ""), h("div", { class: "card" }, form.part("notes"))],
    },
    reviewScreen(form),
  ];
  for (const screen of screens) screen.paths = [...(screen.paths ?? []), ...photoPaths(form.report, screen.photoKeys)];
  return [...screens, ...markScreens(form, screens)];
}

function neighbour(screens, id, way) {
  const screen = screens.find((each) => each.id === id);
  const line = screens.filter((each) => each === screen || (screen.hub ? screen.group && each.group === screen.group && each.hub : !each.hub));
  return line[line.indexOf(screen) + way]?.id ?? screen.hub;
}

function progress(form, screens, screen, status) {
  const steps = [...new Set(screens.map(({ step }) => step))];
  const at = steps.indexOf(screen.step);
  const first = (step) => screens.find((each) => each.step === step && !each.hub).id;
  return h("div", { class: "journey" },
    h("div", { class: "line" }, h("a", { href: `#/bridge/${form.pack.id}` }, form.pack.title), status),
    h("details", {},
      h("summary", {}, h("span", {}, h("strong", {}, screen.step), ` · step ${at + 1} of ${steps.length}`),
        h("span", { class: "ticker" }, steps.map((_, index) => h("i", { class: index <= at && "done" })))),
      h("ol", { class: "rows" }, steps.map((step, index) => h("li", {},
        h("a", { href: form.address(first(step)), "aria-current": index === at && "step" }, `${index + 1}. ${step}`))))));
}
