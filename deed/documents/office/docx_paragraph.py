"""One paragraph of a Word file: where its tracked changes and comments go."""

import re
from collections.abc import Iterable

from lxml import etree
from lxml.etree import _Element as Element

from deed.documents.office.docx_comments import WordComments
from deed.documents.office.docx_revisions import XML_SPACE, Revisions
from deed.documents.office.elements import AUTHOR, attribute, local_name, put, tag_like
from deed.documents.office.leaves import Leaf
from deed.documents.office.paragraph import Paragraph


class WordParagraph(Paragraph):
    def __init__(
        self, element: Element, leaves: Iterable[Leaf], revisions: Revisions, comments: WordComments
    ) -> None:
        super().__init__(element, leaves)
        self._revisions, self._comments = revisions, comments

    def replace(self, deleted: list[Element], text: str) -> None:
        runs = list(map(self._revisions.own_run, deleted))
        if text:
            self._revisions.outside_revisions(runs[-1]).addnext(self._insertion(text, runs[0]))
        for run in runs:
            # As in Word, an author's own insertion just goes. LibreOffice would misread a deletion in it.
            if local_name(parent := run.getparent()) == "ins" and attribute(parent, "author") == AUTHOR:
                parent.remove(run)
                if not len(parent):
                    parent.getparent().remove(parent)
                continue
            deletion = self._revisions.mark("del", run, self.date)
            run.addprevious(deletion)
            deletion.append(run)
            for leaf in run.iterchildren("{*}t"):
                leaf.tag = tag_like(run, "delText")

    def insert(self, text: str, beside: Element | None, after: bool) -> None:
        if beside is not None:
            run = self._revisions.own_run(beside)
            put([self._insertion(text, run)], self._revisions.outside_revisions(run), after)
            return
        paragraph = self.elements[-1 if after else 0]
        insertion = self._insertion(text, paragraph.makeelement(tag_like(paragraph, "r")))
        paragraph.insert(len(paragraph) if after else _start_of(paragraph), insertion)

    def annotate(self, first: Element, last: Element, note: str) -> None:
        first, last = (
            self._revisions.outside_revisions(self._revisions.own_run(leaf)) for leaf in (first, last)
        )
        if not self._comments.stands_before(first, note):
            start, *ending = self._comments.add(note, first)
            first.addprevious(start)
            put(ending, last, after=True)

    def annotate_near(self, leaf: Element, note: str) -> None:
        self._comments.add_near(leaf, note)

    def prepare_to_cut(self, leaf: Element) -> None:
        leaf.set(XML_SPACE, "preserve")

    def _insertion(self, text: str, model: Element) -> Element:
        insertion, run = self._revisions.mark("ins", model, self.date), self._revisions.empty_like(model)
        insertion.append(run)
        for piece in filter(None, re.split(r"([\t\n])", text)):
            if piece in "\t\n":
                etree.SubElement(run, tag_like(run, "tab" if piece == "\t" else "br"))
            else:
                etree.SubElement(run, tag_like(run, "t"), {XML_SPACE: "preserve"}).text = piece
        return insertion


def _start_of(paragraph: Element) -> int:
    return int(paragraph.find("{*}pPr") is not None)
