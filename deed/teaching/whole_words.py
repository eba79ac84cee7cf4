"""Widens an edit of half a contraction to the whole word: "can't" becomes "couldn't"."""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import replace

from deed.edit import Edit
from deed.features.sentence import Sentence
from deed.text.tokens import normalize
from deed.text.words import CLITICS

_BEFORE_NT = {"can": "ca", "will": "wo", "shall": "sha"}
_TAKES_NT = "ca wo sha could would should must might need is are was were have has had do does did".split()


def in_whole_words(sentence: Sentence, edits: Iterable[Edit]) -> list[Edit]:
    """Two edits of one word become one. An insertion stays as it is."""
    whole: list[Edit] = []
    for edit in edits:
        start, end = _whole_span(sentence, edit)
        if whole and edit.start < whole[-1].end:
            whole[-1] = _with_ending(sentence, whole[-1], edit)
        elif whole and start < whole[-1].end:
            whole[-1] = _with_ending(sentence, whole[-1], _widened(sentence, edit, whole[-1].end, end))
        else:
            whole.append(_widened(sentence, edit, start, end))
    return whole


def _whole_span(sentence: Sentence, edit: Edit) -> tuple[int, int]:
    starts, texts, start, end = sentence.starts, sentence.texts, edit.start, edit.end
    first, last = bisect_left(starts, start), bisect_left(starts, end)
    if first == last:
        return start, end
    if texts[first] in CLITICS and _follows(sentence, first - 1, start):
        start = starts[first - 1]
    if texts[last] in CLITICS and _follows(sentence, last - 1, starts[last]) and starts[last] == end:
        end = sentence.end_of(last)
    return start, end


def _follows(sentence: Sentence, i: int, offset: int) -> bool:
    return i >= 0 and sentence.end_of(i) == offset and not sentence.is_protected(i)


def _widened(sentence: Sentence, edit: Edit, start: int, end: int) -> Edit:
    if (start, end) == (edit.start, edit.end):
        return edit
    text = sentence.source.text
    head, tail = text[start : edit.start], text[edit.end : end]
    others = edit.alternatives
    if normalize(tail) == "n't":
        stems = (_BEFORE_NT.get(other, other) for other in others)
        others = tuple(stem for stem in stems if stem.lower().rpartition(" ")[2] in _TAKES_NT)
    replacement = head + edit.replacement + tail
    wordings = dict.fromkeys(head + other + tail for other in others)
    return replace(
        edit,
        start=start,
        end=end,
        original=text[start:end],
        replacement=replacement,
        alternatives=tuple(wording for wording in wordings if wording != replacement),
    )


def _with_ending(sentence: Sentence, word: Edit, ending: Edit) -> Edit:
    """`word` may already reach over the ending, which it then leaves as it was."""
    text, end = sentence.source.text, max(word.end, ending.end)
    kept = len(word.replacement) - (word.end - ending.start)
    return replace(
        ending if word.type == "capitals" else word,
        start=word.start,
        end=end,
        original=text[word.start : end],
        replacement=word.replacement[:kept] + ending.replacement + text[ending.end : end],
        confidence=min(word.confidence, ending.confidence),
        alternatives=(),
    )
