"""Opens a table of any kind, and presents one column as documents."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from deed.documents.passage import Passage
from deed.documents.reading import Reader
from deed.documents.tables import Answer, header
from deed.documents.tables.cells import CellEdits, Table
from deed.documents.tables.delimited import DelimitedTable
from deed.documents.tables.json_lines import JsonLines
from deed.edit import Edit
from deed.errors import DeedError

MAX_TABLE_SIZE = 100_000_000
_NO_NAME = "\0"
_RECORD = re.compile(rb'[\s\0\xef\xbb\xbf\xfe\xff]*[\[{][\s\0{]*"')  # in UTF-8, UTF-16 or UTF-32


class Column:
    """A `Document` whose passages belong to many cells."""

    def __init__(
        self, data: bytes, name: str, column: str, reader: Reader, name_column: str | None = None
    ) -> None:
        wanted = header.Wanted(column, name_column)
        self._table = _open_table(data, name, wanted, reader)
        for asked, heading in zip(wanted, self._table.headings, strict=False):
            # The row that was taken for the header is not read, so the user should see what it holds.
            if asked and reader.notify and not header.is_name(heading, asked):
                reader.notify(f"{name}: column {asked!r} is the one headed {header.shown(heading)}")
        self.answers = [
            Answer(f"{name}, {cell.place}", " ".join(cell.pupil.split()), cell.text, cell.unread)
            for cell in self._table.rows
        ]
        self.sources = [
            (each.source, list(reader.text([each.text], each.source)))
            for each in self.answers
            if not each.unread
        ]

    def passages(self) -> Iterator[Passage]:
        return (passage for _, passages in self.sources for passage in passages)

    def text(self, edits: Sequence[Sequence[Edit]]) -> str:
        """The table with each passage's edits, for printing."""
        return self._table.text(self._by_cell(edits))

    def save(self, target: Path, edits: Sequence[Sequence[Edit]]) -> None:
        self._table.save(target, self._by_cell(edits))

    def _by_cell(self, edits: Sequence[Sequence[Edit]]) -> CellEdits:
        remaining = iter(edits)
        return [
            [
                replace(edit, start=edit.start + passage.place.offset, end=edit.end + passage.place.offset)
                for passage in passages
                for edit in next(remaining)
            ]
            for _, passages in self.sources
        ]


def column_names(data: bytes, name: str, encoding: str | None = None) -> list[str]:
    """A table's headings, from left to right and sheet after sheet."""
    try:
        _open_table(data, name, header.Wanted(_NO_NAME), Reader(encoding))
    except header.NoSuchColumn as refusal:
        return refusal.names
    return []


def _open_table(data: bytes, name: str, wanted: header.Wanted, reader: Reader) -> Table:
    if len(data) > MAX_TABLE_SIZE:
        raise DeedError(f"{name}: a table of more than {MAX_TABLE_SIZE:,} bytes; split it")
    if data.startswith(b"PK\x03\x04"):
        from deed.documents.tables.workbook import Workbook

        return Workbook(data, name, *wanted)
    is_json = name.lower().endswith((".jsonl", ".ndjson")) or _RECORD.match(data)
    return (JsonLines if is_json else DelimitedTable)(
        data, name, wanted.prose, reader.encoding, wanted.pupils, reader.notify
    )
