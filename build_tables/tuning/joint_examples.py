"""Runs the default preset's pipeline over annotated text, and marks each arc right or wrong."""

from collections.abc import Container, Iterable, Iterator
from random import Random

from build_tables.tuning.examples import Example
from build_tables.tuning.reference import Reference
from deed.evaluation.corpora import Essay
from deed.features.joint_clues import UNKNOWN_WRITER, add_writer_clues
from deed.model.parts import Model
from deed.search.joint_pipeline import JointPipeline
from deed.text.source import Source

# The scorer must also judge a sentence that comes alone, or with only a few others.
_ALONE_SHARE = 0.25


def joint_examples(
    model: Model, essays: Iterable[Essay], weight: float = 1.0, quoted: Container[str] = ()
) -> Iterator[Example]:
    """A `quoted` sentence gives none."""
    pipeline, random = JointPipeline(model), Random(0)
    for number, essay in enumerate(essays):
        reference, source = Reference(essay), Source(essay.text, essay.tokenized)
        spans = (span for _, sentences in source.units(essay.tokenized) for span in sentences)
        views = pipeline.views(
            [pipeline.read(source, piece) for span in spans for piece in source.pieces(*span)]
        )
        found = pipeline.arcs(views, pipeline.terms(views))
        pipeline.try_out(views, found)
        for view, arcs, writer in zip(views, found, pipeline.writers(views, found, "auto"), strict=True):
            if random.random() < _ALONE_SHARE:
                writer = UNKNOWN_WRITER
            if " ".join(view.sentence.tokens) in quoted:
                continue
            for arc in arcs:
                add_writer_clues(arc.clues, writer)
                if edit := reference.token_edit(arc):
                    site, label = (number, edit.start, edit.end), reference.label(edit, arc.type)
                    yield Example(
                        essay.id, essay.l1, site, arc.written, arc.intended, arc.clues, label,
                        reference.is_at_a_serial_error(edit), weight, arc.type,
                    )  # fmt: skip
