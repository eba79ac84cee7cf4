"""What the tagger's proposer makes of an opinion that is written by hand."""

import pytest

from deed.features.sentence import Sentence
from deed.features.tagger_view import TaggerView, question_of
from deed.model.edit_tagger.operations import Operation
from deed.model.edit_tagger.opinion import Opinion
from deed.model.parts import Model
from deed.proposers.tagger.proposer import TaggerProposer
from deed.text.source import Source

EARLIER_LABELS = Operation.SWAP + 1


@pytest.fixture(scope="module")
def model():
    return Model()


def offers(model, text, wishes, labels=None):
    """A wish is an operation or a new word at a token, or "+word" before it."""
    source = Source(text)
    sentence = Sentence(model, source, next(source.pieces(0, len(text))))
    operations = [[1.0] + [0.0] * ((labels or len(Operation)) - 1) for _ in sentence.tokens]
    fills, named, inserted = [0.0] * (sentence.size + 1), {}, {}
    for token, wish in wishes.items():
        i = sentence.tokens.index(token)
        if isinstance(wish, str) and wish.startswith("+"):
            fills[i], inserted[i] = 0.9, {wish[1:]: 1.0}
            continue
        if isinstance(wish, str):
            named[i], wish = {wish: 1.0}, Operation.REPLACE
        operations[i][Operation.KEEP], operations[i][wish] = 0.1, 0.9
    opinion = Opinion(operations, fills, named, inserted, [1 - row[0] for row in operations])
    view = TaggerView(sentence, question_of(sentence), opinion)
    return {(c.written, c.intended): c.type for c in TaggerProposer(model).offers(view)}


@pytest.mark.parametrize(
    ("text", "wishes", "change", "kind"),
    [
        ("The goat eat hay.", {"eat": Operation.THIRD_PERSON}, ("eat", "eats"), "agreement"),
        ("We own two goat.", {"goat": Operation.NUMBER}, ("goat", "goats"), "noun-number"),
        ("We own goat.", {"goat": "+a"}, ("", "a"), "article"),
        ("We rely of goats.", {"of": "on"}, ("of", "on"), "preposition"),
        ("It is a goat bell.", {"bell": "+'s"}, ("", "'s"), "punctuation"),
        ("I know your late.", {"your": Operation.CONTRACT}, ("your", "you 're"), "confused-word"),
        ("It is who's goat?", {"who": Operation.UNCONTRACT}, ("who 's", "whose"), "confused-word"),
        ("Goats are more small.", {"more": Operation.DEGREE}, ("more small", "smaller"), "adjective"),
        ("They keep vlog.", {"vlog": Operation.ING}, ("vlog", "vlogging"), "verb-form"),
    ],
)
def test_a_label_becomes_a_change_of_a_type(model, text, wishes, change, kind):
    assert offers(model, text, wishes) == {change: kind}


def test_a_plural_that_the_lexicon_knows_only_as_a_verb_can_become_singular(model):
    found = offers(model, "We got no supports.", {"supports": Operation.NUMBER})
    found |= offers(model, "We read the researches.", {"researches": Operation.NUMBER})
    assert found == {("supports", "support"): "noun-number", ("researches", "research"): "noun-number"}


def test_the_words_that_agree_with_a_noun_change_as_part_of_its_number(model):
    wishes = {"these": "this", "goats": Operation.NUMBER, "eat": Operation.THIRD_PERSON}
    assert offers(model, "Now these goats eat.", wishes)["these goats eat", "this goat eats"] == "noun-number"


def test_neighbouring_labels_are_also_offered_together(model):
    found = offers(model, "We insist to pay.", {"to": "on", "pay": Operation.ING})
    assert found.keys() == {("to", "on"), ("pay", "paying"), ("to pay", "on paying")}


@pytest.mark.parametrize(("labels", "is_guessed"), [(EARLIER_LABELS, True), (None, False)])
def test_only_a_tagger_without_a_label_for_a_rewording_gets_guesses(model, labels, is_guessed):
    found = offers(model, "Goats are more small.", {"more": Operation.DELETE}, labels)
    assert (("more small", "smaller") in found) == is_guessed


@pytest.mark.parametrize(
    ("text", "wishes"),
    [
        ("We like the colour.", {"colour": "color"}),
        ("We keep goats, hens and geese.", {"and": "+,"}),
        ("We keep 12 goats.", {"12": "twelve"}),
        ("The goat can't swim.", {"n't": Operation.DELETE}),
        ("We saw quickly goats.", {"goats": "+'s"}),
        ("The NATO goat.", {"NATO": Operation.LOWER}),
    ],
)
def test_usage_and_layout_are_not_the_taggers_to_change(model, text, wishes):
    assert not offers(model, text, wishes)
