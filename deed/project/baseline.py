"""Findings that a project has accepted. Each is known by the words around it, so its line may move."""

import json
import os
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from os.path import commonprefix
from pathlib import Path
from typing import NamedTuple

from deed.documents.reviewing import Found, Review, sentences_of, with_sentences
from deed.edit import CorrectedSentence, Edit, apply_edits
from deed.errors import DeedError
from deed.files import read_text, replacing

FORMAT = 1
NAMELESS = "-"
_WORDS_KEPT = 4  # on each side
_WORDS_IN_COMMON = 3  # of those, for a finding whose sentence has been reworded
_WORD = re.compile(r"[\w'’]+")  # Line ends and the marks that begin a wrapped line do not count.


class Finding(NamedTuple):
    before: str
    original: str
    replacement: str
    after: str

    @classmethod
    def of(cls, sentence: CorrectedSentence, edit: Edit, made: Sequence[Edit] = ()) -> "Finding":
        """An edit as it will be found once other edits have been `made` in its sentence."""
        text, start = sentence.original, sentence.start
        head = apply_edits(text[: edit.start - start], [one for one in made if one.end <= edit.start], start)
        tail = apply_edits(text[edit.end - start :], [one for one in made if one.end > edit.start], edit.end)
        before, after = _WORD.findall(head)[-_WORDS_KEPT:], _WORD.findall(tail)[:_WORDS_KEPT]
        return cls(*map(" ".join, (before, edit.original.split(), edit.replacement.split(), after)))

    @property
    def change(self) -> tuple[str, str]:
        return self.original, self.replacement

    def likeness(self, other: "Finding") -> int:
        """How many of the neighbouring words are the same. The sentence's edge counts as one."""
        before = [[*reversed(one.before.split()), ""] for one in (self, other)]
        after = [[*one.after.split(), ""] for one in (self, other)]
        return len(commonprefix(before)) + len(commonprefix(after))


@dataclass
class Baseline:
    """`files` has each document's findings, under its path from the baseline's own folder."""

    path: Path
    files: dict[str, list[Finding]] = field(default_factory=dict)

    @classmethod
    def read(cls, path: Path) -> "Baseline":
        """A file that is missing or empty has no findings. Any other file must be a baseline."""
        if not path.exists() or not (text := read_text(path)).strip():
            return cls(path)
        try:
            stored = json.loads(text)
            if (version := stored["deed-baseline"]) > FORMAT:
                raise DeedError(f"{path}: this baseline has format {version}; it needs a newer deed")
            return cls(path, {name: list(map(_finding, rows)) for name, rows in stored["files"].items()})
        except json.JSONDecodeError as error:
            raise DeedError(f"{path}, line {error.lineno}: this is no baseline ({error.msg})") from None
        except (AttributeError, KeyError, RecursionError, TypeError):
            raise DeedError(f"{path}: this is no baseline that deed wrote") from None

    def write(self) -> None:
        """One finding a line, so that a change is easy to review. Files that are gone are forgotten."""
        files = [
            f"  {_json(name)}: [\n" + ",\n".join(f"    {_json(one._asdict())}" for one in found) + "\n  ]"
            for name, found in sorted(self.files.items())
            if found and (name == NAMELESS or (self.path.resolve().parent / name).exists())
        ]
        text = f'{{"deed-baseline": {FORMAT}, "files": {{\n' + ",\n".join(files) + "\n}}\n"
        with replacing(self.path) as draft:
            draft.write_bytes(text.encode("utf-8", "backslashreplace"))

    def findings(self, document: Path | None) -> list[Finding]:
        """A document's accepted findings, as a list that may be changed."""
        return self.files.setdefault(self._name(document), [])

    def unaccepted(
        self, document: Path | None, sentences: Sequence[CorrectedSentence], loosely: bool = False
    ) -> list[CorrectedSentence]:
        """All the sentences of a document, without the edits that were accepted.

        Matching `loosely` asks for no words in common, since deed itself may just have changed them.
        """
        if not (accepted := self.findings(document)):
            return list(sentences)
        places = [(number, edit) for number, sentence in enumerate(sentences) for edit in sentence.edits]
        found = [Finding.of(sentences[number], edit) for number, edit in places]
        known = {places[index] for index in _matched(found, accepted, 0 if loosely else _WORDS_IN_COMMON)}
        return [
            replace(sentence, edits=tuple(edit for edit in sentence.edits if (number, edit) not in known))
            for number, sentence in enumerate(sentences)
        ]

    def review(self, document: Path | None, loosely: bool = False) -> Review:
        """What takes the accepted findings out of a document's."""
        return lambda found: with_sentences(found, self.unaccepted(document, sentences_of(found), loosely))

    def record(self, document: Path | None, found: list[Found]) -> list[Found]:
        """Accept these findings, in place of the document's earlier ones."""
        pairs = ((sentence, edit) for sentence in sentences_of(found) for edit in sentence.edits)
        self.findings(document)[:] = [Finding.of(*pair) for pair in pairs]
        return found

    def _name(self, document: Path | None) -> str:
        if document is None:
            return NAMELESS
        try:
            return Path(os.path.relpath(document.resolve(), self.path.resolve().parent)).as_posix()
        except ValueError:  # It is on another drive.
            return document.resolve().as_posix()


def _matched(found: Sequence[Finding], accepted: Iterable[Finding], least_likeness: int) -> set[int]:
    """Which findings were accepted. An entry excuses one finding, the likest, so a copy of it is new."""
    waiting = defaultdict(list)
    for index, finding in enumerate(found):
        waiting[finding].append(index)
    matched, spare = set(), defaultdict(list)
    for entry in accepted:
        if waiting.get(entry):
            matched.add(waiting[entry].pop(0))
        else:
            spare[entry.change].append(entry)
    pairs = [
        (-likeness, index, (finding.change, number))
        for index, finding in enumerate(found)
        for number, entry in enumerate(() if index in matched else spare[finding.change])
        if (likeness := finding.likeness(entry)) >= least_likeness
    ]
    used = set()
    for _, index, key in sorted(pairs):
        if index not in matched and key not in used:
            matched.add(index)
            used.add(key)
    return matched


def _finding(row: dict[str, str]) -> Finding:
    return Finding(*(" ".join(row[name].split()) for name in Finding._fields))


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
