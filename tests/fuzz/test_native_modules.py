"""Arbitrary input to the compiled modules. scripts/fuzz.sh runs these at length under sanitisers."""

import struct
from array import array
from contextlib import suppress

from hypothesis import given
from hypothesis import strategies as st

from build_tables.counts import ngrams
from deed.model.distribution import pack, pick, unpack
from deed.model.misspellings import Neighbours
from deed.model.trees import Forest
from deed.text.tokens import normalize, tokenize


def joined(*pieces):
    return st.lists(st.one_of(*pieces), max_size=30)


TEXT = joined(
    st.sampled_from([*" .,-:/@'’\n\0\u00ad\u0301\ud800", "n't", "U.S", "Mr", "www.", "://", "a", "7"]),
    st.characters(),
).map("".join)
ROWS = joined(
    st.sampled_from(
        [b"\t", b" ", b"\n", b"\r", b"_", b",", b"_NOUN", b"_._", b"to", b"n't", b"1999", b"9" * 16]
    ),
    st.sampled_from([b"a to b\t5\n", b"5\ta\tto\tb", b"\t1999\t4\t2", b"\t1999,4,2", b"a b to a "]),
    st.binary(max_size=2),
).map(b"".join)
LETTERS = st.text("abcest", max_size=26) | TEXT


@given(text=TEXT)
def test_tokens_are_ascending_slices_of_the_text(text):
    done = 0
    for token, start in zip(*tokenize(text), strict=True):
        assert token and start >= done and text.startswith(token, start)
        assert not any(character.isalnum() for character in text[done:start])
        assert normalize(token).encode()
        done = start + len(token)


@given(data=st.binary(max_size=40))
def test_any_table_value_is_read_or_refused(data):
    with suppress(ValueError):
        counts = unpack(data, ["one", "two"])
        assert len(counts) <= len(data) / 2
        assert all(0 <= count < 2**64 for count in counts.values())


@given(
    counts=st.dictionaries(st.sampled_from(["", "a", "b", "é"]), st.integers(0, 2**50)),
    room=st.integers(0, 4),
    junk=st.binary(max_size=20),
)
def test_picked_counts_are_those_of_the_whole_distribution(counts, room, junk):
    shared = {}
    data = pack(counts, shared, room)
    assert pick(data, shared, "é", "") == (counts.get("é", 0), counts.get("", 0), sum(counts.values()))
    assert list(unpack(data, list(shared), 2).values()) == sorted(counts.values(), reverse=True)[:2]
    with suppress(ValueError):
        pick(junk, shared, "a", "b")


@given(words=st.lists(LETTERS, max_size=8), word=LETTERS, limit=st.integers(-5, 500))
def test_spelling_neighbours_are_other_words_within_the_limit(words, word, limit):
    lines = "".join(f"{each}\n" for each in words)
    for price, near in Neighbours(lines.encode("utf-8", "replace")).find(word, limit):
        assert 0 < price <= limit and near != word and near in lines.split("\n")


LINKS = st.integers(-2, 6)


@given(
    nodes=st.lists(
        st.tuples(st.integers(-2, 2), st.integers(-2, 1), LINKS, st.floats(-9, 9, width=32)), max_size=5
    ),
    sets=st.binary(min_size=30, max_size=40),
    features=st.dictionaries(st.sampled_from("abz"), st.floats() | st.sampled_from("xyz")),
)
def test_any_forest_is_refused_or_every_walk_ends(nodes, sets, features):
    with suppress(ValueError):
        forest = Forest(
            ["a", "b"], {"b": ["x"]}, b"".join(struct.pack("<iiif", *node) for node in nodes), sets
        )
        assert abs(forest.score(features)) <= 9 * len(nodes)


def pieces_of(token):
    return None if b"\xff" in token else tuple(1 + byte % 11 for byte in token[:3]) or (1,)


SPELLINGS = ngrams.Spellings({"a": 9, "to": 10, "b": 11}, pieces_of, 12)
WORD_FIELDS = st.tuples(*[st.integers(0, 11)] * 6, st.integers(0, 6), st.integers(0, 63))


@given(
    block=ROWS,
    layout=st.sampled_from(list(ngrams.Layout)),
    order=st.integers(0, 5),
    tagged=st.booleans(),
    words=st.none() | st.lists(WORD_FIELDS, min_size=12, max_size=12),
)
def test_every_line_of_a_dump_is_counted_or_reported(block, layout, order, tagged, words):
    sums, bad_lines = array("d"), []
    tally = ngrams.Tally(3, lambda keys, members, counts: sums.frombytes(counts))
    if words:
        sink = ngrams.Selector(tally, array("i", [field for word in words for field in word]))
    else:
        sink = ngrams.NgramCounter(tally, array("i", range(12)), 1, 5)
    scanner = ngrams.RowScanner(
        sink,
        SPELLINGS,
        layout,
        lambda field: None,
        lambda line, *_: bad_lines.append(line),
        order=order,
        tagged=tagged,
    )
    # An array holds no zero after its last byte, so a sanitiser sees a read past the end.
    scanner.feed(array("B", list(block)))
    tally.flush()
    assert scanner.rows == sum(bool(line.strip(b" \t\r")) for line in block.split(b"\n"))
    assert len(set(bad_lines)) == len(bad_lines) <= scanner.rows
    assert all(total > 0 for total in sums)
