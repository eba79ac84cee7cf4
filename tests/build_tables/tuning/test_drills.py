import re

from build_tables.tuning.drills import drills
from deed.evaluation.corpora import splice
from deed.model.parts import Model

LINES = [
    "This pass permits us to cross the river.",
    "The old road is wider than the new one.",
    "They had broken the lock.",
    "I hope you're feeling well.",
]


def test_each_drill_is_corrected_back_to_good_english():
    essays = list(drills(Model(), LINES * 20, 400))
    written = {essay.text for essay in essays}
    assert {
        "This pass permits cross the river .",
        "The old road is more wide than the new one .",
        "They had broke the lock .",
        "I hope your feeling well .",
    } <= written
    corrected = {splice(essay.text, essay.corrections).replace(" ", "") for essay in essays}
    assert corrected == {line.replace(" ", "") for line in ["This pass permits crossing the river.", *LINES]}
    assert any(not essay.corrections for essay in essays)


def test_what_one_can_do_becomes_what_something_allows():
    essays = list(drills(Model(), ["At the desk you can borrow a small lamp."] * 20, 400))
    corrected = [splice(essay.text, essay.corrections) for essay in essays if essay.corrections]
    assert {re.sub(r".* (?:allow|permit)s?", "", text).replace(" ", "") for text in corrected} == {
        "borrowingasmalllamp.",
        "youtoborrowasmalllamp.",
    }
