"""Misspelt words. The speller has already ranked the choices, because the other types read through them."""

from collections.abc import Iterator
from typing import Any

from deed.features import feature_names
from deed.features.candidate import Candidate, Features
from deed.features.sentence import Sentence
from deed.model.speller import REGULARISED
from deed.proposers.base import Proposer

_PREFIXES = (
    "un",
    "re",
    "non",
    "pre",
    "anti",
    "over",
    "under",
    "sub",
    "co",
    "de",
    "mis",
    "multi",
    "inter",
    "micro",
)
_SUFFIXES = ("s", "er", "ers", "ness", "ly", "less", "able", "ish", "y", "ism", "ist", "like")
_HOPELESS = 2.0  # log10 below the best choice


class SpellingProposer(Proposer):
    name = "spelling"
    types = ("spelling",)
    supplies = feature_names.SPELLING
    needs_its_neighbours = False

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        return respelling_candidates(sentence, regularised=False)

    def evidence(self, sentence: Sentence, candidate: Candidate) -> dict[str, Any]:
        written, intended = (
            self.model.lexicon.of_token(sentence.tokens[candidate.start]),
            " ".join(candidate.words),
        )
        counts = {word.text: word.count for word in (written, self.model.lexicon[intended])}
        return {
            "rule": f"{written.text} -> {intended}",
            "counts": counts if len(candidate.words) == 1 else {},
        }


def respelling_candidates(sentence: Sentence, regularised: bool) -> Iterator[Candidate]:
    lexicon = sentence.model.lexicon
    for i, choices in sentence.respellings.items():
        # A word's choices are all of that kind, or none is.
        if (choices[0].kind == REGULARISED) != regularised:
            continue
        word = lexicon.of_token(sentence.tokens[i])
        text = word.text
        stems = [text.removeprefix(prefix) for prefix in _PREFIXES if text.startswith(prefix)]
        stems += [text.removesuffix(suffix) for suffix in _SUFFIXES if text.endswith(suffix)]
        derived = any(len(stem) > 3 and stem in lexicon and not lexicon[stem].doubtful for stem in stems)
        for choice in choices:
            if choice.score < choices[0].score - _HOPELESS:
                continue
            rival = max((other.score for other in choices if other is not choice), default=-9.0)
            new = lexicon[choice.words[0]]
            features: Features = {
                "spelling.price": choice.price,
                "spelling.lm_gain": choice.lm_gain,
                "spelling.score": choice.score,
                "spelling.lead": choice.score - rival,
                "spelling.derived": derived,
                "site.count": word.count,
                "site.length": len(text),
                "site.capital": sentence.tokens[i][0].isupper(),
                "site.capitals": word.capital_share,
                "site.repeats": sentence.tokens.count(sentence.tokens[i]),
                "site.same_start": text[0] == new.text[0],
                "site.same_end": text[-1] == new.text[-1],
                "site.growth": len(new.text) - len(text),
                "site.new_count": new.count,
                "site.new_capitals": new.capital_share,
                "site.new_listed": new.listed,
            }
            yield Candidate(i, i + 1, choice.words, choice.kind, "mended", features)
