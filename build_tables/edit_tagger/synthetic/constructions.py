"""Constructions that plain text has too seldom to teach. Each is sought out, and then spoilt or kept."""

import re
from collections.abc import Callable
from typing import NamedTuple

from build_tables.edit_tagger.synthetic import grammar, serial, writing
from build_tables.edit_tagger.synthetic.draft import Draft, Mistake

Kind = Callable[[Draft, int], Mistake | None]


class Construction(NamedTuple):
    """The mistake is made where the pattern's group `at` begins. With no mistake, it is a look-alike."""

    pattern: re.Pattern[str]
    weight: float
    mistake: Kind | None


def sought(pattern: str, weight: float, mistake: Kind | None = None) -> Construction:
    return Construction(re.compile(pattern), weight, mistake)


def forms_of(verbs: str) -> str:
    return " (?:" + "|".join(verb.removesuffix("e") for verb in verbs.split()) + ")(?:e|e?s|t?ed|t?ing)?"


_OBJECT = r"(?:me|him|her|us|them|you|(?:the|a|your|our|their|several|some|two|all|each|other) \w+)"
_FINITE = r"(?:is|are|was|were|has|have)"
_MASS = "(?:luggage|baggage|furniture|equipment|information|advice|news|homework|research|money|knowledge)"
_GERUND_VERBS = " ".join(sorted(serial.GERUND_VERBS))
LICENSING = "allow permit recommend advise suggest forbid encourage"

CONSTRUCTIONS = (
    sought(r" (?P<at>its|it['’]s) ", 3, writing.confused_word),
    sought(r" (?P<at>than|then) ", 2, writing.confused_word),
    sought(r" (?P<at>there|their|they['’]re) ", 2, writing.confused_word),
    sought(r"^(?:Is|Are|Was|Were) (?P<at>there|their) ", 1, writing.confused_word),
    sought(r" (?P<at>too|whose|lose|[ae]ffects?|advi[cs]e|except|quiet|whether) ", 3, writing.confused_word),
    sought(r" (?P<at>(?:ca|wo|do|does|did|is)n['’]t) ", 2, writing.missing_apostrophe),
    sought(r" and (?P<at>I) ", 1, writing.missing_capital),
    sought(r" (?:should|must|will|can|would|might) (?P<at>be) ", 3, grammar.missing_be),
    sought(r" (?P<at>is|are|am|was|were) \w+ing\b", 3, grammar.missing_be),
    sought(
        r" (?:because|when|while|if|that) (?:the|my|our) \w+ (?P<at>is|are) \w+ing\b", 1, grammar.missing_be
    ),
    sought(
        r"^(?:Wh\w+ d|D)(?:id|oes) (?:(?:your|the|his|her|my) \w+ ?)?\w+ (?P<at>\w+) .*\?",
        4,
        grammar.form_after_an_auxiliary,
    ),
    sought(r"^(?:He|She|My \w+) (?P<at>[a-z]+s) ", 2, grammar.agreement),
    sought(
        rf" {_MASS} (?:(?:that )?(?:I|we|you|they|he|she) \w+ |(?:in|on|for) \w+ \w+ )?(?P<at>is|was|has) ",
        2,
        grammar.agreement,
    ),
    sought(
        rf"^The \w+ (?:of|in|for|on|with|that|who|we|you|I) (?:\w+ ){{1,3}}?(?P<at>{_FINITE}) ",
        4,
        grammar.agreement,
    ),
    sought(
        r"(?:I|[Ww]e|[Tt]hey|[Hh]e|[Ss]he|[Yy]ou) (?P<at>have|has) \w+ .*(?:since |for \w+ (?:years|months))",
        4,
        grammar.present_for_perfect,
    ),
    sought(
        r"^(?:After|When|While|Before|If|Although|Once|As soon as) [^,]{8,50}(?P<at>,) ",
        3,
        writing.missing_comma,
    ),
    sought(
        r"^(?:After|When|While|Before|Once) [^,]{0,40}(?:ing|ed)(?P<at>,) (?:the|my|his|her|a) ",
        2,
        writing.missing_comma,
    ),
    sought(rf"{forms_of(_GERUND_VERBS)} (?P<at>\w+ing) ", 5, serial.complement),
    sought(rf"{forms_of(LICENSING)} (?P<at>\w+ing) ", 4, serial.complement),
    sought(rf"{forms_of('allow enable permit')} (?P<at>you|us) to ", 2, serial.missing_object),
    sought(r" forward (?P<at>to) \w+ing ", 1, serial.complement),
    sought(r" (?:start|begin|began|continue|tr[yi])\w* (?P<at>to) [a-z]+", 1, serial.complement),
    sought(r" (?:before|after|without|instead of|despite) \w+ing ", 1, None),
    sought(r" (?P<at>before|after|without|by) \w+ing\b", 2, serial.complement),
    sought(
        rf" (?:is|are|was|were|be) (?:\w+ly |not )?{forms_of(LICENSING + ' consider require')[1:]} to ", 2
    ),
    sought(r"It(?: is|['’]s) (?:\w+ly |not )?(?:recommended|advised|suggested|forbidden|permitted) to ", 1),
    sought(r" (?:interested|worried|proud|excited|concerned|ashamed|afraid|disappointed) to \w+ ", 2),
    sought(r" interested to (?:hear|see|read|know|receive|learn that|note|find that|get)", 1),
    sought(r" (?:way|need|time|possible|easy|hard|reason) for (?:\w+ing \w+|\w+ \w+) to ", 2),
    sought(r" for \w+ing \w+ to [a-z]+ ", 1),
    sought(r"(?:[Aa]ll|What|thing) (?:\w+ ){1,4}(?:do|did|does) (?:is|was) (?!to|that|the|a |not)", 2),
    sought(r" (?:I|you|we|they|he|she) \w+ (?:to|for|at|with|about|on) (?:is|was|are|has|[a-z]{4,}s) ", 1),
    sought(r" (?:go|goes|went|going|t[ao]\w+ (?:\w+ ){0,2}\w+|replies|leads?) to [a-z]+[^su ]s[ .,]", 2),
    sought(r" (?:used|committed|devoted|opposed|addition|comparable|key|close) to \w+ing ", 1),
    sought(r" (?:stop|remember|forg[eo]t|like|love|prefer)\w* (?:to \w+|\w+ing)\b", 1),
    sought(
        rf" (?:ha(?:ve|ving|d)|let|make|makes|help|helps|saw|heard|watch) {_OBJECT} "
        r"(?:use|work|read|write|take|go|do|come|look|think|try|share|make|leave|find|bring) ",
        3,
    ),
    sought(
        r" (?:to|could|can|will|and) have (?:\w+ )?"
        r"(?:students|people|learners|children|someone) [a-z]+ ",
        1,
    ),
    sought(r" an? (?:\w+ )?\w+[^s ] (?:of|for|in|with) (?:\w+ )?\w+s (?:that|which) [a-z]+s ", 3),
    sought(
        r" (?:is|as|provides?|limits?|requires?|allows?|makes?|reduces?) (?:\w+(?:al|ful|ant|ive) )?"
        r"(?:use|background|access|practice|evidence|material|work|reading|support|control) "
        r"(?:of|for|to|in) ",
        2,
    ),
    sought(r"^(?:In|For|On|With|At) [a-z]+s, ", 1),
    sought(r" (?:in|on|at) (?:that|this|the) same \w+", 1),
    sought(r" an? (?:un|eu|one|hon|hou|us)\w+ ", 1),
    sought(r" (?P<at>an) [a-z]", 8, grammar.other_indefinite),
    sought(r" (?P<at>a) [a-z]", 2, grammar.other_indefinite),
    sought(
        r" (?:is|was) (?P<at>the) (?:best|worst|most \w+|\w{3,}est) \w", 3, grammar.article_of_a_superlative
    ),
    sought(r" (?:should|must|will|can|might) (?P<at>be) \w+(?:ful|ous|ive|ent|y|t)\b", 3, grammar.missing_be),
)
