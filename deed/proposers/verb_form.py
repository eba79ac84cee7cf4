"""The form of a verb after a modal, "have" or the passive, and irregular verbs inflected by rule."""

from collections.abc import Iterator

from deed.features import feature_names
from deed.features.candidate import Candidate
from deed.features.phrases import auxiliary_of, previous_with_tag
from deed.features.sentence import Sentence
from deed.features.shared_features import network_features
from deed.model.lexicon import BASE, ING, PARTICIPLE, PAST, THIRD_PERSON, VERB_FORMS
from deed.model.slot_network import Answers
from deed.model.slots import Sites
from deed.proposers.base import AskingProposer
from deed.proposers.spelling import respelling_candidates
from deed.text.tags import VERB_TAGS
from deed.text.words import BE, HAVE

_NO_PREPOSITION = bytes([1] * len(VERB_FORMS))
_LEAST_GAIN, _FLOOR = 1.6, -1.4


class VerbFormProposer(AskingProposer):
    name = "verb-form"
    types = ("verb-form",)
    supplies = (
        feature_names.NETWORK
        | feature_names.SPELLING
        | feature_names.names(
            "auxiliary previous.distance previous.tag previous.verb site.new_share site.verb site.verb_share",
        )
    )

    def sites(self, sentence: Sentence) -> Sites:
        return Sites(verbs=sentence.verb_sites)

    def propose_at(self, sentence: Sentence, sites: Sites) -> Iterator[Candidate]:
        for i, end, form, answers in sentence.better_verbs(sites.verbs, _LEAST_GAIN, _FLOOR, _NO_PREPOSITION):
            if end == i + 1 and i not in sentence.respellings and not sentence.is_name(i):
                yield from self._at(sentence, i, form, answers)
        yield from respelling_candidates(sentence, regularised=True)

    def _at(self, sentence: Sentence, i: int, answer: int, answers: Answers) -> Iterator[Candidate]:
        verb, lexicon, auxiliary = sentence.words[i], self.model.lexicon, auxiliary_of(sentence, i)
        if not (auxiliary or sentence.tags[i] in VERB_TAGS) or (verb.tag == "JJ" and verb.verb_form != BASE):
            return
        # Between finite forms the matter is agreement, or tense, which one sentence seldom settles.
        if not auxiliary and {verb.verb_form, answer} <= {BASE, THIRD_PERSON, PAST}:
            return
        form = PARTICIPLE if answer == PAST and (auxiliary in BE or auxiliary in HAVE) else answer
        word = lexicon.inflect(verb.verb, form)
        if word == verb.text or (verb.verb == "be" and form not in (BASE, ING, PARTICIPLE)):
            return
        features = network_features(answers, verb.verb_form, answer)
        features["auxiliary"], features["site.verb"] = auxiliary, verb.verb
        features["site.verb_share"], features["site.new_share"] = verb.verb_share, lexicon[word].verb_share
        if (previous := previous_with_tag(sentence, i, VERB_TAGS | {"MD"})) >= 0:
            features["previous.verb"] = sentence.words[previous].verb
            features["previous.tag"], features["previous.distance"] = sentence.tags[previous], i - previous
        yield Candidate(i, i + 1, (word,), VERB_FORMS[verb.verb_form], VERB_FORMS[form], features)
