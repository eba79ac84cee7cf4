"""Cuts streaming plain text into passages."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from deed.documents.markup import find_markup
from deed.documents.passage import PASSAGE_SIZE, Passage, placed
from deed.documents.spans import LINE_END, Markup
from deed.errors import DeedError
from deed.text.sentences import sentence_spans

LONGEST_SENTENCE = 20_000  # Running text with no sentence end for this long is cut at a space.
LONGEST_BLOCK = 1_000_000  # A fence or a comment left open for this long was none.
MAX_LINE_LENGTH = 10_000_000
_LOOK_BEHIND = 16  # how much text it takes to tell a full stop from an abbreviation
_LOOK_AHEAD = 4096
TITLE = r"[^\n]{0,60}[^\s.!?]"  # short, and without a final stop
_ITEM_MARK = r"[ \t]*(?:[-*+•]|\d{1,2}[.)]|\#{1,6})[ \t]"
# Each match begins with the line feed before it, which the regular-expression engine finds quickly.
_FRAGMENT = re.compile(
    rf"""\n(?: {_ITEM_MARK} .* (?:\n(?!{_ITEM_MARK}|[ \t\r]*$).*)*  # a list item, or a marked heading
      | (?:(?<=\n\n)|(?<=\n\r\n)|(?<=\n\r\r\n)) {TITLE} (?=[ \t\r]*\n[ \t\r]*\n)  # a title on its own line
    )""",
    re.VERBOSE | re.MULTILINE,
)


def running_passages(pieces: Iterable[str], size: int = PASSAGE_SIZE) -> Iterator[Passage]:
    """Passages that end before the first sentence to begin `size` characters in, however the text arrives.

    An empty piece is a pause, at which the whole sentences so far come out.
    """
    before = "\n\n"
    for passage in placed(_running_parts(_at_most(pieces, PASSAGE_SIZE), size)):
        for fragment in _FRAGMENT.finditer(before + passage.text):
            start, end = fragment.start() + 1 - len(before), fragment.end() - len(before)
            if start >= 0:
                passage.markup.fragments.append((start, end))
        before = (before + passage.text[-4:])[-4:]
        yield passage


def line_passages(pieces: Iterable[str], name: str, *, tokenized: bool = False) -> Iterator[Passage]:
    """Passages of whole lines, each of which stands alone."""
    parts = _whole_lines(_at_most(pieces, PASSAGE_SIZE), name)
    # Tokenised text has no markup: its backticks are quotation marks.
    marked = ((text, Markup() if tokenized else _markup_by_line(text)) for text in parts)
    return placed(marked, lines=True, tokenized=tokenized)


def _at_most(pieces: Iterable[str], size: int) -> Iterator[str]:
    return (piece[start : start + size] for piece in pieces for start in range(0, len(piece) or 1, size))


def _running_parts(pieces: Iterable[str], size: int) -> Iterator[tuple[str, Markup]]:
    held, at_start, reach = "", True, size + _LOOK_AHEAD
    for piece in chain(pieces, [None]):
        held += piece or ""
        while held and (len(held) >= reach or not piece):
            # Only a fixed length is looked at, so that the sizes of the pieces make no difference.
            text, is_last = held[:reach], piece is None and len(held) <= reach
            markup = find_markup(text, front_matter=at_start, complete=is_last or len(text) > LONGEST_BLOCK)
            cut = _sentence_start_after(size, text, markup)
            if is_last:
                cut = cut or len(text)
            elif len(text) < reach:
                cut = cut or _last_sentence_start(text, markup)
            elif len(text) > size + LONGEST_SENTENCE:
                cut = cut or _forced_cut(text, markup)
            if cut:
                yield text[:cut], markup.within(0, cut)
                held, at_start, reach = held[cut:], False, size + _LOOK_AHEAD
            elif len(text) < reach:
                break
            else:
                reach *= 2


def _sentence_start_after(size: int, text: str, markup: Markup) -> int:
    """The first place outside markup, from `size` on, where a sentence begins; 0 if there is none."""
    if len(text) <= size:
        return 0
    start = max(0, size - 16 * _LOOK_BEHIND)
    starts = (start + first for first, _ in islice(sentence_spans(text[start:]), 1, None))
    return next((first for first in starts if first >= size and not markup.span_around(first)), 0)


def _last_sentence_start(text: str, markup: Markup) -> int:
    """The last place outside markup where a sentence begins whatever follows; 0 if there is none."""
    # A lower-case word is the least likely to begin a sentence: if it would, any word will.
    probe = text + "x" if text.endswith("\n") else text
    start, reach = len(text), 256
    while start:
        start, reach = max(0, len(text) - reach), reach * 8
        for first, _ in reversed(list(sentence_spans(probe[start:]))[1:]):
            if (first > _LOOK_BEHIND or not start) and not markup.span_around(start + first):
                return start + first
    return 0


def _forced_cut(text: str, markup: Markup) -> int:
    cut = max(text.rfind(" "), text.rfind("\n")) + 1 or len(text) - 1
    span = markup.span_around(cut)
    return span[0] if span and (span[0] or len(text) <= LONGEST_BLOCK) else cut


def _whole_lines(pieces: Iterable[str], name: str) -> Iterator[str]:
    held: list[str] = []
    length, number = 0, 1
    for piece in pieces:
        # Returns at the very end may be part of a line end.
        if cut := max(piece.rfind("\n"), piece.rstrip("\r").rfind("\r")) + 1:
            yield "".join([*held, piece[:cut]])
            held, length, number = [], 0, number + (piece.count("\n") or piece.count("\r"))
        held.append(piece[cut:])
        length += len(piece) - cut
        if length > MAX_LINE_LENGTH:
            raise DeedError(f"{name}, line {number}: longer than {MAX_LINE_LENGTH:,} characters")
    if length:
        yield "".join(held)


def _markup_by_line(text: str) -> Markup:
    whole = find_markup(text)
    spans = whole.protected + whole.hidden + whole.skipped
    if not any(LINE_END.search(text, *span) for span in spans):
        return Markup(whole.protected, sorted(whole.hidden + whole.skipped))
    markup, offset = Markup(), 0
    for line in text.replace("\r", "\n").split("\n"):
        found = _markup_by_line(line)
        markup.protected += [(offset + start, offset + end) for start, end in found.protected]
        markup.hidden += [(offset + start, offset + end) for start, end in found.hidden]
        offset += len(line) + 1
    return markup
