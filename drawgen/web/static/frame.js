// The frame tab: a PDF and the fields of its title block go in, and the framed PDF comes back.
import { recall, recallFiles, remember, rememberFiles } from "./memory.js";
import { byId, faultItem, make, onFiles } from "./page.js";
import { ask, faultsOf, follow, withFiles } from "./server.js";
import { say } from "./words.js";

const CELLS = {
  designation: "ДП ХМ41.001.000 ПЗ",
  title: "",
  document_name: "Пояснювальна записка",
  organisation: "",
  developed: "",
  checked: "",
  norm_control: "",
  approved: "",
  date: "15.06.2026",
  litera: "",
};
const NUMBERS = { from_page: "1", to_page: "", offset: "0" };
const CHOICES = { form: { 2: "form2", "2a": "form2a" }, profile: { eskd: "eskd", textbook: "textbook" } };
const form = byId("frame-form");

function field(words, input) {
  return make("label", { className: "field" }, make("span", {}, say(words)), make("span", { className: "entry" }, input), make("small", { className: "fault" }));
}

function showFields() {
  const texts = (names, prefix) => Object.entries(names).map(([name, placeholder]) => field(name, make("input", { type: "text", name: prefix + name, placeholder })));
  const choices = Object.entries(CHOICES).map(([name, options]) =>
    field(name, make("select", { name }, ...Object.entries(options).map(([value, words]) => make("option", { value }, say(words))))),
  );
  byId("frame-fields").replaceChildren(...texts(CELLS, "field."), ...texts(NUMBERS, ""), ...choices);
  for (const [name, value] of Object.entries(recall("frame fields") ?? {})) {
    Object.assign(form.elements[name] ?? {}, name === "shrink" ? { checked: true } : { value });
  }
}

// A fault stands beside its field if it has one.
function showFaults(faults) {
  for (const note of form.querySelectorAll(".fault")) note.textContent = "";
  const homeless = faults.filter(({ key, message }) => {
    const name = key.replace(/^--/, "").replace("-", "_");
    const note = (form.elements.namedItem(`field.${name}`) ?? form.elements.namedItem(name))?.closest(".field")?.lastChild;
    return !(note && (note.textContent = message));
  });
  byId("frame-faults").replaceChildren(...homeless.map((fault) => faultItem(fault)));
}

async function showName() {
  const [file] = await recallFiles("frame");
  byId("frame-name").textContent = file?.name ?? say("frameDrop");
}

async function frame(start) {
  showFaults([]);
  byId("framed").hidden = true;
  try {
    const done = await follow("frame", byId("frame-progress"), start);
    if (!done) return;
    byId("framed-file").href = `${done.address}/files/framed.pdf`;
    byId("frame-preview").src = `${done.address}/files/preview.png`;
    byId("frame-warnings").replaceChildren(...done.warnings.map((message) => faultItem({ message }, "warning")));
    byId("framed").hidden = false;
    if (start) byId("framed-file").scrollIntoView({ block: "center" });
  } catch (error) {
    showFaults(faultsOf(error));
  }
}

export async function showFrame() {
  showFields();
  await showName();
  await frame();
}

onFiles(byId("frame-file"), async (files) => {
  try {
    withFiles(files);
    await rememberFiles("frame", files).then(showName);
  } catch (error) {
    showFaults(faultsOf(error));
  }
});
form.oninput = () => remember("frame fields", Object.fromEntries(new FormData(form)));
form.onsubmit = (event) => {
  event.preventDefault();
  frame(async () => ask("frame", withFiles(await recallFiles("frame"), new FormData(form))));
};
