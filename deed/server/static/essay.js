// What the editor keeps beside the text: issues, decisions, what has been checked, and the file. They move with
// the text, and decisions share its history. Nothing here touches the page.

import { EditorState, invertedEffects, isolateHistory, StateEffect, StateField } from "./vendor/libraries.js";
import { neighbours, underlinedSpans, wholeWords } from "./words.js";

export const NO_SOURCE = { file: null, locked: [] };
export const ONE_STEP = isolateHistory.of("full");

const setFindings = StateEffect.define();
const addDismissal = StateEffect.define();
const removeDismissal = StateEffect.define();
const setDismissals = StateEffect.define();
export const setSource = StateEffect.define();
export const select = StateEffect.define();
export const forgetChecks = StateEffect.define();

const valuesOf = (transaction, kind) => transaction.effects.filter((one) => one.is(kind)).map((one) => one.value);
const shifted = (span, by) => ({ ...span, start: span.start + by, end: span.end + by });
const overlap = (a, b) => a.start < b.end && b.start < a.end;
const within = (spans, at) => spans.some(({ start, end }) => start <= at && at <= end);

/** How far the changes move a span; null if they touch it. */
export const shiftOf = (changes, { start, end }) =>
  changes.touchesRange(start, end) ? null : changes.mapPos(start) - start;

export function moved(span, changes) {
  const by = shiftOf(changes, span);
  return by === null ? [] : [shifted(span, by)];
}

function movedIssue(issue, changes) {
  const by = shiftOf(changes, issue.words);
  if (by === null) return [];
  return by ? [{ ...shifted(issue, by), words: shifted(issue.words, by), mark: shifted(issue.mark, by) }] : [issue];
}

/** Hidden ones too, so that undoing a dismissal needs no server. */
export const issues = StateField.define({
  create: () => [],
  update(all, transaction) {
    if (transaction.docChanged) all = all.flatMap((issue) => movedIssue(issue, transaction.changes));
    for (const { span, found } of valuesOf(transaction, setFindings)) {
      all = [...all.filter(({ start }) => start < span.start), ...found, ...all.filter(({ start }) => start > span.end)];
    }
    return all;
  },
});

/** The paragraphs that have not changed since their check, and how much of each is not English. */
export const checked = StateField.define({
  create: () => [],
  update(all, transaction) {
    if (valuesOf(transaction, forgetChecks).length) return [];
    if (transaction.docChanged) all = all.flatMap((one) => moved(one, transaction.changes));
    for (const { span, paragraphs } of valuesOf(transaction, setFindings)) {
      all = [...all.filter((one) => !overlap(one, span)), ...paragraphs];
    }
    return all;
  },
});

/** A dismissal knows its issue by its wording, which survives a move, and by its place, which survives rewording. */
export const dismissals = StateField.define({
  create: () => [],
  update(all, transaction) {
    const placeOf = ({ place }) => (place && moved(place, transaction.changes)[0]) ?? null;
    if (transaction.docChanged) all = all.map((one) => ({ ...one, place: placeOf(one) }));
    for (const effect of transaction.effects) {
      if (effect.is(setDismissals)) all = effect.value;
      else if (effect.is(addDismissal)) all = [...all, effect.value];
      else if (effect.is(removeDismissal)) all = all.filter(({ id }) => id !== effect.value.id);
    }
    return all;
  },
});

/** The file that the text was opened from, and the spans that it cannot change. */
export const source = StateField.define({
  create: () => NO_SOURCE,
  update(value, transaction) {
    const map = ({ start, end }) => ({ start: transaction.changes.mapPos(start, 1), end: transaction.changes.mapPos(end) });
    if (transaction.docChanged && value.locked.length) value = { ...value, locked: value.locked.map(map) };
    return valuesOf(transaction, setSource).at(-1) ?? value;
  },
});

export const selected = StateField.define({
  create: () => null,
  update: (id, transaction) => [id, ...valuesOf(transaction, select)].at(-1),
});

const undoable = invertedEffects.of((transaction) => [
  ...valuesOf(transaction, addDismissal).map((one) => removeDismissal.of(one)),
  ...valuesOf(transaction, removeDismissal).map((one) => addDismissal.of(one)),
  ...valuesOf(transaction, setSource).map(() => setSource.of(transaction.startState.field(source))),
]);

const emptiedTextHasNoFile = EditorState.transactionExtender.of((transaction) =>
  transaction.docChanged && !transaction.newDoc.length && transaction.startState.field(source).file
    ? { effects: setSource.of(NO_SOURCE), annotations: ONE_STEP }
    : null,
);

export const essayState = (draft) => [
  issues,
  checked,
  selected,
  dismissals.init(() => draft.dismissals),
  source.init(() => draft.source),
  undoable,
  emptiedTextHasNoFile,
];

export const draftOf = (state) => ({
  text: state.doc.toString(),
  caret: state.selection.main.head,
  dismissals: state.field(dismissals),
  source: state.field(source),
});

/** The step to another draft. It changes only the part that differs, and can be undone. */
export function becoming(state, draft) {
  const [old, { text }] = [state.doc.toString(), draft];
  const shared = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shared && old[head] === text[head]) head++;
  while (tail < shared - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const isOtherFile = draft.source.file?.id !== state.field(source).file?.id;
  return {
    changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
    effects: [setDismissals.of(draft.dismissals), ...(isOtherFile ? [setSource.of(draft.source), forgetChecks.of(true)] : [])],
    annotations: ONE_STEP,
  };
}

function wordingOf(text, issue) {
  const [before, after] = neighbours(text, issue);
  return JSON.stringify([before.trim(), issue.original, after.trim(), issue.replacement]);
}

const isAt = ({ place, replacement }, issue) =>
  place?.start === issue.start && place.end === issue.end && replacement === issue.replacement;
const covers = (dismissal, issue) => dismissal.wordings.includes(issue.wording) || isAt(dismissal, issue);
const placeOfIssue = ({ start, end }) => ({ start, end });

export function dismissing(issue) {
  const { wording, replacement } = issue;
  const dismissal = { id: Math.random(), wordings: [wording], replacement, place: placeOfIssue(issue) };
  return { effects: addDismissal.of(dismissal), annotations: ONE_STEP };
}

export function accepting(chosen) {
  const changes = chosen.map(({ start, end, replacement }) => ({ from: start, to: end, insert: replacement }));
  return { changes, annotations: ONE_STEP, userEvent: "accept" };
}

let lastId = 0;

/** The effects that take in a check of some neighbouring paragraphs. An issue found again keeps its id. */
export function finding(state, paragraphs, { issues: found, foreign }) {
  const [text, span] = [state.doc.toString(), { start: paragraphs[0].start, end: paragraphs.at(-1).end }];
  const marks = underlinedSpans(text, found);
  const earlier = state.field(issues).filter(({ start }) => within([span], start));
  found = found.map((issue, index) => ({
    ...issue,
    id: earlier.find((old) => isAt({ place: old, replacement: old.replacement }, issue))?.id ?? ++lastId,
    mark: marks[index],
    words: wholeWords(text, issue, marks[index]),
    wording: wordingOf(text, issue),
  }));
  const refreshed = state.field(dismissals).map((one) => {
    const issue = found.find((each) => covers(one, each));
    return issue ? { ...one, wordings: [...new Set([...one.wordings, issue.wording])], place: placeOfIssue(issue) } : one;
  });
  const shared = (a, b) => Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start));
  paragraphs = paragraphs.map((one) => ({ ...one, foreign: foreign.reduce((sum, each) => sum + shared(one, each), 0) }));
  return [setFindings.of({ span, found, paragraphs }), setDismissals.of(refreshed)];
}

/** The issues that are neither dismissed, nor locked, nor unwanted. */
export function openIssues(state, isWanted) {
  const [dismissed, { locked }] = [state.field(dismissals), state.field(source)];
  const isOpen = (issue) => !dismissed.some((one) => covers(one, issue)) && !locked.some((one) => overlap(one, issue));
  return state.field(issues).filter((issue) => isWanted(issue) && isOpen(issue));
}
