"""Finds what stands in quotation marks. The writer's marks may be straight, curly, unpaired or misspaced."""

import re
from collections.abc import Iterator

from deed.text.sentences import Span

_PARAGRAPH = re.compile(r"[^\r\n]+(?:(?:\r{0,2}\n|\r)(?![ \t]*[\r\n])[^\r\n]*)*")
_LINE = re.compile(r"[^\r\n]+")
_DOUBLE = re.compile(r"""["“”„«»‹›「」『』]|''|``""")
_SINGLE = re.compile(r"""(?P<opener>(?<![^\s(\[—–:"“])['‘](?=[^\s']))|(?<=[^\s'])['’](?![\w'])""")
_MAY_BE_POSSESSIVE = re.compile(r"(?<=s)['’]\s+\w")
_ELISION = re.compile(r"(?i)(?:\d0s|em|cause|til|tis|twas|n)\b")


def quotation_spans(text: str, *, lines: bool = False) -> Iterator[Span]:
    """Each quotation with its marks, in no order. With `lines`, none runs on to the next line."""
    unclosed: int | None = None  # in an earlier paragraph
    for paragraph in (_LINE if lines else _PARAGRAPH).finditer(text):
        yield from _in_single_marks(text, *paragraph.span())
        openers: list[int] = []
        for mark in _DOUBLE.finditer(text, *paragraph.span()):
            if _opens(text, mark, bool(openers)):
                openers.append(mark.start())
                unclosed = None
            elif openers:
                yield openers.pop(), mark.end()
            elif unclosed is not None and not text[mark.start() - 1].isdigit():
                yield unclosed, mark.end()
                unclosed = None
        # A long quotation opens again with each paragraph, and closes only after the last.
        if openers:
            yield openers[0], paragraph.end() + 1
            unclosed = None if lines else openers[0]


def _opens(text: str, mark: re.Match[str], is_inside: bool) -> bool:
    """The space around a mark says more than its shape does."""
    before, after = text[mark.start() - 1 : mark.start()], text[mark.end() : mark.end() + 1]
    is_free_before = not before.strip() or before in "([—–"
    is_free_after = not after.strip() or after in ".,;:!?)]—–"
    if is_free_before != is_free_after:
        return is_free_before and (not is_inside or mark[0] not in "”»›" or after.isalnum())
    return not is_inside and not before.isdigit()


def _in_single_marks(text: str, start: int, end: int) -> Iterator[Span]:
    """An apostrophe looks the same, so a mark that is never closed opens nothing."""
    opener: int | None = None
    for mark in _SINGLE.finditer(text, start, end):
        if mark["opener"]:
            opener = opener if _ELISION.match(text, mark.end()) else mark.start()
        elif opener is not None:
            yield opener, mark.end()
            opener = opener if _MAY_BE_POSSESSIVE.match(text, mark.start()) else None
