"""The options that both benchmarks take, and the models that they name."""

import argparse
import os
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from deed.errors import DeedError
from deed.model.folder import ModelFolder
from figures.cache import cache_file
from figures.corpora import Corpora
from figures.pages import PAGE, publish
from figures.systems import Deed, code_digest

FOLDS = 5


@dataclass(eq=False)
class Setup:
    corpora: Corpora
    model: Path | None
    given_folds: Path | None
    jobs: int
    quick: bool
    write: bool
    training: Path | None = None

    @cached_property
    def folds(self) -> Path:
        """The folder of fold models: the given one, or one that is tuned now."""
        return self.given_folds or self.tune("folds")

    def tune(self, name: str, *options: str, adapt: bool = True) -> Path:
        """Cross-validate `deed tune` on the FCE and W&I essays, unless the cache has the result."""
        options += ("--adapt",) * adapt
        corpora = [str(self.corpora.path(name)) for name in ("wi.jsonl", "fce.jsonl")]
        folder = cache_file(name, code_digest(), ModelFolder(self.model).parts, corpora, options)
        if not (folder / f"fold-{FOLDS - 1}").exists():
            model = ["--model", str(self.model)] if self.model else []
            options += ("--native", str(self.corpora.folder / "native"))
            command = ["tune", *corpora, "-o", str(folder), "--folds", str(FOLDS), *model, *options]
            subprocess.run([sys.executable, "-m", "deed", *command], check=True, stdout=sys.stderr)
        return folder

    def cross_validated(self, own_l1: bool = False, **options: Any) -> Deed:
        return Deed(self.model, fold_models(self.folds), options, self.jobs, own_l1)

    def unfitted(self, **options: Any) -> Deed:
        """The model as it is, for text that it was not fitted on."""
        return Deed(self.model, (), options, self.jobs)


def fold_models(folder: Path) -> list[Path]:
    folds = [folder / f"fold-{number}" for number in range(len(list(folder.glob("fold-*"))))]
    if len(folds) < 2:
        raise DeedError(f"{folder}: no fold models are in it; write them with 'deed tune --folds {FOLDS}'")
    return folds


def main(
    description: str,
    sections: Mapping[str, Callable[[Setup], Mapping[str, str]]],
    arguments: Sequence[str] | None = None,
    page: Path = PAGE,
) -> None:
    """Run the chosen sections, each of which gives named tables."""
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path, help="the folder that holds learner/, native/ and edited/")
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(sections)} (default: all)")
    parser.add_argument(
        "--folds", type=Path, help="the output of 'deed tune --folds' (bench/scorers only; default: tune now)"
    )
    parser.add_argument(
        "--training",
        type=Path,
        help="the --work folder of 'deed build edit-tagger', for the curve and the arcs",
    )
    parser.add_argument("--model", type=Path, help="the model for text that is never fitted on")
    parser.add_argument(
        "--jobs", type=int, default=os.cpu_count() or 1, help="processes (default: one a core)"
    )
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--quick", action="store_true", help="only deed's default preset")
    output.add_argument("--write", action="store_true", help="also put the tables into the manual")
    options = parser.parse_intermixed_args(arguments)
    if unknown := set(options.sections) - set(sections):
        parser.error(f"no such section: {', '.join(sorted(unknown))}")
    setup = Setup(
        Corpora(options.corpora),
        options.model,
        options.folds,
        options.jobs,
        options.quick,
        options.write,
        options.training,
    )
    try:
        for name in options.sections or sections:
            publish(sections[name](setup), options.write, page)
    except DeedError as error:
        parser.exit(2, f"{error}\n")
