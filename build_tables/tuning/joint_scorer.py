"""Fits the joint scorer: its trees, its network and their calibration."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from lightgbm import Booster
from scipy.optimize import minimize
from scipy.special import expit

from build_tables.tuning.examples import Example
from build_tables.tuning.mlp import MlpFitter, Training, Weights
from build_tables.tuning.trees import LEAF_STEP, FeatureMatrix
from deed.evaluation.corpora import fold_of
from deed.features.joint_features import OF_ANOTHER_CORPUS, starting_odds, starting_terms
from deed.model.tuning import Scorer

# F is nearly flat around each on the scorers' essays. The first is set by the false alarms on web text.
THRESHOLD, BOLD_THRESHOLD, SERIAL_THRESHOLD = 0.62, 0.48, 0.42
FOLDS, _CARE = 3, 2
_LEAST_LOG_ODDS, _FEWEST_OF_EACH_LABEL = -1.0, 50
_LOWEST_CEILING = 0.95  # A least confidence of 0.9 should still let the surest edits through.


class Settings(NamedTuple):
    trees: dict[str, Any]  # LightGBM's parameters
    network: Training
    fewest_for_a_network: int  # right arcs


_FOR_ALL_ARCS = Settings(
    {
        "learning_rate": 0.12,
        "lambda_l2": 30.0,
        "min_data_in_leaf": 80,
        "min_sum_hessian_in_leaf": 2.0,
        "feature_fraction": 0.25,
    },
    Training(),
    fewest_for_a_network=2000,
)


def starting_weights(examples: Sequence[Example]) -> list[float]:
    """A logistic regression. Its slight penalty keeps the weights finite where the examples are few."""
    terms = np.array([starting_terms(example.features) for example in examples])
    labels = np.array([example.label for example in examples])

    def loss(weights: np.ndarray) -> float:
        odds = terms @ weights
        return float((np.logaddexp(0, odds) - labels * odds).sum() + weights @ weights) / len(labels)

    return [round(weight, 3) for weight in minimize(loss, np.zeros(terms.shape[1])).x.tolist()]


class JointFitter:
    """All the examples are trained on. Only the first corpus's `essays` count for calibration."""

    def __init__(
        self,
        essays: Sequence[Example],
        extras: Sequence[Example],
        starting_weights: Sequence[float],
        precedents: dict[str, int],
        settings: Settings = _FOR_ALL_ARCS,
    ) -> None:
        examples, self._settings = [*essays, *extras], settings
        self._starting_weights, self._precedents = starting_weights, precedents
        self._calibrating = [
            k for k, example in enumerate(essays) if OF_ANOTHER_CORPUS not in example.features
        ]
        features = [example.features for example in examples]
        self._matrix = FeatureMatrix(features)
        self._labels = np.array([example.label for example in examples])
        self._weights = np.array([example.weight for example in examples])
        self._start = np.array([starting_odds(each, starting_weights) for each in features])
        self._folds = np.array([fold_of(example.essay, FOLDS) for example in examples])
        is_enough = self._labels[: len(essays)].sum() >= settings.fewest_for_a_network
        self._network = (
            MlpFitter(features, self._labels, self._weights, settings.network) if is_enough else None
        )

    def fit(self) -> Scorer:
        rows = np.ones(len(self._labels), bool)
        seeds = range(self._settings.network.networks)
        networks = [self._network.fit(rows, seed) for seed in seeds] if self._network else []
        return self._scorer(self._trees(rows), networks, self._calibration(self._without_each_fold))

    def fit_folds(self, with_network: bool = True) -> list[Scorer]:
        """For each of FOLDS, a scorer that has not seen its essays. They share one calibration."""
        parts = [(trees, networks if with_network else []) for trees, networks in self._without_each_fold]
        calibration = self._calibration(parts)
        return [self._scorer(trees, networks, calibration) for trees, networks in parts]

    @cached_property
    def _without_each_fold(self) -> list[tuple[Booster, list[Weights]]]:
        seen = (self._folds != fold for fold in range(FOLDS))
        return [(self._trees(rows), [self._network.fit(rows)] if self._network else []) for rows in seen]

    def _calibration(self, parts: list[tuple[Booster, list[Weights]]]) -> tuple[float, float, float]:
        scores = np.zeros(len(self._labels))
        for fold, (trees, networks) in enumerate(parts):
            unseen = [k for k in self._calibrating if self._folds[k] == fold]
            if unseen:
                scores[unseen] = self._start[unseen] + trees.predict(
                    self._matrix.values[unseen], raw_score=True
                )
            if self._network and networks:
                scores[unseen] = (scores[unseen] + networks[0].scores(self._network.values[unseen])) / 2
        return _platt(scores[self._calibrating], self._labels[self._calibrating])

    def _scorer(self, trees: Booster, networks: list[Weights], calibration: Sequence[float]) -> Scorer:
        slope, level, ceiling = calibration
        return Scorer(
            self._matrix.pack(trees, 1.0, 0.0, LEAF_STEP),
            THRESHOLD,
            True,
            serial_threshold=SERIAL_THRESHOLD,
            bold_threshold=BOLD_THRESHOLD,
            calibration=(slope, level),
            ceiling=ceiling,
            precedents=self._precedents,
            starting_weights=self._starting_weights,
            lowers_thresholds=False,
            network=self._network.packed(networks) if self._network and networks else {},
        )

    def _trees(self, rows: np.ndarray) -> Booster:
        return self._matrix.fit(rows, self._labels, self._weights, _CARE, self._start, **self._settings.trees)


def _platt(log_odds: np.ndarray, labels: np.ndarray) -> tuple[float, float, float]:
    """Platt's slope and level, from the arcs that have a chance of being shown, and a ceiling.

    However plain an error is, an annotator sometimes rewrites the phrase around it.
    """
    likely = log_odds > _LEAST_LOG_ODDS
    scores, are_right = log_odds[likely], labels[likely] > 0
    if min(are_right.sum(), (~are_right).sum()) < _FEWEST_OF_EACH_LABEL:
        return 1.0, 0.0, 1.0

    def loss(values: np.ndarray) -> float:
        chances = values[2] * expit(values[0] * scores + values[1])
        return -float(np.log(np.where(are_right, chances, 1 - chances) + 1e-9).mean())

    bounds = [(0.1, 5), (-3, 3), (_LOWEST_CEILING, 1)]
    slope, level, ceiling = minimize(loss, (1.0, 0.0, 1.0), bounds=bounds).x.tolist()
    return slope, level, ceiling
