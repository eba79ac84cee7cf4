from build_tables.quotations import Quotations
from build_tables.splits import Use, fluent_sentences
from build_tables.tuning.joint_examples import joint_examples
from deed.evaluation.corpora import Annotation, Essay
from deed.model.parts import Model
from deed.search.joint_pipeline import JointPipeline

ESSAY = Essay(
    "pets",
    "Our old cat sleep on the sofa. The two dog bark at night.",
    {0: (Annotation(12, 17, "sleeps"), Annotation(39, 42, "dogs"))},
)


def right_changes(quoted=()):
    return [
        e.features["change"]
        for e in joint_examples(JointPipeline(Model()), [ESSAY], quoted=quoted)
        if e.label
    ]


def test_a_sentence_of_a_quoted_corpus_is_not_trained_on(tmp_path):
    (tmp_path / "controls.m2").write_text("S Our old cat sleep on the sofa .\n\n")
    assert sorted(right_changes()) == ["dog>dogs", "sleep>sleeps"]
    assert right_changes(Quotations([tmp_path / "controls.m2"])) == ["dog>dogs"]


def test_fluent_sentences_are_split_in_whole_runs(tmp_path):
    (tmp_path / "web.m2").write_text("".join(f"S Page {number} .\n\n" for number in range(2000)))
    fitted, tested = (list(fluent_sentences(tmp_path / "web.m2", use)) for use in (Use.SCORERS, Use.TEST))
    assert len(fitted) + len(tested) == 2000 and 0 < len(tested) < len(fitted)
    assert {each.id for each in fitted}.isdisjoint(each.id for each in tested)
