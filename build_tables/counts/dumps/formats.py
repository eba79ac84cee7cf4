"""Tells the dump formats apart by their first rows, and reads their counts."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from build_tables.counts.dumps.shards import plain_name
from build_tables.counts.dumps.spreadsheet import Columns, all_quoted, find_header, guess_columns, unquoted
from build_tables.counts.ngrams import Layout
from deed.errors import DeedError
from deed.files import detect_encoding, open_binary, with_line_feeds

_NUMBER = r"[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?"
# The format that fits the most rows wins, and of equals the first.
_ROWS = {
    "books3": re.compile(r"[^\t]+(\t[0-9]{4},[0-9]+,[0-9]+)+"),
    "books2": re.compile(r"[^\t]+\t[0-9]{4}\t[0-9]+\t[0-9]+"),
    "web1t": re.compile(rf"[^\t]+\t *{_NUMBER}"),
    "coca": re.compile(r"[0-9][0-9,]*\t(?=.*[^\W\d_]).+"),
    "csv": re.compile(r'[^\t]*[^\s0-9][,;] ?"?[0-9]+"?'),
    "srilm": re.compile(rf"[^\t]+ {_NUMBER}|([0-9]*[^\t0-9][^\t]*\t){{2,}}{_NUMBER}"),
}
FORMATS = tuple(sorted(_ROWS))
_LAYOUTS = {
    "books3": Layout.YEARS_IN_ROW,
    "books2": Layout.YEAR_A_ROW,
    "web1t": Layout.TAB_THEN_COUNT,
    "coca": Layout.COUNT_FIRST,
    "csv": Layout.TAB_THEN_COUNT,
    "srilm": Layout.SPACE_THEN_COUNT,
}
_WEB1T_SHARD = re.compile(r"([1-5])gms?-[0-9]+")
_WORD = re.compile(r"[^\W\d][^\s,;]*")
_CLAWS_TAG = re.compile(
    r"(appge|at1?|bcl|c[cs][a-z]?|d[abd][12qrt]?[ev]?|ex|f[ouw]|ge|i[fiow]|j[jk][rt]?|m[cdf][1mg]?[ce]?"
    r"|n[dnp][abdlmotu]?[12]?|p[np][ghiqxy]?[12eosv]{0,2}|r[aeglprt][kqrtx]?v?|to|uh|v[bdhmv][0dgikmnrz]?k?"
    r"|xx|y|zz[12]?)([1-9]{2})?[@%]?([_ ].*)?",
    re.IGNORECASE,
)
_TAGS_THAT_ARE_WORDS = {"at", "if", "to"}
_GROUPED = re.compile(r"[0-9]{1,3}([,' \xa0\u202f’][0-9]{3})+")
_POINT_GROUPED = re.compile(r"[1-9][0-9]{0,2}(\.[0-9]{3})+")
_DECIMAL = re.compile(r"\+?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_COUNT_LIMIT = 1e15
# Sums of multiples of a power of two are exact, so the order of the shards cannot change them.
_FRACTIONS = 1024
_HEAD_BYTES = 1 << 16
_HEAD_ROWS = 200


@dataclass(frozen=True)
class Dialect:
    """How to read one shard. `order` is 0 unless its name gives it. Plain UTF-8 needs no decoding."""

    format: str
    layout: Layout
    order: int
    is_plain_utf8: bool
    columns: Columns | None
    seems_to_have_bigrams: bool = False
    is_quoted: bool = False  # A spreadsheet has put every cell between quotation marks.

    @property
    def is_books(self) -> bool:
        return self.format.startswith("books")

    @property
    def has_years(self) -> bool:
        return self.is_books or bool(self.columns and self.columns.year is not None)

    def read_count(self, field: bytes) -> float | None:
        """A count that is more than digits, such as "230,600" or SRILM's "2.5"; None if it is no count."""
        text = field.decode(errors="replace").strip()
        if _GROUPED.fullmatch(text):
            text = re.sub(r"\D", "", text)
        if not _DECIMAL.fullmatch(text) or (count := float(text)) >= _COUNT_LIMIT:
            return None
        if self.format == "srilm":
            return max(1, round(count * _FRACTIONS)) / _FRACTIONS if count else 0
        return count if count.is_integer() and not _POINT_GROUPED.fullmatch(text) else None


def detect_dialect(path: Path, input_format: str | None = None) -> Dialect:
    lines, is_plain_utf8 = _head(path)
    rows = _rows(lines)
    if not rows:
        raise DeedError(f"{path}: the file is empty")
    header = find_header(lines)
    if is_quoted := not header and all_quoted(rows):
        rows = list(map(unquoted, rows))
    shard = _WEB1T_SHARD.fullmatch(plain_name(path))
    name = input_format or ("csv" if header else _best_format(rows))
    if not (input_format or header or shard or _fitting(name, rows)):
        number = next(number for number, line in enumerate(lines, 1) if line.strip())
        raise DeedError(
            f"{path}, line {number}: {rows[0][:60]!r} is not an n-gram and a count in any known format "
            f"({', '.join(FORMATS)}). To count text, run `deed build counts` first"
        )
    if name == "web1t" and not (input_format or shard) and any(map(_ends_in_fraction, rows)):
        name = "srilm"
    layout = Layout.COUNT_FIRST_THEN_TAGS if name == "coca" and _has_tag_columns(rows) else _LAYOUTS[name]
    columns = header or guess_columns(rows) if name == "csv" else None
    order, most = int(shard[1]) if shard else 0, 4 if layout == Layout.COUNT_FIRST_THEN_TAGS else 2
    short_rows = sum(len(_WORD.findall(row)) <= most for row in rows)
    has_bigrams = order == 2 if order else short_rows * 2 > len(rows)
    return Dialect(name, layout, order, is_plain_utf8 and not is_quoted, columns, has_bigrams, is_quoted)


def holds_counts(path: Path) -> bool:
    """Whether a file is a dump and not text."""
    lines, _ = _head(path)
    rows = _rows(lines)
    rows = list(map(unquoted, rows)) if all_quoted(rows) else rows
    return bool(rows and find_header(lines)) or _fitting(_best_format(rows), rows) * 2 > len(rows)


def _head(path: Path) -> tuple[list[str], bool]:
    with open_binary(path) as stream:
        head = stream.read(_HEAD_BYTES)
    encoding = detect_encoding(head, path)
    text = codecs.getincrementaldecoder(encoding)("replace").decode(head).removeprefix("\ufeff")
    lines = with_line_feeds(text).split("\n")
    if len(head) == _HEAD_BYTES and len(lines) > 1:
        del lines[-1]
    return lines, encoding == "utf-8" and not re.search(r"\r[^\r\n]", text)


def _rows(lines: list[str]) -> list[str]:
    return [line.strip() for line in lines if line.strip()][:_HEAD_ROWS]


def _fitting(name: str, rows: list[str]) -> int:
    return sum(bool(_ROWS[name].fullmatch(row)) for row in rows)


def _best_format(rows: list[str]) -> str:
    best = max(_ROWS, key=lambda name: _fitting(name, rows))
    return best if _fitting(best, rows) else "web1t"


def _ends_in_fraction(row: str) -> bool:
    """ "230.600" does not count: it may be a whole number with a thousands mark."""
    field = row.rpartition("\t")[2]
    return bool(_DECIMAL.fullmatch(field) and not _POINT_GROUPED.fullmatch(field) and float(field) % 1)


def _has_tag_columns(rows: list[str]) -> bool:
    cells = [row.split("\t")[1:] for row in rows]
    halves = [row[len(row) // 2 :] for row in cells if row and len(row) % 2 == 0]
    tags = [half for half in halves if all(map(_CLAWS_TAG.fullmatch, half))]
    return len(tags) * 2 > len(rows) and any(
        tag.lower() not in _TAGS_THAT_ARE_WORDS for t in tags for tag in t
    )
