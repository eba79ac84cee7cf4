"""Clues that add nothing, so no new scorer is fitted on them. Stored tunings still ask for them."""

from typing import Any

from deed.features.candidate import Candidate
from deed.features.clue_names import names
from deed.features.clues import smoothed_gain
from deed.features.sentence import Sentence
from deed.features.serial_clues import add_level_clues, level_keys
from deed.model import keys
from deed.proposers.base import Proposer
from deed.proposers.serial import SerialProposer, unscored_keys

_FOR_EVERY_PROPOSER = names("lm.sentence")
_FOR_SERIAL = _FOR_EVERY_PROPOSER | names(
    "class.head backoff.gain distant.decided.gain joint.distant.gain",
    *(f"{at}.written {at}.intended {at}.gain {at}.lead" for at in ("class", "lemma", "phrase", "verb")),
)


def retired_clues_of(proposer: Proposer) -> frozenset[str]:
    return _FOR_SERIAL if proposer.name == SerialProposer.name else _FOR_EVERY_PROPOSER


def add_retired_clues(sentence: Sentence, candidate: Candidate) -> None:
    clues = candidate.clues
    clues["lm.sentence"] = sentence.scored.total() / (sentence.size + 1)
    if candidate.proposer.name == SerialProposer.name:
        head, table = sentence.words[candidate.start - 1], sentence.model.table("complements")
        levels = level_keys(sentence, candidate) | unscored_keys(sentence, candidate)
        levels["class"] = keys.head_class_key(head.word_class)
        levels["verb"] = keys.verb_key(sentence.words[candidate.end - 1].verb)
        counts = {
            level: table.scaled(levels[level], candidate.written, candidate.intended)
            for level in ("class", "lemma", "surface", "phrase", "verb")
        }
        for level in ("class", "lemma", "phrase", "verb"):
            add_level_clues(clues, level, counts[level])
        clues["class.head"] = head.word_class
        clues["backoff.gain"] = smoothed_gain(
            [counts[each] for each in ("class", "lemma", "surface", "phrase")]
        )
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
