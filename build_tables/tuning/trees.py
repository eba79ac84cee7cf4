"""Fits boosted trees to candidates' features with LightGBM, and packs them for ext/model/trees.pyx."""

import struct
from base64 import b64encode
from collections import Counter
from collections.abc import Sequence
from typing import Any

import lightgbm
import numpy as np

from deed.features.candidate import Features

MOST_CATEGORIES, FEWEST_IN_A_CATEGORY = 200, 25
ROUNDS, LEARNING_RATE = 180, 0.09
# Leaves on this grid compress a fifth better, and move a sum of log odds by about 0.005.
LEAF_STEP = 2**-10
PARAMETERS = {
    "objective": "cross_entropy",
    "num_leaves": 32,  # The most that ext/model/trees.pyx takes.
    "extra_trees": True,
    "monotone_constraints_method": "intermediate",
    "min_sum_hessian_in_leaf": 1.0,
    "min_data_in_leaf": 25,
    "lambda_l2": 10.0,
    "feature_fraction": 0.3,
    "max_bin": 63,
    "cat_smooth": 20.0,
    "cat_l2": 40.0,
    "max_cat_threshold": 12,
    "min_data_per_group": 40,
    "use_missing": False,
    "deterministic": True,
    "force_col_wise": True,
    "num_threads": 1,
    "verbose": -1,
}
# More evidence for a correction must never lower its score. This also holds for unseen sizes of corpus.
_RISING, _FALLING = (".gain", ".intended", ".lead", ".score"), (".written",)
_NODE = struct.Struct("<iiif")


class FeatureMatrix:
    """Features as a table of numbers, in which a category is its rank by frequency."""

    def __init__(
        self, rows: Sequence[Features], last: Sequence[str] = (), without: tuple[str, ...] = ()
    ) -> None:
        """`last` are more columns, for the caller to fill. Names that start with `without` are left out."""
        self.names = [name for name in sorted(set().union(*rows)) if not name.startswith(without)] + [*last]
        self.categories: dict[str, list[str]] = {}
        self.values = np.zeros((len(rows), len(self.names)), np.float32)
        for column, name in enumerate(self.names):
            values: list[Any] = [row.get(name, 0) for row in rows]
            if any(isinstance(value, str) for value in values):
                common = Counter(v for v in values if isinstance(v, str)).most_common(MOST_CATEGORIES)
                self.categories[name] = [value for value, count in common if count >= FEWEST_IN_A_CATEGORY]
                numbers = {value: number for number, value in enumerate(self.categories[name], 1)}
                values = [numbers.get(value, 0) for value in values]
            self.values[:, column] = values

    def fit(
        self,
        rows: np.ndarray,
        labels: np.ndarray,
        weights: np.ndarray,
        care: int = 1,
        start: np.ndarray | None = None,
        **changed: Any,
    ) -> lightgbm.Booster:
        """Train on the rows that are true in `rows`. `care` multiplies the trees and divides their steps.

        The trees learn what to add to the log odds in `start`. `changed` are LightGBM's parameters.
        """
        categorical = [i for i, name in enumerate(self.names) if name in self.categories]
        slopes = [
            0 if name in self.categories else name.endswith(_RISING) - name.endswith(_FALLING)
            for name in self.names
        ]
        data = lightgbm.Dataset(
            self.values[rows],
            labels[rows],
            weight=weights[rows],
            categorical_feature=categorical,
            init_score=None if start is None else start[rows],
        )
        parameters = PARAMETERS | {"monotone_constraints": slopes, "learning_rate": LEARNING_RATE / care}
        return lightgbm.train(parameters | changed, data, ROUNDS * care)

    def pack(
        self, booster: lightgbm.Booster, slope: float, intercept: float, step: float = 0.0
    ) -> dict[str, Any]:
        """The trees, with their sum multiplied by `slope` and `intercept` added. `step` rounds leaves."""
        nodes: list[list[Any]] = [[-1, -1, 1, intercept]]
        sets: dict[bytes, int] = {}

        def add(node: dict[str, Any], leaves: list[list[Any]]) -> None:
            if "leaf_value" in node:
                value = slope * node["leaf_value"]
                leaves.append([-1, -1, 0, round(value / step) * step if step else value])
                nodes.append(leaves[-1])
                return
            split = [node["split_feature"], -1, 0, node["threshold"]]
            if node["decision_type"] == "==":
                members = sum(1 << int(number) for number in str(node["threshold"]).split("||"))
                split[1], split[3] = sets.setdefault(members.to_bytes(32, "little"), len(sets)), 0.0
            nodes.append(split)
            add(node["left_child"], leaves)
            split[2] = len(nodes)
            add(node["right_child"], leaves)

        for tree in booster.dump_model()["tree_info"]:
            leaves: list[list[Any]] = []
            add(tree["tree_structure"], leaves)
            for leaf in leaves:
                leaf[2] = len(nodes)
        return {
            "clues": self.names,
            "categories": self.categories,
            "nodes": b64encode(b"".join(_NODE.pack(*node) for node in nodes)).decode(),
            "sets": b64encode(b"".join(sets)).decode(),
        }
