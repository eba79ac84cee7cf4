"""Marks in each passage what its writer wants left alone: ignored lines, and on request quotations."""

import re
from collections.abc import Iterable, Iterator

from deed.documents.directives import Directives
from deed.documents.options import DEFAULT_OPTIONS, MarkupOptions
from deed.documents.passage import PASSAGE_SIZE, Passage
from deed.documents.prose import Prose
from deed.documents.spans import Comment, MarkupError
from deed.errors import DeedError
from deed.text.kept import Kept

_OPENS_WITH_A_MARK, _ENDS_WITH_A_MARK = re.compile(r'[(\[]?"'), re.compile(r'(?<!\\)"[)\].,;:!?]*\Z')
_QUOTED_LINE = re.compile(r"(?<![^\r\n])[ \t]*>[^\r\n]*")


def with_kept(
    passages: Iterable[Passage], name: str, options: MarkupOptions = DEFAULT_OPTIONS
) -> Iterator[Passage]:
    """The same passages of plain or office text, as they arrive."""
    keeper, held = Keeper(options), None
    for passage in passages:
        _note_plain_markup(passage, options)
        try:
            keeper.mark(passage)
        except MarkupError as error:
            line = passage.place.after(passage.text[: error.position]).line
            raise DeedError(f"{name}, line {line}: {error.cause}") from None
        if held:
            yield held
        # It was cut for its size, so the next one may end its last line or quotation.
        is_cut = len(passage.text) >= PASSAGE_SIZE and not passage.lines
        held = passage if is_cut and (options.keep_quotes or passage.text[-1] not in "\r\n") else None
        if not held:
            yield passage
    if held:
        yield held


class Keeper:
    """Takes a document's passages in order. Each may add to the `kept` of the one before it."""

    def __init__(self, options: MarkupOptions) -> None:
        self._options, self._directives = options, Directives()
        self._previous: Passage | None = None
        self._previous_prose: Prose | None = None

    def mark(self, passage: Passage) -> None:
        self._directives.follow(passage, self._previous)
        if self._options.keep_quotes:
            passage.markup.kept += [_with_edges(passage.text, *span) for span in passage.markup.quotations]
            self._keep_quoted_words(Prose(passage.text, passage.markup), passage.lines)
        self._previous = passage

    def _keep_quoted_words(self, prose: Prose, lines: bool) -> None:
        from deed.text.quotations import quotation_spans  # Few runs need its patterns.

        earlier, self._previous_prose = None if lines else self._previous_prose, prose
        before = ""
        if earlier:
            is_parted = any(end == len(earlier.source) for _, end in earlier.markup.skipped[-1:])
            before = _with_its_marks(earlier) + "\n\n" * is_parted
        for start, end in quotation_spans(before + _with_its_marks(prose), lines=lines):
            if earlier and end > len(before):
                _keep(earlier, start, end)
            _keep(prose, start - len(before), end - len(before))


def _with_its_marks(prose: Prose) -> str:
    """In LaTeX, a word that touches a straight quotation mark is protected, and the mark with it."""
    characters = list(prose.text)
    for first, last in prose.protected:
        start, end = prose.bounds(first, last)
        if prose.source.count('"', start, end) != 1:  # A pair, as in code, leaves no quotation open.
            continue
        if _ENDS_WITH_A_MARK.search(prose.source, start, end):
            characters[last - 1] = '"'
        elif _OPENS_WITH_A_MARK.match(prose.source, start, end):
            characters[first] = '"'
    return "".join(characters)


def _with_edges(text: str, start: int, end: int) -> Kept:
    """Wide enough that nothing is added before a block's first word, or after its last."""
    return Kept(start - (not text[start - 1 : start].strip()), end + (not text[end : end + 1].strip()))


def _keep(prose: Prose, start: int, end: int) -> None:
    """Keep as much of the span as lies in this prose."""
    first, last = max(start, 0), min(end, len(prose.text))
    if first < last:
        begins, ends = prose.bounds(first, last)
        runs_on = end > last or prose.text[last - 1] == "\n"
        prose.markup.kept.append(Kept(begins - (start < 0), ends + runs_on))


def _note_plain_markup(passage: Passage, options: MarkupOptions) -> None:
    """Plain text borrows HTML's comments and e-mail's quotations."""
    text, markup = passage.text, passage.markup
    if "deed-" in text:
        markup.comments = [Comment(*span) for span in markup.hidden if text.startswith("<!--", span[0])]
    if options.keep_quotes:
        markup.quotations = sorted(
            [*markup.quotations, *(line.span() for line in _QUOTED_LINE.finditer(text))]
        )
