"""`deed compare`: what one stored run gained and lost against another."""

import json
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from deed.cli.score import OutputFormat
from deed.evaluation.scoring import report

app = typer.Typer()


@app.command()
def compare(
    db: Annotated[Path, Argument(metavar="DB", help="A database that 'deed score --db' wrote.")],
    first: Annotated[
        str | None, Argument(metavar="[FIRST]", help="The number or name of the run to compare against.")
    ] = None,
    second: Annotated[str | None, Argument(metavar="[SECOND]", help="The run to judge.")] = None,
    list_runs: Annotated[bool, Option("--list", help="List the stored runs instead.")] = False,
    output_format: OutputFormat = "table",
) -> None:
    """List what the second run gained and lost against the first, and test the difference in their scores.

    Without runs, the latest run is judged against the one before it with the same corpus and measure.

    \b
    Examples:
      deed compare runs.db 1 2
      deed compare runs.db baseline tuned
    """
    from deed.evaluation.scoring import database

    as_json = output_format == "json"
    with database.open_database(db) as opened:
        if list_runs:
            runs = database.list_runs(opened)
            print("\n".join(map(json.dumps, runs)) if as_json else report.format_runs(runs))
        else:
            comparison = database.compare_runs(opened, first, second)
            print(json.dumps(comparison) if as_json else report.format_comparison(comparison))
