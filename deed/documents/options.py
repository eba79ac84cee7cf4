"""What a user may choose about how markup is read."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from deed.errors import DeedError

_COMMAND = re.compile(r"\\?([a-zA-Z]+)((?:\{(?:prose)?\})*)")
_ENVIRONMENT = re.compile(r"[^\s{}\\%]+")


@dataclass(frozen=True)
class MarkupOptions:
    """`latex_commands` and `latex_environments` name wrappers that hold prose, beside those that deed knows.

    A command is "hl", or "swap{prose}{}" if it has several arguments.
    """

    keep_quotes: bool = False
    latex_commands: Iterable[str] = ()
    latex_environments: Iterable[str] = ()

    def __post_init__(self) -> None:
        for field in ("latex_commands", "latex_environments"):
            given = getattr(self, field)
            object.__setattr__(self, field, (given,) if isinstance(given, str) else tuple(given))
        self.command_signatures()
        for name in self.latex_environments:
            if not _ENVIRONMENT.fullmatch(name):
                raise DeedError(f"{name!r} is not the name of a LaTeX environment, such as 'mybox'")

    def command_signatures(self) -> dict[str, str]:
        """In the notation of `syntaxes.latex_commands`. Each argument may follow an optional one."""
        signatures = {}
        for declaration in self.latex_commands:
            found = _COMMAND.fullmatch(declaration)
            if not found or (found[2] and found[2].count("prose") != 1):
                raise DeedError(
                    f"{declaration!r} does not declare a LaTeX command; give its name, such as 'hl', "
                    "or with one argument marked as prose, such as 'swap{prose}{}'"
                )
            signatures[found[1]] = "*" + (found[2] or "{prose}").replace("{prose}", "[p").replace("{}", "[{")
        return signatures


DEFAULT_OPTIONS = MarkupOptions()
