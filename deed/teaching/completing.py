"""Adds the change that an edit forces on a neighbour, where the search has left that word as it was.

Otherwise "many informations" could become "many information", and "stopped to smoke" "stopped to smoking".
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from operator import attrgetter

from deed.edit import Edit
from deed.features.noun_phrases import before_noun_phrase
from deed.features.phrases import before_modifiers
from deed.features.sentence import Sentence
from deed.model.inflection import regular_form
from deed.model.lexicon import ING
from deed.teaching.site import words
from deed.teaching.uncountable import UNCOUNTABLE
from deed.text.words import FOR_A_SINGULAR, TAKES_EITHER_FORM, VERB_FOR_A_SINGULAR, indefinite_article

# These are uncountable, and yet "many staff" is English.
_GROUPS = ("staff",)
_NEVER_TO_AND_ING = words(
    "avoid begin consider continue deny dislike enjoy finish forget hate imagine like love mind miss "
    "practice practise prefer quit recommend regret remember start stop suggest try"
)
_BEFORE_A_VERB = ("PRP", "MD", "TO", "RB", "NNS", "NNP", "VBP", "VBZ", "VBD")
_TAKE_A_CLAUSE = words("suggest recommend propose")
_AS_SUBJECTS = {"me": "I", "him": "he", "her": "she", "us": "we", "them": "they"}
_KINDS = words("kind sort type")
_FIRST_WORD, _LONGEST_WORD = re.compile(r" ?([a-z]+)\b"), 30


def completed(sentence: Sentence, edits: Sequence[Edit]) -> list[Edit]:
    whole = [edit for edit in edits if len(edits) == 1 or not _undoes_another(sentence, edit, edits)]
    whole = [_with_its_gerund(sentence, edit, edits) for edit in whole]
    kept = len(whole)
    for edit in whole[:kept]:
        for i, word in _forced_by(sentence, edit):
            start, end, token = sentence.starts[i], sentence.end_of(i), sentence.tokens[i]
            if sentence.is_editable(i, i + 1) and not any(e.start <= end and start <= e.end for e in whole):
                word = word.upper() if sentence.shouted else word.title() if token[0].isupper() else word
                if not word and sentence.source.text[end] == " ":
                    end, token = end + 1, token + " "
                whole.append(
                    replace(edit, start=start, end=end, original=token, replacement=word, alternatives=())
                )
    return sorted(whole, key=attrgetter("start", "end")) if len(whole) > kept else whole


def _with_its_gerund(sentence: Sentence, edit: Edit, edits: Sequence[Edit]) -> Edit:
    """Without its "to", the verb after one such as "avoid" needs -ing, unless it may be a noun."""
    if edit.replacement or edit.original.strip() != "to":
        return edit
    i = bisect_left(sentence.starts, edit.start) + 1
    if i >= sentence.size or sentence.words[i - 2].verb not in _NEVER_TO_AND_ING:
        return edit
    word, lexicon, end = sentence.words[i], sentence.lexicon, sentence.end_of(i)
    is_a_plain_verb = word.verb == word.text and not word.noun
    gerund = lexicon.inflect(word.verb, ING) if is_a_plain_verb else regular_form(lexicon, word, ING)
    is_free = sentence.tokens[i].islower() and not any(edit.start < e.start <= end for e in edits)
    # An unknown word is mostly tagged as a noun, but the writer's "to" speaks for a verb.
    is_a_verb = sentence.tags[i] == "VB" or not (
        word.listed or sentence.words[i - 2].verb in TAKES_EITHER_FORM
    )
    if not (gerund and is_free and is_a_verb and sentence.is_editable(i - 1, i + 1)):
        return edit
    start = sentence.starts[i - 1]
    if (original := sentence.source.text[start:end]) != f"to {sentence.tokens[i]}":
        return edit
    return replace(
        edit, start=start, end=end, original=original, replacement=gerund, type="serial", alternatives=()
    )


def _undoes_another(sentence: Sentence, verb: Edit, edits: Sequence[Edit]) -> bool:
    """In "most researches is", either word may change, but with both changed they disagree again."""
    if VERB_FOR_A_SINGULAR.get(verb.replacement.lower()) != verb.original.lower():
        return False
    noun = bisect_left(sentence.starts, verb.start) - 1
    return any(
        edit.start == sentence.starts[noun] and _loses_its_plural(edit) and _opens_a_clause(sentence, noun)
        for edit in edits
    )


def _loses_its_plural(edit: Edit) -> bool:
    old, new = edit.original.lower(), edit.replacement.lower()
    return new in UNCOUNTABLE and new not in _GROUPS and old in (new + "s", new + "es")


def _opens_a_clause(sentence: Sentence, noun: int) -> bool:
    """Whether the noun is a whole subject, and not the end of a longer one."""
    before = before_noun_phrase(sentence, noun)
    return before < 0 or sentence.texts[before] in ("because", "but", "that", "if", "when", "although")


def _forced_by(sentence: Sentence, edit: Edit) -> Iterator[tuple[int, str]]:
    """Each token that must change with this one word, and what it becomes."""
    texts, new = sentence.texts, edit.replacement.lower()
    i = bisect_left(sentence.starts, edit.start)
    if texts[i - 1] in ("a", "an"):
        yield from _fitting_article(sentence, edit, i)
    if i >= sentence.size or sentence.tokens[i] != edit.original.strip():
        return
    old = texts[i]
    loses_its_to = old == "to" and not new and sentence.tags[i + 1] == "VB"
    if (
        loses_its_to
        and i > 1
        and texts[i - 1] in _AS_SUBJECTS
        and sentence.words[i - 2].verb in _TAKE_A_CLAUSE
    ):
        yield i - 1, _AS_SUBJECTS[texts[i - 1]]
    if not new.isalpha() or sentence.tokens[i] != edit.original:
        return
    if texts[i - 1] == "to" and i > 2 and sentence.words[i - 2].verb in _NEVER_TO_AND_ING:
        is_its_ing_form = sentence.lexicon[new].verb == old and sentence.lexicon[new].verb_form == ING
        if is_its_ing_form and (sentence.tags[i - 3] in _BEFORE_A_VERB or texts[i - 2].endswith("ed")):
            yield i - 1, ""
    if FOR_A_SINGULAR.get(new) == old and texts[i + 1] in _KINDS and texts[i + 2] == "of":
        yield i + 1, texts[i + 1] + "s"
    if _loses_its_plural(edit):
        opener = before_modifiers(sentence, i)
        if texts[opener] in FOR_A_SINGULAR and sentence.tags[i + 1] not in ("NN", "NNS"):
            yield opener, FOR_A_SINGULAR[texts[opener]]
        if texts[i + 1] in VERB_FOR_A_SINGULAR and _opens_a_clause(sentence, i):
            yield i + 1, VERB_FOR_A_SINGULAR[texts[i + 1]]


def _fitting_article(sentence: Sentence, edit: Edit, i: int) -> Iterator[tuple[int, str]]:
    """The "a" or "an" before an edit that puts another sound after it."""
    texts = sentence.texts
    # A capital may be a letter's name, as in "vitamin A", or begin an acronym whose sound is unknown.
    if not 0 < i < sentence.size or (sentence.tokens[i - 1] if i > 1 else texts[0]) not in ("a", "an"):
        return
    following = _FIRST_WORD.match(
        edit.replacement + sentence.source.text[edit.end : edit.end + _LONGEST_WORD]
    )
    if not following or edit.start != sentence.starts[i]:
        return
    new = following[1]
    is_plain = sentence.lexicon[new].tag[:2] in ("NN", "JJ", "RB")
    if is_plain and indefinite_article(texts[i]) == texts[i - 1] != indefinite_article(new):
        yield i - 1, indefinite_article(new)
