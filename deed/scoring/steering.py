"""Lets a user's own counts move the odds of every change to a verb's complement."""

from collections.abc import Container, Iterator, Mapping
from math import exp, log
from typing import NamedTuple

from deed.features.candidate import Candidate
from deed.features.complements import Complement, changed_complement, is_used_as_a_verb, written_complement
from deed.features.joint_features import TAGGER_ODDS
from deed.features.sentence import Sentence
from deed.features.terms import is_own_head
from deed.model import keys
from deed.model.lexicon import BASE, VERB_FORMS, Word
from deed.model.own_counts import GERUND
from deed.model.parts import Model
from deed.model.slots import VERB_ANSWER
from deed.model.tuning import Balance, Tuning
from deed.proposers.serial import SerialProposer
from deed.scoring.odds import logit, sigmoid
from deed.text.words import AUXILIARIES, NEGATIONS

_PATTERNS_OFFERED = 3
# A change of number or tense can look like one of a complement, as "houses" to "house" does.
_STEERED = ("serial", "verb-form", "preposition", "missing-word", "extra-word", "word-choice")
# A dump of the same kind of text as the shipped counts gives shifts of about this size by chance.
_LEAST_SHIFT = 1.5
_TAKEN_FOR_A_VERB = logit(0.05)
_GOVERNS_A_GERUND = ("VB", "NN", "JJ")


class Tallies(NamedTuple):
    """A head's counts for the written pattern, for the intended one, and for all."""

    written: float
    intended: float
    total: float

    @classmethod
    def of(cls, counts: Mapping[str, int], written: str, intended: str) -> "Tallies":
        return cls(counts.get(written, 0), counts.get(intended, 0), sum(counts.values()))


def shift(balance: Balance, own: Tallies, shipped: Tallies) -> float:
    """What to add to a scorer's log odds.

    The scorer knows the shipped counts already. So only what the user's counts say beyond a sample of those,
    of the same size, is news.
    """
    share = _sampled_share(own.total, shipped.total)
    said = log((own.intended + balance.smoothing) / (own.written + balance.smoothing))
    known = log(
        (share * shipped.intended + balance.smoothing) / (share * shipped.written + balance.smoothing)
    )
    moved = balance.weight * own.total / (own.total + balance.half_trusted) * (said - known)
    # A head can take two patterns. The rarer one is no error, if it has a real share of the uses.
    resistance = balance.resistance * (own.written / (own.total + balance.smoothing)) ** 2
    return min(moved, max(moved - resistance, 0.0))


def _sampled_share(own_total: float, shipped_total: float) -> float:
    """The share of the shipped counts that makes a sample as large as the user's."""
    return min(1.0, own_total / max(shipped_total, 1.0))


def offered_complements(written: Complement, counts: Mapping[str, int]) -> Iterator[Complement]:
    """The commonest patterns, if they outnumber the written one."""
    for pattern, count in list(counts.items())[:_PATTERNS_OFFERED]:
        slot, _, form = pattern.rpartition(" ")
        if slot in VERB_ANSWER and form in VERB_FORMS and count > counts.get(written.pattern, 0):
            complement = written._replace(slot=slot, form=VERB_FORMS.index(form))
            if complement.is_possible:
                yield complement


class Steering:
    def __init__(self, model: Model, balance: Balance) -> None:
        self._model, self._balance, self._serial = model, balance, SerialProposer(model)
        self._own, self._shipped = (
            model.folder.table("complements"),
            model.folder.default.table("complements"),
        )

    @classmethod
    def of(cls, model: Model, tuning: Tuning) -> "Steering | None":
        return cls(model, tuning.balance) if tuning.balance and model.own_counts else None

    def steer(self, sentence: Sentence, candidates: list[Candidate]) -> list[Candidate]:
        """Move the candidates' confidences, and give those that only the user's counts call for."""
        changes = {
            c: changed_complement(sentence, c.start, c.end, c.words) for c in candidates if c.type in _STEERED
        }
        added = []
        for verb in sentence.verb_sites:
            rivals = {c: change for c, change in changes.items() if change and change.verb == verb}
            added += self._steer_at(sentence, written_complement(sentence, verb), rivals)
        for candidate in candidates:
            if candidate.type == "spelling":
                word = sentence.lexicon[_written(sentence, candidate.start)]
                if word.doubtful and is_own_head(self._model, word.text):
                    candidate.confidence = 0.0
        return added

    def _steer_at(
        self, sentence: Sentence, written: Complement, rivals: dict[Candidate, Complement]
    ) -> list[Candidate]:
        own, shipped = self._counts(sentence, written)
        if not own or not _is_counted_fairly(sentence, written):
            return []
        # After a head that it does not know, the part-of-speech tagger often takes a verb for a noun.
        is_verb = is_used_as_a_verb(sentence, written.verb) or any(
            float(candidate.features.get(TAGGER_ODDS, _TAKEN_FOR_A_VERB)) > _TAKEN_FOR_A_VERB
            for candidate, change in rivals.items()
            if change.form != written.form or not written.slot
        )
        added = {
            candidate: complement
            for complement in offered_complements(written, own)
            if is_verb and complement not in rivals.values()
            for candidate in self._serial.described(sentence, complement)
        }
        rivals, is_any_raised = rivals | added, False
        for candidate, change in rivals.items():
            tallies = (Tallies.of(counts, written.pattern, change.pattern) for counts in (own, shipped))
            moved = shift(self._balance, *tallies)
            if moved < -_LEAST_SHIFT or (is_verb and moved > _LEAST_SHIFT):
                known = max(logit(candidate.confidence), self._balance.least_odds)
                candidate.confidence, is_any_raised = sigmoid(known + moved), is_any_raised or moved > 0
        if is_any_raised:
            _share_out(rivals)
        return list(added)

    def _counts(self, sentence: Sentence, written: Complement) -> tuple[dict[str, int], dict[str, int]]:
        """For the head as it was written, or else as it was respelt, or else for any of its forms."""
        if (head := written.start - 1) >= 0:
            word = sentence.words[head]
            words = keys.head_word_key(_written(sentence, head)), keys.head_word_key(word.text)
            for key in (*words, keys.head_lemma_key(word.lemma)):
                if own := self._own.get(key):
                    shipped = self._shipped.get(key)
                    sure = {p for rank, p in enumerate(own) if _holds_a_verb(p, not rank, word.tag)}
                    if self._opens_another_compound(word, sentence.words[written.verb]):
                        sure.discard(GERUND)
                    return _without_nouns(own, shipped, sure), shipped
        return {}, {}

    def _opens_another_compound(self, head: Word, verb: Word) -> bool:
        counts = self._model.own_counts
        return bool(
            counts and head.tag[:2] == "NN" and counts.fixed_gerund(head.lemma) not in ("", verb.verb)
        )


def _is_counted_fairly(sentence: Sentence, written: Complement) -> bool:
    """Not "to found", which is counted as a form of "find". Nor a verb whose form an auxiliary decides."""
    verb, head = sentence.words[written.verb], sentence.texts[written.start - 1]
    is_another_verb = written.slot == "to" and written.form != BASE and verb.forms[:1] == (verb.text,)
    return not is_another_verb and (bool(written.slot) or head not in AUXILIARIES | NEGATIONS)


def _without_nouns(own: dict[str, int], shipped: dict[str, int], sure: Container[str]) -> dict[str, int]:
    """A pattern that is not `sure` to hold a verb counts for no more than its shipped share."""
    share = _sampled_share(sum(own.values()), sum(shipped.values()))
    return {p: n if p in sure else min(n, round(share * shipped.get(p, 0))) for p, n in own.items()}


def _holds_a_verb(pattern: str, is_commonest: bool, head_tag: str) -> bool:
    """Not surely in "of work", and hardly in "very interesting" or "fresh water"."""
    if " " not in pattern and not head_tag.startswith(_GOVERNS_A_GERUND if "-ing" in pattern else "VB"):
        return False
    return pattern == "to VERB" or "-ing" in pattern or is_commonest


def _share_out(rivals: Mapping[Candidate, Complement]) -> None:
    """The counts can raise several complements above the written one, but only one of them is right."""
    odds: dict[Complement, float] = {}
    for candidate, change in rivals.items():
        odds[change] = max(odds.get(change, 0.0), exp(logit(candidate.confidence)))
    for candidate in rivals:
        candidate.confidence = exp(logit(candidate.confidence)) / (1 + sum(odds.values()))


def _written(sentence: Sentence, i: int) -> str:
    return sentence.lexicon.of_token(sentence.tokens[i]).text
