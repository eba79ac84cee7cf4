"""A tuning: for each proposer, the trees that judge its candidates, their threshold and their priors.

The file is gzipped lines of JSON: a header that names the scorers, then a line for each.
"""

import json
import re
from binascii import a2b_base64
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from zlib_ng import zlib_ng

from deed.compatibility import format_1
from deed.errors import DeedError
from deed.model.folder import ModelFolder
from deed.model.priors import OWN_CLASS, Priors
from deed.model.trees import Forest

DEFAULT_TUNING, OPEN_TUNING = "learner", "open"
# The scorer that judges all candidates together with the edit tagger. A tuning without it uses no tagger.
JOINT_SCORER = "joint"
SERIAL_SCORER = "joint-serial"  # It judges serial arcs a second time. A tuning may do without it.
TAGGERS_SCORERS = (JOINT_SCORER, SERIAL_SCORER)
_SIGNS_OF_DAMAGE: tuple[Any, ...] = (
    zlib_ng.error,
    ValueError,
    KeyError,
    TypeError,
    AttributeError,
    RecursionError,
)
_PREFIX, _SUFFIX = "tuning-", ".json.gz"
_OPENS_WITH_OWN_CLASS = re.compile(rb'"groups":\{"":')  # Keys are stored in order, so it comes first.
_USUAL_SIZE = 8 << 20
EARLIER_STARTING_WEIGHTS = (0.5, 0.35, 0.35)  # of the joint scorers that store none


@dataclass
class Scorer:
    """`trees` give calibrated log odds. A scorer that is not `applied` only ever makes suggestions.

    Each of the `memories` turns a combination of features into two more: how often the change was right
    with those values in the essays, and how often it was seen.
    """

    trees: dict[str, Any]
    threshold: float
    applied: bool
    priors: Priors = field(default_factory=Priors)
    memories: dict[str, dict[str, Sequence[float]]] = field(default_factory=dict)
    serial_threshold: float = 0.5  # The joint scorer's, for changes of both a preposition and a verb's form.
    bold_threshold: float = 0.5  # The joint scorer's, where a false alarm is unlikely.
    calibration: Sequence[float] = (1.0, 0.0)  # The slope and the level of the joint scorer's log odds.
    ceiling: float = 1.0  # The joint scorer's highest confidence.
    precedents: dict[str, int] = field(default_factory=dict)  # An earlier joint scorer's counts of changes.
    network: dict[str, Any] = field(default_factory=dict)  # The joint scorer's second opinion, if it has one.
    starting_weights: Sequence[float] = EARLIER_STARTING_WEIGHTS  # of `joint_features.starting_terms`
    lowers_thresholds: bool = True  # Earlier joint scorers do not say, and have rules that lower theirs.

    def __post_init__(self) -> None:
        if not all(0 < each < 1 for each in (self.threshold, self.serial_threshold, self.bold_threshold)):
            raise ValueError("a threshold must lie between 0 and 1")
        if min(self.precedents.values(), default=0) < 0:
            raise ValueError("a count is negative")
        trees = self.trees
        memories = [(name.split("+"), table, *memory_features(name)) for name, table in self.memories.items()]
        self.forest = Forest(
            trees["clues"],
            trees["categories"],
            a2b_base64(trees["nodes"]),
            a2b_base64(trees["sets"]),
            memories,
        )
        self.mlp = None
        if self.network:
            from deed.model.mlp import Mlp  # The fast preset need not wait for numpy.

            self.mlp = Mlp(**self.network)

    @property
    def feature_names(self) -> set[str]:
        """The features that a candidate must be able to give it."""
        remembered = {feature for name in self.memories for feature in memory_features(name)}
        keys = {feature for name in self.memories for feature in name.split("+")}
        wanted = set(self.trees["clues"]) - remembered | keys
        return wanted | self.mlp.feature_names if self.mlp else wanted


def memory_features(name: str) -> tuple[str, str]:
    return f"memory.{name}.gain", f"memory.{name}.seen"


class Balance(NamedTuple):
    """How far a user's own counts move a scorer's odds. deed/scoring/steering.py has the formula."""

    weight: float
    half_trusted: float  # the count of a head at which half of the weight applies
    smoothing: float
    least_odds: float  # for a change that no scorer would have considered
    resistance: float = 0.0  # of a written pattern, for the square of its share


@dataclass
class Tuning:
    """An `adapted` tuning was fitted with its own layers for the network.

    Tunings from before there was a `balance`, or a judging of the writer, do without.
    """

    scorers: Mapping[str, Scorer]
    adapted: bool = False
    balance: Balance | None = None
    judges_writer: bool = False

    @property
    def first_languages(self) -> list[str]:
        # The tagger's scorers have no priors, and are slow to read.
        scorers = (self.scorers[name] for name in self.scorers if name not in TAGGERS_SCORERS)
        return sorted({code for scorer in scorers for code in scorer.priors.groups} - {OWN_CLASS})

    def knows_own_class(self, name: str) -> bool:
        """Whether that scorer's priors count even with no first language. A stored one is not parsed."""
        if isinstance(self.scorers, _StoredScorers) and (line := self.scorers.unparsed(name)):
            return bool(_OPENS_WITH_OWN_CLASS.search(line))
        return OWN_CLASS in self.scorers[name].priors.groups

    def with_taggers_scorers(self, scorers: Mapping[str, Scorer]) -> "Tuning":
        """These replace both, since neither suits another tagger."""
        others = {name: self.scorers[name] for name in self.scorers if name not in TAGGERS_SCORERS}
        return replace(self, scorers={**others, **scorers})


def tuning_file(name: str) -> str:
    return f"{_PREFIX}{name}{_SUFFIX}"


def adaptation_file(name: str) -> str:
    return f"network-{name}.bin"


def tuning_names(folder: ModelFolder) -> list[str]:
    return sorted(name[len(_PREFIX) : -len(_SUFFIX)] for name in folder.parts if name.startswith(_PREFIX))


class _StoredScorers(Mapping[str, Scorer]):
    """Parses a scorer's line when it is first needed."""

    def __init__(self, path: Path, lines: dict[str, memoryview]) -> None:
        self._path = path
        self._scorers: dict[str, Scorer | memoryview] = dict(lines)

    def __getitem__(self, name: str) -> Scorer:
        scorer = self._scorers[name]
        if isinstance(scorer, memoryview):
            with _damage_reported(self._path):
                stored = json.loads(str(scorer, "utf-8"))
                stored["memories"] = {name: _ungrouped(groups) for name, groups in stored["memories"].items()}
                scorer = self._scorers[name] = _scorer(stored)
        return scorer

    def unparsed(self, name: str) -> memoryview | None:
        line = self._scorers[name]
        return line if isinstance(line, memoryview) else None

    def __contains__(self, name: object) -> bool:
        return name in self._scorers

    def __iter__(self) -> Iterator[str]:
        return iter(self._scorers)

    def __len__(self) -> int:
        return len(self._scorers)


def read_tuning(path: Path) -> Tuning:
    with _damage_reported(path):
        first, *lines = _lines(zlib_ng.decompress(path.read_bytes(), wbits=31, bufsize=_USUAL_SIZE))
        header = json.loads(bytes(first))
        if (older := format_1.stored_scorers(header)) is not None:
            return Tuning({name: _scorer(stored) for name, stored in older.items()})
        scorers = _StoredScorers(path, dict(zip(header["types"], lines, strict=True)))
        balance = Balance(*map(float, header["balance"])) if header.get("balance") else None
        if balance and not min(balance.half_trusted, balance.smoothing) > 0:
            raise ValueError("the balance must be positive")
        return Tuning(scorers, header["adapted"], balance, bool(header.get("judges_writer")))


def _lines(text: bytes) -> Iterator[memoryview]:
    """Most runs read only some of them, so none is copied."""
    start, view = 0, memoryview(text)
    while (end := text.find(b"\n", start)) >= 0:
        yield view[start:end]
        start = end + 1
    yield view[start:]


def write_tuning(tuning: Tuning, path: Path) -> None:
    lines: list[dict[str, Any]] = [{"types": sorted(tuning.scorers), "adapted": tuning.adapted}]
    lines[0] |= {"balance": tuning.balance, "judges_writer": tuning.judges_writer}
    for _, scorer in sorted(tuning.scorers.items()):
        lines.append(
            asdict(scorer) | {"memories": {n: _grouped(table) for n, table in scorer.memories.items()}}
        )
    text = "\n".join(json.dumps(line, sort_keys=True, separators=(",", ":")) for line in lines)
    path.write_bytes(zlib_ng.compress(text.encode(), 9, wbits=31))


@contextmanager
def _damage_reported(path: Path) -> Iterator[None]:
    try:
        yield
    except _SIGNS_OF_DAMAGE as error:
        raise DeedError(f"{path}: the tuning is damaged ({error})") from None


def _scorer(stored: dict[str, Any]) -> Scorer:
    stored["priors"] = Priors(**stored["priors"])
    return Scorer(**stored)


def _grouped(table: dict[str, Sequence[float]]) -> list[tuple[float, float, list[str]]]:
    """A memory has few different values, so listing the keys of each loads several times faster."""
    groups = defaultdict(list)
    for key, (rate, seen) in sorted(table.items()):
        groups[rate, seen].append(key)
    return [(*value, keys) for value, keys in sorted(groups.items())]


def _ungrouped(groups: list[tuple[float, float, list[str]]]) -> dict[str, Sequence[float]]:
    table: dict[str, Sequence[float]] = {}
    for rate, seen, keys in groups:
        table |= dict.fromkeys(keys, (float(rate), float(seen)))
    return table
