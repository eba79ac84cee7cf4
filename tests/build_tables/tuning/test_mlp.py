import json
from base64 import b64encode

import numpy as np
import pytest

from build_tables.tuning.mlp import MlpFitter
from deed.model.mlp import Mlp

SIZE = 12_000


@pytest.fixture(scope="module")
def stored():
    """An arc is right if it is frequent, and the other way round for one kind."""
    random = np.random.default_rng(0)
    counts, kinds = np.exp(random.uniform(0, 12, SIZE)), random.choice(["usual", "reversed"], SIZE)
    rows = [
        {"count": count, "kind": str(kind), "fixed": 1} for count, kind in zip(counts, kinds, strict=True)
    ]
    labels = (counts > 400) != (kinds == "reversed")
    fitter = MlpFitter(rows, labels, np.ones(SIZE))
    return json.loads(json.dumps(fitter.packed([fitter.fit(np.ones(SIZE, bool), seed) for seed in range(4)])))


@pytest.mark.parametrize(
    ("count", "kind", "is_right"),
    [(10, "usual", False), (20_000, "usual", True), (10, "reversed", True), (20_000, "reversed", False)],
)
def test_the_stored_network_has_learnt_how_features_interact(stored, count, kind, is_right):
    log_odds = Mlp(**stored).scores([{"count": count, "kind": kind}])[0]
    assert log_odds > 1 if is_right else log_odds < -1


def test_a_quantity_far_beyond_the_training_data_counts_as_a_large_one(stored):
    network = Mlp(**stored)
    assert (
        network.scores([{"count": 1e20, "kind": "usual"}])[0]
        == network.scores([{"count": 1e30, "kind": "usual"}])[0]
    )


def test_a_network_that_was_stored_without_a_bend_still_opens():
    inputs = {"quantities": ["count"], "scales": [1], "means": [0], "deviations": [1], "categories": {}}
    weights = b64encode(np.array([2, 1, 3], "<f2").tobytes()).decode()
    network = Mlp(inputs, 1, weights, level=-1)
    assert network.scores([{"count": np.sinh(1)}])[0] == pytest.approx((2 + 1) * 3 - 1)


def test_only_features_that_vary_are_asked_for(stored):
    assert Mlp(**stored).feature_names == {"count", "kind"}


@pytest.mark.parametrize(
    "damage", [{"scales": [0]}, {"means": []}, {"categories": {}}, {"bend": 0}, {"bend": -1}]
)
def test_inputs_that_do_not_fit_are_refused(stored, damage):
    with pytest.raises(ValueError):
        Mlp(**stored | {"inputs": stored["inputs"] | damage})
