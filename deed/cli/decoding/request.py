"""What a `deed decode` command asks for, once its options are known to go together."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from deed.cli import targets
from deed.documents.inputs import Opener
from deed.documents.reading import Reader
from deed.errors import DeedError
from deed.output.formats import Format, Renderer
from deed.project.finding import SettingsFinder
from deed.project.settings import Settings

_PAGE_SUFFIXES = (".html", ".htm")


@dataclass(frozen=True)
class Request:
    texts: list[str]
    paths: list[Path]
    finder: SettingsFinder
    exclude: list[str]
    output: str | None
    in_place: bool
    interactive: bool
    write_baseline: bool
    hook: bool

    def __post_init__(self) -> None:
        settings, flags = self.settings, self.finder.flags
        if settings.nbest > 1 and settings.format not in ("text", "json"):
            raise DeedError("--nbest needs --format text or json")
        if self.texts and flags.get("column") is not None:
            raise DeedError("--column reads tables (-i FILE), not text in arguments")
        if self.in_place and not self.interactive and (self.output or not self._has_only_files):
            raise DeedError("--in-place needs ordinary files or folders (-i), and neither text nor --output")
        if self.in_place and self.output:
            raise DeedError("--in-place cannot go with --output")
        needs_files = {"--interactive": self.interactive, "--since": settings.since is not None}
        for option, is_on in (needs_files | {"--format patch": settings.format == "patch"}).items():
            if is_on and not self._has_only_files:
                raise DeedError(f"{option} needs ordinary files or folders (-i), not text or standard input")
        if settings.format == "patch" and self.makes_copies:
            raise DeedError("--format patch changes no file; leave out --in-place, or give --output a file")
        if settings.feedback and not (self.writer.is_plain or self.makes_copies):
            raise DeedError("--feedback marks the text itself, so it cannot go with another format's report")
        if self.write_baseline and (self.in_place or self.interactive or self.output or settings.since):
            raise DeedError("--write-baseline cannot go with --in-place, --interactive, --output or --since")
        if (named := flags.get("baseline")) and not (
            named.exists() or self.write_baseline or self.interactive
        ):
            raise DeedError(f"{named}: there is no such baseline; make it with --write-baseline")

    @cached_property
    def settings(self) -> Settings:
        """Those of the first input, which say how the whole run reports. None may contradict a flag."""
        settings = self.finder.at(self.paths[0] if self.paths else Path())
        flags, rewrites = self.finder.flags, self.in_place or self.interactive
        if "since" not in flags and (self.write_baseline or not self._has_only_files):
            settings = replace(settings, since=None)
        if "format" not in flags and settings.format == "patch" and (rewrites or not self._has_only_files):
            settings = replace(settings, format="text")
        if "format" not in flags and flags.get("feedback"):
            settings = replace(settings, format="text")
        if "feedback" not in flags and (self.in_place or "format" in flags or "explain" in flags):
            settings = replace(settings, feedback=None)
        return settings

    @cached_property
    def writer(self) -> Renderer:
        settings = self.settings
        return Renderer(
            Format(settings.format), settings.explain, settings.nbest > 1, feedback=settings.feedback
        )

    @property
    def makes_copies(self) -> bool:
        """Whether files may be written again, in place or elsewhere."""
        if not self.output or self.output == "-" or self.makes_a_page:
            return self.in_place
        return self.writer.is_plain or targets.names_a_folder(self.output)

    @property
    def makes_a_page(self) -> bool:
        return bool(self.settings.feedback and self.output and self.output.lower().endswith(_PAGE_SUFFIXES))

    @property
    def shows_reasons(self) -> bool:
        """Corrected text has none. A copy may, in an office file's comments."""
        is_text_alone = self.writer.is_plain and not self.settings.feedback
        return not is_text_alone or self.makes_copies or self.interactive

    @property
    def follows_includes(self) -> bool:
        """A check does, and so does a run that asks first. A hook is given the files that it is to read."""
        if self.hook or self.interactive:
            return self.in_place and not self.hook
        checks = self.settings.check or self.write_baseline or not self.writer.is_plain
        return checks and not self.makes_copies

    def opener(self, settings: Settings, notify: Callable[[str], None] | None = None) -> Opener:
        """What opens a document that has these settings."""
        return Opener(
            Reader(**settings.reader_options(), notify=notify),
            settings.column,
            self.writer.is_plain and not self.makes_a_page,
            self.makes_copies or self.settings.format == "patch",
            feedback=self.settings.feedback,
        )

    @property
    def _has_only_files(self) -> bool:
        named = self.paths or self.hook
        return bool(named) and not self.texts and all(map(targets.is_rewritable, self.paths))
