import pytest

from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.rewriting.rewrite import rewrite
from deed.text.source import Source


@pytest.fixture(scope="module")
def model():
    return Model()


def read(model, text, **options):
    source = Source(text, hidden=[(i, i + 1) for i, c in enumerate(text) if c == "*"], **options)
    return Sentence(model, source, next(source.pieces(0, len(text))))


@pytest.mark.parametrize(
    ("text", "start", "end", "words", "expected"),
    [
        ("hard to\n  read it", 1, 3, "in reading", "hard in\n  reading it"),
        ("HARD TO READ IT", 1, 3, "in reading", "HARD IN READING IT"),
        ("Hard to Read It", 1, 3, "in reading", "Hard in Reading It"),
        ("hard to *read* it", 1, 3, "in reading", "hard in *reading* it"),
        ("I enjoy to\nswim.", 2, 4, "swimming", "I enjoy\nswimming."),
        ("I enjoy to\u00a0*swim*.", 2, 4, "swimming", "I enjoy *swimming*."),
        ("I want going.", 2, 3, "to go", "I want to go."),
        ("I WANT GO HOME", 2, 3, "to go", "I WANT TO GO HOME"),
        ("For buy food", 0, 2, "to buy", "To buy food"),
        ("Weather is fine.", 0, 0, "the", "The weather is fine."),
        ("Netherlands is flat.", 0, 0, "the", "The Netherlands is flat."),
        ("The life is short.", 0, 1, "", "Life is short."),
        ("A apple fell.", 0, 1, "an", "An apple fell."),
        ("I like the\nmusic.", 2, 3, "", "I like\nmusic."),
        ("Where is it at?", 3, 4, "", "Where is it?"),
        ("I’m agree.", 1, 3, "agree", "I agree."),
        ("I’m finished it.", 1, 2, "have", "I have finished it."),
        ("It’s late and I cant.", 5, 6, "ca n't", "It’s late and I can’t."),
        ("It's late and I cant.", 5, 6, "ca n't", "It's late and I can't."),
        ("He don’t go.", 1, 2, "does", "He doesn’t go."),
        ("I dont go.", 1, 2, "do n't", "I don't go."),
        ("Always I go.", 0, 2, "i always", "I always go."),
        ("many China people", 1, 2, "chinese", "many Chinese people"),
    ],
)
def test_case_spacing_and_markup_survive(model, text, start, end, words, expected):
    first, last, replacement = rewrite(read(model, text), start, end, tuple(words.split()))
    assert text[:first] + replacement + text[last:] == expected


def test_only_the_changed_word_is_in_the_edit(model):
    assert rewrite(read(model, "forward to meet you"), 0, 3, ("forward", "to", "meeting")) == (
        11,
        15,
        "meeting",
    )


def test_markup_is_never_left_empty(model):
    assert rewrite(read(model, "I like *the* music"), 2, 3, ()) is None


def test_given_tokens_keep_their_spaces(model):
    assert rewrite(read(model, "I dont go", tokenized=True), 1, 2, ("do", "n't")) == (2, 6, "do n't")


@pytest.mark.parametrize(
    "text", ["go well-known", "go src/known", "go known.txt", "go #known", "go un*known*"]
)
def test_parts_of_compounds_and_paths_are_not_editable(model, text):
    sentence = read(model, text)
    known = sentence.tokens.index("known")
    assert sentence.is_editable(0, 1)
    assert not sentence.is_editable(known, known + 1)
