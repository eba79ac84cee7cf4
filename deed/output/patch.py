"""The edits to a file as a patch for `git apply`."""

import io
import os
import re
from collections.abc import Callable, Iterator
from difflib import diff_bytes, unified_diff
from pathlib import Path
from tempfile import TemporaryDirectory

from deed.documents.inputs import Input, Opened, Opener, PassageEdits
from deed.documents.reading import is_office_file
from deed.errors import DeedError
from deed.project.places import name_in_repository

_NEEDS_ESCAPE = re.compile(rb'[\x00-\x1f\x7f"\\]')


def patched(opener: Opener, path: Path, write: Callable[[bytes], None]) -> Input:
    """A file whose patch goes to `write`. It is made from a copy, so that it keeps the file's own bytes."""

    def open_file() -> Opened:
        if is_office_file(path):
            raise DeedError(f"{path}: a patch cannot change an office file; use --output for tracked changes")
        scratch = TemporaryDirectory(prefix="deed-")
        copy, before = Path(scratch.name, path.name), path.read_bytes()
        opened = opener.copy(path, copy, lambda *_: None).open()

        def save(edits: PassageEdits) -> None:
            with scratch:
                if any(edits) and opened.save:
                    opened.save(edits)
                    write(b"".join(patch(name_in_repository(path)[1], before, copy.read_bytes())))

        return opened._replace(save=save)

    return Input(str(path), open_file)


def patch(name: str, before: bytes, after: bytes) -> Iterator[bytes]:
    """As `git diff` writes it. Only a line feed ends a line, whatever the encoding."""
    old, new = _quoted(f"a/{name}"), _quoted(f"b/{name}")
    yield b"diff --git %s %s\n" % (old, new)
    end = b"\t" if " " in name else b""
    sides = io.BytesIO(before).readlines(), io.BytesIO(after).readlines()
    for line in diff_bytes(unified_diff, *sides, old + end, new + end):
        yield line if line.endswith(b"\n") else line + b"\n\\ No newline at end of file\n"


def _quoted(name: str) -> bytes:
    escaped, count = _NEEDS_ESCAPE.subn(lambda found: b"\\%03o" % found[0][0], os.fsencode(name))
    return b'"%s"' % escaped if count else escaped
