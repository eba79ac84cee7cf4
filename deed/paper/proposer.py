"""The method of Wu, Chang and Chang (2013), kept as published so that its results can be reproduced."""

from collections.abc import Iterator
from math import log10
from typing import Any

from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.model.keys import TRIGRAM_TYPES
from deed.model.lexicon import ING, VERB_FORMS, Word
from deed.model.parts import Model
from deed.paper.rules import Rule, Rules
from deed.proposers.base import Proposer
from deed.text.words import PREPOSITIONS

# The paper leaves the decoder's weights open. A phrase rule scores log10 p. A back-off group has counts
# enough to say how unusual the written pattern is too, so its rule scores the log10 odds of the two, less
# a penalty for the change. No change alters the length, so length has no weight of its own.
WEIGHTS = {"lm": 1.0, "phrase": 1.0, "backoff": 3.0, "backoff_penalty": -2.6}

_Features = dict[str, float]


def _log_odds(rule: Rule) -> float:
    """The written wording counts as seen once more, since the writer has just used it."""
    total = rule.target_count / rule.probability
    return log10(rule.probability * (total + 1) / (rule.source_count + 1))


def _worth(features: _Features) -> float:
    return sum(WEIGHTS[name] * value for name, value in features.items())


def _is_verb(word: Word, tag: str, preposition: str) -> bool:
    """The error itself misleads a tagger, which sees a noun in "of understand" and "to understanding"."""
    if not word.verb:
        return False
    return (
        tag.startswith("VB") or word.tag.startswith("VB") or (preposition == "to" and word.verb_form == ING)
    )


class Paper(Proposer):
    """Translates each trigram to its group's commonest member. The confidence is the rule's p."""

    name = "paper"
    types = ("serial",)

    def __init__(self, model: Model, backoff: bool = True) -> None:
        super().__init__(model)
        self._rules = Rules(model.folder, model.lexicon, backoff=backoff)

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        for start in range(sentence.size - 2):
            if sentence.texts[start + 1] in PREPOSITIONS:
                for words, (rule, features) in self._translations(sentence, start).items():
                    candidate = Candidate(start, start + 3, words, rule.source, rule.target, {})
                    candidate.scores = features
                    candidate.confidence = rule.probability
                    yield candidate

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        rule, _ = self._translations(sentence, candidate.start)[candidate.words]
        counts = {rule.source: rule.source_count, rule.target: rule.target_count}
        return {"rule": f"{rule.source} -> {rule.target}", "counts": counts}

    def _translations(self, sentence: Sentence, start: int) -> dict[tuple[str, ...], tuple[Rule, _Features]]:
        """The trigram's other wordings, each with the best-scoring rule that gives it."""
        head, preposition, verb = sentence.words[start], sentence.texts[start + 1], sentence.words[start + 2]
        found: dict[tuple[str, ...], tuple[Rule, _Features]] = {}
        # The tables file a word under its most frequent tag, whichever tag it has here.
        trigram_type = TRIGRAM_TYPES.get(head.tag[:2]) or TRIGRAM_TYPES.get(sentence.tags[start][:2])
        if not trigram_type or not _is_verb(verb, sentence.tags[start + 2], preposition):
            return found
        if rule := self._rules.phrase_rule(trigram_type, head, preposition, verb):
            found[tuple(rule.target.split())] = rule, {"phrase": log10(rule.probability)}
        if rule := self._rules.backoff_rule(trigram_type, head, preposition, VERB_FORMS[verb.verb_form]):
            *_, slot, form = rule.target.split()
            words = (head.text, slot, self.model.lexicon.inflect(verb.verb, VERB_FORMS.index(form)))
            is_a_change = words[2] and words[1:] != (preposition, verb.text)
            features = {"backoff": _log_odds(rule), "backoff_penalty": 1.0}
            if is_a_change and (words not in found or _worth(found[words][1]) < _worth(features)):
                found[words] = rule, features
        return found
