"""Records for each character of a document whether it is prose, and if not, how it is read."""

import re

from deed.documents.addresses import address_around
from deed.documents.spans import (
    HIDDEN,
    LINE_END,
    PROSE,
    PROTECTED,
    SKIPPED,
    STAND_IN,
    Box,
    Markup,
    Span,
    StandIn,
    runs,
)

_ADDRESS_MARK = re.compile(r"[/\\@#=_*&]|\.\w")
_RUN = re.compile(b"|".join(kind + b"+" for kind in (PROSE, PROTECTED, HIDDEN, SKIPPED, STAND_IN)))
_COVERS = {
    kind: bytes.maketrans(PROSE + PROTECTED + HIDDEN + STAND_IN, kind * 4)
    for kind in (PROTECTED, HIDDEN, SKIPPED, STAND_IN)
}


class Paintwork:
    """Everything is skipped until it is painted as prose, so a gap in a parser's knowledge harms nothing.

    Later paint covers earlier paint. Inline marks stick only to what is not skipped.
    """

    def __init__(self, text: str) -> None:
        # Parsers would take a line end that was translated twice for two.
        self.text = text.replace("\r\r\n", " \r\n")
        self.asides: list[Span] = []
        self.boxes: list[Box] = []
        self._kinds = bytearray(SKIPPED * len(text))
        self._fragments = bytearray(len(text))
        self._stand_ins: dict[int, StandIn] = {}

    def lines(self) -> list[Span]:
        """Each line of the text, without its end."""
        ends = list(LINE_END.finditer(self.text))
        starts = [0, *(end.end() for end in ends)]
        return list(zip(starts, [*(end.start() for end in ends), len(self.text)], strict=True))

    def prose(self, start: int, end: int, *, fragment: bool = False) -> None:
        self._kinds[start:end] = PROSE * len(self._kinds[start:end])
        if fragment:
            self.fragment(start, end)

    def fragment(self, start: int, end: int) -> None:
        """The prose here needs no capital and no full stop."""
        self._fragments[start:end] = b"f" * len(self._fragments[start:end])

    def skip(self, start: int, end: int) -> None:
        self._paint(SKIPPED, start, end)

    def hide(self, start: int, end: int) -> None:
        self._paint(HIDDEN, start, end)

    def protect(self, start: int, end: int) -> None:
        self._paint(PROTECTED, start, end)

    def stand_in(self, start: int, end: int, text: str) -> None:
        self._paint(STAND_IN if text else HIDDEN, start, end)
        self._stand_ins[start] = StandIn(start, end, text)

    def is_prose(self, position: int) -> bool:
        return self._kinds[position : position + 1] == PROSE

    def is_hidden(self, position: int) -> bool:
        return self._kinds[position : position + 1] == HIDDEN

    def aside(self, start: int, inner: Span, end: int) -> None:
        """A note inside a sentence. One inside another note is not read."""
        while self.asides and self.asides[-1][0] > start:
            self.hide(*self.asides.pop())
        self.around(start, inner, end)
        if inner[0] < inner[1]:
            self.asides.append(inner)

    def around(self, start: int, inner: Span, end: int) -> None:
        """Hide the marks on both sides of some prose, such as the text of a link."""
        self.hide(start, inner[0])
        self.hide(inner[1], end)

    def _markup(self, special: str) -> Markup:
        stand_ins = self._whole_stand_ins()
        self._protect_oddities(special)
        self._absorb_spaces()
        protected, hidden, skipped = (list(runs(self._kinds, kind)) for kind in (PROTECTED, HIDDEN, SKIPPED))
        fragments = list(runs(self._fragments, b"f"))
        return Markup(protected, hidden, skipped, stand_ins, fragments, self.asides, sorted(self.boxes))

    def _read(self, start: int, end: int, *, code: bool = False) -> str:
        """Roughly what a reader of the finished document sees there."""
        pieces = []
        for run in _RUN.finditer(self._kinds, start, end):
            kind = run[0][:1]
            if kind == PROSE or (code and kind == PROTECTED):
                pieces.append(self.text[run.start() : run.end()])
            elif kind == STAND_IN and (stand_in := self._stand_ins.get(run.start())):
                pieces.append(stand_in.text)
            elif kind != HIDDEN:
                pieces.append("\n\n" if kind == SKIPPED else " ")
        return "".join(pieces)

    def _paint(self, kind: bytes, start: int, end: int) -> None:
        self._kinds[start:end] = self._kinds[start:end].translate(_COVERS[kind])

    def _whole_stand_ins(self) -> list[StandIn]:
        """What is left of one that was partly painted over is protected."""
        whole = []
        for start, end in list(runs(self._kinds, STAND_IN)):
            while (found := self._stand_ins.get(start)) and start < found.end <= end:
                whole.append(found)
                start = found.end
            self.protect(start, end)
        return whole

    def _protect_oddities(self, special: str) -> None:
        """Addresses, --options, Some::Names, and words with a stray mark, which an edit could wake."""
        marks = re.escape(special)
        stray = re.compile(rf"(?<!\w)(?:\w*[{marks}][\w{marks}]*|--?[a-zA-Z][\w-]*|\w+(?:::\w+)+)")
        for start, end in list(runs(self._kinds, PROSE)):
            text, done = self.text[start:end], 0
            for mark in _ADDRESS_MARK.finditer(text):
                if mark.start() >= done and (span := address_around(text, mark.start(), done)):
                    self.protect(start + span[0], start + span[1])
                    done = span[1]
            for word in stray.finditer(text):
                self.protect(start + word.start(), start + word.end())

    def _absorb_spaces(self) -> None:
        """Space beside a skipped span is skipped. A hidden span leaves no double space or blank line."""
        kinds, text = self._kinds, self.text

        def is_space(position: int) -> bool:
            return 0 <= position < len(text) and kinds[position] == PROSE[0] and text[position].isspace()

        def space_end(position: int) -> int:
            while is_space(position):
                position += 1
            return position

        for start, end in list(runs(kinds, SKIPPED)):
            while is_space(start - 1):
                start -= 1
            self.skip(start, space_end(end))
        done = -1
        for start, end in list(runs(kinds, HIDDEN)):
            if start == done or is_space(start - 1):
                done = space_end(end)
                self.hide(end, done)
