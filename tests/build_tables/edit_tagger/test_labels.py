from random import Random

import pytest

from build_tables.edit_tagger.essays import labelled_sentences
from build_tables.edit_tagger.labels import UNKNOWN, label
from build_tables.quotations import Quotations
from build_tables.splits import Use, edited_runs
from build_tables.synthetic import serial
from build_tables.synthetic.draft import Draft
from build_tables.synthetic.sentences import Synthesiser
from build_tables.tuning.planting import planted
from deed.evaluation.corpora import Annotation, Essay, splice
from deed.files import read_lines
from deed.model.edit_tagger.operations import Operation
from deed.model.folder import DATA
from deed.model.parts import Model


@pytest.fixture(scope="module")
def model():
    return Model()


def shown(labelled):
    words = [
        f"{Operation(o).name} {n}".strip()
        for o, n in zip(labelled.operations, labelled.named, strict=True)
        if o
    ]
    return words + [f"+{text}" for text in labelled.inserted if text]


@pytest.mark.parametrize(
    ("wrong", "right", "labels"),
    [
        ("Two dog bark", "Two dogs bark", ["NUMBER"]),
        ("My uncle work hard", "My uncle works hard", ["THIRD_PERSON"]),
        ("good to swim", "good at swimming", ["REPLACE at", "ING"]),
        ("We live here since", "We have lived here since", ["PAST", "+have"]),
        ("on friday", "on Friday", ["CAPITAL"]),
        ("We dont mind", "We do n't mind", ["APOSTROPHE"]),
        ("with it 's tail", "with its tail", ["JOIN"]),
        ("Thanks alot", "Thanks a lot", ["SPLIT"]),
        ("They go always", "They always go", ["SWAP"]),
        ("It rained , we left", "It rained . We left", ["REPLACE .", "CAPITAL"]),
        ("a beautifull day", "a beautiful day", ["RESPELL beautiful"]),
        ("The nature heals", "Nature heals", ["DELETE"]),
        ("We ate much rice", "We ate a lot of rice", ["REPLACE a lot of"]),
        ("Read the researches of others", "Read the research of others", ["NUMBER"]),
    ],
)
def test_a_correction_becomes_the_fewest_labels(model, wrong, right, labels):
    tokens = wrong.split()
    assert shown(label(model, "essays", tokens, [(0, len(tokens), right.split())])) == labels


def test_an_error_with_no_correction_gets_no_label(model):
    essay = Essay("a", "We sat. It was xyz there", {0: (Annotation(15, 18, None), Annotation(24, 24, "."))})
    first, second = labelled_sentences(model, essay, "essays")
    assert not first.errors
    assert (second.operations, second.inserted) == ([0, 0, UNKNOWN, 0], ["", "", None, None, "."])


@pytest.mark.parametrize(
    ("text", "error", "labels"),
    [
        ("It is my aunt hat.", Annotation(9, 13, "aunt's"), ["+'s"]),
        ("It is my aunt hat.", Annotation(13, 13, "'s"), ["+'s"]),
        ("It is my aunts hat.", Annotation(9, 14, "aunt’s"), ["APOSTROPHE"]),
        ("Now im here.", Annotation(4, 6, "I'm"), ["APOSTROPHE"]),
        ("Then I'll go.", Annotation(6, 9, "'d"), ["REPLACE 'd"]),
    ],
)
def test_a_clitic_in_a_correction_stays_one_word(model, text, error, labels):
    (labelled,) = labelled_sentences(model, Essay("a", text, {0: (error,)}), "essays")
    assert shown(labelled) == labels


def test_a_made_error_is_undone_by_its_annotation(model):
    lines = list(read_lines(DATA / "sample-corpus.txt"))
    drafts = [draft for draft in Synthesiser(model, lines).focused(300) if draft.mistakes]
    assert len(drafts) > 10
    for draft in drafts:
        essay = draft.essay("a")
        assert splice(essay.text, essay.corrections).lower().split() == [t.lower() for t in draft.tokens]


def test_a_complement_is_never_spoilt_into_another_right_one(model):
    drafts = [Draft(model, "The children started singing loudly.", Random(seed)) for seed in range(60)]
    made = {tuple(draft.mistakes[3][1]) for draft in drafts if draft.spoil(3, serial.complement)}
    assert made and ("to", "sing") not in made


def test_quoted_sentences_are_known_even_with_a_word_changed(tmp_path):
    (tmp_path / "page.md").write_text('It mends "My old uncle keep bees on the roof of his garage".')
    quotations = Quotations([tmp_path])
    assert "My old uncle keep bees on the roof of her garage ." in quotations
    assert "My old uncle keeps a shop near the harbour ." not in quotations


def test_no_paragraph_serves_two_uses(tmp_path):
    (tmp_path / "guide.txt").write_text("".join(f"Paragraph {number}.\n" for number in range(160)))
    parts = {
        use: [p for run in edited_runs(tmp_path / "guide.txt", use) for p in run.text.split("\n\n")]
        for use in Use
    }
    assert len(parts[Use.TEST]) == 80
    assert (
        len({paragraph for own in parts.values() for paragraph in own})
        == sum(map(len, parts.values()))
        == 160
    )


def test_planted_errors_are_marked_where_they_stand(model):
    text = "We have a plan. It depends on money. You can be sure. " * 4
    (essay,) = planted(model, [Essay("a", text, {0: ()})], 4)
    assert {error.type for error in essay.corrections} == {"agreement", "modal", "preposition"}
    assert essay.text != text == splice(essay.text, essay.corrections)
