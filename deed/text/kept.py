"""Spans that are read like any other prose, but must stay as the writer has them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import attrgetter
from os.path import commonprefix
from typing import NamedTuple

from deed.edit import CorrectedSentence, Edit, apply_edits


class Kept(NamedTuple):
    """No edit of these types, or without `types` none at all, may fall inside the span."""

    start: int
    end: int
    types: frozenset[str] | None = None


def is_kept(kept: Iterable[Kept], start: int, end: int, error_type: str | None = None) -> bool:
    """Whether a change there is barred. An insertion at the very edge of a span is not."""
    return any(
        span.start < end
        and start < span.end
        and (span.types is None or error_type is None or error_type in span.types)
        for span in kept
    )


def sparing(sentences: Iterable[CorrectedSentence], kept: Sequence[Kept]) -> tuple[CorrectedSentence, ...]:
    """The ascending sentences, without the edits, suggestions and other wordings that `kept` bars."""
    spared, near, ahead = [], list[Kept](), sorted(kept, key=attrgetter("start"), reverse=True)
    for sentence in sentences:
        while ahead and ahead[-1].start <= sentence.end:
            near.append(ahead.pop())
        near = [span for span in near if sentence.start <= span.end]
        spared.append(_spared(sentence, near) if near else sentence)
    return tuple(spared)


def _spared(sentence: CorrectedSentence, kept: list[Kept]) -> CorrectedSentence:
    def allowed(edits: Iterable[Edit]) -> tuple[Edit, ...]:
        return tuple(edit for edit in edits if not is_kept(kept, edit.start, edit.end, edit.type))

    edits, original = allowed(sentence.edits), sentence.original
    wordings = {apply_edits(original, edits, sentence.start): score for _, score in sentence.nbest[:1]}
    for text, score in sentence.nbest[1:]:
        head = len(commonprefix([original, text]))
        tail = len(commonprefix([original[head:][::-1], text[head:][::-1]]))
        if text == original or not is_kept(kept, sentence.start + head, sentence.end - tail):
            wordings.setdefault(text, score)
    suggestions = allowed(sentence.suggestions)
    return replace(sentence, edits=edits, suggestions=suggestions, nbest=tuple(wordings.items()))
