// What stops a report from being sent, each with the name of its field and the screen that has it.

import { elementProblems } from "./elements.js";

export function problemsOf({ report, schema, sectionSchema, screens }) {
  const all = screens();
  const found = [
    ...schema.problems(schema.shape(), report.inspection, "inspection"),
    ...elementProblems(report.inspection),
    ...report.sections.flatMap((each, index) => [...sectionSchema.problems(sectionSchema.shape(), each, `sections.${index}`)]),
  ];
  const offices = (report.problems ?? []).filter(({ path }) => !found.some((each) => each.path === path));
  return [...found, ...offices].map(({ path, message }) => {
    const fit = (screen) => Math.max(0, ...(screen.paths ?? []).filter((own) => `${path}.`.startsWith(`${own}.`)).map((own) => own.length));
    const screen = all.reduce((best, each) => (fit(each) > fit(best) ? each : best));
    const [root, ...steps] = path.split(".");
    const field = root === "inspection" ? schema.titleAt(report.inspection, steps)
      : root === "sections" && sectionSchema.titleAt(report.sections[steps[0]], steps.slice(1));
    const names = fit(screen) > 0 ? [screen.title, field] : [field || "The report"];
    // `own` ones are found on the device. The office's may have been put right there since.
    const own = found.some((each) => each.path === path);
    return { path, message, own, screen: fit(screen) > 0 && screen.id, name: [...new Set(names.filter(Boolean))].join(": ") };
  });
}
