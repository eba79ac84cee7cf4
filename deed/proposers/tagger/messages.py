"""Says in plain English which rule a change of the edit tagger's rests on."""

from deed.error_types import ERROR_TYPES
from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.proposers.tagger.kinds import governing_auxiliary
from deed.text.words import BE, CLITICS, MARK_NAMES, STOPS

_OPENS_A_CLAUSE = frozenset("after although as because before if once since though unless when while".split())
_JOINS_CLAUSES = frozenset("and but or so yet".split())
_MEANINGS = {
    "its": '"its" means "belonging to it"',
    "it's": '"it\'s" means "it is" or "it has"',
    "their": '"their" means "belonging to them"',
    "there": '"there" names a place, or begins "there is"',
    "they're": '"they\'re" means "they are"',
    "your": '"your" means "belonging to you"',
    "you're": '"you\'re" means "you are"',
    "than": '"than" compares',
    "then": '"then" means "at that time" or "next"',
    "too": '"too" means "also" or "more than enough"',
    "whose": '"whose" means "belonging to whom"',
    "who's": '"who\'s" means "who is" or "who has"',
    "affect": '"affect" is the verb',
    "effect": '"effect" is the noun',
}


def message_for(sentence: Sentence, candidate: Candidate) -> str:
    if candidate.recased:
        return _about_case(sentence, candidate)
    written, intended = _printed(sentence.tokens[candidate.start : candidate.end]), _printed(candidate.words)
    if candidate.type == "punctuation":
        return _about_marks(sentence, candidate, written, intended)
    if candidate.type == "confused-word" and (meaning := _MEANINGS.get(intended)):
        return f'"{written}" and "{intended}" are easy to confuse: {meaning}.'
    if candidate.type == "adjective" and _is_of_a_degree(sentence, candidate):
        rule = 'To compare, a short adjective takes -er or -est, and a long one "more" or "most".'
        return f'{rule} Write "{intended}", not "{written}".'
    if candidate.type == "verb-form" and (auxiliary := governing_auxiliary(sentence, candidate.start)):
        return f'After "{auxiliary}", the verb needs another form. Write "{intended}", not "{written}".'
    if candidate.type == "auxiliary" and not written and intended in BE:
        return f'An adjective, a noun or an -ing form cannot be the only verb. Add "{intended}".'
    if candidate.type == "tense" and candidate.words[:1] in (("have",), ("has",)) and written:
        return f'For what began earlier and still matters, use the present perfect: "{intended}".'
    return ERROR_TYPES[candidate.type].message(written, intended)


def _is_of_a_degree(sentence: Sentence, candidate: Candidate) -> bool:
    return sentence.lexicon[candidate.words[0]].tag in ("JJR", "JJS", "RBR", "RBS")


def _printed(words: list[str] | tuple[str, ...]) -> str:
    spaced = (w if w.lower().replace("’", "'") in CLITICS else " " + ("I" if w == "i" else w) for w in words)
    return "".join(spaced).strip()


def _about_case(sentence: Sentence, candidate: Candidate) -> str:
    if candidate.recased.islower():
        return f'Inside a sentence, only a name has a capital letter. Write "{candidate.recased}".'
    if candidate.recased == "I":
        return 'The word "I" is always a capital letter.'
    if sentence.opens(candidate.start):
        return "A sentence begins with a capital letter."
    return f'Names, titles, languages, days and months have a capital letter. Write "{candidate.recased}".'


def _about_marks(sentence: Sentence, candidate: Candidate, written: str, intended: str) -> str:
    if "'" in candidate.written + candidate.intended:
        rule = "An apostrophe shows who owns something, and does not make a plural."
        intended = intended if written else sentence.tokens[candidate.start - 1] + intended
        return f'{rule} Write "{intended}".' if intended else f'{rule} Leave out "{written}".'
    old, new = MARK_NAMES.get(candidate.written, "mark"), MARK_NAMES.get(candidate.intended, "mark")
    if not intended:
        return f"No {old} parts words that belong together. Leave it out."
    advice = f"Use a {new}, not a {old}." if written else f"Add a {new}."
    return f"{_rule_for(sentence, candidate)} {advice}"


def _rule_for(sentence: Sentence, candidate: Candidate) -> str:
    mark, after = candidate.intended, sentence.texts[candidate.end]
    if mark == "-":
        return "These words work as one."
    if mark == "?":
        return "This is a direct question."
    if mark in STOPS and not after:
        return "A statement needs a mark at its end."
    if mark in STOPS or mark == ";":
        return "Each of these two parts is a whole sentence."
    if mark == ":":
        return "What follows explains or lists."
    if after in _JOINS_CLAUSES:
        return f'"{after.capitalize()}" joins two parts that could each stand alone.'
    if "," not in sentence.texts[: candidate.start] and (
        candidate.start < 6 or sentence.texts[0] in _OPENS_A_CLAUSE
    ):
        return "An opening word, phrase or clause is set off from the rest of the sentence."
    return "Added information, and the items of a list, are set off from their neighbours."
