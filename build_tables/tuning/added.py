"""Examples that are trained on beside the essays' own, which weigh 1."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import chain

from build_tables.tuning.examples import Example
from build_tables.tuning.synthetic import correct_essays, corrected_sentences, synthetic_essays
from deed.corpora import Essay
from deed.corpora.cases import serial_cases
from deed.model.parts import Model

Collect = Callable[[Iterable[Essay]], list[Example]]

# Correct text weighs more for the serial type, where it must also offset the synthetic errors.
NATIVE_WEIGHT, SERIAL_NATIVE_WEIGHT = 0.45, 2.0
SYNTHETIC_WEIGHT, DISTANT_WEIGHT = 0.25, 0.5
SYNTHETIC_BOOST = 5
DISTANT_REPEATS = 3  # with other errors each time


def weighted(examples: list[Example], weight: float) -> list[Example]:
    return [replace(example, weight=weight) for example in examples]


def isolated_errors(essays: Sequence[Essay], collect: Collect) -> list[Example]:
    """Serial errors are scarce, so each is seen again in a clean sentence."""
    return collect(case for essay in essays for case in serial_cases(essay))


def synthetic_errors(
    model: Model, essays: Sequence[Essay], native: Sequence[str], distant: Sequence[str], collect: Collect
) -> list[Example]:
    """Serial errors made in correct sentences. Of the `distant` ones, only those heads' sites are kept."""
    correct = chain(correct_essays(native), *map(corrected_sentences, essays))
    usual = weighted(collect(synthetic_essays(model, correct, SYNTHETIC_BOOST)), SYNTHETIC_WEIGHT)
    right = list(correct_essays(distant))
    with_gerunds = [sentence for sentence in right if "ing" in sentence.text] * DISTANT_REPEATS
    rare = weighted(collect(right), SERIAL_NATIVE_WEIGHT)
    rare += weighted(collect(synthetic_essays(model, with_gerunds, SYNTHETIC_BOOST)), DISTANT_WEIGHT)
    return usual + [example for example in rare if example.clues["distant.decided.gain"]]
