"""Clues that add nothing, so no new scorer is fitted on them. Stored tunings still ask for them."""

from deed.model import keys
from deed.proposers.base import Candidate
from deed.proposers.clues import smoothed_gain
from deed.proposers.serial import SerialProposer
from deed.proposers.serial_clues import add_level_clues, level_keys
from deed.sentence import Sentence

RETIRED_CLUES = ("lm.sentence", "class.", "lemma.", "backoff.")  # how their names begin


def add_retired_clues(sentence: Sentence, candidate: Candidate) -> None:
    clues = candidate.clues
    clues["lm.sentence"] = sentence.scored.total() / (sentence.size + 1)
    if isinstance(candidate.proposer, SerialProposer):
        head, table = sentence.words[candidate.start - 1], sentence.model.table("complements")
        levels = level_keys(sentence, candidate) | {
            "class": keys.head_class_key(head.word_class),
            "lemma": keys.head_lemma_key(head.lemma or keys.SENTENCE_START),
        }
        counts = [
            table.scaled(levels[level], candidate.written, candidate.intended)
            for level in ("class", "lemma", "surface", "phrase")
        ]
        add_level_clues(clues, "class", counts[0])
        add_level_clues(clues, "lemma", counts[1])
        clues["class.head"], clues["backoff.gain"] = head.word_class, smoothed_gain(counts)
