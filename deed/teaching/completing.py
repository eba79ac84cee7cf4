"""Adds the change that an edit forces on a neighbour, where the search has left that word as it was.

Otherwise "many informations" could become "many information", and "a possibility" "a opportunity".
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from operator import attrgetter

from deed.edit import Edit
from deed.features.phrases import before_modifiers
from deed.features.sentence import Sentence
from deed.teaching.uncountable import UNCOUNTABLE
from deed.text.words import FOR_A_SINGULAR, VERB_FOR_A_SINGULAR, indefinite_article

# These are uncountable, and yet "many staff" is English.
_GROUPS = ("staff",)


def completed(sentence: Sentence, edits: Sequence[Edit]) -> list[Edit]:
    whole = list(edits)
    for edit in edits:
        for i, word in _forced_by(sentence, edit):
            start, end, token = sentence.starts[i], sentence.end_of(i), sentence.tokens[i]
            if sentence.is_editable(i, i + 1) and not any(e.start <= end and start <= e.end for e in whole):
                word = word.upper() if sentence.shouted else word.title() if token[0].isupper() else word
                whole.append(
                    replace(edit, start=start, end=end, original=token, replacement=word, alternatives=())
                )
    return sorted(whole, key=attrgetter("start", "end")) if len(whole) > len(edits) else whole


def _forced_by(sentence: Sentence, edit: Edit) -> Iterator[tuple[int, str]]:
    """Each token that must change with this one word, and what it becomes."""
    texts, i = sentence.texts, bisect_left(sentence.starts, edit.start)
    old, new = edit.original.lower(), edit.replacement.lower()
    is_one_word = i < sentence.size and sentence.tokens[i] == edit.original and new.isalpha()
    if not is_one_word:
        return
    if new in UNCOUNTABLE and new not in _GROUPS and old in (new + "s", new + "es"):
        opener = before_modifiers(sentence, i)
        if texts[opener] in FOR_A_SINGULAR and sentence.tags[i + 1] not in ("NN", "NNS"):
            yield opener, FOR_A_SINGULAR[texts[opener]]
        if opener <= 0 and sentence.tags[opener] != "IN" and texts[i + 1] in VERB_FOR_A_SINGULAR:
            yield i + 1, VERB_FOR_A_SINGULAR[texts[i + 1]]
    # A capital may be a letter's name, as in "vitamin A", or begin an acronym whose sound is unknown.
    is_an_article = i > 0 and (sentence.tokens[i - 1] in ("a", "an") or i == 1 and texts[0] in ("a", "an"))
    is_plain = is_an_article and edit.replacement.islower() and sentence.lexicon[new].tag[:2] in ("NN", "JJ")
    if is_plain and indefinite_article(old) == texts[i - 1] != indefinite_article(new):
        yield i - 1, indefinite_article(new)
