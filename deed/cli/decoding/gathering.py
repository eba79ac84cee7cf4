"""Turns a request into the documents that it reads, each with its settings and its target."""

import os
from pathlib import Path
from typing import NamedTuple

from deed.cli import sources, targets
from deed.cli.decoding.request import Request
from deed.cli.watching import counted, some_names
from deed.documents.folders import Listing, refuse_overwriting
from deed.documents.includes import included_files
from deed.documents.reading import is_office_file
from deed.errors import DeedError
from deed.project.places import repository_of
from deed.project.settings import Settings


class Task(NamedTuple):
    """A file, a numbered argument, or else standard input. A `target` is where it is written again."""

    settings: Settings
    path: Path | None = None
    argument: tuple[int, str] | None = None
    target: Path | None = None
    is_included: bool = False

    @property
    def name(self) -> str:
        return str(self.path or (f"argument {self.argument[0]}" if self.argument else "standard input"))


class Gathered(NamedTuple):
    """`notes` are for standard error."""

    listing: Listing
    tasks: list[Task]
    notes: list[str]


def gather(request: Request) -> Gathered:
    found = Gathered(_listing(request), [], [])
    named = set(found.listing.files)
    _follow_includes(request, found)
    listing, here = found.listing, request.finder.at(Path())
    copies = _copies(request, listing)
    found.tasks.extend(Task(here, argument=numbered) for numbered in enumerate(request.texts, 1))
    if not (request.texts or request.paths or request.hook):
        found.tasks.append(Task(here))
    # A file that is named twice is patched once.
    for path in copies or (
        targets.in_place_targets(listing) if request.settings.format == "patch" else listing.files
    ):
        if path == sources.STANDARD_INPUT:
            found.tasks.append(Task(here))
        else:
            found.tasks.append(Task(request.finder.at(path), path, None, copies.get(path), path not in named))
    if request.write_baseline and not all(task.settings.baseline_file for task in found.tasks):
        raise DeedError(
            "--write-baseline needs --baseline FILE, or a deed.toml beside or above the documents"
        )
    return found


def _reads(request: Request, path: Path) -> bool:
    return request.opener(request.finder.at(path)).reads(path)


def _listing(request: Request) -> Listing:
    def reads(path: Path) -> bool:
        return _reads(request, path)

    if not request.hook:
        opener = request.opener(request.settings)
        return sources.list_files(request.paths, opener, request.exclude, request.finder, reads)
    listing, exclusions = Listing(), sources.Exclusions(request.exclude, request.finder)
    for path in request.paths:
        listing.offer(path, lambda file: not file.is_dir() and reads(file), exclusions.cover)
    return listing


def _follow_includes(request: Request, found: Gathered) -> None:
    """Put each included file after the one that includes it, or else say that it is left out."""
    if request.hook:
        return
    listing, exclusions = found.listing, sources.Exclusions(request.exclude, request.finder)
    named, listing.files = listing.files, []
    seen = {os.path.realpath(path) for path in (*named, *listing.excluded)}
    followed: set[str] = set()
    for path in named:
        listing.files.append(path)
        if os.path.realpath(path) in followed:
            continue
        settings = request.finder.at(path)
        root = settings.root or repository_of(path) or path.parent
        reached = included_files(path, root, request.opener(settings).reader)
        new = [file for file in reached.files if os.path.realpath(file) not in seen]
        followed.update(map(os.path.realpath, reached.files))
        seen |= followed
        if request.follows_includes:
            found.notes.extend(note for note in reached.notes if note not in found.notes)
            for file in new:
                listing.offer(file, lambda one: _reads(request, one), exclusions.cover)
            continue
        if request.output:
            refuse_overwriting([Path(request.output)], reached.files)
        if left := [file for file in new if not exclusions.cover(file) and _reads(request, file)]:
            found.notes.append(
                f"{path}: left out {counted(len(left), 'included file')} ({some_names(left)}); "
                "name them or their folder with -i to correct them too"
            )


def _copies(request: Request, listing: Listing) -> dict[Path, Path]:
    if request.in_place:
        copies = targets.in_place_targets(listing)
    elif request.makes_a_page and request.output:
        refuse_overwriting([Path(request.output)], listing.files)
        return {}
    else:
        opener = request.opener(request.settings)
        copies = targets.copies(request.texts, request.paths, listing, request.output, opener)
    if request.settings.feedback:
        # Comments can be deleted again, but marks in a text are hard to take out.
        texts = [path for path in copies if os.path.isfile(path) and not is_office_file(path)]
        if request.in_place and texts:
            raise DeedError(f"{texts[0]}: --feedback would write its marks into the original; use --output")
        refuse_overwriting([copies[path] for path in texts], listing.files)
    return copies
