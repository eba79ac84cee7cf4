"""Clues that add nothing, so no new scorer is fitted on them. Stored tunings still ask for them."""

from collections.abc import Iterable
from typing import Any

from deed.model import keys
from deed.proposers.base import Candidate, Proposer
from deed.proposers.clues import smoothed_gain
from deed.proposers.serial import SerialProposer
from deed.proposers.serial_clues import add_level_clues
from deed.sentence import Sentence

# How their names begin.
_FOR_EVERY_TYPE = ("lm.sentence",)
_FOR_SERIAL = (
    *_FOR_EVERY_TYPE,
    "class.",
    "lemma.",
    "backoff.",
    "phrase.",
    "verb.",
    "distant.decided.",
    "joint.distant.",
)


def needs_retired_clues(proposer: Proposer, clues: Iterable[str]) -> bool:
    retired = _FOR_SERIAL if isinstance(proposer, SerialProposer) else _FOR_EVERY_TYPE
    return any(clue.startswith(retired) for clue in clues)


def add_retired_clues(sentence: Sentence, candidate: Candidate) -> None:
    clues = candidate.clues
    clues["lm.sentence"] = sentence.scored.total() / (sentence.size + 1)
    if isinstance(candidate.proposer, SerialProposer):
        head, table = sentence.words[candidate.start - 1], sentence.model.table("complements")
        lemma, verb = head.lemma or keys.SENTENCE_START, sentence.words[candidate.end - 1].verb
        levels = {
            "class": keys.head_class_key(head.word_class),
            "lemma": keys.head_lemma_key(lemma),
            "surface": keys.head_word_key(head.text or keys.SENTENCE_START),
            "phrase": keys.head_and_verb_key(lemma, verb),
            "verb": keys.verb_key(verb),
        }
        counts = [table.scaled(key, candidate.written, candidate.intended) for key in levels.values()]
        for level, each in zip(levels, counts, strict=True):
            add_level_clues(clues, level, each)
        clues["class.head"], clues["backoff.gain"] = head.word_class, smoothed_gain(counts[:-1])
        _add_decided_distant_head(clues, candidate.intended)


def _add_decided_distant_head(clues: dict[str, Any], intended: str) -> None:
    is_decided = (
        clues["distant.object"]
        and clues["distant.gain"] > 3
        and clues["distant.lead"] > 0.7
        and intended.endswith(" VERB-ing")
    )
    clues["distant.decided.gain"] = is_decided
    clues["joint.distant.gain"] = clues["network.gain"] + 2 * clues["distant.gain"] if is_decided else 0.0
