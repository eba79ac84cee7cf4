"""An OpenDocument text's comments. Each stands in the text where its words begin, and a mark ends them."""

from datetime import datetime
from itertools import count, takewhile

from lxml import etree
from lxml.etree import _Element as Element

from deed.documents.office.elements import AUTHOR, attribute
from deed.documents.office.odt_regions import DUBLIN_CORE, OFFICE, TEXT

_ANNOTATION = OFFICE + "annotation"


class OpenDocumentComments:
    def __init__(self, body: Element) -> None:
        comments = list(body.iter(_ANNOTATION))
        self._earlier = {
            comment: "\n".join("".join(line.itertext()) for line in comment.iterchildren(TEXT + "p"))
            for comment in comments
            if comment.findtext(DUBLIN_CORE + "creator") == AUTHOR
        }
        used = {attribute(comment, "name") for comment in comments}
        self._names = (name for number in count(1) if (name := f"deed-comment{number}") not in used)

    def point(self, note: str) -> Element:
        """A new comment on no words."""
        comment = etree.Element(_ANNOTATION)
        etree.SubElement(comment, DUBLIN_CORE + "creator").text = AUTHOR
        etree.SubElement(comment, DUBLIN_CORE + "date").text = datetime.now().isoformat(timespec="seconds")
        for line in note.split("\n"):
            etree.SubElement(comment, TEXT + "p").text = line
        return comment

    def range(self, note: str) -> tuple[Element, Element]:
        """A new comment, and the mark of its end."""
        comment, name = self.point(note), next(self._names)
        comment.set(OFFICE + "name", name)
        return comment, etree.Element(OFFICE + "annotation-end", {OFFICE + "name": name})

    def was_made_earlier(self, note: str) -> bool:
        return note in self._earlier.values()

    def stands_before(self, leaf: Element, note: str) -> bool:
        """Whether an earlier run's comment with these words begins here."""
        comments = takewhile(lambda each: each.tag == _ANNOTATION, leaf.itersiblings(preceding=True))
        return any(self._earlier.get(comment) == note for comment in comments)
