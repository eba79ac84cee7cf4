"""Prepositions that are missing, unnecessary or wrong. Those before a verb belong to the serial type."""

from collections.abc import Iterator

from deed.features import feature_names
from deed.features.candidate import Candidate, Pruning
from deed.features.phrases import head_noun, previous_verb
from deed.features.sentence import Sentence
from deed.features.shared_features import add_count_features, better_fillers, smoothed_gain
from deed.model import keys
from deed.model.slots import Sites
from deed.proposers.function_words import FunctionWordProposer
from deed.text.tags import CONTENT_TAGS, DETERMINER_TAGS, VERB_TAGS
from deed.text.words import PREPOSITIONS

_CHOICES = PREPOSITIONS | {""}
_BEFORE_A_GAP = CONTENT_TAGS | {"PRP", "RP", "IN", "CD", ",", ""}
_AFTER_A_GAP = (CONTENT_TAGS | DETERMINER_TAGS | {"PRP", "CD", "WP", "WDT", "WRB", ".", ","}) - VERB_TAGS
_NEEDS_NONE = frozenset("of in on at for with by very i he she we they".split())
_LEAST = Pruning(-2.6, 0.85, -0.1)


class PrepositionProposer(FunctionWordProposer):
    name = "preposition"
    types = ("preposition",)
    supplies = (
        feature_names.NETWORK
        | feature_names.COUNTS
        | feature_names.names(
            "before.class before.lemma counts.verb head.class head.lemma intended network.presence",
            "verb.distance verb.lemma written",
        )
    )
    remembered = ("before.lemma+change", "before.lemma+written", "head.lemma+change", "word.after+change")

    def sites(self, sentence: Sentence) -> Sites:
        texts, tags = sentence.texts, sentence.tags
        spans = [
            (i, i + 1)
            for i in sentence.among(PREPOSITIONS)
            if tags[i + 1] not in ("VB", "VBG") and tags[i] not in VERB_TAGS
        ] + [
            (i, i)
            for i in sentence.tagged(_AFTER_A_GAP, _BEFORE_A_GAP)
            if texts[i - 1] not in _NEEDS_NONE and texts[i] not in PREPOSITIONS
        ]
        return Sites(spans)

    def propose_at(self, sentence: Sentence, sites: Sites) -> Iterator[Candidate]:
        for candidate in better_fillers(sentence, sites.fillers, _CHOICES, _LEAST):
            add_count_features(sentence, candidate)
            self._add_phrase_features(sentence, candidate)
            yield candidate

    def _add_phrase_features(self, sentence: Sentence, candidate: Candidate) -> None:
        start, end, features, words = candidate.start, candidate.end, candidate.features, sentence.words
        features["written"], features["intended"] = candidate.written, candidate.intended
        features["before.lemma"], features["before.class"] = (
            words[start - 1].lemma,
            words[start - 1].word_class,
        )
        if (head := head_noun(sentence, end + (sentence.tags[end] in DETERMINER_TAGS))) >= 0:
            features["head.lemma"], features["head.class"] = words[head].lemma, words[head].word_class
        if (verb := previous_verb(sentence, start)) >= 0:
            key = keys.after_key(words[verb].text)
            counts = self.model.table("contexts").scaled(key, candidate.written, candidate.intended)
            features["verb.distance"], features["counts.verb"] = start - verb, smoothed_gain([counts])
            features["verb.lemma"] = words[verb].verb
