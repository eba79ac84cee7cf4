"""Spelling comes first, so that the proposers read through plain misspellings."""

from collections.abc import Container

from deed.features.sentence import Sentence
from deed.features.terms import is_own_word


def respell(sentence: Sentence, accepted: Container[str] = ()) -> None:
    """List each doubtful word's choices in `sentence.respellings`, and read it as a plain best one."""
    mended = {}
    for i in sentence.doubtful_sites:
        word = sentence.words[i]
        if word.text in accepted or sentence.is_name(i) or not sentence.is_editable(i, i + 1):
            continue
        if not sentence.shouted and not sentence.tokens[i][1:].islower():
            continue
        if is_own_word(sentence.model, word.text):
            continue
        if choices := sentence.model.speller.in_context(word, sentence.scored, i):
            sentence.respellings[i] = choices
            if choices[0].is_plain:
                mended[i] = choices[0].words[0]
    if mended:
        sentence.read_as(mended)
