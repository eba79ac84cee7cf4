"""The words and phrases that the user has accepted."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

from deed.edit import CorrectedSentence, Edit, apply_edits
from deed.features.stems import stems_of
from deed.model.parts import Model
from deed.text.tokens import normalize, tokenize

_WORD = re.compile(r"[^\W_]+")
_REPLACING_TYPES = ("confused-word", "word-choice")


class Accepted:
    """Contains each normalised word that counts as correctly spelt: inflections and words of phrases too."""

    def __init__(self, model: Model, entries: Iterable[str]) -> None:
        self._model = model
        self._words: set[str] = set()
        self._phrases: defaultdict[str, list[str]] = defaultdict(list)  # by their first word
        for entry in entries:
            self._words.add(normalize(entry))
            if not entry.isalpha() and (first := _WORD.search(entry)):
                self._words.update(map(normalize, [*entry.split(), *tokenize(entry)[0]]))
                self._phrases[first[0].lower()].append(entry)

    def __bool__(self) -> bool:
        return bool(self._words)

    def __contains__(self, text: object) -> bool:
        if not (self._words and isinstance(text, str)):
            return False
        return text in self._words or not self._stems.isdisjoint(stems_of(text, self._model.lexicon))

    def spared(self, sentence: CorrectedSentence) -> CorrectedSentence:
        """Without the edits that would break up a phrase, or put another word for an accepted one."""
        old = sentence.original
        phrases = {phrase: len(phrase.findall(old)) for phrase in self._phrases_in(old)}

        def keeps_phrases(new: str) -> bool:
            return all(len(phrase.findall(new)) >= count for phrase, count in phrases.items())

        def allowed(edits: tuple[Edit, ...]) -> tuple[Edit, ...]:
            harmless = (e for e in edits if keeps_phrases(apply_edits(old, [e], sentence.start)))
            return tuple(edit for edit in harmless if not self._replaces_a_word(edit))

        result = replace(sentence, edits=allowed(sentence.edits), suggestions=allowed(sentence.suggestions))
        if not sentence.nbest:
            return result
        wordings = {result.text: sentence.nbest[0][1]}
        wordings |= {text: s for text, s in sentence.nbest[1:] if keeps_phrases(text) and text != result.text}
        return replace(result, nbest=tuple(wordings.items()))

    def _replaces_a_word(self, edit: Edit) -> bool:
        written = normalize(edit.original.strip())
        is_unknown = edit.type in _REPLACING_TYPES and not self._model.lexicon[written].listed
        is_changed = normalize(edit.replacement.strip()) != written
        return (edit.type == "spelling" or is_unknown) and is_changed and written in self

    @cached_property
    def _stems(self) -> set[str]:
        return {stem for word in self._words for stem in stems_of(word, self._model.lexicon)}

    def _phrases_in(self, text: str) -> Iterator[re.Pattern[str]]:
        for word in self._phrases.keys() & _WORD.findall(text.lower()):
            for entry in self._phrases[word]:
                pattern = r"\s+".join(map(re.escape, entry.replace("’", "'").split())).replace("'", "['’]")
                # An entry with a capital, such as "de Broglie", also holds the writer's case in place.
                keeps_case = not entry.islower() and re.search(pattern, text)
                yield re.compile(rf"(?<!\w){pattern}(?!\w)", 0 if keeps_case else re.IGNORECASE)
