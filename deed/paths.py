"""Lets the decoder choose among a sentence's scored candidates."""

from itertools import chain, permutations
from math import exp, log
from operator import attrgetter

from deed._native.decoder import decode
from deed.proposers.base import Candidate
from deed.sentence import Sentence
from deed.text.sentences import Span

Path = tuple[float, list[Candidate]]

# A scorer has already weighed its candidate's own language-model gain, so "lm_alone" takes that back.
# What remains of "lm" is how well neighbouring edits go together.
WEIGHTS = {"margin": 1.0, "respelling": 1.0, "half": 1.0, "lm": 0.6, "lm_alone": -0.6}
# Neighbours cannot make up for more than this.
_LEAST_MARGIN = -1.0
_LM_REACH = 3
# A whole correction that is far less likely than its half may well be wrong about the other half.
_LEAST_SHARE_OF_THE_HALF = 0.5


def logit(probability: float) -> float:
    return log((probability + 1e-9) / (1 - probability + 1e-9))


def sigmoid(log_odds: float) -> float:
    return 1 / (1 + exp(min(-log_odds, 50)))


def best_paths(
    sentence: Sentence,
    arcs: list[Candidate],
    weights: dict[str, float],
    nbest: int,
    window: Span | None = None,
) -> list[Path]:
    words, language_model = sentence.texts[: sentence.size], sentence.model.language_model
    return decode(words, arcs, language_model, weights, nbest=nbest, window=window)


def tuned_paths(sentence: Sentence, arcs: list[Candidate], nbest: int) -> list[Path]:
    """Only an n-best list needs the score of the whole sentence."""
    reach = sentence.model.language_model.order - 1
    likely = [arc for arc in arcs if arc.features["margin"] > _LEAST_MARGIN]
    groups = _groups_with_an_edit(likely, max(reach, 1)) if likely else []
    if not groups and nbest == 1:
        return []
    _credit_respellings(sentence, arcs)
    for group in groups:
        _credit_halves(group)
    if nbest == 1:
        paths = [(0.0, [arc for group in groups for arc in _best_of_group(sentence, group, reach)])]
    else:
        (score, best), *_ = paths = best_paths(sentence, list(chain(*groups)), WEIGHTS, 1)
        others = best_paths(sentence, arcs, WEIGHTS, nbest + 1)
        paths += [path for path in others if path[0] <= score + 1e-4 and path[1] != best][: nbest - 1]
    _weigh_in_context(sentence, paths[0][1])
    return paths


def _groups_with_an_edit(arcs: list[Candidate], reach: int) -> list[list[Candidate]]:
    """Arcs further apart than the language model's `reach` cannot affect each other."""
    groups: list[list[Candidate]] = []
    end = -reach
    for arc in sorted(arcs, key=attrgetter("start")):
        if arc.start - end >= reach:
            groups.append([])
        groups[-1].append(arc)
        end = max(end, arc.end)
    return [group for group in groups if any(arc.features["margin"] > 0 for arc in group)]


def _best_of_group(sentence: Sentence, arcs: list[Candidate], reach: int) -> list[Candidate]:
    if len(arcs) == 1:
        return arcs
    window = max(0, arcs[0].start - reach), min(max(arc.end for arc in arcs) + reach, sentence.size)
    ((_, best),) = best_paths(sentence, arcs, WEIGHTS, 1, window)
    return best


def _credit_respellings(sentence: Sentence, arcs: list[Candidate]) -> None:
    """An arc over a misspelt word mends that too, and must not lose to the spelling arc alone."""
    for i, (best, *_) in sentence.respellings.items():
        own = [arc for arc in arcs if (arc.start, arc.end) == (i, i + 1) and "spelling.price" in arc.clues]
        if own and best.is_plain:
            worth = max(0.0, *(arc.features["margin"] for arc in own))
            for arc in arcs:
                if arc.start <= i < arc.end and arc not in own and arc.features["margin"] > 0:
                    arc.features["respelling"] = arc.features.get("respelling", 0.0) + worth


def _credit_halves(arcs: list[Candidate]) -> None:
    """The change "for meet" -> "to meeting" must not lose to "for" -> "to", which leaves the phrase wrong."""
    passing = [arc for arc in arcs if arc.features["margin"] > 0]
    for whole, half in permutations(passing, 2):
        if _is_half_of(half, whole) and whole.confidence >= _LEAST_SHARE_OF_THE_HALF * half.confidence:
            whole.features["half"] = max(whole.features.get("half", 0.0), half.features["margin"])


def _is_half_of(half: Candidate, whole: Candidate) -> bool:
    """Whether `whole` makes the same change, and claims the next word too."""
    return (whole.start, whole.end - 1, whole.words[:-1]) == (half.start, half.end, half.words)


def _weigh_in_context(sentence: Sentence, path: list[Candidate]) -> None:
    """Move each chosen edit's confidence by what its neighbours add to it, as the decoder did."""
    for k, arc in enumerate(path):
        near = [
            other
            for other in path[max(0, k - _LM_REACH) : k + _LM_REACH + 1]
            if other.start - arc.end < _LM_REACH and arc.start - other.end < _LM_REACH
        ]
        if len(near) > 1:
            added = _gain(sentence, near) - _gain(sentence, [other for other in near if other is not arc])
            arc.confidence = sigmoid(
                logit(arc.confidence) + WEIGHTS["lm"] * (added - arc.features["lm_alone"])
            )


def joined_words(sentence: Sentence, arcs: list[Candidate]) -> tuple[str, ...]:
    """The words from the first arc's start to the last one's end, with all of them applied."""
    words, done = [], arcs[0].start
    for arc in arcs:
        words += [*sentence.texts[done : arc.start], *arc.words]
        done = arc.end
    return tuple(words)


def _gain(sentence: Sentence, arcs: list[Candidate]) -> float:
    return sentence.scored.gain(arcs[0].start, arcs[-1].end, joined_words(sentence, arcs))
