"""Correct sentences as annotated essays, with made mistakes or without."""

from collections.abc import Iterable, Iterator
from random import Random

from build_tables.synthetic.draft import Draft
from build_tables.synthetic.rates import Rates
from deed.evaluation.corpora import Essay, splice
from deed.model.parts import Model
from deed.text.sentences import sentence_spans


def correct_essays(lines: Iterable[str]) -> Iterator[Essay]:
    """Each line as an essay that needs no correction."""
    return (Essay(f"native {number}", line, {0: ()}) for number, line in enumerate(lines))


def corrected_sentences(essay: Essay) -> Iterator[Essay]:
    """Each sentence as the annotator left it. It keeps the essay's id, and so its fold."""
    text = splice(essay.text, essay.corrections)
    return (Essay(essay.id, text[start:end], {0: ()}) for start, end in sentence_spans(text))


def synthetic_essays(model: Model, sentences: Iterable[Essay], rates: Rates) -> Iterator[Essay]:
    """Each correct sentence, tokenised, with annotated errors."""
    random = Random(0)
    for essay in sentences:
        if (draft := Draft(model, essay.text, random)).size:
            draft.spare_names()
            yield draft.spoil_at(rates).essay(essay.id)
