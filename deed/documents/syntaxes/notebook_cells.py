"""Finds the Markdown cells in a Jupyter notebook's JSON, and where each of their characters is written."""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from deed.documents.changes import Change
from deed.documents.spans import MarkupError

_DECODER = json.JSONDecoder()
_BETWEEN = re.compile(r"[\s,:]*")
_CHARACTER = re.compile(r"(?i)\\ud[89ab]..\\ud[c-f]..|\\u....|\\.|[^\\]", re.DOTALL)
_HALF_A_CHARACTER = re.compile(r"[\ud800-\udfff]")  # JSON can spell it, but it is no text.


class Written(NamedTuple):
    """Text, and the span in the JSON of each of its characters. `starts` has one more, for the text's end."""

    text: str
    starts: list[int]
    ends: list[int]

    def change(self, change: Change, *, ascii_only: bool) -> Change | None:
        """The same change of the JSON, unless it runs from one string into the next."""
        start, end, text = change
        if self.starts[start + 1 : end] != self.ends[start : max(start, end - 1)]:
            return None
        escaped = json.dumps(text, ensure_ascii=ascii_only)[1:-1]
        return Change(self.starts[start], self.ends[end - 1] if end > start else self.starts[start], escaped)


def markdown_cells(text: str) -> Iterator[Written]:
    """Those that are not empty."""
    try:
        notebook = json.loads(text)
    except json.JSONDecodeError as error:
        raise MarkupError(error.pos, f"the notebook is not valid JSON: {error.msg}") from None
    cells = notebook.get("cells") if isinstance(notebook, dict) else None
    if not isinstance(cells, list) or not all(isinstance(cell, dict) for cell in cells):
        raise MarkupError(
            0, "this is no Jupyter notebook of version 4; open it in Jupyter, and save it again"
        )
    for cell, start in zip(cells, _items(text, _member(text, text.index("{"), "cells")), strict=True):
        if cell.get("cell_type") not in ("markdown", "code", "raw"):
            raise MarkupError(start, f"this cell has the unknown type {cell.get('cell_type')!r}")
        if cell["cell_type"] == "markdown" and cell.get("source"):
            source = _member(text, start, "source")
            if (
                written := _strings(text, list(_items(text, source)) if text[source] == "[" else [source])
            ).text:
                yield written


def _items(text: str, opener: int) -> Iterator[int]:
    """Where each value of an array begins, or each name and value of an object."""
    position = opener + 1
    while text[position := _BETWEEN.match(text, position).end()] not in "]}":  # type: ignore[union-attr]
        yield position
        position = _DECODER.raw_decode(text, position)[1]


def _member(text: str, opener: int, name: str) -> int:
    starts = list(_items(text, opener))
    pairs = zip(starts[::2], starts[1::2], strict=True)
    return [value for key, value in pairs if _DECODER.raw_decode(text, key)[0] == name][-1]


def _strings(text: str, openers: list[int]) -> Written:
    pieces, starts, ends = [], [], []
    for opener in openers:
        piece, end = _DECODER.raw_decode(text, opener)
        if not isinstance(piece, str):
            raise MarkupError(opener, "the source of this cell is not text")
        pieces.append(_HALF_A_CHARACTER.sub("\ufffd", piece))
        for character in _CHARACTER.finditer(text, opener + 1, end - 1):
            starts.append(character.start())
            ends.append(character.end())
    return Written("".join(pieces), starts + ends[-1:], ends)
