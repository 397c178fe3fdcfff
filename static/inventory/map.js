// The maps of a page: of one bridge, or of all that the user may see.
import { element, groundMap, sides } from "./ground.js";
import { COLOURINGS, bridgeIcon, clusterIcon, number, placeIcon, shape } from "./marks.js";

const MOST_LABELLED = 40;
const RING_ROOM = 50; // pixels

const nameOf = (bridge) => bridge.name || bridge.reference;

function describe(bridge) {
  const { verdict, condition } = COLOURINGS;
  const words = [verdict.classes[verdict.ofBridge(bridge)][0]];
  if (bridge.condition) words.push(`${condition.classes[bridge.condition][0].toLowerCase()} (${bridge.condition_rating})`);
  if (bridge.due) {
    const day = new Date(bridge.due).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
    words.push(`inspection ${bridge.due_status === "overdue" ? "overdue, was due" : "due"} ${day}`);
  }
  return words.join(", ");
}

function showPlace(frame) {
  const { latitude, longitude, verdict, tiles } = frame.dataset;
  const place = [+latitude, +longitude];
  const map = groundMap(frame).setView(place, tiles ? 14 : 8);
  L.marker(place, { icon: placeIcon(COLOURINGS.verdict.classes[verdict][1]), interactive: false, keyboard: false }).addTo(map);
}

function showNetwork(frame) {
  const full = frame.dataset.map === "full";
  const map = groundMap(frame);
  const marks = L.layerGroup().addTo(map);
  const popup = L.popup({ offset: [0, -2] });
  const tell = (text) => (frame.querySelector(".map-summary").textContent = text);
  const linkTo = (bridge) => element("a", { href: frame.dataset.bridge.replace("/0/", `/${bridge.id}/`) }, nameOf(bridge));
  const pointOf = ({ latitude, longitude }) => map.project([latitude, longitude]);
  let found, pending, timer;

  // Squares are counted by the server; those whose rings would overlap become one.
  function rings(colouring) {
    const kept = [];
    for (const cluster of found.clusters.toSorted((a, b) => b.count - a.count)) {
      const [point, counts] = [pointOf(cluster), colouring.ofCluster(cluster)];
      const near = kept.find((other) => other.point.distanceTo(point) < RING_ROOM);
      if (near) {
        near.count += cluster.count;
        for (const name in counts) near.counts[name] += counts[name];
      } else kept.push({ ...cluster, point, counts: { ...counts } });
    }
    return kept;
  }

  function drawRing({ latitude, longitude, count, counts }, classes) {
    const present = Object.keys(classes).filter((name) => counts[name]);
    const icon = clusterIcon(count, present.map((name) => [classes[name][1], counts[name]]));
    L.marker([latitude, longitude], { icon, keyboard: false })
      .bindTooltip(present.map((name) => `${classes[name][0]}: ${number(counts[name])}`).join("<br>"))
      .on("click", () => map.setView([latitude, longitude], map.getZoom() + 2))
      .addTo(marks);
  }

  // The worst lie on top, and are the first to get a label where there is room for one.
  function drawBridges(bridges, colouring) {
    const taken = bridges.map((bridge) => L.bounds([pointOf(bridge).subtract([6, 6]), pointOf(bridge).add([6, 6])]));
    bridges.forEach((bridge, place) => {
      const icon = bridgeIcon(colouring.classes[colouring.ofBridge(bridge)][1]);
      const marker = L.marker([bridge.latitude, bridge.longitude], { icon, keyboard: false, zIndexOffset: 30 * (bridges.length - place) });
      const room = L.bounds([pointOf(bridge).add([10, -8]), pointOf(bridge).add([14 + 6.5 * nameOf(bridge).length, 8])]);
      const permanent = full && bridges.length <= MOST_LABELLED && !taken.some((other) => other.intersects(room));
      if (permanent) taken.push(room);
      marker.bindTooltip(element("span", {}, nameOf(bridge)), { permanent, direction: "right", offset: [4, 0], className: permanent ? "map-label" : "" });
      marker.on("click", () => {
        const facts = element("div", {}, element("strong", {}, linkTo(bridge)), element("div", { className: "hint" }, bridge.reference), describe(bridge));
        popup.setLatLng(marker.getLatLng()).setContent(facts).openOn(map);
      });
      marker.addTo(marks);
    });
  }

  function draw() {
    if (!found) return;
    const colouring = COLOURINGS[frame.querySelector("[name=colour]:checked").value];
    const bridges = found.bridges.toSorted((a, b) => colouring.order(a) - colouring.order(b) || a.rank - b.rank);
    const groups = rings(colouring);
    marks.clearLayers();
    drawBridges(bridges, colouring);
    for (const ring of groups) drawRing(ring, colouring.classes);

    const legend = Object.entries(colouring.classes).map(([name, [words, look]]) => {
      const count = groups.reduce((sum, ring) => sum + ring.counts[name], bridges.filter((bridge) => colouring.ofBridge(bridge) === name).length);
      const item = element("li", { innerHTML: shape(look) });
      item.append(`${words} `, element("strong", {}, number(count)));
      return item;
    });
    frame.querySelector(".map-legend").replaceChildren(...legend);
    const count = groups.reduce((sum, ring) => sum + ring.count, bridges.length);
    tell(
      found.area
        ? `${number(count)} ${count === 1 ? "bridge" : "bridges"} in view.`
        : "No bridge with a position matches. Enter positions under a bridge's Data, or import an inventory.",
    );
    const worst = full && document.getElementById("map-worst");
    if (worst) {
      worst.querySelector("ol").replaceChildren(...bridges.slice(0, 10).map((bridge) => element("li", {}, linkTo(bridge), `: ${describe(bridge)}`)));
      worst.hidden = !bridges.length;
    }
  }

  async function load(everything) {
    clearTimeout(timer);
    pending?.abort();
    pending = new AbortController();
    const query = new URLSearchParams(full ? location.search : frame.dataset.query);
    if (!everything) query.set("bbox", sides(map.getBounds()).map((degrees) => degrees.toFixed(6)));
    try {
      const response = await fetch(`${frame.dataset.source}?${query}`, { signal: pending.signal });
      if (!response.ok) throw new Error(response.status);
      found = await response.json();
    } catch (error) {
      if (error.name !== "AbortError") tell("The bridges could not be loaded. Check the filters and the connection.");
      return;
    }
    if (everything) {
      const [west, south, east, north] = found.area ?? [-150, -50, 150, 70];
      map.off("moveend", moved);
      map.fitBounds([[south, west], [north, east]], { padding: [24, 24], maxZoom: frame.dataset.tiles ? 15 : 12, animate: false });
      if (found.area) map.on("moveend", moved);
    }
    draw();
  }

  function moved() {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const { lat, lng } = map.getCenter();
      if (full) history.replaceState(null, "", `#${lat.toFixed(5)},${lng.toFixed(5)},${+map.getZoom().toFixed(2)}`);
      load(false);
    }, 150);
  }

  const all = L.control({ position: "topleft" });
  all.onAdd = () => {
    const button = element("a", { href: "#", role: "button", title: "Show all bridges", ariaLabel: "Show all bridges" }, "All");
    L.DomEvent.disableClickPropagation(button).on(button, "click", (event) => {
      event.preventDefault();
      if (full) history.replaceState(null, "", location.pathname + location.search);
      load(true);
    });
    return element("div", { className: "leaflet-bar map-all" }, button);
  };
  all.addTo(map);

  const address = new URL(location);
  for (const choice of frame.querySelectorAll("[name=colour]")) {
    if (full && choice.value === address.searchParams.get("colour")) choice.checked = true;
    choice.addEventListener("change", () => {
      address.searchParams.set("colour", choice.value);
      if (full) history.replaceState(null, "", address.search + location.hash);
      draw();
    });
  }

  const [latitude, longitude, zoom] = address.hash.slice(1).split(",").map(Number);
  const remembered = full && [latitude, longitude, zoom].every(Number.isFinite);
  if (remembered) map.setView([latitude, longitude], zoom).on("moveend", moved);
  load(!remembered);
}

for (const frame of document.querySelectorAll("[data-map]")) (frame.dataset.source ? showNetwork : showPlace)(frame);
