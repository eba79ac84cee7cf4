"""Prepositions that are missing, unnecessary or wrong. Those before a verb belong to the serial type."""

from collections.abc import Iterator

from deed.features import clue_names
from deed.features.candidate import Candidate, Pruning
from deed.features.clues import add_count_clues, better_fillers, smoothed_gain
from deed.features.phrases import head_noun, previous_verb
from deed.features.sentence import Sentence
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
        clue_names.NETWORK
        | clue_names.COUNTS
        | clue_names.names(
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
            add_count_clues(sentence, candidate)
            self._add_phrase_clues(sentence, candidate)
            yield candidate

    def _add_phrase_clues(self, sentence: Sentence, candidate: Candidate) -> None:
        start, end, clues, words = candidate.start, candidate.end, candidate.clues, sentence.words
        clues["written"], clues["intended"] = candidate.written, candidate.intended
        clues["before.lemma"], clues["before.class"] = words[start - 1].lemma, words[start - 1].word_class
        if (head := head_noun(sentence, end + (sentence.tags[end] in DETERMINER_TAGS))) >= 0:
            clues["head.lemma"], clues["head.class"] = words[head].lemma, words[head].word_class
        if (verb := previous_verb(sentence, start)) >= 0:
            key = keys.after_key(words[verb].text)
            counts = self.model.table("contexts").scaled(key, candidate.written, candidate.intended)
            clues["verb.distance"], clues["counts.verb"] = start - verb, smoothed_gain([counts])
            clues["verb.lemma"] = words[verb].verb
