"""What the joint scorers are fitted on, of the corpora that an edit tagger was trained from."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any
from zlib import crc32

from build_tables.corpus import tuning_sentences
from build_tables.edit_tagger.corpora import Corpora
from build_tables.splits import Use, edited_runs, essays_for, fluent_sentences
from build_tables.synthetic.lines import native_lines
from build_tables.tuning.complement_drills import with_drilled_complements
from build_tables.tuning.joint import Found, Keeper, found_in
from build_tables.tuning.joint_texts import Texts
from deed.evaluation.corpora import Essay
from deed.features.joint_features import SUPPLIED_TO_THE_SERIAL_SCORER
from deed.search.joint_pipeline import JointPipeline


def scorers_texts(corpora: Corpora) -> Texts:
    """They still lack the native sentences."""
    edited = [run for path in corpora.edited for run in edited_runs(path, Use.SCORERS)]
    fluent = [sentence for path in corpora.fluent for sentence in fluent_sentences(path, Use.SCORERS)]
    first = _essays(corpora.essays[:1], Use.SCORERS)
    others = _essays([*corpora.essays[1:], *corpora.labelled], Use.SCORERS)
    return Texts(
        first + others,
        edited,
        fluent_sentences=fluent,
        quoted=corpora.quotations,
        of_other_corpora={essay.id for essay in others} - {essay.id for essay in first},
        valency=corpora.valency,
    )


def scorers_inputs(corpora: Corpora) -> str:
    """A checksum of what only the scorers depend on. If that changes, the trained tagger still serves."""
    files = [(path.name, path.stat().st_size) for path in corpora.fluent]
    inputs = files, corpora.quotations.checksum, sorted(SUPPLIED_TO_THE_SERIAL_SCORER)
    return f"{crc32(repr(inputs).encode()):08x}"


def scorers_examples(corpora: Corpora, pipeline: JointPipeline, kept: Keeper, jobs: int) -> Found:
    """The arcs that the pipeline finds."""
    lines = kept("scorers-lines", lambda: native_lines(corpora.native, Use.SCORERS))
    texts = replace(
        scorers_texts(corpora),
        native=kept("held-out-lines", lambda: tuning_sentences(corpora.native)),
        more_native=lines,
        drilled=with_drilled_complements(lines),
    )
    kept_arcs = partial(_kept_under, kept, f"arcs-{scorers_inputs(corpora)}")
    return found_in(texts, pipeline, jobs, kept_arcs)


def _kept_under(kept: Keeper, prefix: str, name: str, make: Callable[[], Any]) -> Any:
    return kept(f"{prefix}-{name}", make)


def _essays(paths: Sequence[Path], use: Use) -> list[Essay]:
    return [essay for path in paths for essay in essays_for(path, use)]
