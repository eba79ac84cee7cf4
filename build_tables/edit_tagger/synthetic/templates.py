"""Sentences made from patterns, for constructions that even a search of the native text finds too few of.

In templates.txt, `{a|b}` is a choice, `<name>` a choice from a list, and `[right/wrong]` the place for a
mistake.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random

from build_tables.edit_tagger.synthetic.draft import Draft
from deed.model.parts import Model
from deed.text.tokens import tokenize

_TEXT = Path(__file__).with_suffix(".txt").read_text()
_LINES = [line for line in _TEXT.splitlines() if line[:1] not in "#"]
_LISTS = dict(line.split(" = ") for line in _LINES if " = " in line)
_TEMPLATES = [line for line in _LINES if " = " not in line]
OF_COMPLEMENTS = _TEXT.partition("# Complements\n")[2].splitlines()
_CHOICE, _NAME = re.compile(r"\{([^{}]*)\}"), re.compile(r"<(\w+)>")
_SITE = re.compile(r"\[([^/]*)/([^]]*)\]")
_SPOILT_SHARE = 0.75


def templated(
    model: Model, count: int, random: Random, templates: Sequence[str] = _TEMPLATES
) -> Iterator[Draft]:
    for number in range(count):
        text = " ".join(_expanded(templates[number % len(templates)], random).split()).replace(" .", ".")
        if text.startswith("Is "):
            text = text[:-1] + "?"
        draft = Draft(model, _SITE.sub(r"\1", text), random)
        for site in _SITE.finditer(text) if random.random() < _SPOILT_SHARE else ():
            start = len(tokenize(_SITE.sub(r"\1", text[: site.start()]))[0])
            draft.mistakes[start] = len(site[1].split()), site[2].split()
        draft.taken.update(range(draft.size))
        yield draft


def _expanded(text: str, random: Random) -> str:
    while "<" in text:
        text = _NAME.sub(lambda name: "{" + _LISTS[name[1]] + "}", text)
    while "{" in text:
        text = _CHOICE.sub(lambda choice: random.choice(choice[1].split("|")), text)
    return text
