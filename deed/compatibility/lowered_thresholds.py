"""Joint scorers up to release 0716e76 were fitted for thresholds that rules lower in several places."""

from collections.abc import Iterable
from math import log

from deed.features.candidate import Candidate, Features
from deed.features.joint_features import FIRST_ODDS, NO_ODDS, TAGGER_ODDS, USUAL_RATES
from deed.features.rivals import overlap
from deed.model.tuning import Scorer

_SURE_ODDS = log(0.85 / 0.15)
_LEARNERS_SHARE = 0.5  # of the usual rate of errors
_SHORT_SENTENCE = 12  # tokens
# In a lone sentence a serial edit needs less, unless the counts speak against it.
_SHARE_FOR_A_LONE_SERIAL, _BACKED_ODDS = 0.65, -2.0
_AMONG_MANY_ERRORS, _AT_A_SURE_MISSPELLING = 0.44, 0.2
# Rival corrections of a plain error share the confidence, but any of them is better than leaving it.
_BY_ODDS_OF_AN_ERROR = {log(0.9 / 0.1): 0.4, log(0.95 / 0.05): 0.3}


def threshold_for(scorer: Scorer, arc: Candidate, arcs: Iterable[Candidate] = ()) -> float:
    """`arcs` are all those of its sentence, with their confidences."""
    features = arc.features
    is_bold, is_alone = _allow_boldness(features), not features.get("writer.words")
    thresholds = [scorer.bold_threshold if is_bold else scorer.threshold]
    if not _is_fluent(features):
        if arc.type == "serial" and features.get("both_change") and (is_bold or is_alone):
            needs_less = is_alone and float(features.get(FIRST_ODDS, NO_ODDS)) > _BACKED_ODDS
            thresholds = [scorer.serial_threshold * (_SHARE_FOR_A_LONE_SERIAL if needs_less else 1)]
        if arc.type == "spelling" and float(features.get(FIRST_ODDS, 0.0)) > _SURE_ODDS:
            thresholds.append(_AT_A_SURE_MISSPELLING)
    if is_alone and float(features.get("tagger.sure.gain", 0.0)) > USUAL_RATES[1]:
        thresholds.append(_AMONG_MANY_ERRORS)
    rivals = (rival.confidence for rival in arcs if overlap(rival, arc))
    if (lower := _at_a_plain_error(arc)) and (is_alone or sum(rivals) >= scorer.bold_threshold):
        thresholds += lower
    return min(thresholds)


def _allow_boldness(features: Features) -> bool:
    """Whether the place is surely wrong, or the writer a learner. Then a wrong edit seldom spoils good text.

    A sentence that stands alone is judged by the rest of it. A short one has few places for a false alarm.
    """
    if TAGGER_ODDS not in features:  # Only a user's counts, or a pattern, call for the change.
        return False
    if _odds_of_an_error(features) > _SURE_ODDS:
        return True
    if features["writer.words"]:
        return not _is_fluent(features)
    is_short = float(features["length"]) <= _SHORT_SENTENCE
    return is_short or float(features["tagger.sure.gain"]) > _LEARNERS_SHARE * USUAL_RATES[1]


def _at_a_plain_error(arc: Candidate) -> list[float]:
    if arc.type == "spelling":  # The tagger is sure of an error at any word that it does not know.
        return []
    return [each for odds, each in _BY_ODDS_OF_AN_ERROR.items() if _odds_of_an_error(arc.features) > odds]


def _is_fluent(features: Features) -> bool:
    return bool(features.get("writer.words")) and float(features["writer.sure.gain"]) <= log(_LEARNERS_SHARE)


def _odds_of_an_error(features: Features) -> float:
    return float(features.get("tagger.any.gain", 0.0))
