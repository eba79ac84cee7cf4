"""Fits the joint scorer's network with scikit-learn, and packs it for deed/model/mlp.py."""

from base64 import b64encode
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any, NamedTuple

import numpy as np
from scipy.stats import skew
from sklearn.neural_network import MLPClassifier

from deed.features.candidate import Features
from deed.model.mlp import Inputs

_UNITS, _LEARNING_RATE = 32, 0.003
# The weights are averaged over the later passes, in place of a falling learning rate.
_EARLY_PASSES, _LATER_PASSES, _AVERAGED_IN_A_PASS = 3, 5, 4
_LEFT_OUT = ("word.before", "word.after")  # With these, it learns the essays by heart.
_SAMPLE, _BEND = 30_000, 0.5


class Training(NamedTuple):
    batch: int = 512
    penalty: float = 0.03
    fewest_in_a_category: int = 400  # Rarer values are learnt by heart too.
    networks: int = 4


class Weights(NamedTuple):
    hidden: np.ndarray
    biases: np.ndarray
    parts: np.ndarray
    level: np.ndarray

    def scores(self, inputs: np.ndarray) -> np.ndarray:
        return (np.maximum(inputs @ self.hidden + self.biases, 0) @ self.parts + self.level).ravel()


class MlpFitter:
    def __init__(
        self,
        rows: Sequence[Features],
        labels: np.ndarray,
        weights: np.ndarray,
        training: Training | None = None,
    ) -> None:
        self._training = training or Training()
        self._inputs = _inputs_for(rows, self._training.fewest_in_a_category)
        self._labels, self._weights = labels > 0, weights.astype("f")
        self.values = self._inputs.of(rows)

    def fit(self, rows: np.ndarray, seed: int = 0) -> Weights:
        """Train on the rows that are true in `rows`."""
        random, places, later = np.random.RandomState(seed), np.flatnonzero(rows), []
        network = MLPClassifier(
            (_UNITS,),
            alpha=self._training.penalty,
            batch_size=self._training.batch,
            learning_rate_init=_LEARNING_RATE,
            random_state=random,
        )
        for number in range(_EARLY_PASSES + _LATER_PASSES):
            for part in np.array_split(random.permutation(places), _AVERAGED_IN_A_PASS):
                network.partial_fit(self.values[part], self._labels[part], self._weights[part], [False, True])
                if number >= _EARLY_PASSES:
                    layers = zip(network.coefs_, network.intercepts_, strict=True)
                    later.append([array.copy() for layer in layers for array in layer])
        return Weights(*(np.mean(arrays, axis=0) for arrays in zip(*later, strict=True)))

    def packed(self, networks: Sequence[Weights]) -> dict[str, Any]:
        """The mean of several networks, as one wider one."""
        weights = np.hstack([np.vstack([n.hidden, n.biases, n.parts.T / len(networks)]) for n in networks])
        return {
            "inputs": asdict(self._inputs),
            "units": weights.shape[1],
            "weights": b64encode(weights.astype("<f2").tobytes()).decode(),
            "level": float(np.mean([network.level for network in networks])),
        }


def _inputs_for(rows: Sequence[Features], fewest_in_a_category: int) -> Inputs:
    sample, quantities, categories = rows[:: len(rows) // _SAMPLE + 1], {}, {}
    for name in sorted(set().union(*sample).difference(_LEFT_OUT)):
        values = [row.get(name, 0.0) for row in sample]
        if any(isinstance(value, str) for value in values):
            counts = Counter(str(row.get(name, "")) for row in rows)
            categories[name] = sorted(v for v, count in counts.items() if count >= fewest_in_a_category)
        elif min(values) != max(values):
            quantities[name] = _spread(np.array(values, float))
    scales, means, deviations = zip(*quantities.values(), strict=True)
    return Inputs(list(quantities), scales, means, deviations, categories, _BEND)


def _spread(values: np.ndarray) -> tuple[float, float, float]:
    """The scale that makes them least lopsided, and then their mean and deviation."""
    scales = (3 * values.std(), 2.0, 0.02) if values.min() > -0.01 else (3 * values.std(),)
    scale = min(scales, key=lambda scale: round(abs(skew(np.arcsinh(values / scale))), 1))
    spread = np.arcsinh(values / scale)
    return float(f"{scale:.4g}"), float(f"{spread.mean():.4g}"), float(f"{spread.std():.4g}")
