// Small tools for the page. Text only ever becomes a text node, never markup.

export const byId = (id) => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export const button = (text, onclick, className = "") => make("button", { type: "button", onclick, className }, text);

export const faultItem = (fault, className = "") => make("li", { className }, [fault.key, fault.message].filter(Boolean).join(": "));

export const checkItem = (check) => make("li", { className: check.passed ? "passed" : check.level }, check.message);

export function saveAs(blob, name) {
  const href = URL.createObjectURL(blob);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// The input covers its label, so the browser itself takes what is dropped on it.
export function onFiles(input, take) {
  for (const event of ["dragenter", "dragleave", "drop"]) {
    input.addEventListener(event, () => input.parentElement.classList.toggle("over", event === "dragenter"));
  }
  input.addEventListener("change", () => {
    const files = [...input.files];
    input.value = "";
    if (files.length) take(files);
  });
}
