import pytest
from hypothesis import given
from hypothesis import strategies as st

from deed.documents.marks import MarkedDocument, marked_text, marks_of
from deed.documents.reading import Reader
from deed.documents.tables.column import Column
from deed.edit import Edit


def edit(text, old, new, at=None):
    start = text.index(old) if at is None else at
    return Edit(
        start, start + len(old), old, new, "article", 0.9, 'Say "so".', topic="a-or-an", hint="Listen."
    )


@pytest.mark.parametrize(
    ("old", "new", "at", "code", "answer"),
    [
        ("a", "an", 12, "I can't eat [a: Art1] egg , Tom.", "[a -> an: Say 'so'.]"),
        ("eat a egg", "eat an egg", None, "I can't eat [a: Art1] egg , Tom.", "[a -> an:"),
        ("a ", "", 12, "I can't eat [a: Art1] egg , Tom.", "[a -> (nothing):"),
        ("", "big ", 14, "I can't eat a [...: Art1] egg , Tom.", "[... -> big:"),
        ("", " now", 17, "I can't eat a egg [...: Art1] , Tom.", "[... -> now:"),
        ("ca", "could", None, "I [can't: Art1] eat a egg , Tom.", "[can't -> couldn't:"),
        ("n't", "", None, "I [can't: Art1] eat a egg , Tom.", "[can't -> ca:"),
        (" ,", ",", None, "I can't eat a egg[ ,: Art1] Tom.", "[ , -> ,:"),
    ],
)
def test_a_mark_covers_the_whole_words_that_change(old, new, at, code, answer):
    text = "I can't eat a egg , Tom."
    edits = [edit(text, old, new, at)]
    assert marked_text(text, edits, "code") == code
    assert marked_text(text, edits, "hint") == code.replace("Art1", "Listen.")
    assert answer in marked_text(text, edits, "answer")


def test_a_copy_keeps_its_encoding_and_a_table_its_columns(tmp_path):
    text = "Café: a egg\r\n"
    document = MarkedDocument(Reader().document(text.encode("cp1252"), "a.txt"), "code")
    document.save(tmp_path / "a.txt", [[edit(text, "a", "an", 6)]])
    assert (tmp_path / "a.txt").read_bytes() == "Café: [a: Art1] egg\r\n".encode("cp1252")
    table = MarkedDocument(Column(b"id,text\n1,a egg\n", "a.csv", "text", Reader()), "hint")
    assert table.text([[edit("a egg", "a", "an")]]) == "id,text\n1,[a: Listen.] egg\n"


@given(
    st.lists(
        st.tuples(*[st.lists(st.sampled_from(["a", "n't", " ", ",", "\n"]), max_size=3).map("".join)] * 3)
    )
)
def test_marks_ascend_and_never_overlap(parts):
    text, edits = "", []
    for kept, old, new in parts:
        edits.append(edit(text, old, new, len(text + kept)))
        text += kept + old
    bounds = [bound for mark in marks_of(text, edits) for bound in (mark.start, mark.end)]
    assert len(bounds) == 2 * len(edits) and [0, *bounds, len(text)] == sorted([0, *bounds, len(text)])
