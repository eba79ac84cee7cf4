"""A network of one hidden layer over named features. It draws smooth curves where trees draw steps."""

from base64 import b64decode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np

_MOST_DEVIATIONS = 4.0


@dataclass
class Inputs:
    """How features become the network's inputs: each quantity, one for each category's value, and the tails.

    A quantity is read as it is up to about its scale, and as its logarithm beyond that.
    With a `bend`, its parts beyond that many deviations above and below its mean are two more inputs.
    """

    quantities: Sequence[str]
    scales: Sequence[float]
    means: Sequence[float]
    deviations: Sequence[float]
    categories: Mapping[str, Sequence[str]]
    bend: float = 0.0

    def __post_init__(self) -> None:
        numbers = (self.scales, self.means, self.deviations)
        self._scales, self._means, self._deviations = np.array(numbers, "f").reshape(3, len(self.quantities))
        if not (np.isfinite(numbers).all() and (self._scales > 0).all() and (self._deviations > 0).all()):
            raise ValueError("a feature's scale or deviation is impossible")
        if not 0 <= self.bend < _MOST_DEVIATIONS:
            raise ValueError("the bend is impossible")
        places = count(len(self.quantities))
        self._places = {
            name: {value: next(places) for value in self.categories[name]} for name in sorted(self.categories)
        }
        self.size = next(places) + 2 * len(self.quantities) * bool(self.bend)

    def of(self, rows: Sequence[Mapping[str, Any]]) -> np.ndarray:
        inputs = np.zeros((len(rows), self.size), "f")
        for own, features in zip(inputs, rows, strict=True):
            own[: len(self.quantities)] = [features.get(name, 0.0) for name in self.quantities]
            for name, places in self._places.items():
                if (place := places.get(features.get(name, ""))) is not None:
                    own[place] = 1
        quantities = inputs[:, : len(self.quantities)]
        deviations = (np.arcsinh(quantities / self._scales) - self._means) / self._deviations
        deviations.clip(-_MOST_DEVIATIONS, _MOST_DEVIATIONS, out=quantities)
        if self.bend:
            above, below = np.hsplit(inputs[:, -2 * len(self.quantities) :], 2)
            np.maximum((quantities - self.bend) / 2, 0, out=above)
            np.minimum((quantities + self.bend) / 2, 0, out=below)
        return inputs


class Mlp:
    """`weights` are half floats: a row for each input, one of biases, and one of each unit's part."""

    def __init__(self, inputs: dict[str, Any], units: int, weights: str, level: float) -> None:
        self._inputs, self._level = Inputs(**inputs), float(level)
        rows = np.frombuffer(b64decode(weights), "<f2").astype("f").reshape(self._inputs.size + 2, units)
        if not np.isfinite(rows).all():
            raise ValueError("a weight is not a number")
        self._weights, self._biases, self._parts = rows[:-2], rows[-2], rows[-1]
        self.feature_names = {*self._inputs.quantities, *self._inputs.categories}

    def scores(self, rows: Sequence[Mapping[str, Any]]) -> list[float]:
        """Log odds. Unlike a matrix product, einsum starts no threads, and treats each row alike."""
        hidden = np.maximum(np.einsum("ri,ij->rj", self._inputs.of(rows), self._weights) + self._biases, 0)
        return [total + self._level for total in np.einsum("rj,j->r", hidden, self._parts).tolist()]
