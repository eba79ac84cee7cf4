"""Labelled sentences from annotated essays."""

from collections.abc import Iterator

from build_tables.edit_tagger.labels import Labelled, label, leave_unlabelled
from build_tables.synthetic.draft import Change
from deed.compatibility.split_clitics import with_whole_clitics
from deed.evaluation.corpora import Essay
from deed.evaluation.m2.tokens import split_tokens, whole_token_edits
from deed.model.edit_tagger.operations import Operation
from deed.model.edit_tagger.pieces import meant_breaks
from deed.model.parts import Model
from deed.text.sentences import sentence_spans
from deed.text.tokens import normalize, tokenize
from deed.text.words import CLITICS

_STOPS = (".", "!", "?")


def labelled_sentences(model: Model, essay: Essay, source: str) -> Iterator[Labelled]:
    """The essay's sentences, as the corrector would find them."""
    tokens = split_tokens(essay.text)
    edits = whole_token_edits(tokens, [(a.start, a.end, a.correction or "") for a in essay.corrections])
    changes = [(edit.start, edit.end, _tokens_of(edit.correction)) for edit, _ in edits]
    annotations = next(iter(essay.annotations.values()), ())
    unlabelled = [tokens.covering(a.start, a.end) for a in annotations if a.correction is None]
    for span in sentence_spans(essay.text):
        first, last = tokens.covering(*span)
        words = tokens.words[first:last]
        if not words:
            continue
        own = [(start - first, end - first, new) for start, end, new in changes if end <= last]
        own = [change for change in own if change[0] >= 0 and _belongs_here(change, len(words))]
        labelled = label(model, source, words, own)
        crossing = [(start, end) for start, end, _ in changes if start < first < end or start < last < end]
        for start, end in [*unlabelled, *crossing]:
            if start < last and end > first:
                leave_unlabelled(labelled, max(start, first) - first, min(end, last) - first)
        # Whether two sentences should be one cannot be told from the first alone.
        if words[-1] in _STOPS and labelled.operations[-1] > 0 and labelled.named[-1] not in _STOPS:
            labelled.operations[-1], labelled.named[-1] = Operation.KEEP, ""
        labelled.breaks.extend(meant_breaks(essay.text, words, tokens.starts[first:last]))
        yield labelled


def _tokens_of(correction: str) -> list[str]:
    """The tokeniser would split a clitic that stands alone."""
    return [
        t
        for word in with_whole_clitics(correction.replace("’", "'")).split()
        for t in ([word] if normalize(word) in CLITICS else tokenize(word)[0])
    ]


def _belongs_here(change: Change, size: int) -> bool:
    """Between two sentences, a mark belongs to the first and a word to the second."""
    start, end, words = change
    if start < end or 0 < start < size:
        return True
    return words[0][0].isalnum() == (start == 0)
