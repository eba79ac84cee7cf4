"""Fits a second judge of serial arcs, which are too few among all arcs for the joint scorer to learn well."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from build_tables.tuning.examples import Example
from build_tables.tuning.joint_scorer import JointFitter, Settings
from build_tables.tuning.mlp import Training
from deed.evaluation.corpora import Essay, splice
from deed.evaluation.corpora.cases import serial_cases

_FEWEST_RIGHT = 200
# With a twentieth of the joint scorer's examples, it has smaller trees and a network that is held tighter.
_SETTINGS = Settings(
    {"num_leaves": 12, "lambda_l2": 10.0, "min_data_in_leaf": 20},
    Training(batch=128, penalty=0.3, fewest_in_a_category=100, networks=3),
    fewest_for_a_network=_FEWEST_RIGHT,
)


def cases_and_corrections(essays: Iterable[Essay]) -> Iterator[Essay]:
    """Each serial error once more, alone in its sentence, and that sentence without it."""
    for case in (case for essay in essays for case in serial_cases(essay)):
        yield case
        yield replace(case, text=splice(case.text, case.corrections), annotations={0: ()}, site=None)


def serial_fitter(
    essays: Sequence[Example], extras: Sequence[Example], weights: Sequence[float]
) -> JointFitter | None:
    """Of these arcs, it takes the serial ones. None if too few of those in the essays are right."""
    essays, extras = ([e for e in examples if e.type == "serial"] for examples in (essays, extras))
    is_enough = sum(example.label for example in essays) >= _FEWEST_RIGHT
    return JointFitter(essays, extras, weights, {}, _SETTINGS) if is_enough else None
