"""What the joint scorers are fitted on, of the corpora that an edit tagger was trained from."""

from collections.abc import Callable, Container, Iterator
from dataclasses import astuple, replace
from functools import partial
from itertools import chain
from typing import Any
from zlib import crc32

from build_tables.corpus import sampled_sentences, tuning_sentences
from build_tables.edit_tagger.data import Quotations, unseen_sentences
from build_tables.edit_tagger.stages import Corpora
from build_tables.splits import Use, edited_runs, essays_for, fluent_sentences
from build_tables.tuning.complement_drills import with_drilled_complements
from build_tables.tuning.examples import Example
from build_tables.tuning.joint import Arcs, Texts, all_examples, known_examples
from build_tables.tuning.precedents import Precedents
from deed.evaluation.corpora import Essay, read_corpus
from deed.features.joint_clues import SUPPLIED_TO_THE_SERIAL_SCORER
from deed.model.parts import Model
from deed.model.precedents import precedent_clues

# For a name and a function, the JSON that the function gives, made only once.
Keeper = Callable[[str, Callable[[], Any]], Any]
_ESSAYS_IN_A_BATCH = 400


def scorers_texts(corpora: Corpora) -> Texts:
    edited = [run for path in corpora.edited for run in edited_runs(path, Use.SCORERS)]
    fluent = [sentence for path in corpora.fluent for sentence in fluent_sentences(path, Use.SCORERS)]
    first, *others = ({essay.id for essay in read_corpus(path)} for path in corpora.essays)
    return Texts(
        _essays(corpora, Use.SCORERS),
        edited,
        fluent_sentences=fluent,
        quoted=Quotations(corpora.quoted),
        of_other_corpora=set().union(*others) - first,
    )


def scorers_inputs(corpora: Corpora) -> str:
    """A checksum of what only the scorers depend on. If that changes, the trained tagger still serves."""
    files = [(path.name, path.stat().st_size) for path in corpora.fluent]
    inputs = files, Quotations(corpora.quoted).checksum, sorted(SUPPLIED_TO_THE_SERIAL_SCORER)
    return f"{crc32(repr(inputs).encode()):08x}"


def scorers_examples(corpora: Corpora, model: Model, kept: Keeper) -> tuple[Arcs, dict[str, int]]:
    """The arcs that `model` finds, and the precedents."""
    texts = replace(
        scorers_texts(corpora),
        native=tuning_sentences(corpora.native),
        more_native=unseen_sentences(corpora.native),
        drilled=with_drilled_complements(sampled_sentences(corpora.native)),
    )
    essays = _essays(corpora, Use.TAGGER)
    known = list(_known_examples(model, essays, texts.quoted, kept, scorers_inputs(corpora)))
    precedents = Precedents(essays)
    for example in (example for batch in known for example in chain(*batch)):
        example.clues |= precedent_clues(precedents.without(example.essay), example.clues)
    table = precedents.table()
    return all_examples(model, texts, table, known), table


def _essays(corpora: Corpora, use: Use) -> list[Essay]:
    return [essay for path in corpora.essays for essay in essays_for(path, use)]


def _known_examples(
    model: Model, essays: list[Essay], quoted: Container[str], kept: Keeper, inputs: str
) -> Iterator[Arcs]:
    """Reading them takes half an hour, so each batch is kept."""

    def rows(first: int) -> list[list[tuple]]:
        arcs = known_examples(model, essays[first : first + _ESSAYS_IN_A_BATCH], quoted)
        return [list(map(astuple, examples)) for examples in arcs]

    for first in range(0, len(essays), _ESSAYS_IN_A_BATCH):
        batch = kept(f"known-{inputs}-{first}", partial(rows, first))
        yield Arcs(*([Example(*row) for row in examples] for examples in batch))
