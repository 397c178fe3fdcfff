// Building elements. Strings always become text nodes, so users' text is never read as markup.

export const h = (tag, ...rest) => build(document.createElement(tag), ...rest);
export const svg = (tag, ...rest) => build(document.createElementNS("http://www.w3.org/2000/svg", tag), ...rest);

function build(element, attributes = {}, ...children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  fill(element, ...children);
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
}

export function button(label, onclick, style = "secondary") {
  return h("button", { type: "button", class: style, onclick }, label);
}

export function link(label, href, style = "secondary") {
  return h("a", { class: `button ${style}`, href }, label);
}

// One of a set of radio buttons, as large as a thumb in a glove.
export function option(name, checked, onchange, ...content) {
  return h("label", { class: "option" }, h("input", { type: "radio", name, checked, onchange }), content);
}

export const rows = (items) => h("ul", { class: "rows" }, items);

// A whole line to tap. `badge` is its words and its colour.
export function row(href, title, about, badge) {
  return h("li", {}, h("a", { href }, h("span", {}, h("strong", {}, title), " ", h("span", { class: "hint" }, about)),
    badge && h("span", { class: `badge ${badge[1] ?? ""}` }, badge[0]), icon("chevron-right")));
}

// A place that is drawn anew at each such event, for as long as it is on the page.
export async function live(event, draw, attributes = {}) {
  const place = h("div", attributes);
  const redraw = async () => fill(place, await draw());
  const listener = () => (place.isConnected ? redraw() : removeEventListener(event, listener));
  await redraw();
  // It comes on to the page a moment from now, and an event may fall in between.
  setTimeout(() => {
    addEventListener(event, listener);
    listener();
  });
  return place;
}

export const icon = (name) => document.getElementById("icons").content.querySelector(`[data-icon=${name}] svg`).cloneNode(true);
export const constants = () => JSON.parse(document.getElementById("constants").textContent);

export function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function day(date) {
  return date && new Date(`${date}T12:00`).toLocaleDateString("en-GB", { day: "numeric", month: "short", year: "numeric" });
}

export function table(headings, rows) {
  const head = h("tr", {}, headings.map((text) => h("th", { scope: "col" }, text)));
  const body = rows.map((cells) => h("tr", {}, cells.map((cell) => h("td", {}, cell))));
  return h("div", { class: "scroll", tabindex: 0 },
    h("table", {}, h("thead", {}, head), h("tbody", {}, body)));
}

export function facts(pairs) {
  const given = pairs.filter(([, value]) => value);
  return h("dl", { class: "facts" }, given.map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]));
}

export function announce(kind, ...content) {
  const place = document.getElementById("notice");
  fill(place, content.length > 0 && h("div", { class: `notice ${kind}` }, content));
  if (content.length > 0) place.scrollIntoView({ block: "nearest" });
}

export function count(number, noun) {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
