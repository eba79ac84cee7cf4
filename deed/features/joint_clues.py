"""The clues of the one scorer that judges all candidates when the edit tagger takes part."""

from math import log, prod

from deed.features import clue_names
from deed.features.candidate import Candidate, Clues
from deed.features.tagger_view import Step, TaggerView
from deed.features.writer import Window
from deed.model.edit_tagger.operations import NAMES_A_WORD, Operation
from deed.model.edit_tagger.opinion import OTHER

TAGGER_ODDS = "tagger.gain"
# What the other proposers' own scorers said, and what they saw.
FIRST_ODDS, NO_FIRST_ODDS = "first.gain", -9.0
INHERITED = clue_names.names(
    "network.gain network.intended network.written network.lead counts.left counts.right",
    "noun.plural_odds sound",
    "spelling.lead spelling.score spelling.price spelling.derived both_change same_slot joint.gain",
    "strongest.gain strongest.lead strongest.verb.gain surface.gain surface.written surface.intended",
    "pair.gain distant.gain distant.governed.gain site.verb_share",
)
OWN = clue_names.names(
    "tagger.gain tagger.product.gain tagger.most.gain tagger.any.gain tagger.lead",
    "tagger.steps tagger.operation tagger.new_sentence",
    "tagger.before tagger.after tagger.nearby tagger.unnamed tagger.sentence.gain tagger.sure.gain",
    "first.gain first.name first.rival type change wording.old wording.new removed added",
    "writer.gain writer.sure.gain writer.words lm.gain lm.before lm.first lm.after",
    "word.before word.after tag.before tag.first tag.after site.count site.new_count site.name site.listed",
    "site.capitals site.is_capitalised position remaining length rare_words",
)
# How little the tagger doubts the place once the change is made.
EASE = "trial.ease"
TRIAL = clue_names.names(EASE, "trial.edge trial.nearby")
SUPPLIED = OWN | INHERITED | TRIAL
# Errors in a word: by all the tagger's doubts, by its sure ones, and by those that another proposer shares.
USUAL_RATES, FLUENT_RATES = (0.12, 0.05, 0.01), (0.03, 0.004, 0.0005)
_LEARNERS_SHARE = 0.5  # of the usual rate
SURE_ODDS = log(0.85 / 0.15)
_PRIOR_WORDS, _LEEWAY = 10, 0.4


def _odds(chance: float) -> float:
    return log((chance + 1e-6) / (1 - min(chance, 1.0) + 1e-4))


def starting_odds(clues: Clues) -> float:
    """The trees learn what to add to this, so it decides where they have had few examples."""
    first, ease = min(max(float(clues[FIRST_ODDS]), -2.0), 4.0), min(float(clues.get(EASE, 0.0)), 4.0)
    return 0.5 * float(clues[TAGGER_ODDS]) + 0.35 * first + 0.35 * ease


def writer_clues(doubts: Window, sure_doubts: Window, agreed: Window) -> Clues:
    """Terse or technical prose makes the tagger doubt too, but it seldom misleads the others with it."""
    most = agreed.log_ratio(USUAL_RATES[2], _PRIOR_WORDS) + _LEEWAY
    return {
        "writer.gain": min(doubts.log_ratio(USUAL_RATES[0], _PRIOR_WORDS), most),
        "writer.sure.gain": min(sure_doubts.log_ratio(USUAL_RATES[1], _PRIOR_WORDS), most),
        "writer.words": doubts.words,
    }


def is_by_a_fluent_writer(clues: Clues) -> bool:
    return bool(clues["writer.words"]) and float(clues["writer.sure.gain"]) <= log(_LEARNERS_SHARE)


def is_at_a_sure_error(clues: Clues) -> bool:
    return float(clues.get("tagger.any.gain", 0.0)) > SURE_ODDS


def allow_boldness(clues: Clues) -> bool:
    """Whether the place is surely wrong, or the writer a learner. Then a wrong edit seldom spoils good text.

    A sentence that stands alone is judged by the rest of it.
    """
    if TAGGER_ODDS not in clues:  # Only a user's counts call for the change.
        return False
    if is_at_a_sure_error(clues):
        return True
    if clues["writer.words"]:
        return not is_by_a_fluent_writer(clues)
    return float(clues["tagger.sure.gain"]) > _LEARNERS_SHARE * USUAL_RATES[1]


def tagger_clues(view: TaggerView, arc: Candidate, steps: list[Step]) -> Clues:
    doubts, fills = view.opinion.doubts, view.opinion.fills
    start, end, chances = arc.start, arc.end, [step.chance for step in steps]
    weakest = min(steps, key=lambda step: step.chance)
    at = [fills[step.start] if step.operation is None else doubts[step.start] for step in steps]
    own_gaps = {step.start for step in steps if step.operation is None}
    before, after = (fills[gap] * (gap not in own_gaps) for gap in (start, end))
    naming = (
        sum(view.opinion.operations[weakest.start][o] for o in NAMES_A_WORD) if weakest.operation else 0.0
    )
    others = max(1, view.sentence.size - 1)
    return {
        TAGGER_ODDS: _odds(weakest.chance),
        "tagger.product.gain": _odds(prod(chances)),
        "tagger.most.gain": _odds(max(chances)),
        "tagger.any.gain": _odds(min(at)),
        "tagger.lead": log((weakest.chance + 1e-4) / (view.best_rival(weakest) + 1e-4)),
        "tagger.steps": len(steps),
        "tagger.operation": " ".join("INSERT" if s.operation is None else s.operation.name for s in steps),
        "tagger.before": max(before, doubts[start - 1] if start else 0.0),
        "tagger.after": max(after, doubts[end] if end < len(doubts) else 0.0),
        "tagger.new_sentence": view.opinion.operations[end][Operation.CAPITAL] if end < len(doubts) else 0.0,
        "tagger.nearby": view.opinion.errors_around(start, end) - sum(at),
        "tagger.unnamed": naming * view.opinion.named.get(weakest.start, {}).get(OTHER, 0.0),
        "tagger.sentence.gain": (view.expected - sum(at)) / others,
        "tagger.sure.gain": (view.surely_expected - sum(p * p for p in at)) / others,
    }


def site_clues(view: TaggerView, arc: Candidate) -> Clues:
    sentence, start, end = view.sentence, arc.start, arc.end
    scored, lexicon = sentence.scored, sentence.lexicon
    old = [lexicon[text] for text in view.written[start:end]]
    wordings = " ".join(view.written[start:end]), arc.intended if arc.recased else " ".join(arc.words)
    return {
        "type": arc.type,
        "change": arc.intended if arc.recased else ">".join(wordings),
        "wording.old": wordings[0],
        "wording.new": wordings[1],
        "removed": end - start,
        "added": len(arc.words),
        "lm.gain": arc.lm_gain or 0.0,
        "lm.before": scored.score(start - 1) if start else 0.0,
        "lm.first": scored.score(start),
        "lm.after": scored.score(end),
        "word.before": sentence.texts[start - 1],
        "word.after": sentence.texts[end],
        "tag.before": sentence.tags[start - 1],
        "tag.first": sentence.tags[start],
        "tag.after": sentence.tags[end],
        "site.count": min((word.count for word in old), default=-1),
        "site.new_count": min((lexicon[text].count for text in arc.words), default=-1),
        "site.name": sentence.is_name(start),
        "site.listed": all(word.listed for word in old),
        "site.capitals": sentence.words[start].capital_share,
        "site.is_capitalised": start < sentence.size and sentence.tokens[start][0].isupper(),
        "position": start,
        "remaining": sentence.size - end,
        "length": sentence.size,
        "rare_words": sentence.rare_share,
    }
