"""`deed tune`: fit weights and first-language priors to annotated essays."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument, Option, Typer, echo

from deed.cli import options

app = Typer()


@app.command()
def tune(
    corpora: Annotated[
        list[Path], Argument(metavar="CORPUS...", help="Annotated essays, in any format of `score`.")
    ],
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="The model folder to write into.")],
    model: options.Model = None,
    tuning: Annotated[
        str | None,
        Option(metavar="NAME", help="The tuning to start from: 'learner', or with --folds 'open'."),
    ] = None,
    priors_only: Annotated[bool, Option("--priors-only", help="Keep the classifiers as they are.")] = False,
    adapt: Annotated[
        bool, Option("--adapt", help="Train the network on the essays too; needs the 'network' extra.")
    ] = False,
    l1: Annotated[
        str | None, Option("--l1", metavar="CODE", help="The first language of essays that state none.")
    ] = None,
    native: Annotated[
        list[Path] | None,
        Option(
            metavar="TEXT", help="The text that the model was built from. Its held-out sentences are used."
        ),
    ] = None,
    only: options.Only = None,
    without: Annotated[
        list[str] | None,
        Option(metavar="GROUP,...", help="Hide these groups of features, such as 'network'."),
    ] = None,
    folds: Annotated[
        int, Option(metavar="K", min=0, max=20, help="Also write DIR/fold-0 and so on, for cross-validation.")
    ] = 0,
    quoted: options.Quoted = None,
) -> None:
    """Fit the classifiers, their confidences and the first-language priors to annotated essays.

    A small corpus, such as one class's essays, changes only the priors. All else needs the 'train' extra.

    \b
    Example:
      deed tune data/sample-essays.jsonl --l1 es -o my-class
    """
    from build_tables.corpus import sampled_sentences, tuning_sentences
    from build_tables.counts.dumps.shards import find_files
    from build_tables.counts.mapping.workspace import build_folders
    from build_tables.quotations import Quotations
    from build_tables.tuning import fitting
    from build_tables.tuning.complement_drills import with_drilled_complements
    from build_tables.tuning.distant_heads import with_distant_heads
    from deed.error_types import TYPES, type_names
    from deed.evaluation.corpora import read_corpus
    from deed.model.parts import Model
    from deed.model.tuning import DEFAULT_TUNING, OPEN_TUNING
    from deed.proposers import proposers_of

    loaded, texts = Model(model), find_files(native or [], build_folders(output))
    sampled = list(sampled_sentences(texts))
    recipe = fitting.Recipe(
        # The shipped learner tuning may have seen these essays, which would spoil a cross-validation.
        base=tuning or (OPEN_TUNING if folds else DEFAULT_TUNING),
        proposers=proposers_of(type_names(options.split_commas(only)) or TYPES),
        without=options.split_commas(without),
        priors_only=priors_only,
        folds=folds,
        adapt=adapt,
        native=tuning_sentences(texts),
        distant=with_distant_heads(loaded, sampled) if texts else (),
        drilled=with_drilled_complements(sampled),
        quoted=Quotations(quoted or ()),
    )
    essays = [
        replace(essay, l1=essay.l1 or (l1 and l1.lower()))
        for corpus in corpora
        for essay in read_corpus(corpus)
    ]
    sources = [{"name": corpus.name, "licence": "that of the corpus"} for corpus in corpora]
    fitting.tune(loaded, essays, output, recipe, sources, partial(echo, err=True))
