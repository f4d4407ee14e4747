// The tabs and the language.
import { showAudit } from "./audit.js";
import { showDesign } from "./design.js";
import { showFrame } from "./frame.js";
import { remember } from "./memory.js";
import { byId } from "./page.js";
import { ask } from "./server.js";
import { language, say, translate } from "./words.js";

function showTab() {
  const current = ["#audit", "#frame"].includes(location.hash) ? location.hash : "#design";
  for (const link of document.querySelectorAll("nav a")) {
    byId(`${link.hash.slice(1)}-tab`).hidden = link.hash !== current;
    link.ariaCurrent = link.hash === current ? "page" : null;
  }
}

function showAll() {
  translate();
  byId("language").textContent = say("otherLanguage");
  showDesign();
  showAudit();
  showFrame();
}

if (!language()) remember("language", navigator.languages.some((name) => name.startsWith("uk")) ? "uk" : (await ask("start")).language);
byId("language").onclick = () => {
  remember("language", language() === "uk" ? "en" : "uk");
  showAll();
};
addEventListener("hashchange", showTab);
// A file that is dropped beside its place must not replace the page.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.target.type === "file" || event.preventDefault());
showTab();
showAll();
