"""Counts the numbers that are written into the code which decides on edits."""

import ast
from collections.abc import Iterator
from pathlib import Path

# What only earlier tunings use, in deed/compatibility, is not counted.
_DECIDING = """scoring/*.py search/*.py rewriting/edits.py proposers/tagger/proposer.py model/precedents.py
    features/joint_*.py features/rivals.py features/tagger_*.py features/trial.py features/writer.py"""
_SMALLEST = 0.001  # Smaller ones only keep a logarithm finite.


def hand_set_numbers(package: Path) -> Iterator[float]:
    """Every literal but 0, 1 and 2, which are arithmetic, and the digits of `round`."""
    for path in (path for pattern in _DECIDING.split() for path in package.glob(pattern)):
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        digits = [n.args[-1] for n in nodes if isinstance(n, ast.Call) and ast.unparse(n.func) == "round"]
        for node in nodes:
            value = node.value if isinstance(node, ast.Constant) and node not in digits else None
            if isinstance(value, int | float) and value not in (1, 2) and value > _SMALLEST:
                yield value
