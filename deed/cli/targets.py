"""Where `--output` and `--in-place` send a result."""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from deed.cli.sources import STANDARD_INPUT
from deed.documents.folders import Listing, refuse_overwriting
from deed.documents.inputs import Opener
from deed.documents.kinds import OFFICE_SUFFIXES
from deed.documents.reading import is_office_file
from deed.documents.tables import TABLE_SUFFIXES, WORKBOOK_SUFFIXES
from deed.errors import DeedError
from deed.files import replacing, stamp

_OFFICE_KINDS = {".docx": "Word", ".odt": "OpenDocument"} | dict.fromkeys(WORKBOOK_SUFFIXES, "Excel")


def copies(
    texts: list[str], paths: list[Path], listing: Listing, output: str | None, opener: Opener
) -> dict[Path, Path]:
    """Each file to write again, and where to. There are none if `output` is to take what is printed."""
    if not output or output == "-":
        return {}
    target, has_folder = Path(output), any(path.is_dir() for path in paths)
    if names_a_folder(output) or (has_folder and opener.plain_output):
        return mirror_targets(Listing() if texts else listing, target)
    only = paths[0] if len(paths) == 1 and not texts and paths[0] != STANDARD_INPUT else None
    if is_a_copy(target, only, opener.plain_output and opener.column is not None) and only:
        return {only: target}
    if opener.feedback or not (only and opener.plain_output and only.is_file() and not is_office_file(only)):
        refuse_overwriting([target], listing.files)
    return {}


def is_rewritable(path: Path) -> bool:
    return path != STANDARD_INPUT and (path.is_file() or path.is_dir() or not path.exists())


def in_place_targets(listing: Listing) -> dict[Path, Path]:
    """Each file as its own target. One that is named twice is rewritten once."""
    return {path: path for path in {os.path.realpath(path): path for path in listing.files}.values()}


def names_a_folder(output: str) -> bool:
    return output.endswith(("/", os.sep)) or os.path.isdir(output)


def mirror_targets(listing: Listing, folder: Path) -> dict[Path, Path]:
    """Each file's place in a folder of copies."""
    if not listing.files or STANDARD_INPUT in listing.files:
        raise DeedError(f"{folder}: a folder of copies needs files or folders as the input (-i)")
    if folder.exists() and not folder.is_dir():
        raise DeedError(f"{folder}: this is a file, but the copies of a folder's files need a folder")
    targets = {path: folder / name for path, name in listing.short_names().items()}
    refuse_overwriting(targets.values(), listing.files)
    for parent in {target.parent for target in targets.values()}:
        parent.mkdir(parents=True, exist_ok=True)
    return targets


def is_a_copy(output: Path, source: Path | None, whole_tables: bool) -> bool:
    """Whether `output` is the only input, `source`, written again in its own format."""
    suffix, own = output.suffix.lower(), source.suffix.lower() if source else ""
    if suffix in (*OFFICE_SUFFIXES, *WORKBOOK_SUFFIXES):
        if not (source and is_office_file(source)) or (own != suffix and own in _OFFICE_KINDS):
            raise DeedError(f"{output}: you need one {_OFFICE_KINDS[suffix]} file as the input (-i FILE)")
        return True
    if whole_tables and suffix in TABLE_SUFFIXES and own in TABLE_SUFFIXES and suffix != own:
        raise DeedError(f"{output}: a table keeps its format, so end the name in {own}")
    return whole_tables and own in TABLE_SUFFIXES and own not in WORKBOOK_SUFFIXES


@contextmanager
def destination(path: Path | None, inputs: Sequence[Path] = ()) -> Iterator[BinaryIO]:
    """Standard output, or a file that is replaced only if the block succeeds.

    If it is one of the `inputs`, what another program saves there meanwhile is not written over.
    """
    if path is None or path == STANDARD_INPUT:
        yield sys.stdout.buffer
    else:
        is_input = path.is_file() and any(one.is_file() and one.samefile(path) for one in inputs)
        with replacing(path, stamp(path) if is_input else None) as draft, draft.open("wb") as stream:
            yield stream
