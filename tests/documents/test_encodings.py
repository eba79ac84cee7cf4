"""Whole runs on files in encodings that deed does not guess."""

import pytest

from deed import Corrector
from deed.documents.reading import Reader

GOOD = "She doesn’t like tea. I didn’t go there. They isn’t at home. "


@pytest.fixture(scope="module")
def corrector():
    return Corrector(preset="fast")


@pytest.mark.parametrize("encoding", ["gbk", "big5", "cp949", "mac_roman"])
def test_a_garbled_apostrophe_damages_no_word(tmp_path, corrector, encoding):
    said = []
    document = Reader(notify=said.append).document(f"{GOOD}It is becuase of me.".encode(encoding), "a.txt")
    document.save(tmp_path / "a.txt", [passage.correct(corrector).edits for passage in document.passages()])
    assert (tmp_path / "a.txt").read_text(encoding) == f"{GOOD}It is because of me."
    assert len(said) == 1 and "Windows-1252" in said[0] and "--encoding" in said[0]


@pytest.mark.parametrize("by_line", [False, True])
def test_cr_cr_lf_is_one_line_end(corrector, by_line):
    text = "It is late,\r\r\nso we wait.\r\r\n\r\r\nIt is becuase of me.\r\r\n"
    found = [
        passage.place.after(passage.text[: edit.start]).line
        for passage in Reader(lines=by_line).text(iter(text), "a")
        for edit in passage.correct(corrector).edits
        if edit.original == "becuase" or not by_line
    ]
    assert found == [4]
