"""The tables on all errors in learners' writing."""

import json
from collections.abc import Sequence

from deed.error_types import TYPES
from deed.evaluation.corpora import Essay
from deed.evaluation.scoring.bootstrap import intervals
from deed.evaluation.scoring.edit_level import score_edits
from deed.evaluation.scoring.gleu import gleu
from deed.evaluation.scoring.outputs import apply_proposals
from deed.evaluation.scoring.results import Outcome, Result, count, count_by_essay, total
from deed.evaluation.scoring.summary import error_class
from deed.files import read_lines
from figures.command import Setup
from figures.held_out import DEFAULT, errant_results, on_sentences, systems, unseen
from figures.pages import markdown, precision
from figures.systems import System, outputs
from figures.variants import tagger_alone

FIVE_TYPES = ("PREP", "DET", "VERB:FORM", "NOUN:NUM", "VERB:SVA")


def essay_tables(setup: Setup) -> dict[str, str]:
    essays, compared = unseen(setup.corpora["wi.jsonl"]), systems(setup)
    rows: dict[str, System] = {DEFAULT: compared.pop(DEFAULT)}
    if not setup.quick:
        rows["deed, sentence by sentence (`--writer learner`)"] = setup.unfitted(writer="learner")
        rows["The edit tagger alone"] = tagger_alone(setup)
    lines = []
    for name, system in (rows | compared).items():
        results = errant_results(setup, system, essays)
        five = total(_five_types(results))
        lines.append((name, *scores(results), precision(five), f"{100 * five.f(0.5):.1f}"))
    header = ("System", "P", "R", "F0.5 (95% interval)", "Five types: P", "Five types: F0.5")
    edits = [edits for edits, _ in rows[DEFAULT].changes(essays, fitted=False)]
    made = on_sentences(setup.corpora, essays, edits)
    outcomes = [outcome for result in score_edits(made) for outcome in result.outcomes]
    return {
        "essays": markdown(header, lines),
        "types": _by_type(outcomes),
        "calibration": _calibration(outcomes),
    }


def curve_table(setup: Setup) -> dict[str, str]:
    """Needs the folder of a training run, which has measured each stage."""
    from build_tables.edit_tagger.stages import STAGES

    if not setup.training:
        return {}
    tokens, rows = 0, []
    for name in ("start", *(stage.name for stage in STAGES)):
        if (sentences := setup.training / f"{name}.json").exists():
            tokens += sum(len(row[1]) for row in json.loads(sentences.read_text()))
        if (figures := setup.training / f"curve-{name}.json").exists():
            rows.append((name, tokens, *(f"{100 * f:.1f}" for f in json.loads(figures.read_text()).values())))
    return {"curve": markdown(("Stage", "Tokens so far", "W&I", "Model-labelled"), rows)}


def jfleg_table(setup: Setup) -> dict[str, str]:
    folder = setup.corpora.path("jfleg-dev")
    sources = [line.strip() for line in read_lines(folder / "dev.src")]
    references = [list(read_lines(path)) for path in sorted(folder.glob("dev.ref[0-9]"))]
    texts = [Essay(f"jfleg {number}", line, {0: ()}, tokenized=True) for number, line in enumerate(sources)]
    rows = [("No correction", f"{100 * gleu(sources, sources, references):.1f}")]
    for name, system in systems(setup).items():
        made = (
            (output.essay.text.split(), output.proposals) for output in outputs(system, texts, fitted=False)
        )
        lines = [" ".join(apply_proposals(words, proposals, 0, len(words))) for words, proposals in made]
        rows.append((name.rstrip("†"), f"{100 * gleu(sources, lines, references):.1f}"))
    return {"jfleg": markdown(("System", "GLEU"), rows)}


def _five_types(results: list[Result]) -> list[Result]:
    return [
        Result(essay, [o for o in found if error_class(o.type) in FIVE_TYPES]) for essay, found in results
    ]


def _by_type(outcomes: Sequence[Outcome]) -> str:
    counts = {name: count(o for o in outcomes if o.proposer == name) for name in TYPES}
    rows = [(f"`{name}`", made.tp + made.fp, precision(made)) for name, made in counts.items()]
    return markdown(("Type", "Edits", "P"), rows)


def _calibration(outcomes: Sequence[Outcome]) -> str:
    rows = []
    for tenth in range(10):
        held = [o for o in outcomes if o.confidence is not None and min(int(o.confidence * 10), 9) == tenth]
        if held:
            mean = sum(outcome.confidence or 0 for outcome in held) / len(held)
            rows.append(
                (f"{tenth / 10:.1f} to {(tenth + 1) / 10:.1f}", len(held), mean, count(held).precision)
            )
    return markdown(("Confidence", "Edits", "Mean confidence", "Share right"), rows)


def scores(results: list[Result], beta: float = 0.5) -> tuple[float | str, float, str]:
    counts = total(results)
    low, high = intervals(count_by_essay(results), beta)["f"]
    return (
        precision(counts),
        counts.recall,
        f"{100 * counts.f(beta):.1f} ({100 * low:.1f} to {100 * high:.1f})",
    )
