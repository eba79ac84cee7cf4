"""The input text, with the spans that a document format keeps out of the corrector's way."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence

from deed.edit import CorrectedSentence
from deed.errors import DeedError
from deed.text.kept import sparing
from deed.text.sentences import Span, line_spans, sentence_spans
from deed.text.tokens import normalize, tokenize

Tokens = tuple[list[str], list[int]]

# Work grows faster than length in places, so a longer sentence is read in pieces.
LONGEST_PIECE = 150
PROTECTED, HIDDEN = 1, 2
_GIVEN_TOKEN = re.compile(r"\S+")
_SPLIT_WORD = re.compile(r"(?<![\w-])([^\W\d_]{2,30})([-‐\u00ad][ \t]*\r{0,2}\n[ \t]{0,20})([a-zﬀ-ﬆ]{2,30})")
_SOFT_HYPHEN = "\u00ad"
_REST_OF_A_LINE = re.compile(r"[ \t]*(?:[\r\n]|\Z)")
_MAY_CITE = re.compile(r"""["“'‘«](?<!\w.)|[\[(] ?[sS][iI][cC]""")
_CONTEXT = 60  # how much of the text around a sentence can bear on it


class Source:
    """`text` as written, and as `read`: a protected span looks like one name, a hidden one like spaces."""

    def __init__(
        self,
        text: str,
        tokenized: bool = False,
        protected: Iterable[Span] = (),
        hidden: Iterable[Span] = (),
        *,
        fragments: Iterable[Span] = (),
        lines: bool = False,
    ) -> None:
        self.text = self.read = text
        self.tokenized, self.lines, self._fragments = tokenized, lines or tokenized, sorted(fragments)
        # Nothing before this offset may bear on a correction, because a stream would not have it at hand.
        self.floor = 0
        self.marks = bytearray()
        spans = [(*span, HIDDEN) for span in hidden] + [(*span, PROTECTED) for span in protected]
        if spans:
            self._mask(spans)

    def units(self, lines: bool) -> Iterator[tuple[Span, list[Span]]]:
        """Each line or sentence that gets its own result, and the sentences inside it."""
        if not lines:
            for span in sentence_spans(self.read):
                yield span, [span]
            return
        for start, end in line_spans(self.text):
            inside = [(0, end - start)] if self.tokenized else sentence_spans(self.read[start:end])
            yield (start, end), [(start + first, start + last) for first, last in inside]

    def pieces(self, start: int, end: int) -> Iterator[Tokens]:
        """A sentence's tokens and their offsets in the text, in pieces of a bounded length."""
        sentence = self.read[start:end]
        if self.tokenized:
            tokens = _GIVEN_TOKEN.findall(sentence)
            starts = [start + match.start() for match in _GIVEN_TOKEN.finditer(sentence)]
        else:
            tokens, starts = tokenize(sentence, start)
        first = 0
        while first < len(tokens):
            last = _piece_end(tokens, first)
            yield tokens[first:last], starts[first:last]
            first = last

    def spare_cited(self, sentences: Iterable[CorrectedSentence]) -> tuple[CorrectedSentence, ...]:
        """Its sentences, with no change to a word before [sic] or to a quoted word under discussion."""
        sentences, spans = tuple(sentences), [(0, len(self.read))]
        if self.lines:
            spans = [(one.start, one.end) for one in sentences if one.edits or one.suggestions or one.nbest]
        if not (spans := [span for span in spans if _MAY_CITE.search(self.read, *span)]):
            return sentences
        from deed.text.cited import cited_spans  # Its patterns are slow to compile.

        kept = [
            span._replace(start=start + span.start, end=start + span.end)
            for start, end in spans
            for span in cited_spans(self.read[start:end])
        ]
        return sparing(sentences, kept) if kept else sentences

    def has(self, mark: int, start: int, end: int) -> bool:
        return mark in self.marks[max(start, 0) : end]

    def is_fragment(self, offset: int) -> bool:
        """Whether the place lies in a heading, a list item or the like."""
        before = bisect_right(self._fragments, (offset, len(self.text)))
        return before > 0 and offset < self._fragments[before - 1][1]

    def before(self, offset: int) -> str:
        return self.read[max(self.floor, offset - _CONTEXT) : offset]

    def line_before(self, offset: int) -> str:
        return self.before(offset).rpartition("\n")[2]

    def context_before(self, offset: int) -> str:
        """What may bear on a sentence that starts here. A line that stands alone has only itself."""
        return self.line_before(offset) if self.lines else self.before(offset)

    def ends_a_paragraph(self, offset: int) -> bool:
        """Whether the line ends here, with no markup after it. Only the end of a sentence is asked about."""
        return bool(_REST_OF_A_LINE.match(self.text, offset))

    def join_split_words(self, is_word: Callable[[str], bool]) -> None:
        """Read a word split at a line's end as one token, which is never changed. "Well-known" is two."""
        if self.lines or not any(f"{hyphen}{end}" in self.read for hyphen in "-‐\u00ad" for end in "\n\r "):
            return

        def joined(match: re.Match[str]) -> str:
            first, gap, second = normalize(match[1]), match[2], normalize(match[3])
            if gap[0] != _SOFT_HYPHEN and not is_word(first + second) and is_word(first) and is_word(second):
                return match[0]
            self.marks = self.marks or bytearray(len(self.text))
            self.marks[match.start(2) : match.end(2)] = bytes([PROTECTED]) * len(gap)
            return match[1] + _SOFT_HYPHEN * len(gap) + match[3]

        self.read = _SPLIT_WORD.sub(joined, self.read)

    def edited(
        self, start: int, end: int, changes: Sequence[tuple[int, int, str]]
    ) -> tuple["Source", int, Span]:
        """One sentence with its changes made, and a little text around it.

        Also gives the offset at which that text began here, and the sentence's span in it.
        """
        offset, stop = max(self.floor, start - _CONTEXT), end + _CONTEXT
        text, read, marks = self.text[offset:stop], self.read[offset:stop], self.marks[offset:stop]
        for first, last, new in reversed(changes):
            first, last, end = first - offset, last - offset, end + len(new) - (last - first)
            # A change can carry markup over from between its words, and that must stay what it was.
            keeps_markup = any(marks[first:last])
            text = text[:first] + new + text[last:]
            read = read[:first] + (("X" * len(new)).capitalize() if keeps_markup else new) + read[last:]
            if marks:
                marks[first:last] = bytes([PROTECTED * keeps_markup]) * len(new)
        fragments = [(0, len(text))] * self.is_fragment(start)
        source = Source(text, self.tokenized, fragments=fragments, lines=self.lines)
        source.read, source.marks = read, marks
        return source, offset, (start - offset, end - offset)

    def _mask(self, spans: list[tuple[int, int, int]]) -> None:
        characters = list(self.text)
        self.marks = bytearray(len(characters))
        for start, end, mark in spans:
            if not 0 <= start <= end <= len(characters):
                raise DeedError(f"the span ({start}, {end}) does not lie inside the text")
            characters[start:end] = (("X" if mark == PROTECTED else " ") * (end - start)).capitalize()
            self.marks[start:end] = bytes([mark]) * (end - start)
        self.read = "".join(characters)


def _piece_end(tokens: list[str], first: int) -> int:
    limit = first + LONGEST_PIECE
    if limit >= len(tokens):
        return len(tokens)
    stops = (i for i in range(limit, first + LONGEST_PIECE // 2, -1) if tokens[i - 1] in ".,;:!?")
    return next(stops, limit)
