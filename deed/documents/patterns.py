"""Patterns for paths, written as in a .gitignore file."""

import os
import re
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from deed.errors import DeedError

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec


@lru_cache(maxsize=256)
def compiled(patterns: tuple[str, ...]) -> "GitIgnoreSpec":
    """The patterns, ready to match. As in a shell, './' names the folder that they count from."""
    from pathspec import GitIgnoreSpec

    if bad := [pattern for pattern in patterns if not _is_pattern(pattern)]:
        raise DeedError(f"{bad[0]!r} is not a pattern for paths; write it as in a .gitignore file")
    return GitIgnoreSpec.from_lines(one[1:] if one.startswith("./") else one for one in patterns)


def covers(patterns: tuple[str, ...], path: Path, name: str) -> bool | None:
    """Whether the last pattern that matches a path of that name leaves it out. None if none matches."""
    return compiled(patterns).check_file(f"{name}/" if os.path.isdir(path) else name).include


class IgnoreFiles:
    """The .gitignore files in one folder and below it."""

    def __init__(self, top: Path) -> None:
        self._top = top
        self._patterns: dict[Path, tuple[str, ...]] = {}

    def cover(self, path: Path) -> bool:
        """Whether git would ignore a path below the top. The nearest file that speaks of it decides."""
        for folder in path.parents[: len(path.parts) - len(self._top.parts)]:
            if patterns := self._patterns_in(folder):
                verdict = covers(patterns, path, path.relative_to(folder).as_posix())
                if verdict is not None:
                    return verdict
        return False

    def _patterns_in(self, folder: Path) -> tuple[str, ...]:
        """Like git, this passes over a file that it cannot read, and lines that can match nothing."""
        if folder not in self._patterns:
            try:
                lines = (folder / ".gitignore").read_text("utf-8-sig", "surrogateescape").split("\n")
            except OSError:
                lines = []
            self._patterns[folder] = tuple(one for one in lines if _is_pattern(one) and one[:2] != "./")
        return self._patterns[folder]


def _is_pattern(line: str) -> bool:
    from pathspec import GitIgnoreSpec

    try:
        GitIgnoreSpec.from_lines([line])
    except (ValueError, re.error):
        return False
    return True
