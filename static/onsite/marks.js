// Marks on a photo. They lie over the picture, which is never changed. inspections/marking.py draws the same shapes.

import { button, constants, fill, h, icon, svg } from "./dom.js";

const TOOLS = { arrow: ["Arrow", "move-up-right"], ring: ["Ring", "circle"], line: ["Draw", "pencil"] };
const PENS = [["black", 0.014], ["#ffe600", 0.008]];
const [BARB, BARB_ANGLE] = [0.05, 0.5];
const [LEAST_DRAG, TAP_SIZE] = [0.02, 0.08];

const share = (value) => Math.round(1e4 * Math.min(1, Math.max(0, value))) / 1e4;
const apart = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);

function shapeOf({ kind, points }, width, height) {
  const scaled = points.map(([x, y]) => [x * width, y * height]);
  const [[x0, y0], [x1, y1]] = [scaled[0], scaled.at(-1)];
  if (kind === "ring") {
    return svg("ellipse", { cx: (x0 + x1) / 2, cy: (y0 + y1) / 2, rx: Math.abs(x1 - x0) / 2 || 1, ry: Math.abs(y1 - y0) / 2 || 1 });
  }
  const [back, length] = [Math.atan2(y0 - y1, x0 - x1), BARB * Math.max(width, height)];
  const barb = (turn) => [x1 + length * Math.cos(back + turn), y1 + length * Math.sin(back + turn)];
  const head = kind === "arrow" ? `M${barb(-BARB_ANGLE)}L${x1},${y1}L${barb(BARB_ANGLE)}` : "";
  return svg("path", { d: `M${scaled.join("L")}${head}` });
}

export function drawMarks(overlay, { naturalWidth: width, naturalHeight: height }, marks = []) {
  overlay.setAttribute("viewBox", `0 0 ${width} ${height}`);
  fill(overlay, PENS.map(([stroke, size]) =>
    svg("g", { stroke, "stroke-width": size * Math.max(width, height) }, marks.map((mark) => shapeOf(mark, width, height)))));
}

// `surface` holds the picture and its overlay.
export function marksEditor(photo, surface, save) {
  const [image, overlay] = surface.children;
  const marks = (photo.marks ??= []);
  const said = h("p", { class: "hint", role: "status" });
  let [tool, stroke] = ["arrow", null];
  const draw = () => {
    if (image.naturalWidth) drawMarks(overlay, image, stroke ? [...marks, stroke.mark] : marks);
    undo.disabled = marks.length === 0;
    fill(said, marks.length < constants().most_marks
      ? "Drag on the photo, or tap the spot. The picture itself is kept as it was taken."
      : "A photo takes no more marks than these.");
  };
  const pointOf = ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(overlay.getScreenCTM().inverse());
    return [share(x / image.naturalWidth), share(y / image.naturalHeight)];
  };
  // A tap rings the spot, or points at it from the picture's middle.
  const tapped = ([x, y]) => {
    const [across, down] = [TAP_SIZE, (TAP_SIZE * image.naturalWidth) / image.naturalHeight];
    const points = tool === "ring" ? [[x - across, y - down], [x + across, y + down]]
      : [[x + (x < 0.5 ? 2 : -2) * across, y + (y < 0.5 ? 2 : -2) * down], [x, y]];
    return tool !== "line" && { kind: tool, points: points.map((point) => point.map(share)) };
  };
  const on = (type, act) => surface.addEventListener(type, (event) => {
    if (type !== "pointerdown" && event.pointerId !== stroke?.pointer) return;
    act(event);
    draw();
  });
  on("pointerdown", (event) => {
    if (stroke || !image.naturalWidth || marks.length >= constants().most_marks) return;
    surface.setPointerCapture(event.pointerId);
    stroke = { pointer: event.pointerId, mark: { kind: tool, points: [pointOf(event)] } };
  });
  on("pointermove", (event) => {
    const [{ mark }, point] = [stroke, pointOf(event)];
    if (mark.kind !== "line") mark.points[1] = point;
    else if (apart(mark.points.at(-1), point) > LEAST_DRAG / 4) mark.points.push(point);
    if (mark.points.length > constants().most_points) mark.points = mark.points.filter((_, index) => index % 2 === 0);
  });
  on("pointerup", () => {
    const { points } = stroke.mark;
    const mark = points.some((point) => apart(points[0], point) > LEAST_DRAG) ? stroke.mark : tapped(points[0]);
    stroke = null;
    if (!mark) return;
    marks.push(mark);
    save();
  });
  on("pointercancel", () => (stroke = null));
  const undo = button([icon("undo-2"), "Undo"], () => {
    marks.pop();
    save();
    draw();
  });
  const tools = Object.entries(TOOLS).map(([kind, [title, symbol]]) => h("label", { class: "option" },
    h("input", { type: "radio", name: "tool", checked: kind === tool, onchange: () => (tool = kind) }), icon(symbol), title));
  surface.classList.add("drawing");
  draw();
  return [h("div", { class: "options across", role: "radiogroup", "aria-label": "Mark" }, tools), surface,
    h("div", { class: "pair" }, undo), said];
}
