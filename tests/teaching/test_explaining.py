import random
import re

import pytest

import deed
from deed.edit import apply_edits
from deed.teaching.catalogue import topics
from deed.text.tokens import tokenize


def changes(edits):
    return [(edit.original, edit.replacement) for edit in edits]


@pytest.mark.parametrize(
    ("sentence", "original", "replacement"),
    [
        ("I stopped [to >][smoke>smoking] last year.", "to smoke", "smoking"),
        ("I am good [to>at] [swim>swimming].", "to swim", "at swimming"),
        ("He [is>does] not [likes>like] it.", "is not likes", "does not like"),
        ("I like [this>these] old [book>books].", "this old book", "these old books"),
        ("We hate [a >]traffic [jam>jams].", "a traffic jam", "traffic jams"),
        ("The first [step>steps] [is>are] easy.", "step is", "steps are"),
        ("There [is>are] two [cat>cats].", "is two cat", "are two cats"),
        ("It is [a>an] [possibility>opportunity].", "a possibility", "an opportunity"),
        ("Most [of >][the >]people agree.", "of the ", ""),
        ("It is [more >][easy>easier].", "more easy", "easier"),
        ("I [>always ]go [always >]there.", "go always ", "always go "),
        ("I came[.>,] [Because>because] it rained.", ". Because", ", because"),
        ("Now [i>I]['m>'ve] finished.", "i'm", "I've"),
        ("He [do>does][n't> not] know.", "don't", "does not"),
        (
            "He gave me many useful [informations>information].",
            "many useful informations",
            "much useful information",
        ),
        ("These [advices>advice] are good.", "These advices are", "This advice is"),
        ("It is a [possibility>opportunity].", "a possibility", "an opportunity"),
        ("It is [the>an] [possibility>opportunity].", "the possibility", "an opportunity"),
        ("It is a [very >]enormous house.", "a very ", "an "),
        ("It is an [>very ]old house.", "an ", "a very "),
        ("We went [in>by] [the >]bus.", "in the ", "by "),
        ("She stopped to [eat>eating] meat last year.", "to eat", "eating"),
        ("He suggested me [to >]go home.", "me to ", "I "),
        ("[This>These] kind of problems are common.", "This kind", "These kinds"),
        ("Most [researches>research] [is>are] done in labs.", "researches", "research"),
    ],
)
def test_dependent_neighbours_are_one_edit(explain, sentence, original, replacement):
    assert changes(explain(sentence)) == [(original, replacement)]


@pytest.mark.parametrize(
    "sentence",
    [
        "It depends [of>on] [>the ]weather.",
        "She [go>goes] [>to ]school.",
        "The results of the [researches>research] [is>are] clear.",
        "Cars [is>are] [build>built] here.",
        "I joined [a>an] [orchesta>orchestra].",
        "However[>,] [We>we] left.",
        "[The people>People] like [>the ]sea.",
    ],
)
def test_independent_neighbours_stay_apart(explain, sentence):
    assert len(explain(sentence)) == 2


@pytest.mark.parametrize(
    "sentence",
    [
        "We have many [staffs>staff].",
        "It has many [informations>information] desks.",
        "The sources of [informations>information] are old.",
        "They put a stop to [smoke>smoking].",
        "Vitamin A [as>is] good.",
    ],
)
def test_a_neighbour_that_can_stay_is_left_alone(explain, sentence):
    (edit,) = explain(sentence)
    assert f"[{edit.original}>{edit.replacement}]" in sentence


def test_a_joined_edit_has_its_own_evidence(explain):
    evidence = {"rule": "to VERB -> to VERB-ing", "counts": {"to smoke": 1, "to smoking": 9}}
    (edit,) = explain("I stopped [to >][smoke>smoking].", fields={"evidence": evidence})
    assert edit.evidence["rule"] == "to smoke -> smoking" and edit.evidence["counts"] == {}
    assert "to smoking" not in edit.message


def test_alternatives_are_whole_words(explain):
    (edit,) = explain("I [ca>could]n't go.", fields={"alternatives": ("will", "may", "did", "")})
    assert (edit.original, edit.replacement) == ("can't", "couldn't")
    assert edit.alternatives == ("won't", "didn't")
    (edit,) = explain("It['s> was] cold.", fields={"alternatives": (" has been",)})
    assert (edit.original, edit.replacement, edit.alternatives) == ("It's", "It was", ("It has been",))


def test_given_tokens_stay_apart_but_the_message_has_whole_words(explain):
    (edit,) = explain("I [ca>could] n't go .", tokenized=True)
    assert edit.original == "ca" and '"couldn\'t", not "can\'t"' in edit.message


@pytest.mark.parametrize(
    ("counts", "is_shown"), [((57, 44), False), ((44, 57), False), ((0, 0), False), ((4, 57), True)]
)
def test_counts_are_shown_only_where_they_support_the_edit(explain, counts, is_shown):
    evidence = {"rule": "with -> by", "counts": dict(zip("ab", counts, strict=True)), "counts_from": "mine"}
    (edit,) = explain("We went [with>by] bus.", fields={"evidence": evidence})
    assert edit.evidence == (evidence if is_shown else {"rule": "with -> by", "counts": {}})


def test_no_message_shows_the_stand_in_for_code(explain):
    (edit,) = explain("The new make_list() [return>returns] a list.", protected=[(8, 19)])
    assert "xx" not in (edit.message + edit.hint).lower()


def test_a_hint_keeps_another_edits_answer_back(explain):
    _, second = explain("My [freind>friend] [like>likes] it.")
    assert "friend" in second.message and "friend" not in second.hint


def test_a_hint_that_would_hold_the_answer_names_the_topic_instead(explain):
    (edit,) = explain("I like my bike because [he>it] is fast.")
    assert edit.hint == "Topic: " + topics()["pronoun-forms"].title + "."


def test_any_change_is_explained_and_no_hint_holds_its_answer(explain):
    chance = random.Random(0)
    sentences = [topic.right for topic in topics().values()]
    pool = [token for sentence in sentences for token in tokenize(sentence)[0]] + [*",.;:?-'"] * 10
    for _ in range(3000):
        tokens = tokenize(chance.choice(sentences))[0][chance.randrange(3) :][: chance.randrange(1, 12)] or [
            "a"
        ]
        pieces = []
        for token in tokens:
            other = " ".join(chance.sample(pool, chance.choice([1, 1, 1, 2])))
            ways = [f"[{token} >]", f"[>{other} ]{token} ", f"[{other}>{token}] ", f"[{token}>{other}] "]
            pieces.append(chance.choice(ways) if chance.random() < 0.3 and other != token else token + " ")
        marked = "".join(pieces)
        text, corrected = (re.sub(r"\[([^>]*)>([^]]*)]", side, marked) for side in (r"\1", r"\2"))
        edits = explain(marked)
        assert apply_edits(text, edits).replace("an ", "a ") == corrected.replace("an ", "a "), marked
        for edit in edits:
            old, new, hint = (
                set(re.findall(r"\w+", each.lower())) for each in (edit.original, edit.replacement, edit.hint)
            )
            assert edit.topic in topics() and edit.message and hint and hint.isdisjoint(new - old), marked


@pytest.mark.parametrize("preset", ["default", "fast", "paper"])
def test_one_change_has_one_topic_in_every_preset(preset):
    (edit,) = deed.Corrector(preset=preset).correct("He was accused to steal the money.").edits
    assert (edit.replacement, edit.topic) == ("of stealing", "preposition-ing")
    assert '"accused"' in edit.message and '"accused"' in edit.hint
