"""Merges what the edit tagger and the other proposers offer into one arc for each change."""

from collections.abc import Container, Iterable
from functools import partial

from deed.features import joint_features
from deed.features.candidate import Candidate
from deed.features.complements import is_used_as_a_verb
from deed.features.sentence import Sentence
from deed.features.site_features import site_features
from deed.features.tagger_features import tagger_features
from deed.features.tagger_view import Step, TaggerView
from deed.model.edit_tagger.operations import Operation
from deed.rewriting.rewrite import Change, change_of
from deed.scoring.odds import logit

# A candidate that neither the tagger nor its own scorer believes in is not worth judging again.
_LEAST_PROBABILITY, _LEAST_CONFIDENCE = 0.004, 0.15
_SPELLERS_SHARE = 0.5
_READ_WITHOUT_NEIGHBOURS = ("serial", "spelling", "capitals")


def merged_arcs(
    view: TaggerView,
    scored: Iterable[Candidate],
    tagged: Iterable[Candidate],
    terms: Container[str],
) -> list[Candidate]:
    """`scored` have their own scorers' confidences, and `tagged` are the tagger's."""
    sentence, by_change = view.sentence, dict[Change, list[Candidate]]()
    scored = sorted(scored, key=partial(_precedence, sentence), reverse=True)
    for candidate in [*scored, *tagged]:
        if change := change_of(sentence, candidate):
            by_change.setdefault(change, []).append(candidate)
    arcs = []
    for candidates in by_change.values():
        first, arc = candidates[0], _trimmed(view, candidates[0])
        if arc.type == "spelling" and any(text in terms for text in view.written[arc.start : arc.end]):
            continue
        is_beside_code = sentence.is_protected(arc.start - 1) or sentence.is_protected(arc.end)
        if is_beside_code and arc.type not in _READ_WITHOUT_NEIGHBOURS or not (steps := _steps(view, arc)):
            continue
        if arc.type == "spelling":
            steps = [_with_the_spellers_say(view, step, first.confidence) for step in steps]
        is_shown_anyway = first.confidence >= first.proposer.suggested_above
        if (
            min(s.probability for s in steps) < _LEAST_PROBABILITY
            and first.confidence < _LEAST_CONFIDENCE
            and not is_shown_anyway
        ):
            continue
        arc.proposer, arc.offer = first.proposer, first
        arc.features = {
            name: first.features[name] for name in joint_features.INHERITED & first.features.keys()
        }
        if arc.type == "serial":
            arc.features |= {
                new: first.features[old]
                for old, new in joint_features.SERIAL.items()
                if old in first.features
            }
        arc.features |= tagger_features(view, arc, steps) | site_features(view, arc)
        rivals = (c for c in scored if c not in candidates and c.start <= arc.end and arc.start <= c.end)
        arc.features["first.rival"] = max((rival.confidence for rival in rivals), default=0.0)
        arc.features["first.name"] = first.proposer.name
        odds = logit(first.confidence) if first.confidence else joint_features.NO_ODDS
        arc.features[joint_features.FIRST_ODDS] = max(odds, joint_features.NO_ODDS)
        arcs.append(arc)
    return arcs


def _precedence(sentence: Sentence, candidate: Candidate) -> tuple[bool, float]:
    """A change of a verb's complement is explained as one, unless the verb may well be a noun."""
    return candidate.type == "serial" and is_used_as_a_verb(sentence, candidate.end - 1), candidate.confidence


def _trimmed(view: TaggerView, candidate: Candidate) -> Candidate:
    """An arc claims only the tokens that it changes, since its scorer sees the tagger's doubts nearby."""
    start, end, words = candidate.start, candidate.end, candidate.words
    while start < end and words[:1] == (view.written[start],) and not candidate.recased:
        start, words = start + 1, words[1:]
    while start < end and words[-1:] == (view.written[end - 1],) and not candidate.recased:
        end, words = end - 1, words[:-1]
    gain = view.sentence.scored.gain(start, end, words)
    arc = Candidate(start, end, words, candidate.written, candidate.intended, {}, gain, type=candidate.type)
    arc.recased = candidate.recased
    return arc


def _with_the_spellers_say(view: TaggerView, step: Step, confidence: float) -> Step:
    """The tagger sees pieces and not letters, so it knows that a word is wrong better than what was meant."""
    doubt = view.opinion.doubts[step.start] if step.start < step.end else 0.0
    return step._replace(probability=max(step.probability, _SPELLERS_SHARE * confidence * doubt))


def _steps(view: TaggerView, arc: Candidate) -> list[Step] | None:
    if not arc.recased:
        return view.derivation(arc.start, arc.end, arc.words)
    operation = Operation.LOWER if arc.recased.islower() else Operation.CAPITAL
    return [
        Step(arc.start, arc.end, (arc.recased,), view.opinion.operations[arc.start][operation], operation)
    ]
