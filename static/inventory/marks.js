// How bridges and groups of them are drawn. Each class has a shape as well as a colour.

const LOOKS = {
  bad: "M0-10 9 7H-9Z",
  warn: "M0-8 8 0 0 8-8 0Z",
  none: "M-6-2.5H6V2.5H-6Z",
  watch: "M-5.5-5.5H5.5V5.5H-5.5Z",
  good: "M-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0Z",
};
LOOKS.calm = LOOKS.good; // Green is kept for a verdict that reassures.

export const number = (value) => value.toLocaleString("en");

// Classes come worst first, each with its words and its look.
export const COLOURINGS = {
  verdict: {
    classes: { act: ["Act", "bad"], unconfirmed: ["Unconfirmed", "warn"], not_assessed: ["Not assessed", "none"], watch: ["Watch", "watch"], ok: ["OK", "good"] },
    ofBridge: ({ verdict }) => (verdict.neutral ? "not_assessed" : verdict.status),
    ofCluster: ({ verdicts }) => verdicts,
    order: ({ rank }) => rank,
  },
  condition: {
    classes: { poor: ["Poor", "bad"], fair: ["Fair", "warn"], good: ["Good", "calm"], unrated: ["Not rated", "none"] },
    ofBridge: ({ condition }) => condition ?? "unrated",
    ofCluster: ({ count, good, fair, poor }) => ({ good, fair, poor, unrated: count - good - fair - poor }),
    order: ({ condition_rating }) => condition_rating ?? 10,
  },
  due: {
    classes: { overdue: ["Overdue", "bad"], due: ["Due within 90 days", "warn"], later: ["Later", "calm"], none: ["Not on the agenda", "none"] },
    ofBridge: ({ due_status }) => due_status ?? "none",
    ofCluster: ({ count, due_statuses: { overdue, due, later } }) => ({ overdue, due, later, none: count - overdue - due - later }),
    order: ({ due }) => (due ? Date.parse(due) : Number.MAX_SAFE_INTEGER),
  },
};

const path = (look, more = "") => `<path class="${look}" d="${LOOKS[look]}" ${more}/>`;
const svg = (half, inner) => `<svg class="map-mark" aria-hidden="true" width="${2 * half}" height="${2 * half}" viewBox="${-half} ${-half} ${2 * half} ${2 * half}">${inner}</svg>`;
const icon = (half, inner, className) => L.divIcon({ className, html: svg(half, inner), iconSize: [2 * half, 2 * half] });

export const shape = (look) => svg(11, path(look));
export const bridgeIcon = (look) => icon(11, path(look), "map-bridge");
export const placeIcon = (look) => icon(18, `<circle r="16" class="halo"/>${path(look)}`, "map-bridge");

// `parts` are pairs of a look and a count.
export function clusterIcon(count, parts) {
  const r = 10 + 2.4 * Math.log10(count);
  let before = 0;
  const arcs = parts.map(([look, part]) => {
    before += part;
    return `<circle r="${r}" class="arc ${look}" transform="rotate(-90)" pathLength="${count}" stroke-dasharray="${part} ${count}" stroke-dashoffset="${part - before}"/>`;
  });
  // One among thousands is too thin an arc to see.
  const alarm = parts[0][0] === "bad" ? path("bad", `transform="translate(${r - 2} ${2 - r}) scale(0.7)"`) : "";
  const text = count < 1000 ? count : `${Math.round(count / 1000)}k`;
  return icon(Math.ceil(r + 6), `<circle r="${r}" class="disc"/>${arcs.join("")}${alarm}<text>${text}</text>`, "map-cluster");
}
