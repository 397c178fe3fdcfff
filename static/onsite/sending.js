// Saying where each report is on its way to the office.

import { button, count, fill, h, link } from "./dom.js";
import { isHeld, sendAgain, underWay } from "./outbox.js";
import { signInLink } from "./server.js";
import * as store from "./store.js";

const needsCorrecting = (report) => !report.finished && report.trouble?.kind === "invalid";

// A badge's words and colour.
export function standing(report) {
  if (report.sent) return ["Sent", "good"];
  if (underWay.has(report.id)) return ["Sending", "watch"];
  if (needsCorrecting(report) || isHeld(report)) return ["Needs you", "bad"];
  if (!report.finished) return ["Not finished", "warn"];
  return report.trouble?.kind === "signed-out" ? ["Sign in to send", "bad"] : ["Waiting to send", "watch"];
}

export function criticalNotice(report) {
  return h("p", { class: "notice bad" }, report.sent
    ? "The critical finding is on the office's front page. If it cannot wait, call them as well."
    : report.received
      ? "There is a critical finding. The office has only an earlier or incomplete copy of this report: call them."
      : "There is a critical finding. The office knows nothing of it until this is sent: call them.");
}

export function sendingStatus(report) {
  const answer = (kind, headline, ...more) => h("div", { class: `answer ${kind}` }, h("strong", {}, headline), more.map((each) => each && h("p", {}, each)));
  const again = (text, changes) => button(text, () => sendAgain(report, changes), "");
  const { kind, message } = report.trouble ?? {};
  const kept = "Everything is still on this device.";
  if (report.sent) {
    const { url, status = "draft", same_day } = report.received;
    const next = { draft: "It is a draft, to be completed and submitted.", submitted: "It awaits an engineer's approval." }[status];
    return answer("good", `Sent, with ${count(report.photos.length, "photo")}.`, next,
      same_day > 0 && "The office has another report of this bridge for the same day; both are kept.",
      h("a", { href: url }, "Open it in the office pages"));
  }
  if (underWay.has(report.id)) return answer("", underWay.get(report.id));
  if (needsCorrecting(report)) {
    return answer("bad", "The office could not take it.", kept, link("See what to correct", `#/edit/${report.id}/review`, ""));
  }
  if (!report.finished) return answer("warn", "Not finished, so it will not be sent yet.", link("Review and send", `#/edit/${report.id}/review`, ""));
  if (kind === "signed-out") return answer("bad", "Sign in to send it.", `${message} ${kept}`, signInLink("button"));
  if (kind === "other-user") return answer("bad", message, kept, again("Send it under this account", { by: null }));
  if (kind === "conflict") {
    return answer("bad", message, kept, again("Send as a separate draft", { clientId: store.newId(), arrived: [], asDraft: true }));
  }
  if (kind && kind !== "offline") {
    return answer("bad", message, ...report.problems.map((problem) => problem.message),
      `${kept} ${isHeld(report) ? "Try again, or go on recording and remove what cannot go." : "It will be tried again."}`, again("Try now"));
  }
  return answer("", "Finished. It sends itself when there is a signal.",
    "Keep this app open, or open it again then.", button("Try now", () => sendAgain(report)));
}

// On every other page, a line about what cannot go without the inspector.
export async function showOutbox() {
  const reports = (await store.reports()).filter((report) => !report.sent && !location.hash.includes(report.id));
  const stuck = reports.filter((report) => standing(report)[1] === "bad");
  const locked = stuck.filter((report) => report.trouble.kind === "signed-out");
  fill(document.getElementById("outbox"), stuck.length > 0 && h("p", { class: "notice bad" }, locked.length > 0
    ? [`${count(locked.length, "finished report")} cannot be sent until you sign in. `, signInLink()]
    : [`${count(stuck.length, "report")} could not be sent. `, h("a", { href: `#/report/${stuck[0].id}` }, "See why")]));
}
