"""The form of a verb after a modal, "have" or the passive, and irregular verbs inflected by rule."""

from collections.abc import Iterator

from deed.model.lexicon import BASE, ING, PARTICIPLE, PAST, THIRD_PERSON, VERB_FORMS
from deed.model.slots import is_verb_site
from deed.model.speller import REGULARISED
from deed.proposers.base import Candidate, Proposer
from deed.proposers.clues import network_clues
from deed.proposers.phrases import VERB_TAGS, auxiliary_of, previous_with_tag
from deed.proposers.spelling import respelling_candidates
from deed.sentence import Sentence
from deed.text.words import BE, HAVE

_FORM_NAMES = ("the base form", "the -s form", "the -ing form", "the past form", "the past participle")
_LEAST_GAIN, _FLOOR = 0.0, -2.5


class VerbFormProposer(Proposer):
    name = "verb-form"
    description = "the form of a verb after a modal, have or be, and forms such as 'teached'"

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        tags = sentence.tags
        for i, word in enumerate(sentence.words):
            if word.verb and i not in sentence.respellings and is_verb_site(word) and not sentence.is_name(i):
                auxiliary = auxiliary_of(sentence, i)
                if (tags[i] in VERB_TAGS or auxiliary) and (word.tag != "JJ" or word.verb_form == BASE):
                    yield from self._at(sentence, i, auxiliary)
        yield from respelling_candidates(sentence, regularised=True)

    def message(self, sentence: Sentence, candidate: Candidate) -> str:
        if candidate.written == REGULARISED:
            return f'This verb is irregular: the form is "{candidate.words[0]}".'
        form = _FORM_NAMES[VERB_FORMS.index(candidate.intended)]
        if auxiliary := candidate.clues["auxiliary"]:
            return f'After "{auxiliary}", use {form} here: "{candidate.words[0]}".'
        return f'Use {form} here: "{candidate.words[0]}".'

    def _at(self, sentence: Sentence, i: int, auxiliary: str) -> Iterator[Candidate]:
        verb, lexicon = sentence.words[i], self.model.lexicon
        answers, slot = sentence.verb(i)
        if slot:
            return
        for answer in answers.above(max(answers[verb.verb_form] + _LEAST_GAIN, _FLOOR)):
            if answer == verb.verb_form or answer >= len(VERB_FORMS):
                continue
            # Between finite forms the matter is agreement, or tense, which one sentence seldom settles.
            if not auxiliary and {verb.verb_form, answer} <= {BASE, THIRD_PERSON, PAST}:
                continue
            form = PARTICIPLE if answer == PAST and (auxiliary in BE or auxiliary in HAVE) else answer
            word = lexicon.inflect(verb.verb, form)
            if word == verb.text or (verb.verb == "be" and form not in (BASE, ING, PARTICIPLE)):
                continue
            clues = network_clues(answers, verb.verb_form, answer)
            clues["auxiliary"], clues["site.verb"], clues["site.verb_share"] = (
                auxiliary,
                verb.verb,
                verb.verb_share,
            )
            clues["site.new_share"] = lexicon[word].verb_share
            if (previous := previous_with_tag(sentence, i, VERB_TAGS | {"MD"})) >= 0:
                clues["previous.verb"], clues["previous.tag"] = (
                    sentence.words[previous].verb,
                    sentence.tags[previous],
                )
                clues["previous.distance"] = i - previous
            yield Candidate(i, i + 1, (word,), VERB_FORMS[verb.verb_form], VERB_FORMS[form], clues)
