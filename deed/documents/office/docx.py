"""Reads a Word file's paragraphs, and saves a copy in which edits are tracked changes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import reduce
from pathlib import Path

from lxml.etree import _Element as Element

from deed.documents.office import docx_places as places
from deed.documents.office.body import OfficeFile, paragraph_elements
from deed.documents.office.docx_comments import WordComments
from deed.documents.office.docx_paragraph import WordParagraph
from deed.documents.office.docx_places import Place, Protection, value
from deed.documents.office.docx_revisions import Revisions
from deed.documents.office.elements import attribute, first_named, local_name, tag_like
from deed.documents.office.leaves import OBJECT, Leaf, role_of
from deed.documents.office.package import Package
from deed.documents.office.styles import Styles, Traits, other_language, traits_of_name
from deed.documents.options import DEFAULT_OPTIONS, MarkupOptions
from deed.errors import DeedError
from deed.files import Notify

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
_SWITCHES = {"vanish": "hidden", "noProof": "unchecked"}


class _Story:
    """The body, a text box or a note. Fields and citations run on from one of its paragraphs to the next."""

    def __init__(self) -> None:
        self.fields: list[bool] = []  # whether each open one holds a form's answer
        self.citations: set[str | None] = set()
        self.unfinished: WordParagraph | None = None  # The deletion of its mark is tracked.

    @property
    def is_fixed(self) -> bool:
        return bool(self.citations) or not all(self.fields)

    def note(self, mark: Element, name: str) -> None:
        if name == "bookmarkStart" and places.is_generated(attribute(mark, "name") or ""):
            self.citations.add(attribute(mark, "id"))
        elif name == "bookmarkEnd":
            self.citations.discard(attribute(mark, "id"))
        elif (kind := attribute(mark, "fldCharType")) == "begin":
            self.fields.append(places.is_answer_field(mark))
        elif kind == "end":
            del self.fields[-1:]


class WordFile(OfficeFile):
    """The body, tables, text boxes, footnotes and endnotes of a .docx file."""

    def __init__(
        self, data: bytes, name: str, options: MarkupOptions = DEFAULT_OPTIONS, notify: Notify = None
    ) -> None:
        self._package = package = Package(data, name, "Word")
        main = next(iter(package.related("", "officeDocument").values()), "")
        if not main or local_name(document := package.parse(main)) != "document":
            raise DeedError(
                f"{name}: this is a zip archive, but no Word document; save it as .docx, .odt or text"
            )
        notes = package.related(main, "footnotes", "endnotes").values()
        self._parts = {main: document} | {part: package.parse(part) for part in notes}
        elements = paragraph_elements(self._parts.values(), [tag_like(document, "p")], name)
        self._read_styles(package.first_related(main, "styles"))
        settings = package.first_related(main, "settings")
        self._protection = Protection(settings, document.find("{*}body"), self._parts.values())
        self._revisions = Revisions(self._parts.values())
        self._comments = WordComments(package, main, document, self._revisions)
        self._stories: dict[Element | None, _Story] = defaultdict(_Story)
        super().__init__(self._read(elements), name, options, notify)

    def _write(self, target: Path) -> None:
        self._package.save(target, self._parts | self._comments.changed_parts)

    def _read_styles(self, root: Element | None) -> None:
        self._styles, self._default_style = Styles(), None
        self._defaults = _traits(() if root is None else root.iterfind("{*}docDefaults//{*}lang"))
        for style in () if root is None else root.iterchildren("{*}style"):
            traits = traits_of_name(value(style, "name") or "") | _traits(style.iterfind("*/*"))
            self._styles.add(attribute(style, "styleId"), value(style, "basedOn"), traits)
            if attribute(style, "type") == "paragraph" and attribute(style, "default") in ("1", "true", "on"):
                self._default_style = attribute(style, "styleId")

    def _read(self, elements: Iterable[Element]) -> Iterator[WordParagraph]:
        for element in elements:
            ancestors = list(element.iterancestors())
            if first_named(ancestors, _UNREAD) is not None:
                continue
            story = self._stories[first_named(ancestors, _STORIES)]
            paragraph = self._paragraph(element, ancestors, story)
            if story.unfinished:
                story.unfinished.join(paragraph)
            else:
                yield paragraph
            story.unfinished = (story.unfinished or paragraph) if _runs_on(element) else None

    def _paragraph(self, element: Element, ancestors: list[Element], story: _Story) -> WordParagraph:
        style = self._styles.traits(value(element, "pPr/{*}pStyle") or self._default_style)
        traits = self._defaults | style | _traits(element.iterfind("{*}pPr/*"))
        place = Place(is_given=self._protection.locks_paragraph(element))
        place = reduce(Place.inside, reversed(ancestors), place)
        if places.is_one_field(element):
            place = place.as_one_field()
        if traits.get("framed"):  # LibreOffice loses the tracked changes in a frame.
            place = place._replace(is_trackable=False)
        for mark in _marks_before(element):
            story.note(mark, local_name(mark))
        is_free = not (place.is_fixed or place.is_given or self._protection.is_read_only)
        opens_freely = is_free and not story.is_fixed
        leaves = self._leaves(element, story, traits, place)
        paragraph = WordParagraph(element, leaves, self._revisions, self._comments)
        paragraph.opens_freely, paragraph.closes_freely = opens_freely, is_free and not story.is_fixed
        is_boxed = first_named(ancestors, ("tc", "txbxContent")) is not None
        paragraph.is_label = is_boxed or bool(traits.get("label"))
        paragraph.is_quotation = bool(traits.get("quotation"))
        return paragraph

    def _leaves(self, paragraph: Element, story: _Story, traits: Traits, place: Place) -> Iterator[Leaf]:
        pending = [(paragraph, traits, place)]
        while pending:
            element, traits, place = pending.pop()
            name = local_name(element)
            text = element.text if name == "t" else OBJECT if name in _OBJECTS else _CHARACTERS.get(name)
            if text:
                is_given = (place.is_given and not story.fields) or self._protection.locks_run(
                    element.getparent()
                )
                role = role_of(traits, place.is_fixed or story.is_fixed or name in _OBJECTS, is_given)
                if not traits.get("hidden"):
                    language = str(traits.get("language", ""))
                    yield Leaf(element, text, role, language, place.is_trackable, place.takes_comments)
            elif name in ("fldChar", "bookmarkStart", "bookmarkEnd"):
                story.note(element, name)
            elif name not in _UNREAD and local_name(element.getparent()) != "r":
                if name == "r":
                    style = self._styles.traits(value(element, "rPr/{*}rStyle"))
                    traits = traits | style | _traits(element.iterfind("{*}rPr/*"))
                place = place.inside(element)
                pending += [(child, traits, place) for child in reversed(element)]


def _traits(properties: Iterable[Element]) -> Traits:
    traits = Traits()
    for each in properties:
        if (name := local_name(each)) in _SWITCHES:
            traits[_SWITCHES[name]] = places.is_on(each)
        elif name in ("numPr", "outlineLvl"):
            traits["label"] = True
        elif name == "framePr":
            traits["framed"] = True
        elif name == "vertAlign":
            traits["script"] = attribute(each, "val") or ""
        elif name == "lang" and (tag := attribute(each, "val")):
            traits["language"] = other_language(tag)
    return traits


def _marks_before(paragraph: Element) -> list[Element]:
    """A bookmark may begin or end between paragraphs, or after a table."""
    marks: list[Element] = []
    element = paragraph
    while local_name(element) not in _STORIES and element is not None:
        for sibling in element.itersiblings(preceding=True):
            if not local_name(sibling).startswith("bookmark"):
                return marks[::-1]
            marks.append(sibling)
        element = element.getparent()
    return marks[::-1]


def _runs_on(paragraph: Element) -> bool:
    """Whether a tracked change joins it to the next paragraph. None reaches into a table or out of a cell."""
    if first_named(paragraph.iterfind("{*}pPr/{*}rPr/*"), ("del", "moveFrom")) is None:
        return False
    return local_name(first_named(paragraph.itersiblings(), ("p", "tbl", "sdt"))) == "p"
