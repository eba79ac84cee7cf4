"""Between offsets in a text and the protocol's positions.

pygls also ends a line at a form feed or U+2028. Editors do not, so its copy of a text can go astray.
"""

import re
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property

from lsprotocol import types

_LINE_END = re.compile(r"\r\n|\r|\n")
# For each position encoding, its codec and the bytes in one unit.
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


@dataclass(frozen=True)
class Buffer:
    """One version of a document. `encoding` is the one that was negotiated."""

    text: str
    version: int
    encoding: str = "utf-16"

    def position(self, offset: int) -> types.Position:
        line = bisect_right(self._line_starts, offset) - 1
        return types.Position(line, self._units(self.text[self._line_starts[line] : offset]))

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(self.position(start), self.position(end))

    def offset(self, position: types.Position) -> int:
        """A position past the end of its line, or of the text, stands for that end."""
        starts = self._line_starts
        if position.line >= len(starts):
            return len(self.text)
        start, end = starts[position.line], [*starts[position.line + 1 : position.line + 2], None][0]
        line = self.text[start:end].rstrip("\r\n")
        fitting = bisect_right(range(len(line) + 1), position.character, key=lambda n: self._units(line[:n]))
        return start + fitting - 1

    def changed(self, change: types.TextDocumentContentChangeEvent, version: int) -> tuple["Buffer", int]:
        """The next version, and the offset at which it begins to differ."""
        if isinstance(change, types.TextDocumentContentChangePartial):
            start, end = sorted(map(self.offset, (change.range.start, change.range.end)))
            return Buffer(self.text[:start] + change.text + self.text[end:], version, self.encoding), start
        pairs = enumerate(zip(self.text, change.text, strict=False))
        start = next((i for i, (old, new) in pairs if old != new), len(change.text))
        return Buffer(change.text, version, self.encoding), start

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(end.end() for end in _LINE_END.finditer(self.text))]

    def _units(self, text: str) -> int:
        codec, size = _UNITS[self.encoding]
        return len(text.encode(codec, "surrogatepass")) // size
