"""Checks of `deed score` itself against other editions and tools."""

import json
import resource
import subprocess
import sys
import tempfile
from collections import Counter
from importlib.util import find_spec
from pathlib import Path

from deed.evaluation.corpora import Essay, serial_errors
from deed.evaluation.m2 import annotate
from deed.evaluation.m2.blocks import Block, TokenEdit, format_block
from deed.evaluation.scoring.outputs import Output
from deed.files import read_text
from figures.command import Setup
from figures.corpora import LEVELS
from figures.pages import markdown
from figures.real_errant import annotated_by_errant


def check_tables(setup: Setup) -> dict[str, str]:
    changes = setup.cross_validated().changes(setup.corpora["wi.jsonl"], fitted=True)
    made = annotated_by_errant(setup.corpora.on_wi_sentences([edits for edits, _ in changes]), setup.jobs)
    checks = [*_fce_editions(setup), _serial_finder(setup), *_annotators(made)]
    return {
        "scorer-checks": markdown(("Check", "Agree", "Of"), checks),
        "scorer-speed": _beside_errant_compare(setup, made),
    }


def _fce_editions(setup: Setup) -> list[tuple[str, int, int]]:
    xml, json_lines = (sorted(setup.corpora[name], key=lambda e: e.id) for name in ("fce-xml", "fce.jsonl"))
    pairs = list(zip(xml, json_lines, strict=True))
    scripts = len({essay.id for essay in xml})
    return [
        (
            f"Answers of the {scripts} FCE scripts with the same {what} in XML and JSON",
            sum(key(a) == key(b) for a, b in pairs),
            len(pairs),
        )
        for what, key in (("text", lambda e: e.text), ("corrections", lambda e: e.corrections))
    ]


def _serial_finder(setup: Setup) -> tuple[str, int, int]:
    def correction(case: Essay) -> str:
        return (case.corrections[0].correction or "").split()[-1]

    essays = [*setup.corpora["fce.jsonl"], *setup.corpora["wi.jsonl"]]
    found = Counter((essay.id, error.right.split()[-1]) for essay in essays for error in serial_errors(essay))
    listed = Counter((case.id, correction(case)) for case in setup.corpora["serial.jsonl"])
    return (
        f"Listed serial cases among the {found.total()} that `--serial` finds",
        (found & listed).total(),
        listed.total(),
    )


def _annotators(made: list[Output]) -> list[tuple[str, int, int]]:
    spans = types = edits = 0
    for essay, proposals, m2 in made:
        own = annotate(essay.text.split(), [TokenEdit(*proposal[:3]) for proposal in proposals])
        for edit in (m2 or {}).get(0, []):
            edits += 1
            spans += edit[:3] in [other[:3] for other in own]
            types += edit in own
    return [
        ("ERRANT's edits of deed's output that `--format m2` cuts alike", spans, edits),
        ("Those that also get the same type", types, spans),
    ]


def _beside_errant_compare(setup: Setup, made: list[Output]) -> str:
    errant = find_spec("errant")
    assert errant and errant.origin
    script = Path(errant.origin).parent / "commands" / "compare_m2.py"
    with tempfile.TemporaryDirectory() as folder:
        hyp, ref = Path(folder, "hyp.m2"), Path(folder, "ref.m2")
        hyp.write_text("".join(format_block(Block(o.essay.text.split(), o.m2 or {})) for o in made), "utf-8")
        ref.write_text("".join(read_text(setup.corpora.path(f"wi-{level}.m2")) for level in LEVELS), "utf-8")
        printed, seconds = _timed("-m", "deed", "score", ref, "--hyp", hyp, "--format", "json")
        rows = [("`deed score`", *(json.loads(printed)[key] for key in ("tp", "fp", "fn")), seconds)]
        for name, code in (
            ("`errant_compare`", "from errant.commands.compare_m2 import main; main()"),
            (
                "Its code alone, without importing spaCy",
                f"import runpy; runpy.run_path({str(script)!r})['main']()",
            ),
        ):
            printed, seconds = _timed("-c", code, "-hyp", hyp, "-ref", ref)
            rows.append((name, *map(int, printed.strip().split("\n")[-2].split()[:3]), seconds))
    return markdown(("Scorer", "TP", "FP", "FN", "CPU seconds"), rows)


def _timed(*arguments: object) -> tuple[str, str]:
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    printed = subprocess.check_output([sys.executable, *map(str, arguments)], text=True)
    return printed, f"{sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before:.1f}"
