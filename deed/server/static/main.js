// Connects the editor to the cards: what each click and key does, and when the text is checked.

import { call, fetchUsages, persistently } from "./api.js";
import { drawCards, drawUsages } from "./cards.js";
import { Checker } from "./checker.js";
import { byId, say } from "./dom.js";
import { editorState } from "./editor.js";
import { accepting, dismissing, forgetChecks, openIssues, select, selected } from "./essay.js";
import { judge, praise, TypedAttempt } from "./hints.js";
import { connectKeeping, keep } from "./keeping.js";
import { addWord, isWanted, offer, offered, requestOptions, settings, watchSettings } from "./settings.js";
import { drawStatus } from "./status.js";
import { loadDraft } from "./storage.js";
import { connectToolbar } from "./toolbar.js";
import { EditorView, redo, undo } from "./vendor/libraries.js";

const TYPING_PAUSE = 350;
const CARDS_SHOWN = 100;
const DOUBLE_CLICK = { time: 500, distance: 24 };

const cards = byId("cards");
const view = new EditorView({ state: editorState(loadDraft(), onUpdate), parent: byId("editor") });
const checker = new Checker(view, draw);
const typed = new TypedAttempt();
const revealed = new Set(); // issues whose answer she has asked for
let shown = [];

const current = () => shown.find(({ id }) => id === view.state.field(selected));
const isHinted = (issue) => settings.hintsFirst && !revealed.has(issue.id);

function tellVerdict(message) {
  say(byId("verdict"), message);
  byId("verdict").classList.toggle("right", message.startsWith("Right"));
}

function onUpdate(update) {
  if (!update.transactions.length) return;
  keep(update);
  if (update.docChanged) {
    const isTyped = update.transactions.some((one) => one.isUserEvent("input.type") || one.isUserEvent("delete"));
    const isOwn = settings.hintsFirst && (isTyped || update.transactions.some((one) => one.isUserEvent("input")));
    tellVerdict(isOwn ? typed.follow(update, shown) : typed.forget());
    checker.textChanged(update.changes, isTyped ? TYPING_PAUSE : 0);
  }
  draw();
}

function draw() {
  const { state } = view;
  const text = state.doc.toString();
  const hadFocus = cards.contains(document.activeElement);
  shown = openIssues(state, isWanted);
  const first = CARDS_SHOWN * Math.floor(Math.max(0, shown.indexOf(current())) / CARDS_SHOWN);
  const listed = shown.slice(first, first + CARDS_SHOWN);
  const card = drawCards(cards, text, listed, state.field(selected), isHinted);
  say(byId("more"), listed.length < shown.length ? `${listed.length} are listed. Choose any underline to see the others.` : "");
  drawStatus(state, text, shown, checker);
  if (!checker.isBusy && !checker.failure && typed.verdict(shown)) tellVerdict(typed.verdict(shown));
  if (hadFocus && !cards.contains(document.activeElement)) focusCard();
  card?.scrollIntoView({ block: "nearest" });
  // The card is of use without examples, so a failure to fetch them is not worth a message.
  if (card?.querySelector(".examples") && offered.examples) {
    fetchUsages(text, current()).then((usages) => drawUsages(card, usages), () => {});
  }
}

const focusCard = () => (cards.querySelector(".selected .summary") ?? byId("status")).focus({ preventScroll: true });

function open(issue) {
  view.dispatch({ effects: select.of(issue?.id ?? null) });
  // On a phone the card takes room from the text, so the place is brought into view afterwards.
  if (issue) view.dispatch({ effects: EditorView.scrollIntoView(issue.mark.start, { yMargin: 24 }) });
}

function step(direction) {
  const at = current() ? shown.indexOf(current()) + direction : Math.min(0, direction);
  open(shown.at(at % shown.length));
  focusCard();
}

/** Decide on the open issue, and open the one that takes its place. */
function decide(action) {
  const issue = current();
  if (!issue) return;
  const index = shown.indexOf(issue);
  action(issue);
  open(shown[index] ?? shown.at(-1));
}

const accept = (replacement) =>
  decide((issue) => view.dispatch(accepting([{ ...issue, replacement: replacement ?? issue.replacement }])));
const dismiss = () => decide((issue) => view.dispatch(dismissing(issue)));

function reveal() {
  revealed.add(current().id);
  draw();
}

async function tryAttempt(form) {
  const [issue, { doc }] = [current(), view.state];
  const failed = (error) => ({ verdict: error.message });
  const { replacement, verdict, change } = await judge(view.state, issue, form.elements.attempt.value).catch(failed);
  if (view.state.doc !== doc || current()?.id !== issue.id) return;
  if (replacement !== undefined) {
    accept(replacement);
    tellVerdict(praise(issue));
    return cards.querySelector(".selected input")?.focus();
  }
  tellVerdict("");
  say(form.querySelector(".verdict"), verdict);
  const own = form.querySelector(".use-own");
  own.hidden = !change;
  own.onclick = () => view.state.doc === doc && decide(() => view.dispatch(accepting([change])));
}

function backToText() {
  const anchor = current()?.end ?? view.state.selection.main.head;
  view.dispatch({ selection: { anchor }, effects: select.of(null), scrollIntoView: true });
  view.focus();
}

function checkAgain() {
  checker.restart();
  view.dispatch({ effects: forgetChecks.of(true) });
}

// The first click of two changes what lies under the pointer, so the second must decide nothing.
let lastClick = null;
document.addEventListener("click", (event) => {
  const last = lastClick;
  lastClick = event.detail ? event : null; // A key's click has no detail.
  const isNear = last && Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < DOUBLE_CLICK.distance;
  const isSecond = event.detail > 1 || (event.detail && isNear && event.timeStamp - last.timeStamp < DOUBLE_CLICK.time);
  if (isSecond && event.target.closest(".decides")) event.stopPropagation();
}, true);

// The mouse leaves the keyboard with the text, so that whatever is typed next is writing, and no command.
for (const part of [document.querySelector("aside"), document.querySelector(".toolbar")]) {
  part.addEventListener("mousedown", (event) => event.target.closest("button, summary") && event.preventDefault());
  part.addEventListener("click", (event) => {
    if (event.detail && event.pointerType !== "touch" && !event.target.closest("form")) view.focus();
  }, true);
}

view.contentDOM.addEventListener("click", ({ target }) => {
  const id = view.state.selection.main.empty ? Number(target.closest("mark")?.dataset.id) : null;
  open(shown.find((issue) => issue.id === id));
});
cards.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.matches(".summary")) open(shown.find(({ id }) => id === Number(button.closest(".card").dataset.id)));
  else if (button?.matches(".accept")) accept(button.value);
  else if (button?.matches(".dismiss")) dismiss();
  else if (button?.matches(".add-word")) decide((issue) => addWord(issue.original));
  else if (button?.matches(".reveal")) reveal();
  else if (button?.matches(".close")) open(null);
});
cards.addEventListener("submit", (event) => {
  event.preventDefault();
  tryAttempt(event.target);
});

const ANYWHERE = { F8: (event) => step(event.shiftKey ? -1 : 1), Escape: backToText };
const COMMANDS = { z: (event) => (event.shiftKey ? redo : undo)(view), y: () => redo(view) };
const ON_CARDS = {
  a: (event) => event.repeat || (current() && isHinted(current()) ? reveal() : accept()),
  d: (event) => event.repeat || dismiss(),
  u: () => undo(view),
  ArrowDown: () => step(1),
  ArrowUp: () => step(-1),
};
document.addEventListener("keydown", (event) => {
  if (event.defaultPrevented || event.isComposing || event.altKey || event.target.closest("dialog")) return;
  const [isCommand, isInField] = [event.ctrlKey || event.metaKey, event.target.matches("input")];
  const isOnCards = !isCommand && !isInField && event.target.closest("aside");
  const action =
    ANYWHERE[event.key] ?? (isCommand && !isInField ? COMMANDS[event.key.toLowerCase()] : isOnCards && ON_CARDS[event.key]);
  if (action) {
    event.preventDefault();
    action(event);
  } else if (isOnCards && /^\S$/u.test(event.key)) view.focus(); // She has gone on writing.
});

byId("accept-all").addEventListener("click", () => {
  view.dispatch({ ...accepting(shown.filter((issue) => !issue.isSuggestion)), effects: select.of(null) });
  if (!view.hasFocus) byId("status").focus({ preventScroll: true });
});
byId("undo").addEventListener("click", () => undo(view));
byId("redo").addEventListener("click", () => redo(view));
byId("retry").addEventListener("click", () => checker.restart());
addEventListener("online", () => checker.restart());
connectToolbar(view);
connectKeeping(view, (draft) => {
  view.setState(editorState(draft, onUpdate));
  tellVerdict(typed.forget());
  say(byId("file-message"), "");
  checkAgain();
});

let asked = JSON.stringify(requestOptions());
function onSettings() {
  if (asked !== (asked = JSON.stringify(requestOptions()))) checkAgain();
  else draw();
}
watchSettings(onSettings);

checker.restart();
draw();
view.focus();
view.dispatch({ scrollIntoView: true });
offer(await persistently(() => call("options"), () => {}));
onSettings();
