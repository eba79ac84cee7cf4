import pytest

from deed.errors import DeedError
from deed.text.word_list import add_to_word_list, entries_of, read_word_list


def test_a_line_is_an_entry(tmp_path):
    path = tmp_path / "words.txt"
    path.write_bytes("# ours\r\nresect\r\n\r\n data   are \r\nC#".encode("utf-16"))
    assert read_word_list(path) == ["resect", "data are", "C#"]


def test_an_entry_is_added_once_on_a_line_of_its_own(tmp_path):
    path = tmp_path / "words.txt"
    path.write_bytes("# ours\r\ncafé".encode("cp1252"))
    for _ in range(2):
        add_to_word_list(path, "data\nare")
    assert path.read_bytes().decode() == "# ours\r\ncafé\r\ndata are\r\n"


def test_a_lone_string_is_a_file_if_it_can_be(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    add_to_word_list("w.txt", "resect")
    assert entries_of("w.txt") == entries_of(tmp_path / "w.txt") == entries_of("resect") == ("resect",)
    assert entries_of(["w.txt"]) == ("w.txt",)
    with pytest.raises(DeedError, match="absent.txt: cannot read it"):
        entries_of("absent.txt")
