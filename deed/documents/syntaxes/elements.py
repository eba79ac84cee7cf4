"""Follows HTML elements, in a page or in Markdown, for what they say about the text inside them."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from deed.documents.syntaxes.canvas import Canvas

EMPTY = frozenset("area base br col embed hr img input link meta source track wbr".split())
BLOCKS = frozenset(
    "p div h1 h2 h3 h4 h5 h6 ul ol dl li dd dt td th tr table thead tbody tfoot hr blockquote details "
    "summary section article aside main header footer nav figure figcaption caption center "
    "html head title body".split()
)
# HTML lets a writer leave out these end tags. The next such element supplies them.
_ENDED_BY = {
    "p": BLOCKS,
    "li": {"li"},
    "dd": {"dd", "dt"},
    "dt": {"dd", "dt"},
    "td": {"td", "th", "tr"},
    "th": {"td", "th", "tr"},
    "tr": {"tr"},
}

Attributes = Mapping[str, str | None]


class _Element(NamedTuple):
    name: str
    start: int
    attributes: Attributes


class Elements:
    """The elements that are open."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._open: list[_Element] = []
        self._counts: Counter[str] = Counter()

    def open(self, name: str, attributes: Attributes, start: int) -> None:
        while self._open and name in _ENDED_BY.get(self._open[-1].name, ()):
            self._pop(start)
        if name not in EMPTY:
            self._open.append(_Element(name, start, attributes))
            self._counts[name] += 1

    def close(self, name: str, end: int) -> None:
        while self._counts[name] and self._pop(end) != name:
            pass

    def close_all(self, end: int, *, since: int = 0) -> None:
        while self._open and self._open[-1].start >= since:
            self._pop(end)

    def _pop(self, end: int) -> str:
        name, start, attributes = self._open.pop()
        self._counts[name] -= 1
        if name in ("blockquote", "q"):
            self._canvas.quotation(start, end)
        apply_attributes(self._canvas, attributes, start, end)
        return name


def apply_attributes(canvas: Canvas, attributes: Attributes, start: int, end: int) -> None:
    def value(name: str) -> str:
        return (attributes.get(name) or "").strip().lower()

    if value("translate") == "no" or "notranslate" in value("class").split():
        canvas.leave(start, end, "marked as not to be translated")
    elif value("spellcheck") == "false":
        canvas.leave(start, end, "marked as not to be checked")
    elif language := value("lang") or value("xml:lang"):
        canvas.language(start, end, language)
