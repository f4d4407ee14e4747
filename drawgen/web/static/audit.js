// The audit tab. The report is the command line's own, in a frame that may run nothing.
import { recall, remember } from "./memory.js";
import { byId, faultItem, onFiles } from "./page.js";
import { ask, faultsOf, follow, withFiles } from "./server.js";

const profile = byId("audit-profile");
let chosen = [];

export async function showAudit(start) {
  byId("audit-faults").replaceChildren();
  byId("audited").hidden = true;
  try {
    const done = await follow("audit", byId("audit-progress"), start);
    if (!done) return;
    byId("audit-totals").textContent = done.totals;
    for (const link of document.querySelectorAll("[data-file]")) link.href = `${done.address}/files/${link.dataset.file}?save`;
    byId("report").src = `${done.address}/files/audit.html`;
    byId("audited").hidden = false;
  } catch (error) {
    byId("audit-faults").replaceChildren(...faultsOf(error).map((fault) => faultItem(fault)));
  }
}

function audit(files) {
  chosen = files;
  showAudit(() => {
    const form = withFiles(files);
    form.append("profile", profile.value);
    return ask("audit", form);
  });
}

profile.value = recall("audit profile") ?? "eskd";
profile.onchange = () => {
  remember("audit profile", profile.value);
  if (chosen.length) audit(chosen);
};
onFiles(byId("audit-files"), audit);
