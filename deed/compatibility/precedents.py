"""Joint scorers up to release 0716e76 know how often annotators made a change, and beside which words."""

from collections.abc import Callable, Iterator, Mapping
from math import log, log1p
from typing import NamedTuple

PLACES = ("anywhere", "after", "before")
FEATURES = frozenset(f"precedent.{place}.{part}" for place in PLACES for part in ("gain", "made", "seen"))
_USUAL_RATE, _PRIOR_USES = 0.03, 4
_ANY = "*"

# For a key, how often that wording was written, or that change made. None counts as 0.
Count = Callable[[str], int | None]


class Wording(NamedTuple):
    """Normalised words, and their neighbours. At the edge of a sentence, a neighbour is empty."""

    before: str
    words: str
    after: str

    def in_places(self) -> Iterator[str]:
        """Its key for each of PLACES."""
        for before, after in ((_ANY, _ANY), (self.before, _ANY), (_ANY, self.after)):
            yield f"{self.words}|{before}|{after}"


def change_key(wording_key: str, correction: str) -> str:
    return f"{wording_key}|{correction}"


def wording_key_of(key: str) -> str:
    """Of a change's key or a wording's."""
    return "|".join(key.split("|")[: len(Wording._fields)])


def precedent_features(count: Count, features: Mapping[str, float | str]) -> dict[str, float]:
    """A rate beside a neighbour falls back on the rate anywhere."""
    wording = Wording(*(str(features[name]) for name in ("word.before", "wording.old", "word.after")))
    found, prior = dict[str, float](), _USUAL_RATE
    for place, key in zip(PLACES, wording.in_places(), strict=True):
        made = count(change_key(key, str(features["wording.new"]))) or 0
        seen = max(count(key) or 0, made)
        rate = (made + _PRIOR_USES * prior) / (seen + _PRIOR_USES)
        prior = rate if place == PLACES[0] else prior
        name = f"precedent.{place}"
        found |= {f"{name}.gain": log(rate), f"{name}.made": log1p(made), f"{name}.seen": log1p(seen)}
    return found
