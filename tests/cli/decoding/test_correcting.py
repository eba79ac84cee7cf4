import re

import docx
import pytest

from deed import parallel
from deed.cli.decoding import sharing
from deed.cli.decoding.gathering import Task
from deed.corrector import Corrector
from deed.edit import CorrectedSentence, Correction, Edit
from deed.project.settings import Settings
from deed.search import results

WRONG = "We look forward to meet you on Friday.\n"


@pytest.fixture
def respelling(monkeypatch):
    """Makes deed's only edits those of a table of words."""

    def use(table):
        def correct(self, text, **options):
            edits = [
                Edit(*word.span(), word[0], table[word[0]], "spelling", 0.9, "Check the spelling.")
                for word in re.finditer(r"\w+", text)
                if word[0] in table
            ]
            return Correction(text, (CorrectedSentence(0, len(text), text, tuple(edits)),))

        monkeypatch.setattr(Corrector, "correct", correct)

    return use


@pytest.mark.parametrize("name", ["a.md", "a.docx"])
def test_a_check_passes_after_one_rewrite(fast, respelling, tmp_path, name):
    respelling({"one": "two", "two": "three", "three": "four"})
    (tmp_path / "a.md").write_text("It is one.\n", "utf-8")
    document = docx.Document()
    document.add_paragraph("It is one.")
    document.save(tmp_path / "a.docx")
    assert fast("--in-place", "-i", name) == ("", f"{name}: 3 corrections\n")
    assert fast("--check", "-i", name)[0].strip() == "It is four."


def test_corrections_that_undo_each_other_end_with_a_message(fast, respelling, write_files):
    respelling({"one": "two", "two": "one"})
    write_files({"a.md": "It is one.\n"})
    assert "a.md: some corrections keep undoing each other" in fast("--in-place", "-i", "a.md")[1]


@pytest.mark.parametrize("options", [["--in-place"], ["--interactive"]])
def test_an_accepted_finding_stays_when_deed_changes_all_its_neighbours(
    fast, respelling, write_files, options
):
    write_files({"a.md": "It is one kept one here.\n", "deed.toml": ""})
    respelling({"kept": "lost"})
    fast("-i", "a.md", "--write-baseline")
    respelling({"kept": "lost", "one": "two"})
    fast("-i", "a.md", *options, stdin="a\n")
    assert fast("-i", "a.md", "--check")[0] == "It is two kept two here.\n"


@pytest.mark.parametrize(
    ("lines", "seconds_alone", "options", "started"),
    [(900, 1e-9, [], [3]), (900, 1e-9, ["--jobs", "1"], []), (900, 1e9, [], []), (1, 1e-9, [], [])],
)
def test_workers_start_only_for_much_work(
    fast, write_files, monkeypatch, lines, seconds_alone, options, started
):
    pools = []

    def map_in_workers(function, items, jobs, prepare):
        pools.append(jobs)
        return map(function, items)

    monkeypatch.setattr(parallel, "_map_in_workers", map_in_workers)
    monkeypatch.setattr(sharing, "available_cores", lambda: 3)
    monkeypatch.setattr(sharing, "_SECONDS_ALONE", seconds_alone)
    write_files({"a.txt": WRONG * lines})
    assert fast("-i", "a.txt", "--only", "serial", *options)[0] == WRONG.replace("meet", "meeting") * lines
    assert pools == started


@pytest.mark.parametrize(
    ("name", "size", "cores", "jobs", "at_once"),
    [
        ("a.tex", 500_000, 2, 2, True),
        ("a.tex", 50_000, 2, 1, True),
        ("a.tex", 100_000, 16, 16, True),
        ("a.tex", 20_000, 16, 1, True),
        ("a.docx", 50_000, 2, 2, False),
    ],
)
def test_the_tagger_gets_workers_once_its_threads_would_be_slower(
    write_files, tmp_path, monkeypatch, name, size, cores, jobs, at_once
):
    for module in (sharing, parallel):
        monkeypatch.setattr(module, "available_cores", lambda: cores)
    monkeypatch.setattr(parallel, "_most_threads", 4)
    write_files({name: "x" * size})
    given, seconds_alone = sharing.jobs_for([Task(Settings(), tmp_path / name)], uses_tagger=True)
    assert (given, seconds_alone == 0) == (jobs, at_once)


@pytest.mark.parametrize(
    ("options", "is_explained"),
    [([], False), (["--feedback", "answer"], True), (["--explain"], True), (["-o", "b.txt"], True)],
)
def test_edits_are_explained_only_where_a_reason_may_show(
    fast, write_files, monkeypatch, options, is_explained
):
    explained = []
    monkeypatch.setattr(results, "_explained", lambda _, edits: explained.append(edits) or edits)
    write_files({"a.txt": WRONG})
    fast("-i", "a.txt", *options)
    assert bool(explained) == is_explained
