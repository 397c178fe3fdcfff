// Inputs made from a spec's JSON Schema. They write straight into the object that they show.

import { button, fill, h } from "./dom.js";
import { fault, isNumeric, label, parseNumber } from "./schema.js";

export class Inputs {
  // `offered(name, owner)` may give [value, label] pairs that replace a free text field.
  constructor(schema, changed, offered = () => null) {
    Object.assign(this, { schema, changed, offered });
  }

  group(shape, value, path, names) {
    const fields = this.schema.fields(this.schema.member(shape, value));
    const shown = fields.filter(([name]) => !names || names.includes(name));
    return h("div", { class: "fields" },
      shown.map(([name, field]) => this.field(field, value, name, `${path}.${name}`)));
  }

  field(shape, owner, name, path) {
    if (shape.type === "array") return this.list(shape, owner, name, path);
    if (shape.properties || shape.oneOf) return this.nested(shape, owner, name, path);
    const error = h("p", { class: "error", id: `${path}-error`, "data-error-for": path });
    const control = this.control(shape, owner[name], this.offered(name, owner), (value) => {
      owner[name] = value;
      this.changed(path);
    });
    control.id = path;
    control.setAttribute("aria-describedby", error.id);
    control.addEventListener("change", () => fill(error, fault(shape, owner[name])));
    const unit = shape["x-unit"] && h("span", { class: "unit" }, ` (${shape["x-unit"]})`);
    const title = h("label", { for: path }, shape.title, unit);
    const tick = shape.type === "boolean";
    return h("div", { class: tick ? "field check" : "field" },
      tick ? [control, title] : [title, control],
      shape.description && h("p", { class: "hint" }, shape.description), error);
  }

  control(shape, value, offered, set) {
    if (shape.type === "boolean") {
      return h("input", { type: "checkbox", checked: !!value, onchange: (e) => set(e.target.checked) });
    }
    let choices = offered ?? shape.enum?.map((each) => [each, label(shape, each)]);
    if (choices) {
      if (!choices.some(([each]) => each === value)) choices = [[value, value || "—"], ...choices];
      else if (shape.optional) choices = [[null, "—"], ...choices];
      return h("select", { onchange: (e) => set(choices[e.target.selectedIndex][0]) },
        choices.map(([each, text]) => h("option", { value: each ?? "", selected: each === value }, text)));
    }
    const read = isNumeric(shape) ? parseNumber : (text) => text;
    const oninput = (event) => set(read(event.target.value));
    if (shape.maxLength > 200) {
      return h("textarea", { rows: 3, maxlength: shape.maxLength, oninput }, value);
    }
    return h("input", {
      type: shape.format === "date" ? "date" : "text",
      // The decimal keypad has no minus sign, which half-cell potentials need.
      inputmode: isNumeric(shape) && shape.minimum >= 0 && "decimal",
      maxlength: shape.maxLength,
      placeholder: isNumeric(shape) && shape.default,
      autocomplete: "off",
      value,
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
    const item = this.schema.shape(shape.items);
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
        : this.field({ ...item, title, "x-unit": shape["x-unit"], needed: true }, values, index, `${path}.${index}`);
      return h("div", { class: "entry" }, inputs, button("Remove", alter(() => values.splice(index, 1))));
    };
    const add = (member, text) => button(text, alter(() => {
      const fresh = this.schema.blank(member);
      // Several readings are usually taken at one cross-section.
      if (member.properties?.section) fresh.section = values.at(-1)?.section ?? fresh.section;
      values.push(fresh);
    }));
    const draw = () => {
      const kinds = this.schema.kinds(item);
      fill(box, h("legend", {}, shape.title),
        shape.description && h("p", { class: "hint" }, shape.description),
        values.map(row), errorPlace(path),
        h("div", { class: "actions" },
          kinds ? Object.values(kinds).map((kind) => add(kind, `Add: ${kind.name}`)) : add(item, "Add")));
    };
    draw();
    return box;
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
    for (let box = place; (box = box?.parentElement.closest("details")); ) box.open = true;
    return !place;
  });
}
