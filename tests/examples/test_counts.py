import pytest

from deed.examples.counts import Frequencies
from deed.model.folder import ModelFolder


@pytest.fixture(scope="module")
def frequencies():
    return Frequencies(ModelFolder())


@pytest.mark.parametrize(
    "phrases",
    [
        ("interested to join", "interested in joining"),
        ("enjoy to read", "enjoy reading"),
        ("depends of", "depends on"),
        ("listen music", "listen to music"),
        ("strong rain", "heavy rain"),
        ("do a mistake", "make a mistake"),
    ],
)
def test_the_usual_wording_has_the_higher_count(frequencies, phrases):
    wrong, right = frequencies.counts(phrases)
    assert wrong < right


def test_wordings_that_no_table_tells_apart_get_only_an_estimate(frequencies):
    phrases = ["a apple", "an apple"]
    assert frequencies.counts(phrases) is None
    wrong, right = frequencies.per_million(phrases)
    assert wrong < right < 100
