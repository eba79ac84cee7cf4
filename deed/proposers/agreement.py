"""Agreement between a subject and its verb."""

from collections.abc import Iterator

from deed.model.lexicon import BASE, THIRD_PERSON
from deed.model.slots import is_verb_site
from deed.proposers.base import Candidate, Proposer
from deed.proposers.clues import network_clues
from deed.proposers.function_words import better_fillers
from deed.proposers.phrases import (
    NOUN_TAGS,
    auxiliary_of,
    before_adverbs,
    before_modifiers,
    previous_with_tag,
)
from deed.sentence import Sentence

_PERSONS_OF_BE = {
    word: frozenset(tense) for tense in (("am", "is", "are"), ("was", "were")) for word in tense
}
_SUBJECT_TAGS = NOUN_TAGS | {"PRP", "EX"}
_BEFORE_A_FINITE_VERB = _SUBJECT_TAGS | {"WDT", "WP", "CC", "DT", "CD", ",", "VBG", "-RRB-", "WRB"}
_LEAST_GAIN = -0.3


class AgreementProposer(Proposer):
    name = "agreement"
    description = "a verb does not agree with its subject"

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        for i, word in enumerate(sentence.words):
            if word.text in _PERSONS_OF_BE:
                for candidate in better_fillers(
                    sentence, i, i + 1, _PERSONS_OF_BE[word.text], _LEAST_GAIN, -6
                ):
                    if candidate.intended != "am" or sentence.texts[i + 1] != "n't":
                        yield _with_subject_clues(sentence, candidate)
            elif BASE <= word.verb_form <= THIRD_PERSON and word.verb != "be" and _may_be_finite(sentence, i):
                answers, slot = sentence.verb(i)
                form = BASE + THIRD_PERSON - word.verb_form
                written, intended = slot + word.verb_form, slot + form
                if not slot and answers[intended] - answers[written] > _LEAST_GAIN:
                    words = (self.model.lexicon.inflect(word.verb, form),)
                    names = ("VERB", "VERB-s") if form else ("VERB-s", "VERB")
                    candidate = Candidate(i, i + 1, words, *names, network_clues(answers, written, intended))
                    yield _with_subject_clues(sentence, candidate)

    def message(self, sentence: Sentence, candidate: Candidate) -> str:
        return f'The verb must agree with its subject: "{candidate.words[0]}".'


def _may_be_finite(sentence: Sentence, i: int) -> bool:
    if not is_verb_site(sentence.words[i]) or sentence.is_name(i):
        return False
    if sentence.tags[i] in ("VBP", "VBZ"):
        return not auxiliary_of(sentence, i) or sentence.tags[before_adverbs(sentence, i)] == "PRP"
    return (
        sentence.tags[before_adverbs(sentence, i)] in _BEFORE_A_FINITE_VERB
        and sentence.words[i].verb_share > 0.1
    )


def _with_subject_clues(sentence: Sentence, candidate: Candidate) -> Candidate:
    i, clues, texts, tags = candidate.start, candidate.clues, sentence.texts, sentence.tags
    clues["site.verb"], clues["site.verb_share"] = sentence.words[i].verb, sentence.words[i].verb_share
    if (subject := previous_with_tag(sentence, i, _SUBJECT_TAGS)) >= 0:
        noun, opener = sentence.words[subject], before_modifiers(sentence, subject)
        clues["subject"], clues["subject.tag"], clues["subject.distance"] = (
            noun.text,
            tags[subject],
            i - subject,
        )
        clues["subject.opener"], clues["subject.before"] = texts[opener], texts[opener - 1]
        clues["subject.earlier"] = tags[previous_with_tag(sentence, opener, _SUBJECT_TAGS | {"VBG"})]
        if noun.other_number and tags[subject] in (
            "NN",
            "NNS",
        ):  # The fault may be the noun's number instead.
            answers, slot = sentence.noun(subject)
            clues["network.number"] = answers[slot + 1 - noun.plural] - answers[slot + noun.plural]
            clues["subject.odds"] = (noun.count + 1) / (sentence.model.lexicon[noun.other_number].count + 1)
    return candidate
