import json

import pytest

GOLD = """S He go home
A 1 2|||R|||goes|||REQUIRED|||-NONE-|||0
A 3 4|||U||||||REQUIRED|||-NONE-|||0
A 5 5|||M|||.|||REQUIRED|||-NONE-|||0
"""


@pytest.mark.parametrize(("metric", "missed"), [("edits", 2), ("m2", 0)])
def test_spans_past_the_end_count_as_in_each_tasks_scorer(run_deed, tmp_path, metric, missed):
    (tmp_path / "gold.m2").write_text(GOLD)
    (tmp_path / "output").write_text("He goes home\n")
    options = ["--hyp", tmp_path / "output", "--metric", metric, "--format", "json"]
    result = run_deed("score", tmp_path / "gold.m2", *options)
    assert [json.loads(result.stdout)[kind] for kind in ("tp", "fp", "fn")] == [1, 0, missed]
    [warning] = result.stderr.splitlines()
    assert "end: 2, the first on line 3" in warning
