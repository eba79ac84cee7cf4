"""The texts that the tagger learns from, as labelled sentences."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from random import Random

from build_tables.edit_tagger.confusions import Confusions
from build_tables.edit_tagger.data import lines_like_essays, sentences_of, worth_a_step
from build_tables.edit_tagger.half_corrected import half_corrected
from build_tables.edit_tagger.labels import Labelled, label
from build_tables.quotations import Quotations
from build_tables.sentence_pairs import essay_ids, read_essays
from build_tables.splits import Use, edited_runs, essays_for, use_of_pairs
from build_tables.synthetic.lines import corrected_lines, native_lines
from build_tables.synthetic.sentences import Synthesiser
from build_tables.synthetic.valency import Valency
from deed.evaluation.corpora import Essay
from deed.model.parts import Model

# Shares of `synthetic_sentences`. The rest are native sentences whose words are like the essays'.
_SOUGHT_SHARE, _RESPOILT_SHARE = 0.62, 0.18
_MEASURED = 200  # essays


@dataclass
class Corpora:
    """The shipped tagger takes the error rate of the first file of `essays` for its own."""

    model: Model
    native: Sequence[Path]
    essays: Sequence[Path]
    rough: Sequence[Path] = ()
    edited: Sequence[Path] = ()
    quoted: Sequence[Path] = ()
    synthetic_sentences: int = 57_000
    fluent: Sequence[Path] = ()
    labelled: Sequence[Path] = ()
    lexicons: Sequence[Path] = ()

    @cached_property
    def _read(self) -> dict[Path, list[Essay]]:
        return {path: list(essays_for(path, Use.TAGGER)) for path in [*self.essays, *self.labelled]}

    def _sentences(self, paths: Iterable[Path], source: str) -> list[Labelled]:
        return sentences_of(self.model, (essay for path in paths for essay in self._read[path]), source)

    @cached_property
    def clean(self) -> list[Labelled]:
        return self._sentences(self.essays[:1], "essays") + self._sentences(self.essays[1:], "more essays")

    @cached_property
    def model_labelled(self) -> list[Labelled]:
        """A sentence that is in several files counts once."""
        sentences = self._sentences(self.labelled, "model-labelled")
        return self.mixed(list({tuple(sentence.tokens): sentence for sentence in sentences}.values()))

    @cached_property
    def noisy(self) -> list[Labelled]:
        """Without the essays that are set aside as model-labelled, or a sentence that is better corrected."""
        aside = {
            name for path in self.labelled for name in essay_ids(path) if use_of_pairs(name) is not Use.TAGGER
        }
        essays = (
            essay
            for path in self.rough
            for essay in read_essays(path)
            if f"{path.name.partition('.')[0]}-{essay.id}" not in aside
        )
        better = {tuple(sentence.tokens) for sentence in self.model_labelled}
        sentences = worth_a_step(self.model, sentences_of(self.model, essays, "rough"))
        return [sentence for sentence in sentences if tuple(sentence.tokens) not in better]

    @cached_property
    def prose(self) -> list[Labelled]:
        runs: list[Essay] = [run for path in self.edited for run in edited_runs(path, Use.TAGGER)]
        return [s for s in sentences_of(self.model, runs, "edited") if s.tokens[-1] in (".", "?", "!")]

    @cached_property
    def half_corrected(self) -> list[Labelled]:
        random, sentences = Random(0), [*self.clean, *self.model_labelled]
        return self.mixed(
            list(filter(None, (half_corrected(self.model.lexicon, s, random) for s in sentences)))
        )

    @cached_property
    def development(self) -> dict[str, list[Labelled]]:
        """Some of the scorers' essays, from the first corpus of each kind."""
        return {
            source: sentences_of(self.model, islice(essays_for(paths[0], Use.SCORERS), _MEASURED), source)
            for source, paths in (("essays", self.essays), ("model-labelled", self.labelled))
            if paths
        }

    @cached_property
    def valency(self) -> Valency:
        return Valency(self.lexicons)

    @cached_property
    def synthetic(self) -> list[Labelled]:
        """Made errors in native sentences, and in corrected essays, whose subjects are those of learners."""
        count, essays = self.synthetic_sentences, [*self.clean, *self.model_labelled]
        native = native_lines(self.native, Use.TAGGER)
        # A run that goes on from another, with a new count, gets new sentences.
        maker = Synthesiser(self.model, native, self.valency, seed=count)
        drafts = maker.focused(round(_SOUGHT_SHARE * count))
        lines = corrected_lines(e for own in self._read.values() for e in own)[
            : round(_RESPOILT_SHARE * count)
        ]
        lines += lines_like_essays(native, essays, max(0, count - len(drafts) - len(lines)))
        drafts += Synthesiser(self.model, lines, seed=count).plain(len(lines))
        confusions = Confusions(self.model, [*essays, *self.noisy])
        spoilt = (maker.add_mistakes(draft, confusions).spoilt() for draft in drafts)
        return self.mixed(
            [label(self.model, "synthetic", tokens, changes) for tokens, changes in spoilt if tokens]
        )

    @cached_property
    def quotations(self) -> Quotations:
        return Quotations(self.quoted)

    def mixed(self, *parts: Sequence[Labelled]) -> list[Labelled]:
        sentences = [s for part in parts for s in part if " ".join(s.tokens) not in self.quotations]
        Random(len(sentences)).shuffle(sentences)
        return sentences
