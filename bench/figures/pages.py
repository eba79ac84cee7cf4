"""Markdown tables, and their places in the docs."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from deed.evaluation.scoring.results import Counts

DOCS = Path(__file__).resolve().parents[2] / "docs"
PAGE = DOCS / "quality.md"


def markdown(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(_cell, line)) + " |" for line in lines)


def _cell(value: object) -> str:
    return (
        f"{value:,}" if isinstance(value, int) else f"{value:.3f}" if isinstance(value, float) else str(value)
    )


def precision(counts: Counts) -> float | str:
    """A table must not credit a system that suggested nothing with a precision of 1."""
    return counts.precision if counts.tp + counts.fp else "-"


def publish(tables: Mapping[str, str], write: bool, page: Path = PAGE) -> None:
    """Print each table, and with `write` put it between the page's `<!-- NAME -->` and `<!-- /NAME -->`."""
    for name, table in tables.items():
        print(f"{name}\n\n{table}\n", flush=True)
        if write:
            page = DOCS / "training.md" if name == "curve" else page
            text = page.read_text("utf-8")
            place = re.search(f"(?s)<!-- {name} -->\n(.*?)<!-- /{name} -->", text)
            if not place:
                raise SystemExit(f"{page} has no place for the table {name!r}")
            page.write_text(f"{text[: place.start(1)]}{table}\n{text[place.end(1) :]}", "utf-8")
