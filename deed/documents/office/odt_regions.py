"""An OpenDocument text's tracked changes. Each is a mark in a paragraph, and a region at the body's top."""

from copy import deepcopy
from itertools import count

from lxml import etree
from lxml.etree import _Element as Element

from deed.documents.office.elements import AUTHOR

TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"
SLOT = "deed-text"  # holds a stretch of text while the file is in memory
EARLIER_CHANGE = "deed-earlier"  # meanwhile, an attribute that names the tracked change around a leaf
_CHANGE_ID = TEXT + "change-id"
_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"


class Regions:
    """The list of tracked changes."""

    def __init__(self, body: Element) -> None:
        self._body, self._list = body, body.find(TEXT + "tracked-changes")
        self._earlier = {_name_of(region): region for region in body.iter(TEXT + "changed-region")}
        self._ends = {end.get(_CHANGE_ID): end for end in body.iter(TEXT + "change-end")}
        self._ids = (name for number in count(1) if (name := f"deed{number}") not in self._earlier)

    def add(self, kind: str, date: str, *marks: str) -> list[Element]:
        """A new "insertion" or "deletion", and then the marks that refer to it."""
        region = self._new_region()
        change = etree.SubElement(region, TEXT + kind)
        about = etree.SubElement(change, OFFICE + "change-info")
        etree.SubElement(about, DUBLIN_CORE + "creator").text = AUTHOR
        etree.SubElement(about, DUBLIN_CORE + "date").text = date.removesuffix("Z")
        return [change, *(_mark(mark, _name_of(region)) for mark in marks)]

    def is_deletion(self, name: str) -> bool:
        return name in self._earlier and self._earlier[name].find(TEXT + "deletion") is not None

    def stack(self, deletion: Element, earlier: str | None) -> None:
        """Deleted text that an earlier change inserted must still go when that one is rejected."""
        if earlier in self._earlier:
            deletion.getparent().extend(map(deepcopy, self._earlier[earlier].iterfind(TEXT + "insertion")))

    def interrupting(self, earlier: str | None, marks: list[Element]) -> list[Element]:
        """Changes cannot nest. So an earlier one ends before the marks, and its copy begins after them."""
        if earlier not in self._earlier or earlier not in self._ends:
            return marks
        copy = self._new_region()
        copy.extend(map(deepcopy, self._earlier[earlier]))
        self._ends[earlier].set(_CHANGE_ID, _name_of(copy))
        self._ends[earlier] = _mark("change-end", earlier)
        return [self._ends[earlier], *marks, _mark("change-start", _name_of(copy))]

    def finish(self) -> None:
        """Remove what served only in memory, and the changes of which an interruption has left nothing."""
        etree.strip_tags(self._body, SLOT)
        etree.strip_attributes(self._body, EARLIER_CHANGE)
        regions = {_name_of(region): region for region in self._body.iter(TEXT + "changed-region")}
        for start in list(self._body.iter(TEXT + "change-start")):
            end, name = start.getnext(), start.get(_CHANGE_ID)
            if end is not None and end.get(_CHANGE_ID) == name and name in regions and not start.tail:
                start.tag = end.tag = SLOT
                regions[name].getparent().remove(regions.pop(name))
        etree.strip_tags(self._body, SLOT)

    def _new_region(self) -> Element:
        if self._list is None:
            self._list = self._body.makeelement(TEXT + "tracked-changes", {TEXT + "track-changes": "false"})
            self._body.insert(int(self._body.find(OFFICE + "forms") is not None), self._list)
        name = next(self._ids)
        return etree.SubElement(self._list, TEXT + "changed-region", {_XML_ID: name, TEXT + "id": name})


def _name_of(region: Element) -> str:
    return region.get(TEXT + "id") or region.get(_XML_ID, "")


def _mark(kind: str, name: str) -> Element:
    return etree.Element(TEXT + kind, {_CHANGE_ID: name})
