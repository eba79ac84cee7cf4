from math import exp

import pytest

from deed._native.network import Network
from deed.errors import DeedError
from deed.model import slots
from deed.model.parts import Model

WORDS = "the result depends on the weather .".split()


@pytest.fixture(scope="module")
def model():
    return Model()


def answers(network, rows, question, start, end):
    found = network.read(rows).ask(question, start, end, rows[1])
    return [found[i] for i in range(slots.ANSWER_COUNTS[question])]


@pytest.mark.parametrize("question", [slots.FILLER, slots.VERB, slots.NOUN])
def test_every_kernel_gives_the_same_distribution(model, question):
    rows = list(map(model.row, WORDS))
    plain, *others = (
        answers(Network(model.folder.part("network.bin"), level), rows, question, 1, 2) for level in range(3)
    )
    assert others == [plain, plain]
    assert sum(map(exp, plain)) == pytest.approx(1, abs=0.01)


def test_the_network_fills_a_hole_without_seeing_into_it(model):
    rows = list(map(model.row, WORDS))
    wrong = [*rows[:3], model.row("of"), *rows[4:]]
    rivals = model.network.read(wrong).better(slots.FILLER, [(3, 4, 0, slots.FILLER_ANSWER["of"])], 0, -1)
    assert [slots.FILLERS[answer] for _, _, answer, _ in rivals] == ["on"]
    assert answers(model.network, rows, slots.FILLER, 3, 4) == answers(
        model.network, wrong, slots.FILLER, 3, 4
    )


def test_a_hole_outside_the_sentence_is_refused(model):
    with pytest.raises(IndexError):
        model.network.read([1, 2]).ask(slots.FILLER, 2, 3)


def test_a_truncated_file_is_refused(model, tmp_path):
    (tmp_path / "network.bin").write_bytes(model.folder.part("network.bin").read_bytes()[:-100])
    with pytest.raises(DeedError, match="network is damaged"):
        Network(tmp_path / "network.bin")
