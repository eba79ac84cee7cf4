"""Keeps edits away from words that touch a character which English text does not have.

Such a word is a name, a term of another language, or text that was read in the wrong encoding.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from string import punctuation
from unicodedata import category

from deed.edit import CorrectedSentence, Edit

# Letters of borrowed words, ligatures, and what is typed for an apostrophe, a quotation mark or a dash.
_ANYWHERE = set("àâäçèéêëîïñôöüﬀﬁﬂﬃﬄﬅﬆ’‘´ʼ′“”‐‑–—−…，。、；：？！（）．＇＂")
_BESIDE_A_WORD = set("«»„•·£€¥¢°§©®™×±†‡\ufffc")
_LAST_ACCENT = "\u0308"
_CHUNK = re.compile(r"\S+")
_RUN = re.compile(r"[^\0-\x7f]+")
# What Windows-1252 makes of another code page's apostrophe or stop: "doesn¡¯t", "isnÕt", "canâ€™t".
_GARBLED = re.compile(r"(?<=[a-zI.,!?])(?:[¡¬¯¿À-Þ\ufffd]|£[^\0-\x7f]|â€)(?![A-Z]{2})")


def without_foreign_edits(sentence: CorrectedSentence) -> CorrectedSentence:
    """The sentence without the edits, suggestions and wordings that would change such a word.

    Garbled text hides its grammar, so beside it only spelling is corrected.
    """
    text = sentence.original
    if text.isascii() or not (words := list(_foreign_words(text))):
        return sentence
    is_garbled = bool(_GARBLED.search(text))

    def is_safe(edit: Edit) -> bool:
        start, end = edit.start - sentence.start, edit.end - sentence.start
        before, after = (text[:start] + edit.replacement)[-1:], (edit.replacement + text[end:])[:1]
        return (edit.type == "spelling" or not is_garbled) and not any(
            (start < last and first < end)
            or (end == first and before.isalnum())
            or (start == last and after.isalnum())
            for first, last in words
        )

    kept = replace(
        sentence,
        edits=tuple(filter(is_safe, sentence.edits)),
        suggestions=tuple(filter(is_safe, sentence.suggestions)),
    )
    wordings = {kept.text: sentence.nbest[0][1]} if sentence.nbest else {}
    for wording, score in () if is_garbled else sentence.nbest[1:]:
        if [wording[a:b] for a, b in _foreign_words(wording)] == [text[a:b] for a, b in words]:
            wordings.setdefault(wording, score)
    return replace(kept, nbest=tuple(wordings.items()))


def _foreign_words(text: str) -> Iterator[tuple[int, int]]:
    for chunk in _CHUNK.finditer(text):
        if not (word := chunk[0]).isascii() and any(map(_is_foreign, _RUN.finditer(word))):
            yield chunk.end() - len(word.lstrip(punctuation)), chunk.start() + len(word.rstrip(punctuation))


def _is_foreign(run: re.Match[str]) -> bool:
    word, (start, end) = run.string, run.span()
    is_inside = word[start - 1 : start].isalpha() and word[end : end + 1].isalpha()
    return not all(_belongs(character, is_inside) for character in run[0])


def _belongs(character: str, inside_a_word: bool) -> bool:
    if character in _ANYWHERE or category(character) == "Cf" or "\u0300" <= character <= _LAST_ACCENT:
        return True
    is_picture = category(character) in ("So", "Sk", "Sm") and "\u2190" <= character != "\ufffd"
    return (character in _BESIDE_A_WORD and not inside_a_word) or is_picture or character == "\ufe0f"
