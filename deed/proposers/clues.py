"""Clues that several error types share."""

from collections.abc import Iterable, Iterator
from math import log

from deed._native.network import Answers
from deed.model import keys
from deed.model.lexicon import Word
from deed.proposers.base import Candidate, Clues, Proposer
from deed.sentence import Sentence

# A context says nothing until it has been seen this often, and then counts as much as the shorter one.
ENOUGH = 5.0


def candidates_with_clues(sentence: Sentence, proposer: Proposer) -> Iterator[Candidate]:
    """The proposer's candidates that may be applied, ready for its scorer."""
    is_wary = proposer.needs_its_neighbours and sentence.source.marks
    for candidate in proposer.propose(sentence):
        start, end = candidate.start, candidate.end
        if is_wary and (sentence.is_protected(start - 1) or sentence.is_protected(end)):
            continue
        if sentence.is_editable(start, end):
            candidate.proposer = proposer
            _add_context_clues(sentence, candidate)
            yield candidate


def _add_context_clues(sentence: Sentence, candidate: Candidate) -> None:
    """What every scorer knows about a candidate: the language model's view and the words around it."""
    start, end, clues = candidate.start, candidate.end, candidate.clues
    words, texts, tags, scored = sentence.words, sentence.texts, sentence.tags, sentence.scored
    if "lm.gain" not in clues:
        clues["lm.gain"] = scored.gain(start, end, candidate.words)
    if candidate.lm_gain is None:
        candidate.lm_gain = float(clues["lm.gain"])
    clues["lm.before"] = scored.score(start - 1) if start else 0.0
    clues["lm.first"] = scored.score(start)
    clues["lm.after"] = scored.score(end)
    clues["lm.later"] = scored.score(end + 1) if end < sentence.size else 0.0
    clues["lm.sentence"] = scored.total() / (sentence.size + 1)
    clues["change"] = f"{candidate.written}>{candidate.intended}"
    clues["word.before"], clues["word.after"] = texts[start - 1], texts[end]
    clues["tag.earlier"], clues["tag.before"], clues["tag.first"] = (
        tags[start - 2],
        tags[start - 1],
        tags[start],
    )
    clues["tag.after"], clues["tag.later"] = tags[end], tags[end + 1]
    clues["count.before"], clues["count.after"] = words[start - 1].count, words[end].count
    clues["name.before"], clues["name.after"] = sentence.is_name(start - 1), sentence.is_name(end)
    clues["position"], clues["length"] = start, sentence.size
    clues["doubtful"], clues["rare_words"] = len(sentence.respellings), sentence.rare_share


def network_clues(answers: Answers, written: int, intended: int) -> Clues:
    best, entropy = answers.summary()
    return {
        "network.gain": answers[intended] - answers[written],
        "network.written": answers[written],
        "network.intended": answers[intended],
        "network.lead": answers[intended] - best,
        "network.entropy": entropy,
    }


def smoothed_gain(levels: Iterable[tuple[float, float, float]]) -> float:
    """The log odds of the intended wording. Levels go from general to specific, each the next one's prior."""
    share = 0.5
    for written, intended, _ in levels:
        share = (intended + ENOUGH * share) / (written + intended + ENOUGH)
    return log((share + 1e-9) / (1 - share + 1e-9))


def neighbours(sentence: Sentence, start: int, end: int) -> tuple[str, str]:
    return sentence.texts[start - 1] or keys.SENTENCE_START, sentence.texts[end] or keys.SENTENCE_END


def add_count_clues(sentence: Sentence, candidate: Candidate) -> None:
    """ESL-WEPS's evidence for a function word: counts between both neighbours, then beside only one."""
    table = sentence.model.table("contexts")
    left, right = neighbours(sentence, candidate.start, candidate.end)
    written, intended, clues = candidate.written, candidate.intended, candidate.clues
    both = table.scaled(keys.between_key(left, right), written, intended)
    after = table.scaled(keys.after_key(left), written, intended)
    before = table.scaled(keys.before_key(right), written, intended)
    clues["counts.written"], clues["counts.intended"], _ = both
    clues["counts.left"] = smoothed_gain([after, both])
    clues["counts.right"] = smoothed_gain([before, both])
    clues["counts.left_only"], clues["counts.right_only"] = smoothed_gain([after]), smoothed_gain([before])


def other_number_gain(sentence: Sentence, i: int) -> float:
    """How much the network prefers this noun in its other number."""
    answers, slot = sentence.noun(i)
    plural = sentence.words[i].plural
    return answers[slot + 1 - plural] - answers[slot + plural]


def add_noun_clues(sentence: Sentence, noun: Word, clues: Clues) -> None:
    """How countable a noun is."""
    other = sentence.model.lexicon[noun.other_number]
    own_count, other_count = noun.count * noun.noun_share + 1, other.count * other.noun_share + 1
    clues["noun.plural_odds"] = log(own_count / other_count) * (1 if noun.plural else -1)
    clues["noun.count"], clues["noun.share"], clues["noun.capitals"] = (
        noun.count,
        noun.noun_share,
        noun.capital_share,
    )
    clues["noun.lemma"] = noun.noun
