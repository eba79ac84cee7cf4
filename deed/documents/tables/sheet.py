"""One worksheet of an Excel file. It is streamed, since formatted empty rows can make it huge."""

import re
from collections.abc import Iterator, Mapping
from itertools import chain
from typing import NamedTuple
from xml.parsers import expat

from lxml import etree
from lxml.etree import _Element as Element

from deed.documents.office.package import Package
from deed.documents.tables.header import column_index
from deed.errors import DeedError

MAX_ROWS = 1_048_576  # as in Excel
_ADDRESS = re.compile(r"([A-Z]{1,3})(\d{1,7})")

Position = tuple[int, int]  # how many row elements come before a cell's, and how many cell elements in that


class StoredCell(NamedTuple):
    element: Element
    position: Position
    is_computed: bool


def filled_rows(package: Package, part: str) -> Iterator[tuple[int, dict[int, StoredCell]]]:
    """Each row's number, and its cells by column. One without an address follows the one before it."""
    number = 0
    computed_until: dict[int, int] = {}
    for ordinal, row in enumerate(package.stream(part, "row")):
        if ordinal == MAX_ROWS:
            raise DeedError(f"{package.name}: a sheet has more than {MAX_ROWS:,} rows")
        number = int(stated) if re.fullmatch("[0-9]{1,7}", stated := row.get("r", "")) else number + 1
        if next(row.iter("{*}v", "{*}is", "{*}f"), None) is None:
            continue
        column, cells = -1, {}
        for index, cell in enumerate(row.iterchildren("{*}c")):
            address = _ADDRESS.fullmatch(cell.get("r", ""))
            column = column_index(address[1]) if address else column + 1
            if len(cell):
                if (formula := next(cell.iterchildren("{*}f"), None)) is not None:
                    computed_until |= _filled_by(formula)
                is_computed = formula is not None or number <= computed_until.get(column, -1)
                cells[column] = StoredCell(cell, (ordinal, index), is_computed)
        if cells:
            yield number, cells


def with_cells(package: Package, part: str, cells: Mapping[Position, Element]) -> Iterator[bytes]:
    """The sheet's XML with these cells in place of the stored ones. Every other byte stays."""
    spans = iter(_spans(package, part, cells))
    span, offset, done = next(spans, None), 0, 0
    for chunk in package.chunks(part):
        while span and span[0] < offset + len(chunk):
            yield chunk[done - offset : span[0] - offset]
            yield etree.tostring(span[2])
            done, span = span[1], next(spans, None)
        yield chunk[done - offset :]
        offset += len(chunk)
        done = max(done, offset)


def _filled_by(formula: Element) -> dict[int, int]:
    """The last row that an array formula fills in each column. Those cells look like typed values."""
    corners = _ADDRESS.findall(formula.get("ref", "").replace("$", ""))
    if formula.get("t") not in ("array", "dataTable") or len(corners) != 2:
        return {}
    (left, _), (right, bottom) = corners
    return dict.fromkeys(range(column_index(left), column_index(right) + 1), int(bottom))


def _spans(package: Package, part: str, cells: Mapping[Position, Element]) -> list[tuple[int, int, Element]]:
    """Where each cell's bytes lie, which expat can tell and lxml cannot."""
    parser, spans = expat.ParserCreate(), []
    row = index = start = -1

    def begin(name: str, _: object) -> None:
        nonlocal row, index, start
        if (name := name.rpartition(":")[2]) == "row":
            row, index = row + 1, -1
        elif name == "c" and (row, index := index + 1) in cells:
            start, parser.EndElementHandler = parser.CurrentByteIndex, end

    def end(name: str) -> None:
        if name.rpartition(":")[2] == "c":
            parser.StartElementHandler = parser.EndElementHandler = parser.DefaultHandler = follow

    def follow(*event: object) -> None:
        """Whatever comes next begins where the cell's end tag ends."""
        spans.append((start, parser.CurrentByteIndex, cells[row, index]))
        parser.StartElementHandler, parser.EndElementHandler, parser.DefaultHandler = begin, None, None
        if len(event) == 2:
            begin(str(event[0]), None)

    parser.StartElementHandler = begin
    for chunk in chain(package.chunks(part), [b""]):
        if b"\0" in chunk:
            raise DeedError(f"{package.name}: a sheet is stored as UTF-16; save the workbook again in Excel")
        try:
            parser.Parse(chunk, not chunk)
        except expat.ExpatError as error:
            raise package.damaged(f"{part}: {error}") from None
        if len(spans) == len(cells):
            return spans
    raise package.damaged(f"{part}: its rows are out of place")
