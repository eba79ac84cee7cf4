"""The order of neighbouring words, and "noun of noun" against a compound."""

from collections.abc import Iterator

from deed.proposers.base import Candidate, Clues, Proposer
from deed.proposers.phrases import ADJECTIVE_TAGS, VERB_TAGS
from deed.sentence import Sentence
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
_SWAPS = frozenset(
    tuple(pair.split())
    for pair in (
        "noun adjective,adverb verb,verb adverb,adverb adjective,adjective adverb,adverb pronoun,"
        "verb pronoun,pronoun verb,particle pronoun,adverb adverb,noun noun,adjective determiner,"
        "determiner adverb,to adverb"
    ).split(",")
)
_LEAST_LM_GAIN = 1.3


class WordOrderProposer(Proposer):
    name = "word-order"
    description = "the order of neighbouring words, and 'noun of noun' against a compound"

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        texts, tags = sentence.texts, sentence.tags
        kinds = list(map(_KINDS.get, tags))
        for i in range(sentence.size - 1):
            pair, first, second = (kinds[i], kinds[i + 1]), texts[i], texts[i + 1]
            if pair in _SWAPS:
                # A subject and its verb change places only in a question, direct or reported.
                if "pronoun" in pair and "verb" in pair and not tags[i - 1].startswith("W"):
                    continue
                yield from _reordered(sentence, i, i + 2, (second, first), "{} {}".format(*pair))
                if pair == ("noun", "noun"):
                    yield from _reordered(sentence, i, i + 2, (second, "of", first), "compound")
            elif second == "of" and kinds[i] == kinds[i + 2] == "noun":
                modifier = sentence.words[i + 2].noun or texts[i + 2]
                yield from _reordered(sentence, i, i + 3, (modifier, first), "noun of noun")

    def message(self, sentence: Sentence, candidate: Candidate) -> str:
        return f'The usual order is "{" ".join(candidate.words)}".'


def _reordered(
    sentence: Sentence, start: int, end: int, words: tuple[str, ...], kind: str
) -> Iterator[Candidate]:
    gain = sentence.scored.gain(start, end, words)
    if gain > _LEAST_LM_GAIN and CLITICS.isdisjoint(sentence.texts[start : end + 1]):
        clues: Clues = {
            "lm.gain": gain,
            "site.first": sentence.texts[start],
            "site.last": sentence.texts[end - 1],
        }
        clues["site.last_tag"], clues["site.question"] = sentence.tags[end - 1], "?" in sentence.texts
        clues["site.count"] = min(word.count for word in sentence.words[start:end])
        yield Candidate(start, end, words, kind, "reordered", clues)
