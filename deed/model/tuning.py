"""A tuning: for each error type, the trees that judge its candidates, their threshold and their priors."""

import json
from base64 import b64decode
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from zlib_ng import zlib_ng

from deed._native.trees import Forest
from deed.errors import DeedError
from deed.model.folder import ModelFolder
from deed.model.priors import OWN_CLASS, Priors

DEFAULT_TUNING, OPEN_TUNING = "learner", "open"
_PREFIX, _SUFFIX = "tuning-", ".json.gz"


@dataclass
class Scorer:
    """`trees` give calibrated log odds. A type that is not `applied` only ever makes suggestions.

    Each of the `memories` turns a combination of clues into two more: how often the change was right
    with those values in the essays, and how often it was seen.
    """

    trees: dict[str, Any]
    threshold: float
    applied: bool
    priors: Priors = field(default_factory=Priors)
    memories: dict[str, dict[str, list[int]]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not 0 < self.threshold < 1:
            raise ValueError("a threshold must lie between 0 and 1")
        trees = self.trees
        memories = [(name.split("+"), table, *memory_clues(name)) for name, table in self.memories.items()]
        self.forest = Forest(
            trees["clues"], trees["categories"], b64decode(trees["nodes"]), b64decode(trees["sets"]), memories
        )


def memory_clues(name: str) -> tuple[str, str]:
    return f"memory.{name}.gain", f"memory.{name}.seen"


@dataclass
class Tuning:
    scorers: dict[str, Scorer]

    @property
    def first_languages(self) -> list[str]:
        return sorted(
            {code for scorer in self.scorers.values() for code in scorer.priors.groups} - {OWN_CLASS}
        )


def tuning_file(name: str) -> str:
    return f"{_PREFIX}{name}{_SUFFIX}"


def tuning_names(folder: ModelFolder) -> list[str]:
    return sorted(name[len(_PREFIX) : -len(_SUFFIX)] for name in folder.parts if name.startswith(_PREFIX))


def read_tuning(path: Path) -> Tuning:
    try:
        stored = json.loads(zlib_ng.decompress(path.read_bytes(), wbits=31))["scorers"]
        return Tuning({name: Scorer(**s | {"priors": Priors(**s["priors"])}) for name, s in stored.items()})
    except (zlib_ng.error, ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise DeedError(f"{path}: the tuning is damaged ({error})") from None


def write_tuning(tuning: Tuning, path: Path) -> None:
    packer = zlib_ng.compressobj(9, wbits=31)
    path.write_bytes(packer.compress(json.dumps(asdict(tuning), sort_keys=True).encode()) + packer.flush())
