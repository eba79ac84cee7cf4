import pytest
from hypothesis import given
from hypothesis import strategies as st

from deed.edit import CorrectedSentence, Edit
from deed.evaluation.m2 import annotate, format_m2
from deed.evaluation.m2.blocks import parse_blocks
from deed.evaluation.m2.diff import diff_tokens
from deed.evaluation.m2.tokens import split_tokens, whole_token_edits
from deed.evaluation.scoring.outputs import apply_proposals


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("I enjoy to swim .", "I enjoy swimming .", [(2, 4, "swimming", "R:VERB:FORM")]),
        ("We decided taking it .", "We decided to take it .", [(2, 3, "to take", "R:VERB:FORM")]),
        (
            "I am keen to run .",
            "I am keen on running .",
            [(3, 4, "on", "R:PART"), (4, 5, "running", "R:VERB:FORM")],
        ),
        ("It depends of you .", "It depends on you .", [(2, 3, "on", "R:PREP")]),
        ("She is teacher .", "She is a teacher .", [(2, 2, "a", "M:DET")]),
        ("Cat is here .", "The cat is here .", [(0, 1, "The cat", "M:DET")]),
        ("I need a advices .", "I need advice .", [(2, 3, "", "U:DET"), (3, 4, "advice", "R:NOUN:NUM")]),
        ("He go home .", "He goes home .", [(1, 2, "goes", "R:VERB:SVA")]),
        ("She can goes .", "She can go .", [(2, 3, "go", "R:VERB:FORM")]),
        ("I like very much it .", "I like it very much .", [(2, 5, "it very much", "R:WO")]),
        ("I left becouse of it .", "I left because of it .", [(2, 3, "because", "R:SPELL")]),
        ("I saw every one .", "I saw everyone .", [(2, 4, "everyone", "R:ORTH")]),
    ],
)
def test_edits_are_cut_and_typed_as_errant_does(source, target, expected):
    assert annotate(source.split(), diff_tokens(source.split(), target.split())) == expected


SENTENCES = st.lists(st.sampled_from("the The a to of go going goes cat cats , 's very".split()), max_size=8)


@given(SENTENCES, SENTENCES)
def test_the_edits_turn_one_sentence_into_the_other(source, target):
    edits = annotate(source, diff_tokens(source, target))
    assert apply_proposals(source, edits, 0, len(source)) == target


@pytest.mark.parametrize(
    ("text", "changes", "expected"),
    [
        ("He don't go.", [(3, 8, "doesn't")], [(1, 2, "does")]),
        ("Two cat ran.", [(6, 7, "ts")], [(1, 2, "cats")]),
        ("I saw every one.", [(11, 12, "")], [(2, 4, "everyone")]),
        ("A well known man.", [(6, 7, "-")], [(2, 2, "-")]),
        ("My aunt hat.", [(7, 7, "'s")], [(2, 2, "'s")]),
        ("My aunts hats.", [(8, 8, "'")], [(2, 2, "'")]),
        ("Go to home.", [(3, 6, "")], [(1, 2, "")]),
        ("Go to home.", [(2, 5, "")], [(1, 2, "")]),
        ("Yes , sir.", [(3, 4, "")], []),
        ("abcdef", [(0, 1, "x"), (4, 5, "y")], [(0, 1, "xbcdyf")]),
    ],
)
def test_character_changes_become_whole_tokens(text, changes, expected):
    assert [edit[:3] for edit, _ in whole_token_edits(split_tokens(text), changes)] == expected


def test_a_corrected_sentence_as_m2():
    edit = Edit(107, 107, "", "a ", "article", 0.9, "")
    assert format_m2(CorrectedSentence(100, 115, "She is teacher.", (edit,))) == (
        "S She is teacher .\nA 2 2|||M:DET|||a|||REQUIRED|||-NONE-|||0\n\n"
    )
    (block,) = parse_blocks(format_m2(CorrectedSentence(0, 9, "Fine, ok."), tokenized=True).split("\n"), "")
    assert block[:2] == (["Fine,", "ok."], {0: []})
