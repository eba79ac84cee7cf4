"""What the containers around an OpenDocument paragraph allow: sections, frames and drawings."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from lxml.etree import _Element as Element

from deed.documents.office.elements import attribute, local_name

DRAW = "{urn:oasis:names:tc:opendocument:xmlns:drawing:1.0}"
CITATION = re.compile("ZOTERO_|JR_cite|JABREF_|Mendeley", re.IGNORECASE)
_NOT_FREE_TEXT = ("showing-place-holder", "checkbox", "date", "dropdown", "combobox")


class Place(NamedTuple):
    is_fixed: bool = False
    is_protected: bool = False
    is_given: bool = False
    takes_marks: bool = True  # A drawing or an input field has no tracked changes and no comments.

    def inside(self, container: Element) -> "Place":
        """The place of the content of an element in a paragraph."""
        if (name := local_name(container)) == "text-input":
            return self._replace(is_given=False, takes_marks=False)
        if name == "content-control":
            is_free = not (
                any(attribute(container, switch) == "true" for switch in _NOT_FREE_TEXT)
                or CITATION.match(attribute(container, "tag") or "")
                or attribute(container, "lock") in ("contentLocked", "sdtContentLocked")
                or container.find("{*}list-item") is not None
            )
            return self._replace(is_fixed=self.is_fixed or not is_free, is_given=False)
        return self


class Places:
    def __init__(self, content: Element, settings: Element | None) -> None:
        styles = content.iterfind("{*}automatic-styles/{*}style")
        self._parents = {attribute(style, "name"): attribute(style, "parent-style-name") for style in styles}
        items = () if settings is None else settings.iter("{*}config-item")
        self._is_form = any(
            attribute(item, "name") == "ProtectForm" and item.text == "true" for item in items
        )

    def of(self, ancestors: Sequence[Element]) -> Place:
        sections = [each for each in ancestors if local_name(each) == "section"]
        is_fixed = any(CITATION.match(attribute(section, "name") or "") for section in sections)
        is_protected = any(
            "true" in (attribute(each, "protected"), attribute(each, "protect")) for each in ancestors
        )
        is_given = is_protected or (self._is_form and not sections)
        return Place(is_fixed, is_protected, is_given, not any(map(self._is_drawing, ancestors)))

    def _is_drawing(self, element: Element) -> bool:
        """LibreOffice tells a frame of Writer's from a drawing by whether its style has a parent."""
        name, style = local_name(element), attribute(element, "style-name")
        if not element.tag.startswith(DRAW) or name in ("a", "text-box"):
            return False
        if name == "frame":
            return style in self._parents and not self._parents[style]
        return name != "custom-shape" or self._parents.get(style) != "Frame"
