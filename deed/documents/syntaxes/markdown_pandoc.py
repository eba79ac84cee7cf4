"""Paints what Pandoc adds to Markdown, and so Quarto and R Markdown too: spans, notes and divisions."""

import re

from deed.documents.syntaxes.canvas import Canvas
from deed.documents.syntaxes.elements import Attributes, apply_attributes

_INSIDE = r"(?:[^\[\]\r\n]|(?:\r\n?|\n)(?![ \t]*[\r\n])|\[[^\[\]]{0,500}\]){1,2000}"
_SPAN = re.compile(rf"\[(?P<inner>{_INSIDE})\]\{{(?P<attributes>[#.\w][^{{}}\n]{{0,200}})\}}")
_NOTE = re.compile(rf"\^\[(?P<inner>{_INSIDE})\](?![(\[^])")
_TEXT_REFERENCE = re.compile(r"\(ref:[\w-]+\)|\\@ref\([\w:.-]+\)")  # bookdown's
_ATTRIBUTE = re.compile(r"""([\w:-]+)=["']?([^\s"'}]*)|\.([\w-]+)""")
_FENCE = re.compile(r":{3,}[ \t]*(?P<attributes>[^\s:].*)?")


def paint_spans(canvas: Canvas) -> None:
    """After all else is painted, so that brackets in code are known for what they are."""
    text = canvas.text
    for span in _SPAN.finditer(text):
        if canvas.is_prose(span.start()):
            canvas.around(span.start(), span.span("inner"), span.end())
            apply_attributes(canvas, _attributes(span["attributes"]), *span.span())
    for note in _NOTE.finditer(text):
        if canvas.is_prose(note.start()) and canvas.is_prose(note.end() - 1):
            canvas.aside(note.start(), note.span("inner"), note.end())
    for reference in _TEXT_REFERENCE.finditer(text):
        is_definition = reference[0][0] == "(" and text[reference.start() - 1 : reference.start()] in "\r\n"
        (canvas.skip if is_definition else canvas.protect)(*reference.span())


class Divisions:
    """Follows the lines of colons that open and close a division."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._open: list[tuple[int, Attributes]] = []

    def read(self, start: int, end: int) -> None:
        if not (fence := _FENCE.search(self._canvas.text, start, end)):
            return
        if fence["attributes"]:
            self._open.append((start, _attributes(fence["attributes"])))
        elif self._open:
            first, attributes = self._open.pop()
            apply_attributes(self._canvas, attributes, first, end)


def _attributes(written: str) -> Attributes:
    found = _ATTRIBUTE.findall(written)
    return {name: value for name, value, _ in found} | {"class": " ".join(name for *_, name in found)}
