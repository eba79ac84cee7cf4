"""Gathers the text that the joint scorers are fitted on: essays, and correct English to offset them."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from random import Random
from typing import NamedTuple

from build_tables.edit_tagger.data import corrected_lines
from build_tables.edit_tagger.synthetic.sentences import Synthesiser
from build_tables.tuning.complement_drills import DRILLED_TYPES, complement_drills, correct_complements
from build_tables.tuning.drills import drills
from build_tables.tuning.examples import Example
from build_tables.tuning.isolating import isolated
from build_tables.tuning.joint_examples import joint_examples
from build_tables.tuning.joint_scorer import JointFitter
from build_tables.tuning.planting import planted
from build_tables.tuning.serial_scorer import cases_and_corrections, serial_fitter
from deed.evaluation.corpora import Essay, splice
from deed.features.joint_clues import KNOWN_TO_THE_TAGGER, OF_ANOTHER_CORPUS, SUPPLIED, starting_odds
from deed.model.parts import Model
from deed.model.precedents import precedent_clues
from deed.model.tuning import JOINT_SCORER, SERIAL_SCORER, Scorer

_NATIVE_SENTENCES, _SENTENCES_IN_A_TEXT = 2000, 25
_SYNTHETIC_SENTENCES, _SYNTHETIC_WEIGHT = 3500, 0.5
_MOST_DRILLS = 3400
_WORDS_BETWEEN_PLANTED = 150
_CORRECTED_ESSAYS, _ISOLATED_SENTENCES = 150, 3000
_LONGEST_SYNTHETIC = 130
# The essays outnumber these, and would make the scorer too bold in good prose and too shy in lone sentences.
_FLUENT_WEIGHT, _ISOLATED_WEIGHT = 3.0, 2.0
_LEAST_ODDS = -2.0  # Less likely arcs take time and teach nothing more.
# Where a verb passes for a noun, only the tagger offers its gerund, and not as a serial arc.
_DRILLED_TYPES = (*DRILLED_TYPES, "verb-form")


@dataclass
class Texts:
    """The edit tagger must have seen none of them. `native` are correct sentences."""

    essays: Sequence[Essay]
    edited: Sequence[Essay] = ()
    native: Sequence[str] = ()
    fluent_sentences: Sequence[Essay] = ()  # with their real errors
    quoted: Container[str] = ()  # sentences to leave out
    more_native: Sequence[str] = ()  # The language model may know these, so they serve only for drills.
    drilled: Sequence[str] = ()  # correct sentences with the complements that the scorers are drilled on
    of_other_corpora: Container[str] = ()  # the ids of essays whose annotators' habits are not to be copied

    def correct_texts(self) -> list[Essay]:
        """Without other correct text, the essays as their annotators left them."""
        lines = Random(0).sample(list(self.native), min(len(self.native), _NATIVE_SENTENCES))
        native = [
            Essay(f"native {start}", "\n\n".join(lines[start : start + _SENTENCES_IN_A_TEXT]), {0: ()})
            for start in range(0, len(lines), _SENTENCES_IN_A_TEXT)
        ]
        return [*self.edited, *native] or [
            replace(essay, text=splice(essay.text, essay.corrections), annotations={0: ()})
            for essay in self.essays[:_CORRECTED_ESSAYS]
        ]

    def synthetic(self, model: Model) -> Iterator[Essay]:
        """Serial errors and their look-alikes, which essays have too few of."""
        lines = [line for line in self.native if len(line) <= _LONGEST_SYNTHETIC]
        Random(0).shuffle(lines)
        drafts = Synthesiser(model, lines).focused(min(_SYNTHETIC_SENTENCES, len(lines))) if lines else []
        return (draft.essay(f"synthetic {number}") for number, draft in enumerate(drafts))

    def drills(self, model: Model) -> Iterator[Essay]:
        lines = [*corrected_lines(self.essays), *self.native, *self.more_native]
        return drills(model, [line for line in lines if len(line) <= _LONGEST_SYNTHETIC], _MOST_DRILLS)


def extra_examples(model: Model, texts: Texts) -> list[Example]:
    weighted = (
        (planted(model, texts.correct_texts(), _WORDS_BETWEEN_PLANTED), _FLUENT_WEIGHT),
        (isolated(texts.essays, _ISOLATED_SENTENCES), _ISOLATED_WEIGHT),
        (texts.fluent_sentences, 1.0),
        (texts.synthetic(model), _SYNTHETIC_WEIGHT),
        (texts.drills(model), 1.0),
    )
    return [e for essays, weight in weighted for e in joint_examples(model, essays, weight, texts.quoted)]


class Arcs(NamedTuple):
    """`serial` serve only the serial scorer. The essays' own arcs also calibrate."""

    essays: list[Example]
    extras: list[Example]
    serial: list[Example]

    def add_likely(self, examples: Iterable[Example]) -> None:
        """The serial scorer has few arcs, so it takes the unlikely ones too."""
        for example in examples:
            if starting_odds(example.clues) > _LEAST_ODDS:
                self.extras.append(example)
            elif example.type == "serial":
                self.serial.append(example)


def known_examples(model: Model, essays: Sequence[Essay], quoted: Container[str]) -> Arcs:
    """From essays that the tagger was trained on. The scorers learn to allow for that."""
    arcs = Arcs([], [], _serial_examples(model, cases_and_corrections(essays), quoted))
    arcs.add_likely(joint_examples(model, essays, quoted=quoted))
    for example in chain(*arcs):
        example.clues[KNOWN_TO_THE_TAGGER] = True
    return arcs


def all_examples(model: Model, texts: Texts, precedents: dict[str, int], known: Iterable[Arcs] = ()) -> Arcs:
    """The precedents must not come from the texts. The `known` examples have their own precedents already."""
    arcs = Arcs(
        list(joint_examples(model, texts.essays, quoted=texts.quoted)),
        extra_examples(model, texts),
        _serial_examples(model, cases_and_corrections(texts.essays), texts.quoted),
    )
    drilled = chain(
        joint_examples(model, complement_drills(model, texts.drilled), quoted=texts.quoted),
        joint_examples(model, correct_complements(texts.native), _FLUENT_WEIGHT, texts.quoted),
    )
    arcs.add_likely(example for example in drilled if example.type in _DRILLED_TYPES)
    for example in chain(*arcs):
        example.clues |= precedent_clues(precedents.get, example.clues)
    for batch in known:
        arcs.extras.extend(batch.extras)
        arcs.serial.extend(batch.serial)
    for example in chain(*arcs):
        if example.essay in texts.of_other_corpora:
            example.clues[OF_ANOTHER_CORPUS] = True
    return arcs


def fit_joint_scorers(arcs: Arcs, precedents: dict[str, int]) -> dict[str, Scorer]:
    """The joint scorer, and the serial one if the essays have enough errors for it."""
    joint = JointFitter(list(map(_with_joint_clues, arcs.essays)), list(map(_with_joint_clues, arcs.extras)))
    serial = serial_fitter(arcs.essays, arcs.extras + arcs.serial)
    scorers = {JOINT_SCORER: replace(joint.fit(), precedents=precedents)}
    return scorers | ({SERIAL_SCORER: serial.fit()} if serial else {})


def _serial_examples(model: Model, essays: Iterable[Essay], quoted: Container[str]) -> list[Example]:
    return [example for example in joint_examples(model, essays, quoted=quoted) if example.type == "serial"]


def _with_joint_clues(example: Example) -> Example:
    if example.type != "serial":
        return example
    return replace(example, clues={name: clue for name, clue in example.clues.items() if name in SUPPLIED})
