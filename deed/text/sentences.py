"""Finds sentences in running text, and lines."""

import re
from collections.abc import Iterator

from deed.text.tokens import tokenize

Span = tuple[int, int]

_BREAK = r"(?:\r\r?\n|\r(?!\r?\n)|[\n\u2028\u2029])"
# It opens with one set of characters, which lets the regular-expression engine skip quickly to them.
_BOUNDARY = re.compile(
    rf"""[.!?…\r\n\u2028\u2029] (?:
        (?<=[.!?…]) (?<![.!?…].) (?P<stop>[.!?…]*["'”’)\]]*) (?=\s|$|(?<=[a-z]{{2}}[.!?])(?:[A-Z][a-z]|I\s))
      | (?:(?<=\r)\r?\n | (?<=\r)(?!\r?\n) | (?<=[\n\u2028\u2029])) [^\S\r\n]*
        (?={_BREAK}|(?:[-*+•]|\d{{1,2}}[.)])[ \t])  # a blank line or a list item
    )""",
    re.VERBOSE,
)
_NEXT_CHARACTER = re.compile(r"\S")


def sentence_spans(text: str) -> Iterator[Span]:
    """Each sentence, without the space around it. A blank line ends a sentence; a wrapped one does not."""
    start = 0
    for boundary in _BOUNDARY.finditer(text):
        end = boundary.end()
        if end < len(text) and (boundary["stop"] is None or _ends_sentence(text, boundary)):
            yield from _trimmed(text, start, end)
            start = end
    yield from _trimmed(text, start, len(text))


def line_spans(text: str) -> Iterator[Span]:
    """Each line, blank ones included."""
    start = 0
    for line in text.split("\n"):
        yield start, start + len(line)
        start += len(line) + 1


def _ends_sentence(text: str, boundary: re.Match[str]) -> bool:
    following = _NEXT_CHARACTER.search(text, boundary.end())
    lower_case_follows = bool(following and following[0].islower())
    if boundary[0] != ".":
        return not (lower_case_follows and len(boundary[0]) > 1)
    tokens, _ = tokenize(text[max(0, boundary.start() - 12) : boundary.end()])
    if tokens[-1] != ".":  # the tokeniser took the stop as part of an abbreviation
        return False
    before = tokens[-2] if len(tokens) > 1 else ""
    is_initial = len(before) == 1 and before.isupper() and before != "I"
    return not (is_initial or (before == "etc" and lower_case_follows))


def _trimmed(text: str, start: int, end: int) -> tuple[Span, ...]:
    piece = text[start:end].lstrip()
    return ((end - len(piece), end - len(piece) + len(piece.rstrip())),) if piece else ()
