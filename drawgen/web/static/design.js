// The design tab: the form, the results that follow it, and the build.
import { Form } from "./form.js";
import { recall, remember } from "./memory.js";
import { button, byId, checkItem, faultItem, make, onFiles, saveAs } from "./page.js";
import { attach, keep, open, project, send } from "./project.js";
import { ask, faultsOf, follow } from "./server.js";
import { showBuilt } from "./viewer.js";
import { say } from "./words.js";

const form = new Form(byId("form"), edited);
const fileName = () => project.path.split("/").pop();
let timer = 0;
let asking = false;
let askAgain = false;

const noticing = (action) => async (...given) => {
  byId("notices").replaceChildren();
  try {
    await action(...given);
  } catch (error) {
    byId("notices").replaceChildren(...faultsOf(error).map((fault) => faultItem(fault)));
  }
};

function edited() {
  project.unsaved = true;
  keep();
  markOutdated();
  clearTimeout(timer);
  timer = setTimeout(calculate, 90);
}

function markOutdated() {
  byId("outdated").hidden = recall("built data") === JSON.stringify(project.data);
}

// One request at a time; an answer to data that has changed since is dropped.
async function calculate() {
  if ((askAgain = asking)) return;
  asking = true;
  const answer = await send("calculate").catch((error) => ({ faults: faultsOf(error) }));
  asking = false;
  if (askAgain) return calculate();
  showFaults(answer.faults ?? []);
  if (!answer.faults) showResults(answer);
}

function showStatus(level, text) {
  Object.assign(byId("status"), { className: level, textContent: text });
}

function showFaults(faults) {
  byId("faults").replaceChildren(...form.mark(faults));
  byId("results").classList.toggle("stale", faults.length > 0);
  if (faults.length) showStatus("error", `${say("faultCount")}: ${faults.length}`);
}

function showResults({ headlines, checks }) {
  const failed = checks.filter((check) => !check.passed);
  const passed = checks.filter((check) => check.passed);
  const list = (some) => make("ul", { className: "faults" }, ...some.map(checkItem));
  const open = byId("checks").querySelector("details")?.open;
  byId("headlines").replaceChildren(...headlines.flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]));
  byId("checks").replaceChildren(list(failed), make("details", { open }, make("summary", {}, `${say("passed")}: ${passed.length}`), list(passed)));
  const worst = failed.map((check) => check.level).sort()[0];
  showStatus(worst ?? "", worst ? `${say("failedCount")}: ${failed.length}` : say("allPassed"));
}

async function showProject() {
  byId("welcome").hidden = Boolean(project);
  byId("editor").hidden = byId("attach-button").hidden = byId("save").disabled = !project;
  if (!project) return;
  byId("project-name").textContent = [fileName(), ...project.files.filter((name) => name !== project.path)].slice(0, 12).join(", ");
  form.show(await ask(`forms/${project.data.kind}`), project.data);
  await calculate();
}

const openFiles = noticing(async (getFiles) => {
  if (project?.unsaved && !confirm(say("replace"))) return;
  const slips = await open(await getFiles());
  remember("build", null);
  byId("built").hidden = true;
  for (const id of ["headlines", "checks"]) byId(id).replaceChildren();
  form.opened.clear();
  byId("notices").replaceChildren(...slips.map((slip) => faultItem({ ...slip, key: `${say("mended")}, ${slip.key}` }, "warning")));
  await showProject();
});

const startFrom = (path) => openFiles(async () => [new File([await ask(path)], "project.zip")]);

async function build(start) {
  byId("build").disabled = true;
  try {
    const built = await follow("build", byId("build-progress"), start);
    if (!built) return;
    byId("built").hidden = false;
    byId("download").href = `${built.address}/all.zip`;
    byId("built-checks").replaceChildren(...built.checks.filter((check) => !check.passed).map(checkItem));
    markOutdated();
    showBuilt(built);
    if (start) byId("built").scrollIntoView();
  } catch (error) {
    showFaults(faultsOf(error));
  } finally {
    byId("build").disabled = false;
  }
}

export const showDesign = noticing(async () => {
  const start = await ask("start");
  const group = (name) => make("optgroup", { label: say(name) }, ...Object.entries(start[name]).map(([key, title]) => make("option", { value: `${name}/${key}` }, title)));
  byId("start").replaceChildren(make("option", { value: "" }, say("start")), group("kinds"), group("samples"));
  byId("kinds").replaceChildren(...Object.entries(start.kinds).map(([key, title]) => button(title, () => startFrom(`kinds/${key}`))));
  await showProject();
  if (project) build();
});

byId("start").onchange = ({ target }) => {
  if (target.value) startFrom(target.value);
  target.value = "";
};
onFiles(byId("open"), (files) => openFiles(() => files));
onFiles(byId("attach"), noticing(async (files) => attach(files).then(showProject)));
byId("save").onclick = noticing(async () => {
  saveAs(await send("save"), fileName());
  project.unsaved = false;
  keep();
});
byId("slides").checked = recall("slides");
byId("slides").onchange = ({ target }) => remember("slides", target.checked);
byId("build").onclick = () =>
  build(() => {
    remember("built data", JSON.stringify(project.data));
    return send("build", { slides: byId("slides").checked });
  });
byId("status").onclick = (event) => {
  event.preventDefault();
  byId("results").scrollIntoView();
};
