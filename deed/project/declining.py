"""Remembers that the writer has said no for good."""

from pathlib import Path

from deed.project.baseline import Baseline, Finding
from deed.project.places import absolute, repository_of
from deed.project.settings import BASELINE_NAME, SETTINGS_NAME, WORDS_NAME, Settings

_NEW_SETTINGS = f"""\
# deed's settings for the documents in this folder and below it. The keys are the long options' names.
# Accepted words are in {WORDS_NAME}, and accepted findings are in {BASELINE_NAME}.
"""


def accept_word(document: Path, settings: Settings, word: str) -> Path:
    """Add a word or phrase to the project's word list, and return the list's path."""
    from deed.text.word_list import add_to_word_list

    path = settings.words_file or _new_project(document) / WORDS_NAME
    add_to_word_list(path, word)
    return path


def accept_finding(document: Path, settings: Settings, finding: Finding) -> Path:
    """Add one finding to the project's baseline, and return the baseline's path."""
    baseline = Baseline.read(settings.baseline_file or _new_project(document) / BASELINE_NAME)
    baseline.findings(document).append(finding)
    baseline.write()
    return baseline.path


def _new_project(document: Path) -> Path:
    """Without a settings file, the next run would not look for what was accepted."""
    document = absolute(document)
    folder = repository_of(document) or document.parent
    if not (path := folder / SETTINGS_NAME).exists():
        path.write_text(_NEW_SETTINGS, encoding="utf-8")
    return folder
