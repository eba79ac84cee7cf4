// The writer's settings, and their dialog: first language, hints first, error types and the dictionary.

import { byId, element, listLanguages } from "./dom.js";
import { read, write } from "./storage.js";

const KEY = "deed-settings";
const DEFAULTS = { l1: "", hintsFirst: false, skip: [], words: [] };
const LONGEST_WORD = 100;

export let settings = { ...DEFAULTS, ...stored() };
export let offered = { labels: {}, types: {}, first_languages: [], examples: false }; // by the server
let onChange = () => {};

function stored() {
  try {
    return read(KEY) ?? { l1: localStorage.getItem("l1") ?? "" }; // where release 0.1 kept it
  } catch {
    return {};
  }
}

export const isInDictionary = (word) => settings.words.some((one) => one.toLowerCase() === word.trim().toLowerCase());

export const isWanted = ({ type, original }) =>
  !settings.skip.includes(type) && !(type === "spelling" && isInDictionary(original));

/** `only` is sent rather than `skip`, which would replace what the server itself leaves out. */
export function requestOptions() {
  const { l1, skip, words } = settings;
  const types = Object.keys(offered.labels);
  return {
    l1: offered.first_languages.includes(l1) ? l1 : null,
    only: skip.length && types.length ? types.filter((type) => !skip.includes(type)) : null,
    words: words.length ? words : null,
  };
}

function become(next) {
  const before = settings;
  settings = next;
  draw();
  if (JSON.stringify(before) !== JSON.stringify(next)) onChange();
}

function change(part) {
  become({ ...settings, ...part });
  write(KEY, settings);
}

export const reloadSettings = () => become({ ...DEFAULTS, ...stored() });
export const resetSettings = () => change(DEFAULTS);

export function addWord(word) {
  word = word.trim().slice(0, LONGEST_WORD);
  if (word && !isInDictionary(word)) change({ words: [...settings.words, word] });
}

function draw() {
  byId("l1").value = offered.first_languages.includes(settings.l1) ? settings.l1 : "";
  byId("hints-first").checked = settings.hintsFirst;
  for (const box of byId("types").querySelectorAll("input")) box.checked = !settings.skip.includes(box.value);
  const entry = (word) => {
    const button = Object.assign(element("button", "", `${word} ×`), { ariaLabel: `Remove “${word}”`, type: "button" });
    button.addEventListener("click", () => {
      change({ words: settings.words.filter((other) => other !== word) });
      byId("new-word").focus();
    });
    return element("li", "", button);
  };
  byId("words").replaceChildren(...settings.words.map(entry));
}

export function offer(options) {
  offered = options;
  listLanguages(byId("l1"), options.first_languages);
  for (const [type, name] of Object.entries(options.labels)) {
    const box = Object.assign(element("input", ""), { type: "checkbox", value: type });
    const label = Object.assign(element("label", "", box, name), { title: options.types[type] });
    label.dataset.type = type;
    byId("types").append(label);
  }
  draw();
}

export function watchSettings(callback) {
  onChange = callback;
  byId("show-settings").addEventListener("click", () => byId("settings").showModal());
  byId("l1").addEventListener("change", ({ target }) => change({ l1: target.value }));
  byId("hints-first").addEventListener("change", ({ target }) => change({ hintsFirst: target.checked }));
  byId("types").addEventListener("change", () => {
    change({ skip: [...byId("types").querySelectorAll("input:not(:checked)")].map((box) => box.value) });
  });
  byId("add-word").addEventListener("submit", (event) => {
    event.preventDefault();
    addWord(byId("new-word").value);
    event.target.reset();
  });
  draw();
}
