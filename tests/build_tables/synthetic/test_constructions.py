import re
from random import Random

import pytest

from build_tables.synthetic.draft import Draft
from build_tables.synthetic.search import LineSearch
from build_tables.synthetic.sentences import Synthesiser
from build_tables.synthetic.valency import Valency
from deed.errors import DeedError
from deed.evaluation.corpora import splice
from deed.model.parts import Model

SPOILT = {
    "The old road is wider than the new one.": "The old road is more wide than the new one .",
    "They had broken the lock.": "They had broke the lock .",
    "I hope you're feeling well.": "I hope your feeling well .",
    "If we had known it, we would have waited.": "If we would have known it , we would have waited .",
    "Although the sea was rough, we sailed.": "Although the sea was rough , but we sailed .",
    "Much equipment was lost.": "Many equipments were lost .",
    "The miners are used to breathing dust.": "The miners are used to breathe dust .",
    "We really enjoy these walks.": "We very enjoy these walks .",
}


@pytest.fixture(scope="module")
def model():
    return Model()


@pytest.fixture(scope="module")
def essays(model):
    lines = [*SPOILT, "The jury have reached a verdict."] * 30
    return [draft.essay("a") for draft in Synthesiser(model, lines).constructions(4000)]


@pytest.mark.parametrize("wrong", SPOILT.values())
def test_a_construction_is_found_and_spoilt(essays, wrong):
    assert wrong in {essay.text for essay in essays}


def test_each_is_corrected_back_to_its_line_and_some_are_left_right(essays):
    corrected = {splice(essay.text, essay.corrections).replace(" ", "") for essay in essays}
    assert corrected == {line.replace(" ", "") for line in [*SPOILT, "The jury have reached a verdict."]}
    assert 0.2 < sum(not essay.corrections for essay in essays) / len(essays) < 0.7


def test_no_agreement_is_spoilt_after_a_noun_that_takes_both_numbers(essays):
    assert not [essay for essay in essays if "jury has" in essay.text]


def test_the_search_obeys_a_lookahead():
    search = LineSearch(["a red hat", "a red rose", "a hat"], Random(0))
    assert [match.string for match in search.matches(re.compile("red (?!hat)"))] == ["a red rose"]


@pytest.fixture
def valency(tmp_path):
    rows = ["insist\tv\tpp\ton\t\tv_pp_e_le", "discuss\tv\tnp\t\t\tv_np_le", "stop\tv\tvp\t\t\tv_vp_prp_le"]
    (tmp_path / "words.lex").write_text("\n".join(rows))
    return Valency([tmp_path / "words.lex"])


@pytest.mark.parametrize(
    ("line", "kind", "wanted"),
    [
        ("They insisted on paying the bill.", "infinitive_for_gerund", "They insisted to pay the bill ."),
        ("They stopped paying the bill.", "infinitive_for_gerund", None),
        ("We discuss the plan.", "needless_preposition", "We discuss about the plan ."),
        ("They insist on a refund.", "other_preposition", "They insist at a refund ."),
        ("They rely on a refund.", "other_preposition", None),
    ],
)
def test_a_lexicon_says_where_a_mistake_can_be_made(model, valency, line, kind, wanted):
    drafts = (Draft(model, line, Random(seed)) for seed in range(80))
    made = {" ".join(draft.spoilt()[0]) for draft in drafts if draft.spoil(2, getattr(valency, kind))}
    assert wanted in made if wanted else not made


def test_a_bad_row_of_a_lexicon_is_named(tmp_path):
    (tmp_path / "words.lex").write_text("rely\tv\ton\n\nrely on\n")
    with pytest.raises(DeedError, match="words.lex, line 3"):
        Valency([tmp_path / "words.lex"])
