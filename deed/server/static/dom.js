// Small helpers for both pages. Users' text only ever becomes text nodes, never HTML.

export const byId = (id) => document.getElementById(id);
export const fromTemplate = (id) => byId(id).content.firstElementChild.cloneNode(true);
export const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

/** Show a message, or with an empty one hide its place. A screen reader repeats only what has changed. */
export function say(node, message) {
  if (node.textContent !== message) node.textContent = message;
  node.hidden = !message;
}

export function listLanguages(select, codes) {
  const names = new Intl.DisplayNames("en", { type: "language" });
  const choices = codes.map((code) => new Option(/^[a-z]{2,3}$/.test(code) ? names.of(code) : code, code));
  select.append(...choices.sort((a, b) => a.text.localeCompare(b.text)));
}
