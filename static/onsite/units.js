// Values are kept in metric units. A pack says which units its user reads, and their sizes.

const rounded = (value, digits) => Number(value.toPrecision(digits));

export class Measure {
  constructor(units, unit = "", variant = "") {
    Object.assign(this, { name: unit, size: 1 }, units?.[`${unit} ${variant}`] ?? units?.[unit]);
  }

  kept(typed) {
    const byName = typeof typed === "string" && this.named?.[typed.replaceAll(" ", "")];
    if (typeof byName === "number") return byName;
    return typeof typed === "number" && this.size !== 1 ? rounded(typed * this.size, 14) : typed;
  }

  // What was typed comes back as it was; what was converted, to four digits.
  shown(value) {
    if (typeof value !== "number" || this.size === 1) return value;
    const name = Object.keys(this.named ?? {}).find((each) => this.named[each] === value);
    if (name) return name;
    const exact = rounded(value / this.size, 12);
    return exact === rounded(exact, 9) ? exact : Math.abs(exact) < 1000 ? rounded(exact, 4) : Math.round(exact);
  }

  words(value) {
    const shown = this.shown(value);
    return typeof shown === "string" ? shown : `${shown} ${this.name}`.trim();
  }
}
