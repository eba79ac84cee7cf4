from itertools import islice

import numpy as np
import pytest

from build_tables.corpus import tokenize_texts
from build_tables.lexicon.building import build_lexicon
from build_tables.slot_network.examples import Examples
from build_tables.slot_network.file import read_network
from build_tables.slot_network.rare_heads import MOST_REPEATS, repeats_of_rare_heads
from build_tables.tagged_corpus import tag_corpus
from deed.model import slots
from deed.model.folder import ModelFolder
from deed.model.lexicon import ING, Lexicon
from deed.model.parts import Model
from deed.model.slot_network import Network


@pytest.fixture(scope="module")
def texts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("texts")
    endings = [f"{verb} the {noun}." for verb in ("taking", "selling") for noun in ("boat", "cars", "horse")]
    lines = [f"{who} was accused of {ending}" for who in ("He", "She", "The man") for ending in endings]
    (folder / "a.txt").write_text("\n".join(lines * 10))
    return folder


@pytest.fixture(scope="module")
def corpus_and_lexicon(texts, tmp_path_factory):
    folder = tmp_path_factory.mktemp("work")
    tokenized = tokenize_texts([texts / "a.txt"], folder / "text", folder / "held-out.txt")
    corpus = tag_corpus(tokenized, Model().parts_of_speech)
    build_lexicon(corpus, folder / "lexicon.txt.gz")
    return corpus, Lexicon(folder / "lexicon.txt.gz")


def test_the_lexicon_has_the_texts_counts_and_the_dictionarys_forms(corpus_and_lexicon):
    _, lexicon = corpus_and_lexicon
    assert lexicon["accused"].count == lexicon["was"].count > lexicon["taking"].count > 0
    assert (lexicon["taking"].verb, lexicon["taking"].verb_form) == ("take", ING)
    assert lexicon["teach"].forms == ("teach", "teaches", "teaching", "taught", "taught")
    assert (lexicon["children"].noun, lexicon["child"].other_number) == ("child", "children")
    assert lexicon["teached"].id == -1


def test_a_trained_network_gives_its_answers_through_the_compiled_reader(corpus_and_lexicon, tmp_path):
    pytest.importorskip("torch")
    from build_tables.slot_network.training import train_network

    train_network(Examples(*corpus_and_lexicon), tmp_path / "network.bin", 60_000, lambda line: None)
    network = Network(tmp_path / "network.bin")
    reading = network.read([network.rows[word] for word in "he was accused of taking the boat .".split()])
    take = network.rows[slots.stand_in(corpus_and_lexicon[1]["take"])]  # The text has only "taking".
    assert reading.ask(slots.VERB, 3, 5, take)[slots.VERB_ANSWER["of"] + ING] > -0.2


def test_the_second_round_teaches_the_layers_and_keeps_the_embeddings(corpus_and_lexicon, tmp_path):
    pytest.importorskip("torch")
    from build_tables.slot_network.revision import revise_network
    from build_tables.slot_network.training import train_network

    def log_probability():
        network = Network(path)
        reading = network.read([network.rows[word] for word in "he was accused of taking the boat .".split()])
        return reading.ask(slots.FILLER, 3, 4)[slots.FILLER_ANSWER["of"]]

    examples, path = Examples(*corpus_and_lexicon), tmp_path / "network.bin"
    train_network(examples, path, 2000, lambda line: None)
    before, embeddings = log_probability(), read_network(path)[1]
    revise_network(examples, path, 150_000, lambda line: None)
    assert log_probability() > before + 1
    assert (read_network(path)[1] == embeddings).all()


def test_sentences_with_a_repeated_lemma_are_drawn_more_often(corpus_and_lexicon):
    examples = Examples(*corpus_and_lexicon)
    examples.repeat({"sell": 4.0})
    batches = islice(examples.batches(np.random.default_rng(0)), 40)
    rows = np.concatenate([rows.ravel() for rows, _ in batches])
    selling, taking = ((rows == examples.row_names.index(word)).sum() for word in ("selling", "taking"))
    assert selling / taking == pytest.approx(4, rel=0.2)


def test_rare_governing_words_are_repeated_most():
    model = Model()
    repeats = repeats_of_rare_heads(model.table("complements"), model.lexicon)
    assert repeats["congratulate"] == MOST_REPEATS > repeats["prevent"] > 1
    assert not {"want", "table", "quickly"} & repeats.keys()


def test_one_command_builds_a_model_that_corrects(texts, tmp_path, run_deed):
    built = run_deed("build", "model", texts, "-o", tmp_path / "model", "--jobs", "1")
    assert built.returncode == 0, built.stderr
    assert {"lm.bin", "phrase.lmdb"} <= set(ModelFolder(tmp_path / "model").own_parts)
    for preset in ("paper", "default"):
        result = run_deed(
            "decode", "--model", tmp_path / "model", "--preset", preset, "He was accused to sell the boat."
        )
        assert result.stdout == "He was accused of selling the boat.\n"
