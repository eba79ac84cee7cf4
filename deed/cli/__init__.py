"""The `deed` command. Each subcommand is the module of its name, imported only when it is run.

This module imports next to nothing, so that `main` is soon there to answer Ctrl-C.
"""

from __future__ import annotations

import errno
import gc
import importlib
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any, NoReturn

COMMANDS = {
    "decode": "Correct text.",
    "report": "Report what a class of essays gets wrong.",
    "topics": "List the grammar topics, or print one.",
    "rules": "Print the translation rules for a phrase.",
    "examples": "Index text, and find usage examples.",
    "serve": "Serve the web page and the HTTP API.",
    "lsp": "Run the language server, for an editor.",
    "score": "Score deed or another system on a learner corpus.",
    "compare": "List what one scored run gained and lost against another.",
    "build": "Build counts, tables, a language model or a whole model.",
    "tune": "Fit weights and first-language priors to a corpus.",
    "info": "Describe a model and verify its files.",
}
CONTEXT_SETTINGS = {"help_option_names": ["-h", "--help"], "max_content_width": 100}
_FIRST_STEPS = """\
deed corrects learners' English. Nothing that you write leaves this computer.

  Write and correct in your browser:    deed serve --open
  Correct a file, as tracked changes:   deed decode -i essay.docx -o corrected.docx
  See what a class gets wrong:          deed report essays/ -o report.html

"deed --help" lists every command."""
_INTERRUPTED = 130


def load_command(command: str | None) -> Any:
    """The Click command of a subcommand, or for None that of the overview."""
    import typer

    from deed.cli.overview import overview

    app = importlib.import_module(f"deed.cli.{command}").app if command else overview(COMMANDS)
    app.rich_markup_mode = None  # Importing rich would double the time that --help takes.
    app._add_completion = False
    return typer.main.get_command(app)


def main(arguments: Sequence[str] | None = None) -> None:
    """Run the command line. It ends with SystemExit: 2 for bad usage or input."""
    try:
        from deed.cli.terminal import given_arguments, prepare_streams

        prepare_streams()
        _run(given_arguments() if arguments is None else list(arguments))
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)


def _run(words: list[str]) -> None:
    from deed.cli.terminal import plain_interrupts
    from deed.errors import DeedError, describe

    if words[:1] == ["--"]:
        del words[0]
    try:
        try:
            with plain_interrupts():
                _dispatch(words)
        finally:
            sys.stdout.flush()
    except DeedError as error:
        _fail(error)
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        is_closed = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
        if not (is_closed or isinstance(error, BrokenPipeError)):
            _fail(describe(error))
        # Python flushes once more as it exits, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)


def _dispatch(words: list[str]) -> None:
    if not words:
        print(_FIRST_STEPS)
        sys.exit(0)
    command = words.pop(0) if words[0] in COMMANDS else None
    if command == "decode":
        gc.set_threshold(200_000)  # Importing, loading and correcting make many objects, and hardly a cycle.
    load_command(command).main(words, prog_name=f"deed {command}" if command else "deed", **CONTEXT_SETTINGS)


def _fail(message: object) -> NoReturn:
    print(f"deed: {message}", file=sys.stderr)
    sys.exit(2)
