"""What each stage of the default preset gains, by cross-validation on the scorers' essays."""

import time
from collections.abc import Iterator, Sequence

from build_tables.splits import Use, edited_runs
from deed.evaluation.corpora import Essay
from deed.evaluation.scoring.edit_level import score_edits
from deed.evaluation.scoring.results import Result, total
from deed.evaluation.scoring.serial import score_running_text
from deed.parallel import use_one_thread
from figures.command import Setup
from figures.cross_validation import Fitting, fold_models, scorers_essays
from figures.pages import markdown
from figures.paired import difference
from figures.systems import Deed, outputs
from figures.variants import OnePass, tagger_alone

_ONE_THRESHOLD = 0.5
_ESSAYS_TIMED = 16


def variants(setup: Setup) -> Iterator[tuple[str, Deed]]:
    def fitted(**changes: bool) -> Deed:
        return Deed(
            setup.model, fold_models(setup, Fitting(**{"precedents": True} | changes)), {}, setup.jobs
        )

    whole = fitted()
    yield "deed with precedents", whole
    yield "No second pass", OnePass(setup.model, whole.folds, {}, setup.jobs)
    yield "One threshold", Deed(setup.model, whole.folds, {"min_confidence": _ONE_THRESHOLD}, setup.jobs)
    yield "No scoring network", fitted(network=False)
    yield "No serial scorer", fitted(serial_scorer=False)
    yield "No precedents, as shipped", fitted(precedents=False)
    yield "No first judgement", fitted(first_judgement=False)
    yield "The edit tagger alone", tagger_alone(setup)
    yield "With a trial added", fitted(trials=True)


def ablation_table(setup: Setup) -> dict[str, str]:
    annotated = scorers_essays(setup, "wi.jsonl", "fce.jsonl")
    labelled = [e for e in scorers_essays(setup, "essays-model-labelled") if not e.id.startswith("realec-")]
    paths = sorted((setup.corpora.folder / "edited").glob("*.txt*"))
    prose = [run for path in paths for run in edited_runs(path, Use.SCORERS)]
    words = sum(len(run.text.split()) for run in prose)
    rows, whole, whole_seconds = [], list[list[Result]](), 0.0
    for name, system in variants(setup):
        made = [output for essays in (annotated, labelled) for output in outputs(system, essays, fitted=True)]
        results, seconds = (
            [list(score_edits(made)), list(score_running_text(made))],
            _seconds(system, annotated),
        )
        if whole:
            figures = list(map(difference, whole, results, (0.5, 1.0)))
        else:
            whole, whole_seconds = results, seconds
            figures = [
                f"{100 * total(each).f(beta):.1f}" for each, beta in zip(results, (0.5, 1), strict=True)
            ]
        edits = sum(len(changes.edits) for changes in system.changes(prose, fitted=True))
        rows.append((name, *figures, f"{1000 * edits / words:.2f}", f"{seconds / whole_seconds:.2f}"))
    return {
        "ablation": markdown(("System", "F0.5", "Serial F", "Edits in 1,000 words of prose", "Time"), rows)
    }


def _seconds(system: Deed, essays: Sequence[Essay]) -> float:
    """Of the processor, once the model is loaded."""
    use_one_thread()
    corrector = system.corrector(system.folds[0] if system.folds else system.model)
    corrector.correct(essays[-1].text)
    began = time.process_time()
    for essay in essays[:_ESSAYS_TIMED]:
        corrector.correct(essay.text)
    return time.process_time() - began
