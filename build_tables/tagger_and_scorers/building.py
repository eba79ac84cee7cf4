"""`deed build edit-tagger`: trains the tagger stage by stage, and then fits the joint scorer."""

import shutil
from collections.abc import Callable, Sequence
from dataclasses import asdict
from functools import partial
from pathlib import Path

from build_tables.edit_tagger.curve import best_f_half
from build_tables.edit_tagger.export import export
from build_tables.edit_tagger.stages import STAGES, Stage
from build_tables.edit_tagger.training import Trainer
from build_tables.edit_tagger.workshop import Workshop
from build_tables.tagger_and_scorers.scorers import scorers_examples, scorers_inputs, scorers_texts
from build_tables.tuning.joint import arcs_of, fit_joint_scorers
from deed.errors import DeedError
from deed.model.builder import ModelBuilder, building
from deed.model.edit_tagger import ENCODER, PARTS
from deed.model.manifest import MANIFEST
from deed.model.parts import Model
from deed.model.tuning import DEFAULT_TUNING, Scorer, tuning_file, write_tuning
from deed.search.joint_pipeline import JointPipeline

_SENTENCES_OBSERVED = 640


def build_edit_tagger(
    workshop: Workshop,
    output: Path,
    sources: Sequence[dict[str, str]],
    jobs: int,
    report: Callable[[str], None],
) -> None:
    """Add the tagger to the model in `output`, and the joint scorer to its default tuning."""
    corpora = workshop.corpora
    if not any(sentence.errors for sentence in corpora.clean) or not scorers_texts(corpora).essays:
        raise DeedError("too few corrected essays to train a tagger on, and to set some aside for its scorer")
    workshop.refuse_other_inputs()
    report("preparing the sentences")
    for stage in STAGES:
        report(f"{stage.name}: {_tokens(workshop, stage):,} tokens")
    trainer = workshop.trainer(workshop.sentences(STAGES[0]), is_to_train=True)
    if workshop.start:
        report(_measured(workshop, trainer, "start"))
    for number, stage in enumerate(STAGES, 1):
        report(f"stage {number} of {len(STAGES)}: {stage.name}")
        trainer.run(workshop.sentences(stage), stage.schedule, workshop.checkpoint(stage), jobs)
        report(_measured(workshop, trainer, stage.name))
    report("fitting the joint scorer")
    scorers = workshop.kept(
        f"joint-scorers-{scorers_inputs(corpora)}", partial(_stored_scorers, workshop, jobs)
    )
    install(workshop, output, scorers, sources)


def install(workshop: Workshop, output: Path, stored: dict, sources: Sequence[dict[str, str]]) -> None:
    model, filename = workshop.corpora.model, tuning_file(DEFAULT_TUNING)
    tuning, part = model.tuning(DEFAULT_TUNING), model.folder.parts[filename]
    scorers = {name: Scorer(**fields) for name, fields in stored.items()}
    words = sum(_tokens(workshop, stage) for stage in STAGES)
    if earlier := workshop.start and workshop.start.parts[ENCODER]:
        words += earlier.settings.get("words", 0)
        sources = list({source["name"]: source for source in (*earlier.sources, *sources)}.values())
    trained = trained_model(workshop).folder
    with building(output) as writer:
        for name in PARTS:
            shutil.copyfile(trained.part(name), writer.path(name))
            writer.record(name, sources=sources, words=words)
        write_tuning(tuning.with_taggers_scorers(scorers), writer.path(filename))
        writer.record(filename, sources=part.sources, **part.settings)


def _measured(workshop: Workshop, trainer: Trainer, name: str) -> str:
    def measure() -> dict[str, float]:
        return {source: best_f_half(trainer, own) for source, own in workshop.corpora.development.items()}

    figures = workshop.kept(f"curve-{name}", measure)
    return f"F0.5 of labels at {name}: " + ", ".join(f"{100 * f:.1f} in {of}" for of, f in figures.items())


def _write_tagger(workshop: Workshop, writer: ModelBuilder) -> None:
    sample = workshop.sentences(STAGES[-1])[:_SENTENCES_OBSERVED]
    trainer = workshop.trainer(sample)
    trainer.load(workshop.checkpoint(STAGES[-1]))
    batches = [trainer.batcher.tensors(group) for group in trainer.batcher.groups(sample)]
    export(trainer.network, batches, workshop.vocabulary, writer.path)


def trained_model(workshop: Workshop) -> Model:
    """The model with the new tagger, in a folder of the workshop's."""
    folder, own = workshop.folder / "model", workshop.corpora.model.folder
    if (folder / MANIFEST).exists():
        return Model(folder)
    with building(folder) as writer:
        for name in () if own.is_default else own.own_parts.keys() - set(PARTS):
            shutil.copyfile(own.part(name), writer.path(name))
            writer.record(name, sources=own.parts[name].sources, **own.parts[name].settings)
        _write_tagger(workshop, writer)
    return Model(folder)


def _tokens(workshop: Workshop, stage: Stage) -> int:
    return sum(len(sentence.tokens) for sentence in workshop.sentences(stage))


def _stored_scorers(workshop: Workshop, jobs: int) -> dict:
    pipeline = JointPipeline(trained_model(workshop))
    arcs = arcs_of(scorers_examples(workshop.corpora, pipeline, workshop.kept, jobs), {})
    return {
        name: {field: value for field, value in asdict(scorer).items() if field != "priors"}
        for name, scorer in fit_joint_scorers(arcs).items()
    }
