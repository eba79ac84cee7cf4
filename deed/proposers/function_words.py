"""What the proposers of articles and prepositions share: a word that is missing, unnecessary or wrong."""

from collections.abc import Iterator
from typing import Any, ClassVar

from deed.model import keys
from deed.model.slots import FILLER_ANSWER, FILLERS
from deed.proposers.base import Candidate, Proposer
from deed.proposers.clues import ENOUGH, add_count_clues, neighbours, network_clues
from deed.sentence import Sentence


def better_fillers(
    sentence: Sentence, start: int, end: int, choices: frozenset[str], least_gain: float, floor: float = -4.5
) -> Iterator[Candidate]:
    """The choices that the network rates at least `least_gain` above what is written. "" is no word."""
    answers = sentence.filler(start, end)
    written = FILLER_ANSWER[sentence.texts[start]] if end > start else 0
    for answer in answers.above(max(answers[written] + least_gain, floor)):
        word = FILLERS[answer]
        if answer != written and word in choices:
            clues = network_clues(answers, written, answer)
            clues["network.presence"] = answers[0]
            yield Candidate(start, end, (word,) if word else (), FILLERS[written], word, clues)


class FunctionWordProposer(Proposer):
    kind: ClassVar[str]

    def candidates(
        self, sentence: Sentence, start: int, end: int, choices: frozenset[str], least_gain: float
    ) -> Iterator[Candidate]:
        for candidate in better_fillers(sentence, start, end, choices, least_gain):
            add_count_clues(sentence, candidate)
            yield candidate

    def message(self, sentence: Sentence, candidate: Candidate) -> str:
        written = sentence.texts[candidate.start]
        if not candidate.words:
            return f'No {self.kind} is needed here: leave out "{written}".'
        if not candidate.written:
            return f'The {self.kind} "{candidate.words[0]}" is missing here.'
        return f'The usual {self.kind} here is "{candidate.words[0]}", not "{written}".'

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        """Drop context words until the counts suffice."""
        evidence = super().evidence(sentence, candidate)
        left, right = neighbours(sentence, candidate.start, candidate.end)
        members = (candidate.written, candidate.intended)
        wordings = (sentence.texts[candidate.start : candidate.end], candidate.words)
        contexts = [(keys.between_key(left, right), left, right)]
        if all(members):
            contexts += [(keys.after_key(left), left, ""), (keys.before_key(right), "", right)]
        for key, before, after in contexts:
            counts = [self.model.table("contexts").get(key).get(member, 0) for member in members]
            if sum(counts) >= ENOUGH and members[0] != members[1]:
                before, after = before.replace(keys.SENTENCE_START, ""), after.replace(keys.SENTENCE_END, "")
                phrases = (" ".join([before, *wording, after]).strip() for wording in wordings)
                return evidence | {"counts": dict(zip(phrases, counts, strict=True))}
        return evidence
