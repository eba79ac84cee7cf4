"""Serial errors: the preposition slot before a verb and the verb's form, which depend on each other."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import Any

from deed.features import feature_names, heads
from deed.features.candidate import Candidate, Features, Pruning
from deed.features.complements import Complement, is_used_as_a_verb
from deed.features.phrases import before_adverbs, previous_verb, verb_before_object
from deed.features.sentence import Sentence
from deed.features.serial_features import add_serial_features, level_keys
from deed.features.shared_features import network_features, with_context_features
from deed.model import keys
from deed.model.lexicon import BASE, ING, VERB_FORMS
from deed.model.parts import Model
from deed.model.slot_network import Answers
from deed.model.slots import ANSWER_COUNTS, VERB, VERB_ANSWER, VERB_SLOTS, Sites
from deed.proposers.base import USUAL_THRESHOLD, AskingProposer
from deed.text.tags import CONTENT_TAGS
from deed.text.words import AUXILIARIES, BE, GOVERNED_PREPOSITIONS, OBJECT_PRONOUNS, SUBJECT_PRONOUNS

_Rival = tuple[int, int, int, Answers]  # a hole, an answer other than the writer's, and all answers

# What a complement can be, by the network's answer: bare or after "to" in the base form, otherwise -ing.
_COMPLEMENTS = {VERB_ANSWER[slot] + ING: (slot, ING) for slot in VERB_SLOTS} | {
    VERB_ANSWER[slot] + BASE: (slot, BASE) for slot in ("", "to")
}
_GERUND_ANSWERS = {keys.pattern(slot, VERB_FORMS[ING]): VERB_ANSWER[slot] + ING for slot in VERB_SLOTS}
_PLAIN_AFTER_A_PREPOSITION = {keys.pattern(slot, VERB_FORMS[BASE]) for slot in set(VERB_SLOTS) - {"", "to"}}
_IS_COMPLEMENT = bytes(answer in _COMPLEMENTS for answer in range(ANSWER_COUNTS[VERB]))
_PREPOSITIONS = frozenset(VERB_SLOTS) - {""}
_SUBJECTS = SUBJECT_PRONOUNS - OBJECT_PRONOUNS
_LEAST = Pruning(-3.3, -1.4, -2.0)
_CLEAR_GAIN = 1.0
_SURELY_A_VERB = 0.9
# The network knows rare distant heads less well than the counts do, so it prunes their gerunds less.
_LEAST_GOVERNED_GAIN = -3.0


class SerialProposer(AskingProposer):
    name = "serial"
    types = ("serial",)
    supplies = feature_names.NETWORK | feature_names.SERIAL
    needs_its_neighbours = False
    remembered = ("head.lemma+change", "distant.verb+change", "pair.first+head.lemma+written")

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        # The lexicon's verbs bound this cache.
        self._gerund_after_object = cache(partial(heads.gerund_after_object, model))

    def sites(self, sentence: Sentence) -> Sites:
        texts = sentence.texts
        verbs = [
            i
            for i in sentence.verb_sites
            if texts[i - 1] in _PREPOSITIONS or _may_lack_a_preposition(sentence, i)
        ]
        return Sites(verbs=verbs)

    def further_sites(self, sentence: Sentence, sites: Sites) -> Sites | None:
        """A candidate's features include what the network would put into its slot alone."""
        rivals = _rivals(sentence, sites.verbs)
        return Sites([(start, end - 1) for start, end, _, _ in rivals]) if rivals else None

    def propose_at(self, sentence: Sentence, sites: Sites) -> Iterator[Candidate]:
        if verbs := sites.verbs:
            governed = list(self._governed_gerunds(sentence, verbs))
            for rival in [*_rivals(sentence, verbs), *_gerunds_after_the_same_preposition(sentence, verbs)]:
                if rival not in governed and (candidate := self._candidate(sentence, *rival, False)):
                    yield candidate
            yield from filter(None, (self._candidate(sentence, *rival, True) for rival in governed))

    def described(self, sentence: Sentence, complement: Complement) -> list[Candidate]:
        """A complement that something else calls for, as a candidate with its features; or none."""
        start, verb, slot, form = complement
        if not complement.is_possible or not is_used_as_a_verb(sentence, verb):
            return []
        answer, (answers, _) = VERB_ANSWER[slot] + form, sentence.verb(verb)
        found = self._candidate(sentence, start, verb + 1, answer, answers, False, is_called_for=True)
        candidates = with_context_features(sentence, [found] if found else [], self.needs_its_neighbours)
        for candidate in candidates:
            candidate.proposer, candidate.type = self, self.types[0]
        return candidates

    @staticmethod
    def least_threshold(features: Features) -> float:
        """The type's own threshold is fitted to changes of both the preposition and the form.

        It also serves for a plain verb after a preposition, as in "of click", which is never English.
        """
        is_verb = features["site.tag"] == "VB" or float(features["site.verb_share"]) > _SURELY_A_VERB
        is_never_english = is_verb and features["written"] in _PLAIN_AFTER_A_PREPOSITION
        return (
            0.0
            if features["both_change"] or (features["same_slot"] and is_never_english)
            else USUAL_THRESHOLD
        )

    def is_attested(self, sentence: Sentence, candidate: Candidate) -> bool:
        key = unscored_keys(sentence, candidate)["phrase"]
        return candidate.intended in self.model.table("complements").get(key)

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        """The counts of the most specific level that has the intended wording."""
        start, patterns = candidate.start, (candidate.written, candidate.intended)
        head = sentence.texts[start - 1]
        levels = level_keys(sentence, candidate) | unscored_keys(sentence, candidate)
        written = " ".join(sentence.texts[start : candidate.end])
        governor = sentence.words[previous_verb(sentence, start - 1)].text
        evidence = {"rule": " -> ".join(f"{head} {pattern}".strip() for pattern in patterns), "counts": {}}
        if (own := self.model.own_counts) and start:
            as_written = sentence.lexicon.of_token(sentence.tokens[start - 1])
            found = own.after_word(as_written) or own.after_lemma(sentence.words[start - 1])
            if candidate.intended in found:
                shown = {f"{as_written.text} {pattern}": found.get(pattern, 0) for pattern in patterns}
                return evidence | {"counts": shown, "counts_from": own.name}
        for level, before, wordings in (
            ("phrase", head, (written, " ".join(candidate.words))),
            ("distant", f"{governor} ...", patterns),
            ("surface", head, patterns),
            ("lemma", sentence.words[start - 1].lemma, patterns),
        ):
            table = self.model.table("complements").answering(levels.get(level, ""))
            found = table.get(levels.get(level, ""))
            counts = [found.get(pattern, 0) for pattern in patterns]
            if counts[1] and (level != "distant" or counts[1] > counts[0]):
                evidence["counts"] = {
                    f"{before} {w}".strip(): n for w, n in zip(wordings, counts, strict=True)
                }
                evidence |= {"counts_from": table.owner} if table.owner else {}
                break
        return evidence

    def _governed_gerunds(self, sentence: Sentence, sites: Sequence[int]) -> Iterator[_Rival]:
        """What a verb mostly takes after its object: "blamed the driver for going"."""
        for i in sites:
            if (
                sentence.texts[i - 1] not in _PREPOSITIONS
                or (head := verb_before_object(sentence, i - 1)) < 0
            ):
                continue
            answer = _GERUND_ANSWERS.get(self._gerund_after_object(sentence.words[head].verb))
            if answer is not None and not heads.takes_the_infinitive(sentence, i - 1):
                answers, slot = sentence.verb(i)
                own = slot + sentence.words[i].verb_form
                if answer != own and answers[answer] - answers[own] > _LEAST_GOVERNED_GAIN:
                    yield i - 1, i + 1, answer, answers

    def _candidate(
        self,
        sentence: Sentence,
        start: int,
        end: int,
        answer: int,
        answers: Answers,
        is_governed: bool,
        is_called_for: bool = False,
    ) -> Candidate | None:
        verb, slot = sentence.words[end - 1], sentence.texts[start] if end > start + 1 else ""
        new_slot, form = _COMPLEMENTS[answer]
        is_asked_for = is_called_for and new_slot and slot in ("", *GOVERNED_PREPOSITIONS)
        if not (is_asked_for or _may_be_an_error(sentence, start, slot, new_slot, form)):
            return None
        if heads.are_both_english(sentence, start, (slot, verb.verb_form), (new_slot, form)):
            return None
        own = VERB_ANSWER[slot] + verb.verb_form
        new_verb = verb.text if form == verb.verb_form else self.model.lexicon.inflect(verb.verb, form)
        words = (new_slot, new_verb) if new_slot else (new_verb,)
        gain = sentence.scored.gain(start, end, words)
        if (
            gain <= _LEAST.lm_gain
            and answers[answer] - answers[own] < _CLEAR_GAIN
            and not (is_governed or is_called_for)
        ):
            return None
        written = keys.pattern(slot, VERB_FORMS[verb.verb_form])
        intended = keys.pattern(new_slot, VERB_FORMS[form])
        candidate = Candidate(
            start, end, words, written, intended, network_features(answers, own, answer), gain
        )
        add_serial_features(sentence, candidate, answers, new_slot, form, is_governed)
        return candidate


def unscored_keys(sentence: Sentence, candidate: Candidate) -> dict[str, str]:
    """The levels of counts that serve as evidence, but give no features."""
    lemma = sentence.words[candidate.start - 1].lemma or keys.SENTENCE_START
    verb = sentence.words[candidate.end - 1].verb
    return {"lemma": keys.head_lemma_key(lemma), "phrase": keys.head_and_verb_key(lemma, verb)}


def _may_be_an_error(sentence: Sentence, start: int, slot: str, new_slot: str, new_form: int) -> bool:
    # With no preposition on either side, only a gerund after its head is a serial matter.
    if not slot and not new_slot:
        return new_form == ING and sentence.texts[before_adverbs(sentence, start)] not in BE
    # A preposition such as "before" or "without" carries meaning, so the writer chose it on purpose.
    return slot == new_slot or GOVERNED_PREPOSITIONS.issuperset({slot, new_slot} - {""})


def _rivals(sentence: Sentence, sites: Sequence[int]) -> list[_Rival]:
    return sentence.better_verbs(sites, _LEAST.network_gain, _LEAST.log_probability, _IS_COMPLEMENT)


def _gerunds_after_the_same_preposition(sentence: Sentence, sites: Sequence[int]) -> Iterator[_Rival]:
    """The network cannot guess that the writer meant "before", so pruning would lose "before leaving"."""
    for i in sites:
        if sentence.texts[i - 1] in _PREPOSITIONS and (form := sentence.words[i].verb_form) != ING:
            answers, slot = sentence.verb(i)
            if answers[slot + form] + _CLEAR_GAIN < answers[slot + ING] <= _LEAST.log_probability:
                yield i - 1, i + 1, slot + ING, answers


def _may_lack_a_preposition(sentence: Sentence, i: int) -> bool:
    """Whether a verb with no preposition before it can be the complement of the word before."""
    word, before, tags = sentence.words[i], sentence.texts[i - 1], sentence.tags
    if word.verb_form == ING:
        return tags[i - 1] in CONTENT_TAGS or tags[i - 1] in ("PRP", "RP", "WRB", "WP", "CC")
    if word.verb_form != BASE or before in _SUBJECTS or (before in AUXILIARIES and tags[i - 1] == "MD"):
        return False
    is_head = tags[i - 1] in CONTENT_TAGS or tags[i - 1] in ("WRB", "WP") or before in OBJECT_PRONOUNS
    return is_head and word.verb_share > 0.15
