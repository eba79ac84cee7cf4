"""Marks the default preset's arcs right or wrong, by an essay's annotations."""

from bisect import bisect_left, bisect_right

from deed.evaluation.corpora import Essay, serial_errors
from deed.evaluation.m2.blocks import TokenEdit
from deed.evaluation.m2.tokens import split_tokens, whole_token_edits
from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.rewriting.rewrite import change_of

_MAY_SPAN_CORRECTIONS = ("serial", "tense", "noun-number", "punctuation", "word-order")
_PLAIN = str.maketrans("’‘´`", "''''")


class Reference:
    """An essay's corrections, on tokens with their case."""

    def __init__(self, essay: Essay) -> None:
        self._tokens = tokens = split_tokens(essay.text, essay.tokenized)
        changes = [(edit.start, edit.end, edit.correction or "") for edit in essay.corrections]
        if essay.tokenized:  # There an inserted word brings no space of its own.
            changes = [(start, end, f" {text} " if start == end else text) for start, end, text in changes]
        self.edits = [edit for edit, _ in whole_token_edits(tokens, changes)]
        self.words = tokens.words
        self._serial_spans = [tokens.covering(error.start, error.end) for error in serial_errors(essay)]

    def token_edit(self, sentence: Sentence, arc: Candidate) -> TokenEdit | None:
        """None for an arc that no scorer judges."""
        change = change_of(sentence, arc.offer) if arc.offer else None
        edits = whole_token_edits(self._tokens, [change] if change else [])
        return edits[0][0] if edits else None

    def is_at_a_serial_error(self, edit: TokenEdit) -> bool:
        return any(edit.start < last and first < edit.end for first, last in self._serial_spans)

    def label(self, edit: TokenEdit, kind: str) -> float:
        """Right if an annotator made the same change. Half of a serial correction is wrong."""
        first = bisect_left(self.edits, edit.start, key=lambda each: each.end)
        touching = self.edits[first : bisect_right(self.edits, edit.end, key=lambda each: each.start)]
        is_half = any(
            edit.start < b and a < edit.end and (edit.start > a or edit.end < b)
            for a, b in self._serial_spans
        )
        if not touching or is_half:
            return 0.0
        window = min(edit.start, touching[0].start), max(edit.end, touching[-1].end)
        longest = len(touching) if kind in _MAY_SPAN_CORRECTIONS else 1
        runs = (
            touching[i : i + size] for size in range(1, longest + 1) for i in range(len(touching) - size + 1)
        )
        return float(any(self._applied(run, *window) == self._applied([edit], *window) for run in runs))

    def _applied(self, edits: list[TokenEdit], done: int, stop: int) -> list[str]:
        result = []
        for edit in edits:
            result += [*self.words[done : edit.start], *edit.correction.split()]
            done = edit.end
        return [word.translate(_PLAIN) for word in result + self.words[done:stop]]
