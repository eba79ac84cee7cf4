"""Where an editor's "ignore here" puts its comment."""

import re

import pytest

from deed.documents.changes import changed
from deed.documents.ignoring import ignore_comment
from deed.documents.kinds import syntax_named


def ignored(text, syntax, offset, types=()):
    change = ignore_comment(text, syntax, offset, types)
    return change and changed(text, 0, len(text), [change])


@pytest.mark.parametrize(
    ("syntax", "text", "expected"),
    [
        (None, "A teh b.\nC.", "A teh b. <!-- deed-ignore -->\nC."),
        ("latex", "A teh\r\nb.", "A teh % deed-ignore\r\nb."),
        ("latex", "A\n  teh \\\\\nb", "A\n  % deed-ignore\n  teh \\\\\nb"),
        ("markdown", "A teh  \nb", "A teh <!-- deed-ignore -->  \nb"),
        ("markdown", "# A teh", "# A teh<!-- deed-ignore -->"),
        ("markdown", "A teh `b\nc` d", "A teh<!-- deed-ignore --> `b\nc` d"),
        ("markdown", "| a teh |\n|-|", "| a teh<!-- deed-ignore --> |\n|-|"),
        ("html", "<title>A teh</title>", "<title>A teh</title><!-- deed-ignore -->"),
        ("typst", "A teh b.", "A teh b. // deed-ignore"),
        ("org", "* A teh", "# deed-ignore\n* A teh"),
        ("org", "A\nteh b", "A\nteh b@@comment:deed-ignore@@"),
        ("rst", "A.\n\nB\nteh.", "A.\n\n.. deed-ignore\n\nB\nteh."),
        ("rst", "- a\n\n- teh", "- a\n\n  .. deed-ignore\n\n- teh"),
        ("rst", ".. _a:\n\nteh\n===", ".. deed-ignore\n\n.. _a:\n\nteh\n==="),
        ("rst", ".. figure:: a\n\n   teh", ".. deed-ignore\n\n.. figure:: a\n\n   teh"),
        ("markdown", "A teh\n---", "A teh<!-- deed-ignore -->\n---"),
        ("asciidoc", "* a\n\n* teh", "* a\n// deed-ignore\n\n* teh"),
        ("commit", "Fix\n\nA\nteh", "Fix\n\nA\n# deed-ignore\nteh"),
        ("latex", "A teh {$", None),
    ],
)
def test_the_comment_goes_where_it_disturbs_nothing(syntax, text, expected):
    assert ignored(text, syntax, text.index("teh")) == expected


def test_a_second_type_joins_the_first(mends):
    once = ignored("A adn.", "latex", 2, ["article"])
    assert once == "A adn. % deed-ignore article"
    mends(ignored(once, "latex", 2, ["spelling"]), "latex")


@pytest.mark.parametrize(
    "suffix",
    ["tex", "rst", "md", "mdx", "adoc", "org", "html", "srt", "vtt", "typ", "qmd", "ipynb", "commit"],
)
def test_findings_all_over_a_sample_can_be_ignored(samples, corrected, stand_ins, suffix):
    text, speller = samples[suffix], stand_ins.Replacer({"teh": "the"})
    offsets = [found.start() for found in re.finditer("teh", text)]
    for offset in offsets[:: 1 + len(offsets) // 8]:
        result = ignored(text, syntax_named(suffix), offset)
        assert result, text[offset - 40 : offset + 40]
        assert 0 < corrected(result, suffix, speller).count("teh") < len(offsets)
