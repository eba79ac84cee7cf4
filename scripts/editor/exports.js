// What the page uses of its libraries. The rest is left out of the bundle.
export { history, historyKeymap, insertNewline, invertedEffects, isolateHistory, redo, redoDepth, standardKeymap, undo, undoDepth } from "@codemirror/commands";
export { EditorState, StateEffect, StateField, Transaction } from "@codemirror/state";
export { Decoration, EditorView, keymap, placeholder } from "@codemirror/view";
export { del as deleteStored, get as getStored, set as setStored } from "idb-keyval";
