"""Fits one error type's scorer: its trees, their calibration, its threshold and its priors."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
from sklearn.linear_model import LogisticRegression

from build_tables.tuning.examples import Example
from build_tables.tuning.trees import ClueMatrix
from deed.corpora import fold_of
from deed.model.priors import OWN_CLASS, Confusions, Priors
from deed.model.tuning import Scorer

# With fewer right candidates than this, a type keeps the trees that it had.
FEWEST_ERRORS = 60
INNER_FOLDS = 3
# A false alarm harms a learner more than a miss, so an edit must be likelier right than wrong.
USUAL_THRESHOLD = 0.5
LEAST_PRECISION, FEWEST_EDITS = 0.5, 20
SERIAL_PRECISION = 0.62
_THRESHOLDS = np.arange(20, 96) / 100


class Fitter:
    """One type's examples. Only the `essays` count for calibration; `extras` add weighted training rows."""

    def __init__(
        self, essays: Sequence[Example], extras: Sequence[tuple[Example, float]], without: Iterable[str]
    ) -> None:
        self._examples = [*essays, *(example for example, _ in extras)]
        unwanted = tuple(f"{group}." for group in without)
        rows = [example.clues for example in self._examples]
        if unwanted:
            rows = [
                {name: clue for name, clue in row.items() if not name.startswith(unwanted)} for row in rows
            ]
        self._matrix = ClueMatrix(rows)
        self._labels = np.array([example.label for example in self._examples])
        self._weights = np.array([1.0] * len(essays) + [weight for _, weight in extras])
        self._is_essay = np.arange(len(rows)) < len(essays)
        self._inner = np.array([fold_of(f"inner {example.essay}", INNER_FOLDS) for example in self._examples])

    def fit(self, held_out: set[str], serial_errors: int | None) -> Scorer | None:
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
            booster = self._matrix.fit(rows & ~unseen, self._labels, self._weights)
            scores[judged & unseen] = booster.predict(self._matrix.values[judged & unseen], raw_score=True)
        slope, intercept = _calibration(scores[judged], self._labels[judged])
        confidences = 1 / (1 + np.exp(-slope * scores[judged] - intercept))
        best = _best_at_each_site(examples, confidences)
        threshold, applied = (
            _threshold(best) if serial_errors is None else _serial_threshold(best, serial_errors)
        )
        trees = self._matrix.pack(self._matrix.fit(rows, self._labels, self._weights), slope, intercept)
        groups = {
            l1: _confusions(e for e in examples if e.l1 == l1)
            for l1 in sorted({e.l1 for e in examples if e.l1})
        }
        return Scorer(trees, threshold, applied, Priors(_confusions(examples), groups))


def with_own_priors(scorer: Scorer, examples: Sequence[Example]) -> Scorer:
    """The same trees, with these essays' confusions added to the priors."""
    groups = dict(scorer.priors.groups)
    for l1 in {example.l1 for example in examples}:
        group = l1 or OWN_CLASS
        groups[group] = _confusions((e for e in examples if e.l1 == l1), groups.get(group))
    return replace(scorer, priors=Priors(scorer.priors.pooled, groups))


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


def _threshold(best: list[tuple[float, Example]]) -> tuple[float, bool]:
    """The lowest threshold from the usual one up that is precise enough. With none, only suggest."""
    for threshold in _THRESHOLDS[_THRESHOLDS >= USUAL_THRESHOLD]:
        labels = [example.label == 1 for confidence, example in best if confidence >= threshold]
        if len(labels) >= FEWEST_EDITS and np.mean(labels) >= LEAST_PRECISION:
            return float(threshold), True
    return 0.3, False


def _serial_threshold(best: list[tuple[float, Example]], errors: int) -> tuple[float, bool]:
    """The best F in running text among the thresholds that are precise enough."""
    counted = [(confidence, e) for confidence, e in best if e.at_serial_error or e.clues["both_change"]]
    f_scores = {}
    for threshold in _THRESHOLDS.tolist():
        made = [e.label == 1 and e.at_serial_error for confidence, e in counted if confidence >= threshold]
        if len(made) >= FEWEST_EDITS and np.mean(made) >= SERIAL_PRECISION:
            f_scores[threshold] = 2 * sum(made) / (len(made) + errors)
    return (max(f_scores, key=f_scores.__getitem__), True) if f_scores else _threshold(best)


def _confusions(examples: Iterable[Example], earlier: Confusions | None = None) -> Confusions:
    correct: dict[tuple[tuple[int, int, int], str], str] = {}
    for example in examples:
        if example.label == 1 or (example.site, example.written) not in correct:
            correct[example.site, example.written] = (
                example.intended if example.label == 1 else example.written
            )
    counts: dict[str, dict[str, int]] = defaultdict(
        dict, {key: dict(row) for key, row in (earlier or {}).items()}
    )
    for (_, written), word in correct.items():
        counts[written][word] = counts[written].get(word, 0) + 1
    return dict(counts)
