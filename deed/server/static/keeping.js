// Saves the draft at every change, follows the other tabs, and clears it on request.

import { byId } from "./dom.js";
import { becoming, dismissals, draftOf } from "./essay.js";
import { reloadSettings, resetSettings } from "./settings.js";
import { clearDraft, EMPTY_DRAFT, hasDraft, loadDraft, onStoredChange, read, saveDraft, write } from "./storage.js";

const CLEARED = "deed-cleared"; // when that last happened, which tells the other tabs to drop their histories too
const contentOf = (draft) => JSON.stringify([draft.text, draft.dismissals.map(({ id }) => id), draft.source.file]);

let isFollowing = false;
let isKept = true;

export function keep({ startState, state }) {
  const isSame = startState.doc === state.doc && startState.field(dismissals) === state.field(dismissals);
  if (isFollowing || isSame || contentOf(draftOf(startState)) === contentOf(draftOf(state))) return;
  isKept = saveDraft(draftOf(state));
  byId("unkept").hidden = isKept;
}

/** `startAfresh` replaces the editor's state, history and all, with a draft. */
export function connectKeeping(view, startAfresh) {
  let clearedAt = read(CLEARED)?.at;
  onStoredChange(() => {
    reloadSettings();
    const wasCleared = clearedAt !== (clearedAt = read(CLEARED)?.at);
    if (wasCleared && clearedAt) return startAfresh(loadDraft());
    // What the browser could not keep, or has dropped by itself, is safest where it is.
    if (!isKept || !hasDraft()) return;
    const draft = loadDraft();
    if (contentOf(draft) === contentOf(draftOf(view.state))) return;
    isFollowing = true;
    view.dispatch(becoming(view.state, draft));
    isFollowing = false;
  });
  addEventListener("beforeunload", (event) => isKept || event.preventDefault());
  byId("clear").addEventListener("click", () => byId("clearing").showModal());
  byId("confirm-clear").addEventListener("click", () => {
    if (byId("clear-settings").checked) resetSettings();
    clearDraft();
    write(CLEARED, { at: (clearedAt = Date.now()) });
    byId("unkept").hidden = isKept = true;
    startAfresh(EMPTY_DRAFT);
  });
}
