"""Forwards imports of modules that have moved, such as `deed.corpora`, to where they are now."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_MEASURES = """bootstrap curves database edit_level excerpts grades hypotheses maxmatch outputs report results
    runs serial summary systems"""
_ABOUT = "joint serial site tagger"
# What is inside a package moved with it.
MOVED = {
    "deed.corpora": "deed.evaluation.corpora",
    "deed.documents.docx": "deed.documents.office.docx",
    "deed.documents.markdown": "deed.documents.syntaxes.markdown",
    "deed.m2": "deed.evaluation.m2",
    "deed.sentence": "deed.features.sentence",
    "deed.features.rewordings": "deed.compatibility.guesses",
    "deed.features.trial": "deed.compatibility.trials",
    "deed.paper.lattice": "deed.paper.search",
    "deed.search.second_pass": "deed.search.rereading",
    "build_tables.tuning.synthetic": "build_tables.synthetic.essays",
    "deed.features.clue_names": "deed.features.feature_names",
    "deed.features.clues": "deed.features.shared_features",
    "deed.model.clue_network": "deed.model.mlp",
    "deed.model.pos_tagger": "deed.model.parts_of_speech",
    "deed.model.precedents": "deed.compatibility.precedents",
    "deed.model.writer": "deed.model.builder",
    "build_tables.pos_tagger": "build_tables.parts_of_speech",
    "build_tables.edit_tagger.building": "build_tables.tagger_and_scorers.building",
    "build_tables.edit_tagger.scorers": "build_tables.tagger_and_scorers.scorers",
    **{f"deed.features.{name}_clues": f"deed.features.{name}_features" for name in _ABOUT.split()},
    **{f"deed.search.{name}": f"deed.rewriting.{name}" for name in ("marks", "rewrite")},
    **{f"deed.search.{name}": f"deed.scoring.{name}" for name in ("judge", "odds", "steering", "thresholds")},
    **{f"deed.scoring.{name}": f"deed.evaluation.scoring.{name}" for name in _MEASURES.split()},
}
# A module that is imported by its old name also answers to the old names of its contents.
_EARLIER_WORDS = {
    "feature": "clue",
    "Mlp": "ClueNetwork",
    "ModelBuilder": "ModelWriter",
    "PaperSearch": "PaperLattice",
    "PartsOfSpeech": "PosTagger",
}


def _new_name(name: str) -> str | None:
    """Every import of the program passes here, so it must be quick."""
    old = name
    while old and old not in MOVED:
        old = old.rpartition(".")[0]
    return MOVED[old] + name.removeprefix(old) if old else None


class _Forwarder:
    """The old name gives the very same module, so its classes exist only once."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        new_name = _new_name(name)
        return ModuleSpec(name, self, origin=new_name) if new_name else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        moved = sys.modules[module.__name__] = import_module(str(_new_name(module.__name__)))
        for name, value in list(vars(moved).items()):
            for new, old in _EARLIER_WORDS.items():
                vars(moved).setdefault(name.replace(new, old), value)


def forward_moved_modules() -> None:
    sys.meta_path.insert(0, _Forwarder())
