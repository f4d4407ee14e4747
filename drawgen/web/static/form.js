// The form of a project, made from the server's description of its tables. It edits the data in place.
import { button, make } from "./page.js";
import { isBare, toText, toValue, unitOf } from "./values.js";
import { say } from "./words.js";

const LISTS = ["Lines", "Rows", "LinesByName"];
const isTable = (value) => value && typeof value === "object" && !Array.isArray(value);

function control(key, text) {
  const usual = toText(key, key.default);
  if (key.type !== "Choice" && key.type !== "Switch") {
    const properties = { value: text, placeholder: usual, autocomplete: "off", spellcheck: false };
    return LISTS.includes(key.type) ? make("textarea", { rows: 2, ...properties }) : make("input", { type: "text", ...properties });
  }
  const options = key.options ?? [{ value: "true", label: say("yes") }, { value: "false", label: say("no") }];
  const blank = { value: "", label: usual ? `${options.find((one) => one.value === usual).label} (${say("usually")})` : "—" };
  const strange = text && !options.some((one) => one.value === text) ? [{ value: text, label: text }] : [];
  const select = make("select", {}, ...[blank, ...options, ...strange].map((one) => make("option", { value: one.value }, one.label)));
  select.value = text;
  return select;
}

function hint(key) {
  const example = key.default === null && key.example !== null && !key.options && !key.suggestions && key.type !== "Switch";
  const shape = [...LISTS, "Several"].includes(key.type) && say(key.type);
  return [key.help, key.limits, shape, example && `${say("example")} ${toText(key, key.example).split("\n")[0]}`].filter(Boolean).join(" · ");
}

export class Form {
  constructor(root, changed) {
    Object.assign(this, { root, changed, places: new Map(), opened: new Map() });
  }

  show(tables = this.tables, data = this.data) {
    Object.assign(this, { tables, data });
    this.places.clear();
    this.root.replaceChildren(...tables.flatMap((table) => this.#tables(table, data, () => data, "", "")));
  }

  // `held` is the enclosing table if the file has it, and `hold` makes it if not.
  #tables(table, held, hold, prefix, within) {
    const path = prefix + table.name;
    const own = held?.[table.name];
    const reshape = (change) => (event) => {
      event.preventDefault();
      change();
      this.show();
      this.changed();
    };
    const adder = (change) => Object.assign(button(`${say("add")}: ${table.title.toLowerCase()}`, reshape(change), "add"), { name: `add.${path}` });
    if (table.repeats) {
      const rows = Array.isArray(own) ? own.filter(isTable) : [];
      const keep = (kept) => (kept.length ? (hold()[table.name] = kept) : delete hold()[table.name]);
      const boxes = rows.map((row, index) =>
        this.#box(table, `${table.title} ${index + 1}`, within, row, () => row, `${path}.${index + 1}`, reshape(() => keep(rows.filter((other) => other !== row)))),
      );
      return [...boxes, adder(() => keep([...rows, {}]))];
    }
    const holdOwn = () => (isTable(hold()[table.name]) ? hold()[table.name] : (hold()[table.name] = {}));
    if (table.optional && !own) return [adder(holdOwn)];
    const remove = table.optional && reshape(() => delete hold()[table.name]);
    return [this.#box(table, table.title, within, isTable(own) ? own : null, holdOwn, path, remove)];
  }

  #box(table, title, within, held, hold, path, remove) {
    const fault = make("small", { className: "fault" });
    const name = within + title;
    const box = make(
      "details",
      { className: "table", open: this.opened.get(path) ?? (Boolean(held) || !(table.folded || within)) },
      make("summary", {}, title, ...(remove ? [Object.assign(button(say("remove"), remove), { name: `remove.${path}` })] : [])),
      fault,
      make("div", { className: "fields" }, ...table.keys.map((key) => this.#field(key, held, hold, `${path}.${key.name}`, name))),
      ...table.tables.flatMap((inner) => this.#tables(inner, held, hold, `${path}.`, `${name}, `)),
    );
    box.firstChild.addEventListener("click", () => this.opened.set(path, !box.open));
    this.places.set(path, { name, fault, focus: box.firstChild, held });
    return box;
  }

  #field(key, held, hold, path, within) {
    const input = Object.assign(control(key, toText(key, held?.[key.name])), { name: path });
    const unit = make("span", { className: "unit" });
    const fault = make("small", { className: "fault" });
    const showUnit = () => (unit.textContent = isBare(input.value) ? unitOf(key) : "");
    input.addEventListener("input", () => {
      if (input.value.trim()) hold()[key.name] = toValue(key, input.value);
      else delete hold()[key.name];
      showUnit();
      this.changed();
    });
    showUnit();
    const offered = (key.suggestions ?? []).map((value) => make("option", { value }));
    if (offered.length) input.setAttribute("list", `list.${path}`);
    this.places.set(path, { name: `${within}: ${key.label}`, fault, focus: input, input });
    return make(
      "label",
      { className: "field" },
      make("span", { className: key.required ? "required" : "" }, key.label),
      make("span", { className: "entry" }, input, unit, make("datalist", { id: `list.${path}` }, ...offered)),
      make("span", {}, fault, make("small", {}, hint(key))),
    );
  }

  // Writes each fault beside its field, and returns a list item that leads there.
  mark(faults) {
    for (const place of this.places.values()) {
      place.fault.textContent = "";
      place.input?.removeAttribute("aria-invalid");
    }
    return faults.map(({ key, message }) => {
      const place = this.places.get(key);
      if (!place) return make("li", {}, [key, message].filter(Boolean).join(": "), ...this.#remover(key));
      place.fault.append(`${message} `);
      place.input?.setAttribute("aria-invalid", "true");
      return make("li", {}, button(place.name, () => reveal(place.focus), "place"), message);
    });
  }

  // A key that the form does not know has no field to be cleared in.
  #remover(key) {
    const path = [...this.places.keys()].findLast((one) => key.startsWith(`${one}.`));
    const [held, name] = path ? [this.places.get(path).held, key.slice(path.length + 1)] : [this.data, key];
    if (!held || !Object.hasOwn(held, name) || key === "kind") return [];
    return [" ", button(say("remove"), () => delete held[name] && this.changed())];
  }
}

function reveal(node) {
  for (let box = node.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
  node.scrollIntoView({ block: "center" });
  node.focus();
}
