"""Complements that essays have too few of: errors that look like nouns, and nouns that look like errors."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import islice
from random import Random

from build_tables.synthetic.constructions import COMPLEMENTS
from build_tables.synthetic.essays import correct_essays
from build_tables.synthetic.search import LineSearch
from build_tables.synthetic.sentences import Synthesiser
from deed.evaluation.corpora import Essay
from deed.model.parts import Model
from deed.text.words import GOVERNED_PREPOSITIONS

# The types whose edits can be half of a serial one.
DRILLED_TYPES = ("serial", "preposition", "article", "auxiliary")
_LONGEST, _FOR_EACH_WEIGHT = 170, 100
_GOVERNED = f"(?:{'|'.join(sorted(GOVERNED_PREPOSITIONS))})"
_ANY_COMPLEMENT = re.compile(
    rf"[a-z] (?:{_GOVERNED} [a-z]+ing|to [a-z]+ (?:the|an?|my|his|her|our|their|me|him|us|them)) "
)
_MOST_CORRECT = 3000


def with_drilled_complements(sentences: Iterable[str]) -> list[str]:
    """As many of each construction as its drill takes."""
    search = LineSearch([sentence for sentence in sentences if len(sentence) <= _LONGEST], Random(0))
    found = (
        match.string
        for each in COMPLEMENTS
        for match in islice(search.matches(each.pattern), round(_FOR_EACH_WEIGHT * each.weight))
    )
    return list(dict.fromkeys(found))


def complement_drills(model: Model, lines: Sequence[str], quoted: Container[str] = ()) -> Iterator[Essay]:
    """Each has one such error or none."""
    count = round(_FOR_EACH_WEIGHT * sum(each.weight for each in COMPLEMENTS))
    drafts = Synthesiser(model, list(lines)).constructions(count, COMPLEMENTS)
    essays = (draft.essay(f"complement {' '.join(draft.texts[:5])}") for draft in drafts)
    return (essay for essay in essays if essay.text not in quoted)


def correct_complements(lines: Iterable[str]) -> Iterator[Essay]:
    """Those of the correct `lines` with a complement after any head. They offset the drills' errors."""
    found = [line for line in lines if _ANY_COMPLEMENT.search(line)]
    return correct_essays(Random(0).sample(found, min(_MOST_CORRECT, len(found))))
