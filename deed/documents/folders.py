"""Finds the documents in folders, and their places in a folder of copies."""

import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from deed.documents.patterns import IgnoreFiles
from deed.errors import DeedError

_LOCK_FILE = re.compile(r"~\$.*|\.~lock\..*#", re.DOTALL)  # Word's and LibreOffice's
_HIDDEN_ELSEWHERE = {"thumbs.db", "desktop.ini", "__macosx"}
# Programs read these, or their wording is somebody else's.
_NOT_OWN_PROSE = re.compile(
    r"((dev|test|docs?)[-_.])?(requirements|constraints)([-_.]\w+)?\.txt|robots\.txt"
    r"|((UN)?LICEN[CS]E|COPYING)([-_.][\w.-]+)?"
)


@dataclass
class Listing:
    """The files that paths name or hold, and what was passed over. A file that is named is always taken."""

    files: list[Path] = field(default_factory=list)
    hidden: int = 0
    locks: int = 0
    other_kinds: list[Path] = field(default_factory=list)
    faults: list[OSError] = field(default_factory=list)
    _folder_of: dict[Path, Path] = field(default_factory=dict)
    ignored: list[Path] = field(default_factory=list)  # by git; a folder counts as one
    excluded: list[Path] = field(default_factory=list)

    def add(
        self,
        path: Path,
        is_wanted: Callable[[Path], bool],
        is_excluded: Callable[[Path], bool] = lambda _: False,
    ) -> None:
        """Add a file, or a folder's files in the order of their names, with "2" before "10"."""
        if not path.is_dir():
            self.files.append(path)
            return
        waiting, ignore_files = self._entries(path), IgnoreFiles(path)
        while waiting:
            entry = waiting.pop()
            if _LOCK_FILE.fullmatch(entry.name):
                self.locks += 1
            elif entry.name.startswith(".") or entry.name.lower() in _HIDDEN_ELSEWHERE:
                self.hidden += 1
            elif is_excluded(entry):
                self.excluded.append(entry)
            elif ignore_files.cover(entry):
                self.ignored.append(entry)
            elif os.path.isdir(entry) and not entry.is_symlink():  # A link could lead in a circle.
                waiting += self._entries(entry)
            elif os.path.isfile(entry) and not _NOT_OWN_PROSE.fullmatch(entry.name) and is_wanted(entry):
                self.files.append(entry)
                self._folder_of[entry] = path
            else:
                self.other_kinds.append(entry)

    def offer(
        self, file: Path, is_wanted: Callable[[Path], bool], is_excluded: Callable[[Path], bool]
    ) -> None:
        """Add a file that a hook or a document named, unless a search of its folder would pass it over."""
        if is_excluded(file):
            self.excluded.append(file)
        elif _NOT_OWN_PROSE.fullmatch(file.name) or not is_wanted(file):
            self.other_kinds.append(file)
        else:
            self.files.append(file)

    def short_names(self) -> dict[Path, Path]:
        """Each file's path below the folder that it was found in, or longer where two would be alike."""
        bases = {file: self._folder_of.get(file, file.parent) for file in self.files}
        if len(set(bases.values())) > 1:
            bases |= {file: Path(os.path.abspath(top)).parent for file, top in self._folder_of.items()}
        names = {file: Path(os.path.relpath(file, base)) for file, base in bases.items()}
        # Some file systems take "A.txt" and "a.txt" for one name.
        if max(Counter(str(name).casefold() for name in names.values()).values(), default=0) > 1:
            shared = os.path.commonpath([os.path.abspath(base) for base in bases.values()])
            names = {file: Path(os.path.relpath(file, shared)) for file in bases}
        return names

    def _entries(self, folder: Path) -> list[Path]:
        try:
            return sorted(folder.iterdir(), key=_natural_order, reverse=True)
        except OSError as error:
            self.faults.append(error)
            return []


def refuse_overwriting(targets: Iterable[Path], inputs: Sequence[Path]) -> None:
    """Raise if a target is one of the inputs, under whatever name."""
    kept = {_identity(path): path for path in inputs if os.path.isfile(path)}
    for target in targets:
        if os.path.isfile(target) and (path := kept.get(_identity(target))):
            raise DeedError(f"{target}: this would overwrite the input {path}; write somewhere else")


def _identity(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_dev, status.st_ino


def _natural_order(path: Path) -> tuple[list[str | int], str]:
    parts = re.split(r"([0-9]+)", path.stem.casefold())
    return [int(part) if i % 2 else part for i, part in enumerate(parts)], path.name
