from pathlib import Path

import pytest

import deed
from deed.examples.search import ExampleIndex
from deed.output.class_report.classwork import ClassWork, proofread
from deed.output.class_report.summary import summarise

INDEX = Path(__file__).parents[2] / "fixtures" / "examples-v1.db"


def own_exercises(work, index=None):
    exercises = summarise(work, index=index).exercises
    assert [one.kind for one in exercises] == ["gap", "gap", "choice", "choice", "find", "find"]
    return [(one.before, one.wrong, one.answer, one.after) for one in exercises if one.source]


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("It all depends [of|on] you.", ("It all depends ", "of", "on", " you.")),
        ("We often listen [|to ]music.", ("We often ", "listen", "listen to", " music.")),
        ("[The love|Love] is all around.", ("", "The love", "Love", " is all around.")),
        ("[In |]next week we go.", ("", "In next", "next", " week we go.")),
        ("However[|,] we went home.", ("", "However", "However,", " we went home.")),
        ("I have two [cat|cats].", ("I have two ", "cat", "cats", ".")),
        ("It was late[,|, ]so we left.", ("It was ", "late,so", "late, so", " we left.")),
    ],
)
def test_both_choices_are_whole_words(essay, marked, expected):
    written = essay("a", marked)
    assert own_exercises(ClassWork([written], clean=frozenset([written.findings[0].id]))) == [expected]


def test_the_catalogue_and_the_index_fill_in(essay):
    work = ClassWork([essay("a", "My mood depends [of|on] the sun.")])
    assert own_exercises(work) == []
    ((before, wrong, answer, after),) = own_exercises(work, ExampleIndex(INDEX))
    assert before.endswith("depends ") and (wrong, answer) == ("of", "on") and after.startswith(" ")


def test_a_sentence_with_another_error_is_no_exercise(essay):
    lines = [
        "I very like sport because it [make|makes] me healthy.",
        "I [like|liked] my new school.",  # Alone, it is right as written.
        "My sister [have|has] two children.",
        "She [have|has] blue eyes.",
        "He [have|has] two sisters.",
    ]
    work = ClassWork([essay("a", "\n".join(lines))])
    assert {answer for _, _, answer, _ in own_exercises(proofread(deed.Corrector(), work))} == {"has"}
    assert own_exercises(proofread(deed.Corrector(preset="fast"), work)) == []
