"""The text that the joint scorers are fitted on: essays, and correct English and drills to offset them."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from random import Random
from typing import NamedTuple

from build_tables.synthetic.draft import Draft
from build_tables.synthetic.lines import corrected_lines
from build_tables.synthetic.sentences import Synthesiser
from build_tables.synthetic.valency import Valency
from build_tables.tuning.complement_drills import complement_drills, correct_complements
from build_tables.tuning.isolating import isolated
from build_tables.tuning.planting import planted
from build_tables.tuning.serial_scorer import cases_and_corrections
from deed.evaluation.corpora import Essay, splice
from deed.model.parts import Model

_NATIVE_SENTENCES, _SENTENCES_IN_A_TEXT = 2000, 25
_SYNTHETIC_SENTENCES, _DRILLS, _SENTENCES_WITH_TERMS = 2500, 4500, 1200
_WORDS_BETWEEN_PLANTED = 150
_CORRECTED_ESSAYS, _ISOLATED_SENTENCES = 150, 3000
_LONGEST_SYNTHETIC = 130
# The essays outnumber these, and would make the scorer too bold in good prose and too shy in lone sentences.
_FLUENT_WEIGHT, _ISOLATED_WEIGHT, _SYNTHETIC_WEIGHT = 3.0, 2.0, 0.5


class Role(Enum):
    ESSAYS = "essays"  # Their arcs also calibrate.
    EXTRAS = "extras"
    SERIAL = "serial"  # Only their serial arcs count, and only for the serial scorer.
    COMPLEMENTS = "complements"  # Only the arcs that can be part of a complement's correction count.


class Portion(NamedTuple):
    name: str
    role: Role
    weight: float
    essays: Iterable[Essay]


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
    valency: Valency = field(default_factory=Valency)

    def portions(self, model: Model) -> Iterator[Portion]:
        """Only the first has the essays as they were written."""
        prose = planted(model, self._correct_texts(), _WORDS_BETWEEN_PLANTED)
        yield Portion("essays", Role.ESSAYS, 1.0, self.essays)
        yield Portion("prose", Role.EXTRAS, _FLUENT_WEIGHT, prose)
        yield Portion("isolated", Role.EXTRAS, _ISOLATED_WEIGHT, isolated(self.essays, _ISOLATED_SENTENCES))
        yield Portion("fluent", Role.EXTRAS, 1.0, self.fluent_sentences)
        yield Portion("cases", Role.SERIAL, 1.0, cases_and_corrections(self.essays))
        yield Portion("complements", Role.COMPLEMENTS, 1.0, complement_drills(model, self.drilled))
        yield Portion("right-complements", Role.COMPLEMENTS, _FLUENT_WEIGHT, correct_complements(self.native))
        if self.native:
            maker = self._synthesiser(model, self.native)
            focused = maker.focused(min(_SYNTHETIC_SENTENCES, len(maker.lines)))
            yield Portion("synthetic", Role.EXTRAS, _SYNTHETIC_WEIGHT, _named("synthetic", focused))
            terms = Synthesiser(model, list(self.native)).with_unknown_terms(_SENTENCES_WITH_TERMS)
            yield Portion("terms", Role.EXTRAS, _FLUENT_WEIGHT, _named("term", terms))
        maker = self._synthesiser(model, [*corrected_lines(self.essays), *self.more_native])
        yield Portion("drills", Role.EXTRAS, 1.0, _named("drill", maker.constructions(_DRILLS)))

    def _synthesiser(self, model: Model, lines: Iterable[str]) -> Synthesiser:
        short = [line for line in lines if len(line) <= _LONGEST_SYNTHETIC]
        Random(0).shuffle(short)
        return Synthesiser(model, short, self.valency)

    def _correct_texts(self) -> list[Essay]:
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


def _named(name: str, drafts: Iterable[Draft]) -> Iterator[Essay]:
    return (draft.essay(f"{name} {number}") for number, draft in enumerate(drafts))
