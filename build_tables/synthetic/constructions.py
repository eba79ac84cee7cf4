"""Constructions that plain text has too seldom to teach. Each is sought out, and then spoilt or kept.

A row stands for a lesson of a learner's grammar. One without a mistake is good English that looks like one.
"""

import re
from typing import NamedTuple

from build_tables.synthetic import grammar, serial, textbook, writing
from build_tables.synthetic.draft import Kind
from build_tables.synthetic.textbook import at_a, before_a_verb, instead
from deed.text.words import SINGULAR_OR_PLURAL


class Construction(NamedTuple):
    """The mistake is made where the pattern's group `at` begins."""

    pattern: re.Pattern[str]
    weight: float
    mistake: Kind | None


def sought(pattern: str, weight: float, mistake: Kind | None = None) -> Construction:
    return Construction(re.compile(pattern), weight, mistake)


def forms_of(verbs: str) -> str:
    return " (?:" + "|".join(verb.removesuffix("e") for verb in verbs.split()) + ")(?:e|e?s|t?ed|t?ing)?"


def _any_of(words: frozenset[str]) -> str:
    return f"(?:{'|'.join(sorted(words))})"


_SUBJECT = r"\b(?:I|[Ww]e|[Tt]hey|[Hh]e|[Ss]he|[Yy]ou)"
_OBJECT = r"(?:me|him|her|us|them|you|(?:the|my|his|your|our|their) \w+)"
_MASS, _GROUP = _any_of(grammar.MASS_NOUNS), _any_of(SINGULAR_OR_PLURAL)
_SPAN = r"(?:time|hours?|days?|years|weeks|months|evenings?|mornings?|nights?|summer|life)"
_LICENSING = forms_of("allow permit recommend advise suggest forbid encourage")
_FEELING = "(?:interested|worried|proud|excited|concerned|ashamed|afraid|disappointed|upset|annoyed)"
_LINKING = r"am|is|are|was|were|be|feel|felt|g[eo]ts?|bec[ao]mes?"
_STIRRING = (
    "(?:bor|interest|excit|tir|confus|surpris|disappoint|annoy|frighten|embarrass|exhaust|relax|shock|amaz)"
)
_MOVES = r" (?:go|goes|went|going|gone|c[ao]mes?|coming|(?:takes?|took|brings?|sen[dt]) \w+)"

COMPLEMENTS = (
    sought(rf"{forms_of(' '.join(sorted(serial.GERUND_VERBS)))} (?P<at>\w+ing) ", 5, serial.complement),
    sought(rf"{_LICENSING} (?P<at>\w+ing) ", 2, serial.complement),
    sought(rf"{_LICENSING} (?P<at>\w+ing) ", 1, serial.bare_verb),
    sought(rf"{forms_of('allow enable permit advise')} (?P<at>you|us) to ", 2, serial.missing_object),
    sought(rf" (?:is|are|was|were|be) (?:\w+ly |not )?{_LICENSING[1:]} to ", 1.5),
    sought(
        r" (?:forward|committed|devoted|opposed|addition|objects?) (?P<at>to) \w+ing ", 2, serial.complement
    ),
    sought(
        r"(?: am| is| are| was|['’]m|['’]re| g[eo]t|getting| not) used to (?P<at>\w+ing)\b",
        2,
        serial.bare_verb,
    ),
    sought(r" (?:is|are|was|be) used to [a-z]+[^g ] ", 0.7),
    sought(rf"{_SUBJECT} used to (?P<at>[a-z]+) ", 0.7, serial.gerund_after_to),
    sought(r" (?:think|thinking|thought|dream\w*) (?P<at>of|about) \w+ing ", 1.5, serial.infinitive),
    sought(r" (?:is|are|was|were) thought to ", 0.4),
    sought(r" (?P<at>before|after|without|by) \w+ing\b", 2, serial.complement),
    sought(rf" (?:spen[dt]|wast)\w* (?:\w+ ){{0,3}}{_SPAN} (?P<at>\w+ing)\b", 2, serial.noun_like_purpose),
    sought(
        r" (?:start|begin|began|continue|tr[yi]|want|hope|learn)\w* (?P<at>to) [a-z]+", 1, serial.complement
    ),
    sought(r" (?:stop|remember|forg[eo]t|like|love|prefer)\w* (?:to \w+|\w+ing)\b", 1.5),
    sought(r" (?:interested|worried|afraid|good|tired) (?P<at>in|about|of|at) \w+ing ", 2, serial.complement),
    sought(rf" {_FEELING} to \w+ ", 2),
    sought(r" for (?:\w+ ){1,2}to [a-z]+ ", 1),
    sought(r" (?:time|room|money|need|reason) for [a-z]+[.,]", 0.5),
    sought(rf"{_MOVES} to [a-z]+s\b", 1),
    sought(rf"{_MOVES} to (?P<at>[a-z]+) {_OBJECT} ", 1, serial.third_person_after_to),
    sought(rf" (?:lets?|makes?|made) {_OBJECT} (?P<at>[a-z]+)\b", 1.5, at_a("VB", instead(1, "to {0}"))),
    sought(rf" (?:ha(?:ve|d)|helps?|saw|heard|watch\w*) {_OBJECT} (?:go|do|come|take|make|work|leave) ", 1),
    sought(r"(?:[Aa]ll|What|thing) (?:\w+ ){1,4}(?:do|did|does) (?:is|was) (?!to|that|the|a |not)", 0.7),
)
_VERBS = (
    sought(r" (?:should|must|will|can|would|might) (?P<at>be) ", 2, grammar.missing_be),
    sought(r" (?P<at>is|are|am|was|were) \w+ing\b", 2, grammar.missing_be),
    sought(r"^(?:Wh\w+ d|D)(?:id|oes) (?:\w+ ){1,2}?(?P<at>[a-z]+) .*\?", 2, grammar.form_after_an_auxiliary),
    sought(r"^(?:Wh\w+|How) (?:\w+ )?(?P<at>do|does) \w+ .*\?", 1, textbook.question_without_do),
    sought(
        rf" (?:what|where|why|how|when) (?P<at>{_SUBJECT}) (?:is|are|was|can|should|will)\b", 1, grammar.order
    ),
    sought(rf"{_SUBJECT} (?P<at>agree|disagree|belong|exist)s? ", 0.7, grammar.extra_be),
    sought(rf"{_SUBJECT} (?P<at>have|has) \w+ .*(?:since |for \w+ {_SPAN})", 3, grammar.present_for_perfect),
    sought(rf" (?:have|has|had) \w+ .* (?P<at>for) \w+ {_SPAN}\b", 1, instead(1, "since", "since", "during")),
    sought(
        rf"{_SUBJECT} (?P<at>\w+) [^,]*(?: ago|yesterday|last (?:week|year))", 1.5, grammar.perfect_for_past
    ),
    sought(
        r" ha(?:ve|s|d) (?:never |not )?(?P<at>(?!been)[a-z]+(?:en|wn|ne|un)) ",
        1.5,
        grammar.past_for_participle,
    ),
    sought(r" (?:could|should|would|must|might) (?P<at>have) \w+(?:ed|en|ne)\b", 1, writing.of_for_have),
    sought(
        r"^(?:If|When|As soon as|Unless) (?:the )?\w+ (?P<at>[a-z]+)\b.*(?: will|['’]ll) ",
        2,
        grammar.will_in_a_condition,
    ),
    sought(
        rf"(?: will|['’]ll) .* (?:if|when|until|as soon as) (?:{_SUBJECT}|it) (?P<at>[a-z]+)\b",
        1,
        grammar.will_in_a_condition,
    ),
    sought(
        r"\b[Ii]f (?:the )?\w+ (?P<at>had) \w+ .*(?:would|could|might)\S* have ",
        2,
        before_a_verb(instead(1, "would have")),
    ),
    sought(rf"^If {_SUBJECT} (?P<at>[a-z]+) .*, {_SUBJECT} would (?!have)", 1, grammar.would_in_a_condition),
    sought(r" (?:know|wonder\w*|ask\w*|see|sure|grateful|appreciate it) (?:if|when) \w+ (?:will|would) ", 1),
    sought(r"\b[Ii]f you would ", 0.4),
    sought(
        r" (?P<at>make|makes|made|making) (?:an? |\w+ )?"
        r"(?:mistake|decision|effort|noise|progress|friend|choice)",
        0.7,
        textbook.other_light_verb,
    ),
    sought(
        r" (?P<at>do|did|doing) (?:my |your |the |some |their )?"
        r"(?:homework|research|exercise|business|housework|sport)",
        0.7,
        textbook.other_light_verb,
    ),
    sought(r" (?P<at>tell|tells|told|telling) (?:me|him|us|them) ", 0.7, textbook.other_light_verb),
)
_NUMBER = (
    sought(r"^(?:He|She|My \w+) (?P<at>[a-z]+s) ", 1.5, grammar.agreement),
    sought(
        r"^The \w+ (?:of|in|for|on|with|that|who|we|you|I) (?:\w+ ){1,3}?(?P<at>is|are|was|were|has|have) ",
        3,
        grammar.agreement,
    ),
    sought(
        rf" (?:{_MASS}|news|[Ee]very(?:one|body)|[Pp]eople|children) (?P<at>is|was|has|are|were) ",
        2,
        grammar.agreement,
    ),
    sought(rf"(?:^\w+| the| these| our) {_GROUP} (?:are|were|have|do|show|suggest|indicate) ", 2.5),
    sought(rf"(?:^\w+| the| this| our) {_GROUP} (?:is|was|has) ", 0.7),
    sought(
        r"\b(?P<at>[Mm]uch|little) (?!more|less|better|of |as |to |the |\w+er )[a-z]{4,}\b",
        3,
        textbook.counted_mass,
    ),
    sought(rf"\b(?P<at>[Mm]uch|little) (?:\w+ )?{_MASS}\b", 3, textbook.counted_mass),
    sought(rf"\b(?P<at>[Ss]ome) (?:\w+ )?{_MASS}\b", 1.5, textbook.counted_mass),
    sought(
        r"\b[Oo]ne of (?:the|my|our) (?:\w+ ){0,2}?(?P<at>[a-z]+s)\b", 1, at_a("NNS", grammar.other_number)
    ),
    sought(r"\b(?:[Ee]very|[Ee]ach|[Aa]nother) (?P<at>[a-z]+)\b", 0.7, at_a("NN", grammar.other_number)),
    sought(r" (?P<at>[a-z]+(?:ent|ant|al|ful|er)) [a-z]+s\b", 1, textbook.plural_adjective),
    sought(r"\b(?P<at>[Mm]ost|[Ss]ome|[Mm]any) [a-z]+s\b", 0.7, instead(1, "{0} of")),
)
_SMALL_WORDS = (
    sought(r" (?P<at>an) [a-z]", 2, grammar.other_indefinite),
    sought(r" (?P<at>a) [a-z]", 1, grammar.other_indefinite),
    sought(r" (?P<at>an?) (?:uni|eu|one|hon|hou|us)\w+ ", 1, grammar.other_indefinite),
    sought(r" (?P<at>the) (?:best|worst|most \w+|\w{3,}est) \w", 1.5, grammar.article_of_a_superlative),
    sought(
        r"^(?:Although|Though|Even though) [^,]{8,70}(?P<at>,) (?!\w+ly|but|and)",
        2,
        instead(1, ", but", ", but", "but"),
    ),
    sought(r"^(?:Because|Since) [^,]{8,70}(?P<at>,) (?:I|we|he|she|they|it|the) ", 1, instead(1, ", so")),
    sought(r"\b(?P<at>[Dd]espite) ", 0.7, instead(1, "despite of")),
    sought(rf"{_MOVES} (?P<at>home|abroad|there|back home)\b", 1, instead(1, "to {0}")),
    sought(rf"{_MOVES} (?P<at>to) (?:the|our|my|a) [a-z]", 1, serial.place_for_a_goal),
    sought(
        r"\w[^efnmy] (?P<at>last|next|every) (?:week|year|month|summer|day)\b",
        0.7,
        instead(1, "in {0}", "on {0}"),
    ),
    sought(r" (?:\w+er|more \w+) (?P<at>than) ", 1, instead(1, "that", "as", "then")),
    sought(r" the same (?:\w+ )?(?P<at>as) ", 0.5, instead(1, "than", "like", "that")),
    sought(r" (?:people|person|man|woman|friends?|students?|teachers?) (?P<at>who) ", 1, instead(1, "which")),
    sought(
        r"\b(?:[Ee]verything|[Aa]ll|things?) (?P<at>that) (?:I|you|we|he|she|they) ", 0.5, instead(1, "what")
    ),
    sought(
        r"^(?:The|My|Some|Many) (?:\w+ ){1,2}?(?P<at>is|are|has|have|like|likes) ",
        1,
        textbook.repeated_subject,
    ),
    sought(rf"^The \w+ (?:that |which )?{_SUBJECT} \w+ (?P<at>is|was) ", 0.7, textbook.repeated_object),
    sought(
        r"(?:n['’]t|not|never) (?:\w+ ){1,2}(?P<at>anything|anybody|anywhere|any)\b",
        1,
        textbook.double_negative,
    ),
    sought(
        rf"{_SUBJECT} (?P<at>really) (?:like|love|enjoy|want|hope|miss|appreciate|need)",
        1.5,
        textbook.very_before_the_verb,
    ),
    sought(rf"{_SUBJECT} (?P<at>\w+) (?:\w+ ){{1,3}}very much\b", 0.5, textbook.very_before_the_verb),
    sought(r" (?P<at>had had|that that) ", 0.5),
    sought(r" (?P<at>[a-z]+er) (?:\w+ )?than ", 2, grammar.degree),
    sought(rf" (?:{_LINKING}|much|even) (?P<at>[a-z]+er)[ .,]", 1.5, grammar.degree),
    sought(r" the (?P<at>[a-z]+est) ", 1, grammar.degree),
    sought(r" (?P<at>more|most) [a-z]+(?:ful|ous|ant|ent|ive|ing|ar) ", 1, grammar.degree),
    sought(r" (?:more|most) [a-z]{3,6} [a-z]+s\b", 0.7),
    sought(rf" (?:very|so|really|felt|feel) (?P<at>{_STIRRING}(?:ed|ing))\b", 1.5, grammar.other_participle),
    sought(rf" (?:{_LINKING}|and|quite|an?) (?P<at>{_STIRRING}ing)\b", 1.5, grammar.other_participle),
    sought(rf" (?:{_LINKING}|and|quite) (?P<at>{_STIRRING}ed)\b", 1, grammar.other_participle),
)
_WRITING = (
    sought(r" (?P<at>its|it['’]s) ", 2, writing.confused_word),
    sought(r" (?P<at>than|then) ", 1, writing.confused_word),
    sought(r"\b(?P<at>[Tt]here|[Tt]heir|[Yy]our|[Ww]hose) ", 3, writing.confused_word),
    sought(r"\b(?P<at>[Yy]ou['’]re|[Tt]hey['’]re|[Ww]ho['’]s) ", 3, writing.confused_word),
    sought(r" (?P<at>too|lose|[ae]ffects?|advi[cs]e|except|quiet|whether)\b", 2, writing.confused_word),
    sought(r" (?P<at>(?:ca|wo|do|does|did|is)n['’]t) ", 1, writing.missing_apostrophe),
    sought(r" (?:[Mm]y|her|his|our) (?P<at>[a-z]+)['’]s [a-z]", 1.5, writing.missing_apostrophe),
    sought(r" (?:[Mm]y|her|his|our|[Tt]he) (?P<at>[a-z]+)['’]s? [a-z]", 2, writing.missing_possessive),
    sought(r"\b(?:[Mm]y|her|his|our|their|[Tt]he) (?P<at>[a-z]+s)['’] [a-z]", 1, writing.missing_possessive),
    sought(
        r"^(?:After|When|While|Before|If|Although|Because) [^,]{8,50}(?P<at>,) ", 2, writing.missing_comma
    ),
)
CONSTRUCTIONS = (*COMPLEMENTS, *_VERBS, *_NUMBER, *_SMALL_WORDS, *_WRITING)
