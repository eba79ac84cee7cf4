"""What the proposers of articles and prepositions share: a word that is missing, unnecessary or wrong."""

from typing import Any

from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.features.shared_features import ENOUGH, neighbours
from deed.model import keys
from deed.proposers.base import AskingProposer


class FunctionWordProposer(AskingProposer):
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
