import pytest

from deed.features.candidate import Candidate
from deed.features.joint_features import FIRST_ODDS, TAGGER_ODDS
from deed.features.rivals import add_rival_features


def arc(start, end, odds):
    return Candidate(start, end, (), "", "", {TAGGER_ODDS: 2 * odds, FIRST_ODDS: 0})


@pytest.mark.parametrize(
    ("span", "other", "relation", "lead"),
    [
        ((4, 5), (4, 5), "rival.same", -1),
        ((4, 4), (4, 4), "rival.same", -1),
        ((4, 5), (3, 5), "rival.other", -1),
        ((4, 4), (3, 5), "rival.other", -1),
        ((4, 5), (4, 4), "rival.beside", 6),
        ((4, 5), (5, 6), "rival.beside", 6),
        ((4, 5), (0, 1), "rival.near", 6),
        ((4, 5), (9, 10), None, 6),
    ],
)
def test_only_an_arc_that_cannot_stand_with_it_takes_from_its_lead(span, other, relation, lead):
    own = arc(*span, 1)
    add_rival_features([own, arc(*other, 2)], (0.5, 0.35))
    found = [name for name, odds in own.features.items() if name.startswith("rival") and odds == 2]
    assert (found, own.features["rival.lead"]) == ([relation] if relation else [], lead)


@pytest.mark.parametrize(
    ("span", "kind", "is_a_half"),
    [((4, 5), "serial", True), ((4, 4), "serial", True), ((4, 6), "serial", False), ((4, 5), "tense", False)],
)
def test_half_of_a_serial_correction_is_told_of_the_whole(span, kind, is_a_half):
    own, whole = arc(*span, 1), arc(4, 6, 2)
    whole.type = kind
    add_rival_features([own, whole], (0.5, 0.35))
    assert (own.features["rival.serial"] == 2) == is_a_half
