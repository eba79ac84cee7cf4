"""A verb or an adjective that does not go with its noun: "make my homework", "strong rain"."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from deed.model import keys
from deed.model.lexicon import PARTICIPLE, Word
from deed.proposers.base import Candidate, Clues, Proposer
from deed.proposers.phrases import DETERMINER_TAGS, VERB_TAGS, head_noun
from deed.sentence import Sentence
from deed.text.words import indefinite_article

# Writers reach for a common word when they lack the idiomatic one. A rare word was chosen on purpose.
_COMMON_WORDS = 2000
_CHOICES, _LEAST_COUNT, _LEAST_RATIO, _LEAST_LM_GAIN = 4, 12, 8, 0.8


class CollocationProposer(Proposer):
    name = "collocation"
    description = "a verb or adjective that does not go with its noun, as in 'make my homework'"
    suggested_above = 0.05

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        tags = sentence.tags
        for i, word in enumerate(sentence.words):
            if tags[i] == "JJ" and tags[i + 1] in ("NN", "NNS") and 0 <= word.id < _COMMON_WORDS:
                yield from self._at(
                    sentence, i, i + 1, word.text, keys.adjectives_of_key(sentence.words[i + 1].lemma)
                )
            elif tags[i] in VERB_TAGS and word.verb not in ("", "be") and self._is_common(word.verb):
                noun = head_noun(sentence, i + 1 + (tags[i + 1] in DETERMINER_TAGS))
                if noun >= 0 and tags[i + 1] not in VERB_TAGS:
                    yield from self._at(
                        sentence, i, noun, word.verb, keys.verbs_of_key(sentence.words[noun].lemma)
                    )

    def message(self, sentence: Sentence, candidate: Candidate) -> str:
        noun = candidate.clues["noun.lemma"]
        return f'"{candidate.intended.capitalize()}" is more usual than "{candidate.written}" with "{noun}".'

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        """The written word's count, then the commonest words in its place."""
        noun = str(candidate.clues["noun.lemma"])
        key = keys.verbs_of_key(noun) if candidate.clues["kind"] == "verb" else keys.adjectives_of_key(noun)
        counts = self.model.table("collocations").get(key)
        words = [candidate.written, candidate.intended, *islice(counts, _CHOICES)]
        return super().evidence(sentence, candidate) | {
            "counts": {f"{w} {noun}": counts.get(w, 0) for w in words}
        }

    def _is_common(self, word: str) -> bool:
        return 0 <= self.model.lexicon[word].id < _COMMON_WORDS

    def _at(self, sentence: Sentence, i: int, noun: int, written: str, key: str) -> Iterator[Candidate]:
        table, lexicon, word = self.model.table("collocations"), self.model.lexicon, sentence.words[i]
        counts, is_verb = table.get(key, _CHOICES), sentence.tags[i] != "JJ"
        written_count, _, total = table.scaled(key, written, written)
        for rank, (intended, count) in enumerate(counts.items()):
            if count * table.scale < max(_LEAST_COUNT, _LEAST_RATIO * written_count):
                return
            if intended == "be" or not (new_word := self._like(word, intended, sentence.tags[i])):
                continue
            start, words = i, [new_word]
            if sentence.texts[i - 1] in ("a", "an") and indefinite_article(new_word) != sentence.texts[i - 1]:
                start, words = i - 1, [indefinite_article(new_word), new_word]
            gain = sentence.scored.gain(start, i + 1, words)
            if gain > _LEAST_LM_GAIN and not sentence.is_name(i):
                clues: Clues = {"lm.gain": gain, "kind": "verb" if is_verb else "adjective", "rank": rank}
                clues["counts.written"], clues["counts.intended"] = written_count, count * table.scale
                clues["counts.share"] = count * table.scale / total
                clues["written"], clues["intended"], clues["noun.lemma"] = (
                    written,
                    intended,
                    sentence.words[noun].lemma,
                )
                clues["site.count"], clues["site.new_count"] = lexicon[written].count, lexicon[intended].count
                clues["site.same_class"] = lexicon[written].word_class == lexicon[intended].word_class
                clues["site.likeness"] = self.model.network.likeness(
                    self.model.row(written), self.model.row(intended)
                )
                yield Candidate(start, i + 1, tuple(words), written, intended, clues)

    def _like(self, word: Word, intended: str, tag: str) -> str:
        """The intended word in the written one's form."""
        if tag == "JJ":
            return intended
        return self.model.lexicon.inflect(intended, PARTICIPLE if tag == "VBN" else word.verb_form)
