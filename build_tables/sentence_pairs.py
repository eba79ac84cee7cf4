"""Reads corpora that are rows of `source⇥target`, with or without an essay's id in front."""

import re
from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from deed.errors import DeedError
from deed.evaluation.corpora import Annotation, Essay, read_corpus
from deed.evaluation.corpora.parallel import changes_between
from deed.files import read_lines

_SPACED_CLITIC = re.compile(r" (?=(?:n['’]t|['’](?:s|m|re|ve|ll|d))\b)")


class _Row(NamedTuple):
    essay: str
    source: str
    target: str


def holds_pairs(path: Path) -> bool:
    return ".tsv" in map(str.lower, path.suffixes)


def read_essays(path: Path, is_wanted: Callable[[str], bool] = bool) -> Iterator[Essay]:
    """Any corpus. Neighbouring rows with one id make one essay, and an empty target gives no label."""
    if not holds_pairs(path):
        yield from (essay for essay in read_corpus(path) if is_wanted(essay.id))
        return
    for name, rows in groupby(
        (row for row in _rows(path) if is_wanted(row.essay)), key=lambda row: row.essay
    ):
        text, marked = "", list[Annotation]()
        for _, source, target in rows:
            changes = [Annotation(0, len(source), None)]
            if target:
                changes = [_as_printed(source, change) for change in changes_between(source, target)]
            marked += (
                each._replace(start=each.start + len(text), end=each.end + len(text)) for each in changes
            )
            text += source + (" " if source.endswith((".", "?", "!")) else "\n\n")
        yield Essay(name, text.rstrip(), {0: tuple(marked)})


def _as_printed(source: str, change: Annotation) -> Annotation:
    """A change comes as spaced tokens, but a clitic is one only while it touches its word."""
    start, end, correction = change.start, change.end, change.correction or ""
    if _SPACED_CLITIC.match(f" {correction}"):
        start = len(source[:start].rstrip())
        end = start if change.start == end else end
    elif start < end and correction[:1].isalnum() and source[start - 1 : start].isalnum():
        correction = f" {correction}"
    return Annotation(start, end, correction[:1] + _SPACED_CLITIC.sub("", correction[1:]))


def essay_ids(path: Path) -> set[str]:
    return {row.essay for row in _rows(path)}


def _rows(path: Path) -> Iterator[_Row]:
    for number, line in enumerate(read_lines(path), 1):
        if not line.strip():
            continue
        cells = [cell.strip() for cell in line.split("\t")]
        if len(cells) == 2:  # These are often tokenised.
            cells = [f"{path.name}:{number}", *(_SPACED_CLITIC.sub("", c).replace("``", '"') for c in cells)]
        if len(cells) != 3 or not cells[1]:
            raise DeedError(f"{path}, line {number}: a row is a sentence, a tab and its correction")
        yield _Row(*cells)
