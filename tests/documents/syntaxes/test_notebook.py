import json

import pytest

from deed import DeedError
from deed.documents.reading import Reader


def notebook(*sources, **options):
    return json.dumps({"cells": [{"cell_type": "markdown", "source": each} for each in sources]}, **options)


@pytest.mark.parametrize("ensure_ascii", [True, False])
def test_a_cell_is_corrected_as_its_markdown_would_be(samples, corrected, stand_ins, ensure_ascii):
    markdown = samples["md"] + "\nA 😀 “café” ends it"
    text = notebook(markdown.splitlines(keepends=True), indent=1, ensure_ascii=ensure_ascii)
    for seed in range(6):
        expected = corrected(markdown, "markdown", stand_ins.Vandal(seed)).splitlines(keepends=True)
        result = corrected(text, "notebook", stand_ins.Vandal(seed))
        assert result == notebook(expected, indent=1, ensure_ascii=ensure_ascii)


def test_an_edit_can_cross_a_line(corrected, stand_ins):
    corrector = stand_ins.Replacer({"to\nmeet": "of\nmeeting"})
    assert corrected(notebook(["Think to\n", "meet."]), "notebook", corrector) == notebook(
        ["Think of\n", "meeting."]
    )


def test_a_word_in_two_strings_is_left(mends):
    mends(notebook(["A te", "h teh"]), "notebook")


def test_half_a_character_is_kept_from_the_corrector(corrected, stand_ins):
    speller = stand_ins.Replacer({"teh": "the"})
    assert corrected(notebook("\ud83d teh"), "notebook", speller) == notebook("\ud83d the")
    assert speller.calls[0][0] == "\ufffd teh"


def test_a_long_notebook_is_cut_into_passages(mends):
    text = notebook(*[["It is teh" + " word" * 60 + ".\n", "\n", "So is *teh* next."]] * 60, indent=1)
    assert len(list(Reader(syntax="notebook").text([text], ""))) > 1
    mends(text, "notebook")


def test_a_notebook_without_prose_is_unchanged(mends):
    mends('{"cells": [], "adn": 1}', "notebook")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{\n"cells": [}', "line 2: the notebook is not valid JSON"),
        ('{"worksheets": []}', "no Jupyter notebook of version 4"),
        ('{"cells": [\n{"cell_type": "Markdown"}]}', "line 2: this cell has the unknown type 'Markdown'"),
        (notebook([1]), "the source of this cell is not text"),
        (notebook(["a\n", "b <!-- deed-off x -->"], indent=1), "line 7: deed-off names the unknown"),
    ],
)
def test_a_bad_notebook_is_refused(mends, text, message):
    with pytest.raises(DeedError, match=message):
        mends(text, "notebook")
