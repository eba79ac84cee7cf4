"""Every syntax finds all the prose of its sample, and no edit changes what other parsers see."""

import re

import pytest

SUFFIXES = [
    "tex",
    "rst",
    "md",
    "mdx",
    "adoc",
    "org",
    "html",
    "srt",
    "vtt",
    "typ",
    "qmd",
    "Rmd",
    "ipynb",
    "commit",
]
SEEDS = range(12)


@pytest.fixture
def vandalised(samples, corrected, stand_ins):
    def versions(suffix):
        texts = [
            corrected(samples[suffix], suffix, stand_ins.Vandal(seed, 0.2 + seed % 3 * 0.3)) for seed in SEEDS
        ]
        assert len({samples[suffix], *texts}) > len(texts) - 2
        return texts

    return versions


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"], ids=ascii)
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_prose_is_corrected_in_one_call_and_all_else_stays(samples, corrected, stand_ins, suffix, line_end):
    text, speller = samples[suffix].replace("\n", line_end), stand_ins.Replacer({"teh": "the", "adn": "and"})
    assert corrected(text, suffix, speller) == text.replace("teh", "the")
    assert len(speller.calls) == 1


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_no_edit_touches_code_or_a_line_end(samples, vandalised, suffix):
    for text in vandalised(suffix):
        assert text.count("adn") == samples[suffix].count("adn")
        assert [bool(line.strip()) for line in text.split("\n")] == [
            bool(line.strip()) for line in samples[suffix].split("\n")
        ]


@pytest.mark.parametrize(
    ("suffix", "syntax"),
    [("tex", "latex"), ("rst", "rst"), ("md", "markdown"), ("org", "org"), ("html", "html")],
)
def test_pandoc_sees_the_same_structure(samples, vandalised, structure, need, suffix, syntax):
    need("pandoc")
    expected = structure.pandoc(samples[suffix], syntax)
    for text in vandalised(suffix):
        assert structure.pandoc(text, syntax) == expected, text


def test_docutils_sees_the_same_structure(samples, vandalised, structure):
    expected = structure.docutils(samples["rst"])
    for text in vandalised("rst"):
        assert structure.docutils(text) == expected, text


def test_asciidoctor_sees_the_same_structure(samples, vandalised, structure, need, tmp_path):
    need("asciidoctor")
    texts = vandalised("adoc")
    expected, *found = structure.asciidoctor([samples["adoc"], *texts], tmp_path)
    for text, each in zip(texts, found, strict=True):
        assert each == expected, text


@pytest.mark.parametrize("suffix", ["srt", "vtt"])
def test_cues_keep_their_numbers_times_and_tags(samples, vandalised, structure, suffix):
    for text in vandalised(suffix):
        assert structure.cues(text) == structure.cues(samples[suffix]), text


def test_mdx_keeps_its_javascript(samples, vandalised):
    script = re.compile(r"(?ms)^(?:import|export) .*?\n\n|<Card.*?^>|\{[^{}]*\}|</?\w[^<>]*>|^:::.*?$")
    for text in vandalised("mdx"):
        assert script.findall(text) == script.findall(samples["mdx"]), text


def test_latex_still_compiles(vandalised, structure, need, tmp_path):
    need("pdflatex")
    for text in vandalised("tex")[:4]:
        assert structure.compiles(text, tmp_path), text
