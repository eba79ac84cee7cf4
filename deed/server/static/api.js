// Calls to the server. It counts code points; JavaScript counts UTF-16 units.

const PATIENCE = 3000;
const FIRST_RETRY = 1000;
const LAST_RETRY = 8000;
const GATEWAY_FAULTS = [502, 503, 504];

/** A failure that may pass: the server is away, hangs or is busy. */
export class Unavailable extends Error {
  constructor(message = "The server does not answer.", delay = 0) {
    super(message);
    this.delay = delay;
  }
}

const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** A long wait is no fault while the server still answers a trivial request. */
async function watchHealth(request) {
  while (await pause(PATIENCE).then(() => !request.signal.aborted)) {
    await fetch("health", { signal: AbortSignal.timeout(PATIENCE), cache: "no-store" }).catch(() => request.abort());
  }
}

/** `read` takes in a successful response. */
async function send(route, body, signal, read = (response) => response.blob()) {
  const post = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const request = new AbortController();
  signal?.throwIfAborted();
  signal?.addEventListener("abort", () => request.abort(), { signal: request.signal });
  watchHealth(request);
  let response, content;
  try {
    response = await fetch(`api/${route}`, { ...post, signal: request.signal });
    content = await (response.ok ? read(response) : response.json().catch(() => ({}))); // A proxy may send no JSON.
  } catch {
    throw new Unavailable();
  } finally {
    request.abort();
  }
  if (response.ok) return content;
  const delay = 1000 * Number(response.headers.get("Retry-After")) || 0;
  if (GATEWAY_FAULTS.includes(response.status)) throw new Unavailable(delay ? "The server is busy." : undefined, delay);
  throw new Error(content.detail ?? `The server refused the request (${response.status}).`);
}

export const fetchFile = send;
export const call = (route, body, signal) => send(route, body, signal, (response) => response.json());

/** A reply with one object on each line. `onLine` gets each as it comes, and the last is returned. */
export const callInLines = (route, body, signal, onLine) =>
  send(route, body, signal, async (response) => {
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let [held, last] = ["", null];
    for (let piece; !(piece = await reader.read()).done; ) {
      const lines = (held + piece.value).split("\n");
      held = lines.pop();
      for (const line of lines) onLine((last = JSON.parse(line)));
    }
    return last;
  });

/** Make the attempt until the server is there, and `report` each failure meanwhile. */
export async function persistently(attempt, report, signal) {
  for (let wait = FIRST_RETRY; ; wait = Math.min(2 * wait, LAST_RETRY)) {
    try {
      return await attempt();
    } catch (error) {
      if (signal?.aborted || !(error instanceof Unavailable)) throw error;
      report(error);
      await pause(Math.max(wait, error.delay) * (1 + Math.random() / 4)); // A class must not return all at once.
    }
  }
}

/** Where each code point of the text begins, and then where the text ends. */
function unitOffsets(text) {
  const units = [0];
  for (const character of text) units.push(units.at(-1) + character.length);
  return units;
}

/** The issues in `span`, in order, and its sentences in other languages. All offsets index the string. */
export async function fetchIssues(text, span, options, signal) {
  const points = span.map((at) => [...text.slice(0, at)].length);
  const { edits, suggestions, foreign } = await call("correct", { text, span: points, ...options }, signal);
  const units = unitOffsets(text);
  const issues = [...edits, ...suggestions.map((edit) => ({ ...edit, isSuggestion: true }))]
    .map((edit) => ({ ...edit, start: units[edit.start], end: units[edit.end] }))
    .filter(({ start }) => span[0] <= start && start <= span[1])
    .sort((a, b) => a.start - b.start || a.end - b.end);
  return { issues, foreign: foreign.map(([a, b]) => ({ start: units[a], end: units[b] })) };
}

export async function fetchText(upload) {
  const { text, syntax, locked, notices } = await call("open", upload);
  const units = unitOffsets(text);
  return { text, syntax, notices, locked: locked.map(([a, b]) => ({ start: units[a], end: units[b] })) };
}

export const fetchRevisedFile = (upload, text) =>
  send("save", { ...upload, text }, undefined, async (response) => ({
    blob: await response.blob(),
    notice: decodeURIComponent(response.headers.get("Deed-Notice") ?? ""),
  }));

export async function fetchUsages(text, issue) {
  const wellFormed = (part) => part.replace(/\p{Surrogate}/gu, "");
  const before = wellFormed(text.slice(Math.max(0, issue.start - 200), issue.start)).split(/[.!?]\s/).at(-1);
  const after = wellFormed(text.slice(issue.end, issue.end + 200)).split(/[.!?]\s/)[0];
  return (await call("examples", { wordings: [issue.original, issue.replacement], before, after, limit: 2 })).usages;
}
