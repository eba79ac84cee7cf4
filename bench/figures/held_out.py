"""The text that nothing in the default preset was fitted on, and the systems that are compared on it."""

from collections.abc import Sequence
from functools import cache

from build_tables.splits import Use, edited_runs, use_of
from deed.edit import Edit
from deed.evaluation.corpora import Essay
from deed.evaluation.scoring.edit_level import score_edits
from deed.evaluation.scoring.results import Result
from figures.command import Setup
from figures.corpora import Corpora, project
from figures.real_errant import annotated_by_errant
from figures.systems import Harper, System

DEFAULT, FAST = "deed", "`--preset fast`†"


def systems(setup: Setup, *, with_paper: bool = False) -> dict[str, System]:
    found: dict[str, System] = {DEFAULT: setup.unfitted()}
    if not setup.quick:
        found[FAST] = setup.unfitted(preset="fast")
        found["`--tuning open`"] = setup.unfitted(tuning="open")
        if with_paper:
            found["`--preset paper`†"] = setup.unfitted(preset="paper")
        harper = Harper(setup.jobs)
        found[harper.name] = harper
    return found


def unseen(essays: Sequence[Essay]) -> list[Essay]:
    return [essay for essay in essays if use_of(essay) is Use.TEST]


def edited_prose(corpora: Corpora) -> list[Essay]:
    paths = sorted((corpora.folder / "edited").glob("*.txt*"))
    return [run for path in paths for run in edited_runs(path, Use.TEST)]


@cache
def _sentences_by_essay(corpora: Corpora) -> dict[str, list]:
    return {essay.id: own for essay, own in zip(corpora["wi.jsonl"], corpora.wi_sentences, strict=True)}


def on_sentences(corpora: Corpora, essays: Sequence[Essay], edits: Sequence[Sequence[Edit]]) -> list:
    """Edits to W&I essays, as output for their M2 sentences."""
    pairs = zip(essays, edits, strict=True)
    return [output for essay, own in pairs for output in project(_sentences_by_essay(corpora)[essay.id], own)]


def errant_results(setup: Setup, system: System, essays: Sequence[Essay]) -> list[Result]:
    made = on_sentences(setup.corpora, essays, [edits for edits, _ in system.changes(essays, fitted=False)])
    return list(score_edits(annotated_by_errant(made, setup.jobs)))
