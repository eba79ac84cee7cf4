"""Fits one proposer's scorer: its trees, their calibration, its threshold and its priors."""

from collections.abc import Iterable, Sequence

import numpy as np
from lightgbm import Booster
from sklearn.linear_model import LogisticRegression

from build_tables.tuning.examples import Example
from build_tables.tuning.memory import Memory
from build_tables.tuning.priors import confusions
from build_tables.tuning.trees import LEAF_STEP, FeatureMatrix
from deed.evaluation.corpora import fold_of
from deed.model.priors import Priors
from deed.model.tuning import Scorer, memory_features
from deed.proposers.base import USUAL_THRESHOLD
from deed.proposers.serial import SerialProposer

# With fewer right candidates than this, a type keeps the trees that it had.
FEWEST_ERRORS = 60
INNER_FOLDS = 3
SUGGESTION_THRESHOLD = 0.3
LEAST_PRECISION, FEWEST_EDITS = 0.5, 20
NEARLY_BEST = 0.97
# Rare kinds of serial error have few examples. With more and smaller steps, chance moves their scores less.
SERIAL_CARE = 3
_THRESHOLDS = np.arange(12, 96) / 100


class Fitter:
    """One proposer's examples. All are trained on; only those from `essays` count for anything else.

    The errors among the `synthetic` ones are reweighted to the essays' confusion rates.
    """

    def __init__(
        self,
        essays: Sequence[Example],
        extras: Sequence[Example] = (),
        synthetic: Sequence[Example] = (),
        remembered: Iterable[str] = (),
        without: Sequence[str] = (),
    ) -> None:
        self._examples = examples = [*essays, *extras, *synthetic]
        self._memories = [] if "memory" in without else [Memory(name, examples) for name in remembered]
        last = [feature for memory in self._memories for feature in memory_features(memory.name)]
        self._matrix = FeatureMatrix(
            [e.features for e in examples], last, tuple(f"{group}." for group in without)
        )
        self._labels = np.array([example.label for example in examples])
        self._weights = np.array([example.weight for example in examples])
        self._is_essay = np.arange(len(examples)) < len(essays)
        self._is_synthetic = np.arange(len(examples)) >= len(essays) + len(extras)
        self._changes = np.unique([f"{e.written}>{e.intended}" for e in examples], return_inverse=True)[1]
        self._inner = np.array([fold_of(f"inner {example.essay}", INNER_FOLDS) for example in examples])

    def fit(self, held_out: set[str], serial_errors: int | None = None) -> Scorer | None:
        """Fit on all essays but those `held_out`. `serial_errors`, their number, marks the serial type.

        None if there are too few errors to learn from.
        """
        rows = np.array([example.essay not in held_out for example in self._examples], bool)
        judged = rows & self._is_essay
        examples = [self._examples[i] for i in np.flatnonzero(judged)]
        if self._labels[judged].sum() < FEWEST_ERRORS:
            return None
        # Calibration and the threshold rest on scores from trees that had not seen the essay.
        scores = np.zeros(len(rows))
        for fold in range(INNER_FOLDS):
            unseen = self._inner == fold
            booster = self._train(rows & ~unseen)
            scores[judged & unseen] = booster.predict(self._matrix.values[judged & unseen], raw_score=True)
        slope, intercept = _calibration(scores[judged], self._labels[judged])
        best = _best_at_each_site(examples, 1 / (1 + np.exp(-slope * scores[judged] - intercept)))
        lowest = _best_in_running_text(best, serial_errors) if serial_errors else USUAL_THRESHOLD
        threshold, applied = _threshold(best, lowest)
        languages = sorted({example.l1 for example in examples if example.l1})
        return Scorer(
            self._matrix.pack(
                self._train(rows, SERIAL_CARE if serial_errors else 1), slope, intercept, LEAF_STEP
            ),
            threshold,
            applied,
            Priors(
                confusions(examples),
                {l1: confusions(e for e in examples if e.l1 == l1) for l1 in languages},
            ),
            {memory.name: memory.table(judged, self._labels) for memory in self._memories},
        )

    def _train(self, rows: np.ndarray, care: int = 1) -> Booster:
        counted = rows & self._is_essay
        if self._memories:
            columns = np.hstack([memory.columns(counted, self._labels) for memory in self._memories])
            self._matrix.values[:, -columns.shape[1] :] = columns
        real, made = (
            np.bincount(self._changes, self._labels * each) + 1
            for each in (counted, rows & self._is_synthetic)
        )
        likelihood = np.clip(real / real.sum() / (made / made.sum()), 1 / 4, 4)[self._changes]
        weights = self._weights * np.where(self._is_synthetic & (self._labels == 1), likelihood, 1)
        return self._matrix.fit(rows, self._labels, weights, care)


def _calibration(scores: np.ndarray, labels: np.ndarray) -> tuple[float, float]:
    """Platt scaling. A partly right example counts on both sides."""
    platt = LogisticRegression(C=100.0).fit(
        np.tile(scores, 2)[:, None], np.repeat([1, 0], len(scores)), sample_weight=np.r_[labels, 1 - labels]
    )
    return float(platt.coef_[0, 0]), float(platt.intercept_[0])


def _best_at_each_site(examples: list[Example], confidences: np.ndarray) -> list[tuple[float, Example]]:
    best: dict[tuple[int, int, int], tuple[float, Example]] = {}
    for confidence, example in zip(confidences.tolist(), examples, strict=True):
        if confidence >= max(_THRESHOLDS[0], best.get(example.site, (0.0,))[0]):
            best[example.site] = confidence, example
    return list(best.values())


def _threshold(best: list[tuple[float, Example]], lowest: float) -> tuple[float, bool]:
    """The first threshold from `lowest` up that is precise enough. With none, only suggest."""
    for threshold in _THRESHOLDS[lowest <= _THRESHOLDS]:
        labels = [example.label == 1 for confidence, example in best if confidence >= threshold]
        if len(labels) >= FEWEST_EDITS and np.mean(labels) >= LEAST_PRECISION:
            return float(threshold), True
    return SUGGESTION_THRESHOLD, False


def _best_in_running_text(best: list[tuple[float, Example]], errors: int) -> float:
    """F in running text is noisy and has a flat top, so smooth it, and take the top's most precise end."""
    counted = [
        (confidence, e)
        for confidence, e in best
        if (e.at_serial_error or e.features["both_change"])
        and confidence >= SerialProposer.least_threshold(e.features)
    ]
    f_scores = []
    for threshold in _THRESHOLDS:
        made = [e.label == 1 and e.at_serial_error for confidence, e in counted if confidence >= threshold]
        f_scores.append(2 * sum(made) / (len(made) + errors))
    smoothed = np.convolve(np.pad(f_scores, 6, mode="edge"), np.ones(13), "valid")
    return float(_THRESHOLDS[smoothed >= NEARLY_BEST * smoothed.max()].max())
