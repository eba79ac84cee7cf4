import pytest

from build_tables.parts_of_speech.training import read_tagged, tagging_accuracy, train_tagger
from deed.errors import DeedError
from deed.model.parts_of_speech import PartsOfSpeech


def test_context_tells_a_noun_from_a_verb(tmp_path):
    text = tmp_path / "tagged.txt"
    text.write_text("we_PRP want_VBP to_TO walk_VB\nthe_DT walk_NN to_TO town_NN ended_VBD\n" * 30)
    train_tagger([text], tmp_path / "tagger.bin")
    tagger = PartsOfSpeech(tmp_path / "tagger.bin")
    assert tagger.tag(["the", "walk", "to", "town", "ended"]) == ["DT", "NN", "IN", "NN", "VBD"]
    assert tagging_accuracy(tagger, text) == 1


def test_treebank_rows(tmp_path):
    path = tmp_path / "a.conllu"
    rows = [("1-2", "don't", "_"), ("1", "do", "VBP"), ("2", "n't", "RB")]
    path.write_text(
        "# text\n" + "".join(f"{i}\t{word}\t_\t_\t{tag}\t_\t_\t_\t_\t_\n" for i, word, tag in rows)
    )
    assert list(read_tagged(path)) == [[("do", "VBP"), ("n't", "RB")]]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.conllu", "# text\n1\tdo\n"),
        ("no-xpos.conllu", "# text\n1\tdo\t_\tVERB" + "\t_" * 6),
        ("a.txt", "a_DT\nno tags\n"),
    ],
)
def test_a_bad_row_is_named(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    with pytest.raises(DeedError, match=f"{name}, line 2: "):
        list(read_tagged(tmp_path / name))
