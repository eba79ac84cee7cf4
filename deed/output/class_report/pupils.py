"""Tells which essays are one pupil's."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from deed.output.class_report.essays import Essay


class Pupil(NamedTuple):
    """`essays` has one at most for each assignment, in order."""

    name: str
    essays: list[Essay]


def name_key(name: str) -> str:
    """The same for "Ana Ruiz", "ana_ruiz" and "ANA-RUIZ". Accents and the order of the words count."""
    return " ".join(re.sub(r"[_.,-]", " ", unicodedata.normalize("NFKC", name).casefold()).split())


def find_pupils(essays: Sequence[Essay]) -> list[Pupil]:
    """A name that stands twice in one assignment may be two pupils', so each of its essays stays apart."""
    uses = Counter((name_key(essay.pupil), essay.assignment) for essay in essays)
    unsure = {key for (key, _), count in uses.items() if count > 1 or not key}
    pupils: dict[str | int, Pupil] = {}
    for number, essay in enumerate(essays):
        if (key := name_key(essay.pupil)) in unsure:
            pupils[number] = Pupil(essay.name, [essay])
        else:
            pupils.setdefault(key, Pupil(essay.pupil, [])).essays.append(essay)
    return list(pupils.values())
