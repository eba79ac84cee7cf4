"""`--interactive`: asks about each change, as `git add -p` does."""

import json
import re
import sys
from dataclasses import replace
from pathlib import Path

from deed.cli.decoding.gathering import Task
from deed.cli.watching import Watcher
from deed.documents.kinds import syntax_of_name
from deed.documents.reviewing import Found, with_sentences
from deed.edit import CorrectedSentence, Correction, Edit
from deed.errors import DeedError, describe
from deed.output.report import diff, one_line
from deed.project.baseline import Finding
from deed.project.declining import accept_finding, accept_word

_QUESTION = "Accept [y], skip [n], edit [e], never again [i], quit [q], help [?]? "
_HELP = """\
y  accept this change
n  skip it for now
e  edit it: write your own words
i  never again: a word goes into the project's word list, and anything else into its baseline
a  accept this change and the rest in this file
d  skip this change and the rest in this file
q  quit, and save what you have accepted
"""
_KEYS = {key: key for key in "yneiadq"} | {
    **{"accept": "y", "yes": "y", "skip": "n", "s": "n", "no": "n", "edit": "e", "quit": "q"},
    **dict.fromkeys(["never again", "never", "ignore"], "i"),
}
_MARKS = ",.;:!?"
_ONE_WORD = re.compile(r"[^\W\d_]+(?:['’-][^\W\d_]+)*")


class Asker:
    """Questions go to standard error. The end of standard input quits."""

    def __init__(self, watcher: Watcher, colour: bool, may_make_settings: bool) -> None:
        self._watcher, self._colour, self._may_make_settings = watcher, colour, may_make_settings
        self._words: set[tuple[Path | None, str]] = set()  # accepted in this run, with their word list
        self._for_the_rest = ""
        self._asked = self._total = 0
        self.has_quit = False

    def review(self, task: Task, path: Path, found: list[Found]) -> list[Found]:
        """The findings that the user accepts, as edited."""
        self._for_the_rest, self._asked = "", 0
        self._total = sum(len(one.correction.edits) for one in found)
        decided = [self._decided(task, path, one, each) for one in found for each in one.correction.sentences]
        return with_sentences(found, decided)

    def _decided(
        self, task: Task, path: Path, found: Found, sentence: CorrectedSentence
    ) -> CorrectedSentence:
        made, declined = list[Edit](), list[Edit]()
        for edit in sentence.edits:
            self._asked += 1
            word = _misspelt_word(edit)
            if self.has_quit or (task.settings.words_file, word) in self._words:
                continue
            key, typed = (
                (self._for_the_rest, "") if self._for_the_rest else self._ask(task, found, sentence, edit)
            )
            self.has_quit, self._for_the_rest = key == "q", key if key in "ad" else ""
            if key in "ya":
                made.append(edit)
            elif key == "e":
                own = with_words(edit, typed, found.passage.text, made[-1].end if made else sentence.start)
                made += [own] * (own.replacement != own.original)
            elif key == "i" and word:
                self._words.add((task.settings.words_file, word))
                self._remember(task, path, word)
            elif key == "i":
                declined.append(edit)
        for edit in declined:
            self._remember(task, path, Finding.of(sentence, edit, made))
        return replace(sentence, edits=tuple(made))

    def _ask(self, task: Task, found: Found, sentence: CorrectedSentence, edit: Edit) -> tuple[str, str]:
        """The key, and for an edit the words."""
        alone = Correction(found.passage.text, (replace(sentence, edits=(edit,)),))
        shown = diff(found.passage, alone, found.name or task.name, explain=False, colour=self._colour)
        self._show("\n" + "".join(shown))
        while (answer := self._read(f"({self._asked}/{self._total}) {_QUESTION}")) is not None:
            if not (key := _KEYS.get(answer.lower())):
                self._show(_HELP)
            elif key != "e":
                return key, ""
            elif (typed := self._typed(task, edit)) is not None:
                return key, typed
        return "q", ""

    def _typed(self, task: Task, edit: Edit) -> str | None:
        old = one_line(edit.original).strip()
        question = f'Instead of "{old}"' if old else f'Instead of adding "{edit.replacement.strip()}", add'
        if not (typed := self._read(f"{question} (- for nothing, Enter to go back): ")):
            return None
        if not typed.isprintable():
            self._show("That holds a character which is not text; please type it again.\n")
            return None
        if task.path and (task.settings.syntax or syntax_of_name(task.path)) == "notebook":
            typed = json.dumps(typed, ensure_ascii=False)[1:-1]
        return "" if typed == "-" else typed

    def _remember(self, task: Task, path: Path, accepted: str | Finding) -> None:
        """A list that cannot be written must not cost the answers that were given so far."""
        settings, is_word = task.settings, isinstance(accepted, str)
        try:
            if not (self._may_make_settings or (settings.words_file if is_word else settings.baseline_file)):
                raise DeedError(f"with --no-config, that needs {'--words' if is_word else '--baseline'} FILE")
            if isinstance(accepted, str):
                self._watcher.say(f'Added "{accepted}" to {accept_word(path, settings, accepted)}.')
            else:
                self._watcher.say(f"Added the finding to {accept_finding(path, settings, accepted)}.")
        except (DeedError, OSError) as fault:
            self._watcher.say(f"deed: skipped, but not remembered: {describe(fault)}")

    def _show(self, text: str) -> None:
        self._watcher.clear()
        print(text, end="", file=sys.stderr, flush=True)

    def _read(self, question: str) -> str | None:
        self._show(question)
        try:
            line = sys.stdin.readline() if sys.stdin else ""
        except UnicodeDecodeError:
            line = "\0\n"  # It is refused like any other answer that is not text.
        if not (line.endswith("\n") and sys.stdin.isatty()):
            self._show("\n")
        return line.strip() if line else None


def with_words(edit: Edit, words: str, text: str, floor: int) -> Edit:
    """The edit with these words, and with the spaces that they need. It takes none before `floor`."""
    old = edit.original
    model = old if old.strip() else edit.replacement
    before, after = (
        model[: len(model) - len(model.lstrip())],
        model[len(model.rstrip()) :] * bool(model.strip()),
    )
    if not words and not old.strip():
        return replace(edit, replacement=old)
    if not words:  # A deleted word takes a space with it.
        start = edit.start - (edit.start > floor and not (before or after) and text[edit.start - 1] == " ")
        return replace(edit, start=start, original=text[start : edit.end], replacement=before and after)
    if words[0] in _MARKS:
        before = before.strip(" ")
    elif model[:1] and model[0] in _MARKS:
        before = " "
    return replace(edit, replacement=before + words + after)


def _misspelt_word(edit: Edit) -> str:
    word = edit.original.strip()
    return word if edit.type == "spelling" and _ONE_WORD.fullmatch(word) else ""
