"""Finds in the source the text that docutils reports by line, and paints its inline markup."""

import re
from collections.abc import Callable
from typing import Any

from docutils import nodes
from docutils.parsers.rst.states import Inliner
from docutils.utils import column_width

from deed.documents.spans import Box, Span
from deed.documents.syntaxes.canvas import Canvas

# The inline parser's time grows with a paragraph's length times its marks. One past this is not read.
MOST_WORK = 5_000_000

_REFERENCE = re.compile(
    r"`([^`<>]{1,200})`_|(?<![\w.-])([\w.-]{1,80})_(?!\w)|<([^<>]{1,200})_>"
    r"|:ref:`(?:[^`<]{0,200}<)?([^`<>]{1,200})>?`"
)
_ANCHOR = re.compile(r"(?:<|: |\.html)#([\w%-]{1,200})")
_WORDED = re.compile(
    r"""\*\*?(?P<emphasis>.+?)\*\*? | :(?:emphasis|strong|dfn):`(?P<role>.+)` | `(?P<anonymous>[^<]+)`__
    | (?::(?:ref|doc|term|any|download):)?`(?P<link>[^<]+?)\s+<[^<>]+>`_{0,2}""",
    re.VERBOSE | re.DOTALL,
)
_FOOTNOTE = re.compile(r"\[(?:\d+|#[\w.-]*|\*)\]_")
_CELL_START = re.compile(r"(?:^|\||  ) *(?:[-*+] +)?\Z")
_SPACES = re.compile(" *")


class TextPainter:
    """Lines count from 0. Text that cannot be found where docutils says is left unread."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas, self._text = canvas, canvas.text
        self.lines = canvas.lines()
        self.table_top: int | None = None
        self.in_glossary = False
        self._read_to: dict[int, int] = {}  # for each line
        for reference in _REFERENCE.finditer(self._text):
            name = reference[reference.lastindex or 0]
            canvas.links.add(name)
            canvas.links.add(name.partition(":")[2])  # Sphinx labels a title as "page:Title".
        for anchor in _ANCHOR.finditer(self._text):
            canvas.links.add(anchor[1])

    def span(self, first: int, count: int) -> Span:
        """That of so many lines."""
        return self.lines[first][0], self.lines[min(first + max(count, 1), len(self.lines)) - 1][1]

    def title(self, text: str, line: int, memo: Any) -> None:
        """A title must not outgrow its underline."""
        if (span := self._located([text], line)) and line + 1 < len(self.lines):
            underline = self._text[slice(*self.lines[line + 1])].rstrip()
            room = len(underline) - column_width(self._text[self.lines[line][0] : span[1]].expandtabs())
            self.canvas.prose(*span, fragment=True)
            self.canvas.name(*span)
            self.canvas.boxes.append(Box(*span, max(room, 0), padded=False))
            self._inline(*span, memo)

    def block(self, text: str, line: int, memo: Any, *, fragment: bool) -> None:
        if not text.strip() or len(text) * sum(map(text.count, "`*|_")) > MOST_WORK:
            return
        pieces = text.split("\n")
        locate = self._located if self.table_top is None else self._cell
        # docutils is a line out in some places.
        if span := locate(pieces, line) or locate(pieces, line - 1) or locate(pieces, line + 1):
            start, end = span
            is_before_code = self._text[end : end + 4].lstrip(" ").startswith(":")
            end -= is_before_code and self._text[end - 1] == ":"
            self.canvas.prose(start, end, fragment=fragment or is_before_code or self.table_top is not None)
            self._inline(start, end, memo)

    def _located(self, pieces: list[str], line: int) -> Span | None:
        if not 0 <= line <= len(self.lines) - len(pieces) or line in self._read_to:
            return None
        spans = []
        for piece, (start, end) in zip(pieces, self.lines[line : line + len(pieces)], strict=True):
            if (first := self._text.rfind(piece := piece.strip(), start, end)) >= 0:
                spans.append((first, first + len(piece)))
            elif tabbed := re.compile(r"\s+".join(map(re.escape, piece.split()))).search(
                self._text, start, end
            ):
                spans.append(tabbed.span())
            else:
                return None
        self._read_to.update(dict.fromkeys(range(line, line + len(pieces)), spans[-1][1]))
        return spans[0][0], spans[-1][1]

    def _cell(self, pieces: list[str], line: int) -> Span | None:
        """A cell keeps its width. One of several lines is not read: other cells lie between them."""
        if len(pieces) > 1 or not 0 <= line < len(self.lines):
            return None
        text, (line_start, line_end) = self._text, self.lines[line]
        start = text.find(pieces[0], self._read_to.get(line, line_start), line_end)
        if (
            start < 0
            or "\t" in text[line_start:line_end]
            or not _CELL_START.search(text[line_start:start][-80:])
        ):
            return None
        end = start + len(pieces[0])
        after = _SPACES.match(text, end).end()  # type: ignore[union-attr]
        border = text[slice(*self.lines[self.table_top or 0])].rstrip()
        if border.endswith("+"):
            if text[after : after + 1] != "|":
                return None
            room = after - end - 1
        else:
            column = column_width(text[line_start:end])
            room = f"{border} ".find(" ", column - 1) - column
            if room < 0:  # It overflows the last column, and so sets that column's width.
                return None
        self.canvas.boxes.append(Box(start, end, max(room, 0), padded=after < line_end))
        self._read_to[line] = end
        return start, end

    def _inline(self, start: int, end: int, memo: Any) -> None:
        def watched(method: Callable[..., Any]) -> Callable[..., Any]:
            def call(inliner: Inliner, match: re.Match[str], lineno: int) -> Any:
                before, found, rest, _ = method(inliner, match, lineno)
                if found:
                    self._paint_markup(end - len(match.string) + len(before), end - len(rest))
                return before, [], rest, []

            return call

        inliner = memo.inliner
        inliner.dispatch = {mark: watched(method) for mark, method in Inliner.dispatch.items()}
        inliner.interpreted = lambda *_: ([nodes.inline()], [])  # Roles are not run either.
        inliner.implicit_dispatch = []
        inliner.parse(self._text[start:end], 1, memo, nodes.paragraph())

    def _paint_markup(self, start: int, end: int) -> None:
        if _FOOTNOTE.fullmatch(self._text, start, end):
            self.canvas.hide(start, end)
        elif worded := _WORDED.fullmatch(self._text, start, end):
            inner = worded.span(worded.lastgroup or 0)
            self.canvas.around(start, inner, end)
            if worded[0].endswith(">`_"):  # Such a link also names its target.
                self.canvas.name(*inner)
        else:
            self.canvas.protect(start, end)
