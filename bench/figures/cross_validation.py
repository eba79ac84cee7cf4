"""Serial errors in the scorers' essays, which hold four times as many as the test essays."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from build_tables.counts.dumps.shards import find_files
from build_tables.splits import Use, use_of
from deed.evaluation.corpora import fold_of
from deed.evaluation.scoring.serial import score_cases, score_running_text
from deed.model.manifest import MANIFEST
from deed.model.parts import Model
from deed.model.tuning import DEFAULT_TUNING, JOINT_SCORER, Scorer, tuning_file, write_tuning
from deed.model.writer import building
from deed.parallel import ordered_map
from figures.cache import cache_file, cached
from figures.command import Setup
from figures.essays import scores
from figures.pages import markdown
from figures.systems import Deed, code_digest, outputs

FOLDS = 3
CHECKOUT = Path(__file__).parents[2]
SYSTEMS = {"deed": "both", "Without the serial scorer": "joint"}


def cross_validated_serial(setup: Setup) -> dict[str, str]:
    essays = [*setup.corpora["wi.jsonl"], *setup.corpora["fce.jsonl"]]
    essays, cases = (
        [essay for essay in each if use_of(essay) is Use.SCORERS]
        for each in (essays, setup.corpora["serial.jsonl"])
    )
    folder, rows = _fold_models(setup), []
    for name, scorers in SYSTEMS.items():
        system = Deed(setup.model, [folder / f"{scorers}-{k}" for k in range(FOLDS)], {}, setup.jobs)
        running = list(score_running_text(outputs(system, essays, fitted=True)))
        known = list(score_cases(outputs(system, cases, fitted=True)))
        rows.append((name, *scores(running, 1.0), *scores(known, 1.0)))
    header = ("System", "Running text: P", "R", "F", f"{len(cases)} cases: P", "R", "F")
    return {"cross-validation": markdown(header, rows)}


def _fold_models(setup: Setup) -> Path:
    """The scorers are fitted again as the model card has it, each time without a third of their essays."""
    from build_tables.edit_tagger.scorers import scorers_examples
    from build_tables.edit_tagger.stages import Corpora
    from build_tables.tuning.joint import Arcs, fit_joint_scorers

    model, path = Model(setup.model), setup.corpora.path
    key = code_digest(), sorted((name, part.sha256) for name, part in model.folder.parts.items())
    folder = cache_file("cross-validation", *key)
    missing = [k for k in range(FOLDS) if not (folder / f"both-{k}" / MANIFEST).exists()]
    if not missing:
        return folder
    corpora = Corpora(
        model,
        find_files([setup.corpora.folder / "native"]),
        [path("wi.jsonl"), path("fce.jsonl")],
        edited=find_files([setup.corpora.folder / "edited"]),
        quoted=[CHECKOUT / "tests", CHECKOUT / "docs", path("controls.jsonl")],
        fluent=[path("cweb-G.m2"), path("cweb-S.m2")],
    )

    def kept(name: str, make: Callable[[], Any]) -> Any:
        return cached(cache_file(name, *key), make)

    def fit(fold: int) -> None:
        seen = Arcs(*([e for e in examples if (e.essay, fold) not in held_out] for examples in arcs))
        scorers = fit_joint_scorers(seen, precedents)
        _write(model, folder / f"joint-{fold}", {JOINT_SCORER: scorers[JOINT_SCORER]})
        _write(model, folder / f"both-{fold}", scorers)

    arcs, precedents = scorers_examples(corpora, model, kept)
    held_out = {(example.essay, fold_of(example.essay, FOLDS)) for example in arcs.essays}
    list(ordered_map(fit, missing, setup.jobs))
    return folder


def _write(model: Model, folder: Path, scorers: dict[str, Scorer]) -> None:
    tuning, filename = model.tuning(DEFAULT_TUNING), tuning_file(DEFAULT_TUNING)
    with building(folder) as writer:
        write_tuning(tuning.with_taggers_scorers(scorers), writer.path(filename))
        writer.record(filename)
