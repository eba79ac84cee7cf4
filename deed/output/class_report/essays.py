"""Corrected essays, as much of them as a report needs."""

import hashlib
import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from deed.documents.batch import Corrected, DocumentEnds, Event, InputEnds, correct_inputs
from deed.documents.changes import Change, changed
from deed.documents.inputs import Input
from deed.documents.passage import Passage, shift_sentence
from deed.documents.run import stop_at_a_fault
from deed.edit import CorrectedSentence, Correction, Edit, apply_edits
from deed.teaching.catalogue import topic_of

if TYPE_CHECKING:
    from deed.corrector import Corrector

_WORD = re.compile(r"\w+(?:['’-]\w+)*")
_ID_CHARACTERS = "abcdefghjkmnpqrstuvwxyz23456789"  # none that looks like another
_WEB_PAGE = re.compile(r"(?i)\.x?html?\Z")
_LINE_BREAK = re.compile(r"(?i)<br\b")


class Line(NamedTuple):
    """A sentence, and whether a paragraph ends with it."""

    sentence: CorrectedSentence
    ends_paragraph: bool


class Finding(NamedTuple):
    """An edit in its sentence. Its `id` is the same in every run, whichever other essays there are."""

    essay: str
    sentence: CorrectedSentence
    edit: Edit
    id: str = ""

    def as_written(self) -> tuple[str, str]:
        """The writer's text before and after the edit."""
        text, offset = self.sentence.original, self.sentence.start
        return text[: self.edit.start - offset], text[self.edit.end - offset :]

    def as_corrected(self) -> tuple[str, str]:
        """The same, with the sentence's other edits made."""
        (before, after), edits = self.as_written(), self.sentence.edits
        index = edits.index(self.edit)
        return (
            apply_edits(before, edits[:index], self.sentence.start),
            apply_edits(after, edits[index + 1 :], self.edit.end),
        )


@dataclass
class Essay:
    """`text` is the essay exactly as written, and all offsets count in it.

    Without it, the sentences are joined. `tags` turn the source of a web page into what its writer saw.
    """

    name: str
    lines: list[Line]
    is_english: bool = True
    text: str = ""
    pupil: str = ""
    assignment: str = ""
    tags: Sequence[Change] = ()

    def __post_init__(self) -> None:
        if not self.text:
            lines, self.lines = self.lines, []
            for sentence, ends_paragraph in lines:
                self.lines.append(
                    Line(shift_sentence(sentence, len(self.text) - sentence.start), ends_paragraph)
                )
                self.text += sentence.original + ("\n\n" if ends_paragraph else " ")

    @classmethod
    def of(cls, name: str, text: str, sentences: Sequence[CorrectedSentence], **fields: Any) -> "Essay":
        """The essay whose `text` has these sentences."""
        following = [*(sentence.start for sentence in sentences[1:]), len(text)]
        lines = [
            Line(sentence, not {"\n", "\r"}.isdisjoint(text[sentence.end : next_start]))
            for sentence, next_start in zip(sentences, following, strict=False)
        ]
        return cls(name, lines, text=text, **fields)

    @cached_property
    def words(self) -> int:
        return sum(count_words(self.shown(line.sentence.start, line.sentence.end)) for line in self.lines)

    @cached_property
    def findings(self) -> list[Finding]:
        """In the order of the text."""
        found = (
            Finding(self.name, sentence, edit, self._id_of(sentence, edit))
            for sentence, _ in self.lines
            for edit in sentence.edits
        )
        return sorted(found, key=lambda finding: (finding.edit.start, finding.edit.end))

    @cached_property
    def types(self) -> Counter[str]:
        """The number of edits of each type."""
        return Counter(finding.edit.type for finding in self.findings)

    @cached_property
    def topics(self) -> Counter[str]:
        """The number of edits under each topic's id."""
        return Counter(topic_of(finding.edit.topic).id for finding in self.findings)

    def shown(self, start: int, end: int) -> str:
        """That stretch of the text, as a reader should see it."""
        tags = self.tags[bisect_left(self.tags, (start,)) : bisect_left(self.tags, (end,))]
        return changed(self.text, start, end, tags)

    def without(self, struck: Collection[str]) -> "Essay":
        """The essay as if the findings with these ids had not been made."""

        def kept(sentence: CorrectedSentence) -> CorrectedSentence:
            edits = tuple(edit for edit in sentence.edits if self._id_of(sentence, edit) not in struck)
            return replace(sentence, edits=edits)

        return replace(self, lines=[Line(kept(sentence), ends) for sentence, ends in self.lines])

    def _id_of(self, sentence: CorrectedSentence, edit: Edit) -> str:
        parts = (self.pupil, sentence.original, str(edit.start), str(edit.end), edit.replacement)
        digest = hashlib.sha256("\0".join(parts).encode("utf-8", "replace")).digest()
        return "".join(_ID_CHARACTERS[byte % len(_ID_CHARACTERS)] for byte in digest[:6])


def count_words(text: str) -> int:
    return len(_WORD.findall(text))


def read_essays(
    corrector: "Corrector",
    inputs: Iterable[Input],
    jobs: int = 1,
    watch: Callable[[Event], None] = stop_at_a_fault,
    alone_for: float = 0,
) -> list[Essay]:
    """Each file or cell, corrected. One that could not be read to its end is left out."""
    essays = []
    parts: list[tuple[Passage, Correction]] = []
    for event in correct_inputs(corrector, inputs, _both, jobs, alone_for):
        if isinstance(event, Corrected):
            parts.append(event.digest)
        elif isinstance(event, DocumentEnds):
            essays.append(essay_of(parts, event.name, event.is_english))
        if isinstance(event, DocumentEnds | InputEnds):
            parts = []
        watch(event)
    return essays


def _both(passage: Passage, correction: Correction, name: str | None) -> tuple[Passage, Correction]:
    return replace(passage, rules=None), correction


def essay_of(parts: Sequence[tuple[Passage, Correction]], name: str, is_english: bool = True) -> Essay:
    """The essay that a document's corrected passages make up."""
    text, sentences, tags = "", [], []
    for passage, correction in parts:
        sentences += [shift_sentence(sentence, len(text)) for sentence in correction.sentences]
        if _WEB_PAGE.search(name):
            tags += [Change(start + len(text), stop + len(text), new) for start, stop, new in _tags(passage)]
        text += passage.text
    return Essay.of(name, text, sentences, is_english=is_english, tags=sorted(tags))


def _tags(passage: Passage) -> Iterator[tuple[int, int, str]]:
    for start, end in passage.markup.skipped:
        yield start, end, "\n\n" if start else ""
    for start, end in passage.markup.hidden:
        yield start, end, "\n" if _LINE_BREAK.search(passage.text, start, end) else ""
    for start, end, text in passage.markup.stand_ins:
        yield start, end, "\n" if _LINE_BREAK.search(passage.text, start, end) else text
