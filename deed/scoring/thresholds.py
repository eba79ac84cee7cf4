"""How confident the joint scorer must be of an arc. That depends on what a wrong edit would spoil."""

from collections.abc import Iterable
from math import exp

from deed.compatibility import lowered_thresholds
from deed.features.candidate import Candidate, Features
from deed.features.joint_features import PRIOR_WORDS, TAGGER_ODDS, USUAL_RATES
from deed.model.tuning import Scorer
from deed.scoring.odds import logit

_SURE_ODDS = logit(0.85)
_LEARNERS_SHARE = 0.5  # of the usual rate of errors


def threshold_for(scorer: Scorer, arc: Candidate, arcs: Iterable[Candidate] = ()) -> float:
    """One of the tuning's three. `arcs` are all those of the sentence, which only earlier tunings look at."""
    if scorer.lowers_thresholds:
        return lowered_thresholds.threshold_for(scorer, arc, arcs)
    features = arc.features
    if TAGGER_ODDS not in features:  # Only a user's counts, or a pattern, call for the change.
        return scorer.threshold
    if float(features["tagger.any.gain"]) <= _SURE_ODDS and not _is_among_errors(features):
        return scorer.threshold
    return (
        scorer.serial_threshold
        if arc.type == "serial" and features.get("both_change")
        else scorer.bold_threshold
    )


def _is_among_errors(features: Features) -> bool:
    """By the rest of the sentence and the text around it. A few words are too few to show a fluent writer."""
    around, own = float(features["writer.words"]), float(features["length"])
    errors = (
        around * exp(float(features["writer.sure.gain"]))
        + own * float(features["tagger.sure.gain"]) / USUAL_RATES[1]
    )
    return errors + PRIOR_WORDS > _LEARNERS_SHARE * (around + own + PRIOR_WORDS)
