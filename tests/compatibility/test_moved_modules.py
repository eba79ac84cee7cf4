"""Programs that were written from earlier manuals."""

from importlib import import_module

import pytest

from deed.compatibility.moved_modules import MOVED


@pytest.mark.parametrize("old", MOVED)
def test_an_old_name_gives_the_same_module(old):
    assert import_module(old) is import_module(MOVED[old])


def test_so_does_a_name_inside_a_moved_package():
    assert import_module("deed.scoring.runs") is import_module("deed.evaluation.scoring.runs")
    with pytest.raises(ModuleNotFoundError):
        import_module("deed.scoring.nothing")


def test_an_old_module_has_its_old_names():
    from deed.features.clues import network_clues
    from deed.model.writer import ModelWriter

    from deed.features.shared_features import network_features
    from deed.model.builder import ModelBuilder

    assert (network_clues, ModelWriter) == (network_features, ModelBuilder)


def test_a_proposer_that_is_its_own_error_type(monkeypatch):
    from deed.corpora import Annotation, Essay
    from deed.sentence import Sentence

    from build_tables.tuning.examples import collect_examples
    from deed.model.parts import Model
    from deed.proposers import PROPOSERS
    from deed.proposers.base import Candidate, Proposer

    class Repetition(Proposer):
        name = "repetition"
        description = "a word is typed twice"

        def propose(self, sentence: Sentence):
            for i in range(1, sentence.size):
                if sentence.texts[i] == sentence.texts[i - 1]:
                    yield Candidate(i - 1, i + 1, (sentence.texts[i],), "twice", "once", {})

    monkeypatch.setitem(PROPOSERS, "repetition", Repetition)
    essay = Essay("1", "She had had the the idea.", {0: (Annotation(16, 20, ""),)})
    examples = collect_examples(Model(), [essay], ["repetition"]).by_type["repetition"]
    assert [example.label for example in examples] == [0, 1]
    assert examples[0].clues is examples[0].features
