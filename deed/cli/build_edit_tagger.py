"""`deed build edit-tagger`."""

import os
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from deed.cli import options
from deed.errors import needing_extra

Files = list[Path] | None


def edit_tagger(
    essays: Annotated[
        list[Path],
        Argument(metavar="CORPUS...", help="Carefully corrected essays. The first file sets the error rate."),
    ],
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="The model folder to add it to.")],
    native: Annotated[
        list[Path], Option(metavar="TEXT", help="Correct text, a sentence a line, to put errors in.")
    ],
    rough: Annotated[Files, Option(metavar="CORPUS", help="Less carefully corrected essays.")] = None,
    labelled: Annotated[
        Files, Option(metavar="TSV", help="Rows of an essay's id, a sentence and a model's correction.")
    ] = None,
    lexicon: Annotated[
        Files, Option(metavar="FILE", help="What follows each word, to choose the heads of made errors.")
    ] = None,
    start_from: Annotated[
        Path | None, Option(metavar="DIR", help="A model whose tagger is trained further.")
    ] = None,
    edited: Annotated[Files, Option(metavar="TEXT", help="Well-edited prose, a paragraph a line.")] = None,
    fluent: Annotated[
        Files, Option(metavar="CORPUS", help="Fluent writers' corrected sentences, for the scorer.")
    ] = None,
    quoted: options.Quoted = None,
    model: options.Model = None,
    encoder: Annotated[
        str, Option(metavar="NAME", help="A RoBERTa encoder: a folder, or a name on the Hugging Face hub.")
    ] = "FacebookAI/roberta-base",
    synthetic: Annotated[int, Option(metavar="N", min=100, help="Sentences with made errors.")] = 57_000,
    work: Annotated[
        Path | None,
        Option(metavar="DIR", help="Where checkpoints are kept; else the output's name + .training."),
    ] = None,
    licence: Annotated[str, Option(metavar="TEXT", help="The result's licence.")] = "that of the corpora",
    jobs: Annotated[int, Option("--jobs", "-j", metavar="N", min=0, help="Processes; 0 is one a core.")] = 0,
) -> None:
    """Train the edit tagger, and fit the scorer that joins it to the rest. It needs the network extra.

    If it is stopped, the same command goes on from the last checkpoint.

    \b
    Example:
      deed build edit-tagger essays.jsonl --native native-text -o my-model
    """
    from build_tables.counts.dumps.shards import find_files
    from build_tables.counts.mapping.progress import note
    from deed.model.folder import ModelFolder
    from deed.model.parts import Model

    with needing_extra("network", "`deed build edit-tagger`"):
        from build_tables.edit_tagger.corpora import Corpora
        from build_tables.edit_tagger.workshop import Workshop, encoder_folder
        from build_tables.tagger_and_scorers.building import build_edit_tagger

    texts, prose = find_files(native, []), find_files(edited, []) if edited else []
    corpora = Corpora(Model(model), texts, essays, rough or [], prose, quoted or [], synthetic, fluent or [])
    corpora.labelled, corpora.lexicons = labelled or [], lexicon or []
    folder = work or Path(f"{output.absolute()}.training")
    paths = [*essays, *corpora.labelled, *corpora.rough, *prose, *corpora.fluent, *corpora.lexicons]
    names = [Path(encoder).name, *(path.name for path in paths)]
    sources = [{"name": name, "licence": licence} for name in names]
    workshop = Workshop(
        folder, encoder_folder(encoder), corpora, ModelFolder(start_from) if start_from else None
    )
    build_edit_tagger(workshop, output, sources, jobs or os.cpu_count() or 1, note)
    note(f"wrote the edit tagger to {output}; {folder} may now be deleted")
