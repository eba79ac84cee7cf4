"""The one driver of the default and the fast preset: propose, score, decode, and read again at a doubt."""

from collections.abc import Container, Sequence

from deed.features.lattice import Lattice, text_of
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.scoring.base import Options
from deed.search.choice import Choice
from deed.search.presets import Preset
from deed.text.language import is_english


class Driver:
    def __init__(
        self, model: Model, preset: Preset, tuning: str, options: Options, accepted: Container[str]
    ) -> None:
        self._preset, self._proposing = preset, preset.proposing(model, tuning, options, accepted)
        self._scoring = preset.scoring(model, model.tuning(tuning), options, self._proposing.proposers)
        self.read = self._proposing.read

    def choose(self, sentences: list[Sentence], nbest: int) -> list[Choice]:
        lattices = self._scored(sentences)
        # A later pass may arrive at one of the other wordings, so there is one to spare.
        wanted = nbest + (nbest > 1 and self._preset.passes > 1)
        choices = [self._choice(lattice, wanted) for lattice in lattices]
        return self._reread(lattices, choices) if self._preset.passes > 1 else choices

    def _reread(self, lattices: list[Lattice], choices: list[Choice]) -> list[Choice]:
        from deed.search.rereading import Rereading, leaves_a_doubt  # A single pass need not wait for it.

        sentences, latest = [lattice.sentence for lattice in lattices], dict(enumerate(choices))
        for _ in range(1, self._preset.passes):
            readings = {
                k: reading
                for k, choice in latest.items()
                if leaves_a_doubt(choice)
                and (reading := Rereading.of(sentences[k], choices[k].edits(sentences[k]), self.read))
            }
            again = self._scored([r.sentence for r in readings.values()], [lattices[k] for k in readings])
            latest = {}
            for (k, reading), lattice in zip(readings.items(), again, strict=True):
                reading.temper(lattice.arcs, lattices[k])
                latest[k] = self._choice(lattice, 1)
                revised = reading.combined(latest[k].edits(reading.sentence))
                choices[k] = choices[k]._replace(revised=revised)
        return choices

    def _scored(self, sentences: list[Sentence], earlier: Sequence[Lattice] = ()) -> list[Lattice]:
        lattices = self._proposing.lattices(sentences, earlier)
        self._scoring.score(lattices)
        return lattices

    def _choice(self, lattice: Lattice, nbest: int) -> Choice:
        if not lattice.arcs and nbest == 1:
            return Choice([], [], [])
        self._scoring.weigh(lattice)
        sentence, arcs, suggested_from = lattice.sentence, lattice.arcs, self._scoring.suggested_from
        paths = self._preset.paths(sentence, [arc for arc in arcs if arc.scores], nbest)
        shown = [arc for arc in arcs if arc.confidence >= suggested_from(arc)]
        # Telling the language takes time, so it waits until there is something to hold back.
        if (paths or shown) and not is_english(text_of(sentence)):
            paths, shown = self._preset.paths(sentence, [], nbest), []
        return Choice(paths, arcs, shown)
