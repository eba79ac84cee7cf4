"""What can become of a word. Inflections and case are operations, and the lexicon supplies the form."""

import re
from collections.abc import Sequence
from enum import IntEnum

from deed.model.inflection import DEGREES, for_a_coined_degree, in_degree, regular_form
from deed.model.lexicon import THIRD_PERSON, Lexicon, Word
from deed.text.words import CONTRACTED_SOUND_ALIKES

Words = tuple[str, ...]


class Operation(IntEnum):
    """The numbers are the columns of a trained tagger's output."""

    KEEP = 0
    DELETE = 1
    REPLACE = 2
    RESPELL = 3
    DERIVE = 4  # to another part of speech: "slow" to "slowly"
    CAPITAL = 5
    LOWER = 6
    NUMBER = 7
    BASE = 8  # These five are in the order of VERB_FORMS.
    THIRD_PERSON = 9
    ING = 10
    PAST = 11
    PARTICIPLE = 12
    APOSTROPHE = 13
    SPLIT = 14
    JOIN = 15  # with the next token
    SWAP = 16  # with the next token
    # Taggers of earlier releases end here.
    CONTRACT = 17  # "your" to "you're"
    UNCONTRACT = 18  # "you're" to "your"
    DEGREE = 19  # "more tall" to "taller"
    COINED_DEGREE = 20  # "carefuller" to "more careful"


NAMES_A_WORD = (Operation.REPLACE, Operation.RESPELL, Operation.DERIVE)
INFLECTIONS = tuple(Operation(number) for number in range(Operation.BASE, Operation.PARTICIPLE + 1))
TAKES_TWO = (Operation.JOIN, Operation.SWAP, Operation.UNCONTRACT, Operation.DEGREE)
REWORDINGS = (Operation.CONTRACT, Operation.UNCONTRACT, Operation.DEGREE, Operation.COINED_DEGREE)
OTHER_WORD = 0  # The first of the words that a tagger can name stands for all that it cannot.

_CONTRACTION = re.compile(
    r"(ca|wo|do|does|did|is|are|was|were|has|have|had|could|should|would|must|need)(n)(t)"
    r"|(i|you|we|they|he|she|it|who|could|should|would)()(m|re|ve|ll|d)|(\w{2,})()(s)"
)


def outcome(lexicon: Lexicon, operation: int, tokens: Sequence[str], i: int) -> Words | None:
    """The tokens that stand for token `i` afterwards. None if the operation cannot apply, or names a word.

    They are in lower case, unless case is what the operation changes.
    """
    token = tokens[i]
    word = lexicon.of_token(token)
    if operation in REWORDINGS:
        return _reworded(lexicon, operation, [lexicon.of_token(each).text for each in tokens[i : i + 2]])
    if operation in TAKES_TWO:
        if i + 1 == len(tokens):
            return None
        after = lexicon.of_token(tokens[i + 1]).text
        if operation == Operation.SWAP:
            return (after, word.text) if after != word.text and (after + word.text).isalpha() else None
        joined = word.text + after.replace("'", "")
        return (joined,) if joined.isalpha() and joined in lexicon else None
    if operation == Operation.DELETE:
        return ()
    if operation in (Operation.CAPITAL, Operation.LOWER):
        cased = token[0].upper() + token[1:] if operation == Operation.CAPITAL else token.lower()
        return (cased,) if cased != token else None
    if operation == Operation.APOSTROPHE:
        match = _CONTRACTION.fullmatch(word.text)
        parts = [part for part in match.groups() if part is not None] if match else []
        return (parts[0], f"{parts[1]}'{parts[2]}") if parts else None
    if operation == Operation.SPLIT:
        return _likeliest_halves(lexicon, word.text)
    form = _other_number(lexicon, word) if operation == Operation.NUMBER else ""
    # "Be" has more forms than the lexicon's five, so its forms are named as words.
    if operation in INFLECTIONS and word.verb and word.verb != "be":
        form = lexicon.inflect(word.verb, operation - Operation.BASE)
    elif operation in INFLECTIONS and not word.verb:
        form = regular_form(lexicon, word, operation - Operation.BASE)
    return (form,) if form and form != word.text else None


def _other_number(lexicon: Lexicon, word: Word) -> str:
    """The plural of an uncountable noun is known only as a verb, if the noun is one too: "researches"."""
    is_a_false_plural = word.verb_form == THIRD_PERSON and lexicon[word.verb].tag == "NN"
    return word.other_number or (word.verb if is_a_false_plural else "")


def _reworded(lexicon: Lexicon, operation: int, texts: list[str]) -> Words | None:
    if operation == Operation.CONTRACT:
        return next((pair for pair, words in CONTRACTED_SOUND_ALIKES.items() if texts[0] in words), None)
    if operation == Operation.UNCONTRACT:
        return next((words[:1] for pair, words in CONTRACTED_SOUND_ALIKES.items() if [*pair] == texts), None)
    if operation == Operation.COINED_DEGREE:
        return None if lexicon[texts[0]].listed else for_a_coined_degree(lexicon, texts[0])
    inflected = in_degree(lexicon, texts[-1], texts[0]) if texts[0] in DEGREES else ""
    return (inflected,) if inflected else None


def _likeliest_halves(lexicon: Lexicon, text: str) -> Words | None:
    halves = [(text[:cut], text[cut:]) for cut in range(1, len(text) - 1)] if len(text) < 30 else []
    known = [pair for pair in halves if all(half in lexicon for half in pair)]
    known = [pair for pair in known if len(pair[0]) > 1 or pair[0] in "ai"]
    return max(known, key=lambda pair: lexicon[pair[0]].count * lexicon[pair[1]].count, default=None)
