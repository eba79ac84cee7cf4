"""`deed lsp`: the language server."""

import os
import signal
import sys
from typing import Annotated

import typer
from typer import Option

from deed.cli import options
from deed.cli.groups import with_groups

app = typer.Typer()


@app.command()
@with_groups
def lsp(
    *,
    context: typer.Context,
    settings: options.CorrectorOptions,
    project: options.ProjectOptions,
    stdio: Annotated[bool, Option("--stdio", hidden=True)] = False,  # Some editors always give it.
) -> None:
    """Run the language server on standard input and output. An editor starts it, as docs/editors.md shows.

    \b
    Example:
      deed lsp --dialect british
    """
    from deed.lsp.server import serve
    from deed.lsp.workspace import Workspace, corrector_for

    # Bad flags end the command now. A fault in a project's settings is shown in the editor.
    project.finder(context, settings)
    corrector_for(options.ProjectOptions(no_config=True).finder(context, settings).at("."))
    if sys.stdin.isatty():
        print("deed: waiting for an editor's messages; Ctrl-C ends it", file=sys.stderr)
    flags = frozenset(name for name in vars(settings) if options.is_given(context, name))
    # After Ctrl-C, pygls would wait for the thread that is reading the input.
    signal.signal(signal.SIGINT, lambda *_: os._exit(130))
    status = serve(Workspace(lambda: project.finder(context, settings), flags))
    sys.stderr.flush()
    os._exit(status)  # A thread may still be waiting for input, or correcting.
