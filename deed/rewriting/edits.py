"""Turns a path's arcs into edits of the input text."""

from collections.abc import Iterator
from operator import attrgetter
from typing import Any

from deed.edit import Edit
from deed.features.candidate import Candidate
from deed.features.replacements import joined_words
from deed.features.sentence import Sentence
from deed.rewriting.rewrite import Change, change_of, rewrite

_MOST_ALTERNATIVES = 3
# An alternative is listed if it is at least this likely beside the edit itself.
_LEAST_SHARE = 0.15


def edits_of(
    sentence: Sentence, path: list[Candidate], candidates: list[Candidate], with_evidence: bool = True
) -> list[Edit]:
    groups: list[tuple[list[Candidate], Change]] = []
    for arc in path:
        arcs, change = [arc], change_of(sentence, arc)
        # Two neighbours can both need the same space or capital. Then they are one edit.
        while change and groups and change[0] < groups[-1][1][1]:
            arcs = [each for each in groups.pop()[0] + arcs if not each.recased]
            change = rewrite(sentence, arcs[0].start, arcs[-1].end, joined_words(sentence.texts, arcs))
        if change:
            groups.append((arcs, change))
    return [
        edit_of(
            sentence,
            max(arcs, key=attrgetter("confidence")),
            change,
            candidates if len(arcs) == 1 else [],
            with_evidence,
        )
        for arcs, change in groups
    ]


def edit_of(
    sentence: Sentence,
    arc: Candidate,
    change: Change,
    candidates: list[Candidate],
    with_evidence: bool = True,
) -> Edit:
    start, end, replacement = change
    return Edit(
        start,
        end,
        sentence.source.text[start:end],
        replacement,
        arc.type,
        round(arc.confidence, 3),
        arc.proposer.message(sentence, arc.offer or arc),
        tuple(dict.fromkeys(_alternatives(sentence, arc, change, candidates)))[:_MOST_ALTERNATIVES],
        _evidence(sentence, arc) if with_evidence else {},
    )


def _evidence(sentence: Sentence, arc: Candidate) -> dict[str, Any]:
    gain = arc.features.get("spelling.lm_gain") or arc.lm_gain
    gain = sentence.scored.gain(arc.start, arc.end, arc.words) if gain is None else float(gain)
    return arc.proposer.evidence(sentence, arc.offer or arc) | {"lm_gain": round(gain, 2)}


def _alternatives(
    sentence: Sentence, arc: Candidate, change: Change, candidates: list[Candidate]
) -> Iterator[str]:
    """The rivals for the same tokens, as far as they fit inside the edit's span."""
    text, (start, end, replacement) = sentence.source.text, change
    rivals = [
        other
        for other in candidates
        if other.start == arc.start and other.end == arc.end and other is not arc
    ]
    for other in sorted(rivals, key=attrgetter("confidence"), reverse=True):
        if other.confidence < _LEAST_SHARE * arc.confidence:
            return
        if (rival := change_of(sentence, other)) and start <= rival[0] <= rival[1] <= end:
            wording = text[start : rival[0]] + rival[2] + text[rival[1] : end]
            if wording != replacement:
                yield wording
