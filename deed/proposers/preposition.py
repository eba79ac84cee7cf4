"""Prepositions that are missing, unnecessary or wrong. Those before a verb belong to the serial type."""

from collections.abc import Iterator

from deed.model import keys
from deed.proposers.base import Candidate
from deed.proposers.clues import scaled_counts, smoothed_gain
from deed.proposers.function_words import FunctionWordProposer
from deed.proposers.phrases import CONTENT_TAGS, DETERMINER_TAGS, VERB_TAGS, head_noun, previous_with_tag
from deed.sentence import Sentence
from deed.text.words import PREPOSITIONS

_CHOICES = PREPOSITIONS | {""}
_BEFORE_A_GAP = CONTENT_TAGS | {"PRP", "RP", "IN", "CD", ",", ""}
_AFTER_A_GAP = (CONTENT_TAGS | DETERMINER_TAGS | {"PRP", "CD", "WP", "WDT", "WRB", ".", ","}) - VERB_TAGS
_LEAST_GAIN = 0.0


class PrepositionProposer(FunctionWordProposer):
    name = kind = "preposition"
    description = "a preposition is missing, unnecessary or wrong"

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        texts, tags = sentence.texts, sentence.tags
        for i in range(sentence.size):
            if texts[i] in PREPOSITIONS:
                if tags[i + 1] not in ("VB", "VBG") and tags[i] not in VERB_TAGS:
                    yield from self._at(sentence, i, i + 1)
            elif tags[i] in _AFTER_A_GAP and tags[i - 1] in _BEFORE_A_GAP:
                yield from self._at(sentence, i, i)

    def _at(self, sentence: Sentence, start: int, end: int) -> Iterator[Candidate]:
        words = sentence.words
        for candidate in self.candidates(sentence, start, end, _CHOICES, _LEAST_GAIN):
            clues = candidate.clues
            clues["written"], clues["intended"] = candidate.written, candidate.intended
            clues["before.lemma"], clues["before.class"] = words[start - 1].lemma, words[start - 1].word_class
            if (head := head_noun(sentence, end + (sentence.tags[end] in DETERMINER_TAGS))) >= 0:
                clues["head.lemma"], clues["head.class"] = words[head].lemma, words[head].word_class
            if (verb := previous_with_tag(sentence, start, VERB_TAGS)) >= 0:
                key = keys.after_key(words[verb].text)
                counts = scaled_counts(
                    self.model.table("contexts"), key, candidate.written, candidate.intended
                )
                clues["verb.distance"], clues["counts.verb"] = start - verb, smoothed_gain([counts])
            yield candidate
