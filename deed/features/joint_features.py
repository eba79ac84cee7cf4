"""The features of the one scorer that judges all candidates when the edit tagger takes part."""

from collections.abc import Sequence
from operator import mul

from deed.compatibility import precedents
from deed.compatibility.trial_features import TRIAL, bounded_ease
from deed.features import feature_names
from deed.features.candidate import Features
from deed.features.writer import Window

TAGGER_ODDS, GUESSED = "tagger.gain", "tagger.guessed"
NO_ODDS = -9.0  # the log odds where there is no opinion: of an arc nobody judged, or a word past the edge
# What the other proposers' own scorers said, and what they saw.
FIRST_ODDS = "first.gain"
INHERITED = feature_names.names(
    "network.gain network.intended network.written network.lead counts.left counts.right",
    "noun.plural_odds sound",
    "spelling.lead spelling.score spelling.price spelling.derived both_change same_slot joint.gain",
    "strongest.gain strongest.lead strongest.verb.gain surface.gain surface.written surface.intended",
    "pair.gain distant.gain distant.governed.gain site.verb_share",
)
OWN = feature_names.names(
    "tagger.gain tagger.product.gain tagger.most.gain tagger.any.gain tagger.lead",
    "tagger.steps tagger.operation tagger.new_sentence tagger.guessed",
    "writer.past tense.old tense.new tense.change.gain tense.fit.gain",
    "tagger.before tagger.after tagger.nearby tagger.unnamed tagger.sentence.gain tagger.sure.gain",
    "first.gain first.name first.rival type change wording.old wording.new removed added",
    "writer.gain writer.sure.gain writer.words lm.gain lm.before lm.first lm.after",
    "word.before word.after tag.before tag.first tag.after site.count site.new_count site.name site.listed",
    "site.capitals site.is_capitalised position remaining length rare_words",
    "slot.asked slot.written slot.intended slot.gain governor.verb governor.distance",
    "rival.same rival.other rival.beside rival.near rival.lead rival.serial",
)
_BESIDE = {
    f"{reading}.{place}{distance:+}"
    for reading in ("tagger", "trial")
    for place in ("word", "gap")
    for distance in (-2, -1, 1, 2)
}
# Earlier scorers also learnt from the tagger's own essays, which had this feature. They still name it.
KNOWN_TO_THE_TAGGER = "essay.known"
# Corpora differ, above all on commas. The scorer follows the first one, so the others' examples are marked.
OF_ANOTHER_CORPUS = "essay.other"
SUPPLIED = OWN | INHERITED | TRIAL | _BESIDE | precedents.FEATURES | {KNOWN_TO_THE_TAGGER, OF_ANOTHER_CORPUS}
# The serial scorer also sees all that the serial proposer knows. Each such feature has another name there.
SERIAL = {
    name: f"serial.{name}"
    for name in sorted(
        (feature_names.SERIAL | feature_names.NETWORK | feature_names.CONTEXT) - INHERITED - OWN
    )
} | {"change": "serial.change"}
SUPPLIED_TO_THE_SERIAL_SCORER = SUPPLIED.union(SERIAL.values())
# Errors in a word: by all the tagger's doubts, by its sure ones, and by those that another proposer shares.
USUAL_RATES, FLUENT_RATES = (0.12, 0.05, 0.01), (0.03, 0.004, 0.0005)
PRIOR_WORDS, _LEEWAY = 10, 0.4


def starting_terms(features: Features) -> tuple[float, ...]:
    """The tagger's log odds, the other proposer's, the result of an earlier tuning's trial, and a level."""
    first = min(max(float(features[FIRST_ODDS]), -2.0), 4.0)
    return float(features[TAGGER_ODDS]), first, bounded_ease(features), 1.0


def starting_odds(features: Features, weights: Sequence[float]) -> float:
    """The trees learn what to add to this, so it decides where they have had few examples."""
    return sum(map(mul, starting_terms(features), weights))


def writer_features(doubts: Window, sure_doubts: Window, agreed: Window, past: float) -> Features:
    """Terse or technical prose makes the tagger doubt too, but it seldom misleads the others with it."""
    most = agreed.log_ratio(USUAL_RATES[2], PRIOR_WORDS) + _LEEWAY
    return {
        "writer.gain": min(doubts.log_ratio(USUAL_RATES[0], PRIOR_WORDS), most),
        "writer.sure.gain": min(sure_doubts.log_ratio(USUAL_RATES[1], PRIOR_WORDS), most),
        "writer.words": doubts.words,
        "writer.past": past,
    }


UNKNOWN_WRITER = writer_features(Window(), Window(), Window(), 0.0)


def add_writer_features(features: Features, writer: Features) -> None:
    """Trees are poor at multiplying, so an arc's tense is set against the writer's here."""
    past, old, new = float(writer["writer.past"]), float(features["tense.old"]), float(features["tense.new"])
    features |= writer
    features["tense.change.gain"], features["tense.fit.gain"] = (new - old) * past, new * past
