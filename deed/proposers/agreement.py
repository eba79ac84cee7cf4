"""Agreement between a subject and its verb."""

from collections.abc import Iterator

from deed.features import feature_names
from deed.features.candidate import Candidate, Pruning
from deed.features.groups import makes_a_groups_verb_singular
from deed.features.phrases import auxiliary_of, before_adverbs, before_modifiers, previous_with_tag
from deed.features.sentence import Sentence
from deed.features.shared_features import better_fillers, network_features
from deed.model.lexicon import BASE, THIRD_PERSON, VERB_FORMS
from deed.model.slots import Sites
from deed.proposers.base import AskingProposer
from deed.text.tags import NOUN_TAGS

_TENSES_OF_BE = (frozenset(["am", "is", "are"]), frozenset(["was", "were"]))
_TENSE_OF = {form: tense for tense in _TENSES_OF_BE for form in tense}
_PRESENT = bytes(form in (BASE, THIRD_PERSON) for form in range(len(VERB_FORMS)))
_SUBJECT_TAGS = NOUN_TAGS | {"PRP", "EX"}
_BEFORE_A_FINITE_VERB = _SUBJECT_TAGS | {"WDT", "WP", "CC", "DT", "CD", ",", "VBG", "-RRB-", "WRB"}
_LEAST = Pruning(-4.0, 1.0, -3.0)


class AgreementProposer(AskingProposer):
    name = "agreement"
    types = ("agreement",)
    supplies = feature_names.NETWORK | feature_names.names(
        "network.number network.presence site.verb site.verb_share subject subject.before",
        "subject.distance subject.earlier subject.odds subject.opener subject.tag",
    )
    remembered = ("subject+change", "site.verb+change")

    def sites(self, sentence: Sentence) -> Sites:
        words = sentence.words
        verbs = [
            i for i in sentence.verb_sites if words[i].verb_form <= THIRD_PERSON and words[i].verb != "be"
        ]
        return Sites([(i, i + 1) for tense in _TENSES_OF_BE for i in sentence.among(tense)], verbs)

    def propose_at(self, sentence: Sentence, sites: Sites) -> Iterator[Candidate]:
        words, texts = sentence.words, sentence.texts
        for span in sites.fillers:
            for candidate in better_fillers(sentence, [span], _TENSE_OF[texts[span[0]]], _LEAST):
                if candidate.intended != "am" or texts[candidate.end] != "n't":
                    yield from _with_subject_features(sentence, candidate)
        for i, end, form, answers in sentence.better_verbs(
            sites.verbs, _LEAST.network_gain, _LEAST.log_probability, _PRESENT
        ):
            if end == i + 1 and _may_be_finite(sentence, i):
                verb = self.model.lexicon.inflect(words[i].verb, form)
                written, features = (
                    VERB_FORMS[words[i].verb_form],
                    network_features(answers, words[i].verb_form, form),
                )
                yield from _with_subject_features(
                    sentence, Candidate(i, end, (verb,), written, VERB_FORMS[form], features)
                )


def _may_be_finite(sentence: Sentence, i: int) -> bool:
    if sentence.is_name(i):
        return False
    if sentence.tags[i] in ("VBP", "VBZ"):
        return not auxiliary_of(sentence, i) or sentence.tags[before_adverbs(sentence, i)] == "PRP"
    return (
        sentence.tags[before_adverbs(sentence, i)] in _BEFORE_A_FINITE_VERB
        and sentence.words[i].verb_share > 0.1
    )


def _with_subject_features(sentence: Sentence, candidate: Candidate) -> Iterator[Candidate]:
    i, features, texts, tags = candidate.start, candidate.features, sentence.texts, sentence.tags
    if makes_a_groups_verb_singular(sentence, i, candidate.words):
        return
    features["site.verb"], features["site.verb_share"] = sentence.words[i].verb, sentence.words[i].verb_share
    if (subject := previous_with_tag(sentence, i, _SUBJECT_TAGS)) >= 0:
        if sentence.is_protected(subject):  # Nothing tells its number.
            return
        noun, opener = sentence.words[subject], before_modifiers(sentence, subject)
        features["subject"], features["subject.tag"], features["subject.distance"] = (
            noun.text,
            tags[subject],
            i - subject,
        )
        features["subject.opener"], features["subject.before"] = texts[opener], texts[opener - 1]
        features["subject.earlier"] = tags[previous_with_tag(sentence, opener, _SUBJECT_TAGS | {"VBG"})]
        # The fault may be the noun's number instead.
        if noun.other_number and tags[subject] in ("NN", "NNS"):
            features["network.number"] = sentence.other_number_gains([subject])[0]
            features["subject.odds"] = (noun.count + 1) / (
                sentence.model.lexicon[noun.other_number].count + 1
            )
    yield candidate
