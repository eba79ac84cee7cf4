"""`deed info`: what deed runs on, what a model is made of, and whether its files are whole."""

import json
import platform
from dataclasses import asdict
from importlib.metadata import version
from typing import Annotated, Literal

import typer

from deed import __version__
from deed.cli.options import Model
from deed.model import operators
from deed.model.folder import ModelFolder
from deed.model.manifest import FORMAT_VERSION
from deed.parallel import available_cores, start_method

app = typer.Typer()

_KERNELS = ("plain C, and onnxruntime's own", "AVX2", "AVX-512 VNNI")
_LIBRARIES = ("onnxruntime", "tokenizers", "numpy", "ufal-kenlm", "lmdb")


def _machine() -> dict[str, str]:
    """What a report of a bug should say."""
    return {
        "platform": f"{platform.platform()} ({platform.machine()})",
        "python": f"{platform.python_implementation()} {platform.python_version()}",
        "kernels": _KERNELS[operators.is_supported()],
        "workers": f"up to {available_cores()}, started by {start_method()}",
        "libraries": ", ".join(f"{name} {version(name)}" for name in _LIBRARIES),
    }


def _describe(folder: ModelFolder) -> None:
    print(f"deed {__version__}, model format {FORMAT_VERSION}")
    for name, value in _machine().items():
        print(f"{name.capitalize()}: {value}")
    print(f"Model: {folder.path}\n")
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
    """Describe the platform, the kernels in use and a model, whose checksums it verifies.

    A damaged model exits 2. Put the first lines in a report of a bug.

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
    print(json.dumps({"deed": __version__, "format": FORMAT_VERSION, **_machine(), "parts": parts}, indent=1))
