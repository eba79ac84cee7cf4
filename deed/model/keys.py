"""How the tables spell their keys and members. The builders and the run time both go through here.

Every word is normalised. Before the first word of a sentence stands SENTENCE_START, after the last
SENTENCE_END.
"""

SENTENCE_START = "<s>"
SENTENCE_END = "</s>"

# A trigram's type, by the first two letters of its first word's most frequent tag.
TRIGRAM_TYPES = {"NN": "NPV", "VB": "VPV", "JJ": "APV", "RB": "RPV"}


def phrase_key(trigram_type: str, head_lemma: str, verb_lemma: str) -> str:
    """Phrase table: the members are trigrams, such as "accused of being"."""
    return f"{trigram_type} {head_lemma} {verb_lemma}"


def backoff_key(trigram_type: str, head: str) -> str:
    """Back-off table: the members are patterns with a preposition."""
    return f"{trigram_type} {head}"


def pattern(preposition: str, verb_form: str) -> str:
    """A member of the back-off and complements tables: "of VERB-ing", or with no preposition "VERB-ing"."""
    return f"{preposition} {verb_form}" if preposition else verb_form


def head_word_key(head: str) -> str:
    """Complements table: the patterns after this word."""
    return f"w {head}"


def head_lemma_key(head_lemma: str) -> str:
    """Complements table: the patterns after any form of this word."""
    return f"l {head_lemma}"


def head_class_key(word_class: str) -> str:
    """Complements table: the patterns after any word of this class."""
    return f"c {word_class}"


def head_and_verb_key(head_lemma: str, verb_lemma: str) -> str:
    """Complements table: the patterns in which this verb follows this head."""
    return f"v {head_lemma} {verb_lemma}"


def verb_key(verb_lemma: str) -> str:
    """Complements table: the patterns in which this verb stands, whatever the head."""
    return f"u {verb_lemma}"


def head_pair_key(previous_lemma: str, head_lemma: str) -> str:
    """Complements table: the patterns after a two-word head, with or without a determiner inside it."""
    return f"p {previous_lemma} {head_lemma}"


def distant_head_key(verb_lemma: str) -> str:
    """Complements table: the patterns after this verb and a short object, an adverb or "not"."""
    return f"d {verb_lemma}"


def between_key(left: str, right: str) -> str:
    """Contexts table: the article ("a" for a or an), preposition or nothing ("") between two words."""
    return f"{left} _ {right}"


def after_key(left: str) -> str:
    """Contexts table: the article or preposition after a word; "" counts all other words."""
    return f"{left} _"


def before_key(right: str) -> str:
    """Contexts table: the article or preposition before a word; "" counts all other words."""
    return f"_ {right}"


def verbs_of_key(noun_lemma: str) -> str:
    """Collocations table: the lemmas of the verbs that take this noun as their object."""
    return f"v {noun_lemma}"


def adjectives_of_key(noun_lemma: str) -> str:
    """Collocations table: the adjectives that stand before this noun."""
    return f"j {noun_lemma}"
