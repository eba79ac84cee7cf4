from dataclasses import replace

import pytest

from deed.model.parts import Model
from deed.model.priors import OWN_CLASS, Priors
from deed.model.tuning import Tuning, read_tuning, write_tuning

POOLED = {"of": {"of": 9000, "on": 1000}}


def test_a_first_language_moves_the_odds_by_how_much_evidence_it_has():
    priors = Priors(POOLED, {"es": {"of": {"of": 600, "on": 400}}, "fr": {"of": {"of": 3, "on": 2}}})
    assert priors.probability("of", "on", "es") == pytest.approx(0.38, abs=0.01)
    assert priors.probability("of", "on", "fr") == pytest.approx(0.12, abs=0.01)
    assert priors.shift("of", "on", "es") > priors.shift("of", "on", "fr") > 0


def test_without_evidence_the_pooled_prior_stands():
    priors = Priors(POOLED, {"es": {"at": {"at": 5}}})
    assert priors.shift("of", "on", None) == 0
    assert priors.shift("of", "on", "es") == pytest.approx(0)


def test_a_class_without_a_first_language_always_counts():
    assert Priors(POOLED, {OWN_CLASS: {"of": {"of": 500}}}).shift("of", "on", None) < -1


@pytest.mark.parametrize("groups", [["es"], ["es", OWN_CLASS], []])
def test_a_stored_scorer_tells_of_such_a_class_before_it_is_parsed(tmp_path, groups):
    priors = Priors(POOLED | {"": {"": 1}}, {group: {"": {"": 5}} for group in groups})
    tuning = Tuning({"article": replace(Model().tuning("open").scorers["article"], priors=priors)})
    write_tuning(tuning, tmp_path / "tuning")
    stored = read_tuning(tmp_path / "tuning")
    assert stored.knows_own_class("article") == tuning.knows_own_class("article") == (OWN_CLASS in groups)
