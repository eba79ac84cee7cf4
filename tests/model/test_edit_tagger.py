import json
import subprocess
import sys
from dataclasses import replace

import pytest

import deed
from deed.files import read_lines
from deed.model.builder import building
from deed.model.edit_tagger import HEADS, PARTS
from deed.model.edit_tagger.tagger import EditTagger
from deed.model.folder import DATA, DEFAULT_MODEL, ModelFolder
from deed.model.parts import Model
from deed.model.tuning import JOINT_SCORER, tuning_file, write_tuning
from deed.text.tokens import tokenize

TEXT = "My brother and i go to school by the bus."
SPY = """
import json, sys, deed
from deed.model.folder import ModelFolder
opened, part = [], ModelFolder.part
ModelFolder.part = lambda self, name: opened.append(name) or part(self, name)
deed.Corrector(**json.loads(sys.argv[1])).correct(sys.argv[2])
print(json.dumps([opened, "onnxruntime" in sys.modules]))
"""


def used_by(**options):
    return json.loads(subprocess.check_output([sys.executable, "-c", SPY, json.dumps(options), TEXT]))


def test_an_opinion_does_not_depend_on_the_batch():
    questions = [(tuple(tokenize(line)[0]), ()) for line in read_lines(DATA / "sample-corpus.txt") if line]
    together, alone = EditTagger(ModelFolder()), EditTagger(ModelFolder())
    assert together.read(questions) == [alone.read([question])[0] for question in questions]


def test_a_word_that_is_listed_twice_has_both_shares():
    tagger = EditTagger(ModelFolder())
    tagger._words = ["", "'s", "the", "'s"]
    assert tagger._by_word([1, 2, 3], [0.5, 0.25, 0.125]) == {"'s": 0.625, "the": 0.25}


def test_a_sentence_of_very_many_pieces_is_read():
    (opinion,) = Model().edit_tagger.read([(("xqzjkvwy",) * 150, ())])
    assert (len(opinion.doubts), len(opinion.fills)) == (150, 151)


def test_the_fast_preset_never_loads_the_tagger():
    opened, has_runtime = used_by(preset="fast")
    assert not has_runtime and not set(PARTS) & set(opened)
    assert used_by()[1]


def test_the_open_tuning_opens_nothing_that_is_non_commercial():
    parts = ModelFolder().parts
    closed = {
        name for name, part in parts.items() if any("non-commercial" in s["licence"] for s in part.sources)
    }
    assert closed >= set(PARTS)
    assert not closed & set(used_by(tuning="open")[0])


def test_a_tuning_that_was_fitted_without_the_tagger_runs_without_it(tmp_path):
    tuning = Model().tuning("learner")
    scorers = {name: scorer for name, scorer in tuning.scorers.items() if name != JOINT_SCORER}
    with building(tmp_path) as model:
        write_tuning(replace(tuning, scorers=scorers), model.path(tuning_file("learner")))
    older = deed.Corrector(tmp_path)
    assert not older.uses_tagger
    assert (
        older.correct(TEXT) == deed.Corrector(preset="fast").correct(TEXT) != deed.Corrector().correct(TEXT)
    )


def test_a_tuning_with_no_serial_scorer_leaves_serial_arcs_to_the_joint_one(tmp_path):
    tuning = Model().tuning("learner")
    with building(tmp_path) as model:
        older = tuning.with_taggers_scorers({JOINT_SCORER: tuning.scorers[JOINT_SCORER]})
        write_tuning(older, model.path(tuning_file("learner")))
    text = "I enjoy to swim in a sea near my home and my two brother do too."
    alone, both = (deed.Corrector(folder).correct(text).edits for folder in (tmp_path, None))
    assert [edit.type for edit in alone if edit not in both] == ["serial"]
    assert len(alone) > 1 and alone[0].replacement == both[0].replacement == "swimming"


def test_a_damaged_tagger_is_named(tmp_path):
    with building(tmp_path) as model:
        model.path(HEADS).write_bytes(b"no graph")
    with pytest.raises(deed.DeedError, match=f"{HEADS}: the edit tagger is damaged"):
        deed.Corrector(tmp_path).correct(TEXT)


def test_the_model_stays_small_enough_to_ship():
    sizes = [path.stat().st_size for path in DEFAULT_MODEL.iterdir()]
    assert sum(sizes) <= 150e6 and max(sizes) <= 48e6
