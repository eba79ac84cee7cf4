"""The order of neighbouring words, and "noun of noun" against a compound."""

from collections.abc import Iterator
from operator import attrgetter

from deed.features import feature_names
from deed.features.candidate import Candidate, Features
from deed.features.sentence import Sentence
from deed.proposers.base import Proposer
from deed.text.tags import ADJECTIVE_TAGS, VERB_TAGS
from deed.text.words import CLITICS

_KINDS = (
    dict.fromkeys(VERB_TAGS | {"MD"}, "verb")
    | dict.fromkeys(ADJECTIVE_TAGS, "adjective")
    | {
        "NN": "noun",
        "NNS": "noun",
        "RB": "adverb",
        "PRP": "pronoun",
        "TO": "to",
        "RP": "particle",
        "DT": "determiner",
    }
)
_MOVABLE = frozenset(_KINDS)
_SWAPPED_KINDS = (
    "noun adjective,adverb verb,verb adverb,adverb adjective,adjective adverb,adverb pronoun,"
    "verb pronoun,pronoun verb,particle pronoun,adverb adverb,noun noun,adjective determiner,"
    "determiner adverb,to adverb"
).split(",")
_SWAPS = {
    (first, second): kind
    for first in _KINDS
    for second in _KINDS
    if (kind := f"{_KINDS[first]} {_KINDS[second]}") in _SWAPPED_KINDS
}
# The language model knows little about the order of rarer words.
_LEAST_COUNT, _LEAST_LM_GAIN = 1500, 1.3
_COUNT = attrgetter("count")


class WordOrderProposer(Proposer):
    name = "word-order"
    types = ("word-order",)
    supplies = feature_names.names(
        "site.count site.first site.last site.last_tag site.question",
    )

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        texts, tags = sentence.texts, sentence.tags
        for i in sentence.tagged(_MOVABLE, _MOVABLE):
            if kind := _SWAPS.get((tags[i - 1], tags[i])):
                # A subject and its verb change places only in a question, direct or reported.
                if kind in ("pronoun verb", "verb pronoun") and tags[i - 2][:1] != "W":
                    continue
                yield from _reordered(sentence, i - 1, i + 1, (texts[i], texts[i - 1]), kind)
                if kind == "noun noun":
                    yield from _reordered(sentence, i - 1, i + 1, (texts[i], "of", texts[i - 1]), "compound")
        for i in sentence.among(("of",)):
            if _KINDS.get(tags[i - 1]) == _KINDS.get(tags[i + 1]) == "noun":
                modifier = sentence.words[i + 1].noun or texts[i + 1]
                yield from _reordered(sentence, i - 1, i + 2, (modifier, texts[i - 1]), "noun of noun")


def _reordered(
    sentence: Sentence, start: int, end: int, words: tuple[str, ...], kind: str
) -> Iterator[Candidate]:
    count = min(map(_COUNT, sentence.words[start:end]))
    if count < _LEAST_COUNT:
        return
    gain, texts = sentence.scored.gain(start, end, words), sentence.texts
    if gain > _LEAST_LM_GAIN and CLITICS.isdisjoint(texts[start : end + 1]):
        features: Features = {"site.first": texts[start], "site.last": texts[end - 1], "site.count": count}
        features["site.last_tag"], features["site.question"] = sentence.tags[end - 1], "?" in texts
        yield Candidate(start, end, words, kind, "reordered", features, gain)
