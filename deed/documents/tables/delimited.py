"""CSV and TSV. The `csv` module gives no offsets, and would quote every row anew when writing."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from deed.documents.passage import Place
from deed.documents.tables import EMPTY, FORMULA, header
from deed.documents.tables.cells import Cell, TextTable
from deed.edit import Edit, apply_edits
from deed.errors import DeedError
from deed.files import Notify

_SEPARATORS = ",;\t|"
_DECLARATION = re.compile(r'"?sep=([^\r\n])"?(?:\r{0,2}\n|\r)', re.IGNORECASE)  # Excel's way to name it
_QUOTED = r' *"(?P<inside>[^"]*(?:""[^"]*)*)" *'


class _Row(NamedTuple):
    values: list[str]
    spans: list[tuple[int, int]]


class _Layout(NamedTuple):
    separator: str
    header_row: int
    column: int
    names: list[str]


class DelimitedTable(TextTable):
    """The separator is the one under which the column's name is found, in the widest header."""

    def __init__(
        self,
        data: bytes,
        name: str,
        column: str,
        encoding: str | None,
        name_column: str | None = None,
        notify: Notify = None,
    ) -> None:
        super().__init__(data, name, encoding, notify)
        wanted = header.Wanted(column, name_column)
        declared = _DECLARATION.match(self._source)
        self._start = declared.end() if declared else 0
        usual = "\t" if name.lower().endswith((".tsv", ".tab")) else ","
        separators = declared[1] if declared else usual + _SEPARATORS.replace(usual, "")
        faults = []
        for layout in self._layouts(separators, wanted.prose):
            pupils = wanted.pupils_column(layout.names, layout.column, name)
            try:
                found = list(self._column(layout, pupils))
            except DeedError as fault:
                faults.append(fault)
                continue
            self._separator = layout.separator
            self.headings = [layout.names[i] for i in (layout.column, pupils) if i is not None]
            self.rows = [cell for cell, _ in found]
            self._spans = [span for cell, span in found if not cell.unread]
            return
        raise faults[0]

    def _layouts(self, separators: str, column: str) -> list[_Layout]:
        """More than one only if the header has a single name, and so shows no separator."""
        tops = {separator: self._top(separator) for separator in separators}
        layouts = [
            _Layout(separator, *found, rows[found[0]])
            for separator, rows in tops.items()
            if (found := header.find_column(rows, column, self._name))
        ]
        if not layouts:
            best = max(tops, key=lambda separator: _evenness(tops[separator]))
            if not tops[best]:
                next(self._rows(best), None)  # A fault in the first row says more than an empty list.
            names = list(header.likely_header(tops[best]))
            row, index = header.likely_header_row(tops[best]), header.choose(names, column, self._name)
            layouts = [
                _Layout(separator, row, index, names)
                for separator, rows in tops.items()
                if rows[row : row + 1] == [names]
            ]
        widest = max(len(layout.names) for layout in layouts)
        return [layout for layout in layouts if len(layout.names) == widest]

    def _top(self, separator: str) -> list[list[str]]:
        rows: list[list[str]] = []
        with suppress(DeedError):
            rows.extend(row.values for row in islice(self._rows(separator), header.ROWS_SEARCHED))
        return rows

    def _column(self, layout: _Layout, pupils: int | None) -> Iterator[tuple[Cell, tuple[int, int]]]:
        rows = islice(enumerate(self._rows(layout.separator), 1), layout.header_row + 1, None)
        for number, (values, spans) in rows:
            if (width := header.extent(values)) > (named := len(layout.names)):
                cause = f"{width} cells under {named} names; quote cells with a {layout.separator!r}"
                raise self._fault(spans[0][0], cause)
            if width:
                text, pupil = (
                    values[i] if i is not None and i < width else "" for i in (layout.column, pupils)
                )
                unread = FORMULA if text.startswith("=") else "" if text.strip() else EMPTY
                yield Cell(f"row {number}", text, pupil, unread), spans[0 if unread else layout.column]

    def _rows(self, separator: str) -> Iterator[_Row]:
        stop = re.escape(separator)
        field = re.compile(rf"(?P<stored>{_QUOTED}|[^{stop}\r\n]*)(?P<end>{stop}|\r{{0,2}}\n|\r|\Z)")
        at, row = self._start, _Row([], [])
        while at < len(self._source) or row.values:
            found = field.match(self._source, at)
            assert found  # The second alternative fits anything.
            stored, inside = found["stored"], found["inside"]
            # Many programs write TSV without any quoting, so there a cell may open with a quotation.
            if inside is None and separator != "\t" and stored.startswith('"'):
                raise self._fault(at, 'a quoted cell is not closed; write a quotation mark inside one as ""')
            row.values.append(stored if inside is None else inside.replace('""', '"'))
            row.spans.append(found.span("stored"))
            at = found.end()
            if found["end"] != separator:
                yield row
                row = _Row([], [])

    def _fault(self, position: int, cause: str) -> DeedError:
        return DeedError(f"{self._name}, line {Place().after(self._source[:position]).line}: {cause}")

    def _rewritten(self, stored: str, cell: Cell, edits: Sequence[Edit]) -> str:
        text = apply_edits(cell.text, edits)
        escaped = text.replace('"', '""')
        if quoted := re.fullmatch(_QUOTED, stored):
            return stored[: quoted.start("inside")] + escaped + stored[quoted.end("inside") :]
        opens_a_quotation = text.lstrip().startswith('"') and not stored.lstrip().startswith('"')
        return f'"{escaped}"' if opens_a_quotation or {self._separator, "\r", "\n"} & set(text) else text


def _evenness(rows: list[list[str]]) -> tuple[int, int]:
    """How many rows are as wide as the header, which few are under the wrong separator."""
    width = len(header.likely_header(rows))
    return (sum(len(row) == width for row in rows) if width > 1 else 0), width
