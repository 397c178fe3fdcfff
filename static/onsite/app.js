// The site app's pages, chosen by the address after the #.

import { bridgePage } from "./bridge.js";
import { announce, fill, h } from "./dom.js";
import { editorPage } from "./editor.js";
import { homePage } from "./home.js";
import { keepSending } from "./outbox.js";
import { reportPage } from "./report.js";
import { showOutbox } from "./sending.js";
import { addresses, explain, takeAlong } from "./server.js";
import * as store from "./store.js";

async function pageFor([name, id, ...place]) {
  if (name === "take") {
    const taken = await takeAlong(Number(id));
    history.replaceState(null, "", `#/bridge/${id}`);
    return bridgePage(taken);
  }
  const report = ["edit", "report"].includes(name) && (await store.report(id));
  const pack = await store.get("packs", report ? report.bridge : Number(id) || 0);
  if (!(report && pack)) return name === "bridge" && pack ? bridgePage(pack) : homePage();
  if (name === "edit" && !report.sent && !report.finished) return editorPage(report, pack, ...place);
  history.replaceState(null, "", `#/report/${id}`);
  return reportPage(report, pack);
}

let latest = 0;

async function show() {
  const [root, turn] = [document.getElementById("onsite"), (latest += 1)];
  announce("");
  try {
    const page = await pageFor(location.hash.split("/").slice(1));
    if (turn !== latest) return;
    fill(root, page);
    scrollTo(0, 0);
    const faulty = root.querySelector(".error:not(:empty)");
    faulty?.scrollIntoView({ block: "center" });
    const heading = root.querySelector("h1");
    heading.tabIndex = -1;
    (root.querySelector("[aria-invalid=true]") ?? heading).focus({ preventScroll: true });
  } catch (error) {
    fill(root, h("h1", {}, "On site"), h("a", { href: "#/" }, "What is on this device"));
    explain(error);
  }
  showOutbox();
}

async function prepareForNoSignal() {
  const badge = document.getElementById("readiness");
  const say = (kind, text) => Object.assign(badge, { className: `badge ${kind}`, textContent: text });
  if (!navigator.serviceWorker) return say("bad", "Needs HTTPS for no signal");
  say("warn", "Not ready for no signal");
  // With no signal, or signed out, renewing fails and the kept copy serves.
  navigator.serviceWorker.register(addresses.worker).catch(() => {});
  await navigator.serviceWorker.ready;
  const update = () => say("good", navigator.onLine ? "Ready for no signal" : "No signal: keep working");
  addEventListener("online", update);
  addEventListener("offline", update);
  update();
}

addEventListener("hashchange", show);
addEventListener("outbox", showOutbox);
addEventListener("unhandledrejection", (event) => explain(event.reason));
show().then(keepSending);
prepareForNoSignal();
