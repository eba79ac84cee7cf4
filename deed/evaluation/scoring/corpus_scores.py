"""From a corpus and a system to stored scores. `deed score` and `deed.score` both go through here."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from deed.errors import DeedError
from deed.evaluation.corpora import Essay, read_corpus, read_parallel
from deed.evaluation.corpora.parallel import read_references
from deed.evaluation.scoring import gleu, grades, runs
from deed.evaluation.scoring.bootstrap import SEED
from deed.evaluation.scoring.summary import Summary, summarize
from deed.evaluation.scoring.systems import System, deed_system, file_system
from deed.files import StrPath

if TYPE_CHECKING:
    from deed.corrector import Corrector

METRICS = (*runs.MEASURES, gleu.MEASURE)


@dataclass(frozen=True)
class Storage:
    """The database that takes the runs, if any, and their name. `stored` is told each run's number."""

    path: Path | None = None
    name: str | None = None
    stored: Callable[[int], None] = lambda _: None

    def __post_init__(self) -> None:
        if self.name is not None and not self.path:
            raise DeedError("a run's name goes with a database to store it in (--db)")
        if self.name is not None and (
            not self.name.strip() or self.name.isdigit() or not self.name.isprintable()
        ):
            raise DeedError(f"a run's name is a few words on one line, and not a number as {self.name!r} is")

    @contextmanager
    def opened(self) -> Iterator[Callable[[runs.Run | gleu.GleuRun, str], None]]:
        """Yields what stores a run, given its system's title. A bad database is refused before any work."""
        if not self.path:
            yield lambda *_: None
            return
        from deed.evaluation.scoring.database import open_database, store_run

        with open_database(self.path, create=True) as database:
            yield lambda run, title: self.stored(
                store_run(database, run, self.name and (f"{self.name}: {title}" if title else self.name))
            )


def score(
    corpus: StrPath | Iterable[StrPath],
    corrector: "Corrector | None" = None,
    *,
    metric: str | None = None,
    ref: StrPath | Iterable[StrPath] = (),
    hyp: StrPath | None = None,
    raw: bool = False,
    seed: int = SEED,
    jobs: int = 1,
    db: StrPath | None = None,
    name: str | None = None,
) -> Summary:
    """Score a corrector, or the output in the file `hyp`, as `deed score --format json` does.

    `metric` is 'edits', 'm2', 'running', 'serial', 'clean' or 'gleu'. With `db`, the run is stored there.
    """
    if metric not in (*METRICS, None):
        raise DeedError(f"unknown metric {metric!r}; the metrics are: {', '.join(METRICS)}")
    if corrector is not None and hyp is not None:
        raise DeedError("give either a corrector or hyp, not both")
    from deed.corrector import Corrector

    corpora, references, storage = _paths(corpus), _paths(ref), Storage(Path(db) if db else None, name)
    system = file_system(Path(hyp)) if hyp else deed_system(corrector or Corrector(), jobs=jobs)
    if metric == gleu.MEASURE:
        return score_gleu(corpora, references, system, seed, storage)
    essays = read_essays(corpora, references)
    measure = metric or runs.default_measures(essays)[0]
    texts = {measure: runs.select_texts(essays, measure, raw)}
    return summarize(score_systems({"": system}, texts, seed, storage)[""][0])


def read_essays(corpora: Sequence[Path], references: Sequence[Path] | None) -> list[Essay]:
    """Several corpora as one, or one file of sentences with each annotator's corrected lines."""
    if not references:
        return [essay for corpus in corpora for essay in read_corpus(corpus)]
    return list(read_parallel(_source(corpora), references))


def score_systems(
    systems: Mapping[str, System],
    texts: Mapping[str, Sequence[Essay]],
    seed: int,
    storage: Storage,
    export: Path | None = None,
) -> dict[str, list[runs.Run]]:
    """Each system's run on each measure's texts."""
    scored = {}
    with storage.opened() as store:
        for title, system in systems.items():
            outputs = system.run_on_each(texts)
            scored[title] = [
                runs.score_run(outputs[measure], measure, system.name, seed) for measure in texts
            ]
            if export:
                grades.export_suggestions((output for group in outputs.values() for output in group), export)
            for run in scored[title]:
                store(run, title)
    return scored


def score_gleu(
    corpora: Sequence[Path], references: Sequence[Path], system: System, seed: int, storage: Storage
) -> Summary:
    if not references:
        raise DeedError("--metric gleu needs plain sentences, and their corrections in --ref files")
    essays, corrected = read_references(_source(corpora), references)
    with storage.opened() as store:
        outputs = [output.text for output in system.run(essays)]
        summary = gleu.summarize_gleu([essay.text for essay in essays], outputs, corrected, system.name, seed)
        store(gleu.GleuRun(essays, outputs, corrected, system.name, seed, summary), "")
    return summary


def _source(corpora: Sequence[Path]) -> Path:
    if len(corpora) != 1:
        raise DeedError("--ref goes with one file of source sentences; repeat --ref for each annotator")
    return corpora[0]


def _paths(paths: StrPath | Iterable[StrPath]) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | PathLike) else list(map(Path, paths))
