"""Gathers each sentence's candidates, and scores them for the decoder."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from deed._native.network import Network, Reading
from deed.model.parts import Model
from deed.model.tuning import Scorer, Tuning
from deed.paths import Path, best_paths, logit, sigmoid, tuned_paths
from deed.proposers import PROPOSERS, paper
from deed.proposers.base import Candidate, Proposer
from deed.proposers.clues import candidates_with_clues
from deed.proposers.retired import add_retired_clues, needs_retired_clues
from deed.sentence import Sentence


class Choice(NamedTuple):
    """The best paths, best first; every candidate; and those to show although no path has them."""

    paths: list[Path]
    candidates: list[Candidate]
    suggestions: list[Candidate]


class Lattice(Protocol):
    def choose(self, sentences: list[Sentence], nbest: int) -> list[Choice]: ...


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
        paths = best_paths(sentence, arcs, paper.WEIGHTS, nbest) if arcs or nbest > 1 else []
        return Choice(paths, arcs, [])


class _ErrorType(NamedTuple):
    proposer: Proposer
    scorer: Scorer
    threshold: float | None  # None if the type only makes suggestions
    shown_from: float
    wants_retired_clues: bool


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
        self._has_own_thresholds = min_confidence is None
        self._types = []
        for name in types:
            if scorer := tuning.scorers.get(name):
                proposer = PROPOSERS[name](model)
                applied = scorer.applied or min_confidence is not None
                threshold = scorer.threshold if min_confidence is None else min_confidence
                shown = max(
                    min(proposer.suggested_above, 1.0 if applied else scorer.threshold), min_confidence or 0
                )
                is_old = needs_retired_clues(proposer, scorer.trees["clues"])
                self._types.append(
                    _ErrorType(proposer, scorer, threshold if applied else None, shown, is_old)
                )

    def choose(self, sentences: list[Sentence], nbest: int) -> list[Choice]:
        """Each step runs over all the sentences, so that its weights stay in the processor's cache."""
        self._network.read_ahead(self._stretches(sentences))
        choices = [Choice([], [], []) for _ in sentences]
        for error_type in self._types:
            found = [
                (sentence, candidate, choice)
                for sentence, choice in zip(sentences, choices, strict=True)
                for candidate in candidates_with_clues(sentence, error_type.proposer)
                if self._backoff or error_type.proposer.is_attested(sentence, candidate)
            ]
            self._score(error_type, found)
        for sentence, choice in zip(sentences, choices, strict=True):
            if choice.candidates or nbest > 1:
                choice.paths.extend(
                    tuned_paths(sentence, [arc for arc in choice.candidates if arc.features], nbest)
                )
        return choices

    def _stretches(self, sentences: list[Sentence]) -> list[tuple[Reading, int, int]]:
        """One type alone may need only a part of each reading."""
        if len(self._types) != 1:
            return [(sentence.reading, 0, sentence.size) for sentence in sentences if self._types]
        reaches = zip(sentences, map(self._types[0].proposer.reach, sentences), strict=True)
        return [(sentence.reading, first, last) for sentence, (first, last) in reaches if first <= last]

    def _score(self, error_type: _ErrorType, found: list[tuple[Sentence, Candidate, Choice]]) -> None:
        proposer, scorer, threshold, shown_from, wants_retired_clues = error_type
        for sentence, candidate, choice in found:
            if wants_retired_clues:
                add_retired_clues(sentence, candidate)
            log_odds = scorer.forest.score(candidate.clues)
            log_odds += scorer.priors.shift(candidate.written, candidate.intended, self._l1)
            candidate.confidence = sigmoid(log_odds)
            choice.candidates.append(candidate)
            if threshold is not None:
                least = proposer.least_threshold(candidate.clues) if self._has_own_thresholds else 0.0
                margin = log_odds - logit(max(threshold, least))
                candidate.features = {"margin": margin, "lm_alone": candidate.lm_gain or 0.0}
            if candidate.confidence >= shown_from:
                choice.suggestions.append(candidate)
