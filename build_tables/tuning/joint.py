"""Finds the arcs in the scorers' texts, and fits the joint scorers to them."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import fields, replace
from functools import partial
from itertools import chain, groupby
from operator import attrgetter
from typing import Any, NamedTuple

from build_tables.tuning.complement_drills import DRILLED_TYPES
from build_tables.tuning.examples import Example
from build_tables.tuning.joint_examples import joint_examples
from build_tables.tuning.joint_scorer import JointFitter, starting_weights
from build_tables.tuning.joint_texts import Portion, Role, Texts
from build_tables.tuning.serial_scorer import serial_fitter
from deed.compatibility.precedents import precedent_features
from deed.evaluation.corpora import Essay
from deed.features.candidate import Candidate
from deed.features.joint_features import OF_ANOTHER_CORPUS, SUPPLIED, starting_odds
from deed.features.rivals import add_rival_features
from deed.model.tuning import JOINT_SCORER, SERIAL_SCORER, Scorer
from deed.parallel import ordered_map
from deed.search.joint_pipeline import JointPipeline

# For a name and a function, the JSON that the function gives, made only once.
Keeper = Callable[[str, Callable[[], Any]], Any]
# The examples of each batch of texts, sentence by sentence.
Found = list[tuple[Role, list[Example]]]

_CHARACTERS_IN_A_BATCH = 100_000
_LEAST_ODDS = -2.0  # Less likely arcs of the complements take time and teach nothing more.
_HOPELESS, _ONE_FOR = -3.0, 5
_LONE_WEIGHT = 2  # Among sentences that come alone, correct English would otherwise outweigh learners' own.
# Where a verb passes for a noun, only the tagger offers its gerund, and not as a serial arc.
_DRILLED_TYPES = (*DRILLED_TYPES, "verb-form")
_as_row = attrgetter(*(field.name for field in fields(Example)))


class Arcs(NamedTuple):
    """`serial` serve only the serial scorer. The essays' own arcs also calibrate."""

    essays: list[Example]
    extras: list[Example]
    serial: list[Example]
    starting_weights: Sequence[float]
    precedents: dict[str, int]

    def add(self, example: Example, role: Role) -> None:
        """The serial scorer has few arcs, so it takes the unlikely ones too."""
        if role is Role.ESSAYS:
            self.essays.append(example)
        elif role is Role.EXTRAS or (role is Role.COMPLEMENTS and self._is_a_likely_complement(example)):
            self.extras.append(example)
        elif example.type == "serial":
            self.serial.append(example)

    def _is_a_likely_complement(self, example: Example) -> bool:
        odds = starting_odds(example.features, self.starting_weights)
        return example.type in _DRILLED_TYPES and odds > _LEAST_ODDS


def _unkept(name: str, make: Callable[[], Any]) -> Any:
    return make()


def found_in(texts: Texts, pipeline: JointPipeline, jobs: int = 1, kept: Keeper = _unkept) -> Found:
    batches = [*chain.from_iterable(map(_batches, texts.portions(pipeline.model)))]
    rows = ordered_map(partial(_kept_rows, pipeline, texts.quoted, kept), batches, jobs)
    found = [(batch.role, [Example(*row) for row in own]) for batch, own in zip(batches, rows, strict=True)]
    for example in (example for _, examples in found for example in examples):
        if example.essay in texts.of_other_corpora:
            example.features[OF_ANOTHER_CORPUS] = True
    return found


def arcs_of(found: Found, precedents: dict[str, int]) -> Arcs:
    """Add the features that depend on fitted numbers. Only an earlier tuning has `precedents` to keep."""
    weights = starting_weights([e for role, examples in found if role is Role.ESSAYS for e in examples])
    arcs = Arcs([], [], [], weights, precedents)
    for role, examples in found:
        for _, own in groupby(examples, key=lambda example: example.site[0]):
            rivals = [Candidate(*e.site[1:], (), "", "", e.features, type=e.type) for e in own]
            add_rival_features(rivals, weights)
        for example in _thinned(examples, weights):
            example.features |= precedent_features(precedents.get, example.features) if precedents else {}
            if role is Role.ESSAYS and example.features.get("writer.words") == 0:
                example.weight *= _LONE_WEIGHT
            arcs.add(example, role)
    return arcs


def _thinned(examples: list[Example], weights: Sequence[float]) -> Iterator[Example]:
    """Most arcs are hopeless, and one of those can stand for several. That halves the time of fitting."""
    for number, example in enumerate(examples):
        if example.label or example.type == "serial" or starting_odds(example.features, weights) > _HOPELESS:
            yield example
        elif number % _ONE_FOR == 0:
            yield replace(example, weight=example.weight * _ONE_FOR)


def _batches(portion: Portion) -> Iterator[Portion]:
    batches: list[list[Essay]] = [[]]
    size = 0
    for essay in portion.essays:
        if size > _CHARACTERS_IN_A_BATCH:
            batches.append([])
            size = 0
        batches[-1].append(essay)
        size += len(essay.text)
    return (portion._replace(name=f"{portion.name}-{k}", essays=batch) for k, batch in enumerate(batches))


def _kept_rows(
    pipeline: JointPipeline, quoted: Container[str], kept: Keeper, batch: Portion
) -> list[tuple[Any, ...]]:
    def rows() -> list[tuple[Any, ...]]:
        return list(map(_as_row, joint_examples(pipeline, batch.essays, batch.weight, quoted)))

    return kept(batch.name, rows)


def fitters_of(arcs: Arcs) -> dict[str, JointFitter]:
    """The joint scorer's, and the serial scorer's if the essays have enough errors for it."""
    essays, extras = (list(map(_with_joint_features, examples)) for examples in (arcs.essays, arcs.extras))
    joint = JointFitter(essays, extras, arcs.starting_weights, arcs.precedents)
    serial = serial_fitter(arcs.essays, arcs.extras + arcs.serial, arcs.starting_weights)
    return {JOINT_SCORER: joint} | ({SERIAL_SCORER: serial} if serial else {})


def fit_joint_scorers(arcs: Arcs) -> dict[str, Scorer]:
    return {name: fitter.fit() for name, fitter in fitters_of(arcs).items()}


def _with_joint_features(example: Example) -> Example:
    if example.type != "serial":
        return example
    return replace(
        example, features={name: feature for name, feature in example.features.items() if name in SUPPLIED}
    )
