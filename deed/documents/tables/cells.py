"""What every kind of table offers."""

import io
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from deed.documents.reading import exact_encoding
from deed.edit import Edit
from deed.errors import DeedError
from deed.files import Notify, decode_stream

CellEdits = Sequence[Sequence[Edit]]  # for each cell, with offsets in its text


class Cell(NamedTuple):
    place: str  # such as "row 3"
    text: str
    pupil: str = ""
    unread: str = ""


class Table(ABC):
    """`rows` has the chosen cell of each filled row, and `headings` the names of the chosen columns."""

    rows: list[Cell]
    headings: list[str]

    @property
    def cells(self) -> list[Cell]:
        """Those that hold text."""
        return [cell for cell in self.rows if not cell.unread]

    @abstractmethod
    def text(self, edits: CellEdits) -> str:
        """The corrected table, for printing."""

    @abstractmethod
    def save(self, target: Path, edits: CellEdits) -> None:
        """Write the corrected table as it was stored."""


class TextTable(Table):
    """A table in a text file, of which only the corrected cells are written anew."""

    def __init__(self, data: bytes, name: str, encoding: str | None, notify: Notify = None) -> None:
        self._data, self._name, self._encoding = data, name, encoding
        self._source = "".join(decode_stream(io.BytesIO(data), name, encoding, notify))
        self._spans: list[tuple[int, int]] = []
        self.rows = []

    @abstractmethod
    def _rewritten(self, stored: str, cell: Cell, edits: Sequence[Edit]) -> str:
        """What takes the place of a cell's `stored` form."""

    def text(self, edits: CellEdits) -> str:
        return "".join(self._pieces(edits))

    def save(self, target: Path, edits: CellEdits) -> None:
        codec, mark = exact_encoding(self._source, self._data, self._name, self._encoding)
        try:
            target.write_bytes((mark + self.text(edits)).encode(codec))
        except UnicodeEncodeError:
            raise DeedError(f"{self._name}: {codec} cannot hold a correction; save it as UTF-8") from None

    def _pieces(self, edits: CellEdits) -> Iterator[str]:
        done = 0
        for (start, end), cell, found in zip(self._spans, self.cells, edits, strict=True):
            if found:
                yield self._source[done:start]
                yield self._rewritten(self._source[start:end], cell, found)
                done = end
        yield self._source[done:]
