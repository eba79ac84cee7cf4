"""The last step of every preset: the user's words are spared, and the dialect is followed."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from deed.edit import CorrectedSentence
from deed.features.accepted import Accepted
from deed.model.parts import Model
from deed.rewriting.dialect import Spelling
from deed.text.foreign import without_foreign_edits
from deed.text.source import Source


class Finishing(NamedTuple):
    """Without a `dialect`, corrections get the text's own spelling if `follows_the_text`."""

    model: Model
    accepted: Accepted
    dialect: str | None
    follows_the_text: bool
    corrects_spelling: bool

    def finished(
        self, source: Source, blocks: Sequence[int], sentences: Iterable[CorrectedSentence]
    ) -> Iterator[CorrectedSentence]:
        """A text's spelling is judged in each of the `blocks`, which begin at these offsets."""
        ends = [*blocks[1:], len(source.text)]
        span, spelling = (0, 0), None
        for sentence in sentences:
            if not (self.dialect or sentence.edits or sentence.suggestions or sentence.nbest):
                yield sentence
                continue
            if self.accepted:
                sentence = self.accepted.spared(sentence)
            if blocks and (self.dialect or self.follows_the_text):
                if source.lines or not spelling or sentence.start >= span[1]:
                    k = bisect_right(blocks, sentence.start) - 1
                    span = (sentence.start, sentence.end) if source.lines else (blocks[k], ends[k])
                    spelling = Spelling(source, span, self.model.lexicon, self.dialect, self.accepted)
                sentence = spelling.respelt(sentence, self.corrects_spelling)
            yield without_foreign_edits(sentence)
