"""Imports run one way, and correcting a sentence imports nothing heavy."""

import ast
import graphlib
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
# Each may import only from those before it.
LAYERS = """
    deed.compatibility deed.errors deed.edit deed.error_types deed.files deed.parallel deed.progress deed.text
    deed.model deed.compatibility.guesses deed.features deed.teaching deed.proposers
    deed.compatibility.retired_features deed.compatibility.trials deed.compatibility.lowered_thresholds
    deed.rewriting deed.scoring deed.search deed.paper deed.documents deed.corrector deed
    deed.evaluation.m2 deed.evaluation.corpora deed.evaluation.scoring deed.evaluation deed.examples
    deed.project deed.output deed.server deed.lsp build_tables deed.cli deed.__main__
""".split()
HEAVY = (
    "build_tables dask duckdb fastapi lemminflect matplotlib nltk numpy pydantic rich sqlite_utils torch "
    "docutils markdown_it onnxruntime pygls pylatexenc tqdm"
).split()

FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for package in ("deed", "build_tables")
    for path in (ROOT / package).rglob("*.py*")
    if path.suffix in (".py", ".pyi")
}


def source_of(module):
    """A compiled module's imports are those of its Cython source."""
    path = FILES[module]
    if path.suffix == ".py":
        return path.read_text(encoding="utf-8")
    cython = ROOT.joinpath("ext", *module.split(".")[1:]).with_suffix(".pyx").read_text(encoding="utf-8")
    return "\n".join(re.findall(r"(?m)^from deed.*", cython)).replace(" cimport ", " import ")


def nodes_that_run(node):
    """An import that serves only annotations never runs."""
    yield node
    is_for_annotations = isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"
    for child in node.orelse if is_for_annotations else ast.iter_child_nodes(node):
        yield from nodes_that_run(child)


def imports_of(module):
    found = set()
    for node in nodes_that_run(ast.parse(source_of(module))):
        if isinstance(node, ast.Import):
            found.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{module} has a relative import"
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            found.update(name if name in FILES else node.module for name in names)
    return {name for name in found if name.partition(".")[0] in ("deed", "build_tables")}


IMPORTS = {module: imports_of(module) for module in FILES}


def layer_of(module):
    parts = module.split(".")
    name = next((n for n in (".".join(parts[:3]), ".".join(parts[:2])) if n in LAYERS), parts[0])
    assert name != "deed" or module == "deed", f"give {module} its place in LAYERS"
    return LAYERS.index(name)


def test_no_module_imports_from_a_later_layer():
    backwards = [
        (user, used) for user in IMPORTS for used in IMPORTS[user] if layer_of(used) > layer_of(user)
    ]
    assert backwards == []


def test_there_is_no_cycle_within_a_layer():
    assert set(graphlib.TopologicalSorter(IMPORTS).static_order()) >= set(FILES)


def test_only_the_building_commands_import_the_builders():
    users = {user for user in IMPORTS if any(used.startswith("build_tables") for used in IMPORTS[user])}
    assert {user for user in users if user.startswith("deed")} <= {
        "deed.cli.build",
        "deed.cli.build_edit_tagger",
        "deed.cli.tune",
    }


@pytest.mark.parametrize("user, used", [("edit_tagger", "tuning"), ("tuning", "edit_tagger")])
def test_the_builders_of_the_tagger_and_of_tunings_do_not_import_each_other(user, used):
    imported = {
        name for module in IMPORTS if module.startswith(f"build_tables.{user}") for name in IMPORTS[module]
    }
    assert [name for name in imported if name.startswith(f"build_tables.{used}")] == []


def modules_loaded_by(*arguments):
    command = [sys.executable, "-X", "importtime", "-m", "deed", *arguments]
    report = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    return {line.rpartition("|")[2].strip() for line in report.splitlines()}


@pytest.mark.parametrize(
    "arguments",
    [["--help"], ["decode", "--preset", "fast", "He go to school."], ["rules", "accused to be"]],
)
def test_quick_commands_import_nothing_heavy(arguments):
    loaded = modules_loaded_by(*arguments)
    assert "typer" in loaded
    assert loaded.isdisjoint(HEAVY)


def test_the_default_preset_adds_only_what_the_tagger_needs():
    assert modules_loaded_by("decode", "He go to school.").intersection(HEAVY) == {"numpy", "onnxruntime"}


def test_help_opens_no_model():
    watch = "import sys; sys.addaudithook(lambda event, details: event == 'open' and print(details[0]))"
    command = [sys.executable, "-c", f"{watch}; from deed.cli import main; main()"]
    assert "manifest.json" in subprocess.check_output([*command, "rules", "accused to be"], text=True)
    assert "manifest.json" not in subprocess.check_output([*command, "decode", "--help"], text=True)
