"""`deed tune`: annotated essays, or correct text alone, to a tuning."""

import shutil
from collections.abc import Callable, Container, Iterable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from build_tables.synthetic.essays import correct_essays, synthetic_essays
from build_tables.synthetic.rates import FOR_THE_PROPOSERS
from build_tables.tuning import added
from build_tables.tuning.complement_drills import DRILLED_TYPES
from build_tables.tuning.examples import Example, NetworkFor, collect_examples
from build_tables.tuning.networks import AdaptedNetworks
from build_tables.tuning.priors import with_own_priors
from deed.errors import DeedError, needing_extra
from deed.evaluation.corpora import Essay, fold_of
from deed.features import feature_names
from deed.model.builder import ModelBuilder, building
from deed.model.parts import NETWORK, Model
from deed.model.tuning import (
    DEFAULT_TUNING,
    JOINT_SCORER,
    OPEN_TUNING,
    Balance,
    Scorer,
    Tuning,
    adaptation_file,
    tuning_file,
    write_tuning,
)
from deed.proposers import PROPOSERS
from deed.proposers.serial import SerialProposer

if TYPE_CHECKING:
    from build_tables.tuning.scorers import Fitter

SERIAL = SerialProposer.name
FEWEST_WORDS = 100_000


@dataclass(frozen=True)
class Recipe:
    """`native` is correct text that the model was not built from. `without` names groups of features.

    `distant` are correct sentences with distant heads. `adapt` trains the network on the essays too.
    `drilled` are correct sentences for the drills of complements, and no drill is one of the `quoted`.
    """

    name: str = DEFAULT_TUNING
    base: str | None = None
    native: Sequence[str] = ()
    distant: Sequence[str] = ()
    proposers: Sequence[str] = tuple(PROPOSERS)
    without: Sequence[str] = ()
    priors_only: bool = False
    folds: int = 0
    adapt: bool = False
    correct: Sequence[str] = ()  # serves only to fit the balance, where there is no `native`
    drilled: Sequence[str] = ()
    quoted: Container[str] = ()


def tune(
    model: Model,
    essays: Sequence[Essay],
    folder: Path,
    recipe: Recipe,
    sources: Sequence[dict[str, str]],
    report: Callable[[str], None],
) -> None:
    """Write a tuning into `folder`, and with `recipe.folds` one into folder/fold-K that never saw fold K."""
    if not any(essay.corrections for essay in essays):
        raise DeedError("the corpus has no corrections to learn from")
    if (
        recipe.base
        and sum(len(essay.text.split()) for essay in essays) < FEWEST_WORDS
        and not recipe.priors_only
    ):
        report(f"under {FEWEST_WORDS:,} words are too few to fit trees on, so only the priors are fitted")
        recipe = replace(recipe, priors_only=True)
    if not recipe.priors_only:
        with needing_extra("train", "`deed tune` without --priors-only"):
            import_module("build_tables.tuning.scorers")
    targets = {folder: frozenset[int]()} | {folder / f"fold-{k}": frozenset([k]) for k in range(recipe.folds)}
    held_out = {
        target: {essay.id for essay in essays if folds and fold_of(essay.id, recipe.folds) in folds}
        for target, folds in targets.items()
    }
    with ExitStack() as stack:
        writers = {target: stack.enter_context(building(target)) for target in targets}
        scorers: dict[Path, dict[str, Scorer]] = {}
        adaptations: dict[Path, Path | None] = {}
        if recipe.adapt and not recipe.priors_only:
            scratch = Path(stack.enter_context(TemporaryDirectory()))
            networks = AdaptedNetworks(model, essays, recipe.folds, scratch, report)
            for target, folds in targets.items():
                kept = [essay for essay in essays if essay.id not in held_out[target]]
                network_for = partial(networks.reader_of, folds)
                scorers |= _fit(model, kept, {target: held_out[target]}, recipe, network_for, report)
                adaptations[target] = networks.file(folds)
        else:
            network = model.network_of(recipe.base) if recipe.base else model.network
            scorers = _fit(model, essays, held_out, recipe, lambda _: network, report)
            adaptations = dict.fromkeys(targets, model.adaptation(recipe.base) if recipe.base else None)
        base = model.tuning(recipe.base) if recipe.base else Tuning({}, judges_writer=True)
        joint = _refitted_joint_scorers(model, base, essays, recipe, report)
        balance, judges_writer = _balance(model, scorers[folder], recipe) or base.balance, base.judges_writer
        for target, writer in writers.items():
            count = sum(essay.id not in held_out[target] for essay in essays)
            tuning = Tuning(scorers[target] | joint, adaptations[target] is not None, balance, judges_writer)
            _write(writer, model, recipe, tuning, adaptations[target], sources, count)


def _refitted_joint_scorers(
    model: Model, base: Tuning, essays: Sequence[Essay], recipe: Recipe, report: Callable[[str], None]
) -> dict[str, Scorer]:
    """The edit tagger itself stays as it is. A tuning of only some parts keeps the scorers that it had."""
    is_partial = (
        recipe.priors_only or recipe.folds or recipe.without or len(recipe.proposers) < len(PROPOSERS)
    )
    if JOINT_SCORER not in base.scorers or is_partial:
        return {}
    from build_tables.tuning.joint import arcs_of, fit_joint_scorers, found_in
    from build_tables.tuning.joint_texts import Texts
    from deed.search.joint_pipeline import JointPipeline

    report("reading the essays with the edit tagger")
    texts = Texts(essays, native=recipe.native, quoted=recipe.quoted, drilled=recipe.drilled)
    precedents = base.scorers[JOINT_SCORER].precedents
    return fit_joint_scorers(arcs_of(found_in(texts, JointPipeline(model)), precedents))


def _balance(model: Model, scorers: dict[str, Scorer], recipe: Recipe) -> Balance | None:
    lines = recipe.native or recipe.correct
    if recipe.priors_only or not lines or SERIAL not in scorers:
        return None
    from build_tables.tuning.balance import fit_balance

    return fit_balance(model, scorers[SERIAL], lines)


def _write(
    writer: ModelBuilder,
    model: Model,
    recipe: Recipe,
    tuning: Tuning,
    adaptation: Path | None,
    sources: Sequence[dict[str, str]],
    essays: int,
) -> None:
    filename, layers = tuning_file(recipe.name), writer.path(adaptation_file(recipe.name))
    write_tuning(tuning, writer.path(filename))
    writer.record(filename, sources=sources, native_sentences=len(recipe.native), essays=essays)
    if adaptation:
        shutil.copyfile(adaptation, layers)
        inherited = model.folder.parts.get(adaptation.name)
        crc32 = model.folder.parts[NETWORK].crc32
        writer.record(layers.name, sources=inherited.sources if inherited else sources, network_crc32=crc32)


def tune_open(
    model: Model,
    lines: Sequence[str],
    folder: Path,
    sources: Sequence[dict[str, str]],
    report: Callable[[str], None],
    drilled: Sequence[str] = (),
    quoted: Container[str] = (),
) -> None:
    """Write the tuning that rests on synthetic errors in correct text alone."""
    # Each line is spoilt twice, or the rarest types would have too few errors to learn from.
    essays = list(synthetic_essays(model, [*correct_essays(lines)] * 2, FOR_THE_PROPOSERS))
    tune(
        model,
        essays,
        folder,
        Recipe(OPEN_TUNING, correct=lines, drilled=drilled, quoted=quoted),
        sources,
        report,
    )


def _fit(
    model: Model,
    essays: Sequence[Essay],
    targets: dict[Path, set[str]],
    recipe: Recipe,
    network_for: NetworkFor,
    report: Callable[[str], None],
) -> dict[Path, dict[str, Scorer]]:
    report(f"finding candidates in {len(essays):,} texts")
    base = model.tuning(recipe.base).scorers if recipe.base else {}
    examples = collect_examples(model, essays, recipe.proposers, network_for)
    native = collect_examples(model, correct_essays(recipe.native), recipe.proposers, network_for).by_proposer
    scorers = {target: dict(base) for target in targets}
    for name in recipe.proposers:
        own = examples.by_proposer.pop(name, [])
        fitter = None
        if not recipe.priors_only:
            fitter = _fitter(model, essays, recipe, network_for, name, own, native.pop(name, []))
        for target, held_out in targets.items():
            errors = sum(count for essay, count in examples.serial_errors.items() if essay not in held_out)
            scorer = fitter.fit(held_out, errors if name == SERIAL else None) if fitter else None
            if not held_out:
                report(_summary(name, own, scorer))
            if scorer is None and name in base:
                scorer = with_own_priors(base[name], [e for e in own if e.essay not in held_out])
            if scorer:
                scorers[target][name] = scorer
    return scorers


def _fitter(
    model: Model,
    essays: Sequence[Essay],
    recipe: Recipe,
    network_for: NetworkFor,
    name: str,
    own: list[Example],
    native: list[Example],
) -> "Fitter":
    from build_tables.tuning.scorers import Fitter

    def collect(texts: Iterable[Essay]) -> list[Example]:
        return collect_examples(model, texts, [name], network_for).by_proposer[name]

    supplied = PROPOSERS[name].supplies | feature_names.CONTEXT
    if unlisted := {feature for example in own for feature in example.features} - supplied:
        raise DeedError(f"the proposer {name!r} must list in `supplies`: {', '.join(sorted(unlisted))}")
    extras = added.weighted(native, added.SERIAL_NATIVE_WEIGHT if name == SERIAL else added.NATIVE_WEIGHT)
    synthetic = []
    if name == SERIAL and "isolated" not in recipe.without:
        extras += added.isolated_errors(essays, collect)
    if name == SERIAL and "synthetic" not in recipe.without:
        synthetic = added.synthetic_errors(model, essays, recipe.native, collect)
        extras += added.distant_heads(model, recipe.distant, collect)
    if name in DRILLED_TYPES and "synthetic" not in recipe.without:
        extras += added.drilled_complements(model, recipe.drilled, recipe.quoted, collect, name == SERIAL)
    return Fitter(own, extras, synthetic, PROPOSERS[name].remembered, recipe.without)


def _summary(name: str, examples: list[Example], scorer: Scorer | None) -> str:
    right = sum(example.label == 1 for example in examples)
    found = f"{name}: {right:,} of {len(examples):,} candidates are right"
    if scorer is None:
        return f"{found}; priors only"
    return f"{found}; threshold {scorer.threshold:.2f}" + ("" if scorer.applied else ", suggestions only")
