"""The default preset with one stage taken out, where that needs no new fitting."""

from pathlib import Path

import deed
from deed.features.candidate import Candidate
from deed.features.joint_features import TAGGER_ODDS
from deed.scoring.joint import JointScoring
from deed.scoring.odds import logit
from figures.command import Setup
from figures.systems import Deed

# The best of 0.4, 0.5 and 0.6 on the scorers' essays.
TAGGERS_THRESHOLD = 0.6


class _TaggersOwnScoring(JointScoring):
    """The tagger's own probabilities. Only spaces, and words that it cannot name, come from elsewhere."""

    def _log_odds(self, arcs: list[Candidate]) -> list[float]:
        rows = (arc.features for arc in arcs)
        return [float(row[TAGGER_ODDS]) if row["tagger.steps"] == 1 else logit(0.0) for row in rows]


class TaggerAlone(Deed):
    def corrector(self, model: Path | None) -> "deed.Corrector":
        corrector = super().corrector(model)
        corrector._search._scoring.__class__ = _TaggersOwnScoring
        return corrector


class OnePass(Deed):
    def corrector(self, model: Path | None) -> "deed.Corrector":
        corrector = super().corrector(model)
        corrector._search._preset = corrector._search._preset._replace(passes=1)
        return corrector


def tagger_alone(setup: Setup) -> TaggerAlone:
    return TaggerAlone(setup.model, (), {"min_confidence": TAGGERS_THRESHOLD}, setup.jobs)
