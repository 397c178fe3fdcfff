// The last step: what is wrong or left out, and finishing the report.

import { button, count, facts, h, icon, link, rows } from "./dom.js";
import { findingRow, isCritical } from "./findings.js";
import { finish } from "./outbox.js";
import { photosKept } from "./photos.js";
import { problemsOf } from "./problems.js";
import { ratingDoubts, ratingFacts } from "./ratings.js";
import { criticalNotice } from "./sending.js";

export function reviewScreen(form) {
  const { report, pack } = form;
  const { findings, measurements } = report.inspection;
  const action = () => {
    const done = async () => {
      if (problemsOf(form).some(({ own }) => own)) return document.getElementById("problems").focus();
      await photosKept();
      await finish(report, pack);
      location.hash = `#/report/${report.id}`;
    };
    return button([icon("send"), "Finish and send"], done, "");
  };
  const draw = () => {
    const problems = problemsOf(form);
    const skipped = findings.filter((finding) => finding.state === "not_inspected");
    const doubts = [
      skipped.length > 0 && [`${count(skipped.length, "earlier defect")} marked as not inspected.`, `defect-${skipped[0].key}`],
      ...ratingDoubts(form),
    ].filter(Boolean);
    const onchange = (event) => {
      report.asDraft = !event.target.checked;
      form.save();
    };
    return [
      problems.length > 0 && h("section", { class: "notice bad", id: "problems", tabindex: -1 },
        h("h2", {}, "Correct this before it can be sent"),
        h("ul", {}, problems.map(({ name, message, screen, path }) => h("li", {},
          screen ? h("a", { href: `${form.address(screen)}/${path}` }, name) : h("strong", {}, name), h("p", {}, message))))),
      findings.some(isCritical) && criticalNotice(report),
      doubts.length > 0 && h("section", { class: "notice warn" }, h("h2", {}, "Is this as you meant it?"),
        h("ul", {}, doubts.map(([text, screen]) => h("li", {}, h("a", { href: form.address(screen) }, text))))),
      findings.length > 0 && rows(findings.map((finding) => findingRow(form, finding))),
      h("div", { class: "card" }, facts([
        ["Defects", String(findings.length)], ["Photos", String(report.photos.length)],
        ["Test results", String(measurements.length)], ...ratingFacts(report.inspection)])),
      h("label", { class: "option" }, h("input", { type: "checkbox", checked: !report.asDraft, onchange }),
        h("span", {}, h("strong", {}, "Submit it for approval"), h("span", { class: "hint" }, "Untick to go on with it in the office, as a draft."))),
      h("div", { class: "pair" }, link("Read, print or save the report", `#/report/${report.id}`)),
    ];
  };
  return { id: "review", step: "Review", title: "Review and send", draw, action };
}
