"""Slow results, kept outside the checkout under a digest of all that they depend on."""

import hashlib
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from deed.files import replacing

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "deed-bench"


def cache_file(name: str, *key: object) -> Path:
    CACHE.mkdir(parents=True, exist_ok=True)
    return CACHE / f"{name}-{hashlib.sha256(repr(key).encode()).hexdigest()[:16]}"


def cached(path: Path, compute: Callable[[], Any]) -> Any:
    """The JSON in `path`, computed first if the file is missing."""
    if not path.exists():
        store(path, compute())
    return json.loads(path.read_text("utf-8"))


def store(path: Path, value: Any) -> None:
    with replacing(path) as draft:
        draft.write_text(json.dumps(value), "utf-8")
