"""The settings in force for one document. Each is named after the long option that does the same."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from deed.project.places import absolute, matches

if TYPE_CHECKING:
    from deed.corrector import Corrector

SETTINGS_NAME = "deed.toml"
WORDS_NAME = "deed-words.txt"
BASELINE_NAME = "deed-baseline.json"


@dataclass(frozen=True)
class Settings:
    """`source` is the file that the settings came from. `words` is a word list's path, or its entries."""

    source: Path | None = None
    no_config: bool = False
    # What to correct
    model: Path | None = None
    preset: str = "default"
    no_backoff: bool = False
    only: tuple[str, ...] | None = None
    skip: tuple[str, ...] = ()
    min_confidence: float | None = None
    l1: str | None = None
    tuning: str | None = None
    words: Path | tuple[str, ...] | None = None
    writer: str = "auto"
    dialect: str | None = None
    # How to read
    column: str | None = None
    syntax: str | None = None
    encoding: str | None = None
    lines: bool = False
    tokenized: bool = False
    markdown: bool = False
    keep_quotes: bool = False
    latex_commands: tuple[str, ...] = ()
    latex_environments: tuple[str, ...] = ()
    # What to leave out
    exclude: tuple[str, ...] = ()
    baseline: Path | None = None
    since: str | None = None
    # How to report
    format: str = "text"
    explain: bool = False
    nbest: int = 1
    feedback: str | None = None
    check: bool = False
    jobs: int | None = None

    @property
    def root(self) -> Path | None:
        """The project's folder."""
        return self.source.parent if self.source else None

    @property
    def words_file(self) -> Path | None:
        """The word list that new words go into. It need not exist yet."""
        return self.words if isinstance(self.words, Path) else self.root and self.root / WORDS_NAME

    @property
    def baseline_file(self) -> Path | None:
        """The file of accepted findings. It need not exist yet."""
        return self.baseline or (self.root and self.root / BASELINE_NAME)

    def overridden(self, values: Mapping[str, Any]) -> "Settings":
        """These settings with others laid over them, such as a command's flags."""
        beaten: dict[str, Any] = {}
        if values.get("only"):
            beaten["skip"] = tuple(name for name in self.skip if name not in values["only"])
        if values.get("syntax") or values.get("markdown") or values.get("lines") or values.get("tokenized"):
            beaten |= {"syntax": None, "markdown": False, "lines": False, "tokenized": False}
        return replace(self, **{**beaten, **values})

    def excludes(self, path: Path, named: Path | None = None) -> bool:
        """Whether a file or folder is left out. A pattern that covers the `named` folder does not count."""
        if self.words_file and absolute(path) == absolute(self.words_file):
            return True
        if not (root := self.root):
            return False
        return matches(
            [one for one in self.exclude if not (named and matches([one], named, root))], path, root
        )

    def accepted_words(self) -> tuple[str, ...]:
        """The words and phrases of the settings and of the word list, which is read now."""
        listed, file = self.words if isinstance(self.words, tuple) else (), self.words_file
        if not file or not (file == self.words or file.exists()):
            return listed
        from deed.text.word_list import read_word_list

        return (*listed, *read_word_list(file))

    def corrector_options(self) -> dict[str, Any]:
        """The keyword arguments of `Corrector` and its `with_options`."""
        same = ("preset", "only", "skip", "min_confidence", "l1", "tuning", "writer", "dialect")
        return {name: getattr(self, name) for name in same} | {
            "backoff": not self.no_backoff,
            "words": self.accepted_words(),
        }

    def corrector(self) -> "Corrector":
        from deed.corrector import Corrector

        return Corrector(self.model, **self.corrector_options())

    def reader_options(self) -> dict[str, Any]:
        """The keyword arguments of `Reader`."""
        from deed.documents.options import MarkupOptions

        same = ("encoding", "lines", "tokenized", "markdown", "syntax")
        markup = MarkupOptions(self.keep_quotes, self.latex_commands, self.latex_environments)
        return {name: getattr(self, name) for name in same} | {"markup": markup}
