"""`deed serve`: the web page and the HTTP API."""

import sys
import threading
import webbrowser
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated

import typer
from typer import Option

from deed.cli import options
from deed.cli.groups import with_groups
from deed.error_types import TYPES, type_names
from deed.examples.search import find_index
from deed.parallel import MAX_JOBS, available_cores

app = typer.Typer()


@dataclass(frozen=True)
class ServerOptions(options.CorrectorOptions):
    dialect: Annotated[
        str | None,
        Option(
            "--dialect",
            metavar="british|american|auto",
            help="Make spelling consistent. 'auto' follows an add-on's en-GB or en-US.",
        ),
    ] = None


@app.command()
@with_groups
def serve(
    port: Annotated[
        int, Option("--port", metavar="N", min=0, max=65535, help="0 takes any free port.")
    ] = 8081,
    host: Annotated[str, Option("--host", metavar="ADDRESS", help="Where to listen.")] = "127.0.0.1",
    origins: Annotated[
        list[str] | None,
        Option("--allow-origin", metavar="ORIGIN", help="Let this site or add-on call the API; repeatable."),
    ] = None,
    index: options.Index = None,
    hosts: Annotated[
        list[str] | None,
        Option(
            "--allow-host", metavar="NAME", help="Answer to this name too, such as a proxy's; repeatable."
        ),
    ] = None,
    jobs: Annotated[
        int | None,
        Option("--jobs", metavar="N", min=1, max=MAX_JOBS, help="Use at most N processes, not every core."),
    ] = None,
    opens: Annotated[bool, Option("--open", help="Open the page in the browser.")] = False,
    *,
    context: typer.Context,
    settings: ServerOptions,
    project: options.ProjectOptions,
) -> None:
    """Serve the web page, the JSON API and LanguageTool's API.

    \b
    Example:
      deed serve --open
    """
    from deed.server.access import is_loopback
    from deed.server.app import address_of, create_app, listen, run

    follows_dialect = settings.dialect == "auto"
    settings = project.applied(
        context, replace(settings, dialect=None) if follows_dialect else settings, Path()
    )
    corrector = settings.load()
    if settings.only:
        # A request's switches replace `only`, and must not bring back what the server leaves out.
        unwanted = set(TYPES) - set(type_names(options.split_commas(settings.only)))
        corrector = corrector.with_options(skip=[*unwanted, *options.split_commas(settings.skip)])
    with listen(host, port) as listener:
        bound, port = listener.getsockname()[:2]
        application = create_app(
            corrector,
            find_index(index),
            origins or (),
            hosts=[host, *(hosts or ())] if hosts or is_loopback(bound) else None,
            jobs=jobs or project.finder(context).at(Path()).jobs or available_cores(),
            follows_dialect=follows_dialect,
        )
        address = address_of(host, port)
        others = "" if is_loopback(bound) else ", and open to other computers"
        print(f"deed is at {address}{others} (Ctrl-C stops it)", file=sys.stderr)
        if opens:  # Some browsers return only when they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        run(application, listener)
