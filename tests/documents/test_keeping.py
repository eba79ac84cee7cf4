"""--keep-quotes."""

import pytest

from deed.documents.options import MarkupOptions
from deed.documents.reading import Reader

QUOTED = [
    ("text", 'A teh "one adn. Two adn." teh “adn” teh «adn» teh „adn“ teh'),
    ("text", "A teh 'adn isn't adn' teh, ‘the boys’ adn’ teh."),
    ("text", "It's teh boys' teh '90s, teh 5\" teh 6\" teh."),
    ("text", 'A teh " adn " teh said:"adn" teh "adn "adn" adn" teh'),
    ("text", 'A teh "adn\n\n"adn" teh "adn\n\nadn" teh'),
    ("text", 'A teh "never adn closed\n\nteh'),
    ("text", "teh\n\n> adn\n> adn\n\nteh"),
    ("markdown", '> adn\nadn\n\nteh `"` teh "*adn*" teh <q>adn</q> teh\n\n> [!NOTE]\n> teh'),
    ("latex", "teh ``adn'' teh `adn' teh \\enquote{adn \\emph{adn}} teh \\textquote[p.~1]{adn} teh"),
    ("latex", 'teh\\begin{quote}adn\n\nadn\\end{quote}teh \\blockquote{adn} teh \\"o teh'),
    ("latex", 'teh "so adn so" teh ("so, adn.") teh ``so adn so", teh "so" teh "so adn so\'\' teh'),
    ("latex", "teh \\textquotedblleft so adn\\textquotedblright{} teh \\glqq so adn\\grqq{} teh"),
    ("typst", 'teh "adn #link("a") adn" teh'),
    ("text", "A teh ‹adn› teh"),
    ("html", '<p title="a">teh &ldquo;adn&rdquo; teh <q>adn</q> teh<blockquote><p>adn</blockquote>teh'),
    ("rst", "teh\n\n   adn\n\nteh\n\n.. epigraph::\n\n   adn\n\nteh"),
    ("org", "teh\n#+begin_quote\nadn\n#+end_quote\nteh"),
    (
        "asciidoc",
        'teh\n\n____\nadn\n____\n\nteh "`adn`" teh\n\n[quote]\nadn\n\nteh\n\n____\nadn\n____\n\nteh',
    ),
    ("typst", 'teh "adn" teh #quote[adn] teh\n\n#quote(block: true)[\nadn\n]\nteh'),
    ("notebook", '{"cells": [{"cell_type": "markdown", "source": ["teh \\"adn\\" teh"]}]}'),
]


@pytest.mark.parametrize(("syntax", "text"), QUOTED)
def test_quotations_are_kept_only_on_request(mends, syntax, text):
    mends(text, syntax, keep_quotes=True)
    mends(text.replace("adn", "teh"), syntax)


@pytest.mark.parametrize("marks", ['""', "‘’"])
def test_a_quotation_holds_across_passages(mends, marks):
    text = "It is teh word.\n\n" * 900 + marks[0] + "It is adn word. " * 200 + f"End.{marks[1]} Then teh."
    mends(text, "text", keep_quotes=True)


@pytest.mark.parametrize("syntax", ["text", "markdown", "latex"])
def test_nothing_is_added_to_a_quotation_or_taken_from_it(stand_ins, syntax):
    quotation = "“me and him goes there. it were cold”"
    (passage,) = Reader(syntax=syntax, markup=MarkupOptions(True)).text([f"She said {quotation} to me."], "")
    for seed in range(20):
        assert quotation in passage.correct(stand_ins.Vandal(seed, 0.8)).text
