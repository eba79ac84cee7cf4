// Lists each essay's corrections, for the teacher to strike out.

import { byId, element, fromTemplate, plural, say } from "../dom.js";

// A correction has the same id in every check, so what was struck out stays so when files are added.
const struck = new Set();
let listed = new Set();

export const struckIds = () => [...struck].filter((id) => listed.has(id));

function drawCount() {
  const count = struckIds().length;
  say(byId("struck"), count ? `${plural(count, "correction")} struck out.` : "");
}

function drawFinding({ id, before, original, replacement, after, type, message }) {
  const item = fromTemplate("finding");
  item.dataset.type = type;
  item.querySelector(".sentence").append(before, element("del", "", original), element("ins", "", replacement), after);
  item.querySelector(".reason").append(message);
  const box = Object.assign(item.querySelector("input"), { checked: struck.has(id) });
  box.ariaLabel = `Strike out: ${message}`;
  box.addEventListener("change", () => {
    box.checked ? struck.add(id) : struck.delete(id);
    drawCount();
  });
  return item;
}

export function drawReview(essays, findings) {
  listed = new Set(findings.flat().map(({ id }) => id));
  const drawEssay = ({ name, is_english }, index) => {
    const count = is_english ? plural(findings[index].length, "correction") : "not in English";
    const summary = element("summary", "", element("b", "", name), element("span", "", count));
    return Object.assign(element("details", "", summary, element("ol", "", ...findings[index].map(drawFinding))), { open: !index });
  };
  byId("essays").replaceChildren(...essays.map(drawEssay));
  drawCount();
}
