"""Summaries and cases as text for a terminal."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from deed.evaluation.scoring.excerpts import excerpt, printable
from deed.evaluation.scoring.results import Kind, Result
from deed.evaluation.scoring.runs import MEASURES
from deed.evaluation.scoring.serial import LENGTH_CHANGING, SAME_LENGTH
from deed.evaluation.scoring.summary import Summary

_GROUPS = {"by_type": "Type", "by_level": "Level", "by_l1": "First language"}


def table(rows: Sequence[Sequence[object]]) -> str:
    """Align the first column to the left and the others to the right."""
    cells = [
        [f"{cell:.4f}" if isinstance(cell, float) else printable(str(cell)) for cell in row] for row in rows
    ]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    lines = ("  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) for row in cells)
    return "\n".join(line.rstrip() for line in lines)


def format_summary(summary: Summary) -> str:
    """A run's tables, and its signature."""
    parts = [f"{MEASURES[summary['measure']].title}: {summary['texts']:,} texts"]
    if summary["measure"] == "clean":
        rows = [
            _rate_row("Marked words", summary["marked_words"]),
            _rate_row("Anywhere", summary["anywhere"]),
        ]
        parts.append(table([("Changed at", "Sentences", "Changed", "Error rate", "95% interval"), *rows]))
    else:
        header = ("TP", "FP", "FN", "P", "R", f"F{summary['beta']:g}")
        spread = ("95% interval", "", "", "", *map(_interval, summary["intervals"].values()))
        parts.append(table([("", *header), _row("All", summary), spread]))
        for key, title in _GROUPS.items():
            if summary[key]:
                parts.append(table([(title, *header), *(_row(*group) for group in summary[key].items())]))
    if summary["by_proposer"]:
        by_proposer = [(name, *scores.values()) for name, scores in summary["by_proposer"].items()]
        parts.append(table([("deed's type", "TP", "FP", "P"), *by_proposer]))
    if "aauc" in summary:
        parts.append(_format_area(summary["aauc"], summary["unreached_recalls"]))
    return "\n\n".join([*parts, summary["signature"]])


def format_gleu(summary: Summary) -> str:
    rows = [
        ("", "References", "GLEU", "95% interval"),
        ("All", summary["references"], summary["gleu"], _interval(summary["interval"])),
    ]
    return f"GLEU: {summary['texts']:,} texts\n\n{table(rows)}\n\n{summary['signature']}"


def _format_area(aauc: float, unreached: Sequence[int]) -> str:
    note = f" (recall {unreached[0]}% and above is never reached, and counts as 0)" if unreached else ""
    return f"AAUC {100 * aauc:.1f}{note}"


def format_paper_tables(systems: Mapping[str, Mapping[str, Summary]]) -> str:
    """The paper's two tables, from each system's summaries by measure."""
    accuracy: list[Sequence[object]] = [("Serial errors", "Cases", "Errors", "P", "R", "F1")]
    error_rates: list[Sequence[object]] = [
        ("Correct sentences", "Sentences", "Changed", "Error rate", "95% interval")
    ]
    for name, summaries in systems.items():
        if cases := summaries.get("serial"):
            groups = {shape: cases["by_type"].get(shape) for shape in (SAME_LENGTH, LENGTH_CHANGING)}
            for shape, row in {**groups, "all": cases}.items():
                if row:
                    precision = row["precision"] if row["tp"] + row["fp"] else "-"
                    accuracy.append((name, shape, row["tp"] + row["fn"], precision, row["recall"], row["f"]))
        if "clean" in summaries:
            error_rates.append(_rate_row(name, summaries["clean"]["marked_words"]))
    signatures = "\n".join(
        summary["signature"] for summaries in systems.values() for summary in summaries.values()
    )
    return "\n\n".join([*(table(rows) for rows in (accuracy, error_rates) if rows[1:]), signatures])


def format_grades(grades: Summary) -> str:
    rows = [
        ("Good (GP)", "good", "gp"),
        ("Plausibly useful (PUP)", "useful", "pup"),
        ("Wrong (ESR)", "wrong", "esr"),
    ]
    counts = table(
        [("Grade", "Rows", "Share"), *((title, grades[n], grades[share]) for title, n, share in rows)]
    )
    return f"{counts}\n\n{grades['graded']:,} graded, {grades['ungraded']:,} not graded"


def list_cases(results: Iterable[Result], kind: Kind) -> Iterator[Summary]:
    """Each miss or each false alarm, in its sentence."""
    for essay, outcomes in results:
        for outcome in sorted(
            (outcome for outcome in outcomes if outcome.kind == kind), key=lambda o: o[1:3]
        ):
            yield {
                "essay": essay.id,
                **outcome._asdict(),
                "original": essay.text[outcome.start : outcome.end],
                "excerpt": excerpt(essay.text, outcome.start, outcome.end, outcome.correction),
            }


def format_case(case: Summary) -> str:
    made_by = f" ({case['proposer']} {case['confidence']:.2f})" if case["confidence"] is not None else ""
    return f"{printable(case['essay'])}\t{printable(case['type'])}{made_by}\t{case['excerpt']}"


def format_runs(runs: Iterable[Summary]) -> str:
    """One line for each stored run."""
    runs = list(runs)
    titles = {"tp": "TP", "fp": "FP", "fn": "FN", "precision": "P", "recall": "R", "f": "F", "gleu": "GLEU"}
    titles = {
        "id": "Run",
        "name": "Name",
        **titles,
        "measure": "Measure",
        "corpus": "Corpus",
        "created": "Stored",
    }
    keys = [key for key in titles if not runs or any(run.get(key) is not None for run in runs)]
    rows = (["-" if run.get(key) is None else run[key] for key in keys] for run in runs)
    lines = table([[titles[key] for key in keys], *rows])
    systems = ["System", *(printable(run["system"]) for run in runs)]
    return "\n".join(f"{line}  {system}" for line, system in zip(lines.split("\n"), systems, strict=True))


def format_comparison(comparison: Summary) -> str:
    """Both runs, the paired test, and every case in which they differ."""
    change, (low, high), p = comparison["difference"].values()
    score = "GLEU" if "gleu" in comparison["difference"] else "F"
    parts = [
        format_runs([comparison["first"], comparison["second"]]),
        f"{score} changes by {change:+.4f} "
        f"(95% interval {low:+.4f} to {high:+.4f}; paired bootstrap p = {p:.3f})",
    ]
    for key, cases in comparison.items():
        if isinstance(cases, list):
            title = f"{key.replace('_', ' ').capitalize()}: {len(cases)}"
            parts.append(
                "\n  ".join([title, *map(_format_sentence if score == "GLEU" else format_case, cases)])
            )
    return "\n\n".join(parts)


def _format_sentence(case: Summary) -> str:
    first, second = printable(case["first"]), printable(case["second"])
    return f"{printable(case['essay'])}\t{case['change']:+.3f}\n    - {first}\n    + {second}"


def _row(name: str, scores: Summary) -> tuple[object, ...]:
    return name, *(scores[key] for key in ("tp", "fp", "fn", "precision", "recall", "f"))


def _rate_row(name: str, share: Summary) -> tuple[object, ...]:
    return name, share["sentences"], share["changed"], share["rate"], _interval(share["interval"])


def _interval(bounds: Sequence[float]) -> str:
    return f"{bounds[0]:.3f}-{bounds[1]:.3f}"
