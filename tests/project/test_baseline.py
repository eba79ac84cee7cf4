import re
from pathlib import Path

import pytest

from deed.edit import CorrectedSentence, Edit
from deed.errors import DeedError
from deed.project.baseline import Baseline, Finding

STORED = Path(__file__).parents[1] / "fixtures" / "baseline-v1" / "deed-baseline.json"
OLD = "In our view the data are sound enough."


def sentences(*texts):
    """Each "are" is to become "is"."""
    return [
        CorrectedSentence(
            0,
            len(text),
            text,
            tuple(
                Edit(*found.span(), "are", "is", "agreement", 0.9, "") for found in re.finditer("are", text)
            ),
        )
        for text in texts
    ]


@pytest.mark.parametrize(
    ("texts", "reported"),
    [
        ([OLD], []),
        (["In our view\n> the data\n> are sound enough."], []),
        (["We think that the data are sound enough for this."], []),
        (["These results are new."], [0]),
        ([OLD, OLD], [1]),
        (["In our view the data are weak.", OLD], [0]),
    ],
)
def test_an_entry_excuses_the_one_finding_most_like_it(texts, reported):
    kept = Baseline.read(STORED).unaccepted(STORED.parent / "a.md", sentences(*texts))
    assert [number for number, sentence in enumerate(kept) if sentence.edits] == reported


def test_an_entry_holds_only_for_its_file():
    assert Baseline.read(STORED).unaccepted(STORED.parent / "b.md", sentences(OLD))[0].edits


def test_what_is_written_is_the_stored_format_without_files_that_are_gone(tmp_path):
    (tmp_path / "a.md").touch()
    baseline, (sentence,) = Baseline(tmp_path / "new.json"), sentences(OLD)
    for name in ("a.md", "gone.md"):
        baseline.findings(tmp_path / name).append(Finding.of(sentence, sentence.edits[0]))
    baseline.write()
    assert baseline.path.read_text("utf-8") == STORED.read_text("utf-8")


def test_a_finding_is_recorded_with_its_neighbours_corrected():
    (sentence,) = sentences("It are here and data are good as it are.")
    first, second, third = sentence.edits
    assert Finding.of(sentence, second, [first, third]) == ("is here and data", "are", "is", "good as it is")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("My thesis.", "line 1: this is no baseline"),
        ("[]", "no baseline"),
        ('{"deed-baseline": 1, "files": {"a": [{"before": 3}]}}', "no baseline"),
        ('{"deed-baseline": 2}', "newer deed"),
    ],
)
def test_another_file_is_refused(tmp_path, text, message):
    (tmp_path / "b.json").write_text(text, "utf-8")
    with pytest.raises(DeedError, match=message):
        Baseline.read(tmp_path / "b.json")
