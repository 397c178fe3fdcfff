// The girder in 3D and unrolled, and picking its elements. Element n is face n % 4 of length n / 4.
const data = JSON.parse(document.getElementById("girder-data").textContent);
const [solid, flat, state, age, year, form] = ["solid", "flat", "state", "age", "year", "pick"].map(
  (name) => document.getElementById(`girder-${name}`),
);
const Plotly = await window.bms.plotly();

const ROWS = [2, 3, 1, 0]; // Unrolled, from the bottom up: right web, flange, left web, deck.
const HEAT = [[0, "#fff7ec"], [0.25, "#fdd49e"], [0.5, "#fc8d59"], [0.75, "#d7301f"], [1, "#67000d"]];
const ZONES = ["#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#f0e442", "#0072b2", "#d55e00"];
const FONT = { family: "system-ui, sans-serif", size: 13, color: "#1f2933" };
const { edges } = data;
const centres = edges.slice(1).map((end, length) => (edges[length] + end) / 2);
const elements = data.zones.map((_, element) => element);
const lengthOf = (element) => Math.floor(element / 4);
const hasWebGL = Boolean(document.createElement("canvas").getContext("webgl"));
let anchor = null;

// One scale for all years, so that the slider shows the change.
function colouring() {
  if (state.value === "zone") {
    const count = data.zoneNames.length;
    const steps = data.zoneNames.flatMap((_, zone) =>
      [zone, zone + 1].map((edge) => [edge / count, ZONES[zone % ZONES.length]]),
    );
    const bar = { tickvals: data.zoneNames.map((_, zone) => zone), ticktext: data.zoneNames };
    return { values: data.zones, scale: steps, low: -0.5, high: count - 0.5, bar };
  }
  const curves = data.curves[state.value];
  const high = Object.values(curves).reduce((most, curve) => Math.max(most, ...curve), 0.001);
  const values = data.groups.map((group) => curves[group][age.value]);
  return { values, scale: HEAT, low: 0, high, bar: { tickformat: "~%" } };
}

function describe(element, values) {
  const length = lengthOf(element);
  const value = state.value === "zone" ? "" : `<br>${(100 * values[element]).toFixed(1)}%`;
  const place = `${data.faceLabels[element % 4]}, ${edges[length]} to ${edges[length + 1]} ${data.unit}`;
  return `${place}<br>Zone ${data.zoneNames[data.zones[element]]}${value}`;
}

// The two long sides of an element's plate at one of the cuts, as [y, z].
function sides(face, cut) {
  const [deck, box, depth] = [data.width / 2, data.bottomWidth / 2, -data.depths[cut]];
  return [
    [[-deck, 0], [deck, 0]],
    [[box, 0], [box, depth]],
    [[-box, 0], [-box, depth]],
    [[-box, depth], [box, depth]],
  ][face];
}

const mesh = { x: [], y: [], z: [], i: [], j: [], k: [] };
for (const element of elements) {
  for (const cut of [lengthOf(element), lengthOf(element) + 1]) {
    for (const [y, z] of sides(element % 4, cut)) {
      mesh.x.push(edges[cut]);
      mesh.y.push(y);
      mesh.z.push(z);
    }
  }
  const first = 4 * element;
  mesh.i.push(first, first + 1);
  mesh.j.push(first + 1, first + 3);
  mesh.k.push(first + 2, first + 2);
}
const byCorner = (values) => values.flatMap((value) => [value, value, value, value]);

function picked() {
  if (!form) return [];
  const [start, end] = [form.elements.start.valueAsNumber, form.elements.end.valueAsNumber];
  const faces = [...form.elements.faces].flatMap((box, face) => (box.checked ? [face] : []));
  return end > start ? faces.map((face) => ({ start, end, face })) : [];
}

function outline({ start, end, face }) {
  const cuts = [start, end].map((x) => Math.max(edges.findIndex((edge) => edge >= x), 0));
  const [[a, b], [c, d]] = cuts.map((cut) => sides(face, cut));
  const corners = [a, b, d, c, a];
  const [y, z] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const line = { color: "#0b5c8f", width: 7 };
  const x = [start, start, end, end, start];
  return { type: "scatter3d", mode: "lines", x, y, z, line, hoverinfo: "skip" };
}

function drawSolid({ values, scale, low, high }, texts) {
  const surface = {
    type: "mesh3d", ...mesh, intensity: byCorner(values), text: byCorner(texts), hoverinfo: "text",
    colorscale: scale, cmin: low, cmax: high, showscale: false, flatshading: true,
    lighting: { ambient: 0.9, diffuse: 0.25, specular: 0 },
  };
  const piers = {
    type: "scatter3d", mode: "lines", hoverinfo: "skip", line: { color: "#6b7280", width: 8 },
    x: data.supports.flatMap((x) => [x, x, null]),
    y: data.supports.flatMap(() => [0, 0, null]),
    z: data.supports.flatMap((x) => {
      const depth = data.depths[edges.findIndex((edge) => edge >= x - 0.001)];
      return [-depth, -depth - Math.max(...data.depths), null];
    }),
  };
  const back = Math.max(1, 1150 / solid.clientWidth); // So that a narrow screen shows it all.
  const scene = {
    aspectratio: { x: 5, y: 0.9, z: 0.55 },
    camera: { eye: { x: -0.6 * back, y: -2.7 * back, z: 0.9 * back } },
    xaxis: { title: { text: data.unit } }, yaxis: { visible: false }, zaxis: { visible: false },
  };
  const layout = {
    scene, font: FONT, height: 340, showlegend: false, uirevision: "keep the camera",
    margin: { l: 0, r: 0, t: 0, b: 0 },
  };
  const traces = [surface, piers, ...picked().map(outline)];
  return Plotly.react(solid, traces, layout, { ...window.bms.chartOptions, scrollZoom: false });
}

function drawFlat({ values, scale, low, high, bar }, texts) {
  const grid = (of) => ROWS.map((face) => centres.map((_, length) => of[4 * length + face]));
  const map = {
    type: "heatmap", x: edges, z: grid(values), text: grid(texts), hoverinfo: "text", ygap: 3,
    colorscale: scale, zmin: low, zmax: high, colorbar: { thickness: 14, ...bar },
  };
  const inspected = elements.filter((element) => data.inspected?.[element]);
  const dots = {
    mode: "markers", hoverinfo: "skip", marker: { color: "#1f2933", size: 3 },
    x: inspected.map((element) => centres[lengthOf(element)]),
    y: inspected.map((element) => ROWS.indexOf(element % 4)),
  };
  const shapes = [
    ...data.supports.map((x) => ({
      type: "line", x0: x, x1: x, y0: -0.5, y1: 3.5, line: { color: "#6b7280", width: 1 },
    })),
    ...picked().map(({ start, end, face }) => ({
      x0: start, x1: end, y0: ROWS.indexOf(face) - 0.5, y1: ROWS.indexOf(face) + 0.5,
      line: { color: "#0b5c8f", width: 3 },
    })),
  ];
  const layout = {
    shapes, font: FONT, height: 250, showlegend: false, uirevision: "keep the zoom",
    margin: { l: 10, r: 10, t: 25, b: 45 },
    xaxis: { title: { text: `Along the bridge (${data.unit})` }, range: [0, edges.at(-1)], showgrid: false },
    yaxis: {
      tickvals: [0, 1, 2, 3], ticktext: ROWS.map((face) => data.faceLabels[face]),
      range: [-0.5, 3.5], automargin: true, fixedrange: true, showgrid: false, zeroline: false,
    },
  };
  return Plotly.react(flat, [map, dots], layout, window.bms.chartOptions);
}

async function draw() {
  if (age) year.value = data.built + Number(age.value);
  const colours = colouring();
  const texts = elements.map((element) => describe(element, colours.values));
  await drawFlat(colours, texts);
  if (hasWebGL) await drawSolid(colours, texts);
}

// The first click picks one element; the second, all from there to here.
function pick(length, face) {
  const [first, last] = [anchor?.length ?? length, length].sort((a, b) => a - b);
  const [lowest, highest] = [anchor?.face ?? face, face].map((each) => ROWS.indexOf(each)).sort();
  form.elements.start.value = edges[first];
  form.elements.end.value = edges[last + 1];
  form.elements.faces.forEach((box, each) => {
    box.checked = ROWS.slice(lowest, highest + 1).includes(each);
  });
  anchor = anchor ? null : { length, face };
  draw();
}

// Plotly reports a click in 3D on every frame while the button is down, and during a turn too.
function pickInSolid() {
  let hovered = null;
  let pressed = null;
  solid.on("plotly_hover", ({ points: [point] }) => {
    hovered = point.curveNumber === 0 ? Math.floor(point.pointNumber / 4) : null;
  });
  solid.on("plotly_unhover", () => (hovered = null));
  solid.addEventListener("pointerdown", (event) => (pressed = event));
  solid.addEventListener("pointerup", ({ clientX, clientY }) => {
    const still = pressed && Math.hypot(clientX - pressed.clientX, clientY - pressed.clientY) < 4;
    if (still && hovered !== null) pick(lengthOf(hovered), hovered % 4);
  });
}

if (!hasWebGL) solid.textContent = "This browser cannot draw in 3D. The flat view shows the same.";
await draw();
for (const control of [state, age, form]) control?.addEventListener("input", draw);
if (form) {
  flat.on("plotly_click", ({ points: [{ pointNumber }] }) => pick(pointNumber[1], ROWS[pointNumber[0]]));
  if (hasWebGL) pickInSolid();
}
