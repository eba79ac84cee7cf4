"""`deed topics`: the catalogue of grammar topics."""

import json
import textwrap
from collections.abc import Iterable, Iterator
from enum import Enum
from itertools import groupby
from operator import attrgetter
from typing import Annotated

import typer

from deed.teaching import catalogue
from deed.teaching.catalogue import Topic

app = typer.Typer()


class Format(str, Enum):
    text = "text"
    json = "json"


def _index(listed: Iterable[Topic]) -> Iterator[str]:
    for group, members in groupby(listed, attrgetter("group")):
        yield "\n".join([group, *(f"  {each.code:<6}{each.id:<26}{each.title}" for each in members)])


def _lesson(topic: Topic) -> str:
    rule = textwrap.fill(topic.rule, 78, break_on_hyphens=False)
    return f"{topic.title} ({topic.id}, {topic.code})\n{rule}\n  Wrong: {topic.wrong}\n  Right: {topic.right}"


@app.command()
def topics(
    name: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="A topic's id or its marking code.")
    ] = None,
    in_full: Annotated[bool, typer.Option("--all", help="Print every topic's rule and examples.")] = False,
    output_format: Annotated[
        Format, typer.Option("--format", help="json gives one object a line, with every field.")
    ] = Format.text,
) -> None:
    """List the grammar topics that explain deed's edits, or print one with its rule and examples.

    \b
    Example:
      deed topics uncountable-nouns
    """
    listed = list(catalogue.topics().values()) if name is None else [catalogue.topic_named(name)]
    if output_format is Format.json:
        print("\n".join(json.dumps(topic._asdict()) for topic in listed))
    else:
        print("\n\n".join(map(_lesson, listed) if in_full or name else _index(listed)))
