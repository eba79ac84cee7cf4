"""One paragraph of an OpenDocument text: where its tracked changes and comments go."""

import re
from collections.abc import Iterable
from datetime import datetime
from itertools import pairwise, takewhile

from lxml import etree
from lxml.etree import _Element as Element

from deed.documents.changes import Change
from deed.documents.office.elements import put
from deed.documents.office.leaves import Leaf
from deed.documents.office.odt_comments import OpenDocumentComments
from deed.documents.office.odt_places import DRAW
from deed.documents.office.odt_regions import EARLIER_CHANGE, OFFICE, SLOT, TEXT, Regions
from deed.documents.office.paragraph import Paragraph

PARAGRAPHS = (TEXT + "p", TEXT + "h")
_LOOKS = (TEXT + "span", TEXT + "a")
_WHITE_SPACE_TAGS = {" ": "s", "\t": "tab", "\n": "line-break"}


class OpenDocumentParagraph(Paragraph):
    def __init__(
        self, element: Element, leaves: Iterable[Leaf], regions: Regions, comments: OpenDocumentComments
    ) -> None:
        super().__init__(element, leaves)
        self._regions, self._comments = regions, comments

    def replace(self, deleted: list[Element], text: str) -> None:
        """A deletion is restored in one place, so whatever stands between its leaves cuts it in two."""
        groups = [deleted[:1]]
        for before, leaf in pairwise(deleted):
            if _following(before) is not leaf:
                groups.append([])
            groups[-1].append(leaf)
        for group in reversed(groups):
            self._delete(group, text if group is groups[0] else "")

    def insert(self, text: str, beside: Element | None, after: bool) -> None:
        marks = self._insertion(text)
        if beside is not None:
            put(self._regions.interrupting(beside.get(EARLIER_CHANGE), marks), beside, after)
        elif after:
            self.elements[-1].extend(marks)
        else:
            self.elements[0][:0] = marks

    def annotate(self, first: Element, last: Element, note: str) -> None:
        if not self._comments.stands_before(first, note):
            comment, end = self._comments.range(note)
            first.addprevious(comment)
            last.addnext(end)

    def annotate_near(self, leaf: Element, note: str) -> None:
        if self._comments.was_made_earlier(note):
            return
        inward = [*reversed(list(leaf.iterancestors())), leaf]
        outermost = next(i for i, each in enumerate(inward) if each.tag in PARAGRAPHS)
        if not any(each.tag.startswith(DRAW) for each in inward[:outermost]):
            inward[outermost + 1].addprevious(self._comments.point(note))
        else:  # It is in a drawing that is anchored to a page.
            body = next(each for each in inward if each.tag == OFFICE + "text")
            if (paragraph := next(body.iterchildren(*PARAGRAPHS), None)) is None:
                paragraph = etree.SubElement(body, TEXT + "p")
            paragraph.append(self._comments.point(note))

    def track(self, change: Change, date: datetime) -> None:
        super().track(change, date)
        # The space after a change might now follow another, and then it would not count.
        following = self.leaf_at(change.end)
        if following is not None and following.tag == SLOT and following.text.startswith(" "):
            following.addprevious(following.makeelement(TEXT + "s"))
            following.text = following.text[1:]

    def _insertion(self, text: str) -> list[Element]:
        _, start, end = self._regions.add("insertion", self.date, "change-start", "change-end")
        return [start, *_spelt_out(text), end]

    def _delete(self, leaves: list[Element], replacement: str) -> None:
        deletion, mark = self._regions.add("deletion", self.date, "change")
        earlier = leaves[0].get(EARLIER_CHANGE)
        self._regions.stack(deletion, earlier)
        marks = [mark, *self._insertion(replacement)] if replacement else [mark]
        put(self._regions.interrupting(earlier, marks), leaves[0], after=False)
        paragraph = next(leaves[0].iterancestors(*PARAGRAPHS))
        kept = etree.SubElement(deletion, paragraph.tag, _look_of(paragraph))
        for leaf in leaves:
            parent = kept
            for span in reversed(list(takewhile(lambda each: each is not paragraph, leaf.iterancestors()))):
                parent = etree.SubElement(parent, span.tag, _look_of(span)) if span.tag in _LOOKS else parent
            leaf.getparent().remove(leaf)
            parent.extend(_spelt_out(leaf.text) if leaf.tag == SLOT else [leaf])


def _following(leaf: Element) -> Element | None:
    """What comes next in the paragraph, through changes of look."""
    while leaf.getnext() is None and leaf.getparent().tag in _LOOKS:
        leaf = leaf.getparent()
    found = leaf.getnext()
    while found is not None and found.tag in _LOOKS and len(found):
        found = found[0]
    return found


def _look_of(element: Element) -> dict[str, str]:
    return {key: value for key, value in element.items() if not key.endswith("}id")}


def _spelt_out(text: str) -> list[Element]:
    """White space as elements, which are never collapsed."""
    elements = []
    for piece in filter(None, re.split(r"([ \t\n])", text)):
        elements.append(
            etree.Element(TEXT + _WHITE_SPACE_TAGS[piece] if piece in _WHITE_SPACE_TAGS else SLOT)
        )
        elements[-1].text = None if piece in _WHITE_SPACE_TAGS else piece
    return elements
