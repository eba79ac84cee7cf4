"""Joint scorers up to release 0716e76 were fitted for thresholds that rules lower in several places."""

from collections.abc import Iterable
from math import log

from deed.features.candidate import Candidate, Clues
from deed.features.joint_clues import FIRST_ODDS, NO_FIRST_ODDS, TAGGER_ODDS, USUAL_RATES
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
    clues = arc.clues
    is_bold, is_alone = _allow_boldness(clues), not clues.get("writer.words")
    thresholds = [scorer.bold_threshold if is_bold else scorer.threshold]
    if not _is_fluent(clues):
        if arc.type == "serial" and clues.get("both_change") and (is_bold or is_alone):
            needs_less = is_alone and float(clues.get(FIRST_ODDS, NO_FIRST_ODDS)) > _BACKED_ODDS
            thresholds = [scorer.serial_threshold * (_SHARE_FOR_A_LONE_SERIAL if needs_less else 1)]
        if arc.type == "spelling" and float(clues.get(FIRST_ODDS, 0.0)) > _SURE_ODDS:
            thresholds.append(_AT_A_SURE_MISSPELLING)
    if is_alone and float(clues.get("tagger.sure.gain", 0.0)) > USUAL_RATES[1]:
        thresholds.append(_AMONG_MANY_ERRORS)
    rivals = (rival.confidence for rival in arcs if overlap(rival, arc))
    if (lower := _at_a_plain_error(arc)) and (is_alone or sum(rivals) >= scorer.bold_threshold):
        thresholds += lower
    return min(thresholds)


def _allow_boldness(clues: Clues) -> bool:
    """Whether the place is surely wrong, or the writer a learner. Then a wrong edit seldom spoils good text.

    A sentence that stands alone is judged by the rest of it. A short one has few places for a false alarm.
    """
    if TAGGER_ODDS not in clues:  # Only a user's counts, or a pattern, call for the change.
        return False
    if _odds_of_an_error(clues) > _SURE_ODDS:
        return True
    if clues["writer.words"]:
        return not _is_fluent(clues)
    is_short = float(clues["length"]) <= _SHORT_SENTENCE
    return is_short or float(clues["tagger.sure.gain"]) > _LEARNERS_SHARE * USUAL_RATES[1]


def _at_a_plain_error(arc: Candidate) -> list[float]:
    if arc.type == "spelling":  # The tagger is sure of an error at any word that it does not know.
        return []
    return [each for odds, each in _BY_ODDS_OF_AN_ERROR.items() if _odds_of_an_error(arc.clues) > odds]


def _is_fluent(clues: Clues) -> bool:
    return bool(clues.get("writer.words")) and float(clues["writer.sure.gain"]) <= log(_LEARNERS_SHARE)


def _odds_of_an_error(clues: Clues) -> float:
    return float(clues.get("tagger.any.gain", 0.0))
