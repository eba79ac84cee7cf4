"""`deed build edit-tagger`: trains the tagger stage by stage, and then fits the joint scorer."""

import shutil
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import asdict, astuple, replace
from functools import partial
from pathlib import Path
from zlib import crc32

from build_tables.corpus import tuning_sentences
from build_tables.edit_tagger.data import Quotations, unseen_sentences
from build_tables.edit_tagger.export import export
from build_tables.edit_tagger.stages import STAGES, Stage
from build_tables.edit_tagger.vocabulary import known_misspellings
from build_tables.edit_tagger.workshop import Workshop
from build_tables.splits import Use, edited_runs, essays_for, fluent_sentences
from build_tables.tuning.examples import Example
from build_tables.tuning.joint import Texts, fit_joint_scorer, known_examples
from build_tables.tuning.precedents import Precedents
from deed.errors import DeedError
from deed.evaluation.corpora import Essay, read_corpus
from deed.features.joint_clues import SUPPLIED
from deed.model.edit_tagger import PARTS
from deed.model.manifest import MANIFEST
from deed.model.parts import Model
from deed.model.precedents import precedent_clues
from deed.model.tuning import DEFAULT_TUNING, JOINT_SCORER, Scorer, tuning_file, write_tuning
from deed.model.writer import ModelWriter, building

_SENTENCES_OBSERVED, _ESSAYS_IN_A_BATCH = 640, 400


def build_edit_tagger(
    workshop: Workshop,
    output: Path,
    sources: Sequence[dict[str, str]],
    jobs: int,
    report: Callable[[str], None],
) -> None:
    """Add the tagger to the model in `output`, and the joint scorer to its default tuning."""
    corpora = workshop.corpora
    if not any(sentence.has_errors for sentence in corpora.clean) or not scorers_texts(workshop).essays:
        raise DeedError("too few corrected essays to train a tagger on, and to set some aside for its scorer")
    workshop.refuse_other_inputs()
    report("preparing the sentences")
    trainer = workshop.trainer(workshop.sentences(STAGES[0]))
    for linear in trainer.network.linears():
        linear.pack()
    for number, stage in enumerate(STAGES, 1):
        report(f"stage {number} of {len(STAGES)}: {stage.name}")
        trainer.run(workshop.sentences(stage), stage.schedule, workshop.checkpoint(stage), jobs)
        model_after(workshop, stage)
    report("fitting the joint scorer")
    inputs = _scorers_inputs(workshop)
    scorer = workshop.kept(f"joint-scorer-{inputs}", partial(_stored_scorer, workshop, inputs))
    install(workshop, output, scorer, sources)


def install(workshop: Workshop, output: Path, stored_scorer: dict, sources: Sequence[dict[str, str]]) -> None:
    model, filename = workshop.corpora.model, tuning_file(DEFAULT_TUNING)
    tuning, part = model.tuning(DEFAULT_TUNING), model.folder.parts[filename]
    scorers = {**tuning.scorers, JOINT_SCORER: Scorer(**stored_scorer)}
    words = sum(len(sentence.tokens) for stage in STAGES for sentence in workshop.sentences(stage))
    trained = model_after(workshop, STAGES[-1]).folder
    with building(output) as writer:
        for name in PARTS:
            shutil.copyfile(trained.part(name), writer.path(name))
            writer.record(name, sources=sources, words=words)
        write_tuning(replace(tuning, scorers=scorers), writer.path(filename))
        writer.record(filename, sources=part.sources, **part.settings)


def write_tagger(workshop: Workshop, stage: Stage, writer: ModelWriter) -> None:
    """As it was at the end of that stage."""
    corpora, sample = workshop.corpora, workshop.sentences(STAGES[-1])[:_SENTENCES_OBSERVED]
    trainer = workshop.trainer(sample)
    trainer.load(workshop.checkpoint(stage))
    misspellings = workshop.kept(
        "misspellings", lambda: known_misspellings([*corpora.clean, *corpora.noisy], corpora.model.lexicon)
    )
    vocabulary = {name: workshop.vocabulary[name] for name in ("tokenizer", "words")}
    batches = [trainer.batcher.tensors(group) for group in trainer.batcher.groups(sample)]
    export(trainer.network, batches, vocabulary | {"misspellings": misspellings}, writer.path)


def scorers_texts(workshop: Workshop) -> Texts:
    corpora = workshop.corpora
    edited = [run for path in corpora.edited for run in edited_runs(path, Use.SCORERS)]
    fluent = [sentence for path in corpora.fluent for sentence in fluent_sentences(path, Use.SCORERS)]
    quoted = Quotations(corpora.quoted)
    first, *others = ({essay.id for essay in read_corpus(path)} for path in corpora.essays)
    return Texts(
        _essays(workshop, Use.SCORERS),
        edited,
        fluent_sentences=fluent,
        quoted=quoted,
        of_other_corpora=set().union(*others) - first,
    )


def _essays(workshop: Workshop, use: Use) -> list[Essay]:
    return [essay for path in workshop.corpora.essays for essay in essays_for(path, use)]


def model_after(workshop: Workshop, stage: Stage) -> Model:
    """The model with that stage's tagger, in a folder of the workshop's."""
    folder, own = workshop.folder / f"model-{stage.name}", workshop.corpora.model.folder
    if (folder / MANIFEST).exists():
        return Model(folder)
    with building(folder) as writer:
        for name in () if own.is_default else own.own_parts.keys() - set(PARTS):
            shutil.copyfile(own.part(name), writer.path(name))
            writer.record(name, sources=own.parts[name].sources, **own.parts[name].settings)
        write_tagger(workshop, stage, writer)
    return Model(folder)


def _scorers_inputs(workshop: Workshop) -> str:
    """A checksum of what only the scorer depends on. If that changes, the trained tagger still serves."""
    corpora = workshop.corpora
    files = [(path.name, path.stat().st_size) for path in corpora.fluent]
    return f"{crc32(repr((files, Quotations(corpora.quoted).checksum, sorted(SUPPLIED))).encode()):08x}"


def _stored_scorer(workshop: Workshop, inputs: str) -> dict:
    native = workshop.corpora.native
    texts = replace(
        scorers_texts(workshop), native=tuning_sentences(native), more_native=unseen_sentences(native)
    )
    model, essays = model_after(workshop, STAGES[-1]), _essays(workshop, Use.TAGGER)
    precedents, known = Precedents(essays), list(_known_examples(workshop, essays, texts.quoted, inputs))
    for example in known:
        example.clues |= precedent_clues(precedents.without(example.essay), example.clues)
    scorer = fit_joint_scorer(model, texts, precedents.table(), known)
    return {name: value for name, value in asdict(scorer).items() if name != "priors"}


def _known_examples(
    workshop: Workshop, essays: list[Essay], quoted: Container[str], inputs: str
) -> Iterator[Example]:
    """Reading them takes half an hour, so each batch is kept."""
    model = model_after(workshop, STAGES[-1])

    def rows(first: int) -> list[tuple]:
        return list(map(astuple, known_examples(model, essays[first : first + _ESSAYS_IN_A_BATCH], quoted)))

    for first in range(0, len(essays), _ESSAYS_IN_A_BATCH):
        yield from (Example(*row) for row in workshop.kept(f"known-{inputs}-{first}", partial(rows, first)))
