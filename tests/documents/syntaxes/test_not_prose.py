"""Words that look like the writer's English, but are another language, an address or code."""

import pytest

from deed.documents.reading import Reader

ESSAY = "I like teh town where I live. It is small, but we have all that we need."
SPANISH = "El adn de la casa es muy bonito y no es para los niños."


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        *(
            (syntax, text)
            for syntax in ("html", "markdown", "mdx")
            for text in (
                'We met <span lang="es">el <b>adn</b> <span>y</span> adn</span> in teh town.',
                'We met <i translate="no">the adn of it</i> in <a class="notranslate">adn</a> teh town.',
                f'{ESSAY}\n\n<div lang="es">\n\n{SPANISH}\n\nadn <b lang="en-GB">teh</b>\n\n</div>\n\nteh',
                f'<div translate="no">\n\n<p lang="en">{ESSAY.replace("teh", "adn")}</p>\n\n</div>\n\nteh',
            )
        ),
        ("html", f'<p lang=es>adn<p>teh<ul><li xml:lang="fr">adn<li>teh</ul>{ESSAY}'),
        ("html", f'<html lang="es"><title>adn</title><p>{SPANISH}'),
        ("markdown", 'We met <span lang="es">el adn\n\nIn teh town, `<i lang="es">` is teh tag.'),
        ("latex", "A \\foreignlanguage{spanish}{el adn} teh \\textspanish{adn} teh \\textlang{es}{adn} teh"),
        ("latex", f"{ESSAY}\\selectlanguage{{spanish}}{SPANISH}\n\nadn\\selectlanguage{{british}} teh"),
        (
            "latex",
            "{\\selectlanguage{french} adn} teh \\begin{quote}\\selectlanguage{german}adn\\end{quote} teh",
        ),
        (
            "latex",
            "\\begin{otherlanguage*}{spanish}adn\\end{otherlanguage*} teh \\begin{french}adn\\end{french}",
        ),
        (
            "latex",
            f"\\selectlanguage{{spanish}}{SPANISH}\\begin{{otherlanguage}}{{english}}teh\\end{{otherlanguage}}",
        ),
        ("latex", "A teh \\foreignquote{french}{adn} teh \\foreignlanguage{english}{teh}"),
        ("typst", f'{ESSAY} #[#set text(size: 9pt, lang: "es")\nadn] teh'),
    ],
)
def test_another_language_is_left(mends, syntax, text):
    mends(text, syntax)


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("html", f'<html lang="es"><title>teh</title><p>{ESSAY} <i lang="fr">adn</i>'),
        ("html", f"<h1><span lang=ES>teh</span></h1><p><span lang=ES-MX>{ESSAY}</span>"),
        ("html", f'<p>{ESSAY * 3}<p lang="es">{ESSAY}<p>And <i lang="es">el adn</i>'),
        ("markdown", f'<div lang="zh">\n\n# teh\n\n{ESSAY}\n\n</div>'),
        ("latex", f"\\selectlanguage{{spanish}}\\section{{teh}}{ESSAY}"),
        ("latex", f"\\begin{{otherlanguage}}{{polish}}{ESSAY}\\end{{otherlanguage}}"),
        ("typst", f'#set text(lang: "de")\n= teh\n{ESSAY}'),
    ],
)
def test_english_that_is_marked_with_the_writer_s_own_language_is_corrected(mends, syntax, text):
    mends(text, syntax)


def test_a_stop_inside_foreign_words_ends_the_sentence(corrected, stand_ins):
    corrected('He said <i lang="es">Hola.</i> Then we left.', "html", corrector := stand_ins.Replacer({}))
    assert corrector.calls[0][0] == "He said Xxxx. Then we left."


@pytest.mark.parametrize(
    "link",
    [
        "[a](./same.md#my-adn-café)",
        "[a](<#my-adn-caf%C3%A9>)",
        "[a](#my-adn-cafe-1)",
        '[a](../same/#user-content-my-adn-café "A title")',
        "[a][b]\n\n[b]: <same.html#my-adn-café>",
        "<a href=#my-adn-cafe>a</a>",
        "[[same#My adn café|a]]",
    ],
)
@pytest.mark.parametrize("heading", ["My adn café", "2. My [*adn*](a.md) `caf`&eacute; {.b}"])
def test_a_heading_that_a_markdown_link_depends_on_is_left(mends, heading, link):
    mends(f"# {heading}\n\n# My teh end\n\n{link}", "markdown", "same.md")


def test_a_link_into_another_file_holds_no_heading(stand_ins):
    (passage,) = Reader(syntax="markdown").text(["# My teh\n\n[a](other.md#my-teh)"], "same.md")
    assert passage.correct(stand_ins.Replacer({"teh": "the"})).text == "# My the\n\n[a](other.md#my-teh)"


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("markdown", "# My adn {.a}\n\n# teh\n\nSee [my adn], or [it][My adn], [a teh end]"),
        ("org", "* My adn [1/2]\n* teh\n[[file:same.org::*My adn][a]]"),
        ("org", "* My adn\n* teh\n[[./same.org::*My%20adn]]"),
        ("org", "* adn\n* teh\nSee file:same.org::*adn for it."),
        ("asciidoc", "== My adn\n\n== teh\n\nxref:same.adoc#_my_adn_2[a]"),
        ("asciidoc", "== My adn\n\n== teh\n\n<<same#_my_adn,a>>"),
        ("rst", "My adn\n======\n\nteh\n===\n\n`a <#my-adn>`__"),
        ("rst", "My adn\n======\n\nteh\n===\n\n:ref:`a <same:My adn>`"),
    ],
)
def test_links_hold_headings_in_other_syntaxes(mends, syntax, text):
    mends(text, syntax)


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        (
            "latex",
            "A \\csname an adn\\csname b\\endcsname adn\\endcsname{} teh \\ifcsname adn\\endcsname teh\\fi",
        ),
        ("latex", "\\expandafter\\newcommand\\csname adn\\endcsname{adn} teh"),
        ("latex", "\\expandafter\\let\\csname a adn\\endcsname\\relax teh"),
        ("org", "#+TODO: adn(a!) | Done\n#+seq_todo: on-adn\n* adn teh\n** on-adn [#A] teh\n* Done teh"),
        ("mdx", "A {a.replace(/}/g, adn) + adn} teh {a / b} teh {a(/[/}]'/) / adn} teh"),
        ("mdx", "export const a = /[(]/\n\nteh <A b={x => /}/.test(adn)} /> teh {a // }\n adn} teh"),
        ("mdx", "A {a && <b>adn</b>} teh {<a>http://adn</a>} teh {<br />} teh {x ? <A/> : <B/>} teh"),
        ("vtt", 'WEBVTT\n\n0:1.0 --> 0:2.0\n{ "a": {"b": 1}, "c": "adn" }\n\n0:2.0 --> 0:3.0\n{\\an8}teh'),
        ("vtt", 'WEBVTT\n\n0:1.0 --> 0:2.0\n [[1], "adn", [2]]\n\n0:2.0 --> 0:3.0\n["Rain" plays] teh'),
    ],
)
def test_code_is_left(mends, syntax, text):
    mends(text, syntax)


def test_no_edit_makes_a_word_an_org_keyword(corrected, stand_ins):
    text = "#+TODO: Waiting | Done\n* waiting for rain"
    assert corrected(text, "org", stand_ins.Replacer({"waiting": "Waiting"})) == text
