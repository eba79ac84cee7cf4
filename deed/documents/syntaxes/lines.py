"""The common part of the syntaxes that are read line by line."""

import re

from deed.documents.syntaxes.canvas import Canvas
from deed.documents.syntaxes.inline import paint_inline


class LineReader:
    """Goes through the lines, and gathers those of a paragraph. Subclasses say what each line is."""

    inline: re.Pattern[str]

    def __init__(self, canvas: Canvas) -> None:
        self.canvas, self.spans = canvas, canvas.lines()
        self.lines = [canvas.text[start:end].rstrip() for start, end in self.spans]
        self.number = 0
        self._quoted_to = -1  # the last line of the last quotation
        self._paragraph: tuple[int, int, bool] | None = None  # start, end, and whether it is a fragment
        self._absent: set[str] = set()  # closers sought in vain: seeking them again would be quadratic

    def paint(self) -> None:
        while self.number < len(self.lines):
            self.read(self.lines[self.number])
            self.number += 1
        self.end_paragraph()

    def read(self, line: str) -> None:
        raise NotImplementedError

    @property
    def in_paragraph(self) -> bool:
        return self._paragraph is not None

    def add_text(self, column: int = 0, *, fragment: bool = False) -> None:
        """The line, from that column on, begins or continues a paragraph."""
        start = self.spans[self.number][0]
        first, _, is_fragment = self._paragraph or (start + column, 0, fragment)
        self._paragraph = first, start + len(self.lines[self.number]), is_fragment

    def end_paragraph(self, *, cut_short: bool = False) -> None:
        if self._paragraph:
            start, end, is_fragment = self._paragraph
            self.prose(start, end, fragment=is_fragment or cut_short)
        self._paragraph = None

    def label(self, first: int, last: int, *, is_name: bool = False) -> None:
        """These columns of the line are a heading, a cell or a term."""
        start = self.spans[self.number][0]
        self.prose(start + first, start + last, fragment=True)
        if is_name:
            self.canvas.name(start + first, start + last)

    def prose(self, start: int, end: int, *, fragment: bool) -> None:
        self.canvas.prose(start, end, fragment=fragment)
        paint_inline(self.canvas, self.inline, start, end)

    def find(self, pattern: str) -> int | None:
        """The number of the next line that is matched whole."""
        if pattern not in self._absent:
            matches = re.compile(pattern).fullmatch
            for number in range(self.number + 1, len(self.lines)):
                if matches(self.lines[number]):
                    return number
            self._absent.add(pattern)
        return None

    def pass_to(self, pattern: str, why: str = "") -> None:
        """Leave unread everything up to and including that line, or else the rest of the document.

        Give `why` if that may be prose.
        """
        start, closer = self.spans[self.number][0], self.find(pattern)
        if why or not closer:
            end = self.spans[closer or -1][1]
            self.canvas.passed_over(start, end, why if closer else "in a block that is never closed")
        self.number = closer or len(self.lines)

    def quote_to(self, pattern: str) -> None:
        """From here to that line is a quotation, unless this line is already in one."""
        if self.number > self._quoted_to:
            self._quoted_to = self.find(pattern) or len(self.lines) - 1
            self.canvas.quotation(self.spans[self.number][0], self.spans[self._quoted_to][1])
