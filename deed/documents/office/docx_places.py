"""What the containers of a Word file's text allow: content controls, drawings, and a form's protection."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from lxml.etree import _Element as Element

from deed.documents.office.elements import attribute, first_named, local_name

_NOT_FREE_TEXT = {
    *("showingPlcHdr", "dataBinding", "dropDownList", "comboBox", "date", "checkbox"),
    *("citation", "bibliography", "equation"),
}
_GENERATED = re.compile(r"(?i)mendeley|zotero|citavi|endnote\.|paperpile|bibliographies|table of contents")
_VML = "{urn:schemas-microsoft-com:vml}"


class Place(NamedTuple):
    is_fixed: bool = False
    is_given: bool = False
    is_trackable: bool = True
    takes_comments: bool = True

    def inside(self, container: Element) -> "Place":
        """The place of the container's content."""
        if (name := local_name(container)) == "sdt":
            return self._in_control(container)
        # Word has no comments in a text box, and LibreOffice cannot open a file with one in a note.
        if name in ("txbxContent", "footnote", "endnote"):
            return self._replace(takes_comments=False)
        if container.tag == _VML + "group":
            return self._replace(is_trackable=False)
        return self._replace(is_fixed=True) if name == "fldSimple" else self

    def _in_control(self, control: Element) -> "Place":
        """LibreOffice reads plain text as one field, in which old and new words would run together."""
        properties = {local_name(each): each for each in control.iterfind("{*}sdtPr/*")}
        labels = (value(control, "sdtPr/{*}tag"), value(control, "sdtPr/{*}docPartObj/{*}docPartGallery"))
        is_fixed = (
            not _NOT_FREE_TEXT.isdisjoint(properties)
            or attribute(properties.get("lock"), "val") in ("contentLocked", "sdtContentLocked")
            or any(is_generated(label or "") for label in labels)
        )
        # A control is where a protected form is filled in. A group is text that was locked around some.
        place = self._replace(is_fixed=self.is_fixed or is_fixed, is_given="group" in properties)
        return place.as_one_field() if "text" in properties else place

    def as_one_field(self) -> "Place":
        return self._replace(is_trackable=False, takes_comments=False)


class Protection:
    """Restrict Editing leaves open a form's fields and unprotected sections, or the ranges that it names."""

    def __init__(self, settings: Element | None, body: Element | None, roots: Iterable[Element]) -> None:
        found = None if settings is None else settings.find("{*}documentProtection")
        is_enforced = attribute(found, "enforcement") in ("1", "true", "on")
        self._kind = attribute(found, "edit") if is_enforced else None
        self._open: set[Element] = set()  # paragraphs, or runs
        if self._kind == "forms" and body is not None:
            self._find_open_sections(body)
        elif self.is_read_only:
            for root in roots:
                self._find_open_ranges(root)

    @property
    def is_read_only(self) -> bool:
        return self._kind in ("readOnly", "comments")

    def locks_paragraph(self, paragraph: Element) -> bool:
        return self._kind == "forms" and paragraph not in self._open

    def locks_run(self, run: Element) -> bool:
        return self.is_read_only and run not in self._open

    def _find_open_sections(self, body: Element) -> None:
        waiting: list[Element] = []
        for element in body.iter("{*}p", "{*}sectPr"):
            if local_name(element) == "p":
                waiting.append(element)
            elif local_name(element.getparent()) != "sectPrChange":
                if not is_on(element.find("{*}formProt")):
                    self._open.update(waiting)
                waiting = []

    def _find_open_ranges(self, root: Element) -> None:
        ranges: set[str | None] = set()
        for element in root.iter("{*}r", "{*}permStart", "{*}permEnd"):
            if (name := local_name(element)) != "r":
                (ranges.add if name == "permStart" else ranges.discard)(attribute(element, "id"))
            elif ranges:
                self._open.add(element)


def is_generated(label: str) -> bool:
    """Whether a control or a bookmark of this name holds a citation, a bibliography or the contents."""
    return bool(_GENERATED.match(label))


def is_answer_field(beginning: Element) -> bool:
    """Whether a field is one in which a form takes free text."""
    data = beginning.find("{*}ffData")
    if data is None or data.find("{*}textInput") is None or not is_on(data.find("{*}enabled")):
        return False
    return value(data, "textInput/{*}type") in (None, "regular")


def is_one_field(paragraph: Element) -> bool:
    """Whether LibreOffice reads it as plain text, as it does the first paragraph even of a rich control."""
    for control in paragraph.iterancestors("{*}sdt"):
        if control.find("{*}sdtPr/{*}docPartObj") is None and not _is_inline(control):
            first = next(control.iter("{*}t", "{*}delText"), None)
            is_first = first is not None and first_named(first.iterancestors(), ["p"]) is paragraph
            if is_first or control.find("{*}sdtPr/{*}text") is not None:
                return True
    return False


def nearest_for_a_comment(element: Element, body: Element) -> Element:
    """What a comment on the element can stand before, or else the paragraph at whose start it can."""
    if (note := first_named(element.iterancestors(), ("footnote", "endnote"))) is not None:
        references = body.iter(f"{note.tag}Reference")
        element = next((each for each in references if attribute(each, "id") == attribute(note, "id")), body)
    inward = [*reversed(list(element.iterancestors())), element]
    if (paragraph := first_named(inward, ["p"])) is None:
        return first_named(body.iter(), ["p"])
    return (
        paragraph if is_one_field(paragraph) or element is paragraph else inward[inward.index(paragraph) + 1]
    )


def value(element: Element, path: str) -> str | None:
    return attribute(element.find("{*}" + path), "val")


def is_on(switch: Element | None) -> bool:
    return attribute(switch, "val") not in ("0", "false", "off")


def _is_inline(control: Element) -> bool:
    return local_name(first_named(control.iterancestors(), ("p", "tc", "txbxContent"))) == "p"
