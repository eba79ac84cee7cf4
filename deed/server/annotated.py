"""LanguageTool's annotated `data`: text with markup in between, and offsets in UTF-16."""

import json
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from deed.errors import DeedError

_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


def utf16_length(text: str) -> int:
    """The length that Java and JavaScript give the text."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class AnnotatedText:
    """`text` is what is corrected: the text parts, and what the markup is to be interpreted as."""

    def __init__(self, parts: Iterable[tuple[str, str | None]]) -> None:
        """Each part is what is read, and the markup that it stands for, if any."""
        pieces: list[str] = []
        self._starts, self._ends, self._sent_starts = [0], [0], [0]  # of each stretch of real text
        length = sent_length = 0
        for piece, markup in parts:
            pieces.append(piece)
            length += len(piece)
            sent_length += utf16_length(piece if markup is None else markup)
            if markup is None:
                self._ends[-1] = length
            elif markup or piece:
                self._starts.append(length)
                self._ends.append(length)
                self._sent_starts.append(sent_length)
        self.text = "".join(pieces)
        self._astral = [found.start() for found in _ASTRAL.finditer(self.text)]

    @classmethod
    def from_data(cls, data: str) -> "AnnotatedText":
        """Parse the `data` parameter."""
        try:
            document = json.loads(data)
        except (ValueError, RecursionError):
            raise DeedError("'data' is not valid JSON.") from None
        match document:
            case {"text": str(text)} if "annotation" not in document:
                return cls([(text, None)])
            case {"annotation": list(items)} if "text" not in document:
                return cls(map(_part, items))
        raise DeedError("'data' needs either a 'text' string or an 'annotation' list.")

    def locate(self, start: int, end: int) -> tuple[int, int] | None:
        """The span's offset and length in what the client sent; None if there is markup in it."""
        stretch = bisect_right(self._starts, start) - 1
        if end > self._ends[stretch]:
            return None
        return self._offset(start), utf16_length(self.text[start:end])

    def bounds(self, start: int, end: int) -> tuple[int, int]:
        """Where a span that is not empty, and may hold markup, begins and ends in what the client sent."""
        return self._offset(start), self._offset(end - 1) + utf16_length(self.text[end - 1])

    def _offset(self, position: int) -> int:
        """Where the character at `position` is in what the client sent."""
        stretch = bisect_right(self._starts, position) - 1
        start, position = self._starts[stretch], min(position, self._ends[stretch])
        pairs = bisect_left(self._astral, position) - bisect_left(self._astral, start)
        return self._sent_starts[stretch] + position - start + pairs


def _part(item: object) -> tuple[str, str | None]:
    match item:
        case {"text": str(text), **rest} if "markup" not in rest and "interpretAs" not in rest:
            return text, None
        case {"markup": str(markup), **rest} if "text" not in rest:
            if isinstance(reading := rest.get("interpretAs") or "", str):
                return reading, markup
    raise DeedError("Each annotation needs either 'text', or 'markup' with an optional 'interpretAs'.")
