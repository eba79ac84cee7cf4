"""Gathers a sentence's candidates, gives them their features, and lets the decoder choose."""

from collections.abc import Iterable
from itertools import chain
from math import exp, log
from operator import attrgetter
from typing import NamedTuple, Protocol

from deed._native.decoder import decode
from deed._native.network import Network, Reading
from deed.model.parts import Model
from deed.model.tuning import Scorer, Tuning
from deed.proposers import PROPOSERS, paper
from deed.proposers.base import Candidate, Proposer
from deed.proposers.clues import candidates_with_clues
from deed.proposers.retired import RETIRED_CLUES, add_retired_clues
from deed.sentence import Sentence

Path = tuple[float, list[Candidate]]

# A scorer has already weighed its candidate's own language-model gain, so "lm_alone" takes that back.
# What remains of "lm" is how well neighbouring edits go together.
WEIGHTS = {"margin": 1.0, "respelling": 1.0, "lm": 0.6, "lm_alone": -0.6}
# Neighbours cannot make up for more than this.
_LEAST_MARGIN = -1.0
_LM_REACH = 3


class Choice(NamedTuple):
    """The best paths, best first; every candidate; and those to show although no path has them."""

    paths: list[Path]
    candidates: list[Candidate]
    suggestions: list[Candidate]


class Lattice(Protocol):
    def choose(self, sentences: list[Sentence], nbest: int) -> list[Choice]: ...


def logit(probability: float) -> float:
    return log((probability + 1e-9) / (1 - probability + 1e-9))


def sigmoid(log_odds: float) -> float:
    return 1 / (1 + exp(min(-log_odds, 50)))


def _best_paths(
    sentence: Sentence, arcs: list[Candidate], weights: dict[str, float], nbest: int
) -> list[Path]:
    return decode(sentence.texts[: sentence.size], arcs, sentence.model.language_model, weights, nbest=nbest)


class PaperLattice:
    """The published method: the language model alone accepts or rejects each rule."""

    def __init__(
        self, model: Model, types: Iterable[str], backoff: bool, min_confidence: float | None
    ) -> None:
        self._proposers = [paper.Paper(model, backoff)] if paper.Paper.name in types else []
        self._least = min_confidence or 0.0

    def choose(self, sentences: list[Sentence], nbest: int) -> list[Choice]:
        return [self._choice(sentence, nbest) for sentence in sentences]

    def _choice(self, sentence: Sentence, nbest: int) -> Choice:
        arcs = []
        for proposer in self._proposers:
            for arc in proposer.propose(sentence):
                if arc.confidence >= self._least and sentence.is_editable(arc.start, arc.end):
                    arc.proposer = proposer
                    arcs.append(arc)
        paths = _best_paths(sentence, arcs, paper.WEIGHTS, nbest) if arcs or nbest > 1 else []
        return Choice(paths, arcs, [])


class _ErrorType(NamedTuple):
    proposer: Proposer
    scorer: Scorer
    threshold: float | None  # in log odds; None if the type only makes suggestions
    shown_from: float


class TunedLattice:
    """The default preset: a candidate is worth its margin, in log odds, over its type's threshold."""

    def __init__(
        self,
        model: Model,
        types: Iterable[str],
        backoff: bool,
        min_confidence: float | None,
        tuning: Tuning,
        network: Network,
        l1: str | None,
    ) -> None:
        self._l1, self._backoff, self._network = l1, backoff, network
        self._types = []
        for name in types:
            if scorer := tuning.scorers.get(name):
                proposer = PROPOSERS[name](model)
                applied = scorer.applied or min_confidence is not None
                threshold = logit(scorer.threshold if min_confidence is None else min_confidence)
                shown = max(
                    min(proposer.suggested_above, 1.0 if applied else scorer.threshold), min_confidence or 0
                )
                self._types.append(_ErrorType(proposer, scorer, threshold if applied else None, shown))

    def choose(self, sentences: list[Sentence], nbest: int) -> list[Choice]:
        """Each step runs over all the sentences, so that its weights stay in the processor's cache."""
        self._network.read_ahead(self._stretches(sentences))
        choices = [Choice([], [], []) for _ in sentences]
        for error_type in self._types:
            found = [
                (sentence, candidate, choice)
                for sentence, choice in zip(sentences, choices, strict=True)
                for candidate in candidates_with_clues(sentence, error_type.proposer)
                # Without back-off, a wording must have been seen with this very head and verb.
                if self._backoff or candidate.clues.get("phrase.intended") != 0
            ]
            self._score(error_type, found)
        for sentence, choice in zip(sentences, choices, strict=True):
            if choice.candidates or nbest > 1:
                choice.paths.extend(
                    _tuned_paths(sentence, [arc for arc in choice.candidates if arc.features], nbest)
                )
        return choices

    def _stretches(self, sentences: list[Sentence]) -> list[tuple[Reading, int, int]]:
        """One type alone may need only a part of each reading."""
        if len(self._types) != 1:
            return [(sentence.reading, 0, sentence.size) for sentence in sentences if self._types]
        reaches = zip(sentences, map(self._types[0].proposer.reach, sentences), strict=True)
        return [(sentence.reading, first, last) for sentence, (first, last) in reaches if first <= last]

    def _score(self, error_type: _ErrorType, found: list[tuple[Sentence, Candidate, Choice]]) -> None:
        _, scorer, threshold, shown_from = error_type
        wants_retired_clues = not scorer.forest.positions.keys().isdisjoint(RETIRED_CLUES)
        for sentence, candidate, choice in found:
            if wants_retired_clues:
                add_retired_clues(sentence, candidate)
            log_odds = scorer.forest.score(candidate.clues)
            log_odds += scorer.priors.shift(candidate.written, candidate.intended, self._l1)
            candidate.confidence = sigmoid(log_odds)
            choice.candidates.append(candidate)
            if threshold is not None:
                candidate.features = {"margin": log_odds - threshold, "lm_alone": candidate.lm_gain or 0.0}
            if candidate.confidence >= shown_from:
                choice.suggestions.append(candidate)


def _tuned_paths(sentence: Sentence, arcs: list[Candidate], nbest: int) -> list[Path]:
    """Only an n-best list needs the score of the whole sentence."""
    reach = sentence.model.language_model.order - 1
    likely = [arc for arc in arcs if arc.features["margin"] > _LEAST_MARGIN]
    groups = _groups_with_an_edit(likely, max(reach, 1)) if likely else []
    if not groups and nbest == 1:
        return []
    _credit_respellings(sentence, arcs)
    if nbest == 1:
        paths = [(0.0, [arc for group in groups for arc in _best_of_group(sentence, group, reach)])]
    else:
        (score, best), *_ = paths = _best_paths(sentence, list(chain(*groups)), WEIGHTS, 1)
        others = _best_paths(sentence, arcs, WEIGHTS, nbest + 1)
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
    return decode(
        sentence.texts[: sentence.size], arcs, sentence.model.language_model, WEIGHTS, window=window
    )[0][1]


def _credit_respellings(sentence: Sentence, arcs: list[Candidate]) -> None:
    """An arc over a misspelt word mends that too, and must not lose to the spelling arc alone."""
    for i, (best, *_) in sentence.respellings.items():
        own = [arc for arc in arcs if (arc.start, arc.end) == (i, i + 1) and "spelling.price" in arc.clues]
        if own and best.is_plain:
            worth = max(0.0, *(arc.features["margin"] for arc in own))
            for arc in arcs:
                if arc.start <= i < arc.end and arc not in own and arc.features["margin"] > 0:
                    arc.features["respelling"] = arc.features.get("respelling", 0.0) + worth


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
