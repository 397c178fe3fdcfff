// The office form, one part at a time, with a sketch to click on. Without this script all parts show.

import { spotPicker } from "../onsite/sketch.js";

const nav = document.getElementById("form-parts");
const form = nav.closest("form");
const links = [...nav.querySelectorAll("a")];

function show(chosen) {
  for (const link of links) {
    document.querySelector(link.hash).hidden = link !== chosen;
    if (link === chosen) link.setAttribute("aria-current", "true");
    else link.removeAttribute("aria-current");
  }
}

for (const link of links) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    show(link);
  });
}
form.classList.add("tabbed");
show(nav.querySelector("[aria-current]"));

const sketch = JSON.parse(document.getElementById("sketch").textContent);
for (const place of form.querySelectorAll("[data-spot]")) {
  const [view, x, y] = ["view", "x", "y"].map((name) => form.elements[`${place.dataset.spot}.${name}`]);
  const spot = x.value && y.value ? { view: view.value, x: Number(x.value), y: Number(y.value) } : null;
  if (place.querySelector(".error")) continue;
  place.firstElementChild.hidden = true;
  place.append(spotPicker(sketch, spot, [], place.dataset.spot, (now) => {
    [view.value, x.value, y.value] = now ? [now.view, now.x, now.y] : [view.options[0].value, "", ""];
  }));
}
