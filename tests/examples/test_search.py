import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from deed import DeedError
from deed.documents.reading import Reader
from deed.examples.index import FORMAT_VERSION, build_index
from deed.examples.search import ExampleIndex

FIXTURES = Path(__file__).parents[1] / "fixtures"
STORED = FIXTURES / "examples-v1.db"  # Never rebuild it: every later version must open this very file.


def build(text, path, **options):
    build_index([("a.txt", Reader(**options).text([text], "a.txt"))], path)
    return ExampleIndex(path)


@pytest.fixture(params=["stored", "new"])
def index(request, tmp_path):
    if request.param == "stored":
        return ExampleIndex(STORED)
    return build((FIXTURES / "example-sentences.txt").read_text("utf-8"), tmp_path / "what? 100%.db")


def test_short_sentences_come_first_once_each_and_punctuation_counts(index):
    assert [example.text for example in index.find("Depends on")] == [
        "It depends on the weather.",
        "Whether we sail at all depends on the wind.",
        "The price of a ticket depends on the age of the traveller.",
    ]


def test_threads_share_an_index():
    index, phrases = ExampleIndex(STORED), ["depends on", "the", "weather"] * 100
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(index.find, phrases))
    assert found == list(map(index.find, phrases))


def test_shared_context_comes_before_shortness(index):
    (example,) = index.find("depends on", "The price depends of your age.", limit=1)
    assert example.text.startswith("The price") and example.text[example.start : example.end] == "depends on"


@pytest.mark.parametrize(
    ("phrase", "count"),
    [
        ("doesn't open", 1),
        ("CAFÉ", 1),
        ("depends OR meeting", 0),
        ("dep*", 0),
        ('"so on', 1),
        ("text:wind", 0),
    ]
    + [("'); DROP TABLE sentences; --", 0), ("^(", 0)],
)
def test_a_phrase_is_only_ever_text(index, phrase, count):
    assert len(index.find(phrase, context=phrase + ' NEAR("')) == count


@pytest.mark.parametrize(
    ("wordings", "before", "after", "phrases"),
    [
        (["of", "on"], "It depends ", " the day", ["depends of the", "depends on the"]),
        (["of", "on"], "It depends ", " your age", ["depends of", "depends on"]),
        (["of", "on"], "We rely ", " the wind", ["rely of", "rely on"]),
        (["an", "a"], "I need ", " ticket", ["an ticket", "a ticket"]),
        (["", "on "], "It depends ", "your age", ["depends your", "depends on your"]),
    ],
)
def test_wordings_keep_the_neighbours_that_the_index_has(index, wordings, before, after, phrases):
    assert [usage.phrase for usage in index.compare(wordings, before, after)] == phrases


def test_context_finds_a_long_sentence_among_many_short_ones(tmp_path):
    wanted = "The harvest in this valley depends on the rain in early spring."
    index = build(
        "".join(f"It depends on {n}\n" for n in range(1000)) + wanted, tmp_path / "a.db", lines=True
    )
    assert [example.text for example in index.find("depends on", "our harvest", 2)] == [
        wanted,
        "It depends on 0",
    ]


def test_markdown_gives_its_prose_without_marks(tmp_path):
    index = build(
        "- It **depends** on [you](a.md).\n\n```\nIt depends on code.\n```", tmp_path / "a.db", markdown=True
    )
    assert [example.text for example in index.find("depends on")] == ["It depends on you."]


def test_a_newer_format_is_refused(tmp_path):
    with closing(sqlite3.connect(path := shutil.copy(STORED, tmp_path / "a.db"))) as connection:
        connection.execute(f"PRAGMA user_version = {FORMAT_VERSION + 1}")
    with pytest.raises(DeedError, match="newer"):
        ExampleIndex(path)


def test_a_truncated_index_is_called_damaged(tmp_path):
    (tmp_path / "a.db").write_bytes(STORED.read_bytes()[:1024])
    with pytest.raises(DeedError, match="a.db: the example index is damaged"):
        ExampleIndex(tmp_path / "a.db").find("depends on")


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"My essay.", "not replaced"), (STORED.read_bytes(), "no sentence")],
    ids=["essay", "index"],
)
def test_a_failed_build_leaves_the_target_alone(tmp_path, content, cause):
    (tmp_path / "a.db").write_bytes(content)
    with pytest.raises(DeedError, match=cause):
        build("Too short.", tmp_path / "a.db")
    assert (tmp_path / "a.db").read_bytes() == content
