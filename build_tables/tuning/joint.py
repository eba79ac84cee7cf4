"""Finds the arcs in the scorers' texts, and fits the joint scorers to them."""

from collections.abc import Callable, Container, Iterator
from dataclasses import fields, replace
from functools import partial
from itertools import chain
from operator import attrgetter
from typing import Any, NamedTuple

from build_tables.tuning.complement_drills import DRILLED_TYPES
from build_tables.tuning.examples import Example
from build_tables.tuning.joint_examples import joint_examples
from build_tables.tuning.joint_scorer import JointFitter
from build_tables.tuning.joint_texts import Portion, Role, Texts
from build_tables.tuning.serial_scorer import serial_fitter
from deed.evaluation.corpora import Essay
from deed.features.joint_clues import OF_ANOTHER_CORPUS, SUPPLIED, starting_odds
from deed.model.parts import Model
from deed.model.precedents import precedent_clues
from deed.model.tuning import JOINT_SCORER, SERIAL_SCORER, Scorer
from deed.parallel import ordered_map

# For a name and a function, the JSON that the function gives, made only once.
Keeper = Callable[[str, Callable[[], Any]], Any]

_CHARACTERS_IN_A_BATCH = 100_000
_LEAST_ODDS = -2.0  # Less likely arcs of the complements take time and teach nothing more.
# Where a verb passes for a noun, only the tagger offers its gerund, and not as a serial arc.
_DRILLED_TYPES = (*DRILLED_TYPES, "verb-form")
_as_row = attrgetter(*(field.name for field in fields(Example)))


class Arcs(NamedTuple):
    """`serial` serve only the serial scorer. The essays' own arcs also calibrate."""

    essays: list[Example]
    extras: list[Example]
    serial: list[Example]

    def add(self, example: Example, role: Role) -> None:
        """The serial scorer has few arcs, so it takes the unlikely ones too."""
        if role is Role.ESSAYS:
            self.essays.append(example)
        elif role is Role.EXTRAS or (role is Role.COMPLEMENTS and _is_a_likely_complement(example)):
            self.extras.append(example)
        elif example.type == "serial":
            self.serial.append(example)


def _is_a_likely_complement(example: Example) -> bool:
    return example.type in _DRILLED_TYPES and starting_odds(example.clues) > _LEAST_ODDS


def _unkept(name: str, make: Callable[[], Any]) -> Any:
    return make()


def all_examples(
    model: Model, texts: Texts, precedents: dict[str, int], jobs: int = 1, kept: Keeper = _unkept
) -> Arcs:
    """The precedents must not come from the texts."""
    arcs, batches = Arcs([], [], []), [*chain.from_iterable(map(_batches, texts.portions(model)))]
    found = ordered_map(partial(_kept_rows, model, texts.quoted, kept), batches, jobs)
    for batch, rows in zip(batches, found, strict=True):
        for example in (Example(*row) for row in rows):
            example.clues |= precedent_clues(precedents.get, example.clues)
            if example.essay in texts.of_other_corpora:
                example.clues[OF_ANOTHER_CORPUS] = True
            arcs.add(example, batch.role)
    return arcs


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


def _kept_rows(model: Model, quoted: Container[str], kept: Keeper, batch: Portion) -> list[tuple[Any, ...]]:
    def rows() -> list[tuple[Any, ...]]:
        return list(map(_as_row, joint_examples(model, batch.essays, batch.weight, quoted)))

    return kept(batch.name, rows)


def fit_joint_scorers(arcs: Arcs, precedents: dict[str, int]) -> dict[str, Scorer]:
    """The joint scorer, and the serial one if the essays have enough errors for it."""
    joint = JointFitter(list(map(_with_joint_clues, arcs.essays)), list(map(_with_joint_clues, arcs.extras)))
    serial = serial_fitter(arcs.essays, arcs.extras + arcs.serial)
    scorers = {JOINT_SCORER: replace(joint.fit(), precedents=precedents)}
    return scorers | ({SERIAL_SCORER: serial.fit()} if serial else {})


def _with_joint_clues(example: Example) -> Example:
    if example.type != "serial":
        return example
    return replace(example, clues={name: clue for name, clue in example.clues.items() if name in SUPPLIED})
