import json
from random import Random

import numpy as np
import pytest

import deed
from build_tables.synthetic.essays import correct_essays, synthetic_essays
from build_tables.synthetic.rates import FOR_THE_PROPOSERS
from build_tables.tuning.distant_heads import with_distant_heads
from build_tables.tuning.examples import Example, collect_examples
from build_tables.tuning.scorers import Fitter
from build_tables.tuning.trees import FeatureMatrix
from deed.evaluation.corpora import Annotation, Essay, splice
from deed.model.parts import Model
from deed.model.tuning import Scorer
from deed.scoring.odds import sigmoid


@pytest.fixture(scope="module")
def model():
    return Model()


def drawn_examples(count, seed):
    """Examples whose true log odds are known."""
    random = Random(seed)
    for i in range(count):
        features = {"lm.gain": random.uniform(-4, 3), "tag": random.choice(["NN", "VB", "JJ"])}
        right = random.random() < sigmoid(features["lm.gain"] + (features["tag"] == "VB"))
        yield Example(f"essay {i // 10}", None, (i, 0, 1), "a", "b", features, float(right), False)


def test_the_compiled_trees_agree_with_lightgbm():
    examples = list(drawn_examples(2000, 0))
    matrix = FeatureMatrix([example.features for example in examples])
    booster = matrix.fit(np.ones(2000, bool), np.array([e.label for e in examples]), np.ones(2000))
    forest = Scorer(matrix.pack(booster, 2.0, 0.5), 0.5, True).forest
    expected = 2 * booster.predict(matrix.values, raw_score=True) + 0.5
    assert [forest.score(example.features) for example in examples] == pytest.approx(expected, abs=1e-4)


def test_confidences_are_calibrated_on_new_examples():
    forest = Fitter(list(drawn_examples(4000, 0))).fit(set()).forest
    labels = [e.label for e in drawn_examples(6000, 1) if 0.7 < sigmoid(forest.score(e.features)) < 0.9]
    assert np.mean(labels) == pytest.approx(0.8, abs=0.05)


def test_held_out_labels_do_not_reach_the_scorer():
    examples, spoilt = list(drawn_examples(2000, 0)), list(drawn_examples(2000, 0))
    for example in spoilt[:500]:
        example.label = 1 - example.label
    held_out = {example.essay for example in examples[:500]}
    assert Fitter(examples).fit(held_out) == Fitter(spoilt).fit(held_out)


def test_a_candidate_is_right_when_it_makes_the_annotators_changes(model):
    edits = (Annotation(18, 20, "in"), Annotation(21, 31, "understanding"))
    essay = Essay("1", "I have difficulty to understand English.", {0: edits})
    examples = collect_examples(model, [essay], ["serial"])
    assert [e.intended for e in examples.by_proposer["serial"] if e.label == 1] == ["in VERB-ing"]
    assert examples.serial_errors == {"1": 1}


def test_correcting_synthetic_errors_gives_the_sentence_back(model):
    line = "The children are interested in reading a book about the sea ."
    essays = list(synthetic_essays(model, correct_essays([line] * 200), FOR_THE_PROPOSERS))
    assert len({essay.text for essay in essays}) > 20
    assert {" ".join(splice(e.text, e.corrections).lower().split()) for e in essays} == {line.lower()}


def test_sentences_with_distant_heads_are_found(model):
    wanted = ["The noise prevents us from thinking.", "They accused her of murder."]
    found = with_distant_heads(model, [*wanted, "We enjoy swimming.", "It is late."])
    assert sorted(found) == wanted


def test_a_teachers_essays_change_the_priors_and_not_the_trees(model, tmp_path, run_deed):
    text = "We arrived to the station late."
    essays = tmp_path / "class.jsonl"
    rows = ({"id": str(i), "text": text, "edits": [[0, [[11, 13, "at"]]]]} for i in range(40))
    essays.write_text("\n".join(map(json.dumps, rows)))
    result = run_deed("tune", essays, "--l1", "uk", "-o", tmp_path / "model")
    assert result.returncode == 0, result.stderr
    tuned = Model(tmp_path / "model").tuning("learner").scorers["preposition"]
    assert tuned.trees == model.tuning("learner").scorers["preposition"].trees
    assert (
        Model(tmp_path / "model").adaptation("learner").read_bytes()
        == model.adaptation("learner").read_bytes()
    )
    usual, adapted = (
        deed.Corrector(tmp_path / "model", l1=l1, min_confidence=0.1).correct(text).edits[0]
        for l1 in (None, "uk")
    )
    assert adapted.replacement == "at"
    assert adapted.confidence > usual.confidence
