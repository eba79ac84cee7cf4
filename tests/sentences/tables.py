"""Reads the tables of sentences, and judges a corrector on them.

"== kind" opens a table. In a row, "[wrong > right | also right]" marks an error. After " ! " stands what must
not be in a changed sentence. Any other row is correct, and must stay as it is.
"""

import re
from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).parent
CORRECTED, UNHARMED = "corrected", "unharmed"
_SITE = re.compile(r"\[(.*?) > (.*)\]")


class Row(NamedTuple):
    kind: str
    text: str
    rights: tuple[str, ...] = ()
    harms: tuple[str, ...] = ()

    @property
    def measure(self):
        return CORRECTED if self.rights else UNHARMED

    def accepts(self, result):
        if self.rights:
            return result in self.rights
        harms = (re.search(rf"\b{re.escape(harm)}(?!\w)", result) for harm in self.harms)
        return result == self.text or bool(self.harms) and not any(harms)


def rows_of(path):
    kind = ""
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("== "):
            kind = line[3:]
        elif site := _SITE.search(line):
            before, after = line[: site.start()], line[site.end() :]
            rights = (" ".join(f"{before}{right.strip()}{after}".split()) for right in site[2].split("|"))
            yield Row(kind, before + site[1] + after, rights=tuple(rights))
        elif line and not line.startswith("#"):
            text, _, harms = line.partition(" ! ")
            yield Row(kind, text, harms=tuple(filter(None, harms.split(" | "))))


ROWS = [row for path in sorted(FOLDER.glob("*.txt")) for row in rows_of(path)]


def results(corrector):
    corrector.read_ahead(row.text for row in ROWS)
    return {row: corrector.correct(row.text).text for row in ROWS}
