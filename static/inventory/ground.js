// What lies under the bridges: our own outlines, and over them tiles where the site has any.

const WATER = "#cfe3f0";
const LAND = "#f7f6f1";
const filled = (fillColor) => ({ fillColor, fillOpacity: 1, color: "#9dbdd3", weight: 0.8 });
const STYLES = {
  land: filled(LAND),
  lakes: filled(WATER),
  islands: filled(LAND),
  rivers: { color: "#9dc3de", weight: 1.2 },
  counties: { color: "#d9d6cb", weight: 1 },
  states: { color: "#aaa69b", weight: 1.2, dashArray: "5 3" },
  countries: { color: "#87837a", weight: 1.5 },
};

export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

// West, south, east and north, kept on the earth.
export function sides(bounds) {
  const within = (value, most) => Math.min(Math.max(value, -most), most);
  return [within(bounds.getWest(), 180), within(bounds.getSouth(), 90), within(bounds.getEast(), 180), within(bounds.getNorth(), 90)];
}

function addOutlines(map, source) {
  // Under the tiles, so that they show wherever a tile does not come.
  map.createPane("outlines").style.zIndex = 150;
  map.createPane("names").style.zIndex = 160;
  const renderer = L.canvas({ pane: "outlines", padding: 0.3 });
  const drawn = L.layerGroup().addTo(map);
  let wanted;

  map.on("moveend", async () => {
    // Whole steps make addresses repeat, so that the browser's cache answers.
    const zoom = Math.round(map.getZoom());
    const step = 360 / 2 ** zoom;
    const [west, south, east, north] = sides(map.getBounds().pad(0.1)).map((side, n) => (n < 2 ? Math.floor : Math.ceil)(side / step) * step);
    const address = `${source}?zoom=${zoom}&bbox=${sides(L.latLngBounds([south, west], [north, east]))}`;
    if (address === wanted) return;
    wanted = address;
    const found = await fetch(address).then((response) => response.json()).catch(() => null);
    if (address !== wanted) return;
    if (!found) return void (wanted = null);
    drawn.clearLayers();
    for (const [name, lines] of Object.entries(found.layers)) {
      const style = { ...STYLES[name], renderer, interactive: false };
      if (lines.length) drawn.addLayer(style.fillColor ? L.polygon(lines.map((ring) => [ring]), style) : L.polyline(lines, style));
    }
    const taken = [];
    for (const [name, longitude, latitude] of found.names) {
      const [point, half] = [map.project([latitude, longitude]), [4.6 * name.length, 7]];
      const room = L.bounds([point.subtract(half), point.add(half)]);
      if (taken.some((other) => other.intersects(room))) continue;
      taken.push(room);
      const icon = L.divIcon({ className: "map-place", html: element("span", { ariaHidden: "true" }, name), iconSize: [0, 0] });
      drawn.addLayer(L.marker([latitude, longitude], { icon, pane: "names", interactive: false, keyboard: false }));
    }
    map.getContainer().classList.add("drawn");
  });
}

export function groundMap(frame) {
  const { outlines, credit, units, tiles, tileCredit, tileCreditUrl } = frame.dataset;
  const full = frame.dataset.map === "full";
  const map = L.map(frame.querySelector(".map"), {
    minZoom: 1,
    zoomSnap: tiles ? 1 : 0.25, // Tiles blur between their levels.
    maxZoom: 19,
    maxBounds: [[-89, -220], [89, 220]],
    // A small map must not catch the scrolling of its page.
    scrollWheelZoom: full,
    dragging: full || !L.Browser.mobile,
  });
  // Leaflet takes credits as HTML.
  const creditOf = (text, href) => element(href ? "a" : "span", href ? { href } : {}, text).outerHTML;
  map.attributionControl.setPrefix(creditOf("Leaflet", "https://leafletjs.com"));
  L.control.scale({ metric: units !== "us", imperial: units === "us" }).addTo(map);
  addOutlines(map, outlines);
  // OpenStreetMap asks for a Referer. The origin alone names no bridge and no filter.
  if (tiles) L.tileLayer(tiles, { maxZoom: 19, noWrap: true, bounds: [[-85, -180], [85, 180]], referrerPolicy: "origin" }).addTo(map);
  map.attributionControl.addAttribution(tiles && tileCredit ? creditOf(tileCredit, tileCreditUrl) : creditOf(credit));
  return map;
}
