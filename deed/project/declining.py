"""Remembers that the writer has said no for good."""

import re
from pathlib import Path

from deed.edit import Edit
from deed.errors import DeedError
from deed.project.baseline import Baseline, Finding
from deed.project.places import absolute, repository_of
from deed.project.settings import BASELINE_NAME, SETTINGS_NAME, WORDS_NAME, Settings

_NEW_SETTINGS = f"""\
# deed's settings for the documents in this folder and below it. The keys are the long options' names.
# Accepted words are in {WORDS_NAME}, and accepted findings are in {BASELINE_NAME}.
"""
_ONE_WORD = re.compile(r"[^\W_]+(?:['’-][^\W_]+)*")


def misspelt_word(edit: Edit) -> str:
    """The word that a word list could accept instead of this edit, if there is one."""
    word = edit.original.strip()
    return word if edit.type == "spelling" and _ONE_WORD.fullmatch(word) else ""


def accept_word(document: Path, settings: Settings, word: str) -> Path:
    """Add a word or phrase to the project's word list, and return the list's path."""
    from deed.text.word_list import add_to_word_list

    path = settings.words_file or _new_project(document, settings, "--words") / WORDS_NAME
    add_to_word_list(path, word)
    return path


def accept_finding(document: Path, settings: Settings, finding: Finding) -> Path:
    """Add one finding to the project's baseline, and return the baseline's path."""
    path = settings.baseline_file or _new_project(document, settings, "--baseline") / BASELINE_NAME
    baseline = Baseline.read(path)
    baseline.findings(document).append(finding)
    baseline.write()
    return baseline.path


def _new_project(document: Path, settings: Settings, flag: str) -> Path:
    """Without a settings file, the next run would not look for what was accepted."""
    if settings.no_config:
        raise DeedError(f"with --no-config, that needs {flag} FILE")
    document = absolute(document)
    folder = repository_of(document) or document.parent
    if not (path := folder / SETTINGS_NAME).exists():
        path.write_text(_NEW_SETTINGS, encoding="utf-8")
    return folder
