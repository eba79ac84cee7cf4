"""Runs the default preset's pipeline over annotated text, and marks each arc right or wrong."""

from collections.abc import Container, Iterable, Iterator
from itertools import count
from random import Random

from build_tables.tuning.examples import Example, essay_sentences
from build_tables.tuning.reference import Reference
from deed.evaluation.corpora import Essay
from deed.features.joint_features import UNKNOWN_WRITER, add_writer_features
from deed.search.joint_pipeline import JointPipeline

# The scorer must also judge a sentence that comes alone, or with only a few others.
_ALONE_SHARE = 0.25


def joint_examples(
    pipeline: JointPipeline, essays: Iterable[Essay], weight: float = 1.0, quoted: Container[str] = ()
) -> Iterator[Example]:
    """A site is a sentence's number and an arc's tokens there. A `quoted` sentence gives no example."""
    random, numbers = Random(0), count()
    texts = [(essay, essay_sentences(pipeline.read, essay)) for essay in essays]
    pipeline.views([sentence for _, own in texts for sentence in own])  # Together, they are read faster.
    for essay, sentences in texts:
        reference = Reference(essay)
        for lattice in pipeline.lattices(sentences):
            number, is_alone = next(numbers), random.random() < _ALONE_SHARE
            for arc in () if " ".join(lattice.sentence.tokens) in quoted else lattice.arcs:
                if edit := reference.token_edit(lattice.sentence, arc):
                    if is_alone:
                        add_writer_features(arc.features, UNKNOWN_WRITER)
                    site, label = (number, arc.start, arc.end), reference.label(edit, arc.type)
                    yield Example(
                        essay.id, essay.l1, site, arc.written, arc.intended, arc.features, label,
                        reference.is_at_a_serial_error(edit), weight, arc.type,
                    )  # fmt: skip
