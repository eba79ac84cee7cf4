import os

import pytest

from deed.documents.includes import included_files
from deed.documents.reading import Reader


@pytest.fixture
def follow(tmp_path):
    def follow(files):
        """What the first file includes, and the notes."""
        root = tmp_path / "thesis"
        for name, text in files.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_text(text)
        found = included_files(root / next(iter(files)), root, Reader())
        notes = [note.removeprefix(f"{root}{os.sep}") for note in found.notes]
        return [path.relative_to(root).as_posix() for path in found.files], notes

    return follow


def test_files_come_in_reading_order_and_once(follow):
    files = {
        "main.tex": "\\include{parts/one}\n\\input two\n\\begin{mine}\\input{ three.tex }\\end{mine}",
        "parts/one.tex": "\\input{parts/a.1}\\input{b}\\input{main}",
        "parts/a.1.tex": "\\input{parts/one}",
        **dict.fromkeys(["parts/b.tex", "two.tex", "three.tex"], ""),
    }
    assert follow(files) == (["parts/one.tex", "parts/a.1.tex", "parts/b.tex", "two.tex", "three.tex"], [])


def test_packages_that_change_the_folder_are_followed(follow):
    files = {"main.tex": "\\import{a/}{one}\\subfile{b}", "a/one.tex": "\\subimport{c/}{two}\\input{b}"}
    files |= dict.fromkeys(["a/c/two.tex", "a/b.tex", "b.tex"], "")
    assert follow(files) == (["a/one.tex", "a/c/two.tex", "a/b.tex", "b.tex"], [])


def test_a_chapter_alone_finds_files_as_its_thesis_would(follow):
    assert follow({"parts/one.tex": "\\input{tables/a}", "tables/a.tex": ""}) == (["tables/a.tex"], [])


def test_what_latex_would_not_typeset_is_not_followed(follow):
    main = (
        "\\documentclass{book}\\input{a}\\begin{document}% \\input{a}\n\\iffalse\\input{a}\\fi\\input{b.tikz}"
        "\\verb|\\input{a}|\\begin{verbatim}\\input{a}\\end{verbatim}\\end{document}\\input{a}"
    )
    assert follow({"main.tex": main, "a.tex": "", "b.tikz": ""}) == ([], [])


@pytest.mark.posix
def test_nothing_outside_the_project_is_read(follow, tmp_path):
    (tmp_path / "thesis").mkdir()
    (tmp_path / "other.tex").write_text("")
    (tmp_path / "thesis/link.tex").symlink_to(tmp_path / "other.tex")
    assert follow({"main.tex": "\\input{../other}\n\\input{link}\n\\include{gone}"}) == (
        [],
        [
            "main.tex, line 1: ../other is outside the project's folder, and was not read",
            "main.tex, line 2: link is outside the project's folder, and was not read",
            "main.tex, line 3: gone was not found, and so not read",
        ],
    )


def test_a_broken_file_is_left_for_its_reader_to_name(follow):
    assert follow({"main.tex": "\\input{a}", "a.tex": "$"}) == (["a.tex"], [])


def test_typst_includes_from_the_file_or_the_root(follow):
    files = {"main.typ": '#include "a/one.typ"', "a/one.typ": '#{ include "two.typ"; include "/b.typ" }'}
    assert follow(files | {"a/two.typ": "", "b.typ": ""}) == (["a/one.typ", "a/two.typ", "b.typ"], [])


def test_quartos_includes_are_followed(follow):
    text = "{{< include parts/_a.qmd >}}\r\n\r\nWrite `{{< include b.qmd >}}`.\n\n{{< include gone.qmd >}}\n"
    files = {"main.qmd": text, "parts/_a.qmd": "{{< include parts/_c.md >}}", "parts/_c.md": "", "b.qmd": ""}
    found, (note,) = follow(files)
    assert found == ["parts/_a.qmd", "parts/_c.md"] and "gone.qmd was not found" in note
