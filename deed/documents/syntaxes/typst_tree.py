"""Typst's syntax tree, with the offsets that the parser's own nodes lack."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from deed.documents.spans import MarkupError, Span

MAX_DEPTH = 400

_NESTING = re.compile(
    r"(?P<open>[(\[{])|(?P<close>[)\]}])|(?P<level>[,\r\n])|[-+*/_=.^!]|\b(?:not|and|or|else)\b"
)


class Node(NamedTuple):
    kind: str  # as Typst names it in its messages
    start: int
    end: int
    syntax: Any

    @property
    def span(self) -> Span:
        return self.start, self.end

    def children(self) -> Iterator["Node"]:
        start = self.start
        for child in self.syntax.children():
            end = start + len(child.full_text())
            yield Node(child.kind().name, start, end, child)
            start = end


def parsed(text: str) -> Node:
    """Raises MarkupError at the first syntax error, after which prose could be taken for code."""
    try:
        from typst_syntax import parse
    except ImportError:
        raise MarkupError(0, "reading Typst needs the package typst-syntax, which is not installed") from None
    _check_depth(text)
    root = node = Node("markup", 0, len(text), parse(text))
    if not root.syntax.is_erroneous():
        return root
    while faulty := next((child for child in node.children() if child.syntax.is_erroneous()), None):
        node = faulty
    raise MarkupError(node.start, f"Typst cannot parse this: {node.syntax.errors()[0].message}")


def _check_depth(text: str) -> None:
    """The parser recurses without a limit, and would take the process down. This errs on the deep side."""
    outer, depth = [0], 0
    for mark in _NESTING.finditer(text):
        if mark["level"]:
            depth = outer[-1]
        elif mark["close"]:
            depth = outer.pop() if len(outer) > 1 else depth
        else:
            depth += 1
            outer += [depth] if mark["open"] else []
        if depth > MAX_DEPTH:
            raise MarkupError(mark.start(), f"the markup is nested more than {MAX_DEPTH} deep")
