// Draws the list of cards. One that has not changed is left as it is, with its focus and what was typed in it.

import { element, fromTemplate } from "./dom.js";
import { phraseOf } from "./hints.js";
import { offered } from "./settings.js";
import { neighbours } from "./words.js";

/** `isHinted` tells which issues are to keep their answer back. Returns the open card, if it is newly drawn. */
export function drawCards(list, text, issues, selected, isHinted) {
  const old = new Map([...list.children].map((card) => [card.key, card]));
  const cards = issues.map((issue) => {
    const looks = [issue.id === selected, isHinted(issue)];
    const key = JSON.stringify([issue.id, ...looks, issue.type in offered.labels, issue.isSuggestion, neighbours(text, issue)]);
    return old.get(key) ?? Object.assign(drawCard(text, issue, ...looks), { key });
  });
  for (const card of old.values()) if (!cards.includes(card)) card.remove();
  cards.forEach((card, index) => list.children[index] === card || list.insertBefore(card, list.children[index] ?? null));
  return cards.find((card) => card.matches(".selected") && !old.has(card.key));
}

function drawCard(text, issue, isSelected, isHinted) {
  const card = fromTemplate("card");
  Object.assign(card.dataset, { type: issue.type, id: issue.id });
  card.classList.toggle("suggestion", Boolean(issue.isSuggestion));
  card.classList.toggle("selected", isSelected);
  const name = offered.labels[issue.type] ?? issue.type;
  const [before, after] = neighbours(text, issue);
  const isOnlySpace = !(issue.original + issue.replacement).trim();
  const [old, replacement] = [issue.original, issue.replacement].map((part) => (isOnlySpace ? part && "␣" : part.trim()));
  const summary = card.querySelector(".summary");
  if (isHinted) {
    card.querySelector(".change").append(before, element("u", "", issue.original), after);
  } else {
    const parts = [before.trim(), old && element("del", "", old), replacement && element("ins", "", replacement)];
    parts.push(!(old && replacement) && after.trim());
    card.querySelector(".change").append(...parts.filter(Boolean).flatMap((part) => [part, " "]));
    summary.ariaLabel = `${name}: ${spoken(old, replacement)}`;
  }
  card.querySelector(".type").append(name);
  summary.ariaExpanded = isSelected;
  if (!isSelected) return card;
  card.append(isHinted ? drawHint(text, issue) : drawDetails(issue));
  card.querySelector(".add-word").hidden = issue.type !== "spelling" || !/^\S*\p{L}\S*$/u.test(old);
  return card;
}

function spoken(old, replacement) {
  if (old && replacement) return `change “${old}” to “${replacement}”`;
  return old ? `remove “${old}”` : `add “${replacement}”`;
}

function drawHint(text, issue) {
  const details = fromTemplate("hinted");
  const { start, end } = phraseOf(text, issue);
  details.querySelector(".reason").append(issue.isSuggestion ? "This may be right as it is. " : "", issue.hint);
  details.querySelector("input").value = text.slice(start, end).replace(/\s+/g, " ").trim();
  return details;
}

function drawDetails(issue) {
  const details = fromTemplate("details");
  const percent = Math.min(99, Math.round(100 * issue.confidence));
  details.querySelector(".reason").append(issue.message);
  details.querySelector(".confidence").append(`${issue.isSuggestion ? "Only a suggestion: " : ""}${percent}% sure`);
  const choice = (value) => Object.assign(element("button", "accept decides", value.trim() || "(nothing)"), { value });
  details.querySelector(".accept").value = issue.replacement;
  fill(details.querySelector(".alternatives"), issue.alternatives.map(choice));
  fill(details.querySelector(".chart"), chartRows(Object.entries(issue.evidence.counts ?? {})));
  if (issue.evidence.counts_from) details.querySelector(".chart h3").textContent = `How often in ${issue.evidence.counts_from}`;
  const topic = offered.topics?.[issue.topic];
  if (topic) {
    details.querySelector(".lesson summary").append(topic.title);
    fill(details.querySelector(".lesson"), [element("p", "", topic.rule), element("p", "example", topic.right)]);
  }
  return details;
}

function chartRows(counts) {
  const most = Math.max(...counts.map(([, count]) => count));
  if (!(most > 0)) return [];
  return counts.map(([wording, count]) => {
    const bar = element("div", "bar");
    bar.style.width = `${(100 * count) / most}%`;
    return element("div", "row", element("span", "", wording), element("span", "count", count.toLocaleString("en")), bar);
  });
}

export function drawUsages(card, usages) {
  if (!usages.some((usage) => usage.examples.length)) return;
  const sentence = ({ text, start, end, source }) => {
    const part = (from, to) => [...text].slice(from, to).join("");
    return Object.assign(element("p", "", part(0, start), element("b", "", part(start, end)), part(end)), { title: source });
  };
  const columns = usages.map(({ phrase, examples }) => {
    const sentences = examples.length ? examples.map(sentence) : [element("p", "none", "No example found.")];
    return element("div", "", element("h4", "", phrase), ...sentences);
  });
  card.querySelector(".columns").append(...columns);
  card.querySelector(".examples").hidden = false;
}

function fill(section, children) {
  section.append(...children);
  section.hidden = children.length === 0;
}
