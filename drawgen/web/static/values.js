// Between a key's value in the project file and the text in its field.
import { language } from "./words.js";

const NUMBER = /^[-+−–]?\s*\d[\d\s]*([.,]\d+)?(e[-+]?\d+)?$/i;
const plain = (text) => String(text).normalize("NFKC").replace(/[\s()·*-]/g, "").toLowerCase();
const local = (number) => (language() === "uk" ? String(number).replace(".", ",") : String(number));
const listed = (value) => (Array.isArray(value) ? value : [value]);
const lines = (text) => text.split("\n").filter((line) => line.trim());
const cells = (line) => line.split("|").map((cell) => cell.trim());

export const unitOf = (key) => (key.item ?? key).units?.[language()] ?? "";
export const isBare = (text) => text.split(";").every((part) => !part.trim() || NUMBER.test(part.trim()));

// An amount in the field's own unit is shown as its number alone.
function amountText(key, value) {
  const [, number, unit] = String(value).match(/^([-+−]?[\d.,]+)\s*(.*)$/) ?? [];
  if (number === undefined) return String(value);
  if (!unit && key.units.en === "%" && !key.bare) return local(Number((100 * number.replace(",", ".")).toPrecision(12)));
  return !unit || Object.values(key.units).map(plain).includes(plain(unit)) ? local(number) : String(value);
}

function amountValue(key, text) {
  if (!NUMBER.test(text)) return text;
  const number = text.replace(/\s/g, "").replace(/[−–]/, "-").replace(",", ".");
  return key.units?.en ? `${number} ${key.units.en}` : Number(number);
}

export function toText(key, value) {
  if (value === undefined || value === null) return "";
  switch (key.type) {
    case "Amount":
      return amountText(key, value);
    case "Several":
      return listed(value).map((item) => toText(key.item, item)).join("; ");
    case "Choice":
      return key.options.find((one) => [one.value, ...one.spellings].map(plain).includes(plain(value)))?.value ?? String(value);
    case "Lines":
      return listed(value).join("\n");
    case "Rows":
      return listed(value).map((row) => listed(row).join(" | ")).join("\n");
    case "LinesByName":
      return Object.entries(value).map(([name, files]) => [name, ...listed(files)].join(" | ")).join("\n");
    default:
      return String(value);
  }
}

export function toValue(key, text) {
  switch (key.type) {
    case "Amount":
    case "Count":
      return amountValue(key, text.trim());
    case "Several":
      return text.split(";").filter((part) => part.trim()).map((part) => toValue(key.item, part));
    case "Switch":
      return text === "true";
    case "Lines":
      return lines(text);
    case "Rows":
      return lines(text).map(cells);
    case "LinesByName":
      return Object.fromEntries(lines(text).map(cells).map(([name, ...files]) => [name, files]));
    default:
      return text;
  }
}
