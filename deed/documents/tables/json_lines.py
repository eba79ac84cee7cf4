"""JSON lines. An edit is made inside the stored string, so spacing, numbers and escapes stay as they are."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from deed.documents.tables import EMPTY, NOT_TEXT, header
from deed.documents.tables.cells import Cell, TextTable
from deed.edit import Edit, apply_edits
from deed.errors import DeedError
from deed.files import Notify

_LINE = re.compile(r"([^\r\n]*)(?:\r{0,2}\n|\r|\Z)")
_BETWEEN_VALUES = re.compile(r"[\s:,]*")
_STORED_CHARACTER = re.compile(r"\\ud[89ab]..\\ud[c-f]..|(?-i:\\u)....|\\.|.", re.IGNORECASE)
_DECODER = json.JSONDecoder()

_Member = tuple[object, int, int]  # a value, and its span in the line
_ABSENT: _Member = None, 0, 0


class JsonLines(TextTable):
    """Records that lack the field, or have no string in it, are passed over."""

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
        names = list(dict.fromkeys(key for _, _, members in self._records() for key in members))
        prose = header.choose(names, wanted.prose, name, lettered=False)
        pupils = wanted.pupils_column(names, prose, name, lettered=False)
        self.headings = [names[i] for i in (prose, pupils) if i is not None]
        for number, offset, members in self._records():
            value, start, end = members.get(names[prose], _ABSENT)
            pupil = None if pupils is None else members.get(names[pupils], _ABSENT)[0]
            unread = EMPTY if not _text(value).strip() else "" if isinstance(value, str) else NOT_TEXT
            if members:
                self.rows.append(Cell(f"line {number}", _text(value), _text(pupil), unread))
            if not unread:
                self._spans.append((offset + start + 1, offset + end - 1))

    def _records(self) -> Iterator[tuple[int, int, dict[str, _Member]]]:
        for number, line in enumerate(_LINE.finditer(self._source), 1):
            if line[1].strip():
                try:
                    members = _members(line[1])
                except (ValueError, RecursionError) as error:
                    cause = f"this is not one JSON object ({getattr(error, 'msg', error)})"
                    raise DeedError(f"{self._name}, line {number}: {cause}") from None
                yield number, line.start(), members

    def _rewritten(self, stored: str, cell: Cell, edits: Sequence[Edit]) -> str:
        starts = [*(found.start() for found in _STORED_CHARACTER.finditer(stored)), len(stored)]
        escaped = (json.dumps(edit.replacement, ensure_ascii=stored.isascii())[1:-1] for edit in edits)
        moved = (
            replace(edit, start=starts[edit.start], end=starts[edit.end], replacement=text)
            for edit, text in zip(edits, escaped, strict=True)
        )
        return apply_edits(stored, moved)


def _text(value: object) -> str:
    return "" if value is None else value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _members(line: str) -> dict[str, _Member]:
    if not isinstance(json.loads(line), dict):
        raise ValueError("it is a list or a single value")
    members, end = {}, line.index("{") + 1
    while line[start := _next_value(line, end)] != "}":
        key, end = _DECODER.raw_decode(line, start)
        value, end = _DECODER.raw_decode(line, start := _next_value(line, end))
        members[key] = value, start, end
    return members


def _next_value(line: str, position: int) -> int:
    return next(_BETWEEN_VALUES.finditer(line, position)).end()
