"""Examples that are trained on beside the essays' own, which weigh 1."""

from collections.abc import Callable, Container, Iterable, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

from build_tables.synthetic.essays import correct_essays, corrected_sentences, synthetic_essays
from build_tables.synthetic.rates import FOR_THE_SERIAL_PROPOSER
from build_tables.tuning.complement_drills import complement_drills
from build_tables.tuning.examples import Example
from deed.evaluation.corpora import Essay
from deed.evaluation.corpora.cases import serial_cases
from deed.features.shared_features import ENOUGH
from deed.model.parts import Model

Collect = Callable[[Iterable[Essay]], list[Example]]

# Correct text weighs more for the serial type, where it must also offset the synthetic errors.
NATIVE_WEIGHT, SERIAL_NATIVE_WEIGHT = 0.45, 2.0
SYNTHETIC_WEIGHT, DISTANT_WEIGHT, DRILL_WEIGHT, LOOK_ALIKE_WEIGHT = 0.25, 0.4, 1.0, 2.0
COMMON_SHARE = 0.3
DISTANT_REPEATS = 3  # with other errors each time


def weighted(examples: list[Example], weight: float) -> list[Example]:
    return [replace(example, weight=weight) for example in examples]


def isolated_errors(essays: Sequence[Essay], collect: Collect) -> list[Example]:
    """Serial errors are scarce, so each is seen again in a clean sentence."""
    return collect(case for essay in essays for case in serial_cases(essay))


def synthetic_errors(
    model: Model, essays: Sequence[Essay], native: Sequence[str], collect: Collect
) -> list[Example]:
    """Serial errors made in correct sentences, and the right sites around them."""
    correct = chain(correct_essays(native), *map(corrected_sentences, essays))
    return weighted(_spoilt(model, correct, collect), SYNTHETIC_WEIGHT)


def distant_heads(model: Model, sentences: Sequence[str], collect: Collect) -> list[Example]:
    """Those heads' sites in correct sentences, and errors made there. The essays show no rate for these."""
    right = list(correct_essays(sentences))
    with_gerunds = [sentence for sentence in right if "ing" in sentence.text] * DISTANT_REPEATS
    errors = [example for example in _spoilt(model, with_gerunds, collect) if example.label == 1]
    examples = weighted(collect(right), SERIAL_NATIVE_WEIGHT) + weighted(errors, DISTANT_WEIGHT)
    return [example for example in examples if example.features["distant.governed.gain"]]


def drilled_complements(
    model: Model, sentences: Sequence[str], quoted: Container[str], collect: Collect, is_serial: bool
) -> list[Example]:
    """For another type, half of a serial correction would count as partly right, so those are left out."""
    examples = collect(complement_drills(model, sentences, quoted))
    examples = _surely_wrong(examples) if is_serial else [e for e in examples if not e.at_serial_error]
    return [replace(e, weight=DRILL_WEIGHT if e.label else LOOK_ALIKE_WEIGHT) for e in examples]


def _spoilt(model: Model, sentences: Iterable[Essay], collect: Collect) -> list[Example]:
    return _surely_wrong(collect(synthetic_essays(model, sentences, FOR_THE_SERIAL_PROPOSER)))


def _surely_wrong(examples: list[Example]) -> list[Example]:
    """Without the made errors that may be English."""
    return [example for example in examples if example.label < 1 or not _may_be_english(example.features)]


def _may_be_english(features: dict[str, Any]) -> bool:
    """Spoiling a sentence can give another right one: "a way to live" for "a way of living"."""
    for level in ("surface", "pair", "distant") if features["distant.object"] else ("surface", "pair"):
        written, intended = features[f"{level}.written"], features[f"{level}.intended"]
        if written > COMMON_SHARE * (written + intended + ENOUGH):
            return True
    return False
