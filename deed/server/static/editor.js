// Sets CodeMirror up for prose: wrapped lines, underlines, and undoing word by word.

import { checked, dismissals, essayState, issues, openIssues, selected, source } from "./essay.js";
import { isWanted } from "./settings.js";
import * as cm from "./vendor/libraries.js";

const KEYS = [
  { key: "Enter", run: cm.insertNewline, shift: cm.insertNewline },
  { key: "Mod-Shift-z", run: cm.redo, preventDefault: true },
  ...cm.historyKeymap,
  ...cm.standardKeymap,
];

const underlines = cm.EditorView.decorations.compute([issues, dismissals, source, selected, checked], (state) => {
  const underline = ({ id, type, isSuggestion, mark }) => {
    const classes = [isSuggestion && "suggestion", id === state.field(selected) && "selected"].filter(Boolean);
    const attributes = { class: classes.join(" "), "data-type": type, "data-id": id };
    return cm.Decoration.mark({ tagName: "mark", attributes }).range(mark.start, mark.end);
  };
  return cm.Decoration.set(openIssues(state, isWanted).filter(({ mark }) => mark.start < mark.end).map(underline), true);
});

function continuesWord(transaction, isAdjacent) {
  let inserted = "";
  transaction.changes.iterChanges((...change) => (inserted += change[4].toString()));
  return isAdjacent && !/^\s/.test(inserted);
}

export function editorState(draft, onUpdate) {
  const doc = cm.EditorState.create({ doc: draft.text }).doc;
  return cm.EditorState.create({
    doc,
    selection: { anchor: Math.min(draft.caret, doc.length) },
    extensions: [
      essayState(draft),
      underlines,
      cm.history({ minDepth: 2000, newGroupDelay: 2000, joinToEvent: continuesWord }),
      cm.keymap.of(KEYS),
      cm.placeholder("Write or paste your essay here, or drop a text or Word file."),
      cm.EditorView.lineWrapping,
      cm.EditorView.scrollMargins.of(() => ({ top: 16, bottom: 24 })),
      cm.EditorView.contentAttributes.of({ id: "essay", "aria-label": "Your text" }),
      cm.EditorView.domEventHandlers({ drop: (event) => event.dataTransfer.types.includes("Files") }), // files.js has it.
      cm.EditorView.updateListener.of(onUpdate),
    ],
  });
}
