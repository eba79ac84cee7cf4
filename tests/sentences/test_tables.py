"""A floor for each kind of sentence, so that no one miss has to become a rule.

After a deliberate change, write the snapshots anew with DEED_WRITE_SNAPSHOT=1, and read the diff.
"""

import os
import runpy
import warnings
from pathlib import Path

import pytest

import deed

FOLDER = Path(__file__).parent
TABLES = runpy.run_path(str(FOLDER / "tables.py"))
KINDS = sorted({(row.kind, row.measure) for row in TABLES["ROWS"]})
# The least share of a kind's rows that must come out well, unless the kind has a floor of its own.
FLOORS = {
    "default": {"corrected": 0.5, "unharmed": 0.75},
    "fast": {"corrected": 0.0, "unharmed": 0.75},
}
OWN_FLOORS = {
    "default": {
        ("a change of meaning", "unharmed"): 1.0,
        ("formal and British English", "unharmed"): 1.0,
        ("a place or a goal", "unharmed"): 0.6,
        ("possessives and commas", "corrected"): 0.3,
    },
    # The fast preset's known false alarms are kept under "good prose".
    "fast": {("good prose", "unharmed"): 0.1, ("a verb's complement", "corrected"): 0.6},
}
OVERALL_FLOORS = {
    "default": {"corrected": 0.87, "unharmed": 0.95},
    "fast": {"corrected": 0.4, "unharmed": 0.9},
}
# Another processor, or another onnxruntime, may tip a few borderline rows.
MOST_MOVED = 5


@pytest.fixture(scope="module")
def results():
    return {preset: TABLES["results"](deed.Corrector(preset=preset)) for preset in FLOORS}


def floor_of(preset, kind, measure):
    return OWN_FLOORS[preset].get((kind, measure), FLOORS[preset][measure])


@pytest.mark.parametrize(
    ("preset", "kind", "measure"), [(p, *each) for p in FLOORS for each in KINDS if floor_of(p, *each)]
)
def test_each_kind_reaches_its_floor(results, preset, kind, measure):
    rows = {row: made for row, made in results[preset].items() if (row.kind, row.measure) == (kind, measure)}
    failed = [made for row, made in rows.items() if not row.accepts(made)]
    assert 1 - len(failed) / len(rows) >= floor_of(preset, kind, measure), failed


@pytest.mark.parametrize("preset", FLOORS)
@pytest.mark.parametrize("measure", ["corrected", "unharmed"])
def test_all_kinds_together_reach_a_higher_floor(results, preset, measure):
    verdicts = [row.accepts(made) for row, made in results[preset].items() if row.measure == measure]
    assert sum(verdicts) / len(verdicts) >= OVERALL_FLOORS[preset][measure]


@pytest.mark.parametrize("preset", FLOORS)
def test_the_rows_that_fail_are_those_of_the_snapshot(results, preset):
    snapshot = FOLDER / f"{preset}.snapshot"
    failed = [
        f"{row.kind}: {row.text} -> {'unchanged' if made == row.text else made}"
        for row, made in results[preset].items()
        if not row.accepts(made)
    ]
    if os.environ.get("DEED_WRITE_SNAPSHOT"):
        snapshot.write_text("".join(f"{line}\n" for line in failed), encoding="utf-8")
    before = snapshot.read_text(encoding="utf-8").splitlines()
    moved = [f"- {line}" for line in before if line not in failed]
    moved += [f"+ {line}" for line in failed if line not in before]
    assert len(moved) <= MOST_MOVED, "\n".join(moved)
    if moved:
        warnings.warn("\n".join(["These rows moved:", *moved]), stacklevel=1)
