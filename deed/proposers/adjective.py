"""A noun or an adverb for an adjective and the reverse, and -ing against -ed."""

from collections.abc import Iterator

from deed.features import feature_names
from deed.features.candidate import Candidate, Features
from deed.features.sentence import Sentence
from deed.features.shared_features import network_features
from deed.model.lexicon import ING, PAST
from deed.proposers.base import Proposer
from deed.text.tags import NOUN_TAGS

_KINDS = {"JJ": "adjective", "RB": "adverb", "NN": "noun"}
_BEFORE_AN_ADJECTIVE = frozenset(["RB", "RBR", "RBS", "VB", "VBP", "VBZ", "VBD"])
_LEAST_ODDS, _LEAST_LM_GAIN = 0.03, 1.1


class AdjectiveProposer(Proposer):
    name = "adjective"
    types = ("adjective",)
    supplies = feature_names.NETWORK | feature_names.names(
        "site.class site.count site.endings site.name site.new_tag site.odds site.word",
    )

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        words, tags = sentence.words, sentence.tags
        participles = [
            i
            for i in sentence.verb_sites
            if (tags[i] == "JJ" or words[i].tag == "JJ") and words[i].verb_form in (ING, PAST)
        ]
        for i in participles:
            yield from self._participle(sentence, i)
        for i in sentence.sites_with_relatives:
            is_plain_noun = (
                tags[i] in NOUN_TAGS
                and tags[i + 1] not in NOUN_TAGS
                and tags[i - 1] not in _BEFORE_AN_ADJECTIVE
            )
            if not is_plain_noun and i not in participles:
                yield from self._relatives(sentence, i)

    def _participle(self, sentence: Sentence, i: int) -> Iterator[Candidate]:
        word = sentence.words[i]
        form = ING + PAST - word.verb_form
        answers, slot = sentence.verb(i)
        other = self.model.lexicon[self.model.lexicon.inflect(word.verb, form)]
        if answers[slot + form] > answers[slot + word.verb_form] and other.verb_form == form:
            features = network_features(answers, slot + word.verb_form, slot + form)
            features["site.word"], features["site.new_tag"] = word.text, other.tag
            yield Candidate(
                i, i + 1, (other.text,), *(("-ed", "-ing") if form == ING else ("-ing", "-ed")), features
            )

    def _relatives(self, sentence: Sentence, i: int) -> Iterator[Candidate]:
        word = sentence.words[i]
        for other in map(self.model.lexicon.lookup, word.relatives):
            # "China" has "Chinese"; a name's look-alike in lower case is no relative.
            if (other.capital_share > 0.8) != (word.capital_share > 0.8):
                continue
            odds = (other.count + 1) / (word.count + 1)
            if odds < _LEAST_ODDS:
                continue
            gain = sentence.scored.gain(i, i + 1, (other.text,))
            if gain > _LEAST_LM_GAIN:
                features: Features = {"site.count": word.count, "site.name": sentence.is_name(i)}
                features["site.odds"] = odds
                features["site.endings"] = f"{word.text[-2:]}>{other.text[-2:]}"
                features["site.class"] = word.word_class
                kinds = (_KINDS.get(each.tag[:2], "word") for each in (word, other))
                yield Candidate(i, i + 1, (other.text,), next(kinds), next(kinds), features, gain)
