"""A Word file's comments. Their texts are in a part of their own, and three marks anchor each."""

import posixpath
from datetime import datetime, timezone
from functools import cached_property
from itertools import count, takewhile

from lxml import etree
from lxml.etree import _Element as Element

from deed.documents.office.docx_places import nearest_for_a_comment
from deed.documents.office.docx_revisions import XML_SPACE, Revisions
from deed.documents.office.elements import AUTHOR, attribute, local_name, put, tag_like
from deed.documents.office.package import Package, listing_of

_CONTENT_TYPES = "[Content_Types].xml"
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"


class WordComments:
    """Nothing is read or changed until a comment is wanted."""

    def __init__(self, package: Package, main: str, document: Element, revisions: Revisions) -> None:
        self._package, self._main, self._document, self._revisions = package, main, document, revisions
        self.changed_parts: dict[str, Element] = {}
        self._made: set[Element] = set()

    def add(self, note: str, beside: Element) -> list[Element]:
        """A new comment's marks: its start, its end, and the run that refers to it."""
        comment = self._revisions.mark(
            "comment", self._root, f"{datetime.now(timezone.utc):%Y-%m-%dT%H:%M:%SZ}"
        )
        self._root.append(comment)
        for line in note.split("\n"):
            run = etree.SubElement(etree.SubElement(comment, tag_like(comment, "p")), tag_like(comment, "r"))
            etree.SubElement(run, tag_like(run, "t"), {XML_SPACE: "preserve"}).text = line
        start, end, reference = (
            beside.makeelement(tag_like(beside, name), {tag_like(beside, "id"): attribute(comment, "id")})
            for name in ("commentRangeStart", "commentRangeEnd", "commentReference")
        )
        run = beside.makeelement(tag_like(beside, "r"))
        run.append(reference)
        return [start, end, run]

    def add_near(self, element: Element, note: str) -> None:
        """A comment on no words, unless an earlier run has made it."""
        if (place := nearest_for_a_comment(element, self._document)) is None:
            return  # The file has notes but no body.
        if is_inside := local_name(place) == "p":
            note = f"In this field:\n{note}"  # In a control, LibreOffice drops a first comment's first line.
        if note not in self._earlier.values():
            first = next(
                (each for each in place if each not in self._made and local_name(each) != "pPr"), None
            )
            self._made.update(marks := self.add(note, place))
            if is_inside and first is None:
                place.extend(marks)
            else:
                put(marks, first if is_inside else place, after=False)

    def stands_before(self, run: Element, note: str) -> bool:
        """Whether an earlier run's comment with these words begins here."""
        earlier = self._earlier
        marks = takewhile(
            lambda each: local_name(each) == "commentRangeStart", run.itersiblings(preceding=True)
        )
        return any(earlier.get(attribute(mark, "id")) == note for mark in marks)

    @cached_property
    def _earlier(self) -> dict[str | None, str]:
        return {
            attribute(comment, "id"): "\n".join("".join(each.itertext("{*}t")) for each in comment)
            for comment in self._root
            if attribute(comment, "author") == AUTHOR
        }

    @cached_property
    def _root(self) -> Element:
        part = next(iter(self._package.related(self._main, "comments").values()), None) or self._new_part()
        if self._package.has(part):
            self._revisions.reserve_ids(root := self._package.parse(part))
        else:
            names = {"w": etree.QName(self._document).namespace}
            root = etree.Element(tag_like(self._document, "comments"), nsmap=names)
        types = self._edited(_CONTENT_TYPES)
        if all(each.get("PartName", "").lower() != f"/{part}".lower() for each in types):
            etree.SubElement(
                types, tag_like(types, "Override"), PartName=f"/{part}", ContentType=_CONTENT_TYPE
            )
        self.changed_parts[part] = root
        return root

    def _new_part(self) -> str:
        """A free name, to which the document is made to refer."""
        folder, links = posixpath.dirname(self._main), self._edited(listing_of(self._main))
        files = (f"comments{number or ''}.xml" for number in count())
        file = next(each for each in files if not self._package.has(posixpath.join(folder, each)))
        used = {link.get("Id") for link in links}
        name = next(each for number in count(1) if (each := f"rId{number}") not in used)
        # Strict files have other addresses for the kinds of link, so follow the package's own.
        kinds = (link.get("Type", "") for link in self._package.parse(listing_of("")))
        kind = next(each for each in kinds if each.endswith("/officeDocument")).removesuffix("officeDocument")
        etree.SubElement(
            links, f"{{{_RELATIONSHIPS}}}Relationship", Id=name, Type=f"{kind}comments", Target=file
        )
        return posixpath.join(folder, file)

    def _edited(self, part: str) -> Element:
        is_new = part != _CONTENT_TYPES and not self._package.has(part)
        empty = etree.Element(f"{{{_RELATIONSHIPS}}}Relationships", nsmap={None: _RELATIONSHIPS})
        self.changed_parts[part] = empty if is_new else self._package.parse(part)
        return self.changed_parts[part]
