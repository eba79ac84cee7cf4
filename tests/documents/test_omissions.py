import pytest

from deed.documents.omissions import Omissions
from deed.documents.reading import Reader

SENTENCE = "It was the best of them."


def message(text, syntax):
    omissions = Omissions()
    list(omissions.watching(Reader(syntax=syntax).text([text], "a")))
    return omissions.message("a")


def test_the_message_counts_words_by_reason_and_says_what_to_do():
    text = f"Go.\n\\mine{{{SENTENCE}}}\n\n" + f"\\begin{{mybox}}\n{SENTENCE}\n\\end{{mybox}}\n" * 2
    assert message(text, "latex") == (
        "a: passed over 18 words: 12 in \\begin{mybox} (line 4), 6 in the command \\mine (line 2); "
        "if that is prose, declare it in latex-environments or latex-commands"
    )


@pytest.mark.parametrize(
    ("syntax", "text", "expected"),
    [
        ("html", '<p>We all met <i lang="es">el profesor</i>.', "2 in another language (line 1)"),
        ("html", f'<body translate="no">\n<p>{SENTENCE}', "6 marked as not to be translated (line 2)"),
        ("markdown", f"Go.\n\n```\n\n{SENTENCE}\n", "6 after an unclosed fence (line 3)"),
        ("markdown", f"---\nabstract: {SENTENCE * 5}\n---\n".replace(".I", ". I"), "31 in the front matter"),
        ("markdown", "# My aims\n\nSee [it](#my-aims).", "2 in headings that links depend on (line 1)"),
        (
            "latex",
            f"\\begin{{algorithm}}\n\\caption{{{SENTENCE}}}\\end{{algorithm}}",
            "6 in captions of code",
        ),
        ("rst", f".. mine::\n\n   {SENTENCE}", "6 in .. mine:: (line 1)"),
        ("org", f"#+begin_mine\n{SENTENCE}\n#+end_mine", "6 in #+begin_mine (line 1)"),
        ("asciidoc", f"Go.\n\n----\n{SENTENCE}", "6 in a block that is never closed (line 3)"),
        ("typst", f'#show: a.with(abstract: "{SENTENCE} {SENTENCE}")', "12 in strings (line 1)"),
    ],
)
def test_each_syntax_owns_up(syntax, text, expected):
    assert expected in message(text, syntax)


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("latex", f"\\begin{{verbatim}}{SENTENCE}\\end{{verbatim}} \\texttt{{{SENTENCE}}} % {SENTENCE}"),
        ("latex", "\\cite[see the end of it]{a} \\SI{5}{m} \\begin{cases} a & b \\end{cases} $a is b$"),
        ("markdown", f"```\n{SENTENCE}\n```\n\n> ```\n> {SENTENCE}\n> ```"),
        ("rst", f".. code-block:: text\n\n   {SENTENCE}"),
        ("text", SENTENCE),
    ],
)
def test_code_is_no_omission(syntax, text):
    assert message(text, syntax) is None
