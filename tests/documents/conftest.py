import runpy
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest

from deed.documents.options import MarkupOptions
from deed.documents.reading import Reader

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def stand_ins():
    return SimpleNamespace(**runpy.run_path(str(HERE / "stand_ins.py")))


@pytest.fixture(scope="session")
def structure():
    return SimpleNamespace(**runpy.run_path(str(HERE / "structure.py")))


@pytest.fixture(scope="session")
def samples():
    """In each, "teh" stands only in prose, and "adn" only where nothing may change."""
    return {
        path.suffix[1:]: path.read_text("utf-8") for path in (HERE.parent / "fixtures/documents").iterdir()
    }


@pytest.fixture(scope="session")
def corrected():
    def correct(text, syntax, corrector):
        passages = Reader(syntax=syntax).text([text], "input")
        return "".join(passage.correct(corrector).text for passage in passages)

    return correct


@pytest.fixture(scope="session")
def mends(stand_ins):
    """Checks that every "teh" in a text is corrected, and no "adn"."""

    def mends(text, syntax, name="input", **options):
        passages = Reader(syntax=syntax, markup=MarkupOptions(**options)).text([text], name)
        speller = stand_ins.Replacer({"teh": "the", "adn": "and"})
        assert "".join(passage.correct(speller).text for passage in passages) == text.replace("teh", "the")

    return mends


@pytest.fixture(scope="session")
def need():
    def need(program):
        if not shutil.which(program):
            pytest.skip(f"{program} is not installed")

    return need
