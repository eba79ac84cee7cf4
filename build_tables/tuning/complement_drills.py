"""Complements that essays have too few of: errors that look like nouns, and nouns that look like errors."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import chain
from random import Random

from build_tables.edit_tagger.synthetic import serial
from build_tables.edit_tagger.synthetic.constructions import LICENSING, forms_of, sought
from build_tables.edit_tagger.synthetic.sentences import Synthesiser
from build_tables.edit_tagger.synthetic.templates import OF_COMPLEMENTS, templated
from build_tables.tuning.synthetic import correct_essays
from deed.evaluation.corpora import Essay
from deed.model.parts import Model
from deed.text.words import GOVERNED_PREPOSITIONS

# The patterns are careless of tense and of the choice of words, so they teach only these.
DRILLED_TYPES = ("serial", "preposition", "article", "auxiliary")
_LONGEST, _FOR_EACH_WEIGHT, _TEMPLATED_SHARE = 170, 250, 0.5
_SPAN = r"(?:time|hours?|days?|years|weeks|months|evenings?|mornings?|afternoons?|nights?|summer|life)"
_SPENT = rf" (?:spen[dt]|wast)\w* (?:\w+ ){{0,3}}{_SPAN}"
_LEADS_TO_A_PLACE = (
    r"(?:go|goes|went|going|gone|c[ao]me|invited|(?:takes?|took|brings?|sen[dt])(?: \w+){1,2})"
)
# Their -ing forms are often nouns.
_ALSO_AN_ACTIVITY = (
    "build|clean|climb|cook|dance|draw|drink|drive|farm|feed|fight|fish|fund|heat|hunt|learn|market|meet|"
    "paint|park|plan|print|read|record|sell|ship|shop|sing|spend|swim|teach|test|train|wash|write"
)
_TAKES_TO = "start begin began continue try tried decide want need hope learn"
_OPENS_AN_OBJECT = "(?:the|an?|my|his|her|our|their|me|him|us|them)"
_OBJECT = r"(?:me|you|him|her|us|them|(?:the|my|his|her|our|their) [a-z]+)"
_A_PLACE = r"(?:the|our|my|his|her|their|a) [a-z]"
# After their object, the first say where it happens, and the second where it leads.
_HOSTS = rf"(?:{forms_of('greet welcome receive host entertain join visit meet await')}| met| saw)"
_CONVEYS = rf"(?:{forms_of('invite bring send accompany admit escort')}| brought| sent| took| drove| led)"
_FEELING = "(?:interested|worried|concerned|upset|annoyed|ashamed|excited|disappointed|alarmed)"
_CONSTRUCTIONS = (
    sought(rf"{_SPENT} (?P<at>\w+ing)\b", 2, serial.noun_like_purpose),
    sought(rf"{_SPENT} (?:on|at|in) \w+[ .,]", 0.5),
    sought(r" (?:time|room|money) for [a-z]{4,}(?:[.,]| and | in | or )", 1),
    sought(rf"[a-z] to (?P<at>{_ALSO_AN_ACTIVITY}) (?!th|about)[a-z]{{5,}}[ .,]", 3, serial.gerund_after_to),
    sought(rf"{forms_of(_TAKES_TO)} to (?P<at>{_ALSO_AN_ACTIVITY})[ .,]", 2, serial.gerund_after_to),
    sought(r"[a-z] to (?!bring|\w+thing)[a-z]+ing [a-z]{5}", 2),
    sought(rf"{forms_of(LICENSING)} (?P<at>\w+ing) ", 1, serial.bare_verb),
    sought(rf" {_LEADS_TO_A_PLACE} to [a-z]{{2,}}[^sui ]s\b", 3),
    sought(rf" {_LEADS_TO_A_PLACE} to (?P<at>[a-z]+) {_OPENS_AN_OBJECT} ", 1.5, serial.third_person_after_to),
    sought(rf" {_FEELING} to (?:hear|see|read|know|receive|learn that|learn of|note|find|discover) ", 2),
    sought(r" (?:interested|worried) (?P<at>in|about) \w+ing ", 2, serial.complement),
    sought(r" (?:way|need|time|possible|easy|easier|hard|difficult|reason) for \w+ing \w+ to ", 1),
    sought(r"(?:[Aa]ll|What|thing) (?:\w+ ){1,4}(?:do|did|does) (?:is|was) (?!to|that|the|a |not)", 0.5),
    sought(rf"{_HOSTS} {_OBJECT} (?:at|in) {_A_PLACE}", 1),
    sought(rf"{_CONVEYS} {_OBJECT} (?P<at>to) {_A_PLACE}", 1, serial.place_for_a_goal),
)
_BEFORE_AN_ADJUNCT = re.compile(rf"(.*{_SPENT} \w+ing)(?:,| (?:in|at|on|with|and|before|while) )")
_GOVERNED = f"(?:{'|'.join(sorted(GOVERNED_PREPOSITIONS))})"
_ANY_COMPLEMENT = re.compile(rf"[a-z] (?:{_GOVERNED} [a-z]+ing|to [a-z]+ {_OPENS_AN_OBJECT}) ")
_MOST_CORRECT = 4000


def with_drilled_complements(sentences: Iterable[str]) -> list[str]:
    """As many of each construction as its drill takes."""
    wanted = {each.pattern: round(_FOR_EACH_WEIGHT * each.weight) for each in _CONSTRUCTIONS}
    short, found = [sentence for sentence in sentences if len(sentence) <= _LONGEST], []
    Random(0).shuffle(short)
    for sentence in short:
        if pattern := next((each for each in wanted if each.search(sentence)), None):
            found.append(sentence)
            wanted[pattern] -= 1
            if not wanted[pattern]:
                del wanted[pattern]
    return found


def complement_drills(model: Model, lines: Sequence[str], quoted: Container[str] = ()) -> Iterator[Essay]:
    """Each has one such error or none. Some are cut after the verb, where it looks most like a noun."""
    lines = [*lines, *(f"{match[1]}." for match in map(_BEFORE_AN_ADJUNCT.match, lines) if match)]
    Random(0).shuffle(lines)
    count = round(_FOR_EACH_WEIGHT * sum(each.weight for each in _CONSTRUCTIONS))
    drafts = Synthesiser(model, lines).constructions(count, _CONSTRUCTIONS) if lines else ()
    drafts = chain(drafts, templated(model, round(_TEMPLATED_SHARE * len(lines)), Random(0), OF_COMPLEMENTS))
    essays = (draft.essay(f"complement {' '.join(draft.texts[:5])}") for draft in drafts)
    return (essay for essay in essays if essay.text not in quoted)


def correct_complements(lines: Iterable[str]) -> Iterator[Essay]:
    """Those of the correct `lines` with a complement after any head. They offset the drills' errors."""
    found = [line for line in lines if _ANY_COMPLEMENT.search(line)]
    return correct_essays(Random(0).sample(found, min(_MOST_CORRECT, len(found))))
