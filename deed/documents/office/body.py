"""An office file as one text, with a line for each paragraph, and its corrections as changes and comments."""

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime, timedelta, timezone
from itertools import accumulate, islice
from pathlib import Path

from lxml.etree import _Element as Element

from deed.documents.changes import Change, word_changes
from deed.documents.keeping import with_kept
from deed.documents.marks import note_on
from deed.documents.office.leaves import stretches
from deed.documents.office.paragraph import Paragraph
from deed.documents.options import MarkupOptions
from deed.documents.passage import Passage, passages_of
from deed.documents.spans import Markup, Span
from deed.documents.syntaxes.languages import LanguageMark, foreign_spans
from deed.edit import Edit
from deed.errors import DeedError
from deed.files import Notify
from deed.teaching.catalogue import topic_of

MAX_PARAGRAPHS = 200_000
MAX_LENGTH = 20_000_000


class OfficeFile(ABC):
    """`notify` is told of corrections that could not be tracked."""

    def __init__(
        self, paragraphs: Iterable[Paragraph], name: str, options: MarkupOptions, notify: Notify
    ) -> None:
        self._name, self._notify = name, notify
        self._paragraphs = [paragraph for paragraph in paragraphs if paragraph.text]
        text = "".join(f"{paragraph.text}\n" for paragraph in self._paragraphs)
        if len(text) > MAX_LENGTH:
            raise DeedError(f"{name}: more than {MAX_LENGTH:,} characters; split it")
        self._starts = list(accumulate((len(each.text) + 1 for each in self._paragraphs), initial=0))[:-1]
        markup, foreign = Markup(), self._foreign_spans(text)
        for index, paragraph in enumerate(self._paragraphs):
            markup.extend(paragraph.markup(foreign[index]), self._starts[index])
        self._passages = list(with_kept(passages_of(text, markup), name, options))

    def passages(self) -> Iterator[Passage]:
        """Passages with a line for each paragraph that has text."""
        return iter(self._passages)

    def save(self, target: Path, edits: Sequence[Sequence[Edit]], feedback: str | None = None) -> None:
        """Write the file with each passage's edits as tracked changes. Call it once.

        With `feedback` each edit gets a comment, and only with "answer" a tracked change as well.
        An edit whose change could not be rejected is given in a comment instead.
        """
        placed = [
            self._placed(edit, passage.place.offset)
            for passage, found in zip(self._passages, edits, strict=True)
            for edit in found
        ]
        if feedback == "code" and placed:
            first = self._paragraphs[0]
            first.annotate_near(first.leaves[0].element, _key(edit for _, edit in placed))
        tracked, untracked = [], 0
        for index, edit in placed:
            paragraph, changes = self._paragraphs[index], word_changes(edit)
            note = note_on(edit, feedback) if feedback else ""
            if feedback in (None, "answer"):
                if all(map(paragraph.can_track, changes)):
                    tracked += [(index, change) for change in changes]
                else:
                    note, untracked = f"{_instruction(edit)} {edit.message}".strip(), untracked + 1
            if note and changes:
                paragraph.comment(*_marked_span(changes), note)
        self._track(tracked)
        self._write(target)
        if untracked and self._notify:
            self._notify(
                f"{self._name}: {untracked:,} of the corrections are only in comments, since a tracked "
                "change in a drawing, a frame or a form could not be rejected"
            )

    @abstractmethod
    def _write(self, target: Path) -> None: ...

    def _foreign_spans(self, text: str) -> defaultdict[int, list[Span]]:
        """Each paragraph's text that is marked as another language, unless the mark is plainly mistaken."""
        marks = [
            LanguageMark(offset + start, offset + end, str(language))
            for offset, paragraph in zip(self._starts, self._paragraphs, strict=True)
            for language, start, end in stretches(paragraph.leaves, "language")
            if language and any(map(str.isalpha, paragraph.text[start:end]))
        ]
        found = defaultdict(list)
        for start, end in sorted(foreign_spans(marks, lambda start, end: text[start:end], len(text))):
            index = bisect_right(self._starts, start) - 1
            found[index].append((start - self._starts[index], end - self._starts[index]))
        return found

    def _placed(self, edit: Edit, offset: int) -> tuple[int, Edit]:
        """The edit's paragraph, and the edit with offsets in that."""
        index = bisect_right(self._starts, edit.start + offset) - 1
        shift = offset - self._starts[index]
        return index, replace(edit, start=edit.start + shift, end=edit.end + shift)

    def _track(self, changes: Iterable[tuple[int, Change]]) -> None:
        joined: list[tuple[int, Change]] = []
        for index, (start, end, text) in changes:
            if joined and (joined[-1][0], joined[-1][1].end) == (index, start):
                _, before = joined.pop()
                start, text = before.start, before.text + text
            joined.append((index, Change(start, end, text)))
        now = datetime.now(timezone.utc)
        for index, change in reversed(joined):
            # LibreOffice joins a change that opens a paragraph to one that closes the paragraph before, break
            # and all, if they were made within a minute of each other.
            earlier = timedelta(minutes=2 + 2 * (index % 2) if change.start == 0 else 0)
            self._paragraphs[index].track(change, now - earlier)


def paragraph_elements(roots: Iterable[Element], tags: Sequence[str], name: str) -> list[Element]:
    """The paragraphs in the order of reading, if there are not too many."""
    found = list(islice((each for root in roots for each in root.iter(*tags)), MAX_PARAGRAPHS + 1))
    if len(found) > MAX_PARAGRAPHS:
        raise DeedError(f"{name}: more than {MAX_PARAGRAPHS:,} paragraphs; split it")
    return found


def _marked_span(changes: Sequence[Change]) -> tuple[int, int]:
    """A missing stop or ending belongs to the word before it."""
    start, end, new = changes[0].start, changes[-1].end, changes[0].text
    return (
        (max(0, start - 1), end)
        if start == end and not (new[0].isspace() or new[-1].isspace())
        else (start, end)
    )


def _instruction(edit: Edit) -> str:
    old, new = edit.original.strip(), edit.replacement.strip()
    if old and new:
        return f"Change “{old}” to “{new}”."
    return f"Add “{new}”." if new else f"Remove “{old}”." if old else "Change the spacing."


def _key(edits: Iterable[Edit]) -> str:
    titles = {(topic := topic_of(edit.topic)).code: topic.title for edit in edits}
    return "\n".join(["Key to the codes", *(f"{code}: {titles[code]}" for code in sorted(titles))])
