from dataclasses import replace

import pytest

from deed.features.candidate import Candidate
from deed.model.parts import Model
from deed.scoring.thresholds import threshold_for

ALONE = {"tagger.gain": 0, "tagger.any.gain": 0, "tagger.sure.gain": 0, "length": 20}
ALONE |= {"writer.words": 0, "writer.sure.gain": 0}
LEARNER = {"writer.words": 200}
FLUENT = {"writer.words": 200, "writer.sure.gain": -2}


@pytest.mark.parametrize(
    ("kind", "features", "threshold"),
    [
        ("article", {}, 0.7),
        ("article", {"length": 5}, 0.5),
        ("article", FLUENT, 0.7),
        ("article", LEARNER, 0.5),
        ("article", {"tagger.sure.gain": 0.03}, 0.5),
        ("article", FLUENT | {"tagger.sure.gain": 0.03}, 0.7),
        ("article", FLUENT | {"tagger.any.gain": 2}, 0.5),
        ("spelling", {"first.gain": 9}, 0.7),
        ("serial", LEARNER, 0.5),
        ("serial", LEARNER | {"both_change": True}, 0.3),
        ("serial", FLUENT | {"both_change": True}, 0.7),
    ],
)
def test_the_less_a_wrong_edit_would_spoil_the_less_confidence_it_needs(kind, features, threshold):
    shipped = Model().tuning("learner").scorers["joint"]
    scorer = replace(
        shipped, threshold=0.7, bold_threshold=0.5, serial_threshold=0.3, lowers_thresholds=False
    )
    assert threshold_for(scorer, Candidate(0, 1, (), "", "", ALONE | features, type=kind)) == threshold
