// Takes text into the editor and out of it: Open, Download, Copy, and the example.

import { fetchRevisedFile, fetchText } from "./api.js";
import { byId, say } from "./dom.js";
import { forgetChecks, NO_SOURCE, ONE_STEP, setSource, source } from "./essay.js";
import { correctedName, download, encodeFile, onChoice, onDrop } from "./files.js";
import { contentOf, keepContent } from "./storage.js";

const SAMPLE = `Dear Ms Carter,

Thank you for your letter about the summer course. I am interested to join the evening class, because I have difficulty to understand English on the telephone. My brother studies at your school, and he gave me many informations about it.

Cycling is one of my favourite sport, so I would like to know if the school have bicycles to rent. Is it true that the price depends of the season? I did not recieve the list of prices.

I look forward to hear from you.`;

const tell = (message) => say(byId("file-message"), message);
const sentence = (message) => message.replace(/[^.?]$/, "$&.");

function replaceText(view, text, origin) {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    effects: [setSource.of(origin), forgetChecks.of(true)],
    annotations: ONE_STEP,
    scrollIntoView: true,
  });
}

async function open(view, [file, ...others]) {
  try {
    const upload = await encodeFile(file);
    const { text, syntax, locked, notices } = await fetchText(upload);
    const notes = notices.map(sentence);
    if (view.state.doc.length) notes.push("Undo brings your earlier text back.");
    if (others.length) notes.push(`Only ${file.name} was opened. For a whole class, use “For teachers”.`);
    replaceText(view, text, { file: { id: keepContent(upload.content), name: file.name, syntax }, locked });
    tell(notes.join(" "));
  } catch (error) {
    tell(sentence(error.message));
  }
}

/** Whatever goes wrong with the file's own format, the writer gets the text. */
async function save({ state }) {
  const [text, { file }] = [state.doc.toString(), state.field(source)];
  const saveText = (name) => download(new Blob([text], { type: "text/plain" }), correctedName(name, ".txt"));
  tell("");
  if (!file) return saveText("essay");
  try {
    const content = await contentOf(file);
    if (content === undefined) throw new Error(`This browser did not keep ${file.name}`);
    const { blob, notice } = await fetchRevisedFile({ name: file.name, content }, text);
    download(blob, correctedName(file.name));
    tell(sentence(notice));
  } catch (error) {
    tell(`${sentence(error.message)} Your text was downloaded as a text file instead.`);
    saveText(file.name);
  }
}

async function copy({ state }) {
  const text = state.doc.toString();
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Browsers withhold the clipboard from a page that another computer serves by HTTP.
    const field = document.body.appendChild(Object.assign(document.createElement("textarea"), { value: text }));
    field.select();
    document.execCommand("copy");
    field.remove();
  }
  byId("copy").textContent = "Copied";
  setTimeout(() => (byId("copy").textContent = "Copy"), 1500);
}

export function connectToolbar(view) {
  onChoice(byId("open"), byId("file"), (files) => open(view, files));
  onDrop(({ files }) => open(view, files));
  byId("download").addEventListener("click", () => save(view));
  byId("copy").addEventListener("click", () => copy(view));
  byId("sample").addEventListener("click", () => {
    replaceText(view, SAMPLE, NO_SOURCE);
    byId("status").focus();
  });
}
