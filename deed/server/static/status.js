// Says how the check stands, and enables the buttons that can be used.

import { Unavailable } from "./api.js";
import { byId, plural, say } from "./dom.js";
import { checked, source } from "./essay.js";
import { settings } from "./settings.js";
import { redoDepth, undoDepth } from "./vendor/libraries.js";

export function drawStatus(state, text, shown, checker) {
  const { failure, isBusy } = checker;
  const corrections = shown.filter((issue) => !issue.isSuggestion).length;
  const suggestions = shown.length - corrections;
  const sum = (measure) => state.field(checked).reduce((total, one) => total + measure(one), 0);
  const foreign = sum((one) => one.foreign);
  const isForeign = 2 * foreign > sum((one) => one.end - one.start);
  const found = [corrections && plural(corrections, "correction"), suggestions && plural(suggestions, "suggestion")];
  let message = found.filter(Boolean).join(" and ");
  if (failure) message = failure.message + (failure instanceof Unavailable ? " Trying again…" : "");
  else if (!text.trim()) message = "Ready when you are";
  else if (isForeign && !message) message = "This is not English";
  const isClean = !message && !isBusy;
  say(byId("status"), message || (isBusy ? "Checking…" : "Nothing to correct"));
  byId("status").classList.toggle("failed", Boolean(failure));
  byId("status").classList.toggle("busy", isBusy && !failure);
  byId("cards").ariaBusy = isBusy;
  byId("foreign").hidden = !foreign;
  byId("skipped").hidden = !settings.skip.length;
  byId("clean").hidden = !isClean;
  byId("welcome").hidden = Boolean(text.trim());
  byId("retry").hidden = !failure;
  byId("keys").hidden = !shown.length;

  const { file } = state.field(source);
  say(byId("length"), (file ? `${file.name} · ` : "") + plural(text.match(/\S+/g)?.length ?? 0, "word"));
  byId("undo").disabled = !undoDepth(state);
  byId("redo").disabled = !redoDepth(state);
  byId("copy").disabled = byId("download").disabled = !text;
  byId("accept-all").disabled = !corrections || settings.hintsFirst;
}
