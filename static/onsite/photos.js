// Photos on the device: earlier ones to compare with, and new ones with their captions and marks.

import { announce, button, day, fill, h, icon, link, svg } from "./dom.js";
import { errorPlace } from "./fields.js";
import { drawMarks, marksEditor } from "./marks.js";
import * as store from "./store.js";

// A phone takes seconds over a large photo, and a report must not be finished without it.
let intake = Promise.resolve();
export const photosKept = () => intake;

function picture(photo) {
  const image = h("img", { alt: photo.caption || "Photo without a caption", draggable: "false" });
  const overlay = svg("svg", { "aria-hidden": "true" });
  const box = h("div", { class: "marked" }, image, overlay);
  store.get("files", photo.url ?? photo.id).then((file) => {
    if (!file) return;
    image.src = URL.createObjectURL(file);
    image.addEventListener("load", () => {
      URL.revokeObjectURL(image.src);
      drawMarks(overlay, image, photo.marks);
    }, { once: true });
    image.addEventListener("error", () => box.replaceWith(h("p", { class: "hint" }, "Kept, but this browser cannot show it.")));
  });
  return box;
}

export function gallery(photos) {
  const onclick = (event) => event.currentTarget.classList.toggle("enlarged");
  return photos.length > 0 && h("div", { class: "photos" }, photos.map((photo) =>
    h("figure", { onclick }, picture(photo), h("figcaption", {}, [day(photo.date), photo.caption].filter(Boolean).join(": ")))));
}

export const photoPaths = (report, keys = []) =>
  report.photos.filter((photo) => keys.includes(photo.finding)).map((photo) => `photo.${photo.id}`);

export function markScreens(form, screens) {
  return screens.flatMap((screen) => form.report.photos.filter((photo) => screen.photoKeys?.includes(photo.finding)).map((photo) => ({
    id: `mark-${photo.id}`, step: screen.step, hub: screen.id, above: screen.title, title: "Mark the photo",
    draw: () => marksEditor(photo, picture(photo), form.save),
  })));
}

export function photoInputs(form, findingKey) {
  const { report, pack, save } = form;
  const list = h("div");
  const figure = (photo) => {
    const oninput = (event) => {
      photo.caption = event.target.value;
      save();
    };
    const discard = async () => {
      if (!confirm("Remove this photo?")) return;
      report.photos.splice(report.photos.indexOf(photo), 1);
      if (await save(`photo.${photo.id}`)) await store.remove("files", photo.id);
      draw();
    };
    const id = `caption-${photo.id}`;
    return h("figure", { class: "card taken" }, picture(photo),
      h("div", { class: "field" }, h("label", { for: id }, "Caption"), h("input", { type: "text", id, maxlength: 200, value: photo.caption, oninput })),
      errorPlace(`photo.${photo.id}`),
      h("div", { class: "pair" }, link([icon("pencil"), "Mark it"], form.address(`mark-${photo.id}`)), button("Remove photo", discard, "danger")));
  };
  const draw = () => fill(list, report.photos.filter((photo) => photo.finding === findingKey).toReversed().map(figure));
  const takeIn = async (files) => {
    for (const file of files) {
      try {
        const id = store.newId();
        await store.put("files", id, await checked(file, pack.photo_limits));
        report.photos.push({ id, finding: findingKey, caption: "" });
        await save();
      } catch (error) {
        announce("bad", `${file.name} was not added. ${error.message}`);
      }
    }
    draw();
  };
  const onchange = ({ target }) => {
    const files = [...target.files];
    list.prepend(h("p", { class: "hint", role: "status" }, "Keeping the photo…"));
    intake = intake.then(() => takeIn(files)).then(() => (target.value = ""));
  };
  draw();
  const source = (style, symbol, text, attributes) =>
    h("label", { class: `button ${style}` }, icon(symbol), text, h("input", { type: "file", onchange, ...attributes }));
  return [h("div", { class: "sources" },
    source("camera", "camera", "Take a photo", { accept: "image/*", capture: "environment" }),
    source("secondary", "image", "Gallery", { accept: "image/jpeg,image/png,image/webp,.heic,.heif", multiple: true })), list];
}

// Found out on site, a bad photo can still be taken again. One too large is scaled down.
async function checked(file, limits) {
  const copy = async () => new Blob([await file.arrayBuffer()], { type: file.type });
  const bitmap = await createImageBitmap(file).catch(() => null);
  if (!bitmap) {
    // Many phones take HEIC pictures that their browser cannot read. The server can.
    if (!/^ftyp(hei[cxms]|mif1)$/.test(await file.slice(4, 12).text())) {
      throw new Error("It is not a picture that this device can read.");
    }
    if (file.size > limits.bytes) throw new Error(`It is over the limit of ${limits.bytes / 2 ** 20} MB.`);
    return copy();
  }
  try {
    const fits = file.size <= limits.bytes && bitmap.width * bitmap.height <= limits.pixels;
    return await (fits && /^image\/(jpeg|png)$/.test(file.type) ? copy() : scaled(bitmap));
  } finally {
    bitmap.close(); // A phone has no room for several at full size.
  }
}

async function scaled(bitmap) {
  const scale = Math.min(1, 4096 / Math.max(bitmap.width, bitmap.height));
  const canvas = h("canvas", { width: Math.ceil(bitmap.width * scale), height: Math.ceil(bitmap.height * scale) });
  const context = Object.assign(canvas.getContext("2d"), { fillStyle: "white", imageSmoothingQuality: "high" });
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  const file = await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.9));
  canvas.width = 0;
  if (!file) throw new Error("The device has too little memory to scale it down.");
  return file;
}
