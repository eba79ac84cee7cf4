"""The tables on text with few errors or none."""

from collections.abc import Sequence
from dataclasses import replace

from build_tables.splits import Use, fluent_sentences
from build_tables.tuning.planting import planted
from deed.evaluation.corpora import Essay
from deed.evaluation.scoring.edit_level import score_edits
from deed.model.parts import Model
from figures.command import Setup
from figures.essays import scores
from figures.held_out import edited_prose, systems
from figures.pages import markdown
from figures.serial import controls, percent
from figures.systems import System, outputs

_WORDS_BETWEEN_PLANTED, _PLANTINGS = 1000, 3


def prose_table(setup: Setup) -> dict[str, str]:
    prose, model = edited_prose(setup.corpora), Model(setup.model)
    words = sum(len(run.text.split()) for run in prose)
    spoilt = [
        replace(run, id=f"{run.id} {seed}")
        for seed in range(_PLANTINGS)
        for run in planted(model, prose, _WORDS_BETWEEN_PLANTED, seed)
        if run.corrections
    ]
    rows = []
    for name, system in systems(setup).items():
        edits = sum(len(made.edits) for made in system.changes(prose, fitted=False))
        changed = percent(controls(setup, system)["anywhere"])
        rows.append(
            (name.rstrip("†"), f"{1000 * edits / words:.2f}", f"{_mended(system, spoilt):.1%}", changed)
        )
    errors = sum(len(run.corrections) for run in spoilt)
    header = (
        "System",
        f"Edits in 1,000 words, of {words:,}",
        f"Planted errors corrected, of {errors}",
        "Controls changed",
    )
    return {"prose": markdown(header, rows)}


def cweb_table(setup: Setup) -> dict[str, str]:
    """The sentences come tokenised and alone, so the writer has to be named."""
    paths, compared = map(setup.corpora.path, ("cweb-G.m2", "cweb-S.m2")), systems(setup)
    web = [sentence for path in paths for sentence in fluent_sentences(path, Use.TEST)]
    rows = []
    for name, system in ({"deed, `--writer fluent`": setup.unfitted(writer="fluent")} | compared).items():
        rows.append((name.rstrip("†"), *scores(list(score_edits(outputs(system, web, fitted=False))))))
    return {"cweb": markdown(("System", "P", "R", "F0.5 (95% interval)"), rows)}


def _mended(system: System, spoilt: Sequence[Essay]) -> float:
    found = [
        any((edit.start, edit.end, edit.replacement) == error[:3] for edit in made.edits)
        for run, made in zip(spoilt, system.changes(spoilt, fitted=False), strict=True)
        for error in run.corrections
    ]
    return sum(found) / len(found)
