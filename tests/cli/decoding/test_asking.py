import json

import pytest

from deed.cli.decoding.asking import Asker, with_words
from deed.edit import Edit, apply_edits

TEXT = "We look forward to {} you on Friday.\n\nI did not {} it.\n\nDid you {} it?\n"
WRONG = TEXT.format("meet", "recieve", "recieve")


@pytest.mark.parametrize(
    ("answers", "first", "second"),
    [
        ("y n accept skip y n", "meeting recieve receive", "meet receive recieve"),
        ("? e _ e seeing d a", "seeing recieve recieve", "meeting receive receive"),
        ("y q y y y", "meeting recieve recieve", "meet recieve recieve"),
        ("n y", "meet receive recieve", "meet recieve recieve"),
    ],
)
def test_only_accepted_changes_are_written(fast, write_files, tmp_path, answers, first, second):
    write_files({"a.md": WRONG, "b.md": WRONG})
    output, messages = fast("--interactive", "-i", ".", stdin=answers.replace(" ", "\n").replace("_", ""))
    assert output == "" and "[-meet-]{+meeting+}" in messages and "(1/3)" in messages
    written = [(tmp_path / name).read_text("utf-8") for name in ("a.md", "b.md")]
    assert written == [TEXT.format(*words.split()) for words in (first, second)]


def test_never_again_holds_for_this_run_and_the_next(fast, git, write_files, tmp_path):
    write_files({"parts/a.md": WRONG})
    assert "(3/3)" not in fast("--interactive", "-i", "parts", stdin="i\ni\ny\n")[1]
    assert (tmp_path / "deed-words.txt").read_text("utf-8") == "recieve\n"
    assert fast("--check", "-i", "parts")[0] == WRONG


def test_never_again_makes_no_settings_under_no_config(fast, write_files, tmp_path):
    write_files({"a.md": WRONG})
    assert "not remembered" in fast("--interactive", "--no-config", "-i", "a.md", stdin="i\ny\n")[1]
    assert [path.read_text("utf-8") for path in tmp_path.iterdir()] == [
        TEXT.format("meet", "receive", "recieve")
    ]


def test_with_an_output_the_original_stays(fast, write_files, tmp_path):
    write_files({"a.md": WRONG, "b.md": WRONG})
    fast("--interactive", "-i", ".", "-o", "out/", stdin="y\nq\n")
    assert (tmp_path / "a.md").read_text("utf-8") == (tmp_path / "out/b.md").read_text("utf-8") == WRONG
    assert (tmp_path / "out/a.md").read_text("utf-8") == WRONG.replace("meet", "meeting")


@pytest.mark.parametrize(
    ("answers", "last"), [("y e get n y", "recieve believe"), ("y e get q", "recieve beleive")]
)
def test_answers_outlive_a_save_in_the_editor(fast, write_files, tmp_path, monkeypatch, answers, last):
    write_files({"a.md": WRONG})
    read, added = Asker._read, "\nWe beleive it.\n"

    def read_after_a_save(self, question):
        if question.startswith("(2/3)"):
            write_files({"a.md": WRONG + added})
        return read(self, question)

    monkeypatch.setattr(Asker, "_read", read_after_a_save)
    assert "saved meanwhile" in fast("--interactive", "-i", "a.md", stdin=answers.replace(" ", "\n"))[1]
    third, fourth = last.split()
    expected = TEXT.format("meeting", "get", third) + added.replace("beleive", fourth)
    assert (tmp_path / "a.md").read_text("utf-8") == expected


def test_words_that_the_encoding_lacks_are_asked_for_again(fast, write_files, tmp_path):
    write_files({"a.md": "The café is shut.\n\nI did not recieve it.\n".encode("cp1252")})
    assert "encoding lacks" in fast("--interactive", "-i", "a.md", stdin="e\nα\ne\nsauté\n")[1]
    assert (tmp_path / "a.md").read_text("cp1252").endswith("I did not sauté it.\n")


def test_typed_words_keep_a_table_aligned(fast, write_files, tmp_path):
    table = "+{0}+\n| {1:23} |\n+{0}+\n"
    write_files({"a.rst": table.format("-" * 25, "I did not recieve it")})
    assert "too long" in fast("--interactive", "-i", "a.rst", stdin="e\nacknowledge\ne\nget\n")[1]
    assert (tmp_path / "a.rst").read_text("utf-8") == table.format("-" * 25, "I did not get it")


def test_typed_words_keep_a_notebook_valid(fast, write_files, tmp_path):
    cell = {"cell_type": "markdown", "metadata": {}, "source": ["I did not recieve it."]}
    write_files(
        {"a.ipynb": json.dumps({"cells": [cell], "metadata": {}, "nbformat": 4, "nbformat_minor": 4})}
    )
    fast("--interactive", "-i", "a.ipynb", stdin='e\n"get"\n')
    assert json.loads((tmp_path / "a.ipynb").read_bytes())["cells"][0]["source"] == ['I did not "get" it.']


@pytest.mark.parametrize(
    ("start", "end", "offered", "typed", "result"),
    [
        (3, 3, " the", "a", "See a big dog"),
        (4, 4, "the ", "a", "See a big dog"),
        (3, 3, ",", "one", "See one big dog"),
        (3, 3, " the", ":", "See: big dog"),
        (3, 7, "", "small", "See small dog"),
        (4, 8, "", "small", "See small dog"),
        (4, 7, "large", "", "See dog"),
        (3, 3, ",", "", "See big dog"),
    ],
)
def test_typed_words_get_the_spaces_that_they_need(start, end, offered, typed, result):
    text = "See big dog"
    edit = Edit(start, end, text[start:end], offered, "article", 0.9, "")
    assert apply_edits(text, [with_words(edit, typed, text, floor=0)]) == result
