"""`--interactive`: asks about each change, as `git add -p` does."""

import json
import sys
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from deed.cli.decoding.gathering import Task
from deed.cli.watching import Watcher
from deed.documents.boxes import box_at, keeping_width
from deed.documents.reading import exact_encoding
from deed.documents.reviewing import Found, with_sentences
from deed.documents.syntaxes.notebook import NotebookPassage
from deed.edit import CorrectedSentence, Correction, Edit
from deed.errors import DeedError, describe
from deed.files import read_text
from deed.output.report import diff, one_line
from deed.project.baseline import Finding
from deed.project.declining import accept_finding, accept_word, misspelt_word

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

_Answer = tuple[str, str]  # the key, and for an edit the words


class Asker:
    """Questions go to standard error. The end of standard input quits."""

    def __init__(self, watcher: Watcher, colour: bool) -> None:
        self._watcher, self._colour = watcher, colour
        self._words: set[tuple[Path | None, str]] = set()  # accepted in this run, with their word list
        self._given: defaultdict[tuple[Path, Finding], list[_Answer]] = defaultdict(list)
        self._earlier: dict[Finding, list[_Answer]] = {}  # given when this file was last read
        self._for_the_rest = ""
        self._asked = self._total = 0
        self.has_quit = False

    def review(self, task: Task, path: Path, found: list[Found]) -> list[Found]:
        """The findings that the user accepts, as edited. If a file comes again, its answers still hold."""
        self._earlier = {key[1]: self._given.pop(key) for key in list(self._given) if key[0] == path}
        self._for_the_rest, self._asked = "", 0
        self._total = sum(len(one.correction.edits) for one in found)
        decided = [self._decided(task, path, one, each) for one in found for each in one.correction.sentences]
        return with_sentences(found, decided)

    def _decided(
        self, task: Task, path: Path, found: Found, sentence: CorrectedSentence
    ) -> CorrectedSentence:
        made, declined = list[Edit](), list[Edit]()
        for edit in sentence.edits:
            finding, word = Finding.of(sentence, edit), misspelt_word(edit)
            key, typed = self._answer(task, found, sentence, edit)
            self._given[path, finding].append(("n" if key == "i" else key, typed))
            if key == "y":
                made.append(edit)
            elif key == "e":
                own = _as_typed(edit, typed, found, made[-1].end if made else sentence.start)
                made += [own] if own and own.replacement != own.original else []
            elif key == "i" and word:
                self._words.add((task.settings.words_file, word))
                self._remember(task, path, word)
            elif key == "i":
                declined.append(edit)
        for edit in declined:
            self._remember(task, path, Finding.of(sentence, edit, made))
        return replace(sentence, edits=tuple(made))

    def _answer(self, task: Task, found: Found, sentence: CorrectedSentence, edit: Edit) -> _Answer:
        """Its key is y, n, e or i."""
        self._asked += 1
        if earlier := self._earlier.get(Finding.of(sentence, edit)):
            return earlier.pop(0)
        if self.has_quit or (task.settings.words_file, misspelt_word(edit)) in self._words:
            return "n", ""
        key, typed = (
            (self._for_the_rest, "") if self._for_the_rest else self._ask(task, found, sentence, edit)
        )
        self.has_quit, self._for_the_rest = key == "q", key if key in "ad" else ""
        return {"a": "y", "d": "n", "q": "n"}.get(key, key), typed

    def _ask(self, task: Task, found: Found, sentence: CorrectedSentence, edit: Edit) -> _Answer:
        alone = Correction(found.passage.text, (replace(sentence, edits=(edit,)),))
        shown = diff(found.passage, alone, found.name or task.name, explain=False, colour=self._colour)
        self._show("\n" + "".join(shown))
        while (answer := self._read(f"({self._asked}/{self._total}) {_QUESTION}")) is not None:
            if not (key := _KEYS.get(answer.lower())):
                self._show(_HELP)
            elif key != "e":
                return key, ""
            elif (typed := self._typed(task, found, edit)) is not None:
                return key, typed
        return "q", ""

    def _typed(self, task: Task, found: Found, edit: Edit) -> str | None:
        old = one_line(edit.original).strip()
        question = f'Instead of "{old}"' if old else f'Instead of adding "{edit.replacement.strip()}", add'
        if not (typed := self._read(f"{question} (- for nothing, Enter to go back): ")):
            return None
        typed = "" if typed == "-" else typed
        if not typed.isprintable():
            self._show("That holds a character which is not text; please type it again.\n")
        elif not _can_hold(task, typed):
            self._show("That holds a character which the file's encoding lacks.\n")
        elif not _as_typed(edit, typed, found, edit.start):
            self._show("That is too long for the table's column.\n")
        elif isinstance(found.passage, NotebookPassage):
            return json.dumps(typed, ensure_ascii=False)[1:-1]
        else:
            return typed
        return None

    def _remember(self, task: Task, path: Path, accepted: str | Finding) -> None:
        """A list that cannot be written must not cost the answers that were given so far."""
        try:
            if isinstance(accepted, str):
                self._watcher.say(f'Added "{accepted}" to {accept_word(path, task.settings, accepted)}.')
            else:
                self._watcher.say(f"Added the finding to {accept_finding(path, task.settings, accepted)}.")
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


def _as_typed(edit: Edit, words: str, found: Found, floor: int) -> Edit | None:
    """None if the words do not fit their cell."""
    text, box = found.passage.text, box_at(found.passage.markup.boxes, edit.start)
    own = with_words(edit, words, text, floor)
    return keeping_width(own, box, text) if box and box.padded else own


def _can_hold(task: Task, words: str) -> bool:
    """Otherwise the file could not be saved, and all its answers would be lost."""
    if words.isascii() or not task.path:
        return True
    try:
        given = task.settings.encoding
        words.encode(exact_encoding(read_text(task.path, given), task.path.read_bytes(), task.name, given)[0])
    except UnicodeEncodeError:
        return False
    except (DeedError, OSError):
        pass  # An office file holds any character.
    return True
