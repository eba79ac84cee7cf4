// Keeps the draft in this browser, and nowhere else. All its tabs share one draft, so none overwrites another's.

import { NO_SOURCE } from "./essay.js";
import { deleteStored, getStored, setStored } from "./vendor/libraries.js";

const VERSION = 1;
const DRAFT = "deed-draft";
const FILE = "deed-file"; // in IndexedDB, as it is too large for localStorage
export const EMPTY_DRAFT = { text: "", caret: 0, dismissals: [], source: NO_SOURCE };

const contents = new Map(); // of the files opened here, by id
let storedFile = null;

/** A stored record; null if there is none, or the browser forbids storage. */
export function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

/** Store a record, or with null remove it. Returns whether the browser did so. */
export function write(key, record) {
  try {
    if (record) localStorage.setItem(key, JSON.stringify({ version: VERSION, ...record }));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

export function loadDraft() {
  const draft = { ...EMPTY_DRAFT, ...read(DRAFT) };
  storedFile = draft.source.file?.id ?? null;
  if (storedFile) contentOf(draft.source.file); // Undo may need it after the store has let it go.
  return draft;
}

export function saveDraft(draft) {
  const id = draft.source.file?.id ?? null;
  if (id !== storedFile && (!id || contents.has(id))) {
    // Without the file, the text can still be downloaded.
    (id ? setStored(FILE, { version: VERSION, id, content: contents.get(id) }) : deleteStored(FILE)).catch(() => {});
  }
  storedFile = id;
  return write(DRAFT, draft.text || draft.dismissals.length ? draft : null);
}

export async function clearDraft() {
  contents.clear();
  storedFile = null;
  write(DRAFT, null);
  await deleteStored(FILE).catch(() => {});
}

export const hasDraft = () => read(DRAFT) !== null;

/** Call back when another tab may have changed what is stored. A page that was away has missed the events. */
export function onStoredChange(callback) {
  addEventListener("storage", callback);
  addEventListener("pageshow", (event) => event.persisted && callback());
  document.addEventListener("resume", callback);
}

/** Returns the file's id. */
export function keepContent(content) {
  const id = Math.random();
  contents.set(id, content);
  return id;
}

export async function contentOf({ id }) {
  const stored = contents.has(id) ? null : await getStored(FILE).catch(() => null);
  if (stored?.id === id) contents.set(id, stored.content);
  return contents.get(id);
}
