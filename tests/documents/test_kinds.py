from pathlib import Path

import pytest

from deed import DeedError
from deed.documents.kinds import is_prose_name, syntax_of_content, syntax_of_name
from deed.documents.reading import Reader


@pytest.mark.parametrize(
    ("name", "syntax"),
    [
        ("Thesis.TEX", "latex"),
        ("guide.rst.gz", "rst"),
        ("index.rst.txt", "rst"),
        ("film.en.srt", "srt"),
        ("paper.typ", "typst"),
        ("Analysis.Rmd", "markdown"),
        ("lesson.ipynb", "notebook"),
        (".git/COMMIT_EDITMSG", "commit"),
        ("essay.txt", None),
        ("README", None),
        ("draft.v2", None),
    ],
)
def test_the_name_chooses_the_syntax(name, syntax):
    assert syntax_of_name(Path(name)) == syntax


@pytest.mark.parametrize(
    ("head", "syntax"),
    [
        ("% My thesis\n\n\\documentclass{book}", "latex"),
        ("WEBVTT\n", "vtt"),
        ('{\n "cells": [', "notebook"),
        ("1\r\n00:00:01,000 --> 00:00:02,000\r\n", "srt"),
        ('<?xml version="1.0"?>\n<!DOCTYPE html>', "html"),
        ("[Draft] {my} essay", "text"),
        ("#1 reason", "text"),
    ],
)
def test_the_first_characters_choose_the_syntax(head, syntax):
    assert syntax_of_content(head, "input") == syntax


@pytest.mark.parametrize(
    ("name", "content", "advice"),
    [
        *((f"a.{suffix}", "x", "source code or data") for suffix in "py java yaml toml bib xml sty".split()),
        ("Makefile", "x", "source code or data"),
        ("CMakeLists.txt", "x", "source code or data"),
        ("run", "#!/bin/sh\n", "source code or data"),
        ("a.json", "{}", "--column"),
        ("export.txt", '[{"id": "informations"}]', "--column"),
        ("a.CSV", "x", "--column"),
        ("a.rtf", "x", "save the file as .docx"),
        ("a.doc", "{\\rtf1 x}", "save the file as .docx"),
        ("a.texi", "x", "does not know this markup"),
    ],
)
def test_code_and_data_are_refused_unless_the_user_insists(tmp_path, name, content, advice):
    (path := tmp_path / name).write_bytes(content.encode())
    for read in (lambda: list(Reader().file(path)), lambda: Reader().load(path)):
        with pytest.raises(DeedError, match=f"{name}: .*{advice}.*--syntax text"):
            read()
    for reader in (Reader(syntax="text"), Reader(lenient=True)):
        assert "".join(passage.text for passage in reader.file(path)) == content


def test_a_folder_search_reads_only_what_is_likely_prose():
    read = ["a.txt", "a.DOCX", "a.odt", "a.tex", "a.md.gz", "essay"]
    others = ["a.py", "a.csv", "a.pdf", "a.png", "a.xlsx", "a.log", "Makefile"]
    assert [name for name in read + others if is_prose_name(Path(name))] == read


def test_markup_is_not_rewritten_line_by_line():
    with pytest.raises(DeedError, match="a.tex: reading latex line by line"):
        Reader(lines=True).document(b"x", "a.tex")


def test_an_unknown_syntax_gets_the_list():
    assert Reader(syntax="TeX").syntax == "latex"
    with pytest.raises(DeedError, match="unknown syntax 'troff'.*latex, rst"):
        Reader(syntax="troff")


def test_the_first_release_s_names_still_work():
    from deed.documents.docx import WordFile
    from deed.documents.markdown import markdown_passages

    from deed.documents.reading import is_word_file

    (passage,) = markdown_passages("# Aims\n")
    assert list(passage.prose()) == [(2, 6)]
    assert WordFile.__module__ == "deed.documents.office.docx" and not is_word_file(Path(__file__))
