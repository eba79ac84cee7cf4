"""Streams one shard through the compiled row scanner."""

import codecs
import io
import os
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from build_tables.counts.dumps.formats import Dialect, detect_dialect
from build_tables.counts.dumps.spreadsheet import unquoted
from build_tables.counts.mapping.outcome import Outcome
from build_tables.counts.ngrams import RowScanner, Sink, Spellings
from deed.errors import DeedError
from deed.files import decode_stream, is_compressed, open_binary, split_lines

ALL_YEARS = (0, 9999)
MAX_ROW_BYTES = 1 << 20
_BLOCK_BYTES = 1 << 20
_LINES_A_BLOCK = 20_000
# People leave the last line end out of a short file. The programs that write long ones do not.
_TYPED_FILE_BYTES = 1 << 16
_BOOKS_CUT_OFF = 40


@dataclass(frozen=True)
class ReadOptions:
    """With `tagged`, Google Books' fully tagged rows count instead of its plain ones.

    With `derives_bigrams`, bigrams are summed from the trigrams.
    """

    input_format: str | None = None
    years: tuple[int, int] = ALL_YEARS
    skip_bad_rows: bool = False
    tagged: bool = False
    derives_bigrams: bool = False


def parse_years(text: str | None) -> tuple[int, int]:
    """The first and last year of "1980-2019", "1980-", "-2019" or "1980"."""
    match = re.fullmatch(r"([0-9]{4})?(-([0-9]{4})?)?", (text or "-").strip())
    if match:
        first = int(match[1] or ALL_YEARS[0])
        last = int(match[3] or ALL_YEARS[1]) if match[2] else first
        if first <= last:
            return first, last
    raise DeedError(f"--years {text}: give a range such as 1980-2019")


def scan_shard(
    path: Path, sink: Sink, spellings: Spellings, options: ReadOptions, report: Callable[[int, int], None]
) -> Outcome:
    """Feed a shard's n-grams to `sink`, reporting now and then the rows and the file's bytes read."""
    dialect = detect_dialect(path, options.input_format)
    outcome = Outcome()
    _check_ending(path, outcome)
    written: dict[int, str] = {}  # Decoded lines as the file has them, for messages.

    def bad_row(number: int, row: bytes, cause: str) -> None:
        text = written.get(number, row.decode(errors="replace"))[:60]
        message = f"{path}, line {number}: {text!r} is a bad {dialect.format} row: {cause}"
        if not options.skip_bad_rows:
            raise DeedError(f"{message}. Correct it, or use --skip-bad-rows or --input-format")
        outcome.bad_rows += 1
        outcome.first_bad_row = outcome.first_bad_row or message

    scanner = RowScanner(
        sink,
        spellings,
        dialect.layout,
        dialect.read_count,
        bad_row,
        years=options.years,
        order=dialect.order,
        tagged=options.tagged,
        derives_bigrams=options.derives_bigrams,
    )
    with open_binary(path) as stream:
        if dialect.is_plain_utf8 and not dialect.columns:
            blocks = _raw_blocks(stream, path, scanner)
        else:
            blocks = _decoded_blocks(stream, path, dialect, options, bad_row, written)
        for block in blocks:
            scanner.feed(block)
            report(scanner.rows, os.lseek(stream.fileno(), 0, os.SEEK_CUR))
    outcome.rows, outcome.recounts, outcome.long_rows = scanner.rows, scanner.recounts, scanner.long_rows
    for order, (_, smallest) in scanner.orders().items():
        # A Books row may hold just some of an n-gram's years.
        outcome.cut_offs[order] = _BOOKS_CUT_OFF if dialect.is_books else smallest
    return outcome


def _check_ending(path: Path, outcome: Outcome) -> None:
    """A compressed file has an end mark. All that a plain one has is its last line end."""
    with path.open("rb") as file:
        if is_compressed(file.read(8)):
            return
        size = file.seek(0, os.SEEK_END)
        file.seek(max(0, size - 4))
        if file.read().rstrip(b"\0").endswith((b"\n", b"\r")):
            return
    if size > _TYPED_FILE_BYTES:
        raise DeedError(
            f"{path}: the last row has no line end, so the file seems truncated; if it is whole, add one"
        )
    outcome.warnings.append(f"{path}: the last row has no line end; check that the file is whole")


def _raw_blocks(stream: io.BufferedReader, path: Path, scanner: RowScanner) -> Iterator[bytes]:
    if stream.peek(3).startswith(codecs.BOM_UTF8):
        stream.read(3)
    while block := stream.read(_BLOCK_BYTES):
        rest = stream.readline(MAX_ROW_BYTES)
        if len(rest) == MAX_ROW_BYTES:
            number = scanner.lines + block.count(b"\n") + 1
            raise DeedError(f"{path}, line {number}: longer than {MAX_ROW_BYTES:,} bytes, so this is no dump")
        yield block + rest


def _decoded_blocks(
    stream: io.BufferedReader,
    path: Path,
    dialect: Dialect,
    options: ReadOptions,
    bad_row: Callable[[int, bytes, str], None],
    written: dict[int, str],
) -> Iterator[bytes]:
    """Every line stays a line, blank if need be, so that the scanner's line numbers are the file's."""

    def tabbed(number: int, line: str) -> str:
        if not (columns := dialect.columns):
            return unquoted(line) if dialect.is_quoted else line
        try:
            return columns.tabbed(line, options.years) if number > columns.header_line else ""
        except ValueError as error:
            bad_row(number, line.encode(), str(error))
            return ""

    lines = enumerate(split_lines(decode_stream(stream, path), path), 1)
    while batch := dict(islice(lines, _LINES_A_BLOCK)):
        written.clear()
        written.update(batch)
        yield "".join(f"{tabbed(number, line)}\n" for number, line in batch.items()).encode()
