"""Decides which of the text that is marked with a language really is in another language.

A learner's editor often marks her whole essay with her own language, so the mark alone cannot decide.
"""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from deed.documents.spans import Span
from deed.text.language import Tally, tally_languages

_ENGLISH = re.compile(
    r"(?i)(?:en|eng|und)(?![a-z])|.*english|british|american|australian|canadian|newzealand|\Z"
)
_MOST_OF_IT = 2 / 3
_LEAST_WORDS = 6  # A shorter phrase can look English by chance.


class LanguageMark(NamedTuple):
    start: int
    end: int
    language: str  # a code, or babel's name


def foreign_spans(marks: list[LanguageMark], read: Callable[[int, int], str], length: int) -> Iterator[Span]:
    """`read` gives the prose of a span. Of nested marks, the innermost counts."""
    by_language: dict[str, list[Span]] = {}
    for start, end, language in _flattened(marks):
        if not _ENGLISH.match(language):
            by_language.setdefault(language.lower().partition("-")[0], []).append((start, end))
    words = len(read(0, length).split()) if by_language else 0
    for spans in by_language.values():
        texts = [read(*span) for span in spans]
        tallies = [tally_languages(text) for text in texts]
        whole = Tally(sum(each.english for each in tallies), sum(each.other for each in tallies))
        if whole.english and whole.is_english and len(" ".join(texts).split()) > _MOST_OF_IT * words:
            continue
        for span, text, tally in zip(spans, texts, tallies, strict=True):
            if len(text.split()) < _LEAST_WORDS or not tally.english or tally.english_share < _MOST_OF_IT:
                yield span


def _flattened(marks: list[LanguageMark]) -> Iterator[LanguageMark]:
    done, around = 0, list[LanguageMark]()
    last = max((mark.end for mark in marks), default=0)
    for mark in [*sorted(marks, key=lambda each: (each.start, -each.end)), LanguageMark(last, last, "")]:
        while around and done < mark.start:
            if done < (end := min(around[-1].end, mark.start)):
                yield LanguageMark(done, end, around[-1].language)
                done = end
            if around[-1].end <= mark.start:
                around.pop()
        done = mark.start
        around.append(mark)
