"""Reads dumps with named or quoted columns, such as `ngram,freq` CSV."""

import csv
import re
from dataclasses import dataclass

_DELIMITERS = ",;\t|"
_WORDS = re.compile(r"(n|uni|bi|tri|\d)[-_ ]?grams?|phrase|text|(w|words?|tokens?)[_ ]?\d?")
_COUNT = re.compile(r"freq(uency)?|(match[_ ])?counts?")
_HEADER_WITHIN = 10
_QUOTED_CELL = re.compile(r'"((?:[^"\t]|"")*)"')


def _cells(line: str, delimiter: str) -> list[str]:
    if '"' not in line:
        return line.split(delimiter)
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        raise ValueError(f"it is not CSV ({error})") from None


def all_quoted(rows: list[str]) -> bool:
    """Whether these are rows of TSV with all their text between quotation marks."""
    return sum(map(_is_quoted, rows)) * 2 > len(rows)


def _is_quoted(row: str) -> bool:
    texts = [cell for cell in row.split("\t") if cell and not cell.isdigit()]
    # A sorted dump may begin with many rows such as `" yes "`, whose marks stand apart.
    return (
        "\t" in row and bool(texts) and all(_QUOTED_CELL.fullmatch(each) and each[1] != " " for each in texts)
    )


def unquoted(row: str) -> str:
    cells = ((cell, _QUOTED_CELL.fullmatch(cell.strip())) for cell in row.split("\t"))
    return "\t".join(found[1].replace('""', '"') if found else cell for cell, found in cells)


@dataclass(frozen=True)
class Columns:
    """Which columns hold what. The rows begin after line `header_line`."""

    delimiter: str = ","
    header_line: int = 0
    width: int = 2
    words: tuple[int, ...] = (0,)
    count: int = 1
    year: int | None = None

    def tabbed(self, line: str, years: tuple[int, int]) -> str:
        """The row as `words<TAB>count`, or "" if it is blank. Raises ValueError with the cause."""
        cells = _cells(line, self.delimiter)
        if not any(map(str.strip, cells)):
            return ""
        needed = max(*self.words, self.count, self.year or 0) + 1
        if len(cells) < needed or any(map(str.strip, cells[self.width :])):
            raise ValueError(f"it has {len(cells)} columns instead of {self.width}")
        wanted = True
        if self.year is not None:
            if not re.fullmatch(r"[0-9]{1,4}", year := cells[self.year].strip()):
                raise ValueError("its year is no year")
            wanted = years[0] <= int(year) <= years[1]
        words = " ".join(cells[column] for column in self.words).replace("\t", " ")
        return f"{words}\t{cells[self.count].strip() or '?' if wanted else 0}"


def find_header(lines: list[str]) -> Columns | None:
    """The columns that a header names. A title or notes may stand above it."""
    for number, line in enumerate(lines[:_HEADER_WITHIN], 1):
        for delimiter in _DELIMITERS:
            names = [name.strip().strip('"').lower() for name in line.rstrip(delimiter).split(delimiter)]
            words = tuple(i for i, name in enumerate(names) if _WORDS.fullmatch(name))
            counts = [i for i, name in enumerate(names) if _COUNT.fullmatch(name)]
            if words and counts and not any(name.isdigit() for name in names):
                year = names.index("year") if "year" in names else None
                return Columns(delimiter, number, len(names), words, counts[0], year)
    return None


def guess_columns(lines: list[str]) -> Columns:
    """Without a header, the n-gram comes first and the count last."""
    return Columns(
        max(",;", key=lambda mark: sum(line.rstrip("0123456789 ").endswith(mark) for line in lines))
    )
