"""One module for each syntax. It has `paint(canvas)`, which marks the prose, and the `RULES` for edits."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType

from deed.documents.guard import Rules
from deed.documents.keeping import Keeper
from deed.documents.options import DEFAULT_OPTIONS, MarkupOptions
from deed.documents.passage import Passage, Place, passages_of
from deed.documents.spans import Markup, MarkupError
from deed.documents.syntaxes.canvas import Canvas
from deed.errors import DeedError

_SHARED_MODULES = {"srt": "subtitles", "vtt": "subtitles"}


def marked_passages(
    text: str, syntax: str, name: str, options: MarkupOptions = DEFAULT_OPTIONS
) -> Iterator[Passage]:
    """The passages of a document in any syntax but plain text. Only that syntax's parser is imported."""
    with _naming_faults(text, name):
        if syntax == "notebook":  # Its Markdown lies inside JSON, so it has no canvas of its own.
            return iter(_module(syntax).notebook_passages(text, name, options))
        canvas = Canvas(text, name, options)
        rules = painted(canvas, syntax)
        return iter(finished_passages(text, canvas.finished(rules), rules, options))


def painted(canvas: Canvas, syntax: str) -> Rules:
    """Paint the canvas, and return the rules for editing it."""
    module = _module(syntax)
    module.paint(canvas)
    rules: Rules = module.RULES
    return rules._replace(keywords=rules.keywords + canvas.keywords)


def finished_passages(text: str, markup: Markup, rules: Rules, options: MarkupOptions) -> list[Passage]:
    passages, keeper = list(passages_of(text, markup, rules)), Keeper(options)
    for passage in passages:
        try:
            keeper.mark(passage)
        except MarkupError as error:
            raise MarkupError(passage.place.offset + error.position, error.cause) from None
    return passages


def _module(syntax: str) -> ModuleType:
    return import_module(f"{__name__}.{_SHARED_MODULES.get(syntax, syntax)}")


@contextmanager
def _naming_faults(text: str, name: str) -> Iterator[None]:
    try:
        yield
    except MarkupError as error:
        raise DeedError(f"{name}, line {Place().after(text[: error.position]).line}: {error.cause}") from None
    except RecursionError:
        raise DeedError(f"{name}: the markup is nested too deeply to read") from None
