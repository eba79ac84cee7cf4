"""The cores, memory and cluster that a build may use."""

import re
from dataclasses import dataclass

from deed.errors import DeedError
from deed.parallel import available_cores

MEGABYTE = 1 << 20
# What one Python process takes with the lexicon loaded and its tally full.
PROCESS_BYTES = 250 * MEGABYTE
LEAST_MEMORY = 2 * PROCESS_BYTES
_LARGEST_SIZE = 1 << 60  # DuckDB holds its limit in 64 bits.
_UNITS = {"K": 1 << 10, "M": 1 << 20, "G": 1 << 30, "T": 1 << 40}


def parse_size(text: str, option: str) -> int:
    """The bytes in "2G", "1.5 GB" or "500MiB"."""
    match = re.fullmatch(r"([0-9]{1,9}(?:\.[0-9]+)?) ?([KMGT])(?:I?B)?", text.strip().upper())
    if not match:
        raise DeedError(f"{option} {text}: give a number and a unit, such as 500M or 2G")
    return min(int(float(match[1]) * _UNITS[match[2]]), _LARGEST_SIZE)


@dataclass(frozen=True)
class Resources:
    """`jobs` 0 is every core. `memory` is for all of this machine's processes together."""

    jobs: int = 0
    memory: int = 2 << 30
    scheduler: str | None = None

    def __post_init__(self) -> None:
        if self.memory < LEAST_MEMORY:
            raise DeedError(f"--memory: a build needs at least {LEAST_MEMORY // MEGABYTE}M")

    @property
    def workers(self) -> int:
        """How many processes or threads fit beside the one that leads them."""
        return min(self.jobs or available_cores(), self.memory // PROCESS_BYTES - 1)
