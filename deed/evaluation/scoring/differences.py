"""What one stored run gained and lost against another."""

from collections import Counter
from typing import TYPE_CHECKING

from deed.evaluation.scoring import gleu
from deed.evaluation.scoring.bootstrap import paired_test
from deed.evaluation.scoring.excerpts import excerpt
from deed.evaluation.scoring.results import Counts
from deed.evaluation.scoring.summary import Summary

if TYPE_CHECKING:
    from sqlite_utils import Database


def differences(database: "Database", before: Summary, after: Summary) -> Summary:
    """For two runs with the same corpus and measure."""
    texts = list(database.query("select * from texts where corpus = ? order by number", [after["corpus"]]))
    compare = _of_outputs if after["measure"] == gleu.MEASURE else _of_edits
    return compare(database, texts, before, after)


def _of_edits(database: "Database", texts: list[Summary], before: Summary, after: Summary) -> Summary:
    old, new = (
        list(database.query("select * from edits where run = ?", [run["id"]])) for run in (before, after)
    )

    def only_in(edits: list[Summary], others: list[Summary], kind: str) -> list[Summary]:
        unmatched = Counter(_identity(edit) for edit in others)
        cases = []
        for edit in (edit for edit in edits if edit["kind"] == kind):
            unmatched[_identity(edit)] -= 1
            if unmatched[_identity(edit)] < 0:
                text = texts[edit["number"]]
                shown = excerpt(text["text"], edit["start"], edit["end"], edit["correction"])
                cases.append({"essay": text["essay"], **edit, "excerpt": shown})
        return cases

    def by_essay(edits: list[Summary]) -> list[Counts]:
        kinds: dict[str, Counter[str]] = {text["essay"]: Counter() for text in texts}
        for edit in edits:
            kinds[texts[edit["number"]]["essay"]][edit["kind"]] += 1
        return [Counts(**counts) for counts in kinds.values()]

    return {
        "difference": paired_test(by_essay(old), by_essay(new), after["beta"], after["seed"])._asdict(),
        "corrections_gained": only_in(new, old, "tp"),
        "corrections_lost": only_in(old, new, "tp"),
        "false_alarms_added": only_in(new, old, "fp"),
        "false_alarms_removed": only_in(old, new, "fp"),
    }


def _identity(edit: Summary) -> tuple[object, ...]:
    return tuple(edit[name] for name in ("number", "kind", "start", "end", "correction"))


def _of_outputs(database: "Database", texts: list[Summary], before: Summary, after: Summary) -> Summary:
    """GLEU has no verdicts on edits, so whole sentences are compared."""
    references: dict[int, list[str]] = {}
    for row in database.query(
        "select * from reference_texts where corpus = ? order by number", [after["corpus"]]
    ):
        references.setdefault(row["annotator"], []).append(row["text"])
    query = "select text from outputs where run = ? order by number"
    old, new = ([row["text"] for row in database.query(query, [run["id"]])] for run in (before, after))
    sources = [text["text"] for text in texts]
    test, changes = gleu.paired_gleu(sources, old, new, list(references.values()), after["seed"])
    cases = [
        {"essay": text["essay"], "source": text["text"], "first": first, "second": second, "change": change}
        for text, first, second, change in zip(texts, old, new, changes, strict=True)
    ]
    return {
        "difference": {"gleu": after["gleu"] - before["gleu"], "interval": test.interval, "p": test.p},
        "sentences_better": [case for case in cases if case["change"] > 0],
        "sentences_worse": [case for case in cases if case["change"] < 0],
    }
