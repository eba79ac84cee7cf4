import json
from random import Random

import pytest

from build_tables.edit_tagger.corpora import Corpora
from build_tables.edit_tagger.half_corrected import half_corrected
from build_tables.edit_tagger.labels import label
from build_tables.splits import Use, use_of_pairs
from deed.model.edit_tagger.operations import Operation
from deed.model.parts import Model


@pytest.fixture(scope="module")
def model():
    return Model()


def test_half_of_a_correction_leaves_the_other_half_to_learn(model):
    sentence = label(model, "essays", "We own many furnitures .".split(), [(2, 4, ["much", "furniture"])])
    halves = filter(None, (half_corrected(model.lexicon, sentence, Random(seed)) for seed in range(30)))
    assert {(" ".join(h.tokens), [bool(each) for each in h.operations].index(True)) for h in halves} == {
        ("We own many furniture .", 2),
        ("We own much furnitures .", 3),
    }


@pytest.mark.parametrize(
    ("wrong", "right", "operation"),
    [
        ("your", "you 're", Operation.CONTRACT),
        ("who 's", "whose", Operation.UNCONTRACT),
        ("more tall", "taller", Operation.DEGREE),
        ("famousest", "most famous", Operation.COINED_DEGREE),
    ],
)
def test_a_rewording_is_one_label(model, wrong, right, operation):
    tokens = ["So", *wrong.split(), "."]
    sentence = label(model, "essays", tokens, [(1, len(tokens) - 1, right.split())])
    assert (sentence.operations[1], sentence.errors) == (operation, 1)


def test_a_rough_essay_is_left_out_if_its_model_labelled_twin_is_set_aside(model, tmp_path):
    ids = [str(number) for number in range(40)]
    (tmp_path / "pairs.tsv").write_text("".join(f"rough-{n}\tIt is.\tIt is.\n" for n in ids))
    essays = ({"id": n, "text": f"He go {n} times.", "edits": [[0, [[3, 5, "went"]]]]} for n in ids)
    (tmp_path / "rough.jsonl").write_text("\n".join(map(json.dumps, essays)))
    corpora = Corpora(model, [], [], [tmp_path / "rough.jsonl"], labelled=[tmp_path / "pairs.tsv"])
    kept = [sentence.tokens[2] for sentence in corpora.noisy]
    assert kept == [n for n in ids if use_of_pairs(f"rough-{n}") is Use.TAGGER] != ids
