// The built sheets and the note: leaf through, zoom with the wheel or two fingers, and drag to pan.
import { byId, make } from "./page.js";
import { say } from "./words.js";

const box = byId("viewer");
const picture = box.firstElementChild;
const pages = byId("page");
const pointers = new Map();
let built = null;
let shown = "drawings";
let view = { x: 0, y: 0, zoom: 1 };

const address = () => `${built.address}/${shown}/${pages.selectedIndex + 1}.png`;

function place() {
  const [width, height] = [picture.offsetWidth * view.zoom, picture.offsetHeight * view.zoom];
  const kept = (at, size, room) => (size <= room ? (room - size) / 2 : Math.min(Math.max(at, room - size), 0));
  view = { x: kept(view.x, width, box.clientWidth), y: kept(view.y, height, box.clientHeight), zoom: view.zoom };
  picture.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.zoom})`;
  if (width * devicePixelRatio > 1.2 * picture.naturalWidth && picture.complete && !picture.src.endsWith("?close")) {
    picture.src = `${address()}?close`;
  }
}

function fit() {
  if (!picture.naturalWidth) return;
  const shape = picture.naturalWidth / picture.naturalHeight;
  picture.style.width = `${Math.min(box.clientWidth - 16, (box.clientHeight - 16) * shape)}px`;
  view.zoom = 1;
  place();
}

function zoom(factor, x = box.clientWidth / 2, y = box.clientHeight / 2) {
  const step = Math.min(Math.max(view.zoom * factor, 1), 16) / view.zoom;
  view = { x: x - (x - view.x) * step, y: y - (y - view.y) * step, zoom: view.zoom * step };
  place();
}

function turn(step = 0) {
  pages.selectedIndex = Math.min(Math.max(pages.selectedIndex + step, 0), pages.length - 1);
  picture.alt = pages.selectedOptions[0].text;
  picture.src = address();
}

function open(name) {
  shown = name;
  const sheets = built.sheets.map((sheet, index) => `${index + 1}. ${sheet.designation} · ${sheet.size}`);
  const leaves = Array.from({ length: built.pages }, (_, index) => `${say("page")} ${index + 1} / ${built.pages}`);
  pages.replaceChildren(...(name === "note" ? leaves : sheets).map((text) => make("option", {}, text)));
  for (const other of ["drawings", "note"]) byId(`show-${other}`).ariaPressed = String(other === name);
  turn();
}

function drag(event) {
  const before = pointers.get(event.pointerId);
  if (!before) return;
  const other = [...pointers.values()].find((pointer) => pointer !== before);
  const frame = box.getBoundingClientRect();
  const from = (pointer) => Math.hypot(pointer.clientX - other.clientX, pointer.clientY - other.clientY);
  if (other) {
    zoom(from(event) / from(before), other.clientX - frame.left, other.clientY - frame.top);
  } else {
    view.x += event.clientX - before.clientX;
    view.y += event.clientY - before.clientY;
    place();
  }
  pointers.set(event.pointerId, event);
}

export function showBuilt(result) {
  built = result;
  open("drawings");
}

const KEYS = { ArrowLeft: () => turn(-1), ArrowRight: () => turn(1), "+": () => zoom(1.5), "-": () => zoom(1 / 1.5), 0: fit };
picture.onload = () => picture.src.endsWith("?close") || fit();
new ResizeObserver(fit).observe(box);
pages.onchange = () => turn();
byId("previous").onclick = KEYS.ArrowLeft;
byId("next").onclick = KEYS.ArrowRight;
byId("zoom-in").onclick = KEYS["+"];
byId("zoom-out").onclick = KEYS["-"];
byId("fit").onclick = fit;
for (const name of ["drawings", "note"]) byId(`show-${name}`).onclick = () => open(name);
box.onkeydown = (event) => KEYS[event.key]?.();
box.onpointerdown = (event) => {
  box.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, event);
};
box.onpointermove = drag;
box.onpointerup = box.onpointercancel = (event) => pointers.delete(event.pointerId);
box.onwheel = (event) => {
  event.preventDefault();
  const frame = box.getBoundingClientRect();
  zoom(event.deltaY < 0 ? 1.25 : 0.8, event.clientX - frame.left, event.clientY - frame.top);
};
