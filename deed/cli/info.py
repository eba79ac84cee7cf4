"""`deed info`: what a model is made of, and whether its files are whole."""

import json
from dataclasses import asdict
from typing import Annotated, Literal

import typer

from deed import __version__
from deed.cli.options import Model
from deed.model.folder import ModelFolder
from deed.model.manifest import FORMAT_VERSION

app = typer.Typer()


def _describe(folder: ModelFolder) -> None:
    print(f"deed {__version__}, model format {FORMAT_VERSION}\nModel: {folder.path}\n")
    for name, part in sorted(folder.parts.items()):
        origin = "" if name in folder.own_parts else "  (from the default model)"
        print(f"{name:<24}{part.size / 1e6:>7.1f} MB  sha256 {part.sha256[:12]}{origin}")
        if part.settings:
            print("   ", ", ".join(f"{key}={value}" for key, value in part.settings.items()))
    sources = {
        f"{source.get('name')}: {source.get('licence') or 'licence not recorded'}"
        for part in folder.parts.values()
        for source in part.sources
    }
    if sources:
        print("\nSources:", *sorted(sources), sep="\n  ")
    total = sum(part.size for part in folder.parts.values())
    print(f"\n{len(folder.parts)} parts, {total / 1e6:.1f} MB; every checksum is right.")


@app.command()
def info(
    model: Model = None,
    output_format: Annotated[
        Literal["text", "json"], typer.Option("--format", help="JSON also gives each part's own sources.")
    ] = "text",
) -> None:
    """Describe a model, and verify the checksums of its files. A damaged model exits 2.

    \b
    Example:
      deed info
    """
    folder = ModelFolder(model)
    for name in folder.parts:
        folder.verify(name)
    if output_format == "text":
        _describe(folder)
        return
    parts = {
        name: {"path": str(folder.part(name)), **asdict(part)} for name, part in sorted(folder.parts.items())
    }
    print(json.dumps({"deed": __version__, "format": FORMAT_VERSION, "parts": parts}, indent=1))
