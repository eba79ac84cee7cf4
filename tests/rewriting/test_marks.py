import pytest

from deed.edit import Edit, apply_edits
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.rewriting.rewrite import rewrite
from deed.search.rereading import Rereading
from deed.text.source import Source

MODEL = Model()


def read(source, piece):
    return Sentence(MODEL, source, piece)


def rewritten(text, start, end, words, **options):
    source = Source(text, **options)
    change = rewrite(read(source, next(source.pieces(0, len(text)))), start, end, tuple(words.split()))
    return change and text[: change[0]] + change[2] + text[change[1] :]


@pytest.mark.parametrize(
    ("text", "start", "end", "words", "result"),
    [
        ("Later we left.", 1, 1, ",", "Later, we left."),
        ("Later\nwe left.", 1, 1, ",", "Later,\nwe left."),
        ("We left", 2, 2, ".", "We left."),
        ("We know, that it is.", 2, 3, "", "We know that it is."),
        ("We know , that it is.", 2, 3, "", "We know that it is."),
        ("We know,that it is.", 2, 3, "", "We know that it is."),
        ("We know ,that it is.", 2, 3, "", "We know that it is."),
        ("It rained, we left.", 2, 3, ".", "It rained. We left."),
        ("It rained,we left.", 2, 3, ".", "It rained. We left."),
        ("It rained we left.", 2, 2, ".", "It rained. We left."),
        ("It rained, we left.", 2, 3, "and", "It rained and we left."),
        ("It rained and we left.", 2, 3, ";", "It rained; we left."),
        ("It rained we left.", 2, 2, ", so", "It rained, so we left."),
        ("We left.", 0, 0, "then ,", "Then, we left."),
        ("He is six years.", 4, 4, "old", "He is six years old."),
        ("A well known song.", 2, 2, "-", "A well-known song."),
        ("Is it far.", 3, 4, "?", "Is it far?"),
        ("My aunt car is red.", 2, 2, "'s", "My aunt's car is red."),
        ("Tom and me left.", 2, 3, "i", "Tom and I left."),
        ("A well\nknown song.", 2, 2, "-", None),
        ("It rained,\nwe left.", 2, 3, ".", None),
    ],
)
def test_a_mark_gets_its_spaces(text, start, end, words, result):
    assert rewritten(text, start, end, words) == result


def test_tokenised_text_keeps_single_spaces():
    assert rewritten("Later we left .", 1, 1, ",", tokenized=True) == "Later , we left ."
    assert rewritten("We know , that", 2, 3, "", tokenized=True) == "We know that"
    assert rewritten("It rained , we left", 2, 3, ".", tokenized=True) == "It rained . We left"


def test_a_mark_goes_after_the_markup_that_closes_its_word():
    assert rewritten("*Later* we left.", 1, 1, ",", hidden=[(0, 1), (6, 7)]) == "*Later*, we left."


def edit(text, start, end, new):
    return Edit(start, end, text[start:end], new, "spelling", 0.9, new)


@pytest.mark.parametrize("start", range(4, 23))
@pytest.mark.parametrize(("length", "new"), [(0, "+"), (1, ""), (3, "Z")])
def test_two_passes_give_what_one_after_the_other_would(start, length, new):
    text = "Oh. Two freind of the us came by."
    first = [edit(text, 8, 14, "friend"), edit(text, 18, 22, ""), edit(text, 25, 25, "all ")]
    source = Source(text)
    reading = Rereading.of(read(source, next(source.pieces(4, len(text)))), first, read)
    between = reading.sentence.source.text
    assert between == apply_edits(text, first)
    later = [edit(between, start, start + length, new)]
    both = reading.combined(later)
    assert apply_edits(text, both) == apply_edits(between, later)
    assert all(each.original == text[each.start : each.end] for each in both)
    assert all(a.end <= b.start for a, b in zip(both, both[1:], strict=False))
