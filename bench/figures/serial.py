"""The tables on serial errors."""

from deed.scoring.bootstrap import intervals
from deed.scoring.results import Counts, Result, count_by, count_by_essay, total
from deed.scoring.runs import score_run
from deed.scoring.serial import LENGTH_CHANGING, SAME_LENGTH, score_cases, score_running_text
from deed.scoring.summary import Summary, summarize
from figures.command import Setup, fold_models
from figures.pages import markdown, precision
from figures.systems import Deed, System, outputs

ABLATIONS = (
    "network lm phrase surface lemma class verb trigram pair distant memory isolated synthetic".split()
)


def serial_tables(setup: Setup) -> dict[str, str]:
    running, cases = [], []
    for name, system in setup.systems(with_paper=True).items():
        results = _running_text(setup, system)
        running.append((name, *total(results), *_scores(results)))
        results = _cases(setup, system)
        shapes = count_by(results, lambda _, outcome: outcome.type)
        by_shape = (_triple(shapes[shape]) for shape in (SAME_LENGTH, LENGTH_CHANGING))
        cases.append((name, *_scores(results), *by_shape, percent(controls(setup, system)["marked_words"])))
    scores = ("P", "R", "F (95% interval)")
    return {
        "running-text": markdown(("System", "TP", "FP", "FN", *scores), running),
        "serial-cases": markdown(
            ("System", *scores, "Same length: P / R / F", "Length changing: P / R / F", "False alarms"), cases
        ),
    }


def ablation_table(setup: Setup) -> dict[str, str]:
    """Each part of the serial scorer left out in turn, with the other error types switched off."""
    if setup.given_folds:
        without = {path.name.removeprefix("without-"): path for path in sorted(setup.folds.glob("without-*"))}
    else:
        without = {
            groups: setup.tune("without", "--only", "serial", "--without", groups) for groups in ABLATIONS
        }
    models = {"Nothing": setup.folds, **{f"`{groups}`": folder for groups, folder in without.items()}}
    rows = []
    for name, folder in models.items():
        system = Deed(folder, fold_models(folder), {"only": ["serial"]}, setup.jobs)
        running, cases = total(_running_text(setup, system)), total(_cases(setup, system))
        rows.append((name, _triple(running), _triple(cases), f"{controls(setup, system)['error_rate']:.1%}"))
    return {
        "ablation": markdown(
            ("Left out", "Running text: P / R / F", "Cases: P / R / F", "False alarms"), rows
        )
    }


def controls(setup: Setup, system: System) -> Summary:
    return summarize(score_run(outputs(system, setup.corpora["controls.jsonl"], fitted=False), "clean", ""))


def percent(share: Summary) -> str:
    low, high = share["interval"]
    return f"{share['rate']:.1%} ({100 * low:.1f} to {100 * high:.1f})"


def _running_text(setup: Setup, system: System) -> list[Result]:
    return list(score_running_text(outputs(system, setup.corpora["wi.jsonl"], fitted=True)))


def _cases(setup: Setup, system: System) -> list[Result]:
    return list(score_cases(outputs(system, setup.corpora["serial.jsonl"], fitted=True)))


def _scores(results: list[Result]) -> tuple[float | str, float, str]:
    counts = total(results)
    low, high = intervals(count_by_essay(results), 1.0)["f"]
    return precision(counts), counts.recall, f"{counts.f(1):.3f} ({low:.2f} to {high:.2f})"


def _triple(counts: Counts) -> str:
    shown = f"{counts.precision:.3f}" if counts.tp + counts.fp else "-"
    return f"{shown} / {counts.recall:.3f} / {counts.f(1):.3f}"
