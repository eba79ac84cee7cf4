import pytest
from hypothesis import given
from hypothesis import strategies as st
from lsprotocol.types import (
    Position,
    TextDocumentContentChangePartial,
    TextDocumentContentChangeWholeDocument,
)

from deed.lsp.positions import Buffer

PIECES = st.lists(
    st.sampled_from(["a", "é", "語", "😀", "\n", "\r\n", "b\rb", "\f", "\u2028", "\ud83d"]), max_size=8
)


@pytest.mark.parametrize(("encoding", "character"), [("utf-8", 10), ("utf-16", 5), ("utf-32", 4)])
def test_a_column_counts_the_encodings_units_and_a_form_feed_ends_no_line(encoding, character):
    text = "a\r\nb\r\fé😀\u2028x"
    assert Buffer(text, 1, encoding).position(text.index("x")) == Position(2, character)


def test_a_position_too_far_stands_for_the_end():
    buffer = Buffer("ab\r\ncd", 1)
    assert [buffer.offset(Position(*place)) for place in [(0, 9), (1, 9), (7, 0)]] == [2, 6, 6]


@given(PIECES, PIECES, PIECES, PIECES, st.sampled_from(["utf-8", "utf-16", "utf-32"]))
def test_a_change_lands_where_it_was_meant(before, old, after, new, encoding):
    before, old, after, new = map("".join, (before, old, after, new))
    buffer = Buffer(before + old + after, 1, encoding)
    change = TextDocumentContentChangePartial(buffer.range(len(before), len(before + old)), new)
    assert buffer.changed(change, 2) == (Buffer(before + new + after, 2, encoding), len(before))


def test_a_whole_new_text_is_searched_for_its_change():
    assert Buffer("one two", 1).changed(TextDocumentContentChangeWholeDocument("one too"), 2)[1] == 5
