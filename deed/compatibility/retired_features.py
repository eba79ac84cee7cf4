"""Features that add nothing, so no new scorer is fitted on them. Stored tunings still ask for them."""

from typing import Any

from deed.features.candidate import Candidate
from deed.features.feature_names import names
from deed.features.sentence import Sentence
from deed.features.serial_features import add_level_features, level_keys
from deed.features.shared_features import smoothed_gain
from deed.model import keys
from deed.proposers.base import Proposer
from deed.proposers.serial import SerialProposer, unscored_keys

_FOR_EVERY_PROPOSER = names("lm.sentence")
_FOR_SERIAL = _FOR_EVERY_PROPOSER | names(
    "class.head backoff.gain distant.decided.gain joint.distant.gain",
    *(f"{at}.written {at}.intended {at}.gain {at}.lead" for at in ("class", "lemma", "phrase", "verb")),
)


def retired_features_of(proposer: Proposer) -> frozenset[str]:
    return _FOR_SERIAL if proposer.name == SerialProposer.name else _FOR_EVERY_PROPOSER


def add_retired_features(sentence: Sentence, candidate: Candidate) -> None:
    features = candidate.features
    features["lm.sentence"] = sentence.scored.total() / (sentence.size + 1)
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
            add_level_features(features, level, counts[level])
        features["class.head"] = head.word_class
        features["backoff.gain"] = smoothed_gain(
            [counts[each] for each in ("class", "lemma", "surface", "phrase")]
        )
        _add_decided_distant_head(features, candidate.intended)


def _add_decided_distant_head(features: dict[str, Any], intended: str) -> None:
    is_decided = (
        features["distant.object"]
        and features["distant.gain"] > 3
        and features["distant.lead"] > 0.7
        and intended.endswith(" VERB-ing")
    )
    features["distant.decided.gain"] = is_decided
    features["joint.distant.gain"] = (
        features["network.gain"] + 2 * features["distant.gain"] if is_decided else 0.0
    )
