"""`deed --help` and `deed --version`."""

from collections.abc import Mapping
from typing import Annotated

import typer

from deed import __version__


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"deed {__version__}")
        raise typer.Exit


def overview(commands: Mapping[str, str]) -> typer.Typer:
    """An app that lists the subcommands without importing them."""
    app = typer.Typer(no_args_is_help=True)

    @app.callback()
    def deed(
        version: Annotated[
            bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
        ] = False,
    ) -> None:
        """Correct learners' English, offline.

        \b
        Example:
          deed decode "I have difficulty to understand English."
        """

    for name, summary in commands.items():
        app.command(name, help=summary, short_help=summary)(lambda: None)
    return app
