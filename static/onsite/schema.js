// Reading the JSON Schema of a spec: shapes, defaults, checks and wording.

import { Measure } from "./units.js";

export class Schema {
  constructor(root, units) {
    Object.assign(this, { root, units });
  }

  measure(shape) {
    return new Measure(this.units, shape["x-unit"], shape["x-us"]?.variant);
  }

  // One flat description of a field, with its reference followed and "or null" taken out.
  shape(node = this.root) {
    if (node.$ref) {
      const { $ref, ...own } = node;
      const { description, title, ...target } = this.root.$defs[$ref.split("/").pop()];
      const heading = description?.split("\n")[0];
      const name = heading && !heading.includes(".") ? heading : undefined;
      return this.shape({ title, ...target, name, ...own });
    }
    if (!node.anyOf) return node;
    const { anyOf, ...own } = node;
    const optional = anyOf.some((member) => member.type === "null");
    return this.shape({ ...anyOf.find((member) => member.type !== "null"), ...own, optional });
  }

  // The members of a union tagged by `kind`; null for anything else.
  kinds(shape) {
    if (!shape.oneOf) return null;
    const members = shape.oneOf.map((member) => this.shape(member));
    return Object.fromEntries(members.map((member) =>
      [member.properties.kind.const, { ...member, name: member.name ?? member.title }]));
  }

  member(shape, value) {
    const member = this.kinds(shape)?.[value?.kind];
    return member ? { "x-us": shape["x-us"], ...member } : shape;
  }

  fields(shape) {
    // A distribution's mean and deviation are in the unit of the field that holds it, and a variant holds within.
    const held = (name) => ["mean", "std"].includes(name) && { "x-unit": shape["x-unit"] };
    return Object.entries(shape.properties)
      .filter(([, node]) => !("const" in node))
      .map(([name, node]) => [name, {
        ...held(name), ...this.shape(node),
        "x-us": { variant: node["x-us"]?.variant ?? shape["x-us"]?.variant },
        needed: node["x-ask"] || shape.required?.includes(name),
      }]);
  }

  item(list) {
    return { "x-unit": list["x-unit"], "x-us": list["x-us"], ...this.shape(list.items ?? {}) };
  }

  // The name of the field that `steps` lead to in `value`; none for a whole entry of a list.
  titleAt(value, steps) {
    let [shape, title] = [this.shape(), ""];
    for (const step of steps) {
      const node = this.member(shape, value).properties?.[step];
      if (!node && !shape.items) break;
      shape = node ? this.shape(node) : this.item(shape);
      title = node ? shape.title : shape.properties || shape.oneOf ? "" : title;
      value = value?.[step];
    }
    return title;
  }

  blank(shape) {
    if (shape["x-ask"]) return null;
    if (shape.default != null) return structuredClone(shape.default);
    if (shape.oneOf) return this.blank(this.shape(shape.oneOf[0]));
    if (shape.type === "array") return shape.needed && shape.items?.$ref ? [this.blank(this.shape(shape.items))] : [];
    if (shape.type === "boolean") return false;
    if (!shape.properties) return shape.enum?.[0];
    const start = ([name, field]) => [name, field.optional ? null : this.blank(field)];
    const kind = shape.properties.kind?.const;
    return { ...(kind && { kind }), ...Object.fromEntries(this.fields(shape).map(start)) };
  }

  // Faults that show without the server, as {path, message}. The server checks the rest.
  *problems(shape, value, path) {
    shape = this.member(shape, value);
    const message = this.fault(shape, value);
    if (message) yield { path, message };
    else if (Array.isArray(value) && shape.items) {
      const item = { ...this.item(shape), needed: true };
      for (const [index, each] of value.entries()) yield* this.problems(item, each, `${path}.${index}`);
    } else if (value && shape.properties) {
      for (const [name, field] of this.fields(shape)) yield* this.problems(field, value[name], `${path}.${name}`);
    }
  }

  fault(shape, value) {
    if (value == null || value === "") return shape.needed ? "This value is required." : "";
    if (!isNumeric(shape)) return "";
    if (typeof value !== "number") return "Enter a number, with a point for decimals.";
    if (shape.type === "integer" && !Number.isInteger(value)) return "Enter a whole number.";
    if (!(value < shape.minimum || value > shape.maximum)) return "";
    const measure = this.measure(shape);
    return `${measure.shown(value)} is outside the range ${measure.shown(shape.minimum)} to ${measure.words(shape.maximum)}.`;
  }

  // A value in words, with its units; empty where nothing was entered.
  words(shape, value) {
    shape = this.member(shape, value);
    if (value == null || value === "" || (value === false && !shape.needed)) return "";
    if (typeof value === "boolean") return value ? "yes" : "no";
    if (Array.isArray(value)) {
      return value.map((each) => this.words(this.item(shape), each)).join(" | ");
    }
    if (!shape.properties) return shape.enum ? label(shape, value) : this.measure(shape).words(value);
    return this.facts(shape, value).map((fact) => fact.join(": ")).join("; ");
  }

  facts(shape, value) {
    return this.fields(this.member(shape, value))
      .map(([name, field]) => [field.title, this.words(field, value[name])])
      .filter(([, words]) => words);
  }
}

export function label(shape, value) {
  if (!shape.enum) return String(value);
  return shape["x-labels"]?.[value] ?? String(value).replaceAll("_", " ");
}

export const isNumeric = (shape) => !shape.enum && ["number", "integer"].includes(shape.type);

// Many tablets' number keys offer only a comma. "1,250" could be either, so it stays text.
export function parseNumber(text) {
  const typed = text.trim().replace("−", "-");
  if (typed === "") return undefined;
  const plain = /^-?[1-9]\d{0,2},\d{3}$/.test(typed) ? typed : typed.replace(",", ".");
  const number = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(number) ? number : text;
}
