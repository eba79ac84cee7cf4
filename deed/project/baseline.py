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

from deed.documents.reviewing import Found, sentences_of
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


Excused = dict[tuple[int, Edit], Finding]  # for a sentence's number and its edit, the entry that accepts it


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

    def excused(self, document: Path | None, sentences: Sequence[CorrectedSentence]) -> Excused:
        """Which of the edits in all the sentences of a document were accepted."""
        if not (accepted := self.findings(document)):
            return {}
        places = [(number, edit) for number, sentence in enumerate(sentences) for edit in sentence.edits]
        found = [Finding.of(sentences[number], edit) for number, edit in places]
        return {places[index]: entry for index, entry in _matched(found, accepted).items()}

    def unaccepted(
        self, document: Path | None, sentences: Sequence[CorrectedSentence]
    ) -> list[CorrectedSentence]:
        """All the sentences of a document, without the edits that were accepted."""
        return without(sentences, self.excused(document, sentences))

    def reword(self, document: Path | None, pairs: Iterable[tuple[Finding, Finding]]) -> None:
        """Put the second of each pair in the place of the first."""
        entries = self.findings(document)
        for old, new in pairs:
            if old in entries:
                entries[entries.index(old)] = new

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


def without(sentences: Iterable[CorrectedSentence], excused: Excused) -> list[CorrectedSentence]:
    return [
        replace(sentence, edits=tuple(edit for edit in sentence.edits if (number, edit) not in excused))
        for number, sentence in enumerate(sentences)
    ]


def outdated(excused: Excused, sentences: Sequence[CorrectedSentence]) -> list[tuple[Finding, Finding]]:
    """The entries that will not match once the sentences' edits are made, each with one that will."""
    pairs = (
        (entry, Finding.of(sentences[number], edit, sentences[number].edits))
        for (number, edit), entry in excused.items()
    )
    return [(old, new) for old, new in pairs if old != new and new.likeness(old) < _WORDS_IN_COMMON]


def _matched(found: Sequence[Finding], accepted: Iterable[Finding]) -> dict[int, Finding]:
    """The entry of each accepted finding. An entry excuses one finding, the likest, so a copy is new."""
    waiting = defaultdict(list)
    for index, finding in enumerate(found):
        waiting[finding].append(index)
    matched, spare = {}, defaultdict(list)
    for entry in accepted:
        if waiting.get(entry):
            matched[waiting[entry].pop(0)] = entry
        else:
            spare[entry.change].append(entry)
    pairs = [
        (-likeness, index, (number, entry))
        for index, finding in enumerate(found)
        for number, entry in enumerate(() if index in matched else spare[finding.change])
        if (likeness := finding.likeness(entry)) >= _WORDS_IN_COMMON
    ]
    used = set()
    for _, index, key in sorted(pairs):
        if index not in matched and key not in used:
            matched[index] = key[1]
            used.add(key)
    return matched


def _finding(row: dict[str, str]) -> Finding:
    return Finding(*(" ".join(row[name].split()) for name in Finding._fields))


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
