"""Reads a Word file's paragraphs, and saves a copy in which edits are tracked changes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from lxml.etree import _Element as Element

from deed.documents.office.docx_paragraph import Revisions, WordParagraph
from deed.documents.office.package import Package, serialised
from deed.documents.office.paragraph import OBJECT, Body, Leaf, attribute, local_name
from deed.documents.office.styles import Styles, Traits, traits_of_name
from deed.documents.passage import Passage
from deed.edit import Edit
from deed.errors import DeedError

_CHARACTERS = {
    "tab": "\t",
    "ptab": "\t",
    "br": "\n",
    "cr": "\n",
    "noBreakHyphen": "\u2011",
    "softHyphen": "\u00ad",
}
_OBJECTS = {"sym", "object", "oMath", "oMathPara", "ruby", "pgNum"}
# A text box is stored twice, the second time as a fallback for old versions of Word.
_UNREAD = {"pPr", "del", "moveFrom", "sdtPr", "Fallback"}
_STORIES = {"txbxContent", "footnote", "endnote", "body"}
_NOT_FREE_TEXT = {
    "showingPlcHdr",
    "dataBinding",
    "dropDownList",
    "comboBox",
    "date",
    "citation",
    "bibliography",
}
_SWITCHES = {"vanish": "hidden", "noProof": "unchecked", "numPr": "label", "outlineLvl": "label"}


class WordFile:
    """The body, tables, text boxes, footnotes and endnotes of a .docx file."""

    def __init__(self, data: bytes, name: str) -> None:
        self._package = package = Package(data, name, "Word")
        main = next(iter(package.related("", "officeDocument").values()), "")
        if not main or local_name(document := package.parse(main)) != "document":
            raise DeedError(
                f"{name}: this is a zip archive, but no Word document; save it as .docx, .odt or text"
            )
        notes = package.related(main, "footnotes", "endnotes").values()
        self._parts = {main: document} | {part: package.parse(part) for part in notes}
        self._styles = Styles()
        for part in filter(package.has, package.related(main, "styles").values()):
            for style in package.parse(part).iterchildren("{*}style"):
                traits = traits_of_name(_value(style, "name") or "") | _switches(style.iterfind("*/*"))
                self._styles.add(attribute(style, "styleId"), _value(style, "basedOn"), traits)
        self._revisions = Revisions(self._parts.values())
        self._open_fields: Counter[Element] = Counter()  # in each story, since a field can span paragraphs
        self._body = Body(paragraph for root in self._parts.values() for paragraph in self._paragraphs(root))

    def passages(self) -> Iterator[Passage]:
        """Passages with a line for each paragraph that has text."""
        return self._body.passages()

    def save(self, target: Path, edits: Sequence[Sequence[Edit]]) -> None:
        """Write the file with each passage's edits as tracked changes. Call it once."""
        self._body.track(edits)
        self._package.save(target, serialised(self._parts))

    def _paragraphs(self, root: Element) -> Iterator[WordParagraph]:
        for element in root.iter(root.tag.rpartition("}")[0] + "}p"):
            ancestors = list(element.iterancestors())
            names = set(map(local_name, ancestors))
            if not names.isdisjoint(_UNREAD):
                continue
            story = next((each for each in ancestors if local_name(each) in _STORIES), root)
            traits = self._styles.traits(_value(element, "pPr/{*}pStyle")) | _switches(
                element.iterfind("{*}pPr/*")
            )
            leaves = self._leaves(element, story, traits, any(map(_is_locked, ancestors)))
            is_label = traits.get("label", False) or not names.isdisjoint(("tc", "txbxContent"))
            paragraph = WordParagraph(element, leaves, is_label, self._revisions)
            paragraph.ends_in_field = self._open_fields[story] > 0 or any(map(_is_locked, ancestors))
            yield paragraph

    def _leaves(self, paragraph: Element, story: Element, traits: Traits, locked: bool) -> Iterator[Leaf]:
        pending = [(paragraph, traits, locked)]
        while pending:
            element, traits, locked = pending.pop()
            name = local_name(element)
            text = element.text if name == "t" else OBJECT if name in _OBJECTS else _CHARACTERS.get(name)
            if text:
                is_fixed = traits.get("code") or traits.get("unchecked") or self._open_fields[story] > 0
                if not traits.get("hidden"):
                    yield Leaf(element, text, bool(locked or is_fixed or name in _OBJECTS))
            elif name == "fldChar":
                step = {"begin": 1, "end": -1}.get(attribute(element, "fldCharType") or "", 0)
                self._open_fields[story] = max(0, self._open_fields[story] + step)
            elif name not in _UNREAD and local_name(element.getparent()) != "r":
                if name == "r":
                    style = self._styles.traits(_value(element, "rPr/{*}rStyle"))
                    traits = traits | style | _switches(element.iterfind("{*}rPr/*"))
                locked = locked or name == "fldSimple" or _is_locked(element)
                pending += [(child, traits, locked) for child in reversed(element)]


def _value(element: Element, path: str) -> str | None:
    return attribute(element.find("{*}" + path), "val")


def _switches(properties: Iterator[Element]) -> Traits:
    return {
        trait: trait == "label" or attribute(each, "val") not in ("0", "false", "off")
        for each in properties
        if (trait := _SWITCHES.get(local_name(each)))
    }


def _is_locked(element: Element) -> bool:
    """Whether it is a content control whose text is not the writer's to change."""
    return local_name(element) == "sdt" and any(
        local_name(each) in _NOT_FREE_TEXT
        or (local_name(each) == "lock" and attribute(each, "val") in ("contentLocked", "sdtContentLocked"))
        for each in element.iterfind("{*}sdtPr/*")
    )
