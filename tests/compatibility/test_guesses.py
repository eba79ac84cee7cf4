import pytest

from deed.compatibility.guesses import rewordings
from deed.model.parts import Model


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("your", ["you 're"]),
        ("they 're", ["their", "there"]),
        ("more large", ["larger"]),
        ("more hot", ["hotter"]),
        ("most happy", ["happiest"]),
        ("more good", ["better"]),
        ("badder", ["worse"]),
        ("famousest", ["most famous"]),
        ("more famous", []),
        ("more paint", []),
        ("more", []),
        ("singer", []),
    ],
)
def test_a_guess_covers_the_whole_wording(written, meant):
    texts = written.split()
    assert list(rewordings(Model().lexicon, texts, 0)) == [(len(texts), tuple(m.split())) for m in meant]
