import pytest

from build_tables.corpus import tag_corpus, tokenize_texts
from build_tables.lexicon import build_lexicon
from build_tables.network_examples import Examples
from deed._native.network import Network
from deed.model import slots
from deed.model.folder import ModelFolder
from deed.model.lexicon import ING, Lexicon
from deed.model.parts import Model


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
    corpus = tag_corpus(tokenized, Model().tagger)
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
    from build_tables.network import train_network

    train_network(Examples(*corpus_and_lexicon), tmp_path / "network.bin", 60_000, lambda line: None)
    network = Network(tmp_path / "network.bin")
    reading = network.read([network.rows[word] for word in "he was accused of taking the boat .".split()])
    take = network.rows[slots.stand_in(corpus_and_lexicon[1]["take"])]  # The text has only "taking".
    assert reading.ask(slots.VERB, 3, 5, take)[slots.VERB_ANSWER["of"] + ING] > -0.2


def test_one_command_builds_a_model_that_corrects(texts, tmp_path, run_deed, kenlm_programs):
    built = run_deed("build", "model", texts, "-o", tmp_path / "model", "--jobs", "1")
    assert built.returncode == 0, built.stderr
    assert {"lm.bin", "phrase.lmdb"} <= set(ModelFolder(tmp_path / "model").own_parts)
    for preset in ("paper", "default"):
        result = run_deed(
            "decode", "--model", tmp_path / "model", "--preset", preset, "He was accused to sell the boat."
        )
        assert result.stdout == "He was accused of selling the boat.\n"
