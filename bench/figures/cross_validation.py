"""What the default preset's stages gain, on the scorers' essays, which are many more than the test essays."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import deed
from build_tables.counts.dumps.shards import find_files
from build_tables.splits import Use, essays_for
from deed.evaluation.corpora import fold_of
from deed.evaluation.scoring.edit_level import score_edits
from deed.evaluation.scoring.serial import score_cases, score_running_text
from deed.model.manifest import MANIFEST
from deed.model.parts import Model
from deed.model.tuning import DEFAULT_TUNING, Scorer, tuning_file, write_tuning
from deed.model.writer import building
from deed.parallel import ordered_map
from figures.cache import cache_file, cached
from figures.command import Setup
from figures.essays import scores
from figures.held_out import TaggerAlone
from figures.pages import markdown
from figures.paired import difference
from figures.systems import Deed, code_digest, outputs

FOLDS = 3
CHECKOUT = Path(__file__).parents[2]
_ONE_THRESHOLD = 0.5


class WithoutSecondPass(Deed):
    def corrector(self, model: Path | None) -> "deed.Corrector":
        corrector = super().corrector(model)
        corrector._lattice._is_worth_rereading = lambda choice: False
        return corrector


class WithoutSerialScorer(Deed):
    def corrector(self, model: Path | None) -> "deed.Corrector":
        corrector = super().corrector(model)
        corrector._lattice._serial_scorer = None
        return corrector


def cross_validated(setup: Setup) -> dict[str, str]:
    path, folds = setup.corpora.path, _fold_models(setup)
    essays = [e for name in ("wi.jsonl", "fce.jsonl") for e in essays_for(path(name), Use.SCORERS)]
    cases = list(essays_for(path("serial.jsonl"), Use.SCORERS))
    whole = Deed(setup.model, folds, {}, setup.jobs)
    made = outputs(whole, essays, fitted=True)
    all_errors, running = list(score_edits(made)), list(score_running_text(made))
    known = list(score_cases(outputs(whole, cases, fitted=True)))
    header = ("System", "Running text: P", "R", "F", f"{len(cases)} cases: P", "R", "F")
    tables = {"cross-validation": markdown(header, [("deed", *scores(running, 1.0), *scores(known, 1.0))])}
    if setup.quick:
        return tables
    rows = []
    for name, system in {
        "No second pass": WithoutSecondPass(setup.model, folds, {}, setup.jobs),
        "No serial scorer": WithoutSerialScorer(setup.model, folds, {}, setup.jobs),
        f"One threshold, of {_ONE_THRESHOLD}": Deed(
            setup.model, folds, {"min_confidence": _ONE_THRESHOLD}, setup.jobs
        ),
        "The edit tagger alone": TaggerAlone(setup.model, (), {}, setup.jobs),
    }.items():
        made = outputs(system, essays, fitted=True)
        changes = (
            difference(all_errors, score_edits(made), 0.5),
            difference(running, score_running_text(made), 1.0),
        )
        rows.append((name, *changes))
    return tables | {
        "ablation": markdown(("Instead of the whole", "Change of F0.5", "Change of serial F"), rows)
    }


def _fold_models(setup: Setup) -> list[Path]:
    """The scorers are fitted again as the model card has it, each time without a third of their essays."""
    from build_tables.edit_tagger.corpora import Corpora
    from build_tables.edit_tagger.scorers import scorers_examples
    from build_tables.tuning.joint import Arcs, fit_joint_scorers

    model, path = Model(setup.model), setup.corpora.path
    key = code_digest(), sorted((name, part.sha256) for name, part in model.folder.parts.items())
    folders = [cache_file("cross-validation", *key) / str(fold) for fold in range(FOLDS)]
    if not (missing := [fold for fold in range(FOLDS) if not (folders[fold] / MANIFEST).exists()]):
        return folders
    corpora = Corpora(
        model,
        find_files([setup.corpora.folder / "native"]),
        [path("wi.jsonl"), path("fce.jsonl")],
        edited=find_files([setup.corpora.folder / "edited"]),
        quoted=[CHECKOUT / "tests", CHECKOUT / "docs", path("controls.jsonl")],
        fluent=[path("cweb-G.m2"), path("cweb-S.m2")],
        labelled=[path("essays-model-labelled"), path("complements-model-labelled")],
        lexicons=[path(name, "lexicons") for name in ("erg-complements", "erg-prepositions")],
    )

    def kept(name: str, make: Callable[[], Any]) -> Any:
        return cached(setup.training / f"{name}.json" if setup.training else cache_file(name, *key), make)

    def fit(fold: int) -> None:
        seen = Arcs(*([e for e in examples if (e.essay, fold) not in held_out] for examples in arcs))
        _write(model, folders[fold], fit_joint_scorers(seen, precedents))

    arcs, precedents = scorers_examples(corpora, model, kept, setup.jobs)
    held_out = {(example.essay, fold_of(example.essay, FOLDS)) for example in arcs.essays}
    list(ordered_map(fit, missing, setup.jobs))
    return folders


def _write(model: Model, folder: Path, scorers: dict[str, Scorer]) -> None:
    tuning, filename = model.tuning(DEFAULT_TUNING), tuning_file(DEFAULT_TUNING)
    with building(folder) as writer:
        write_tuning(tuning.with_taggers_scorers(scorers), writer.path(filename))
        writer.record(filename)
