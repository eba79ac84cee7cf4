import pytest

from deed.compatibility.trial_features import EASE
from deed.compatibility.trials import Trial, trials_of
from deed.model.parts import Model
from deed.search.joint_pipeline import JointPipeline
from deed.text.source import Source


@pytest.fixture(scope="module")
def pipeline():
    return JointPipeline(Model())


def read(pipeline, text):
    source = Source(text)
    views = pipeline.views([pipeline.read(source, piece) for piece in source.pieces(0, len(text))])
    return views[0], pipeline.arcs(views, pipeline.terms(views))[0]


def arc_for(arcs, change):
    return next(arc for arc in arcs if arc.features["change"] == change)


@pytest.mark.parametrize(
    ("text", "changes", "tried"),
    [
        ("She have two cat at home.", ["have>has", "cat>cats"], "She has two cats at home ."),
        ("The my uncle is teacher.", ["the>", ">a"], "My uncle is a teacher ."),
        ("This boxes are full.", ["this>these"], "These boxes are full ."),
        ("Tom and me are cousins.", ["me>i"], "Tom and I are cousins ."),
    ],
)
def test_the_tagger_is_asked_about_the_sentence_as_it_would_be_printed(pipeline, text, changes, tried):
    view, arcs = read(pipeline, text)
    trial = Trial(view, [arc_for(arcs, change) for change in changes])
    assert " ".join(trial.question[0]) == tried


def test_a_line_break_stays_before_its_word(pipeline):
    view, arcs = read(pipeline, "Dear the Anna,\nThank you for writing.")
    tokens, breaks = Trial(view, [arc_for(arcs, "the>")]).question
    assert [tokens[i] for i in breaks] == ["Thank"]


def test_a_right_change_puts_the_tagger_more_at_ease_than_a_wrong_one(pipeline):
    view, arcs = read(pipeline, "He is interested for buy a boat.")
    right, wrong = arc_for(arcs, "for buy>in buying"), arc_for(arcs, "buy>buying")
    for arc in (right, wrong):
        trial = Trial(view, [arc])
        trial.add_features(view.sentence.model.edit_tagger.read([trial.question])[0])
    assert right.features[EASE] > 2 and right.features["trial.edge"] > 1 > wrong.features["trial.edge"]


def test_a_plainly_right_sentence_costs_no_second_reading(pipeline):
    assert not list(trials_of(*read(pipeline, "The shop opens at nine.")))
