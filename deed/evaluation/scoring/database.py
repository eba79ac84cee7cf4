"""Keep runs in SQLite, and compare two of them."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from datetime import datetime, timezone
from pathlib import Path
from typing import Any, cast

from sqlite_utils import Database

from deed.errors import DeedError
from deed.evaluation.corpora.essay import Essay
from deed.evaluation.scoring.differences import differences
from deed.evaluation.scoring.gleu import MEASURE, GleuRun
from deed.evaluation.scoring.results import total
from deed.evaluation.scoring.runs import Run
from deed.evaluation.scoring.summary import Summary, scores

FORMAT_VERSION = 2  # It added the runs' `name` and `gleu`, and the last two tables.
_APPLICATION_ID = 0x64656553  # "deeS" in the file's header tells a score database from any other.
_COUNTS = {"tp": int, "fp": int, "fn": int}
_TABLES: dict[str, tuple[dict[str, Any], Any]] = {
    "runs": (
        {"id": int, "created": str, "measure": str, "system": str, "corpus": str, "signature": str,
         "seed": int, "beta": float, **_COUNTS, "precision": float, "recall": float, "f": float,
         "name": str, "gleu": float},
        "id",
    ),
    "texts": (
        {"corpus": str, "number": int, "essay": str, "l1": str, "level": str, "text": str},
        ("corpus", "number"),
    ),
    "edits": (
        {"run": int, "number": int, "kind": str, "start": int, "end": int, "correction": str, "type": str,
         "proposer": str, "confidence": float, "original": str},
        None,
    ),
    "outputs": ({"run": int, "number": int, "text": str}, ("run", "number")),
    "reference_texts": (
        {"corpus": str, "annotator": int, "number": int, "text": str},
        ("corpus", "annotator", "number"),
    ),
}  # fmt: skip


@contextmanager
def open_database(path: Path, create: bool = False) -> Iterator[Database]:
    """Open a score database. Another program's database, or a newer format, is refused untouched.

    An older format is read as it is. Only with `create`, which is for storing, is it brought up to date.
    """
    if not create and not path.is_file():
        raise DeedError(f"{path}: no such score database; write one with 'deed score --db {path}'")
    try:
        with closing(sqlite3.connect(path, timeout=60)) as connection:
            database = Database(connection)
            owner, version = (
                database.execute(f"pragma {name}").fetchone()[0]
                for name in ("application_id", "user_version")
            )
            if create and not owner and not database.table_names():
                owner, version = _APPLICATION_ID, 0
            if owner != _APPLICATION_ID:
                raise DeedError(f"{path}: this is not a score database")
            if version > FORMAT_VERSION:
                raise DeedError(
                    f"{path}: its format {version} is newer than this deed's {FORMAT_VERSION}; upgrade deed"
                )
            if create and version < FORMAT_VERSION:
                _bring_up_to_date(database)
            yield database
    except sqlite3.Error as error:
        raise DeedError(f"{path}: cannot use it as a score database ({error})") from None


def _bring_up_to_date(database: Database) -> None:
    """Each format has only added tables and columns, so this serves an empty file too."""
    with database.conn:
        database.execute("begin immediate")  # Another run may be about to do the same.
        for name, (columns, key) in _TABLES.items():
            table = database.create_table(name, columns, pk=key, if_not_exists=True)
            for column in [column for column in columns if column not in table.columns_dict]:
                table.add_column(column, columns[column])
        database.table("edits").create_index(["run"], if_not_exists=True)
        database.execute(f"pragma application_id = {_APPLICATION_ID}")
        database.execute(f"pragma user_version = {FORMAT_VERSION}")


def store_run(database: Database, run: Run | GleuRun, name: str | None = None) -> int:
    """Store the run with all its edits or outputs, or nothing of it. Returns its number."""
    row: Summary = {"created": datetime.now(timezone.utc).isoformat(timespec="seconds"), "name": name}
    row |= {key: getattr(run, key) for key in ("system", "corpus", "seed")}
    with database.atomic():
        return (
            _store_outputs(database, run, row)
            if isinstance(run, GleuRun)
            else _store_edits(database, run, row)
        )


def _store_edits(database: Database, run: Run, row: Summary) -> int:
    row |= {"measure": run.measure, "signature": run.signature, "beta": run.beta}
    run_id = _store(database, row | scores(total(run.results), run.beta), (essay for essay, _ in run.results))
    database.table("edits").insert_all(
        {
            "run": run_id,
            "number": number,
            **outcome._asdict(),
            "original": essay.text[outcome.start : outcome.end],
        }
        for number, (essay, outcomes) in enumerate(run.results)
        for outcome in outcomes
    )
    return run_id


def _store_outputs(database: Database, run: GleuRun, row: Summary) -> int:
    row |= {"measure": MEASURE, "signature": run.summary["signature"], "gleu": run.summary["gleu"]}
    run_id = _store(database, row, run.essays)
    database.table("outputs").insert_all(
        {"run": run_id, "number": number, "text": text} for number, text in enumerate(run.outputs)
    )
    references = (
        {"corpus": row["corpus"], "annotator": annotator, "number": number, "text": text}
        for annotator, lines in enumerate(run.references)
        for number, text in enumerate(lines)
    )
    database.table("reference_texts").insert_all(references, ignore=True)
    return run_id


def _store(database: Database, row: Summary, essays: Iterable[Essay]) -> int:
    run_id = cast(int, database.table("runs").insert(row).last_pk)
    texts = (
        {"corpus": row["corpus"], "number": n, "essay": e.id, "l1": e.l1, "level": e.level, "text": e.text}
        for n, e in enumerate(essays)
    )
    database.table("texts").insert_all(texts, ignore=True)
    return run_id


def list_runs(database: Database) -> list[Summary]:
    absent = dict.fromkeys(_TABLES["runs"][0])
    return [absent | run for run in database.query("select * from runs order by id")]


def compare_runs(
    database: Database, first: int | str | None = None, second: int | str | None = None
) -> Summary:
    """What the second run gained and lost against the first, and the paired test of their scores.

    A run is given by its number, or by a name, which stands for the latest run of that name that fits.
    The second defaults to the latest run that fits the first; the first to the latest before it that fits.
    """
    before, after = _choose_runs(list_runs(database), first, second)
    return {"first": before, "second": after, **differences(database, before, after)}


def _choose_runs(
    runs: list[Summary], first: int | str | None, second: int | str | None
) -> tuple[Summary, Summary]:
    firsts, seconds = _called(runs, first), _called(runs, second)
    if not runs:
        raise DeedError("the database holds no runs")
    if first is None:
        return _latest_other(runs, seconds[-1]), seconds[-1]
    if second is None:
        return firsts[-1], _latest_other(runs, firsts[-1])
    pairs = [(a, b) for b in seconds for a in firsts if _fit(a, b)]
    if not pairs:
        raise DeedError(f"runs {first} and {second} do not compare: their corpus or their measure differs")
    return ([(a, b) for a, b in pairs if a is not b] or pairs)[-1]


def _called(runs: list[Summary], wanted: int | str | None) -> list[Summary]:
    found = [run for run in runs if wanted is None or str(wanted) in (str(run["id"]), run["name"])]
    if wanted is not None and not found:
        known = ", ".join(f"{run['id']} ({run['name']})" if run["name"] else str(run["id"]) for run in runs)
        raise DeedError(f"there is no run {wanted}; the runs are {known or 'none'}")
    return found


def _latest_other(runs: list[Summary], anchor: Summary) -> Summary:
    if not (fitting := [run for run in runs if run is not anchor and _fit(run, anchor)]):
        raise DeedError(f"no other run has the corpus and the measure of run {anchor['id']}")
    return fitting[-1]


def _fit(first: Summary, second: Summary) -> bool:
    return (first["corpus"], first["measure"]) == (second["corpus"], second["measure"])
