"""Asks git what a file held at an earlier commit."""

import os
import subprocess
from pathlib import Path

from deed.errors import DeedError


class Revision:
    """The commit of a repository at which `ref` and the work in hand part ways."""

    def __init__(self, top: Path, ref: str) -> None:
        self._top = top
        named = self._git(
            "rev-parse", "--verify", "--quiet", "--end-of-options", f"{ref}^{{commit}}", may_fail=True
        )
        if not named:
            raise DeedError(
                f"--since: the repository {top} has no commit {ref!r}; a shallow clone must fetch it"
            )
        # What others have added to a branch since this work left it is not this work's doing.
        shared = self._git("merge-base", named.decode().strip(), "HEAD", may_fail=True)
        self._commit = (shared or named).decode().strip()
        self._unchanged = set(self._fields("ls-tree", "-r", "-z", "--name-only", self._commit))
        self._earlier_names: dict[str, str] = {}
        changes = iter(self._fields("diff", "-z", "--name-status", "--find-renames", self._commit, "--"))
        for status in changes:
            old = next(changes)
            new = next(changes) if status[0] in "RC" else old
            if old in self._unchanged:
                self._earlier_names[new] = old
            self._unchanged.discard(old)

    def is_unchanged(self, path: Path) -> bool:
        return self._name(path) in self._unchanged

    def content(self, path: Path) -> bytes:
        """What the file held, under whatever name. A new file held nothing."""
        name = self._name(path)
        earlier = name if name in self._unchanged else self._earlier_names.get(name)
        return self._git("cat-file", "--filters", f"{self._commit}:{earlier}") if earlier else b""

    def _name(self, path: Path) -> str:
        return path.resolve().relative_to(self._top).as_posix()

    def _fields(self, *arguments: str) -> list[str]:
        return [os.fsdecode(field) for field in self._git(*arguments).split(b"\0") if field]

    def _git(self, *arguments: str, may_fail: bool = False) -> bytes:
        """A command that `may_fail` answers no with the status 1; other statuses are faults."""
        try:
            result = subprocess.run(["git", *arguments], cwd=self._top, capture_output=True, input=b"")
        except FileNotFoundError:
            raise DeedError("--since needs the program git, which is not on the PATH") from None
        if result.returncode > may_fail:
            raise DeedError(f"--since: git says: {result.stderr.decode('utf-8', 'replace').strip()}")
        return result.stdout
