"""deed-ignore, deed-off and deed-on."""

import pytest

from deed import Corrector, DeedError
from deed.documents.reading import Reader

COMMENTS = [
    ("text", "<!-- {} -->"),
    ("markdown", "<!-- {} -->"),
    ("markdown", "%% {} %%"),
    ("markdown", "[//]: # ({})"),
    ("mdx", "{{/* {} */}}"),
    ("html", "<!--{}-->"),
    ("latex", "%% {}"),
    ("typst", "// {}"),
    ("typst", "/* {} */"),
    ("rst", ".. {}"),
    ("asciidoc", "// {}"),
    ("org", "# {}"),
    ("commit", "# {}"),
]


@pytest.mark.parametrize("line_end", ["\n", "\r\n"], ids=ascii)
@pytest.mark.parametrize(("syntax", "comment"), COMMENTS)
def test_each_syntax_obeys_its_own_comments(mends, syntax, comment, line_end):
    blocks = [
        "A teh.",
        "deed-ignore",
        "B adn.",
        "C teh.",
        "deed-off",
        "D adn.",
        "E adn.",
        "deed-on",
        "F teh.",
    ]
    blocks += ["deed-ignore article, tense", "G teh.", "deed-ignore: spelling -- a name", "H adn."]
    blocks += ["deed-off", "I adn"]
    text = "\n\n".join(comment.format(block) if block.startswith("deed") else block for block in blocks)
    mends(text.replace("\n", line_end), syntax)


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("latex", "A teh\nB adn % deed-ignore\nC teh"),
        ("latex", "A teh\n% deed-ignore\nB adn\nC teh"),
        ("latex", "A adn % why not % deed-ignore spelling\nC teh"),
        ("latex", "A adn $x % deed-ignore\n$ teh"),
        ("latex", "% deed-off\n\\documentclass{book}\\begin{document}A adn\\end{document}"),
        ("latex", "% deed-ignore spelling\n% deed-ignore article\n\\label{a}\nA adn\nB teh"),
        ("markdown", "A teh\nB adn <!-- deed-ignore -->\nC teh"),
        ("markdown", "A teh <!-- deed-off -->adn<!-- deed-on --> teh"),
        ("markdown", "<!-- deed-off -->\n\nadn\n\n<!-- deed-on spelling -->\n\nteh"),
        ("markdown", "<!-- deed-off spelling -->\n\nadn\n\n<!-- deed-on article -->\n\nadn"),
        ("text", "A teh\n<!-- deed-ignore -->\nB adn\nC teh"),
        ("org", "A teh\nB adn @@comment:deed-ignore@@\nC teh"),
        ("asciidoc", "A teh\n// deed-ignore\nB adn\nC teh"),
        ("rst", ".. deed-ignore\n\nA adn\nB adn\n\nC teh"),
        ("vtt", "WEBVTT\n\nNOTE deed-ignore\n\n0:1.0 --> 0:2.0\nadn\nadn\n\n0:2.0 --> 0:3.0\nteh"),
        ("srt", "1\n0:0:1,0 --> 0:0:2,0\nadn{deed-ignore}\nteh"),
        (
            "notebook",
            '{"cells": [{"cell_type": "markdown", "source": "adn <!-- deed-ignore -->\\n\\n teh"}]}',
        ),
    ],
)
def test_a_comment_covers_no_more_than_it_says(mends, syntax, text):
    mends(text, syntax)


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("markdown", "```\n<!-- deed-off -->\n```\n\nUse `<!-- deed-off -->` in teh text."),
        ("markdown", "<!-- we might use deed-off here -->\n\nteh <!-- deed-office -->"),
        ("text", "Write deed-off in teh text."),
        ("latex", "\\begin{verbatim}\n% deed-off\n\\end{verbatim}\n\\verb|% deed-off| 5\\% deed-off teh"),
        ("rst", "::\n\n   .. deed-off\n\nteh"),
        ("org", "#+begin_src sh\n# deed-off\n#+end_src\nteh"),
        ("asciidoc", "----\n// deed-off\n----\n\nteh"),
        ("html", "<script>// <!-- deed-off --></script>teh"),
        ("typst", '`// deed-off` #"// deed-off" teh'),
    ],
)
def test_a_mention_is_no_directive(mends, syntax, text):
    mends(text, syntax)


@pytest.mark.parametrize("syntax", ["text", "markdown"])
def test_comments_hold_across_passages(mends, syntax):
    sentence = "It is adn" + " word" * 30 + ". "
    mends("<!-- deed-off -->\n\n" + f"{sentence}\n\n" * 220 + "<!-- deed-on -->\n\nteh", syntax)
    mends("A teh.\n\n" + sentence * 110 + "<!-- deed-ignore -->\n\nteh", syntax)
    mends("<!-- deed-ignore -->\n" + sentence * 220 + "\n\nteh", syntax)


@pytest.mark.parametrize("syntax", ["text", "markdown"])
def test_an_unknown_type_is_named(mends, syntax):
    with pytest.raises(DeedError, match="input, line 3: .*'speling'; did you mean 'spelling'"):
        mends("One.\n\nTwo. <!-- deed-ignore speling -->", syntax)


def test_no_stop_is_added_at_the_end_of_an_ignored_line(corrected, stand_ins):
    text = "It ends % deed-ignore\n\n% deed-ignore\nIt ends\n\nIt ends"
    assert corrected(text, "latex", stand_ins.Replacer({r"(?<=ends)": "."})) == text + "."


def test_an_ignored_cell_keeps_its_table_aligned(corrected, stand_ins):
    text = ".. deed-ignore\n\n======  =\na teh   b\n======  =\n"
    assert corrected(text, "rst", stand_ins.Replacer({"teh": "that"})) == text


def test_lines_that_stand_alone_can_be_ignored():
    text = "We recieve it. <!-- deed-ignore -->\nWe {} it.\n"
    (passage,) = Reader(lines=True).text([text.format("recieve")], "input")
    assert passage.correct(Corrector(preset="fast")).text == text.format("receive")
