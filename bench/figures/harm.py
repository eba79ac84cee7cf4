"""How many of the edits harm a learner. The verdicts are model-labelled, and stored without the sentences."""

import json
from pathlib import Path
from random import Random

from build_tables.splits import Use, essays_for
from figures.command import Setup
from figures.pages import markdown

VERDICTS = Path(__file__).parents[1] / "harm-model-labelled.jsonl"
SIZE = 300


def harm_table(setup: Setup) -> dict[str, str]:
    """A row of the file is an edit, its verdict, and the earlier releases in whose sample it was."""
    rows = [json.loads(line) for line in VERDICTS.read_text("utf-8").splitlines()]
    verdicts = {tuple(row["edit"]): row["harmful"] for row in rows}
    path = setup.corpora.path("essays-model-labelled")
    essays = [essay for essay in essays_for(path, Use.TEST) if not essay.id.startswith("realec-")]
    made = zip(essays, setup.unfitted().changes(essays, fitted=False), strict=True)
    samples = {
        "deed": drawn([(essay.id, e.start, e.end, e.replacement) for essay, own in made for e in own.edits])
    }
    for row in rows:
        for release in row["releases"]:
            samples.setdefault(f"Release {release}", []).append(tuple(row["edit"]))
    table = [
        (name, sum(edit in verdicts for edit in edits), sum(verdicts.get(edit, False) for edit in edits))
        for name, edits in samples.items()
    ]
    return {"harm": markdown(("System", f"Judged, of {SIZE} drawn", "Harmful"), table)}


def drawn(edits: list[tuple]) -> list[tuple]:
    """An edit's lot depends on itself alone, so two systems' samples share most of what both systems do."""
    return sorted(edits, key=lambda edit: Random(repr(edit)).random())[:SIZE]
