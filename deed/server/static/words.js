// The words around an issue, and the paragraphs of a text.

export const wordBefore = (text, at) => text.slice(Math.max(0, at - 30), at).match(/[\p{L}\p{N}'’]*\S?[^\S\n]*$/u)[0];
export const wordAfter = (text, at) => text.slice(at, at + 30).match(/^[^\S\n]*\S?[\p{L}\p{N}'’]*/u)[0];

/** What is underlined for each issue: its words, or for a gap the word beside it. */
export function underlinedSpans(text, issues) {
  let done = 0;
  return issues.map((issue, index) => {
    let { start, end } = issue;
    if (!issue.original.trim()) {
      const leansLeft = start < end || /^\s/.test(issue.replacement) || !text.slice(end, end + 1).trim();
      if (leansLeft) start -= wordBefore(text, start).length;
      if (!leansLeft || start === issue.start) end += wordAfter(text, end).length;
    }
    const words = text.slice(start, end);
    end = Math.min(start + words.trimEnd().length, issues[index + 1]?.start ?? Infinity);
    start = Math.max(done, start + words.length - words.trimStart().length);
    done = Math.max(start, end);
    return { start, end: done };
  });
}

/** The issue's place with every word that it touches, whole. A change there makes the issue stale. */
export function wholeWords(text, issue, underlined) {
  const [start, end] = [Math.min(issue.start, underlined.start), Math.max(issue.end, underlined.end)];
  const left = text.slice(Math.max(0, start - 30), start).match(/[\p{L}\p{N}'’]*$/u)[0];
  const right = text.slice(end, end + 30).match(/^[\p{L}\p{N}'’]*/u)[0];
  return { start: start - left.length, end: end + right.length };
}

/** The word on each side of an issue, as far as its own sentence has one. */
export function neighbours(text, { start, end }) {
  const opensSentence = /[.!?]["'”’)]*\s+$/.test(text.slice(Math.max(0, start - 30), start));
  const closesSentence = /^\s/.test(text.slice(end, end + 1)) && /[.!?]$/.test(text.slice(start, end));
  return [opensSentence ? "" : wordBefore(text, start), closesSentence ? "" : wordAfter(text, end)];
}

/** A paragraph ends at a blank line, or at a line that ends a sentence. Other lines are merely wrapped. */
export function paragraphs(text) {
  const found = [];
  let open = null;
  for (const { 0: line, index } of text.matchAll(/^.*$/gm)) {
    if (line.trim() && !open) found.push((open = { start: index }));
    if (line.trim()) open.end = index + line.length;
    if (!line.trim() || /[.!?]["'”’)]*$/.test(line.trimEnd().slice(-5))) open = null;
  }
  return found;
}
