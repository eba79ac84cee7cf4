"""Where a path lies: in which repository, and whether patterns cover it."""

import os
from collections.abc import Sequence
from pathlib import Path

from deed.documents.patterns import covers


def absolute(path: Path) -> Path:
    """The path as the user sees it, without '..'. Links are not followed."""
    return Path(os.path.abspath(path))


def repository_of(path: Path) -> Path | None:
    """The top of the git work tree that holds `path`."""
    path = absolute(path)
    return next((folder for folder in (path, *path.parents) if os.path.exists(folder / ".git")), None)


def name_below(path: Path, folder: Path) -> str | None:
    """The path from `folder`, with forward slashes; None if it lies outside."""
    for locate in (absolute, Path.resolve):  # One of the two may have been reached through a link.
        if locate(path).is_relative_to(locate(folder)):
            return locate(path).relative_to(locate(folder)).as_posix()
    return None


def matches(patterns: Sequence[str], path: Path, folder: Path) -> bool:
    """Whether the patterns cover `path`, as they would in a .gitignore file in `folder`."""
    if not patterns or not (name := name_below(path, folder)) or name == ".":
        return False
    return bool(covers(tuple(patterns), path, name))


def name_in_repository(path: Path) -> tuple[Path, str]:
    """The folder from which git and CI name a file, and the file's name from there."""
    path, here = path.resolve(), Path.cwd().resolve()
    folders = (repository_of(here) or here, repository_of(path), path.parent)
    top = next(folder for folder in folders if folder and path.is_relative_to(folder))
    return top, path.relative_to(top).as_posix()
