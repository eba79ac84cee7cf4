"""Where an edit of the prose lands in marked-up text, and which edits are dropped."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deed
from deed.documents.kinds import SYNTAX_NAMES
from deed.documents.reading import Reader


@pytest.mark.parametrize(
    ("syntax", "text", "pattern", "new", "expected"),
    [
        ("markdown", "We see *trees* now", "(?=trees)", "the ", "We see the *trees* now"),
        ("markdown", "If [so](a) we go", "(?<=so)", ",", "If [so](a), we go"),
        ("markdown", "We like **it**", r"\Z", ".", "We like **it**."),
        ("markdown", "We *go to* home", "to ", "", "We *go* home"),
        ("markdown", "Hard to *read* it", "to read", "in reading", "Hard in *reading* it"),
        ("markdown", "Enjoy to *go* on", "to go", "going", "Enjoy *going* on"),
        ("markdown", "> Hard to\n> read it", "to\nread", "in\nreading", "> Hard in\n> reading it"),
        ("markdown", "He don&rsquo;t go", "don’t", "doesn’t", "He doesn&rsquo;t go"),
        ("latex", "If $x$ we go", "(?<=Xxxx)", ",", "If $x$, we go"),
        ("latex", "\\textbf{R}ecieve it", "Recieve", "Receive", "\\textbf{R}eceive it"),
        ("latex", "We\\footnote{It go.} goes", "go(es)?", "do", "We\\footnote{It do.} do"),
        ("rst", "====== =\nan ox  b\n====== =\n", "an", "the", "====== =\nthe ox b\n====== =\n"),
        ("rst", "+--------+\n| an ox  |\n+--------+\n", "an ", "", "+--------+\n| ox     |\n+--------+\n"),
    ],
)
def test_edits_are_placed_around_the_markup(corrected, stand_ins, syntax, text, pattern, new, expected):
    assert corrected(text, syntax, stand_ins.Replacer({pattern: new})) == expected


@pytest.mark.parametrize(
    ("syntax", "text", "pattern", "new"),
    [
        ("markdown", "We go *to* home", "to ", ""),
        ("markdown", "We left\nin 1990. It rained", "in ", ""),
        ("markdown", "We left\nso - we went", "so ", ""),
        ("markdown", "We go\nto\nhome", "to", ""),
        ("markdown", "A foot\nball", "foot\nball", "football"),
        ("markdown", "Look[^1] here", "(?<=Look)", "*"),
        ("markdown", "![](a.png) `a`", r"\Z", "x"),
        ("text", "`code`", r"\Z", "."),
        ("mdx", "Firms import tea", "Firms ", ""),
        ("latex", "It is 5 percent", " percent", "%"),
        ("latex", "He said no", "no", '"no"'),
        ("latex", "Use \\LaTeX, and go", ",", ""),
        ("latex", "It is \\[ x \\] So", "(?<=Xxxx)", "."),
        ("rst", "It is this:\n\n  a quote", "this", "this:"),
        ("asciidoc", "A list; and more", "list", "list;"),
        ("org", "* Get TODO list", "Get ", ""),
    ],
)
def test_an_edit_that_could_alter_the_markup_is_dropped(corrected, stand_ins, syntax, text, pattern, new):
    assert corrected(text, syntax, stand_ins.Replacer({pattern: new})) == text


def test_any_choice_of_edits_keeps_a_table_aligned(stand_ins):
    table = "+--------------------+\n| an ox. Two big oxs |\n+--------------------+\n"
    (passage,) = Reader(syntax="rst").text([table], "input")
    correction = passage.correct(stand_ins.Replacer({"an": "a", "oxs": "oxen"}))
    assert correction.text == table.replace("an ox", "a ox").replace("oxs", "oxen")
    assert all(len(edit.original) == len(edit.replacement) for edit in correction.edits)


def test_an_edit_in_a_title_does_not_count_on_the_room_that_another_makes(stand_ins):
    (passage,) = Reader(syntax="rst").text(["Large ox\n========\n"], "input")
    correction = passage.correct(stand_ins.Replacer({"Large": "Big", "ox": "oxen"}))
    assert correction.text == "Big ox\n========\n"


def test_an_edit_that_outgrows_a_title_is_only_suggested(stand_ins):
    (passage,) = Reader(syntax="rst").text(["An ox\n=====\n"], "input")
    correction = passage.correct(stand_ins.Replacer({"An": "The"}))
    assert (correction.edits, [edit.replacement for edit in correction.suggestions]) == ([], ["The"])


def test_the_real_corrector_reads_across_markup_and_lists_wordings_with_it():
    (passage,) = Reader(syntax="latex").text(["We look forward to \\emph{meet} you in \\ref{a}."], "input")
    (sentence,) = passage.correct(deed.Corrector(nbest=3)).sentences
    assert sentence.text == "We look forward to \\emph{meeting} you in \\ref{a}." == sentence.nbest[0][0]
    assert len(sentence.nbest) > 1 and all("\\emph{" in text for text, _ in sentence.nbest)


PIECES = [
    *"\n\r\t *_`~$%&\\{}[]<>|#:=+-.'\"@!",
    *(
        "\n\n",
        "\r\n",
        "word",
        " two words. ",
        "\\footnote{",
        "\\emph{",
        "\\item",
        "\\verb",
        "\\begin{a}",
        "\\def",
    ),
    *(
        "[fn::",
        "footnote:[",
        "<pre>",
        "<b>",
        "&amp;",
        "](",
        "\n* ",
        "\n> ",
        "\n.. note:: ",
        "::\n",
        "\n====\n",
    ),
    *("\n|===\n", "\n+--+\n", "\n0:1.0 --> 0:2.0\n", "\n!!! a\n    ", "[^1]: ", "\n---\n", "\u2028", "\xa0"),
]


@pytest.mark.parametrize("syntax", SYNTAX_NAMES)
@settings(max_examples=max(100, settings().max_examples))
@given(text=st.lists(st.sampled_from(PIECES), max_size=30).map("".join), seed=st.integers(0, 9))
def test_whatever_the_text_edits_ascend_and_describe_it(stand_ins, syntax, text, seed):
    try:
        passages = list(Reader(syntax=syntax).text([text], "input"))
    except deed.DeedError:
        assert syntax in ("latex", "typst", "notebook")
        return
    assert "".join(passage.text for passage in passages) == text
    for passage in passages:
        done = 0
        for sentence in passage.correct(stand_ins.Vandal(seed, 0.5)).sentences:
            assert done <= sentence.start and passage.text[sentence.start : sentence.end] == sentence.original
            done = sentence.start
            for edit in sentence.edits:
                assert done <= edit.start <= edit.end <= sentence.end
                assert passage.text[edit.start : edit.end] == edit.original
                done = edit.end
            done = sentence.end
