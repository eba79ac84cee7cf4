"""Finds the row of names in a table that may begin with a title, and a column in it."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple
from unicodedata import normalize

from deed.errors import DeedError

ROWS_SEARCHED = 30
_NAMES_LISTED = 60
_TITLES_ABOVE_ONE_COLUMN = 2
_LETTERS = re.compile("[A-Za-z]{1,3}")

Row = Sequence[str]


class Wanted(NamedTuple):
    """The column of prose, and perhaps that of pupils' names. Each is a name, its start, or a letter."""

    prose: str
    pupils: str | None = None

    def pupils_column(self, names: Row, prose: int, table: str, *, lettered: bool = True) -> int | None:
        if self.pupils is None:
            return None
        if (found := choose(names, self.pupils, table, lettered=lettered)) == prose:
            raise DeedError(f"{table}: the names and the essays are both in the column {shown(names[prose])}")
        return found


class NoSuchColumn(DeedError):
    """Its message lists the `names` that there are."""

    def __init__(self, message: str, names: Row = ()) -> None:
        super().__init__(message)
        self.names = list(names)


def find_column(rows: Sequence[Row], wanted: str, table: str) -> tuple[int, int] | None:
    """The header's index among a table's first rows, and the column's index in it."""
    for row in _possible_headers(rows):
        if (column := find_name(rows[row], wanted, table)) is not None:
            return row, column
    return None


def find_name(names: Row, wanted: str, table: str) -> int | None:
    """Case and spacing matter only between names that differ in nothing else."""
    exact = [i for i, name in enumerate(names) if name == wanted]
    found = exact or [i for i, name in enumerate(names) if is_name(name, wanted)]
    if len(found) > 1:
        raise DeedError(f"{table}: {len(found)} columns are called {wanted!r}; rename one")
    return found[0] if found else None


def choose(names: Row, wanted: str, table: str, *, lettered: bool = True) -> int:
    """The column that is meant, by its name or else by a guess."""
    found = find_name(names, wanted, table)
    if found is None and (found := guess_column(names, wanted, table, lettered=lettered)) is None:
        raise no_such_column(table, wanted, names)
    return found


def guess_column(names: Row, wanted: str, table: str, *, lettered: bool = True) -> int | None:
    """The column with that letter, or the only one whose name begins so. A capital is above all a letter."""
    is_letter = lettered and _LETTERS.fullmatch(wanted) and column_index(wanted.upper()) < len(names)
    start = _plain(wanted)
    found = [i for i, name in enumerate(names) if start and _plain(name).startswith(start)]
    if is_letter and (wanted.isupper() or not found):
        return column_index(wanted.upper())
    if len(found) > 1:
        listed = ", ".join(shown(names[i]) for i in found[:_NAMES_LISTED])
        advice = "give more of the name" + ", or the column's letter" * lettered
        raise DeedError(f"{table}: {len(found)} columns begin with {wanted!r} ({listed}); {advice}")
    return found[0] if found else None


def column_index(letters: str) -> int:
    """Column A is 0, and AA is 26."""
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters[::-1])) - 1


def likely_header_row(rows: Sequence[Row]) -> int:
    """The index of the row that most likely holds the names."""
    return next(iter(_possible_headers(rows)), 0)


def likely_header(rows: Sequence[Row]) -> Row:
    return rows[likely_header_row(rows)] if rows else ()


def is_name(name: str, wanted: str) -> bool:
    return _plain(name) == _plain(wanted)


def shown(name: str) -> str:
    return repr(" ".join(name.split())[:200])


def no_such_column(table: str, wanted: str, names: Row) -> NoSuchColumn:
    known = list(dict.fromkeys(" ".join(name.split()) for name in names if name.strip()))
    listed = ", ".join(map(shown, known[:_NAMES_LISTED])) or "none"
    more = f" and {len(known) - _NAMES_LISTED} more" if len(known) > _NAMES_LISTED else ""
    return NoSuchColumn(f"{table}: there is no column {wanted!r}; the names are: {listed}{more}", names)


def extent(row: Row) -> int:
    """The number of cells up to the last one that is filled."""
    return next((i for i in range(len(row), 0, -1) if row[i - 1].strip()), 0)


def _possible_headers(rows: Sequence[Row]) -> list[int]:
    """A title is narrower than the rows below it. Answers are not searched: one could equal a wrong name."""
    extents = {i: width for i, row in enumerate(rows[:ROWS_SEARCHED]) if (width := extent(row))}
    if not extents:
        return []
    counts = Counter(extents.values())
    usual = max(counts, key=lambda width: (width > 1, counts[width], width))
    if usual == 1:
        return list(extents)[: _TITLES_ABOVE_ONE_COLUMN + 1]
    wide = [i for i, width in extents.items() if width >= usual]
    # A row that names groups of columns has gaps or repeats.
    likeliest = next((i for i in wide if 2 * len(set(rows[i]) - {""}) > extents[i]), wide[0])
    last = max(likeliest, max(extents, key=extents.__getitem__))
    return [likeliest, *(i for i in reversed(extents) if i <= last and i != likeliest)]


def _plain(name: str) -> str:
    return " ".join(normalize("NFKC", name).casefold().split())
