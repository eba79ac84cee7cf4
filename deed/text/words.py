"""The closed word classes that counting and decoding agree on."""

import re

PREPOSITIONS = frozenset(
    "to of in for on with at by from about as into than after before during through over between against "
    "without under around among like since towards toward within across throughout upon until behind along "
    "despite besides near off onto".split()
)
# Those that the word before can demand. The others ("after", "than", "without") carry their own meaning.
GOVERNED_PREPOSITIONS = frozenset("to of in for on with at by from about as into".split())
ARTICLES = frozenset(["a", "an", "the"])
POSSESSIVES = frozenset("my your his her its our their".split())
QUANTIFIERS = frozenset("many much few little less fewer some any no all every each another other".split())
FOR_A_SINGULAR = {"many": "much", "few": "little", "fewer": "less", "these": "this", "those": "that"}
VERB_FOR_A_SINGULAR = {"are": "is", "were": "was", "have": "has"}
DETERMINERS = (
    ARTICLES | POSSESSIVES | frozenset("this that these those some any no every each another".split())
)
SUBJECT_PRONOUNS = frozenset("i you he she it we they".split())
OBJECT_PRONOUNS = frozenset("me you him her it us them".split())
MODALS = frozenset("can ca cannot could may might must shall should will wo would 'll 'd".split())
BE = frozenset("be am is are was were been being 'm 're 's".split())
HAVE = frozenset("have has had having 've".split())
DO = frozenset("do does did".split())
# After these, "to swim" and "swimming" are both English. Counts show only which is commoner.
TAKES_EITHER_FORM = frozenset(
    "attempt begin bother cease continue forget hate intend like love prefer regret remember start stop "
    "try".split()
)
NEGATIONS = frozenset(["not", "n't"])
AUXILIARIES = MODALS | BE | HAVE | DO
# These often open a sentence, and seldom stand in a name.
OPENERS = AUXILIARIES | DETERMINERS | PREPOSITIONS | SUBJECT_PRONOUNS
OPENERS |= frozenset("also and because but however if so then there what when".split())
CLITICS = frozenset("n't 's 'm 're 've 'll 'd".split())
CONTRACTED_SOUND_ALIKES = {
    ("you", "'re"): ("your",),
    ("they", "'re"): ("their", "there"),
    ("who", "'s"): ("whose",),
    ("there", "'s"): ("theirs",),
}
# The marks that deed inserts and deletes. Quotation marks and brackets come in pairs, and are left alone.
MARK_NAMES = {
    ",": "comma",
    ".": "full stop",
    "?": "question mark",
    "!": "exclamation mark",
    ";": "semicolon",
    ":": "colon",
    "-": "hyphen",
}
MARKS, STOPS = frozenset(MARK_NAMES), frozenset(".?!")

_VOWEL_SOUND = re.compile(
    r"(?!eu|ew|onc?e|u[bknrstv][aeiou])[aeiou]|un(?!i(?![nmdgr]|ss|ll)|anim)|h(?:our|onest|onou?r|eir)"
)


def indefinite_article(next_word: str) -> str:
    """ "a" or "an", as far as the next word's spelling tells its sound."""
    return "an" if _VOWEL_SOUND.match(next_word) else "a"


# British or formal English gives these a plural verb, and other English a singular one.
SINGULAR_OR_PLURAL = frozenset(
    "audience band board class club commission committee council couple crew crowd data family government "
    "group jury majority management media parliament party public staff team".split()
)
