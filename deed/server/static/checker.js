// Asks the server about the paragraphs that have changed, one request at a time, and tries again when it is away.

import { fetchIssues, persistently } from "./api.js";
import { checked, finding, moved, source } from "./essay.js";
import { requestOptions } from "./settings.js";
import { paragraphs } from "./words.js";

// Short paragraphs share a request. Marked-up text must be sent whole each time, so its parts are larger.
const LEAST_PLAIN = 120;
const LEAST_MARKED_UP = 4000;
// The server judges the writer, and the time of a story, from the sentences before.
const CONTEXT = 1000;

/** The first run of unchecked paragraphs; the writer's own place goes first. */
function nextParagraphs(state, text, least) {
  const done = new Map(state.field(checked).map(({ start, end }) => [start, end]));
  const all = paragraphs(text);
  const isDue = (one) => one && done.get(one.start) !== one.end;
  const caret = state.selection.main.head;
  const own = done.size ? all.findIndex((one) => isDue(one) && one.start <= caret && caret <= one.end) : -1;
  const isBeingEdited = own >= 0 && !isDue(all[own - 1]);
  const run = [];
  for (let i = isBeingEdited ? own : all.findIndex(isDue); isDue(all[i]); i++) {
    run.push(all[i]);
    if (all[i].end - run[0].start >= least) break;
  }
  return run;
}

function contextStart(text, start) {
  if (start <= CONTEXT) return 0;
  const stop = /[.!?]\s+/.exec(text.slice(start - CONTEXT, start));
  return stop ? start - CONTEXT + stop.index + stop[0].length : start;
}

/** The issues of `start..end` in a text. Only that part is sent, with some of what comes before it. */
export async function issuesIn(text, { start, end }, syntax, signal) {
  const gap = text.slice(end, end + 20).match(/^\s*/)[0]; // A blank line tells that a title needs no full stop.
  const [from, to] = syntax ? [0, text.length] : [contextStart(text, start), end + gap.length];
  const options = { ...requestOptions(), syntax };
  const found = await fetchIssues(text.slice(from, to), [start - from, end - from], options, signal);
  return shiftedFindings(found, from);
}

function shiftedFindings({ issues, foreign }, by) {
  const shift = (one) => ({ ...one, start: one.start + by, end: one.end + by });
  return { issues: issues.map(shift), foreign: foreign.map(shift) };
}

export function syntaxOf(state) {
  const syntax = state.field(source).file?.syntax;
  return syntax === "text" ? null : (syntax ?? null);
}

export class Checker {
  failure = null;
  #view;
  #onChange;
  #timer = null;
  #request = null; // its controller, and where its paragraphs are now

  constructor(view, onChange) {
    [this.#view, this.#onChange] = [view, onChange];
  }

  get isBusy() {
    return Boolean(this.#timer || this.#request);
  }

  /** A request for a paragraph that has changed is given up. One for another paragraph goes on. */
  textChanged(changes, delay) {
    if (this.#request) this.#request.span = moved(this.#request.span, changes)[0];
    if (!this.#request?.span) this.restart(delay);
  }

  restart(delay = 0) {
    this.#request?.controller.abort();
    this.#request = null;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), delay);
  }

  async #check() {
    this.#timer = null;
    const { state } = this.#view;
    const [text, syntax] = [state.doc.toString(), syntaxOf(state)];
    const run = nextParagraphs(state, text, syntax ? LEAST_MARKED_UP : LEAST_PLAIN);
    if (!run.length) return this.#report(null);
    const span = { start: run[0].start, end: run.at(-1).end };
    const request = (this.#request = { span, controller: new AbortController() });
    const { signal } = request.controller;
    const attempt = () => issuesIn(text, span, syntax, signal);
    const found = await persistently(attempt, (error) => this.#report(error), signal).catch((error) => error);
    if (signal.aborted) return;
    this.#request = null;
    if (found instanceof Error) return this.#report(found);
    const by = request.span.start - span.start;
    const now = run.map(({ start, end }) => ({ start: start + by, end: end + by }));
    this.failure = null;
    this.restart();
    this.#view.dispatch({ effects: finding(this.#view.state, now, shiftedFindings(found, by)) });
  }

  #report(failure) {
    this.failure = failure;
    this.#onChange();
  }
}
