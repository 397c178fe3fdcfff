// Test results, and the cross-sections that are added on site to hold them. Each has a screen of its own.

import { button, h, icon, row, rows } from "./dom.js";
import { errorPlace, Inputs } from "./fields.js";

// Cross-sections and layers are chosen from lists, which include those added on site.
export function offers(report, pack) {
  const added = () => report.sections.filter((section) => section.name).map((section) => ({
    name: section.name,
    layers: (section.layers ?? section.bars ?? []).map?.((layer) => layer.name).filter(Boolean),
  }));
  const pairs = (names) => [...new Set(names)].map((name) => [name, name]);
  return (field, owner) => {
    const sections = [...pack.sections, ...added()];
    const names = sections.map((section) => section.name);
    if (field === "section") return "defect" in owner ? [["", "None"], ...pairs([...names, ...pack.parts])] : pairs(names);
    if (field !== "layer") return null;
    const layers = sections.find((section) => section.name === owner.section)?.layers ?? [];
    return [["", "The first layer"], ...pairs(layers)];
  };
}

export function resultScreens(form) {
  const { report, schema, sectionSchema, inputs } = form;
  const { measurements } = report.inspection;
  const results = listed(form, inputs, measurements, "inspection.measurements", "test result",
    schema.shape(schema.root.properties.measurements.items));
  const sections = listed(form, new Inputs(sectionSchema, form.save), report.sections, "sections", "cross-section", sectionSchema.shape());
  // Several readings are usually taken at one cross-section.
  const usualSection = () => measurements.at(-1)?.section ?? inputs.offered("section", {})[0]?.[0];
  const draw = () => [
    results.rows() || h("p", { class: "empty" }, "None yet. If you made no test, go on with Next."),
    results.adder((fresh) => Object.assign(fresh, "section" in fresh && { section: usualSection() })),
    h("h2", {}, "New cross-sections"), h("p", { class: "hint" }, "A test result belongs to a cross-section. Add one where the office has none."),
    sections.rows(), sections.adder(),
  ];
  return [
    { id: "tests", step: "Tests", title: "Test results", paths: ["inspection.measurements", "sections"], draw },
    ...results.screens, ...sections.screens,
  ];
}

function listed(form, inputs, values, path, noun, shape) {
  const { schema } = inputs;
  const idOf = (index) => `${noun.replace(" ", "-")}-${index}`;
  const titleOf = (value, index) => `${schema.member(shape, value).name}${"section" in value ? ` ${index + 1}` : ""}`;
  const add = (kind, prepare) => {
    const fresh = schema.blank(kind);
    prepare?.(fresh);
    values.push(fresh);
    form.save();
    form.go(idOf(values.length - 1));
  };
  const screen = (value, index) => ({
    id: idOf(index), step: "Tests", hub: "tests", title: titleOf(value, index), paths: [`${path}.${index}`],
    draw: () => [
      h("div", { class: "card" }, inputs.group(shape, value, `${path}.${index}`), errorPlace(`${path}.${index}`)),
      h("div", { class: "pair" },
        "section" in value && button([icon("plus"), "Another like it"], () =>
          add(schema.member(shape, value), (fresh) => Object.assign(fresh, { section: value.section }, "layer" in value && { layer: value.layer }))),
        button([icon("trash-2"), "Remove"], async () => (await form.remove(values, value, path, `Remove this ${noun}?`)) && form.go("tests"), "danger")),
    ],
  });
  const brief = (value) => [value.section ?? value.name, value.value != null &&
    schema.words(schema.shape(schema.member(shape, value).properties.value), value.value)].filter(Boolean).join(" · ");
  return {
    screens: values.map(screen),
    rows: () => values.length > 0 && rows(values.map((value, index) => row(form.address(idOf(index)), titleOf(value, index), brief(value)))),
    adder: (prepare) => inputs.adder(`Kind of ${noun}`, `Add ${noun}`, Object.values(schema.kinds(shape)), (kind) => add(kind, prepare)),
  };
}
