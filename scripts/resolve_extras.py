#!/usr/bin/env python3
"""Checks that deed and all its extras can be installed on the oldest and newest Python that it accepts,
and that the plain install needs no compiler on any system for which a wheel is released.

It reads only the packages' metadata, with uv from the dev extra.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1] / "pyproject.toml"
# Users get wheels of all that these need. The other extras may have tools that come only as source.
FOR_USERS = ("cluster", "network", "score", "server", "train")
SYSTEMS = ("x86_64-pc-windows-msvc", "aarch64-apple-darwin", "x86_64-apple-darwin", "aarch64-manylinux_2_28")
WITHOUT_ONNXRUNTIME = ("x86_64-apple-darwin", "3.14")


def resolves(version: str, *options: str) -> bool:
    command = [sys.executable, "-m", "uv", "pip", "compile", "--quiet", str(PROJECT)]
    command += ["--python", sys.executable, "--python-version", version, *options]
    environment = os.environ | {"MACOSX_DEPLOYMENT_TARGET": "14.0"}
    return subprocess.run(command, stdout=subprocess.DEVNULL, env=environment).returncode == 0


def main() -> None:
    match = re.search(r'requires-python = ">=3\.(\d+),<3\.(\d+)"', PROJECT.read_text(encoding="utf-8"))
    if not match:
        sys.exit(f"{PROJECT}: requires-python must name the oldest Python and the first that is too new")
    as_wheels = ["--only-binary=:all:", *(f"--extra={extra}" for extra in FOR_USERS)]
    for version in (f"3.{match[1]}", f"3.{int(match[2]) - 1}"):
        if not (resolves(version, *as_wheels) and resolves(version, "--all-extras")):
            sys.exit(f"Python {version} cannot install every extra")
        for system in SYSTEMS:
            options = ["--only-binary=:all:", f"--python-platform={system}"]
            if (system, version) != WITHOUT_ONNXRUNTIME and not resolves(version, *options):
                sys.exit(f"Python {version} on {system} cannot install deed from wheels alone")
        print(f"Python {version}: every extra resolves, and every system has wheels")


if __name__ == "__main__":
    main()
