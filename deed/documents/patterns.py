"""Patterns for paths, written as in a .gitignore file."""

import re
from functools import lru_cache
from typing import TYPE_CHECKING

from deed.errors import DeedError

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec


@lru_cache(maxsize=256)
def compiled(patterns: tuple[str, ...]) -> "GitIgnoreSpec":
    """The patterns, ready to match. As in a shell, './' names the folder that they count from."""
    from pathspec import GitIgnoreSpec

    if bad := [pattern for pattern in patterns if not is_pattern(pattern)]:
        raise DeedError(f"{bad[0]!r} is not a pattern for paths; write it as in a .gitignore file")
    return GitIgnoreSpec.from_lines(one[1:] if one.startswith("./") else one for one in patterns)


def is_pattern(line: str) -> bool:
    from pathspec import GitIgnoreSpec

    try:
        GitIgnoreSpec.from_lines([line])
    except (ValueError, re.error):
        return False
    return True
