"""Offers the edit tagger's likely steps, alone and in the groups that make one correction."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from deed.error_types import TYPES
from deed.features.candidate import Candidate
from deed.features.replacements import joined_words
from deed.features.sentence import Sentence
from deed.features.shared_features import ENOUGH, neighbours
from deed.features.tagger_view import Step, TaggerView, question_of
from deed.model import keys
from deed.model.edit_tagger.operations import REWORDINGS, Operation
from deed.proposers.base import Proposer
from deed.proposers.tagger import conventions
from deed.proposers.tagger.kinds import CASE_OPERATIONS, kind_of
from deed.text.words import MARKS

_LEAST_ALONE, _LEAST_IN_A_GROUP = 0.04, 0.1
_FURTHEST_MOVE = 4
_RESPELLINGS = (Operation.RESPELL, Operation.APOSTROPHE, Operation.SPLIT, Operation.JOIN)
_STANDS_ALONE = (*CASE_OPERATIONS, *_RESPELLINGS, *REWORDINGS)


class TaggerProposer(Proposer):
    name = "tagger"
    types = tuple(TYPES)

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        question = question_of(sentence)
        return self.offers(TaggerView(sentence, question, *self.model.edit_tagger.read([question])))

    def offers(self, view: TaggerView) -> Iterator[Candidate]:
        steps = list(view.steps(_LEAST_ALONE))
        for group in [*([step] for step in steps), *_groups(steps), *_moves(view, steps)]:
            start, end, words = group[0].start, group[-1].end, joined_words(view.written, group)
            is_a_change = group[0].operation in CASE_OPERATIONS or words != tuple(view.written[start:end])
            if is_a_change and conventions.allow(view, group, words):
                yield self._candidate(view, group, words)

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        """The counts of both wordings between the same neighbours, or of both spellings."""
        evidence = super().evidence(sentence, candidate)
        wordings = candidate.written, candidate.intended
        if candidate.type == "spelling" and " " not in "".join(wordings):
            return evidence | {"counts": {text: self.model.lexicon[text].count for text in wordings}}
        left, right = neighbours(sentence, candidate.start, candidate.end)
        found = self.model.table("contexts").get(keys.between_key(left, right))
        counts = [found.get("a" if wording == "an" else wording, 0) for wording in wordings]
        if candidate.type in ("article", "preposition") and sum(counts) >= ENOUGH and counts[0] != counts[1]:
            left, right = left.replace(keys.SENTENCE_START, ""), right.replace(keys.SENTENCE_END, "")
            phrases = (" ".join(f"{left} {wording} {right}".split()) for wording in wordings)
            evidence["counts"] = dict(zip(phrases, counts, strict=True))
        return evidence

    def _candidate(self, view: TaggerView, group: list[Step], words: tuple[str, ...]) -> Candidate:
        start, end = group[0].start, group[-1].end
        if group[0].operation in CASE_OPERATIONS:
            change = "lower case", "capital"
            written, intended = change if group[0].operation == Operation.CAPITAL else change[::-1]
            candidate = Candidate(start, end, (view.sentence.texts[start],), written, intended, {}, 0.0)
            is_initials = intended == "capital" and conventions.is_initials(words[0])
            candidate.recased = words[0].upper() if is_initials else words[0]
        else:
            candidate = Candidate(start, end, words, " ".join(view.written[start:end]), " ".join(words), {})
        candidate.proposer, candidate.type = self, kind_of(view, group, words)
        return candidate


def _groups(steps: list[Step]) -> Iterator[list[Step]]:
    """Two or three neighbouring changes of words, which may depend on each other."""
    linking = [
        step
        for step in steps
        if step.probability >= _LEAST_IN_A_GROUP
        and step.operation not in _STANDS_ALONE
        and not step.is_guessed
        and MARKS.isdisjoint(step.words)
    ]
    starting: dict[int, list[Step]] = {}
    for step in linking:
        starting.setdefault(step.start, []).append(step)
    groups = [[step] for step in linking]
    for _ in range(2):
        groups = [
            [*group, step]
            for group in groups
            for step in starting.get(group[-1].end, ())
            if step.operation is not None or group[-1].operation is not None
        ]
        yield from groups


def _moves(view: TaggerView, steps: list[Step]) -> Iterator[list[Step]]:
    """A word that is deleted in one place and inserted nearby."""
    deletions = [step for step in steps if not step.words]
    insertions = [step for step in steps if step.operation is None and MARKS.isdisjoint(step.words)]
    for deletion, insertion in product(deletions, insertions):
        is_near = abs(insertion.start - deletion.start) <= _FURTHEST_MOVE
        if is_near and insertion.words == (view.written[deletion.start],):
            yield sorted([deletion, insertion], key=lambda step: (step.start, step.end))
