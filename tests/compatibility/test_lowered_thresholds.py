from dataclasses import replace

import pytest

from deed.features.candidate import Candidate
from deed.model.parts import Model
from deed.scoring.thresholds import threshold_for

ALONE = {"tagger.gain": 0, "tagger.any.gain": 0, "first.gain": 0, "tagger.sure.gain": 0, "writer.words": 0}
ALONE |= {"length": 20}
LEARNER = {"writer.words": 200, "writer.sure.gain": 0}
FLUENT = {"writer.words": 200, "writer.sure.gain": -2}


@pytest.fixture(scope="module")
def scorer():
    shipped = Model().tuning("learner").scorers["joint"]
    return replace(shipped, threshold=0.7, bold_threshold=0.5, serial_threshold=0.3, lowers_thresholds=True)


@pytest.mark.parametrize(
    ("kind", "features", "threshold"),
    [
        ("article", {}, 0.7),
        ("article", FLUENT, 0.7),
        ("article", LEARNER, 0.5),
        ("article", {"length": 8}, 0.5),
        ("article", FLUENT | {"length": 8}, 0.7),
        ("article", {"tagger.sure.gain": 0.03}, 0.5),
        ("article", {"tagger.sure.gain": 0.1}, 0.44),
        ("article", LEARNER | {"tagger.sure.gain": 0.1}, 0.5),
        ("article", FLUENT | {"tagger.any.gain": 2}, 0.5),
        ("article", FLUENT | {"tagger.any.gain": 4}, 0.5),
        ("article", {"tagger.any.gain": 4}, 0.3),
        ("article", {"tagger.any.gain": 2.5}, 0.4),
        ("article", {"first.gain": 3}, 0.7),
        ("spelling", {"tagger.any.gain": 4}, 0.5),
        ("spelling", {"first.gain": 3}, 0.2),
        ("spelling", FLUENT | {"first.gain": 3}, 0.7),
        ("serial", {}, 0.7),
        ("serial", {"both_change": True}, 0.65 * 0.3),
        ("serial", {"both_change": True, "first.gain": -4}, 0.3),
        ("serial", LEARNER | {"both_change": True}, 0.3),
        ("serial", FLUENT | {"both_change": True}, 0.7),
    ],
)
def test_the_less_a_wrong_edit_would_spoil_the_less_confidence_it_needs(scorer, kind, features, threshold):
    assert threshold_for(scorer, Candidate(0, 1, (), "", "", ALONE | features, type=kind)) == threshold


@pytest.mark.parametrize(("rivals_start", "odds", "threshold"), [(0, 4, 0.3), (1, 4, 0.5), (0, 2, 0.5)])
def test_in_running_text_the_rivals_at_a_plain_error_must_add_up(scorer, rivals_start, odds, threshold):
    arcs = [
        Candidate(i, i + 1, (), "", "", ALONE | FLUENT | {"tagger.any.gain": odds}) for i in (0, rivals_start)
    ]
    arcs[0].confidence, arcs[1].confidence = 0.4, 0.2
    assert threshold_for(scorer, arcs[0], arcs) == threshold
