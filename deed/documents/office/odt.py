"""Reads an OpenDocument text's paragraphs, and saves a copy in which edits are tracked changes."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from lxml import etree
from lxml.etree import _Element as Element

from deed.documents.office.odt_paragraph import (
    EARLIER_CHANGE,
    SLOT,
    TEXT,
    OpenDocumentParagraph,
    Regions,
)
from deed.documents.office.package import Package, serialised
from deed.documents.office.paragraph import OBJECT, Body, Leaf, attribute, local_name
from deed.documents.office.styles import Styles, Traits
from deed.documents.passage import Passage
from deed.edit import Edit
from deed.errors import DeedError

_CHARACTERS = {"s": " ", "tab": "\t", "line-break": "\n"}
_CONTAINERS = {"span", "a", "meta"}
_SILENT = {"note", "annotation", "hidden-text", "script", "number"}
# Indexes are generated, so a correction there would be lost.
_UNREAD = {"tracked-changes", "annotation", "index-body"}
_LABEL_HOLDERS = {"list-item", "list-header", "table-cell", "text-box"}
_CITATION = re.compile("ZOTERO_|JR_cite|JABREF_|Mendeley")
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")
_MOST_SPACES = 20  # that one element is read as


class OpenDocumentFile:
    """The body, tables, frames, footnotes and endnotes of an .odt file."""

    def __init__(self, data: bytes, name: str) -> None:
        self._package = package = Package(data, name, "OpenDocument")
        if package.has(manifest := "META-INF/manifest.xml") and any(
            True for _ in package.parse(manifest).iter("{*}encryption-data")
        ):
            raise DeedError(f"{name}: the file has a password; save a copy without one")
        self._root = package.parse("content.xml")
        if (text := self._root.find("{*}body/{*}text")) is None:
            raise DeedError(
                f"{name}: this OpenDocument file is no text; save it as .odt, or a table as .xlsx"
            )
        self._styles = Styles()
        for root in [*map(package.parse, filter(package.has, ["styles.xml"])), self._root]:
            for style in root.iterfind("*/{*}style"):
                self._styles.add(
                    attribute(style, "name"), attribute(style, "parent-style-name"), _traits(style)
                )
        self._regions = Regions(text)
        self._open_fields: list[str] = []
        self._open_change: str | None = None
        self._after_space = True
        self._body = Body(self._paragraphs(text))

    def passages(self) -> Iterator[Passage]:
        """Passages with a line for each paragraph that has text."""
        return self._body.passages()

    def save(self, target: Path, edits: Sequence[Sequence[Edit]]) -> None:
        """Write the file with each passage's edits as tracked changes. Call it once."""
        self._body.track(edits)
        self._regions.finish()
        self._package.save(target, serialised({"content.xml": self._root}))

    def _paragraphs(self, text: Element) -> Iterator[OpenDocumentParagraph]:
        for element in list(text.iter(TEXT + "p", TEXT + "h")):
            ancestors = list(element.iterancestors())
            names = set(map(local_name, ancestors))
            if not names.isdisjoint(_UNREAD) or any(
                attribute(each, "display") == "none" for each in ancestors
            ):
                continue
            traits = self._styles.traits(attribute(element, "style-name"))
            self._after_space = True
            leaves = self._leaves(element, traits | {"locked": any(map(_is_locked, ancestors))})
            is_label = (
                traits.get("label") or local_name(element) == "h" or not names.isdisjoint(_LABEL_HOLDERS)
            )
            paragraph = OpenDocumentParagraph(element, leaves, bool(is_label), self._regions)
            paragraph.ends_in_field = bool(self._open_fields)
            yield paragraph

    def _leaves(self, parent: Element, traits: Traits) -> Iterator[Leaf]:
        _wrap_text(parent)
        for element in list(parent):
            name = local_name(element)
            if name in _CONTAINERS and element.tag.startswith(TEXT):
                yield from self._leaves(
                    element, traits | self._styles.traits(attribute(element, "style-name"))
                )
                continue
            self._note_range(element, name)
            is_deleted = self._open_change and self._regions.is_deletion(self._open_change)
            is_fixed = any(map(traits.get, ("code", "unchecked", "locked"))) or bool(self._open_fields)
            if (text := self._shown(element, name)) and not traits.get("hidden") and not is_deleted:
                is_plain = element.tag == SLOT or (name in _CHARACTERS and len(text) == 1)
                if self._open_change:
                    element.set(EARLIER_CHANGE, self._open_change)
                yield Leaf(element, text, is_fixed or not is_plain)

    def _shown(self, element: Element, name: str) -> str:
        if element.tag == SLOT:
            # A run of white space counts as one space, even across elements.
            text = _WHITE_SPACE.sub(" ", element.text)
            element.text = text = text.removeprefix(" ") if self._after_space else text
        elif name in _CHARACTERS:
            count = attribute(element, "c") or "1"
            text = _CHARACTERS[name] * (
                min(int(count), _MOST_SPACES) if count.isdecimal() and len(count) < 9 else 1
            )
        elif name == "frame":
            text = OBJECT * (element.find("{*}object") is not None)
        else:
            is_field = name and name not in _SILENT and element.tag.startswith(TEXT)
            text = _WHITE_SPACE.sub(" ", "".join(element.itertext())) if is_field else ""
        if text:
            self._after_space = element.tag == SLOT and text.endswith(" ")
        return text

    def _note_range(self, mark: Element, name: str) -> None:
        """Citations, form fields and earlier changes lie between two marks."""
        title = attribute(mark, "name") or ""
        if name == "fieldmark-start" or (name == "reference-mark-start" and _CITATION.match(title)):
            self._open_fields.append(title)
        elif name == "fieldmark-end" or (name == "reference-mark-end" and _CITATION.match(title)):
            del self._open_fields[-1:]
        elif name in ("change-start", "change-end"):
            self._open_change = attribute(mark, "change-id") if name == "change-start" else None


def _wrap_text(parent: Element) -> None:
    """Give each stretch of text an element of its own, until the file is saved."""
    for child in list(parent):
        if child.tail:
            slot = etree.Element(SLOT)
            slot.text, child.tail = child.tail, None
            child.addnext(slot)
    if parent.text:
        slot = etree.Element(SLOT)
        slot.text, parent.text = parent.text, None
        parent.insert(0, slot)


def _traits(style: Element) -> Traits:
    properties, traits = style.find("{*}text-properties"), Traits()
    if display := attribute(properties, "display"):
        traits["hidden"] = display == "none"
    if language := attribute(properties, "language"):
        traits["unchecked"] = language in ("zxx", "none")
    return traits


def _is_locked(element: Element) -> bool:
    is_citation = local_name(element) == "section" and _CITATION.match(attribute(element, "name") or "")
    return bool(is_citation) or "true" in (attribute(element, "protected"), attribute(element, "protect"))
