"""Where candidates overlap or stand side by side, their own scores mislead. These adjust for that."""

from itertools import pairwise, permutations

from deed.features.candidate import Candidate
from deed.features.replacements import joined_words
from deed.features.sentence import Sentence
from deed.scoring.odds import logit, sigmoid
from deed.text.words import STOPS

_OF_SEVERAL_WORDS = ("serial", "tense", "noun-number")
# A whole correction that is far less likely than its half may well be wrong about the other half.
_LEAST_SHARE_OF_THE_HALF = 0.5


def credit_respellings(sentence: Sentence, arcs: list[Candidate]) -> None:
    """An arc over a misspelt word mends that too, and must not lose to the spelling arc alone."""
    for i, (best, *_) in sentence.respellings.items():
        own = [arc for arc in arcs if (arc.start, arc.end) == (i, i + 1) and "spelling.price" in arc.features]
        if own and best.is_plain:
            worth = max(0.0, *(arc.scores["margin"] for arc in own))
            for arc in arcs:
                if arc.start <= i < arc.end and arc not in own and arc.scores["margin"] > 0:
                    arc.scores["respelling"] = arc.scores.get("respelling", 0.0) + worth


def credit_halves(arcs: list[Candidate]) -> None:
    """The change "for meet" -> "to meeting" must not lose to "for" -> "to", which leaves the phrase wrong."""
    passing = [arc for arc in arcs if arc.scores["margin"] > 0]
    for whole, half in permutations(passing, 2):
        if _is_half_of(half, whole) and whole.confidence >= _LEAST_SHARE_OF_THE_HALF * half.confidence:
            whole.scores["half"] = max(whole.scores.get("half", 0.0), half.scores["margin"])


def _is_half_of(half: Candidate, whole: Candidate) -> bool:
    """Whether `whole` makes the same change, and claims the next word too."""
    return (whole.start, whole.end - 1, whole.words[:-1]) == (half.start, half.end, half.words)


def credit_parts(arcs: list[Candidate]) -> None:
    """For arcs of any shape: a whole that passes is worth at least its parts, so it stays one edit."""
    passing = [arc for arc in arcs if arc.scores["margin"] > 0]
    for whole in passing if len(passing) > 1 else ():
        parts = [part for part in passing if part is not whole and _is_part_of(part, whole)]
        if parts and whole.confidence >= _LEAST_SHARE_OF_THE_HALF * max(part.confidence for part in parts):
            whole.scores["half"] = sum(part.scores["margin"] for part in parts)


def _is_part_of(part: Candidate, whole: Candidate) -> bool:
    """Whether `whole` begins or ends with the same change, and makes another too."""
    size = len(part.words)
    if part.recased or whole.recased or part.start < whole.start or part.end > whole.end:
        return False
    if (part.start, part.end) == (whole.start, whole.end) and (
        part.start == part.end or size >= len(whole.words)
    ):
        return False
    begins = part.start == whole.start and whole.words[:size] == part.words
    return begins or (part.end == whole.end and whole.words[len(whole.words) - size :] == part.words)


def drop_repeated_parts(path: list[Candidate]) -> None:
    """An insertion can stand beside a whole that makes it too, which would give "to to swim"."""
    pairs = [*pairwise(path), *pairwise(reversed(path))]
    repeats = [
        part
        for part, whole in pairs
        if whole.end - whole.start < len(whole.words) and _is_part_of(part, whole)
    ]
    path[:] = [arc for arc in path if arc not in repeats]


def join_parts(sentence: Sentence, path: list[Candidate], arcs: list[Candidate]) -> None:
    """Two chosen neighbours that are one error become the arc that explains them together."""
    for k in reversed(range(len(path) - 1)):
        parts = path[k : k + 2]
        if parts[0].end == parts[1].start and not any(part.recased for part in parts):
            change = parts[0].start, parts[1].end, joined_words(sentence.texts, parts)
            wholes = (arc for arc in arcs if (arc.start, arc.end, arc.words) == change)
            if whole := next((arc for arc in wholes if arc.type in _OF_SEVERAL_WORDS), None):
                whole.confidence = max(whole.confidence, min(part.confidence for part in parts))
                path[k : k + 2] = [whole]


def keep_capitals_after_new_stops(path: list[Candidate]) -> None:
    """A stray capital after a comma is mended by a stop or by lower case, but not by both."""
    openings = {arc.end for arc in path if not arc.recased and not STOPS.isdisjoint(arc.words[-1:])}
    path[:] = [arc for arc in path if not (arc.start in openings and arc.intended == "lower case")]


def weigh_in_context(sentence: Sentence, path: list[Candidate], lm_weight: float) -> None:
    """Move each chosen edit's confidence by what its neighbours add to it, as the decoder did."""
    reach = sentence.model.language_model.order - 1
    for k, arc in enumerate(path):
        near = [
            other
            for other in path[max(0, k - reach) : k + reach + 1]
            if other.start - arc.end < reach and arc.start - other.end < reach
        ]
        if len(near) > 1:
            added = _gain(sentence, near) - _gain(sentence, [other for other in near if other is not arc])
            arc.confidence = sigmoid(logit(arc.confidence) + lm_weight * (added - arc.scores["lm_alone"]))


def _gain(sentence: Sentence, arcs: list[Candidate]) -> float:
    return sentence.scored.gain(arcs[0].start, arcs[-1].end, joined_words(sentence.texts, arcs))
