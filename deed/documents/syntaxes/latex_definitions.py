"""What a LaTeX document's own definitions, and the user's declarations, add to the known commands."""

import re

from deed.documents.options import MarkupOptions
from deed.documents.syntaxes import latex_commands as commands

_THEOREM = re.compile(r"\\(?:newtheorem|declaretheorem)\*?(?:\[.{0,200}\])?\{(\w+)\}")
_ALIAS = re.compile(
    r"\\(?:(?:re)?newcommand\*?|def)\{?\\([a-zA-Z]+)\}?\s*\{\s*\\(?:(begin|end)\{([\w*]+)\}|([\[\]]))\s*\}"
)


class Definitions:
    """The tables of `latex_commands`, for one document. A declaration overrules them."""

    def __init__(self, text: str, options: MarkupOptions) -> None:
        self.declared_commands = options.command_signatures()
        self.declared_environments = {name.removesuffix("*") for name in options.latex_environments}
        self.inline = commands.INLINE | self.declared_commands
        self.paragraphs = commands.PARAGRAPHS | dict.fromkeys(_THEOREM.findall(text), "[")
        self.paragraphs |= dict.fromkeys(self.declared_environments - self.paragraphs.keys(), "")
        self.regions = commands.REGIONS | _aliased_regions(text)


def _aliased_regions(text: str) -> dict[str, str]:
    """For each command that begins a formula or code, a pattern for what ends it."""
    regions = {opener: rf"\\{closer}\b" for opener, closer in commands.FORMULA_ALIASES.items()}
    openers: dict[str, str] = {}
    closers: dict[str, list[str]] = {}
    for command, side, environment, bracket in _ALIAS.findall(text):
        if side == "end" or bracket == "]":
            closers.setdefault(environment, []).append(rf"\\{command}\b")
        elif environment not in commands.PIECES and environment not in commands.PARAGRAPHS:
            openers[command] = environment
        else:
            regions.pop(command, None)
    for command, environment in openers.items():
        spelt_out = re.escape(f"\\end{{{environment}}}" if environment else "\\]")
        regions[command] = "|".join([*closers.get(environment, ()), spelt_out])
    return regions
