"""Turns one proposer's candidates into confidences, and into the margins that the decoder weighs."""

from deed.compatibility.retired_features import add_retired_features, retired_features_of
from deed.errors import DeedError
from deed.features import feature_names
from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.model.tuning import Scorer
from deed.proposers.base import Proposer
from deed.scoring.odds import logit, sigmoid


class Judge:
    """A candidate is worth its margin, in log odds, over the threshold."""

    def __init__(
        self, proposer: Proposer, scorer: Scorer, min_confidence: float | None, l1: str | None
    ) -> None:
        self._proposer, self._scorer, self._l1 = proposer, scorer, l1
        self._has_own_threshold = min_confidence is None
        self._is_applied = scorer.applied or min_confidence is not None
        self._threshold = scorer.threshold if min_confidence is None else min_confidence
        self._threshold_odds = logit(self._threshold)
        shown_from = min(proposer.suggested_above, 1.0 if self._is_applied else scorer.threshold)
        self.shown_from = max(shown_from, min_confidence or 0)
        retired = retired_features_of(proposer)
        self._wants_retired_features = not retired.isdisjoint(scorer.feature_names)
        refuse_unknown_features(proposer.name, scorer, proposer.supplies | feature_names.CONTEXT | retired)

    def score(self, sentence: Sentence, candidate: Candidate) -> None:
        """Set the confidence, and the features unless the scorer only makes suggestions."""
        if self._wants_retired_features:
            add_retired_features(sentence, candidate)
        log_odds = self._scorer.forest.score(candidate.features)
        self.weigh(
            candidate, log_odds + self._scorer.priors.shift(candidate.written, candidate.intended, self._l1)
        )

    def weigh(self, candidate: Candidate, log_odds: float) -> None:
        candidate.confidence = sigmoid(log_odds)
        if self._is_applied:
            least = self._proposer.least_threshold(candidate.features) if self._has_own_threshold else 0.0
            margin = log_odds - (logit(least) if least > self._threshold else self._threshold_odds)
            candidate.scores = {"margin": margin, "lm_alone": candidate.lm_gain or 0.0}


def refuse_unknown_features(name: str, scorer: Scorer, supplied: frozenset[str]) -> None:
    if missing := scorer.feature_names - supplied:
        raise DeedError(
            f"the tuning's scorer for {name!r} needs features that this version of deed does not "
            f"supply ({', '.join(sorted(missing))}); upgrade deed, or fit the tuning again"
        )
