"""Fills the templates of the report, the handouts and the marked page. None has a script."""

import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from deed.documents.marks import note_on
from deed.output.class_report.marking import pieces_of
from deed.output.labels import type_label
from deed.teaching.catalogue import topic_of
from deed.teaching.exercises import INSTRUCTIONS, exercises_for

if TYPE_CHECKING:
    from jinja2 import Environment

SIGNATURE = '<meta name="generator" content="deed report">'
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b\x0e-\x1f\x7f\ud800-\udfff]")


def fill(template: str, **values: Any) -> str:
    """All text is escaped, as the templates' default."""
    return _UNPRINTABLE.sub("\ufffd", _environment().get_template(template).render(**values))


@cache
def _environment() -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        exercises_for=exercises_for,
        instructions=INSTRUCTIONS,
        note_on=note_on,
        pieces_of=pieces_of,
        topic_of=topic_of,
        type_label=type_label,
    )
    return environment
