"""deed: an offline corrector for learners' English."""

from importlib import import_module

from deed.compatibility.moved_modules import forward_moved_modules

TYPE_CHECKING = False  # Not typing's: until `deed.cli.main` runs, Ctrl-C would give a traceback.
if TYPE_CHECKING:
    from typing import Any

    from deed.corrector import Corrector
    from deed.edit import CorrectedSentence, Correction, Edit
    from deed.errors import DeedError
    from deed.evaluation.scoring.corpus_scores import score
    from deed.project.finding import settings_for

__version__ = "0.1.0"
__all__ = ["CorrectedSentence", "Correction", "Corrector", "DeedError", "Edit", "score", "settings_for"]

# The corrector brings KenLM and LMDB with it, which `deed --help` has no use for.
_HOMES = {
    "CorrectedSentence": "deed.edit",
    "Correction": "deed.edit",
    "Corrector": "deed.corrector",
    "DeedError": "deed.errors",
    "Edit": "deed.edit",
    "score": "deed.evaluation.scoring.corpus_scores",
    "settings_for": "deed.project.finding",
}

forward_moved_modules()


def __getattr__(name: str) -> "Any":
    if name in _HOMES:
        return getattr(import_module(_HOMES[name]), name)
    if name in ("edit", "errors"):
        return import_module(f"deed.{name}")
    raise AttributeError(f"module 'deed' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
