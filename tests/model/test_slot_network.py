from math import exp

import numpy as np
import pytest

from build_tables.slot_network.file import read_network, write_network
from deed.errors import DeedError
from deed.features.sentence import Sentence
from deed.model import slots
from deed.model.parts import Model
from deed.model.slot_network import Network
from deed.text.source import Source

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


@pytest.mark.parametrize("gain", [0.05, 1, 30])
@pytest.mark.parametrize("weights", ["random", "largest", "alike"])
def test_no_kernel_overflows_whatever_the_weights_and_states(model, tmp_path, weights, gain):
    """A high gain drives the states to their limits. The 16-bit sums are at most risk if all signs agree."""
    random = np.random.default_rng(0)
    _, _, layers = read_network(model.folder.part("network.bin"))
    for matrix, _ in layers[:3]:
        drawn = random.normal(size=matrix.shape)
        matrix[:] = gain / 16 * {"random": drawn, "largest": np.sign(drawn), "alike": 1}[weights]
    write_network(tmp_path / "layers.bin", {}, None, layers)
    rows, base = list(map(model.row, WORDS)), model.folder.part("network.bin")
    plain, *others = (
        answers(Network(base, level).adapted(tmp_path / "layers.bin"), rows, slots.FILLER, 3, 4)
        for level in range(3)
    )
    assert others == [plain, plain]


def test_holes_that_wait_are_answered_as_if_each_were_asked_alone(model):
    def read():
        source = Source("They depend of him. The results depend on the weather , as results do . " * 9)
        return [
            Sentence(model, source, piece)
            for span, _ in source.units(False)
            for piece in source.pieces(*span)
        ]

    def all_answers(sentence):
        fillers = [sentence.filler(i, i + 1) for i in range(sentence.size)]
        return [list(each) for each in (*fillers, *(sentence.verb(i)[0] for i in sentence.verb_sites))]

    together = read()
    for each in together:
        assert each.expect(slots.Sites([(i, i + 1) for i in range(each.size)], each.verb_sites))
    model.network.answer_ahead([each.reading for each in together + together[:1]])
    assert list(map(all_answers, together)) == list(map(all_answers, read()))


def test_answers_outlive_their_reading(model):
    rows = list(map(model.row, WORDS))
    kept = model.network.read(rows).ask(slots.FILLER, 1, 2, rows[1])
    answers(model.network, rows[::-1], slots.FILLER, 1, 2)
    assert list(kept) == answers(model.network, rows, slots.FILLER, 1, 2)


def test_the_network_fills_a_hole_without_seeing_into_it(model):
    rows = list(map(model.row, WORDS))
    wrong = [*rows[:3], model.row("of"), *rows[4:]]
    rivals = model.network.read(wrong).better(slots.FILLER, [(3, 4, 0, slots.FILLER_ANSWER["of"])], 0, -1)
    assert [slots.FILLERS[answer] for _, _, answer, _ in rivals] == ["on"]
    assert answers(model.network, rows, slots.FILLER, 3, 4) == answers(
        model.network, wrong, slots.FILLER, 3, 4
    )


@pytest.mark.parametrize("level", range(3))
def test_batches_of_any_size_give_the_answers_of_single_questions(model, level):
    network = Network(model.folder.part("network.bin"), level)
    sentences = [
        list(map(model.row, (WORDS * 5)[k % 7 : k % 7 + k])) for k in range(1, 30, 1 + (level == 0) * 3)
    ]
    readings = [network.read(rows) for rows in sentences]
    network.read_ahead(
        [(reading, len(rows) // 3, len(rows) // 2) for reading, rows in zip(readings, sentences, strict=True)]
    )
    for reading, rows in zip(readings, sentences, strict=True):
        together = reading.ask_all(slots.VERB, [(i, i + 1, rows[0], 0) for i in range(len(rows))])
        alone = network.read(rows)
        assert list(map(list, together)) == [
            list(alone.ask(slots.VERB, i, i + 1, rows[0])) for i in range(len(rows))
        ]


def test_an_adaptation_replaces_the_layers_and_leaves_the_network_as_it_was(model, tmp_path):
    rows = list(map(model.row, WORDS))
    usual = answers(model.network, rows, slots.NOUN, 0, 2)
    _, _, layers = read_network(model.folder.part("network.bin"))
    layers[-1][1][3] += 2
    write_network(tmp_path / "layers.bin", {}, None, layers)
    adapted = answers(model.network.adapted(tmp_path / "layers.bin"), rows, slots.NOUN, 0, 2)
    assert [p - adapted[0] - (q - usual[0]) for p, q in zip(adapted, usual, strict=True)] == pytest.approx(
        [0, 0, 0, 2, 0, 0], abs=0.01
    )
    assert answers(model.network, rows, slots.NOUN, 0, 2) == usual


def test_a_hole_outside_the_sentence_is_refused(model):
    with pytest.raises(IndexError):
        model.network.read([1, 2]).ask(slots.FILLER, 2, 3)


@pytest.mark.parametrize("lost", [100, 1_000_000, 4_000_000])
def test_a_truncated_file_is_refused(model, tmp_path, lost):
    (tmp_path / "network.bin").write_bytes(model.folder.part("network.bin").read_bytes()[:-lost])
    with pytest.raises(DeedError, match="network is damaged"):
        Network(tmp_path / "network.bin")
