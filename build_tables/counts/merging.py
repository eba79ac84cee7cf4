"""The DuckDB session in which partial sums are merged, and the SQL for packed ids."""

import glob
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from build_tables.counts.mapping.resources import PROCESS_BYTES
from build_tables.counts.mapping.sources import Source
from build_tables.counts.mapping.workspace import Workspace
from build_tables.counts.ngrams import ID_BITS
from deed.errors import DeedError

Database = duckdb.DuckDBPyConnection

# DuckDB's limit covers its buffers only, and the process takes more.
_BUFFER_SHARE = 0.65
_ROWS_A_FETCH = 20_000


@contextmanager
def database(work: Workspace) -> Iterator[Database]:
    """A database that spills to the workspace, and so stays within the build's memory."""
    settings: dict[str, Any] = {
        "memory_limit": f"{int((work.resources.memory - PROCESS_BYTES) * _BUFFER_SHARE)}B",
        "threads": work.resources.workers,
        "temp_directory": str(work.scratch / "spill"),
        "autoinstall_known_extensions": False,
    }
    try:
        with duckdb.connect(config=settings) as connection:
            connection.execute("SET enable_progress_bar = false")
            yield connection
    except duckdb.OutOfMemoryException as error:
        raise DeedError(f"the merge needs more --memory or more disk ({_first_line(error)})") from None
    except duckdb.IOException as error:
        raise DeedError(f"the merge failed ({_first_line(error)})") from None
    except (duckdb.InterruptException, RuntimeError) as error:
        if "interrupted" not in str(error).lower():
            raise
        raise KeyboardInterrupt from None


def _first_line(error: Exception) -> str:
    return str(error).partition("\n")[0]


def quoted(text: str | Path) -> str:
    """An SQL string."""
    return "'" + str(text).replace("'", "''") + "'"


def _file_list(paths: Sequence[Path]) -> str:
    """DuckDB reads a name as a pattern, so "run[1]" unescaped would be the files of "run1"."""
    return f"[{', '.join(quoted(glob.escape(str(path))) for path in paths)}]"


def sums_of(source: Source, with_file: bool = False) -> str:
    """A query for a source's rows: key, member and weighted count, and perhaps the name of their file."""
    return (
        f"SELECT key, member, count * {source.weight!r}::DOUBLE AS count{', filename' * with_file} "
        f"FROM read_parquet({_file_list(source.sums)}, hive_partitioning = false, filename = {with_file})"
    )


def whole(count: str) -> str:
    """A sum as a whole number. Rounding twice hides the order in which weighted counts were added."""
    return f"least(greatest(round(round({count}, 4)), 1), 9e18)::BIGINT"


def unpacked(column: str) -> list[str]:
    """The three ids that a column packs."""
    return [f"(({column} >> {shift * ID_BITS}) & {(1 << ID_BITS) - 1})" for shift in (2, 1, 0)]


def ngram_ids() -> list[str]:
    """The five ids of an n-gram's key and member. Those after its last word are 0."""
    return unpacked("key") + unpacked("member")[1:]


def has_order(order: int) -> str:
    """The condition that a key and member pack an n-gram of this order."""
    ids = [*ngram_ids(), "0"]
    return f"{ids[order - 1]} > 0 AND {ids[order]} = 0"


def count_floor(connection: Database, counts: str, most: int) -> int:
    """The lowest count that at most `most` rows of a one-column query reach, or else their highest count."""
    [(too_low, highest)] = connection.execute(f"""
        SELECT max(n) FILTER (reached > {most}), max(n)
        FROM (SELECT n, sum(count(*)) OVER (ORDER BY n DESC) AS reached FROM ({counts}) counts(n) GROUP BY n)
    """).fetchall()
    return min(too_low + 1, highest) if too_low else 1


def write_rows(connection: Database, query: str, path: Path) -> int:
    """Write a query's rows with tabs between the columns, and return their number."""
    options = "FORMAT csv, HEADER false, DELIMITER '\t', QUOTE '', ESCAPE '', COMPRESSION none"
    [(rows,)] = connection.execute(f"COPY ({query}) TO {quoted(path)} ({options})").fetchall()
    return int(rows)


def tab_separated(paths: Sequence[Path], columns: dict[str, str]) -> str:
    """A table of files that have no header and no quoting."""
    return (
        f"read_csv({_file_list(paths)}, columns = {columns}, delim = '\t', new_line = '\\n', "
        "quote = '', escape = '', header = false, auto_detect = false, hive_partitioning = false)"
    )


def load_names(connection: Database, names: Sequence[str], work: Workspace) -> None:
    """Make the table names(id, name). Id 0, which stands for no word, has the name NULL."""
    path = work.scratch / "names"
    path.write_bytes("".join(f"{number}\t{name}\n" for number, name in enumerate(names)).encode())
    connection.execute(
        f"CREATE TABLE names AS FROM {tab_separated([path], {'id': 'BIGINT', 'name': 'VARCHAR'})}"
    )


def spelt(ids: Sequence[str], alias: str) -> tuple[list[str], str]:
    """The names of some ids, and the joins that supply them."""
    joins = " ".join(f"JOIN names {alias}{i} ON {alias}{i}.id = {column}" for i, column in enumerate(ids))
    return [f"{alias}{i}.name" for i in range(len(ids))], joins


def stream(connection: Database, query: str) -> Iterator[tuple[Any, ...]]:
    result = connection.execute(query)
    while rows := result.fetchmany(_ROWS_A_FETCH):
        yield from rows
