"""The catalogue of grammar topics."""

import sys
from collections.abc import Mapping
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import NamedTuple

from deed.errors import DeedError

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib


class Topic(NamedTuple):
    """One lesson of a learner's grammar. `code` is what a teacher writes in the margin."""

    id: str
    group: str
    code: str
    title: str
    rule: str
    hint: str
    wrong: str
    right: str

    @property
    def is_general(self) -> bool:
        """Whether it only gathers the edits whose cause deed cannot tell."""
        return self.group == "General"


@cache
def topics() -> Mapping[str, Topic]:
    """Every topic by its id, in the order of a grammar book."""
    entries = tomllib.loads(Path(__file__).with_name("topics.toml").read_text("utf-8"))
    return {name: Topic(name, **entry) for name, entry in entries.items()}


def topic_named(name: str) -> Topic:
    """The topic with this id or marking code, in any case."""
    wanted = name.strip().lower()
    for topic in topics().values():
        if wanted in (topic.id, topic.code.lower()):
            return topic
    near = [each for each in topics() if wanted and wanted in each] or get_close_matches(wanted, topics())
    advice = f"did you mean {' or '.join(near[:3])}?" if near else "`deed topics` lists them"
    raise DeedError(f"unknown topic {name!r}; {advice}")


def topic_of(edit_topic: str) -> Topic:
    """The topic for an `Edit.topic`. An edit that was made by hand may have none, and gets a general one."""
    return topics().get(edit_topic) or topics()["wording"]
