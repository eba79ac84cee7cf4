"""Reads an OpenDocument text's paragraphs, and saves a copy in which edits are tracked changes."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from lxml import etree
from lxml.etree import _Element as Element

from deed.documents.office.body import OfficeFile, paragraph_elements
from deed.documents.office.elements import attribute, first_named, local_name
from deed.documents.office.leaves import OBJECT, Leaf, role_of
from deed.documents.office.odt_comments import OpenDocumentComments
from deed.documents.office.odt_paragraph import PARAGRAPHS, OpenDocumentParagraph
from deed.documents.office.odt_places import CITATION, DRAW, Place, Places
from deed.documents.office.odt_regions import EARLIER_CHANGE, SLOT, TEXT, Regions
from deed.documents.office.package import Package
from deed.documents.office.styles import Styles, Traits, other_language
from deed.documents.options import DEFAULT_OPTIONS, MarkupOptions
from deed.errors import DeedError
from deed.files import Notify

_CHARACTERS = {"s": " ", "tab": "\t", "line-break": "\n"}
_CONTAINERS = {TEXT + "span", TEXT + "a", TEXT + "meta"}
_SILENT = {"note", "annotation", "hidden-text", "script", "number"}
# Indexes are generated, so a correction there would be lost.
_UNREAD = {"tracked-changes", "annotation", "index-body"}
_LABEL_HOLDERS = {"list-item", "list-header", "table-cell", "text-box"}
_POSITION = re.compile(r"\s*(super|sub|-?[0-9]{1,4}(?:\.[0-9]+)?)%?(?:\s+([0-9]{1,4}))?")
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")
_MOST_SPACES = 20  # that one element is read as


class _Story:
    """The body, a frame or a note. Ranges run on from one of its paragraphs to the next."""

    def __init__(self) -> None:
        self.fields: list[bool] = []  # whether each open one holds a form's answer
        self.citations: set[str] = set()
        self.change: str | None = None  # an earlier tracked one
        self.unfinished: OpenDocumentParagraph | None = None  # The deletion of its end is tracked.

    @property
    def is_fixed(self) -> bool:
        return bool(self.citations) or not all(self.fields)

    def note(self, mark: Element, name: str) -> None:
        title = attribute(mark, "name") or ""
        if name == "fieldmark-start":
            self.fields.append((attribute(mark, "type") or "").endswith(".FORMTEXT"))
        elif name == "fieldmark-end":
            del self.fields[-1:]
        elif name in ("reference-mark-start", "bookmark-start") and CITATION.match(title):
            self.citations.add(title)
        elif name in ("reference-mark-end", "bookmark-end"):
            self.citations.discard(title)
        elif name in ("change-start", "change-end"):
            self.change = attribute(mark, "change-id") if name == "change-start" else None


class OpenDocumentFile(OfficeFile):
    """The body, tables, frames, drawings, footnotes and endnotes of an .odt file."""

    def __init__(
        self, data: bytes, name: str, options: MarkupOptions = DEFAULT_OPTIONS, notify: Notify = None
    ) -> None:
        self._package = package = Package(data, name, "OpenDocument")
        manifest = package.parse_if_present("META-INF/manifest.xml")
        if manifest is not None and manifest.find(".//{*}encryption-data") is not None:
            raise DeedError(f"{name}: the file has a password; save a copy without one")
        self._root = package.parse("content.xml")
        if (text := self._root.find("{*}body/{*}text")) is None:
            raise DeedError(
                f"{name}: this OpenDocument file is no text; save it as .odt, or a table as .xlsx"
            )
        elements = paragraph_elements([text], PARAGRAPHS, name)
        self._read_styles(
            root for root in (package.parse_if_present("styles.xml"), self._root) if root is not None
        )
        self._places = Places(self._root, package.parse_if_present("settings.xml"))
        self._regions, self._comments = Regions(text), OpenDocumentComments(text)
        self._stories: dict[Element | None, _Story] = defaultdict(_Story)
        self._after_space = True
        super().__init__(self._read(elements), name, options, notify)

    def _write(self, target: Path) -> None:
        self._regions.finish()
        self._package.save(target, {"content.xml": self._root})

    def _read_styles(self, roots: Iterable[Element]) -> None:
        self._styles, self._defaults = Styles(), Traits()
        for root in roots:
            for style in root.iterfind("*/{*}style"):
                self._styles.add(
                    attribute(style, "name"), attribute(style, "parent-style-name"), _traits(style)
                )
            for style in root.iterfind("*/{*}default-style"):
                if attribute(style, "family") == "paragraph":
                    self._defaults = {"language": _traits(style).get("language", "")}

    def _read(self, elements: Iterable[Element]) -> Iterator[OpenDocumentParagraph]:
        for element in elements:
            ancestors = list(element.iterancestors())
            is_hidden = any(attribute(each, "display") == "none" for each in ancestors)
            if is_hidden or first_named(ancestors, _UNREAD) is not None:
                continue
            holders = (each for each in ancestors if each.tag == TEXT + "note" or each.tag.startswith(DRAW))
            story = self._stories[next(holders, None)]
            paragraph = self._paragraph(element, ancestors, story)
            if story.unfinished:
                story.unfinished.join(paragraph)
            else:
                yield paragraph
            runs_on = self._is_deleted(story) and first_named(ancestors, ["table-cell"]) is None
            story.unfinished = (story.unfinished or paragraph) if runs_on else None

    def _paragraph(self, element: Element, ancestors: list[Element], story: _Story) -> OpenDocumentParagraph:
        traits = self._defaults | self._styles.traits(attribute(element, "style-name"))
        place, self._after_space = self._places.of(ancestors), True
        is_free = not (place.is_fixed or place.is_given)
        opens_freely = is_free and not story.is_fixed and not story.change
        leaves = self._leaves(element, story, traits, place)
        paragraph = OpenDocumentParagraph(element, leaves, self._regions, self._comments)
        paragraph.opens_freely = opens_freely
        paragraph.closes_freely = is_free and not story.is_fixed and not story.change
        is_boxed = not place.takes_marks or first_named(ancestors, _LABEL_HOLDERS) is not None
        paragraph.is_label = is_boxed or local_name(element) == "h" or bool(traits.get("label"))
        paragraph.is_quotation = bool(traits.get("quotation"))
        return paragraph

    def _is_deleted(self, story: _Story) -> bool:
        return bool(story.change and self._regions.is_deletion(story.change))

    def _leaves(self, parent: Element, story: _Story, traits: Traits, place: Place) -> Iterator[Leaf]:
        _wrap_text(parent)
        for element in list(parent):
            name = local_name(element)
            if element.tag in _CONTAINERS or name in ("content-control", "text-input"):
                style = self._styles.traits(attribute(element, "style-name"))
                yield from self._leaves(element, story, traits | style, place.inside(element))
                continue
            story.note(element, name)
            if (
                (text := self._shown(element, name))
                and not traits.get("hidden")
                and not self._is_deleted(story)
            ):
                is_plain = element.tag == SLOT or (name in _CHARACTERS and len(text) == 1)
                is_fixed = place.is_fixed or story.is_fixed or not is_plain
                role = role_of(traits, is_fixed, place.is_given and not story.fields)
                if story.change:
                    element.set(EARLIER_CHANGE, story.change)
                is_trackable = place.takes_marks and not place.is_protected
                yield Leaf(
                    element, text, role, str(traits.get("language", "")), is_trackable, place.takes_marks
                )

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
        traits["language"] = other_language(language)
    if position := _POSITION.match(attribute(properties, "text-position") or ""):
        traits["script"] = _script(position[1], int(position[2] or 100))
    return traits


def _script(height: str, size: int) -> str:
    """Letters that are shifted but not made smaller are no script."""
    if height in ("super", "sub"):
        return f"{height}script"
    return "" if size >= 100 or not float(height) else "superscript" if float(height) > 0 else "subscript"
