// One assignment's box: its title, its files, and the columns of its tables.

import { call } from "../api.js";
import { element, fromTemplate } from "../dom.js";
import { encodeFile, onChoice } from "../files.js";

const MAY_BE_A_TABLE = /\.(csv|tsv|tab|psv|xlsx|xlsm|jsonl|ndjson)$/i;
const NO_ESSAY = /(^|\/)(\.|~\$|__MACOSX\/|Thumbs\.db$|desktop\.ini$)/i; // what systems and word processors leave behind

async function* filesUnder(entry) {
  if (entry.isFile) return yield [entry.fullPath.slice(1), await new Promise((...ends) => entry.file(...ends))];
  const reader = entry.createReader();
  for (let batch; (batch = await new Promise((...ends) => reader.readEntries(...ends))).length; ) {
    for (const child of batch) yield* filesUnder(child);
  }
}

/** The paths and files of a drop, with those in its folders. */
export async function droppedFiles({ items, files }) {
  // The browser empties the drop once this function waits.
  const [entries, found] = [[...items].flatMap((item) => item.webkitGetAsEntry() ?? []), [...files].map((file) => [file.name, file])];
  if (!entries.some((entry) => entry.isDirectory)) return found;
  found.length = 0;
  for (const entry of entries) for await (const one of filesUnder(entry)) found.push(one);
  return found;
}

const letterOf = (index) => (index < 26 ? "" : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

export class Assignment {
  node = fromTemplate("assignment");
  #files = new Map(); // by name: the list's item, and the file's `content` or its `fault`
  #onChange;

  constructor(onChange) {
    this.#onChange = onChange;
    const part = (name) => this.node.querySelector(name);
    const add = (files) => this.add(files.map((file) => [file.webkitRelativePath || file.name, file]));
    onChoice(part(".choose-files"), part(".files"), add);
    onChoice(part(".choose-folder"), part(".folder"), add);
    this.node.addEventListener("change", ({ target }) => target.type === "file" || onChange());
  }

  get title() {
    return this.node.querySelector(".title").value.trim();
  }

  get isEmpty() {
    return this.#files.size === 0;
  }

  /** A file of the same name takes the earlier one's place. */
  async add(found) {
    this.node.ariaBusy = true;
    this.#onChange();
    for (const [name, file] of found.filter(([path]) => !NO_ESSAY.test(path)).sort(([a], [b]) => a.localeCompare(b))) {
      const entry = await this.#read(name, file);
      this.#files.get(name)?.item.remove();
      this.#files.set(name, entry);
      this.node.querySelector("ul").append(entry.item);
    }
    this.node.ariaBusy = false;
    this.#onChange();
  }

  /** The files to send, and those that are passed over. Throws if a table still needs its column. */
  contents() {
    const [files, passedOver] = [[], []];
    const [folder] = [...this.#files.keys()][0].match(/^[^/]*\/|/);
    const shared = [...this.#files.keys()].every((name) => name.startsWith(folder)) ? folder.length : 0;
    for (const [path, { item, content, fault }] of this.#files) {
      const name = path.slice(shared).slice(-255);
      const [column, nameColumn] = [...item.querySelectorAll("select")].map((select) => select.value);
      if (column === "") throw new Error(`Choose the column of ${name} that holds the essays.`);
      if (fault) passedOver.push({ name, reason: fault });
      else files.push({ name, content, column, name_column: nameColumn || null });
    }
    return { files, passedOver };
  }

  async #read(name, file) {
    const remove = Object.assign(element("button", "", "×"), { ariaLabel: `Remove ${name}` });
    const item = element("li", "", name, remove);
    remove.addEventListener("click", () => {
      this.#files.delete(name);
      item.remove();
      this.#onChange();
    });
    try {
      const upload = await encodeFile(file);
      const columns = MAY_BE_A_TABLE.test(name) && (await call("class/columns", upload)).columns;
      if (columns) item.append(columnChoices(columns));
      return { item, content: upload.content };
    } catch (error) {
      item.append(element("div", "row warning", error.message));
      return { item, fault: error.message };
    }
  }
}

function columnChoices(headings) {
  const choices = fromTemplate("columns");
  const [essays, names] = choices.querySelectorAll("select");
  // A heading that is empty or repeated names no column, but its letter does.
  const valueOf = (heading, index) => (heading.trim() && headings.filter((one) => one === heading).length === 1 ? heading : letterOf(index));
  for (const select of [essays, names]) {
    select.append(...headings.map((heading, index) => new Option(`${letterOf(index)}: ${heading.slice(0, 80)}`, valueOf(heading, index))));
  }
  essays.selectedIndex = headings.length === 1 ? 1 : 0;
  names.selectedIndex = 1 + headings.findIndex((heading) => heading.length < 40 && /\b(name|pupil|student)\b/i.test(heading));
  return choices;
}
