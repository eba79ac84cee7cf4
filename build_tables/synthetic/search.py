"""Finds the few lines that hold a construction among millions."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from random import Random
from typing import Any

_LOOKAHEAD = re.compile(r"\(\?[!=][^()]*\)")
_LINES_IN_A_BLOCK = 50_000


class LineSearch:
    """DuckDB sifts lines much faster than `re`, but knows no lookaheads, so `re` has the last word."""

    def __init__(self, lines: Sequence[str], random: Random) -> None:
        self._lines, self._random = lines, random

    @cached_property
    def _database(self) -> Any:
        import duckdb

        database = duckdb.connect(config={"threads": 1})
        database.execute("CREATE TABLE lines (block INTEGER, line TEXT)")
        for start in self._starts():
            text = "\0".join(self._lines[start : start + _LINES_IN_A_BLOCK])
            database.execute("INSERT INTO lines SELECT ?, unnest(string_split(?, chr(0)))", [start, text])
        return database

    def _starts(self) -> range:
        return range(0, len(self._lines), _LINES_IN_A_BLOCK)

    def matches(self, pattern: re.Pattern[str]) -> Iterator[re.Match[str]]:
        """One for each line that has any, from anywhere among the lines."""
        query = "SELECT line FROM lines WHERE block = ? AND regexp_matches(line, ?)"
        for block in self._random.sample(self._starts(), len(self._starts())):
            rows = self._database.execute(query, [block, _LOOKAHEAD.sub("", pattern.pattern)]).fetchall()
            self._random.shuffle(rows)
            yield from filter(None, (pattern.search(line) for (line,) in rows))
