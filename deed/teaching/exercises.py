"""Exercises, and the catalogue's own for each topic."""

import re
import zlib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from deed.teaching.catalogue import tomllib

INSTRUCTIONS = {
    "gap": "Fill the gap.",
    "choice": "Circle the right one.",
    "find": "Find the error and correct it.",
}

_ENTRY = re.compile(r"(.*)\[(.*)\|(.*)\](.*?)(?: \((.*)\))?")


class Exercise(NamedTuple):
    """A sentence that is right with `answer` in it, and wrong with `wrong`.

    Its `kind` is one of INSTRUCTIONS. The catalogue's own have no `source`.
    """

    before: str
    after: str
    answer: str
    wrong: str
    rule: str
    source: str
    kind: str = "choice"
    topic: str = ""
    cue: str = ""

    @property
    def choices(self) -> list[str]:
        """Both wordings, in an order that is the same each time and gives nothing away."""
        is_swapped = zlib.crc32((self.before + self.after).encode("utf-8", "replace")) % 2
        return [self.wrong, self.answer] if is_swapped else [self.answer, self.wrong]


def exercises_for(topic: str) -> list[Exercise]:
    """Two of each kind, in the order of INSTRUCTIONS. A general topic has none."""
    exercises = []
    for kind, entries in _sentences().get(topic, {}).items():
        for entry in entries:
            before, wrong, answer, after, cue = _ENTRY.fullmatch(entry).groups("")  # type: ignore[union-attr]
            rule = f"{wrong} -> {answer}"
            exercises.append(Exercise(before, after, answer, wrong, rule, "", kind, topic, cue))
    return exercises


@cache
def _sentences() -> dict[str, dict[str, list[str]]]:
    return tomllib.loads(Path(__file__).with_name("exercises.toml").read_text("utf-8"))
