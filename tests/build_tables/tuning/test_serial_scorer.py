from random import Random

import pytest

from build_tables.tuning.examples import Example
from build_tables.tuning.joint import Arcs, fit_joint_scorers
from build_tables.tuning.serial_scorer import cases_and_corrections
from deed.evaluation.corpora import Annotation, Essay
from deed.scoring.joint import joint_log_odds
from deed.scoring.odds import sigmoid

FEATURES = {"tagger.gain": 0.0, "first.gain": 0.0, "word.before": "", "word.after": ""}
FEATURES |= {"wording.old": "a", "wording.new": "b"}


def arcs(count):
    """A feature that only the serial scorer is given tells which serial arcs are right."""
    random, examples = Random(0), []
    for i in range(count):
        kind, is_right = random.choice(["serial", "article"]), random.random() < 0.4
        features = FEATURES | {"type": kind, "lm.gain": random.random()}
        features |= {"serial.trigram.gain": random.gauss(4 * is_right, 1)} if kind == "serial" else {}
        examples.append(Example(str(i // 5), None, (i, 0, 1), "", "", features, is_right, False, type=kind))
    return Arcs(examples, [], [], (0.5, 0.35), {})


@pytest.fixture(scope="module")
def scorers():
    return fit_joint_scorers(arcs(1400))


def confidence(scorers, kind, gain):
    features = FEATURES | {"type": kind, "lm.gain": 0.5, "serial.trigram.gain": gain}
    return sigmoid(*joint_log_odds(scorers["joint"], [features], scorers["joint-serial"]))


def test_the_serial_scorer_learns_from_the_serial_proposers_features(scorers):
    assert "serial.trigram.gain" not in scorers["joint"].feature_names
    assert confidence(scorers, "serial", -1) < 0.2 and confidence(scorers, "serial", 5) > 0.7


def test_it_has_no_say_on_other_arcs(scorers):
    assert confidence(scorers, "article", -1) == confidence(scorers, "article", 5)


def test_too_few_serial_errors_give_no_serial_scorer():
    assert list(fit_joint_scorers(arcs(300))) == ["joint"]


def test_each_serial_error_comes_alone_and_then_corrected():
    edits = (Annotation(15, 18, "enjoys"), Annotation(19, 25, "rowing"), Annotation(26, 28, "on"))
    essay = Essay("1", "It is warm. He enj to row in the lake.", {0: edits})
    made = [(each.id, each.text, len(each.corrections)) for each in cases_and_corrections([essay])]
    assert made == [("1", "He enjoys to row on the lake.", 1), ("1", "He enjoys rowing on the lake.", 0)]
