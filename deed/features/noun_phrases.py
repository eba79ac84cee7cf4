"""Where a noun phrase begins."""

from deed.features.phrases import before_modifiers
from deed.features.sentence import Sentence


def before_noun_phrase(sentence: Sentence, noun: int) -> int:
    """The token before the noun's modifiers and its determiner, or -1."""
    opener = before_modifiers(sentence, noun)
    return opener - (opener >= 0 and sentence.tags[opener] in ("DT", "PRP$"))
