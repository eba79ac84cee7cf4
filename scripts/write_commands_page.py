"""Writes docs/commands.md from the commands' own help. Run it after changing an option."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from deed.cli import COMMANDS, CONTEXT_SETTINGS, load_command

PAGE = Path(__file__).resolve().parents[1] / "docs" / "commands.md"
INTRODUCTION = """\
# Commands

The help of every command. `scripts/write_commands_page.py` writes this page.

Results go to standard output, and progress and messages to standard error. Bad usage or input exits 2.
"""


def helps() -> Iterator[tuple[str, str]]:
    """Each command's full name and help text, subcommands included."""

    def walk(name: str, command: Any, descend: bool) -> Iterator[tuple[str, str]]:
        context = command.context_class(command, info_name=name, terminal_width=100, **CONTEXT_SETTINGS)
        yield name, command.get_help(context)
        for child, subcommand in getattr(command, "commands", {}).items():
            if descend and not subcommand.hidden:
                yield from walk(f"{name} {child}", subcommand, descend)

    yield from walk("deed", load_command(None), descend=False)
    for name in COMMANDS:
        yield from walk(f"deed {name}", load_command(name), descend=True)


def page() -> str:
    return INTRODUCTION + "".join(f"\n## `{name}`\n\n```text\n{text}\n```\n" for name, text in helps())


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
