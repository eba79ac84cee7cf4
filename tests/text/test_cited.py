"""Wording that is wrong on purpose."""

import re

import pytest

from deed import Corrector
from deed.text.cited import cited_spans
from deed.text.kept import is_kept


@pytest.mark.parametrize(
    "text",
    [
        "It is teh adn [sic] teh, adn, (sic) teh adn [Sic!] teh adn[sic] teh.",
        'She said "adn is adn" [sic], teh "teh adn [sic] teh" teh.',
        'Write "adn" instead of "and" in teh text.',
        "They put ‘adn’ for ‘and’, and teh 'adn', not 'an'.",
        'The words "adn", “an adn” and "adn" are in teh text.',
        '"adn" is a common misspelling. "It adn" should be teh other.',
        'It is often spelt "adn", and "adn" → "and" is teh change.',
        'He said "teh" to me, and we read "teh book" and "teh play".',
        'He wrote: "It was teh best day of my life."',
        "It is teh word's end, in teh boys' basic music (sick) teh.",
    ],
)
def test_only_cited_wording_is_kept(text):
    kept = cited_spans(text)
    for word in re.finditer("teh|adn", text):
        assert is_kept(kept, *word.span()) == (word[0] == "adn"), word


@pytest.fixture(scope="module")
def corrector():
    return Corrector(preset="fast", nbest=5)


@pytest.mark.parametrize(
    ("syntax", "cited"),
    [
        (None, "the enviroment [sic]"),
        (None, 'the word "enviroment"'),
        ("markdown", "the *enviroment* \\[*sic*\\]"),
        ("markdown", "the enviroment [sic]"),
        ("latex", "the enviroment~[\\emph{sic}]"),
        ("latex", "the enviroment \\sic{}"),
        ("latex", "the word ``enviroment''"),
        ("latex", "the word \\enquote{enviroment}"),
        ("html", "the enviroment [<i>sic</i>]"),
        ("typst", "the enviroment \\[_sic_\\]"),
        ("rst", "the enviroment [sic]"),
    ],
)
def test_the_corrector_spares_it(corrector, syntax, cited):
    result = corrector.correct(f"They like {cited} becuase it is clean.", syntax=syntax)
    assert result.text == f"They like {cited} because it is clean."
    assert all(cited in wording for wording, _ in result.sentences[0].nbest)
