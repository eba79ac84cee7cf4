"""Singular against plural, mass nouns, and the quantifiers that depend on them."""

from collections.abc import Iterator

from deed.features import feature_names
from deed.features.candidate import Candidate, Pruning
from deed.features.phrases import before_modifiers, has_finite_verb, head_noun
from deed.features.sentence import Sentence
from deed.features.shared_features import add_noun_features, better_fillers, network_features
from deed.model.lexicon import Word
from deed.model.slots import Sites
from deed.proposers.base import AskingProposer
from deed.text.tags import NOUN_TAGS
from deed.text.words import FOR_A_SINGULAR, VERB_FOR_A_SINGULAR

_COUNTERPARTS = FOR_A_SINGULAR | {singular: plural for plural, singular in FOR_A_SINGULAR.items()}
_COUNTERPARTS |= {"another": "other"}
_BEFORE_A_SINGULAR = frozenset("a an one 1 each every another this".split())
_BEFORE_A_PLURAL = frozenset("many several few fewer these those both".split())
_PARTITIVES = frozenset("one each many several few both".split())
_NEARLY_ALWAYS = 0.8
_RARE_PLURAL = 90  # times rarer than its singular
_NUMBERS = ("singular", "plural")
_LEAST = Pruning(-7.0, 0.4, -1.0)
# Below these log odds of the plural, a noun is taken for a mass noun.
_MASS_NOUN = -4.5


class NounNumberProposer(AskingProposer):
    name = "noun-number"
    types = ("noun-number",)
    supplies = (
        feature_names.NETWORK
        | feature_names.NOUN
        | feature_names.names(
            "head.class kind network.article network.presence opener opener.before opener.distance",
            "opener.gain opener.partitive opener.tag",
        )
    )
    remembered = ("noun.lemma+change", "opener+change", "opener+noun.lemma+change")

    def sites(self, sentence: Sentence) -> Sites:
        words, texts, tags = sentence.words, sentence.texts, sentence.tags
        nouns = [
            i
            for i in sentence.noun_sites
            if _is_common_noun(words[i], tags[i]) and not sentence.is_name(i) and texts[i + 1][:1] != "'"
        ]
        quantifiers = [
            (i, i + 1)
            for i in sentence.among(_COUNTERPARTS)
            if i not in nouns and head_noun(sentence, i + 1) >= 0
        ]
        return Sites(quantifiers, nouns=nouns)

    def propose_at(self, sentence: Sentence, sites: Sites) -> Iterator[Candidate]:
        words, texts, nouns = sentence.words, sentence.texts, sites.nouns
        for i, gain in zip(nouns, sentence.other_number_gains(nouns), strict=True):
            if gain >= _LEAST.network_gain or (words[i].plural and self._is_rare_plural(words[i])):
                yield from self._at_noun(sentence, i)
        for start, end in sites.fillers:
            counterpart = frozenset([_COUNTERPARTS[texts[start]]])
            for candidate in better_fillers(sentence, [(start, end)], counterpart, _LEAST):
                self._add_features(sentence, head_noun(sentence, end), candidate)
                candidate.features["kind"] = "quantifier"
                yield candidate

    def _is_rare_plural(self, noun: Word) -> bool:
        return noun.count * _RARE_PLURAL < self.model.lexicon[noun.noun].count

    def _at_noun(self, sentence: Sentence, i: int) -> Iterator[Candidate]:
        noun = sentence.words[i]
        answers, slot = sentence.noun(i)
        written, intended = slot + noun.plural, slot + 1 - noun.plural
        # In "my brother study", the tagger has taken the clause's only verb for a noun.
        if noun.verb_share > 0.1 and sentence.tags[i - 1] in NOUN_TAGS and not has_finite_verb(sentence, i):
            return
        features = network_features(answers, written, intended)
        candidate = Candidate(
            i, i + 1, (noun.other_number,), _NUMBERS[noun.plural], _NUMBERS[not noun.plural], features
        )
        self._add_features(sentence, i, candidate)
        features["kind"] = "number"
        if demanded := _number_demanded(sentence, i):
            features["opener.gain"] = 1 if demanded == candidate.intended else -1
        features["network.article"] = max(
            answers[other + noun.plural] for other in (0, 2, 4) if other != slot
        )
        if noun.plural and float(features["noun.plural_odds"]) < _MASS_NOUN:
            features["kind"] = "mass"
            _take_in_dependants(sentence, candidate)
            if candidate.words[0] == "much":
                words = ("a", "lot", "of", *candidate.words[1:])
                yield Candidate(candidate.start, candidate.end, words, "plural", "a lot of", dict(features))
        yield candidate

    def _add_features(self, sentence: Sentence, i: int, candidate: Candidate) -> None:
        noun, features = sentence.words[i], candidate.features
        add_noun_features(sentence, noun, features)
        opener = before_modifiers(sentence, i)
        features["opener"], features["opener.tag"] = sentence.texts[opener], sentence.tags[opener]
        features["opener.distance"], features["opener.before"] = i - opener, sentence.texts[opener - 1]
        features["opener.partitive"] = (
            sentence.texts[opener - 2] if sentence.texts[opener - 1] == "of" else ""
        )
        features["head.class"] = noun.word_class


def _is_common_noun(word: Word, tag: str) -> bool:
    """The error itself can mislead the tagger, which sees an adjective in "many student"."""
    if tag == "JJ" and word.noun_share > _NEARLY_ALWAYS:
        return True
    return tag in ("NN", "NNS") or (word.plural and word.verb_share < 0.05)


def _number_demanded(sentence: Sentence, noun: int) -> str:
    """The number that a phrase's last noun must have after its quantifier or numeral, if any."""
    opener, texts = before_modifiers(sentence, noun), sentence.texts
    if sentence.tags[noun + 1] in NOUN_TAGS or texts[noun + 1] == "-":
        return ""
    if texts[opener] in _BEFORE_A_SINGULAR:
        return "singular"
    is_partitive = texts[opener - 1] == "of" and texts[opener - 2] in _PARTITIVES
    is_numeral = sentence.tags[opener] == "CD" and texts[opener] != "<year>"
    return "plural" if is_partitive or is_numeral or texts[opener] in _BEFORE_A_PLURAL else ""


def _take_in_dependants(sentence: Sentence, candidate: Candidate) -> None:
    """A mass noun made singular takes its quantifier, article and verb with it: "many informations are"."""
    texts, noun = sentence.texts, candidate.start
    opener = before_modifiers(sentence, noun)
    between = tuple(texts[opener + 1 : noun])
    if texts[opener] in FOR_A_SINGULAR:
        candidate.start, candidate.words = (
            opener,
            (FOR_A_SINGULAR[texts[opener]], *between, *candidate.words),
        )
    elif texts[opener] in ("a", "an") and "few" not in between:
        candidate.start, candidate.words = opener, (*between, *candidate.words)
    is_subject = "IN" not in (sentence.tags[opener], sentence.tags[opener - 1]) and "and" not in texts[:noun]
    if is_subject and texts[noun + 1] in VERB_FOR_A_SINGULAR:
        candidate.end, candidate.words = noun + 2, (*candidate.words, VERB_FOR_A_SINGULAR[texts[noun + 1]])
