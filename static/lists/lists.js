// Folding filters on a phone, and ticking rows for a bulk change. The forms work without it.
"use strict";

for (const more of document.querySelectorAll(".more-filters")) {
  const [, ...others] = more.form.querySelectorAll(".field > :is(input, select)");
  // A filter that is in force is never out of sight.
  more.form.classList.toggle("folded", !others.some((field) => field.value));
  more.addEventListener("click", () => {
    more.form.classList.remove("folded");
    others[0].focus();
  });
}

for (const bar of document.querySelectorAll("[data-bulk]")) {
  const form = bar.closest("form");
  const rows = [...form.querySelectorAll("tbody [type=checkbox]")];
  const page = form.querySelector("[data-tick-page]");
  const all = form.elements.all;
  const button = bar.querySelector("button");
  let last;

  function show() {
    const ticked = rows.filter((row) => row.checked).length;
    const count = (all.checked ? +all.value : ticked).toLocaleString("en");
    for (const row of rows) row.closest("tr").classList.toggle("chosen", row.checked);
    Object.assign(page, { hidden: false, checked: ticked === rows.length, indeterminate: ticked > 0 && ticked < rows.length });
    bar.querySelector("[data-ticked]").textContent = ticked ? `${count} chosen` : "None ticked";
    bar.classList.toggle("idle", !ticked);
    button.disabled = !ticked;
    if (bar.dataset.question) button.dataset.confirm = all.checked ? bar.dataset.question : "";
  }

  form.addEventListener("click", ({ target, shiftKey }) => {
    if (target === page || target === all) {
      for (const row of rows) row.checked = target.checked;
    } else if (rows.includes(target)) {
      const place = rows.indexOf(target);
      const [from, to] = shiftKey ? [last ?? place, place].sort((a, b) => a - b) : [place, place];
      for (const row of rows.slice(from, to + 1)) row.checked = target.checked;
      last = place;
    } else return;
    if (!target.checked) all.checked = false;
    show();
  });
  window.addEventListener("pageshow", show);
  show();
}
