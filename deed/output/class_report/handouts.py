"""A printable sheet for each pupil: the marked essay, the main topics and their exercises."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count
from pathlib import Path

from deed.errors import DeedError
from deed.files import replacing
from deed.output.class_report.page import is_a_report
from deed.output.class_report.pupils import Pupil
from deed.output.class_report.summary import Summary, own_patterns
from deed.output.class_report.templating import fill

_NOT_IN_A_FILE_NAME = re.compile(r'[\s\x00-\x1f\x7f\ud800-\udfff<>:"/\\|?*]+')
_WINDOWS_DEVICE = re.compile(r"(?i)(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|\Z)")
_DOCUMENT = re.compile(r"(?i)\.(?:pdf|docx?|odt|rtf|txt|zip|xlsx|csv)")
_LONGEST_NAME = 180  # bytes


def handouts(summary: Summary, feedback: str = "hint") -> dict[str, str]:
    """Each pupil's page, by a file name that is safe, and distinct, on every system."""
    names = _file_names(pupil.name for pupil in summary.pupils)
    return {name: _page([one], one.name, feedback) for name, one in zip(names, summary.pupils, strict=True)}


def handouts_page(summary: Summary, feedback: str = "hint") -> str:
    """All the sheets in one page, for printing at one go."""
    return _page(summary.pupils, "Handouts", feedback)


def write_handouts(summary: Summary, target: Path, feedback: str = "hint") -> None:
    """A file for each pupil, or one for all if `target` names a page. Only deed's own are replaced."""
    check_place(target)
    if _names_a_page(target):
        pages = {target: handouts_page(summary, feedback)}
    else:
        pages = {target / name: page for name, page in handouts(summary, feedback).items()}
    for path in pages:
        if path.exists() and not is_a_report(path):
            raise DeedError(f"{path}: a handout would overwrite this file; write them somewhere else")
    for path, page in pages.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as draft:
            draft.write_bytes(page.encode())


def check_place(target: Path) -> None:
    """Refuse a target that is neither a folder nor a page, such as "handouts.pdf"."""
    if not (target.is_dir() or _names_a_page(target)) and (
        target.exists() or _DOCUMENT.fullmatch(target.suffix)
    ):
        raise DeedError(
            f"{target}: handouts go into a folder, or into one NAME.html, which a browser can print"
        )


def _names_a_page(target: Path) -> bool:
    return target.suffix.lower() in (".html", ".htm") and not target.is_dir()


def _page(pupils: Sequence[Pupil], title: str, feedback: str) -> str:
    sheets = [(pupil, own_patterns(pupil)) for pupil in pupils]
    return fill("handouts.html", title=title, sheets=sheets, feedback=feedback)


def _file_names(names: Iterable[str]) -> Iterator[str]:
    taken = set()
    for name in names:
        stem = _NOT_IN_A_FILE_NAME.sub(" ", unicodedata.normalize("NFC", name))
        stem = stem.encode()[:_LONGEST_NAME].decode(errors="ignore").strip(" .") or "pupil"
        stem = "_" * bool(_WINDOWS_DEVICE.match(stem)) + stem
        tried = chain([stem], (f"{stem} ({number})" for number in count(2)))
        stem = next(one for one in tried if one.casefold() not in taken)
        taken.add(stem.casefold())
        yield f"{stem}.html"
