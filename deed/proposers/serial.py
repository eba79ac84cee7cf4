"""Serial errors: the preposition slot before a verb and the verb's form, which depend on each other."""

from collections.abc import Iterator
from typing import Any

from deed.model import keys
from deed.model.lexicon import BASE, ING, VERB_FORMS
from deed.model.slots import FILLER_ANSWER, VERB_ANSWER, VERB_SLOTS, is_verb_site
from deed.proposers.base import Candidate, Proposer
from deed.proposers.clues import network_clues, scaled_counts, smoothed_gain
from deed.proposers.phrases import (
    CONTENT_TAGS,
    VERB_TAGS,
    before_adverbs,
    before_modifiers,
    previous_with_tag,
)
from deed.sentence import Sentence
from deed.text.words import AUXILIARIES, BE, DETERMINERS, OBJECT_PRONOUNS, SUBJECT_PRONOUNS

# What a complement can be, by the network's answer: bare or after "to" in the base form, otherwise -ing.
_COMPLEMENTS = {VERB_ANSWER[slot] + ING: (slot, ING) for slot in VERB_SLOTS} | {
    VERB_ANSWER[slot] + BASE: (slot, BASE) for slot in ("", "to")
}
_SUBJECTS = SUBJECT_PRONOUNS - OBJECT_PRONOUNS
_LEAST_GAIN, _FLOOR = -3.0, -4.0


class SerialProposer(Proposer):
    name = "serial"
    description = "the preposition before a verb and the verb's form, as in 'difficulty to understand'"

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        texts = sentence.texts
        for i, word in enumerate(sentence.words):
            if word.verb and is_verb_site(word):
                slot = texts[i - 1] if texts[i - 1] in VERB_ANSWER else ""
                if slot or _may_lack_a_preposition(sentence, i):
                    yield from self._at(sentence, i, slot)

    def message(self, sentence: Sentence, candidate: Candidate) -> str:
        slot = candidate.words[0] if len(candidate.words) > 1 else ""
        form = "the -ing form" if candidate.intended.endswith("-ing") else "the base form"
        head = sentence.tokens[candidate.start - 1] if sentence.texts[candidate.start - 1].isalpha() else ""
        opening = f'After "{head}", use' if head else "Use"
        wanted = f'"{slot}" and {form} of the verb' if slot else f"{form} of the verb with no preposition"
        return f'{opening} {wanted} here: "{" ".join(candidate.words)}".'

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        """The counts of the most specific level that has the intended wording."""
        start, patterns = candidate.start, (candidate.written, candidate.intended)
        head, levels = sentence.texts[start - 1], _level_keys(sentence, candidate)
        written = " ".join(sentence.texts[start : candidate.end])
        governor = sentence.words[previous_with_tag(sentence, start - 1, VERB_TAGS)].text
        evidence = {"rule": " -> ".join(f"{head} {pattern}".strip() for pattern in patterns), "counts": {}}
        for level, before, wordings in (
            ("phrase", head, (written, " ".join(candidate.words))),
            ("distant", f"{governor} ...", patterns),
            ("word", head, patterns),
            ("lemma", sentence.words[start - 1].lemma, patterns),
        ):
            found = self.model.table("complements").get(levels.get(level, ""))
            counts = [found.get(pattern, 0) for pattern in patterns]
            if counts[1] and (level != "distant" or counts[1] > counts[0]):
                evidence["counts"] = {
                    f"{before} {w}".strip(): n for w, n in zip(wordings, counts, strict=True)
                }
                break
        return evidence

    def _at(self, sentence: Sentence, i: int, slot: str) -> Iterator[Candidate]:
        verb = sentence.words[i]
        answers, first = sentence.verb(i)
        written = first + verb.verb_form
        for answer in answers.above(max(answers[written] + _LEAST_GAIN, _FLOOR)):
            if answer == written or answer not in _COMPLEMENTS:
                continue
            new_slot, form = _COMPLEMENTS[answer]
            # With no preposition on either side, only a gerund after its head is a serial matter.
            if (
                not slot
                and not new_slot
                and (form != ING or sentence.texts[before_adverbs(sentence, i)] in BE)
            ):
                continue
            new_verb = verb.text if form == verb.verb_form else self.model.lexicon.inflect(verb.verb, form)
            clues = network_clues(answers, written, answer)
            clues["network.same_slot"] = answers[first + form]
            clues["network.same_form"] = answers[VERB_ANSWER[new_slot] + verb.verb_form]
            clues["network.infinitive"], clues["network.gerund"] = answers[VERB_ANSWER["to"]], answers[ING]
            fillers = sentence.filler(i - bool(slot), i)
            clues["network.slot"] = fillers[FILLER_ANSWER[slot]]
            clues["network.new_slot"] = fillers[FILLER_ANSWER[new_slot]]
            clues["both_change"] = slot != new_slot and form != verb.verb_form
            candidate = Candidate(
                i - bool(slot),
                i + 1,
                (new_slot, new_verb) if new_slot else (new_verb,),
                keys.pattern(slot, VERB_FORMS[verb.verb_form]),
                keys.pattern(new_slot, VERB_FORMS[form]),
                clues,
            )
            self._add_count_clues(sentence, candidate)
            _add_syntax_clues(sentence, candidate)
            yield candidate

    def _add_count_clues(self, sentence: Sentence, candidate: Candidate) -> None:
        table, clues = self.model.table("complements"), candidate.clues
        counts = {}
        for level, key in _level_keys(sentence, candidate).items():
            written, intended = counts[level] = scaled_counts(
                table, key, candidate.written, candidate.intended
            )
            clues[f"{level}.written"], clues[f"{level}.intended"] = written, intended
            clues[f"{level}.gain"] = smoothed_gain([counts[level]])
        clues["backoff.gain"] = smoothed_gain(counts[level] for level in ("class", "lemma", "word", "phrase"))
        head, verb = sentence.words[candidate.start - 1], sentence.words[candidate.end - 1]
        if kind := keys.TRIGRAM_TYPES.get(head.tag[:2]):  # A dump of trigrams alone gives only this table.
            backoff = self.model.table("backoff")
            key = keys.backoff_key(kind, head.text)
            clues["trigram.gain"] = smoothed_gain(
                [scaled_counts(backoff, key, candidate.written, candidate.intended)]
            )
        clues["site.verb_share"], clues["site.verb_count"] = verb.verb_share, verb.count


def _may_lack_a_preposition(sentence: Sentence, i: int) -> bool:
    """Whether a verb with no preposition before it can be the complement of the word before."""
    word, before, tags = sentence.words[i], sentence.texts[i - 1], sentence.tags
    if word.verb_form == ING:
        return tags[i - 1] in CONTENT_TAGS or tags[i - 1] in ("PRP", "RP", "WRB", "WP", "CC")
    if word.verb_form != BASE or before in _SUBJECTS or (before in AUXILIARIES and tags[i - 1] == "MD"):
        return False
    return (tags[i - 1] in CONTENT_TAGS or before in OBJECT_PRONOUNS) and word.verb_share > 0.15


def _level_keys(sentence: Sentence, candidate: Candidate) -> dict[str, str]:
    """The complements table's key at each level of back-off and of longer context."""
    start, words = candidate.start, sentence.words
    head, verb = words[start - 1], words[candidate.end - 1].verb
    lemma = head.lemma or keys.SENTENCE_START
    previous = words[start - 3] if words[start - 2].text in DETERMINERS else words[start - 2]
    levels = {
        "class": keys.head_class_key(head.word_class),
        "lemma": keys.head_lemma_key(lemma),
        "word": keys.head_word_key(head.text or keys.SENTENCE_START),
        "phrase": keys.head_and_verb_key(lemma, verb),
        "verb": keys.verb_key(verb),
        "pair": keys.head_pair_key(previous.lemma, lemma),
    }
    governor = previous_with_tag(sentence, start, VERB_TAGS)
    if 0 <= governor < start - 1:
        levels["distant"] = keys.distant_head_key(words[governor].verb)
    return levels


def _add_syntax_clues(sentence: Sentence, candidate: Candidate) -> None:
    start, clues, words = candidate.start, candidate.clues, sentence.words
    clues["written"], clues["intended"] = candidate.written, candidate.intended
    clues["site.tag"], clues["site.verb"] = sentence.tags[candidate.end - 1], words[candidate.end - 1].verb
    clues["site.name"] = sentence.is_name(candidate.end - 1)
    clues["head.lemma"], clues["class.head"] = words[start - 1].lemma, words[start - 1].word_class
    clues["pair.first"] = sentence.texts[start - 2]
    if start:
        clues["pair.determiner"] = sentence.texts[before_modifiers(sentence, start - 1)]
    if (governor := previous_with_tag(sentence, start - 1, VERB_TAGS)) >= 0:
        clues["distant.verb"], clues["distant.distance"] = words[governor].verb, start - governor
        clues["distant.tag"] = sentence.tags[governor]
