"""Counts from the learner corpus itself: how often a change was right beside a given word."""

from collections.abc import Sequence

import numpy as np

from build_tables.tuning.examples import Example
from deed.model.trees import memory_key


class Memory:
    """The counts for one combination of features, such as "head.lemma+change"."""

    def __init__(self, name: str, examples: Sequence[Example]) -> None:
        self.name = name
        parts = name.split("+")
        keys: dict[str, int] = {}
        pairs: dict[tuple[int, str], int] = {}
        self._key = np.array(
            [keys.setdefault(memory_key(e.features, parts), len(keys)) for e in examples], int
        )
        in_essay = zip(self._key.tolist(), (example.essay for example in examples), strict=True)
        self._key_in_essay = np.array([pairs.setdefault(pair, len(pairs)) for pair in in_essay], int)
        self._keys = list(keys)

    def columns(self, counted: np.ndarray, labels: np.ndarray) -> np.ndarray:
        """Each example's two features, from the `counted` examples of all essays but its own."""
        right, seen = (
            np.bincount(self._key, weights)[self._key]
            - np.bincount(self._key_in_essay, weights)[self._key_in_essay]
            for weights in (labels * counted, counted)
        )
        return _as_features(right, seen)

    def table(self, counted: np.ndarray, labels: np.ndarray) -> dict[str, Sequence[float]]:
        features = _as_features(np.bincount(self._key, labels * counted), np.bincount(self._key, counted))
        return {key: pair for key, pair in zip(self._keys, features.tolist(), strict=True) if any(pair)}


def _as_features(right: np.ndarray, seen: np.ndarray) -> np.ndarray:
    """The log rate and the log support, both 0 for an unseen key.

    They are coarse on purpose: exact counts would show the trees which essay was left out.
    """
    rate = np.log((right + 0.2) / (seen + 5) * 25)
    return np.stack([np.round(2 * rate), np.floor(np.log2(seen + 1.001) / 1.2)], axis=1).astype(int)
