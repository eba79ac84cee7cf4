"""The default preset on the scorers' essays, which are many more than the test essays."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from build_tables.counts.dumps.shards import find_files
from build_tables.splits import Use, essays_for
from deed.evaluation.corpora import Essay
from deed.evaluation.scoring.serial import score_cases, score_running_text
from deed.features.joint_features import FIRST_ODDS
from deed.model.builder import building
from deed.model.manifest import MANIFEST
from deed.model.parts import Model
from deed.model.tuning import DEFAULT_TUNING, JOINT_SCORER, Scorer, tuning_file, write_tuning
from deed.search.joint_pipeline import JointPipeline
from figures.cache import cache_file, cached
from figures.command import Setup
from figures.essays import scores
from figures.pages import markdown
from figures.precedents import precedents_of
from figures.systems import Deed, code_digest, outputs

CHECKOUT = Path(__file__).parents[2]


class Fitting(NamedTuple):
    """How the scorers differ from the shipped ones."""

    trials: bool = False
    precedents: bool = False
    first_judgement: bool = True
    network: bool = True
    serial_scorer: bool = True


def scorers_essays(setup: Setup, *names: str) -> list[Essay]:
    return [essay for name in names for essay in essays_for(setup.corpora.path(name), Use.SCORERS)]


def cross_validated(setup: Setup) -> dict[str, str]:
    essays, cases = scorers_essays(setup, "wi.jsonl", "fce.jsonl"), scorers_essays(setup, "serial.jsonl")
    whole = Deed(setup.model, fold_models(setup, Fitting()), {}, setup.jobs)
    running = list(score_running_text(outputs(whole, essays, fitted=True)))
    known = list(score_cases(outputs(whole, cases, fitted=True)))
    header = ("System", "Running text: P", "R", "F", f"{len(cases)} cases: P", "R", "F")
    return {"cross-validation": markdown(header, [("deed", *scores(running, 1.0), *scores(known, 1.0))])}


def fold_models(setup: Setup, fitting: Fitting) -> list[Path]:
    """The scorers are fitted again as the model card has it, each time without a third of their essays."""
    from build_tables.tuning.joint_scorer import FOLDS

    model = Model(setup.model)
    folders = [cache_file("folds", fitting, *_key(model)) / str(fold) for fold in range(FOLDS)]
    if not (folders[-1] / MANIFEST).exists():
        fitters = _fitters(setup, fitting._replace(network=True, serial_scorer=True))
        names = fitters if fitting.serial_scorer else [JOINT_SCORER]
        fitted = {name: fitters[name].fit_folds(fitting.network) for name in names}
        for fold, folder in enumerate(folders):
            _write(model, folder, {name: scorers[fold] for name, scorers in fitted.items()})
    return folders


def _key(model: Model) -> tuple[object, ...]:
    """The shipped joint scorers are not among what the new ones depend on."""
    parts = {name: part.sha256 for name, part in model.folder.parts.items()}
    return code_digest(), sorted(parts.items() - {(name := tuning_file(DEFAULT_TUNING), parts[name])})


@lru_cache(maxsize=1)
def _fitters(setup: Setup, fitting: Fitting) -> dict[str, Any]:
    from build_tables.edit_tagger.corpora import Corpora
    from build_tables.tagger_and_scorers.scorers import scorers_examples
    from build_tables.tuning.joint import arcs_of, fitters_of

    model, path = Model(setup.model), setup.corpora.path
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
        name = name.replace("arcs", "tried-arcs") if fitting.trials else name
        return cached(
            setup.training / f"{name}.json" if setup.training else cache_file(name, *_key(model)), make
        )

    pipeline = JointPipeline(model, makes_trials=fitting.trials)
    found = scorers_examples(corpora, pipeline, kept, setup.jobs)
    for example in () if fitting.first_judgement else (e for _, examples in found for e in examples):
        example.features |= {FIRST_ODDS: 0.0, "first.rival": 0.0}
    essays = (essay for path in corpora.essays for essay in essays_for(path, Use.TAGGER))
    return fitters_of(arcs_of(found, precedents_of(essays) if fitting.precedents else {}))


def _write(model: Model, folder: Path, scorers: dict[str, Scorer]) -> None:
    tuning, filename = model.tuning(DEFAULT_TUNING), tuning_file(DEFAULT_TUNING)
    with building(folder) as writer:
        write_tuning(tuning.with_taggers_scorers(scorers), writer.path(filename))
        writer.record(filename)
