// Inputs made from a spec's JSON Schema. They write straight into the object that they show.

import { button, fill, h, option } from "./dom.js";
import { isNumeric, label, parseNumber } from "./schema.js";

export class Inputs {
  // `offered(name, owner)` may give [value, label] pairs that replace a free text field.
  constructor(schema, changed, offered = () => null) {
    Object.assign(this, { schema, changed, offered });
  }

  group(shape, value, path, names) {
    const fields = this.schema.fields(this.schema.member(shape, value));
    const shown = fields.filter(([name]) => !names || names.includes(name));
    const input = ([name, field]) => this.field(field, value, name, `${path}.${name}`);
    const isRare = ([, field]) => field.optional && field.properties;
    const rare = shown.filter(isRare);
    return h("div", { class: "fields" }, shown.filter((each) => !isRare(each)).map(input),
      rare.length > 0 && h("details", {}, h("summary", {}, "Optional values"), rare.map(input)));
  }

  field(shape, owner, name, path) {
    if (shape.type === "array") return this.list(shape, owner, name, path);
    if (shape.properties || shape.oneOf) return this.nested(shape, owner, name, path);
    const error = h("p", { class: "error", id: `${path}-error`, "data-error-for": path });
    const set = (value) => {
      owner[name] = value;
      this.changed(path);
    };
    const offered = () => this.offered(name, owner);
    const control = this.control(shape, owner[name], offered(), set);
    if (offered()) {
      // What is on offer changes as cross-sections are added.
      const renew = () => fill(control, options(shape, owner[name], offered()));
      for (const event of ["focus", "pointerdown"]) control.addEventListener(event, renew);
    }
    control.id = path;
    control.setAttribute("aria-describedby", error.id);
    control.addEventListener("change", () => {
      fill(error, this.schema.fault(shape, owner[name]));
      control.setAttribute("aria-invalid", error.textContent !== "");
    });
    const unit = shape["x-unit"] && h("span", { class: "unit" }, ` (${this.schema.measure(shape).name})`);
    const title = h("label", { for: path }, shape.title, unit);
    return h("div", { class: shape.maxLength > 200 ? "field wide" : "field" },
      shape.type === "boolean" ? h("label", { class: "tick" }, control, shape.title) : [title, control],
      shape.description && h("p", { class: "hint" }, shape.description), error);
  }

  // A few choices, all in sight.
  choices(shape, owner, name, path) {
    const choose = (value) => () => {
      owner[name] = value;
      this.changed(path);
    };
    return h("fieldset", {}, h("legend", {}, shape.title),
      h("div", { class: `options ${shape.enum.length % 2 ? "across" : "paired"}` },
        shape.enum.map((value) => option(path, owner[name] === value, choose(value), label(shape, value)))), errorPlace(path));
  }

  control(shape, value, offered, set) {
    if (shape.type === "boolean") {
      return h("input", { type: "checkbox", checked: !!value, onchange: (e) => set(e.target.checked) });
    }
    const choices = offered ?? shape.enum?.map((each) => [each, label(shape, each)]);
    if (choices) {
      return h("select", { onchange: (e) => set(e.target.selectedOptions[0].choice) }, options(shape, value, choices));
    }
    const measure = this.schema.measure(shape);
    const read = isNumeric(shape) ? (text) => measure.kept(parseNumber(text)) : (text) => text;
    const oninput = (event) => set(read(event.target.value));
    if (shape.maxLength > 200) {
      return h("textarea", { rows: 3, maxlength: shape.maxLength, oninput }, value);
    }
    return h("input", {
      type: shape.format === "date" ? "date" : "text",
      // The decimal keypad has no minus sign, which half-cell potentials need, and no # for a bar's size.
      inputmode: isNumeric(shape) && shape.minimum >= 0 && !measure.named && "decimal",
      maxlength: shape.maxLength,
      placeholder: isNumeric(shape) && measure.shown(shape.default),
      autocomplete: "off",
      value: measure.shown(value),
      oninput,
    });
  }

  nested(shape, owner, name, path) {
    const box = h("fieldset", { class: "wide" });
    const set = (value) => {
      owner[name] = value;
      this.changed(path);
      draw();
    };
    const draw = () => {
      const value = owner[name];
      const kinds = this.schema.kinds(shape);
      const kind = { title: "Kind", enum: Object.keys(kinds ?? {}), "x-labels": namesOf(kinds) };
      const pick = (chosen) => set(this.schema.blank(kinds[chosen]));
      fill(box, h("legend", {}, shape.title),
        value && kinds && h("label", {}, "Kind", this.control(kind, value.kind, null, pick)),
        value && this.group(shape, value, path),
        errorPlace(path),
        shape.optional && (value
          ? button("Leave out", () => set(null))
          : button(`Set ${shape.title.toLowerCase()}`, () => set(this.schema.blank(shape)))));
    };
    draw();
    return box;
  }

  list(shape, owner, name, path) {
    const item = this.schema.item(shape);
    const values = (owner[name] ??= []);
    if (item.enum) {
      const choices = item.enum.map((each) => [each, label({ ...shape, ...item }, each)]);
      return h("fieldset", { class: "wide" }, h("legend", {}, shape.title),
        this.ticks(choices, values, path), errorPlace(path));
    }
    const box = h("fieldset", { class: "wide" });
    const alter = (change) => () => {
      change();
      this.changed(path);
      draw();
    };
    const row = (value, index) => {
      const member = this.schema.member(item, value);
      const title = `${member.name ?? shape.title} ${index + 1}`;
      const inputs = member.properties
        ? [h("p", {}, h("strong", {}, title)), this.group(member, value, `${path}.${index}`), errorPlace(`${path}.${index}`)]
        : this.field({ ...item, title, needed: true }, values, index, `${path}.${index}`);
      return h("div", { class: "entry" }, inputs, button("Remove", alter(() => values.splice(index, 1))));
    };
    const add = (member) => alter(() => values.push(this.schema.blank(member)))();
    const kinds = this.schema.kinds(item);
    const adding = `Add to ${shape.title.toLowerCase()}`;
    const rows = h("div");
    const draw = () => fill(rows, values.map(row));
    fill(box, h("legend", {}, shape.title), shape.description && h("p", { class: "hint" }, shape.description),
      rows, errorPlace(path),
      kinds ? this.adder(`Kind to add to ${shape.title}`, adding, Object.values(kinds), add) : button(adding, () => add(item)));
    draw();
    return box;
  }

  adder(question, text, kinds, add) {
    const list = h("select", { "aria-label": question }, kinds.map((kind) => h("option", {}, kind.name)));
    return h("div", { class: "inline" }, list, button(text, () => add(kinds[list.selectedIndex])));
  }

  ticks(choices, values, path) {
    return choices.map(([choice, text]) => {
      const onchange = (event) => {
        if (event.target.checked) values.push(choice);
        else values.splice(values.indexOf(choice), 1);
        this.changed(path);
      };
      const tick = h("input", { type: "checkbox", checked: values.includes(choice), onchange });
      return h("label", { class: "tick" }, tick, text);
    });
  }
}

function options(shape, value, choices) {
  const known = choices.some(([choice]) => choice === value);
  const first = shape.optional ? [[null, "—"]] : known ? [] : [[value, value || "—"]];
  return [...first, ...choices].map(([choice, text]) =>
    Object.assign(h("option", { value: choice ?? "", selected: choice === value }, text), { choice }));
}

function namesOf(kinds) {
  return Object.fromEntries(Object.entries(kinds ?? {}).map(([kind, shape]) => [kind, shape.name]));
}

export function errorPlace(path) {
  return h("p", { class: "error", "data-error-for": path });
}

// Put each message at its field, or at the nearest thing around it. Returns those left over.
export function showProblems(root, problems) {
  const places = new Map([...root.querySelectorAll("[data-error-for]")].map((each) => [each.dataset.errorFor, each]));
  return problems.filter(({ path, message }) => {
    const steps = path.split(".");
    while (steps.length > 0 && !places.has(steps.join("."))) steps.pop();
    const place = places.get(steps.join("."));
    place?.append(`${message} `);
    root.querySelector(`[aria-describedby="${CSS.escape(place?.id ?? "")}"]`)?.setAttribute("aria-invalid", "true");
    for (let box = place; (box = box?.parentElement.closest("details")); ) box.open = true;
    return !place;
  });
}
