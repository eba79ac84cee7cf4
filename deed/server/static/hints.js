// "Hints first": the learner rewrites the phrase herself, on its card or in the text, and hears how she did.

import { issuesIn, syntaxOf } from "./checker.js";
import { issues } from "./essay.js";
import { neighbours, paragraphs } from "./words.js";

const plain = (text) => text.replace(/\s+/g, " ").replaceAll("’", "'").trim();

/** The issue with a word on each side: where that is, and every way of writing it that deed takes for right. */
export function phraseOf(text, issue) {
  const [before, after] = neighbours(text, issue);
  const replacements = [issue.replacement, ...issue.alternatives];
  const answers = replacements.map((one) => plain(before + one + after));
  return { start: issue.start - before.length, end: issue.end + after.length, replacements, answers };
}

export const praise = (issue) => `Right! ${issue.message}`;

/** Gives the `replacement` that she found, or else a `verdict`, and perhaps a `change` that she may make anyway. */
export async function judge(state, issue, attempt) {
  const text = state.doc.toString();
  const { start, end, replacements, answers } = phraseOf(text, issue);
  const written = text.slice(start, end);
  if (plain(attempt) === plain(written)) return { verdict: "Change the words in the box first." };
  const alone = plain(attempt) ? replacements.find((one) => plain(one) === plain(attempt)) : undefined;
  const replacement = replacements[answers.indexOf(plain(attempt))] ?? alone;
  if (replacement !== undefined) return { replacement };
  const insert = written.match(/^\s*/)[0] + attempt.trim() + written.match(/\s*$/)[0];
  const changed = text.slice(0, start) + insert + text.slice(end);
  const paragraph = paragraphs(changed).find((one) => one.end >= start);
  const found = attempt.trim() && paragraph && (await issuesIn(changed, paragraph, syntaxOf(state)));
  const isInPhrase = (one) => !one.isSuggestion && one.start <= start + insert.length && start <= one.end;
  if (!found || found.issues.some(isInPhrase)) return { verdict: "Not yet. Read the hint, and try again." };
  return {
    verdict: "deed had another correction in mind. It finds no mistake in yours, but it can miss one.",
    change: { start, end, replacement: insert },
  };
}

/** Follows the issue whose words she last typed in. */
export class TypedAttempt {
  #issue = null;
  #phrase = null;

  /** Returns the praise, once the phrase is right. */
  follow({ changes, startState, state }, shown) {
    const remaining = new Set(state.field(issues).map(({ id }) => id));
    const touched = shown.filter(({ id }) => !remaining.has(id));
    if (touched.length === 1) [this.#issue, this.#phrase] = [touched[0], phraseOf(startState.doc.toString(), touched[0])];
    if (!this.#issue || touched.length > 1) return this.forget();
    const { start, end, answers } = this.#phrase;
    Object.assign(this.#phrase, { start: changes.mapPos(start, -1), end: changes.mapPos(end, 1) });
    const isRight = answers.includes(plain(state.sliceDoc(this.#phrase.start, this.#phrase.end)));
    const verdict = isRight ? praise(this.#issue) : "";
    if (isRight) this.forget();
    return verdict;
  }

  /** After a check: whether a mistake is still there. */
  verdict(shown) {
    const isThere = this.#issue && shown.some(({ start, end }) => start < this.#phrase.end && this.#phrase.start < end);
    return isThere ? "Not yet. Choose the underlined words for a hint." : "";
  }

  forget() {
    this.#issue = null;
    return "";
  }
}
