"""Lets the decoder choose among a sentence's scored candidates."""

from collections.abc import Callable
from itertools import chain
from operator import attrgetter

from deed.features.candidate import Candidate
from deed.features.sentence import Sentence
from deed.search.decoder import decode
from deed.search.heuristics import (
    credit_halves,
    credit_parts,
    credit_respellings,
    drop_repeated_parts,
    join_parts,
    keep_capitals_after_new_stops,
    weigh_in_context,
)
from deed.text.sentences import Span

Path = tuple[float, list[Candidate]]
FindPaths = Callable[[Sentence, list[Candidate], int], list[Path]]


def _weights(lm: float) -> dict[str, float]:
    """A scorer has already weighed its candidate's own language-model gain, so "lm_alone" takes that back.

    What remains of "lm" is how well neighbouring edits go together.
    """
    return {"margin": 1.0, "respelling": 1.0, "half": 1.0, "lm": lm, "lm_alone": -lm}


# The edit tagger has read the whole sentence, so there the language model has less to add.
WEIGHTS, JOINT_WEIGHTS = _weights(0.6), _weights(0.2)
# Neighbours cannot make up for more than this.
_LEAST_MARGIN = -1.0
_PATHS_FOR_A_WORDING = 3


def best_paths(
    sentence: Sentence,
    arcs: list[Candidate],
    weights: dict[str, float],
    nbest: int,
    window: Span | None = None,
) -> list[Path]:
    words, language_model = sentence.texts[: sentence.size], sentence.model.language_model
    return decode(words, arcs, language_model, weights, nbest=nbest, window=window)


def separate_paths(sentence: Sentence, arcs: list[Candidate], nbest: int) -> list[Path]:
    """For arcs that each proposer's own scorer has judged."""
    groups = _groups_with_an_edit(sentence, arcs, _LEAST_MARGIN)
    if not groups and nbest == 1:
        return []
    credit_respellings(sentence, arcs)
    for group in groups:
        credit_halves(group)
    paths = _paths(sentence, arcs, groups, WEIGHTS, nbest)
    weigh_in_context(sentence, paths[0][1], WEIGHTS["lm"])
    return paths


def joint_paths(sentence: Sentence, arcs: list[Candidate], nbest: int) -> list[Path]:
    """The joint scorer has seen each arc's neighbours, so they cannot make up for a lack of margin."""
    groups = _groups_with_an_edit(sentence, arcs, 0.0)
    if not groups and nbest == 1:
        return []
    credit_parts(arcs)
    paths = _paths(sentence, arcs, groups, JOINT_WEIGHTS, nbest)
    for _, path in paths:
        drop_repeated_parts(path)
    join_parts(sentence, paths[0][1], arcs)
    keep_capitals_after_new_stops(paths[0][1])
    return paths


def _paths(
    sentence: Sentence,
    arcs: list[Candidate],
    groups: list[list[Candidate]],
    weights: dict[str, float],
    nbest: int,
) -> list[Path]:
    """Only an n-best list needs the score of the whole sentence."""
    if nbest == 1:
        return [(0.0, [arc for group in groups for arc in _best_of_group(sentence, group, weights)])]
    (score, best), *_ = paths = best_paths(sentence, list(chain(*groups)), weights, 1)
    wordings = {_wording(sentence, best)}
    # A whole and its parts give the same wording, so some paths are repeats.
    for path in best_paths(sentence, arcs, weights, _PATHS_FOR_A_WORDING * nbest):
        wording = _wording(sentence, path[1])
        if path[0] <= score + 1e-4 and wording not in wordings and len(paths) < nbest:
            paths.append(path)
            wordings.add(wording)
    return paths


def _wording(sentence: Sentence, path: list[Candidate]) -> tuple[str, ...]:
    words = sentence.texts[: sentence.size]
    for arc in reversed(path):
        words[arc.start : arc.end] = [f"recased {arc.recased}"] if arc.recased else arc.words
    return tuple(words)


def _groups_with_an_edit(
    sentence: Sentence, arcs: list[Candidate], least_margin: float
) -> list[list[Candidate]]:
    """Arcs further apart than the language model reaches cannot affect each other."""
    if not any(arc.scores["margin"] > 0 for arc in arcs):
        return []
    reach = max(sentence.model.language_model.order - 1, 1)
    groups: list[list[Candidate]] = []
    end = -reach
    likely = (arc for arc in arcs if arc.scores["margin"] > least_margin)
    for arc in sorted(likely, key=attrgetter("start")):
        if arc.start - end >= reach:
            groups.append([])
        groups[-1].append(arc)
        end = max(end, arc.end)
    return [group for group in groups if any(arc.scores["margin"] > 0 for arc in group)]


def _best_of_group(sentence: Sentence, arcs: list[Candidate], weights: dict[str, float]) -> list[Candidate]:
    if len(arcs) == 1:
        return arcs
    reach = sentence.model.language_model.order - 1
    window = max(0, arcs[0].start - reach), min(max(arc.end for arc in arcs) + reach, sentence.size)
    ((_, best),) = best_paths(sentence, arcs, weights, 1, window)
    return best
