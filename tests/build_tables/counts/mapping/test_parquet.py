from array import array

import duckdb
import pytest

from build_tables.counts.mapping.parquet import SumsFile


@pytest.mark.parametrize("batches", [[], [1], [3] * 20, [300_000, 7]])
def test_duckdb_reads_back_what_was_written(tmp_path, batches):
    expected = []
    with (tmp_path / "sums").open("wb") as file:
        writer = SumsFile(file)
        for size in batches:
            keys, members, counts = range(2**62, 2**62 + size), range(size), [i / 4 for i in range(size)]
            writer.write(
                array("q", keys).tobytes(), array("q", members).tobytes(), array("d", counts).tobytes()
            )
            expected += zip(keys, members, counts, strict=True)
        writer.finish()
    assert duckdb.connect().read_parquet(str(tmp_path / "sums")).fetchall() == expected
