"""The systems that can be scored: deed with some options, or a file of another system's output."""

import hashlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from deed.evaluation.corpora.essay import Essay
from deed.evaluation.scoring.hypotheses import read_hypotheses
from deed.evaluation.scoring.outputs import Output, correct_essays, output_of
from deed.model.folder import ModelFolder

if TYPE_CHECKING:
    from deed.corrector import Corrector


class System(NamedTuple):
    """`name` goes into a score's signature."""

    name: str
    run: Callable[[Sequence[Essay]], list[Output]]

    def run_on_each(self, texts: Mapping[str, Sequence[Essay]]) -> dict[str, list[Output]]:
        """The outputs for several named lists of texts, which a file of output holds one after the other."""
        outputs = iter(self.run([text for group in texts.values() for text in group]))
        return {name: list(islice(outputs, len(group))) for name, group in texts.items()}


def file_system(path: Path) -> System:
    """The system whose output is in a text or M2 file."""
    return System(path.name, lambda essays: read_hypotheses(path, essays))


def deed_system(
    corrector: "Corrector", options: Mapping[str, Any] | None = None, own_l1: bool = False, jobs: int = 1
) -> System:
    """deed, named after its model and the `options` that it was loaded with, by default its own.

    With `own_l1`, each essay is corrected for its writer's first language, if the tuning knows it.
    """

    @cache
    def for_language(l1: str | None) -> "Corrector":
        return corrector.with_options(l1=l1) if own_l1 and l1 in corrector.first_languages else corrector

    def run(essays: Sequence[Essay]) -> list[Output]:
        edits = correct_essays(essays, lambda essay: for_language(essay.l1), jobs)
        return [output_of(*pair) for pair in zip(essays, edits, strict=True)]

    options = _as_on_the_command_line(corrector.options) if options is None else options
    checksums = sorted(part.sha256 for part in ModelFolder(options.get("model")).parts.values())
    settings = {**options, "model": _digest(checksums)}
    settings["words"] = _digest(f"{word}\n" for word in sorted(corrector.words)) if corrector.words else None
    if corrector.uses_tagger:
        settings |= _arithmetic()
    shown = (
        _setting(name, value) for name, value in settings.items() if value is not None and value is not False
    )
    return System(f"deed({' '.join(shown)})", run)


def _as_on_the_command_line(options: Mapping[str, Any]) -> dict[str, Any]:
    """So that the same options give the same name, from Python or from a command."""
    return {
        "model": options["model"],
        "preset": options["preset"],
        "no_backoff": not options["backoff"],
        **{name: list(options[name] or ()) or None for name in ("only", "skip")},
        **{name: options[name] for name in ("min_confidence", "l1", "tuning", "words", "writer", "dialect")},
    }


def _arithmetic() -> dict[str, Any]:
    """Rounding inside the edit tagger can tip a borderline edit, and it depends on these."""
    from deed.model import operators
    from deed.model.edit_tagger import tagger

    return {"onnxruntime": tagger.onnxruntime.__version__, "stock_kernels": not operators.is_supported()}


def _digest(parts: Iterable[str]) -> str:
    return hashlib.sha256("".join(parts).encode()).hexdigest()[:10]


def _setting(name: str, value: Any) -> str:
    name = name.replace("_", "-")
    if value is True:
        return name
    if isinstance(value, list | tuple):
        value = ",".join(value)
    return f"{name}={value.name if isinstance(value, Path) else value}"
