"""Gathers the text that the joint scorer is fitted on: essays, and correct English to offset them."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from random import Random

from build_tables.edit_tagger.data import corrected_lines
from build_tables.edit_tagger.synthetic.sentences import Synthesiser
from build_tables.tuning.drills import drills
from build_tables.tuning.examples import Example
from build_tables.tuning.isolating import isolated
from build_tables.tuning.joint_examples import joint_examples
from build_tables.tuning.joint_scorer import JointFitter
from build_tables.tuning.planting import planted
from deed.evaluation.corpora import Essay, splice
from deed.features.joint_clues import KNOWN_TO_THE_TAGGER, OF_ANOTHER_CORPUS, starting_odds
from deed.model.parts import Model
from deed.model.precedents import precedent_clues
from deed.model.tuning import Scorer

_NATIVE_SENTENCES, _SENTENCES_IN_A_TEXT = 2000, 25
_SYNTHETIC_SENTENCES, _SYNTHETIC_WEIGHT = 3500, 0.5
_MOST_DRILLS = 3400
_WORDS_BETWEEN_PLANTED = 150
_CORRECTED_ESSAYS, _ISOLATED_SENTENCES = 150, 3000
_LONGEST_SYNTHETIC = 130
# The essays outnumber these, and would make the scorer too bold in good prose and too shy in lone sentences.
_FLUENT_WEIGHT, _ISOLATED_WEIGHT = 3.0, 2.0
_LEAST_KNOWN_ODDS = -2.0  # Less likely arcs take time and teach nothing more.


@dataclass
class Texts:
    """The edit tagger must have seen none of them. `native` are correct sentences."""

    essays: Sequence[Essay]
    edited: Sequence[Essay] = ()
    native: Sequence[str] = ()
    fluent_sentences: Sequence[Essay] = ()  # with their real errors
    quoted: Container[str] = ()  # sentences to leave out
    more_native: Sequence[str] = ()  # The language model may know these, so they serve only for drills.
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


def known_examples(model: Model, essays: Sequence[Essay], quoted: Container[str]) -> list[Example]:
    """From essays that the tagger was trained on. The scorer learns to allow for that."""
    found = joint_examples(model, essays, quoted=quoted)
    examples = [e for e in found if starting_odds(e.clues) > _LEAST_KNOWN_ODDS]
    for example in examples:
        example.clues[KNOWN_TO_THE_TAGGER] = True
    return examples


def fit_joint_scorer(
    model: Model, texts: Texts, precedents: dict[str, int], known: Sequence[Example] = ()
) -> Scorer:
    """The precedents must not come from the texts. The `known` examples have their own precedents already."""
    essays, extras = (
        list(joint_examples(model, texts.essays, quoted=texts.quoted)),
        extra_examples(model, texts),
    )
    for example in chain(essays, extras):
        example.clues |= precedent_clues(precedents.get, example.clues)
    for example in chain(essays, extras, known):
        if example.essay in texts.of_other_corpora:
            example.clues[OF_ANOTHER_CORPUS] = True
    return replace(JointFitter(essays, [*extras, *known]).fit(), precedents=precedents)
