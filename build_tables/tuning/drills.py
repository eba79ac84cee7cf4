"""Plain errors that essays have few of, and that the edit tagger doubts weakly or corrects by half."""

import re
from collections.abc import Iterator
from random import Random

from build_tables.edit_tagger.synthetic import grammar, serial, writing
from build_tables.edit_tagger.synthetic.constructions import LICENSING, forms_of, sought
from build_tables.edit_tagger.synthetic.sentences import Synthesiser
from deed.evaluation.corpora import Essay
from deed.model.lexicon import ING
from deed.model.parts import Model
from deed.text.words import BE, HAVE

_PRONOUN = r"\b(?:I|[Ww]e|[Tt]hey|[Hh]e|[Ss]he)"
_OBJECT = r"(?:you|us|me|them|him|her|(?:the )?\w+s)"
_WITH_AN_OBJECT = re.compile(rf"(?P<before>.*{forms_of(LICENSING)}) {_OBJECT} to (?P<verb>\w+)(?P<after>.*)")
_POSSIBLE = re.compile(r"\b(?:[Yy]ou|[Ww]e|[Pp]eople) can (?P<verb>[a-z]+)(?P<after> [^,;:\"()]{8,60}\.)$")
_MEANS = [
    f"{opener} {noun}" for opener in ("This", "The", "Our") for noun in "method system licence rule".split()
]
_MEANS += ["It", "That", "A good plan", "The new design", "Modern technology", "Each account"]
_LETS = "allows,allows,permits,will allow,would permit,does not allow,does not permit,also allows".split(",")
DRILLS = (
    sought(r"\b(?P<at>[Yy]ou['’]re|[Tt]hey['’]re|[Ww]ho['’]s) ", 3, writing.confused_word),
    sought(r"\b(?P<at>[Yy]our|[Tt]heir) ", 2, writing.confused_word),
    sought(r"\b(?P<at>[Ww]hose) ", 1, writing.confused_word),
    sought(r" (?P<at>too)[.,]", 1, writing.confused_word),
    sought(r" (?:could|should|would|must|might) (?P<at>have) \w+(?:ed|en|ne)\b", 1, writing.of_for_have),
    sought(r" (?:[Mm]y|her|his|our) (?P<at>[a-z]+)['’]s [a-z]", 1.5, writing.missing_apostrophe),
    sought(r" (?:[Mm]y|her|his|our|[Tt]he) (?P<at>[a-z]+)['’]s [a-z]", 0.7, writing.missing_possessive),
    sought(r" (?:[Mm]y|her|his|our|[Tt]he) (?P<at>[a-z]+s)['’] [a-z]", 0.7, writing.missing_possessive),
    sought(r" (?:[Mm]y|our|[Tt]he|an?) (?:sport|art|sale|saving|good|drink|game|system|right)s [a-z]+", 0.5),
    sought(
        r"^(?:After|When|While|Before|If|Because|Although) [^,]{8,50}(?P<at>,) ", 2, writing.missing_comma
    ),
    sought(r" (?P<at>[a-z]+er) (?:\w+ )?than ", 2, grammar.degree),
    sought(r" the (?P<at>[a-z]+est) ", 1, grammar.degree),
    sought(r" (?P<at>more|most) [a-z]+(?:ful|ous|ant|ent|ive|ing|ar) ", 1, grammar.degree),
    sought(r" (?:more|most) [a-z]{3,6} [a-z]+s\b", 1),
    sought(
        r" ha(?:ve|s|d) (?:never |not )?(?P<at>(?!been)[a-z]+(?:en|wn|ne|un)) ",
        2,
        grammar.past_for_participle,
    ),
    sought(
        rf"{_PRONOUN} (?P<at>\w+) [^,]*(?: ago|yesterday|last (?:week|year))", 1.5, grammar.perfect_for_past
    ),
    sought(
        rf"\b(?:[Ii]f|When) (?:{_PRONOUN}|you|it) (?P<at>[a-z]+) .*(?: will|['’]ll) ",
        1,
        grammar.will_in_a_condition,
    ),
    sought(
        rf"{_PRONOUN} (?P<at>have|has) \w+ .*(?:since |for \w+ (?:years|months))",
        2,
        grammar.present_for_perfect,
    ),
    sought(rf"{_PRONOUN} (?P<at>have|has) \w+ .*since {_PRONOUN} ", 1, grammar.present_for_perfect),
    sought(
        r"(?:,| because| while| that) (?:the|my|our|his|her) \w+ (?P<at>is|are|was) \w+ing\b",
        1.5,
        grammar.missing_be,
    ),
    sought(r"(?:,| with| of| saw| heard) (?:the|my|our|his|her) \w+ \w+ing\b", 1),
    sought(
        r"^The \w+ (?:of|in|for|on|we|you|I) (?:\w+ ){1,2}?(?P<at>is|are|was|were) ", 1.5, grammar.agreement
    ),
    sought(rf"{forms_of('allow enable permit advise')} (?P<at>you|us) to ", 2, serial.missing_object),
    # "Allows to" is left to the drill above. With two answers, each would be learnt as half wrong.
    sought(
        rf"{forms_of('recommend advise suggest forbid encourage')} (?P<at>\w+ing) ", 1.5, serial.complement
    ),
    sought(rf"{forms_of(LICENSING)} (?P<at>\w+ing) ", 1.5, serial.bare_verb),
    sought(rf"{forms_of('allow permit enable')} \w+ing ", 2),
    sought(r" spen[dt]\w* (?:\w+ ){0,3}(?:time|hours|days|years) (?P<at>\w+ing)\b", 1, serial.complement),
)


def drills(model: Model, lines: list[str], count: int) -> Iterator[Essay]:
    """At most `count` of the correct `lines`, each with one such error or none."""
    lines = [*lines, *_permissions(model, lines)]
    Random(0).shuffle(lines)
    drafts = Synthesiser(model, lines).constructions(count, DRILLS) if lines else ()
    return (draft.essay(f"drill {number}") for number, draft in enumerate(drafts))


def _permissions(model: Model, lines: list[str]) -> Iterator[str]:
    """Plain text seldom has "permits saving", so that is made from "permits us to save" or "you can save"."""
    random = Random(0)
    for line in lines:
        if " to " in line and (match := _WITH_AN_OBJECT.match(line)):
            before = match["before"]
        elif " can " in line and (match := _POSSIBLE.search(line)):
            before = f"{random.choice(_MEANS)} {random.choice(_LETS)}"
            yield f"{before} you to {match['verb']}{match['after']}"
        else:
            continue
        if match["verb"] not in BE | HAVE and (gerund := model.lexicon.inflect(match["verb"], ING)):
            yield f"{before} {gerund}{match['after']}"
