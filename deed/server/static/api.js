// Calls to the server. It counts code points; JavaScript counts UTF-16 units.

async function call(route, body, signal) {
  const post = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/${route}`, { ...post, signal }).catch(() => {
    throw new Error("The server does not answer. Is “deed serve” still running?");
  });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.detail);
  return reply;
}

export const fetchOptions = () => call("options");

/** The edits and suggestions for a text, in order, with offsets that index the string. */
export async function fetchIssues(text, l1, signal) {
  const { edits, suggestions } = await call("correct", { text, l1: l1 || null }, signal);
  const units = [0];
  for (const character of text) units.push(units.at(-1) + character.length);
  return [...edits, ...suggestions.map((edit) => ({ ...edit, isSuggestion: true }))]
    .map((edit) => ({ ...edit, start: units[edit.start], end: units[edit.end] }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

export async function fetchUsages(text, issue) {
  const wellFormed = (part) => part.replace(/\p{Surrogate}/gu, "");
  const before = wellFormed(text.slice(Math.max(0, issue.start - 200), issue.start)).split(/[.!?]\s/).at(-1);
  const after = wellFormed(text.slice(issue.end, issue.end + 200)).split(/[.!?]\s/)[0];
  return (await call("examples", { wordings: [issue.original, issue.replacement], before, after, limit: 2 })).usages;
}
