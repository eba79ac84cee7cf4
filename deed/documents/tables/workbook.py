"""Excel workbooks. Only the corrected cells' XML changes: a spreadsheet library would drop what it lacks."""

import re
from collections.abc import Sequence
from itertools import accumulate, chain, islice
from pathlib import Path
from typing import NamedTuple

from lxml import etree
from lxml.etree import _Element as Element

from deed.documents.changes import word_changes
from deed.documents.office.package import Package
from deed.documents.tables import EMPTY, FORMULA, NOT_TEXT, header
from deed.documents.tables.cells import Cell, CellEdits, Table
from deed.documents.tables.sheet import Position, StoredCell, filled_rows, with_cells
from deed.edit import Edit, apply_edits
from deed.errors import DeedError

# "str" is meant for a formula's result, but some programs store all text so.
_TEXT_TYPES = ("s", "inlineStr", "str")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEEDS_ESCAPING = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


class _Sheet(NamedTuple):
    part: str
    title: str
    top: list[list[str]]  # the values of its first filled rows


class Workbook(Table):
    """The column is corrected in every sheet that has it. Numbers and formulas are no text."""

    def __init__(self, data: bytes, name: str, column: str, name_column: str | None = None) -> None:
        self._package = package = Package(data, name, "Excel")
        main = next(iter(package.related("", "officeDocument").values()), None)
        if not main or etree.QName(book := package.parse(main)).localname != "workbook":
            raise DeedError(f"{name}: this is no Excel workbook; save the table as .xlsx or .csv")
        # Strings and cells are kept as XML text, which takes a fraction of the room of a tree.
        lists = package.related(main, "sharedStrings").values()
        self._shared = [_stored(string) for part in lists for string in package.stream(part, "si")]
        self._stored: list[tuple[str, Position, bytes]] = []
        self.rows, self.headings = [], []
        parts = package.related(main, "worksheet")
        sheets = [
            _Sheet(part, f"{sheet.get('name')}, " * (len(parts) > 1), self._top(part))
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            if (part := next((parts.get(value) for key, value in sheet.items() if key.endswith("}id")), None))
        ]
        for sheet, place in zip(sheets, _places(sheets, column, name), strict=True):
            if place:
                self._read_sheet(sheet, *place, header.Wanted(column, name_column))

    def text(self, edits: CellEdits) -> str:
        """A workbook cannot be printed, so this is the column alone."""
        return "".join(
            apply_edits(cell.text, found) + "\n" for cell, found in zip(self.cells, edits, strict=True)
        )

    def save(self, target: Path, edits: CellEdits) -> None:
        changed: dict[str, dict[Position, Element]] = {}
        for (part, position, stored), found in zip(self._stored, edits, strict=True):
            if found:
                changed.setdefault(part, {})[position] = cell = _parsed(stored)
                _edit_runs(self._own_string(cell), found)
        self._package.save(target, {part: with_cells(self._package, part, changed[part]) for part in changed})

    def _top(self, part: str) -> list[list[str]]:
        rows = islice(filled_rows(self._package, part), header.ROWS_SEARCHED)
        return [[self._value(cells.get(i)) for i in range(max(cells) + 1)] for _, cells in rows]

    def _read_sheet(self, sheet: _Sheet, header_row: int, column: int, wanted: header.Wanted) -> None:
        names = sheet.top[header_row]
        pupils = wanted.pupils_column(names, column, self._package.name)
        self.headings = self.headings or [names[i] for i in (column, pupils) if i is not None]
        for number, cells in islice(filled_rows(self._package, sheet.part), header_row + 1, None):
            cell, pupil = cells.get(column), "" if pupils is None else self._value(cells.get(pupils))
            text = self._value(cell)
            if cell is None or not text.strip():
                if not any(self._value(other).strip() for other in cells.values()):
                    continue
                unread = EMPTY
            elif cell.is_computed or cell.element.get("t") not in _TEXT_TYPES:
                unread = FORMULA if cell.is_computed else NOT_TEXT
            else:
                unread = ""
                self._stored.append((sheet.part, cell.position, _stored(cell.element)))
            self.rows.append(Cell(f"{sheet.title}row {number}", text, pupil, unread))

    def _string(self, cell: Element) -> Element | None:
        if cell.get("t") != "s":
            return cell.find("{*}is" if cell.get("t") == "inlineStr" else "{*}v")
        index = cell.findtext("{*}v", "").strip()
        if index and not (index.isdecimal() and len(index) < 10 and int(index) < len(self._shared)):
            raise self._package.damaged(f"the text of cell {cell.get('r')} is missing")
        return _parsed(self._shared[int(index)]) if index else None

    def _value(self, cell: StoredCell | None) -> str:
        string = None if cell is None else self._string(cell.element)
        return "" if string is None else "".join(map(_text_of, _runs(string)))

    def _own_string(self, cell: Element) -> Element:
        """Other cells may show the same shared string, so the cell gets a copy of its own."""
        string: Element = self._string(cell)
        if cell.get("t") == "s":
            string.tag = etree.QName(etree.QName(cell).namespace, "is").text
            cell.replace(cell.find("{*}v"), string)
            cell.set("t", "inlineStr")
        return string


def _places(sheets: Sequence[_Sheet], wanted: str, name: str) -> list[tuple[int, int] | None]:
    """Each sheet's header row and column. A letter or a start stands for the first heading that it fits."""
    if any(places := [header.find_column(sheet.top, wanted, name) for sheet in sheets]):
        return places
    headers = [header.likely_header(sheet.top) for sheet in sheets]
    for index, names in enumerate(headers):
        if (column := header.guess_column(names, wanted, name)) is not None:
            if names.count(heading := names[column]) == 1 and heading.strip():
                places = [header.find_column(sheet.top, heading, name) for sheet in sheets]
            places[index] = header.likely_header_row(sheets[index].top), column
            return places
    raise header.no_such_column(name, wanted, list(chain(*headers)))


def _stored(element: Element) -> bytes:
    return etree.tostring(element, encoding="UTF-8", with_tail=False)


def _parsed(stored: bytes) -> Element:
    element = etree.fromstring(stored)
    etree.cleanup_namespaces(element)
    return element


def _runs(string: Element) -> list[Element]:
    """The stretches of one formatting each, without the pronunciation guides."""
    if etree.QName(string).localname == "v":
        return [string]
    return [*string.iterfind("{*}t"), *string.iterfind("{*}r/{*}t")]


def _text_of(run: Element) -> str:
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), run.text or "")


def _edit_runs(string: Element, edits: Sequence[Edit]) -> None:
    """A new word takes the formatting of the one that it replaces."""
    runs = _runs(string)
    texts = list(map(_text_of, runs))
    starts = list(accumulate(map(len, texts), initial=0))
    for start, end, new in reversed([change for edit in edits for change in word_changes(edit)]):
        first = max(i for i in range(len(runs)) if starts[i] <= start)
        for i in range(first, len(runs)):
            kept_before, kept_after = (
                texts[i][: max(0, start - starts[i])],
                texts[i][max(0, end - starts[i]) :],
            )
            texts[i] = kept_before + new * (i == first) + kept_after
    for run, text in zip(runs, texts, strict=True):
        if text != _text_of(run):
            run.text = _NEEDS_ESCAPING.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
            run.set(_SPACE, "preserve")
