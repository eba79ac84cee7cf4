"""Read and write the blocks of an M2 file."""

import logging
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from deed.errors import DeedError

UNCORRECTED = "UNK"
_NO_CHANGE = "A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||{}"
_log = logging.getLogger(__name__)


class TokenEdit(NamedTuple):
    """Replace the tokens from `start` up to `end` with the space-separated tokens of `correction`."""

    start: int
    end: int
    correction: str
    type: str = ""


class Block(NamedTuple):
    """A tokenised sentence, each annotator's edits, and the line of its file at which it begins."""

    tokens: list[str]
    edits: dict[int, list[TokenEdit]]
    line: int = 0


def wordings(edit: TokenEdit) -> list[str]:
    """The edit's corrections. MaxMatch files list several with `||`, and can spell none `-NONE-`."""
    listed = (wording.strip() for wording in edit.correction.split("||"))
    return ["" if wording == "-NONE-" else wording for wording in listed]


def first_correction(edit: TokenEdit) -> str:
    return wordings(edit)[0]


def within(edit: TokenEdit, size: int) -> TokenEdit:
    """The edit with its span cut back to a sentence of `size` tokens."""
    return edit if edit.end <= size else edit._replace(start=min(edit.start, size), end=size)


def format_block(block: Block) -> str:
    """The block's lines and the blank line that ends it."""
    lines = ["S " + " ".join(block.tokens)]
    for annotator, edits in block.edits.items():
        lines += [
            f"A {edit.start} {edit.end}|||{edit.type}|||{edit.correction}|||REQUIRED|||-NONE-|||{annotator}"
            for edit in edits
        ] or [_NO_CHANGE.format(annotator)]
    return "\n".join(lines) + "\n\n"


def parse_blocks(lines: Iterable[str], name: str) -> Iterator[Block]:
    """Parse the M2 file called `name`. A block without `A` lines gets annotator 0, with no edits.

    Published files have spans past their sentence's end, which ERRANT's scorer takes as they are.
    """
    block: Block | None = None
    overruns: list[int] = []
    for number, line in enumerate(lines, 1):
        line = line.strip()
        if not line:
            continue
        if line[:2].rstrip() == "S":
            if block:
                yield _finished(block)
            block = Block(line[2:].split(), {}, number)
        elif block and line[:2].rstrip() == "A":
            try:
                if _add_edit(block, line) > len(block.tokens):
                    overruns.append(number)
            except ValueError as error:
                raise DeedError(f"{name}, line {number}: {error}") from None
        else:
            expected = (
                "an M2 line begins with 'S ' or 'A '" if block else "an M2 file begins with an 'S ' line"
            )
            raise DeedError(f"{name}, line {number}: {expected}, but this is {line[:40]!r}")
    if overruns:
        _log.warning(
            "%s: spans that run past their sentence's end: %d, the first on line %d; "
            "MaxMatch drops them, and other measures count them as written",
            name,
            len(overruns),
            overruns[0],
        )
    if block:
        yield _finished(block)


def _finished(block: Block) -> Block:
    if not block.edits:
        block.edits[0] = []
    return block


def _add_edit(block: Block, line: str) -> int:
    """Returns the end of the edit's span."""
    fields = line[2:].split("|||")
    if len(fields) != 6:
        raise ValueError(f"an edit has 6 fields separated by '|||', but this has {len(fields)}")
    try:
        start, end = map(int, fields[0].split())
        annotator = int(fields[5])
    except ValueError:
        raise ValueError(
            "an edit begins with two token offsets and ends with an annotator's number"
        ) from None
    edits = block.edits.setdefault(annotator, [])
    if fields[1] == "noop":
        return 0
    if not 0 <= start <= end:
        raise ValueError(f"the span {start} {end} is not within the sentence's {len(block.tokens)} tokens")
    edits.append(TokenEdit(start, end, fields[2], fields[1]))
    return end
