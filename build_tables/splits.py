"""Which essays and paragraphs each kind of fitting may see."""

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum
from itertools import groupby
from pathlib import Path

from build_tables.sentence_pairs import holds_pairs, read_essays
from deed.evaluation.corpora import Essay, fold_of, read_corpus
from deed.files import read_lines

_PARAGRAPHS_IN_A_RUN, _SENTENCES_IN_A_RUN = 20, 100


class Use(Enum):
    TEST = "test"  # Nothing is fitted to it.
    SCORERS = "scorers"  # The edit tagger never trains on it, since a scorer would then trust it too much.
    TAGGER = "tagger"


def use_of(essay: Essay) -> Use:
    """A fifth of the essays are for the scorers, and a fifteenth for testing."""
    use = {0: Use.TEST, 1: Use.SCORERS, 2: Use.SCORERS}.get(fold_of(essay.id, 10), Use.TAGGER)
    return Use.TAGGER if use is Use.TEST and not fold_of(f"calibration {essay.id}", 3) else use


def use_of_pairs(essay_id: str) -> Use:
    """Of corrected sentence pairs, a fifth are for testing and a tenth for the scorers."""
    return {0: Use.TEST, 1: Use.TEST, 2: Use.SCORERS}.get(fold_of(essay_id, 10), Use.TAGGER)


def essays_for(path: Path, use: Use) -> Iterator[Essay]:
    if holds_pairs(path):
        return read_essays(path, lambda essay_id: use_of_pairs(essay_id) is use)
    return (essay for essay in read_corpus(path) if use_of(essay) is use)


def edited_runs(path: Path, use: Use) -> Iterator[Essay]:
    """Runs of paragraphs, as essays with no errors. Every other run is for testing."""
    uses = (Use.TEST, Use.SCORERS, Use.TEST, Use.TAGGER)
    paragraphs = enumerate(filter(str.strip, read_lines(path)))
    for number, run in groupby(paragraphs, key=lambda pair: pair[0] // _PARAGRAPHS_IN_A_RUN):
        if uses[number % len(uses)] is use:
            yield Essay(f"{path.name} {number}", "\n\n".join(text for _, text in run), {0: ()})


def fluent_sentences(path: Path, use: Use) -> Iterator[Essay]:
    """A file of sentences does not say where a text ends, so runs of them share an id, after the file's name.

    A third of the runs are for testing.
    """
    for number, sentence in enumerate(read_corpus(path)):
        run = f"{path.name} {number // _SENTENCES_IN_A_RUN}"
        if (Use.SCORERS if fold_of(run, 3) else Use.TEST) is use:
            yield replace(sentence, id=run)
