"""`deed score`: precision and recall on an annotated corpus."""

import gc
import json
import os
import sys
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

import typer
from typer import Argument, Option

from deed.cli import options
from deed.cli.groups import with_groups
from deed.errors import DeedError
from deed.evaluation.corpora import Essay
from deed.evaluation.scoring import curves, grades, report, runs
from deed.evaluation.scoring.bootstrap import SEED
from deed.evaluation.scoring.corpus_scores import Storage, read_essays, score_gleu, score_systems
from deed.evaluation.scoring.hypotheses import source_lines
from deed.evaluation.scoring.summary import Summary, summarize
from deed.evaluation.scoring.systems import System, deed_system, file_system

app = typer.Typer()

Metric = Literal["edits", "m2", "running", "gleu"]
Show = Literal["misses", "false-alarms", "source"]
OutputFormat = Annotated[
    Literal["table", "json"], Option("--format", help="A table, or one JSON object a line.")
]


@dataclass(frozen=True)
class _EachWritersOptions(options.CorrectorOptions):
    l1: Annotated[
        str | None,
        Option("--l1", metavar="CODE", help="The writers' first language, or 'each' for each essay's own."),
    ] = None


@app.command()
@with_groups
def score(
    corpora: Annotated[
        list[Path],
        Argument(metavar="CORPUS...", help="FCE XML, JSON lines or M2; with --ref, plain sentences."),
    ],
    ref: Annotated[
        list[Path] | None,
        Option("--ref", metavar="FILE", help="One annotator's corrected lines. Repeatable."),
    ] = None,
    hyp: Annotated[
        Path | None, Option("--hyp", metavar="FILE", help="Score this text or M2 output instead of deed.")
    ] = None,
    metric: Annotated[
        Metric | None,
        Option(
            "--metric", help="ERRANT's edits (default), MaxMatch, serial errors in running text, or GLEU."
        ),
    ] = None,
    serial: Annotated[
        bool, Option("--serial", help="Score the corpus's serial errors, each in its sentence.")
    ] = False,
    raw: Annotated[
        bool, Option("--raw", help="Leave the other errors of those sentences uncorrected.")
    ] = False,
    clean: Annotated[bool, Option("--clean", help="Report the error rate on the correct sentences.")] = False,
    paper: Annotated[
        bool, Option("--paper", help="Print the paper's two tables, with and without back-off.")
    ] = False,
    show: Annotated[
        Show | None, Option("--show", help="List these cases, or the lines for another system to correct.")
    ] = None,
    output_format: OutputFormat = "table",
    curve: Annotated[
        Path | None,
        Option("--curve", metavar="FILE", help="Draw precision against recall (.svg, .png); print AAUC."),
    ] = None,
    export: Annotated[
        Path | None,
        Option("--export", metavar="FILE", help="Write the suggestions to a CSV file for grading."),
    ] = None,
    graded: Annotated[bool, Option("--graded", help="CORPUS is such a CSV file: count its grades.")] = False,
    db: Annotated[
        Path | None, Option("--db", metavar="FILE", help="Store the run for 'deed compare'.")
    ] = None,
    seed: Annotated[
        int, Option("--seed", metavar="N", min=0, max=2**32, help="Seed of the bootstrap.")
    ] = SEED,
    *,
    name: Annotated[
        str | None, Option("--name", metavar="NAME", help="Name the stored run, for 'deed compare'.")
    ] = None,
    context: typer.Context,
    chosen: _EachWritersOptions,
    config: options.Config = None,
    jobs: options.Jobs = 1,
) -> None:
    """Score deed, or another system's output, against an annotated corpus.

    \b
    Example:
      deed score data/sample-essays.jsonl --metric running
    """
    as_json = output_format == "json"
    _refuse_mix("config", config, hyp=hyp, graded=graded)
    kept = [*corpora, *(ref or ()), hyp, chosen.words, db, config]
    if config:
        chosen = options.ProjectOptions(config).applied(context, chosen, Path())
    settings = asdict(chosen)
    changed = {
        name.replace("_", "-"): value != getattr(options.CorrectorOptions, name)
        for name, value in settings.items()
    }
    _refuse_mix("hyp", hyp, paper=paper, curve=curve, **changed)
    _refuse_mix("metric", metric, serial=serial, clean=clean, paper=paper)
    _refuse_mix("paper", paper, curve=curve, export=export, show=show)
    _refuse_mix("curve", curve, clean=clean)
    _refuse_mix("graded", graded, hyp=hyp, ref=ref, metric=metric, serial=serial, clean=clean, paper=paper,
                curve=curve, export=export, show=show, db=db, **changed)  # fmt: skip
    if raw and not (serial or paper):
        raise DeedError("--raw goes with --serial or --paper")
    storage = Storage(db, name, lambda run: print(f"Stored as run {run} in {db}", file=sys.stderr))
    if graded:
        counts = grades.count_grades(corpora)
        print(json.dumps(counts) if as_json else report.format_grades(counts))
        return
    if metric == "gleu":
        _refuse_mix("metric gleu", True, curve=curve, export=export, show=show)
        system = file_system(hyp) if hyp else _deed_system(settings, jobs)
        summary = score_gleu(corpora, ref or (), system, seed, storage)
        print(json.dumps(summary) if as_json else report.format_gleu(summary))
        return
    if curve:
        curves.check_drawable(curve)
    for output in filter(None, (export, curve)):
        _check_output(output, kept)

    # A corpus is a million small objects that all stay alive, which the collector would keep visiting.
    gc.set_threshold(1_000_000)
    essays = read_essays(corpora, ref)
    measures = [name for name, wanted in (("serial", serial), ("clean", clean)) if wanted]
    measures = [metric] if metric else measures or runs.default_measures(essays, paper)
    texts = {measure: runs.select_texts(essays, measure, raw) for measure in measures}
    if show == "source":
        # Another program reads these, so the locale must not change a character.
        lines = source_lines(text for group in texts.values() for text in group)
        sys.stdout.buffer.writelines(f"{line}\n".encode() for line in lines)
        return
    if curve and measures[0] == "clean":
        raise DeedError("a curve needs errors to find, and this corpus has only correct sentences")

    systems = {"": file_system(hyp)} if hyp else _deed_systems(settings, paper, jobs)
    scored = score_systems(systems, texts, seed, storage, export)
    if show:
        results = (result for run in scored[""] for result in run.results)
        cases = report.list_cases(results, "fn" if show == "misses" else "fp")
        _print_lines(map(json.dumps if as_json else report.format_case, cases))
    summaries = {name: {run.measure: summarize(run) for run in group} for name, group in scored.items()}
    if curve:
        summaries[""][measures[0]].update(_draw_curve(settings, jobs, measures[0], texts[measures[0]], curve))
    if not show:
        _print_summaries(summaries, as_json, paper)


def _refuse_mix(name: str, value: object, **others: object) -> None:
    for other, given in others.items():
        if value and given:
            raise DeedError(f"--{name} cannot be used with --{other}")


def _check_output(path: Path, kept: Iterable[Path | None]) -> None:
    """Refuse now a file that would be written only after the whole run."""
    if path.is_dir() or not path.parent.is_dir():
        cause = "it is a folder" if path.is_dir() else f"there is no folder {path.parent}"
        raise DeedError(f"{path}: cannot write it ({cause})")
    if any(os.path.realpath(path) == os.path.realpath(other) for other in kept if other):
        raise DeedError(f"{path}: writing it would replace another file of this command; choose a new name")


def _deed_system(settings: dict[str, Any], jobs: int) -> System:
    own_l1 = settings["l1"] == "each"
    loaded_with: dict[str, Any] = {**settings, "l1": None} if own_l1 else settings
    return deed_system(options.load_corrector(**loaded_with), settings, own_l1, jobs)


def _deed_systems(settings: dict[str, Any], paper: bool, jobs: int) -> dict[str, System]:
    if not paper:
        return {"": _deed_system(settings, jobs)}
    published = {"model": settings["model"], "preset": "paper", "l1": None}
    return {
        "Phrase table": _deed_system(published | {"no_backoff": True}, jobs),
        "With back-off": _deed_system(published, jobs),
        "Default preset": _deed_system(settings | {"preset": "default"}, jobs),
    }


def _draw_curve(settings: dict[str, Any], jobs: int, measure: str, texts: list[Essay], path: Path) -> Summary:
    system = _deed_system(settings | {"min_confidence": curves.LOWEST_CONFIDENCE}, jobs)
    points = curves.curve_of(runs.score_run(system.run(texts), measure, system.name).results)
    curves.draw_curves({"deed": points}, path, runs.MEASURES[measure].title)
    area = curves.area_under(points)
    return {"aauc": area.aauc, "unreached_recalls": area.unreached}


def _print_summaries(summaries: dict[str, dict[str, Summary]], as_json: bool, paper: bool) -> None:
    in_order = [summary for group in summaries.values() for summary in group.values()]
    if as_json:
        _print_lines(map(json.dumps, in_order))
    else:
        print(
            report.format_paper_tables(summaries)
            if paper
            else "\n\n".join(map(report.format_summary, in_order))
        )


def _print_lines(lines: Iterable[str]) -> None:
    sys.stdout.writelines(line + "\n" for line in lines)
