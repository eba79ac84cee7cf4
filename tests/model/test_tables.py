import pytest
from hypothesis import given
from hypothesis import strategies as st

from deed.errors import DeedError
from deed.model.distribution import pack, unpack
from deed.model.tables import Table, write_table

COUNTS = st.dictionaries(st.text(max_size=8), st.integers(0, 2**64 - 1), min_size=1, max_size=5)


@given(rows=st.dictionaries(st.text(min_size=1, max_size=8), COUNTS, max_size=8))
def test_what_is_written_is_read_back_commonest_first(tmp_path_factory, rows):
    path = tmp_path_factory.getbasetemp() / "round-trip.lmdb"
    assert write_table(path, sorted(rows.items())) == len(rows)
    table = Table(path)
    assert list(table.items()) == sorted(rows.items())
    assert len(table) == len(rows)
    for key, counts in rows.items():
        assert list(table.get(key).items()) == sorted(counts.items(), key=lambda item: (-item[1], item[0]))


@given(counts=COUNTS)
def test_members_beyond_the_shared_list_are_stored_in_place(counts):
    shared = {}
    data = pack(counts, shared, 2)
    assert len(shared) <= 2
    assert unpack(data, list(shared)) == counts


def test_a_table_of_several_transactions_repeats_exactly(tmp_path):
    for name in "ab":
        write_table(tmp_path / name, ((f"{n:06}", {f"member {n}": n}) for n in range(120_000)), scale=0.25)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()
    table = Table(tmp_path / "a")
    assert table.get("119999") == {"member 119999": 119999}
    assert [key for key, _ in table.items("00001")] == [f"00001{digit}" for digit in range(10)]
    assert table.scale == 0.25


@pytest.mark.parametrize("key", ["", "absent", "x" * 600, "\ud800", "\xff"])
def test_any_absent_key_gives_no_counts(tmp_path, key):
    write_table(tmp_path / "t", [("key", {"a": 1}), ("x" * 600, {"a": 1})])
    assert Table(tmp_path / "t").get(key) == {}


@pytest.mark.posix
def test_a_file_can_be_opened_twice_and_replaced_while_open(tmp_path):
    write_table(tmp_path / "t", [("key", {"old": 1})])
    first, second = Table(tmp_path / "t"), Table(tmp_path / "t")
    write_table(tmp_path / "t", [("key", {"new": 1})])
    assert Table(tmp_path / "t").get("key") == {"new": 1}
    assert first.get("key") == second.get("key") == {"old": 1}


def test_unsorted_keys_are_refused(tmp_path):
    with pytest.raises(ValueError, match="ascend"):
        write_table(tmp_path / "t", [("b", {"x": 1}), ("a", {"x": 1})])


@pytest.mark.parametrize("length", [0, 100, 8192, 20_000])
def test_a_truncated_file_is_refused(tmp_path, length):
    write_table(tmp_path / "t", ((f"{n:06}", {"a": n}) for n in range(5000)))
    (tmp_path / "cut").write_bytes((tmp_path / "t").read_bytes()[:length])
    with pytest.raises(DeedError, match="cut: the table is damaged"):
        Table(tmp_path / "cut")
