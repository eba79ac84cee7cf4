"""What Word's and OpenDocument's paragraphs share: text that is spread over XML elements."""

import re
from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import accumulate, takewhile

from lxml.etree import _Element as Element

from deed.documents.changes import Change
from deed.documents.office.leaves import Leaf, Role, markup_of
from deed.documents.omissions import prose_words
from deed.documents.plain import TITLE
from deed.documents.spans import Markup, Span, Unread

_WORD = re.compile(r"\w+(?:['’]\w+)*|\S")


class Paragraph(ABC):
    """Its text is what the program shows once earlier tracked changes are accepted.

    So it has several `elements` where the deletion of a paragraph mark is tracked.
    """

    def __init__(self, element: Element, leaves: Iterable[Leaf]) -> None:
        self.elements = [element]
        self.is_label = self.is_quotation = False
        # Whether its ends lie outside every field and locked place, so that words can be added there.
        self.opens_freely = self.closes_freely = True
        self.date = ""  # of the change that is being recorded
        self.leaves = list(leaves)
        self.text = "".join(leaf.text for leaf in self.leaves)
        self._starts = list(accumulate((len(leaf.text) for leaf in self.leaves), initial=0))[:-1]

    def join(self, following: "Paragraph") -> None:
        self.elements += following.elements
        self.closes_freely = following.closes_freely
        for leaf in following.leaves:
            self.leaves.append(leaf)
            self._starts.append(len(self.text))
            self.text += leaf.text

    def markup(self, foreign: Sequence[Span]) -> Markup:
        """The markup of the text and of the line end that follows it."""
        size = end = len(self.text)
        roles = {leaf.role for leaf in self.leaves}
        if roles <= {Role.GIVEN, Role.FIXED}:
            end = 0
        elif not self.closes_freely:  # Nothing can be appended to a field that goes on in the next paragraph.
            tail = takewhile(lambda leaf: leaf.role is Role.FIXED, reversed(self.leaves))
            end -= sum(len(leaf.text) for leaf in tail)
        markup = markup_of(self.text[:end], self.leaves, foreign)
        markup.skipped.append((end, size + 1))
        is_open = end > 0 and not self.closes_freely and self.leaves[-1].role is not Role.PROSE
        if self.is_label or is_open or re.fullmatch(TITLE, self.text.strip()):
            markup.fragments.append((0, size))
        if self.is_quotation:
            markup.quotations.append((0, size))
        unread = [(*span, "in another language") for span in foreign if span[0] < end]
        if end == 0 and Role.GIVEN in roles and prose_words(self.text):
            unread = [(0, size, "in a protected part")]
        markup.unread = [Unread(a, b, len(self.text[a:b].split()), why) for a, b, why in unread]
        return markup

    def can_track(self, change: Change) -> bool:
        """Whether the change has a place, and could be rejected there."""
        if change.start < change.end:
            return all(leaf.is_trackable and leaf.role is Role.PROSE for leaf in self._within(*change[:2]))
        if side := self._side(change):
            return self._within(side[0], side[0] + 1)[0].is_trackable
        is_free = (
            self.opens_freely if change.start == 0 else self.closes_freely and change.end == len(self.text)
        )
        return is_free and all(leaf.is_trackable for leaf in self._within(change.start - 1, change.end + 1))

    def track(self, change: Change, date: datetime) -> None:
        """Record a tracked change. It must lie before those recorded so far, and not touch them."""
        self.date = date.strftime("%Y-%m-%dT%H:%M:%SZ")
        first, last = self._split(change.start), self._split(change.end)
        if first < last:
            self.replace([leaf.element for leaf in self.leaves[first:last]], change.text)
        elif side := self._side(change):
            self.insert(change.text, self.leaves[first - side[1]].element, after=side[1])
        else:
            self.insert(change.text, None, after=change.start > 0)

    def comment(self, start: int, end: int, note: str) -> None:
        """Put a comment on the span's words, or on those beside it. This comes before any tracking."""
        start, end = self._words_for(start, end)
        if start < end and all(leaf.takes_comments for leaf in self._within(start, end)):
            first, last = self._split(start), self._split(end)
            self.annotate(self.leaves[first].element, self.leaves[last - 1].element, note)
        else:
            words = f"“{self.text[start:end]}”: " * (start < end)
            self.annotate_near(self.leaves[bisect_right(self._starts, start) - 1].element, words + note)

    def leaf_at(self, offset: int) -> Element | None:
        """The element whose text begins there."""
        index = bisect_left(self._starts, offset)
        return self.leaves[index].element if self._starts[index : index + 1] == [offset] else None

    @abstractmethod
    def replace(self, deleted: list[Element], text: str) -> None: ...

    @abstractmethod
    def insert(self, text: str, beside: Element | None, after: bool) -> None:
        """Without an element `beside` it, the text goes after all the paragraph's content, or before it."""

    @abstractmethod
    def annotate(self, first: Element, last: Element, note: str) -> None:
        """Put a comment on the leaves from `first` to `last`, unless an earlier run has put it there."""

    @abstractmethod
    def annotate_near(self, leaf: Element, note: str) -> None:
        """Put a comment on no words, as near as one can stand, unless an earlier run has made it."""

    def prepare_to_cut(self, leaf: Element) -> None:  # noqa: B027 (only Word needs it)
        """Both halves will have the leaf's attributes."""

    def _within(self, start: int, end: int) -> list[Leaf]:
        return self.leaves[max(0, bisect_right(self._starts, start) - 1) : bisect_left(self._starts, end)]

    def _is_prose(self, offset: int) -> bool:
        return 0 <= offset < len(self.text) and self._within(offset, offset + 1)[0].role is Role.PROSE

    def _side(self, insertion: Change) -> tuple[int, bool] | None:
        """The character that new text takes its look from, and whether it comes after that one."""
        sides = [(insertion.start - 1, True), (insertion.start, False)]
        ranked = reversed(sides) if insertion.text[0].isalnum() else sides
        return next((side for side in ranked if self._is_prose(side[0])), None)

    def _words_for(self, start: int, end: int) -> Span:
        """Whole words of the writer's. Where one is missing, they are those on both sides of the gap."""
        reach = range(max(0, start - 100), min(len(self.text), end + 100))
        shown = "".join(self.text[i] if self._is_prose(i) else " " for i in reach)
        words = [(reach.start + each.start(), reach.start + each.end()) for each in _WORD.finditer(shown)]
        chosen = [word for word in words if word[0] < end and start < word[1]]
        if not chosen:
            chosen = [word for word in words if word[1] <= start][-1:] + [
                word for word in words if word[0] >= end
            ][:1]
        return (chosen[0][0], chosen[-1][1]) if chosen else (start, start)

    def _split(self, offset: int) -> int:
        """Make a leaf begin at `offset`, and return its index."""
        index = bisect_right(self._starts, offset) - 1
        if index >= 0 and 0 < (cut := offset - self._starts[index]) < len((leaf := self.leaves[index]).text):
            self.prepare_to_cut(leaf.element)
            rest = leaf.element.makeelement(leaf.element.tag, leaf.element.attrib)
            leaf.element.text, rest.text = leaf.text[:cut], leaf.text[cut:]
            leaf.element.addnext(rest)
            self.leaves[index : index + 1] = [
                leaf._replace(text=leaf.text[:cut]),
                leaf._replace(element=rest, text=rest.text),
            ]
            self._starts.insert(index + 1, offset)
        return bisect_left(self._starts, offset)
