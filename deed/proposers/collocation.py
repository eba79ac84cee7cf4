"""A verb or an adjective that does not go with its noun: "make my homework", "strong rain"."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from deed.features import feature_names
from deed.features.candidate import Candidate, Features
from deed.features.phrases import head_noun
from deed.features.sentence import Sentence
from deed.model import keys
from deed.model.lexicon import PARTICIPLE, Word
from deed.proposers.base import Proposer
from deed.text.tags import DETERMINER_TAGS, VERB_TAGS
from deed.text.words import indefinite_article

# Writers reach for a common word when they lack the idiomatic one. A rare word was chosen on purpose.
_COMMON_WORDS = 2000
_ADJECTIVE, _COMMON_NOUNS = frozenset(["JJ"]), frozenset(["NN", "NNS"])
_CHOICES, _LEAST_COUNT, _LEAST_RATIO, _LEAST_LIKENESS, _LEAST_LM_GAIN = 4, 12, 8, 0.23, 0.8


class CollocationProposer(Proposer):
    name = "collocation"
    types = ("collocation",)
    supplies = feature_names.names(
        "counts.intended counts.share counts.written intended kind noun.lemma rank site.count",
        "site.likeness site.new_count site.same_class written",
    )
    suggested_above = 0.05

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        words, tags = sentence.words, sentence.tags
        for noun in sentence.tagged(_COMMON_NOUNS, _ADJECTIVE):
            if 0 <= (word := words[noun - 1]).id < _COMMON_WORDS:
                yield from self._at(
                    sentence, noun - 1, noun, word.text, keys.adjectives_of_key(words[noun].lemma)
                )
        for i in sentence.tagged(VERB_TAGS):
            verb = words[i].verb
            if verb not in ("", "be") and tags[i + 1] not in VERB_TAGS and self._is_common(verb):
                noun = head_noun(sentence, i + 1 + (tags[i + 1] in DETERMINER_TAGS))
                if noun >= 0:
                    yield from self._at(sentence, i, noun, verb, keys.verbs_of_key(words[noun].lemma))

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        """The written word's count, then the commonest words in its place."""
        noun = str(candidate.features["noun.lemma"])
        key = (
            keys.verbs_of_key(noun) if candidate.features["kind"] == "verb" else keys.adjectives_of_key(noun)
        )
        counts = self.model.table("collocations").get(key)
        words = [candidate.written, candidate.intended, *islice(counts, _CHOICES)]
        return super().evidence(sentence, candidate) | {
            "counts": {f"{w} {noun}": counts.get(w, 0) for w in words}
        }

    def _is_common(self, word: str) -> bool:
        return 0 <= self.model.lexicon[word].id < _COMMON_WORDS

    def _at(self, sentence: Sentence, i: int, noun: int, written: str, key: str) -> Iterator[Candidate]:
        table = self.model.table("collocations").answering(key)
        counts = table.get(key, _CHOICES)
        if next(iter(counts.values()), 0) * table.scale < _LEAST_COUNT:
            return
        lexicon, word, is_verb = self.model.lexicon, sentence.words[i], sentence.tags[i] != "JJ"
        written_count, _, total = table.scaled(key, written, written)
        for rank, (intended, count) in enumerate(counts.items()):
            if count * table.scale < max(_LEAST_COUNT, _LEAST_RATIO * written_count):
                return
            if intended == "be" or not (new_word := self._like(word, intended, sentence.tags[i])):
                continue
            likeness = self.model.network.likeness(self.model.row(written), self.model.row(intended))
            if likeness < _LEAST_LIKENESS:
                continue
            start, words = i, [new_word]
            if sentence.texts[i - 1] in ("a", "an") and indefinite_article(new_word) != sentence.texts[i - 1]:
                start, words = i - 1, [indefinite_article(new_word), new_word]
            gain = sentence.scored.gain(start, i + 1, words)
            if gain > _LEAST_LM_GAIN and not sentence.is_name(i):
                features: Features = {"kind": "verb" if is_verb else "adjective", "rank": rank}
                features["counts.written"], features["counts.intended"] = written_count, count * table.scale
                features["counts.share"] = count * table.scale / total
                features["written"], features["intended"], features["noun.lemma"] = (
                    written,
                    intended,
                    sentence.words[noun].lemma,
                )
                features["site.count"], features["site.new_count"] = (
                    lexicon[written].count,
                    lexicon[intended].count,
                )
                features["site.same_class"] = lexicon[written].word_class == lexicon[intended].word_class
                features["site.likeness"] = likeness
                yield Candidate(start, i + 1, tuple(words), written, intended, features, gain)

    def _like(self, word: Word, intended: str, tag: str) -> str:
        """The intended word in the written one's form."""
        if tag == "JJ":
            return intended
        return self.model.lexicon.inflect(intended, PARTICIPLE if tag == "VBN" else word.verb_form)
