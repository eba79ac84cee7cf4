"""Finds the blocks of prose in reStructuredText by watching docutils parse it. No directive is run."""

import re
from collections.abc import Iterator
from typing import Any

from docutils import nodes
from docutils.frontend import get_default_settings
from docutils.parsers.rst import Parser, states
from docutils.statemachine import StringList
from docutils.utils import new_document

from deed.documents.guard import Rules
from deed.documents.syntaxes.canvas import Canvas
from deed.documents.syntaxes.rst_text import TextPainter

RULES = Rules(special="\\`*_|[]<>{}", hazard=r"\\.|:`|`:")

_NOTES = frozenset(
    "attention caution danger error hint important note tip warning seealso todo epigraph highlights "
    "pull-quote compound glossary hlist tabs tab-set".split()
)
_TITLED = frozenset("admonition topic sidebar rubric table list-table dropdown card".split())
_VERSIONS = frozenset("versionadded versionchanged versionremoved deprecated".split())
_WITH_ARGUMENTS = frozenset(
    "container figure only ifconfig tab tab-item class function method attribute data exception module "
    "classmethod staticmethod property decorator macro member type var struct enum option cmdoption envvar "
    "describe object confval".split()
)
_QUOTATIONS = frozenset(("epigraph", "pull-quote"))
_CODE = re.compile(
    "code|literal|math|raw|test|include|toctree|graph|plot|uml|mermaid|ipython|index|auto|image"
)
_DIRECTIVE = re.compile(r"\.\. +([\w.+:-]+?) ?::(?: +|$)")
_FOOTNOTE = re.compile(r"\.\. +\[(?:\d+|#[\w.-]*|\*)\](?: +|$)")
_OPTION = re.compile(r":[\w -]+:(?: |$)")
_PROSE_FIELD = re.compile(r"(?i):(?:param|parameter|arg|keyword|returns?|raises?|var|abstract|dedication)\b")
_UNDERLINE = re.compile(r"([^\w\s])\1{3,}")
_CHUNK = 500  # lines


def paint(canvas: Canvas) -> None:
    painter = TextPainter(canvas)
    lines = [canvas.text[start:end].expandtabs().rstrip() for start, end in painter.lines]
    classes: list[type] = []
    shared = {"painter": painter, "classes": classes, "nested_sm_cache": []}
    classes += [type(state.__name__, (_Watching, state), shared) for state in states.state_classes]
    settings = get_default_settings(Parser)
    settings.report_level = settings.halt_level = 5
    for first, last in _chunks(lines):
        machine = states.RSTStateMachine(classes, "Body")
        machine.run(lines[first:last], new_document("", settings), input_offset=first)


def _chunks(lines: list[str]) -> Iterator[tuple[int, int]]:
    """docutils copies the rest of its input at every list, so a long document is parsed in parts."""
    first = 0
    for number in range(1, len(lines) - 1):
        if number - first >= _CHUNK and not lines[number - 1] and lines[number][:1].isalpha():
            is_title = _UNDERLINE.fullmatch(lines[number + 1])
            if is_title or (number - first >= 4 * _CHUNK and "  " not in lines[number]):
                yield first, number
                first = number
    yield first, len(lines)


class _Watching(states.RSTState):
    """Mixed into each state of the parser."""

    painter: TextPainter
    classes: list[type]
    _is_paragraph = False

    def __init__(self, state_machine: Any, debug: bool = False) -> None:
        super().__init__(state_machine, debug)
        self.nested_sm_kwargs = {"state_classes": self.classes, "initial_state": "Body"}

    def inline_text(self, text: str, lineno: int) -> tuple[list[Any], list[Any]]:
        is_item = isinstance(
            self.parent, nodes.list_item | nodes.definition | nodes.description | nodes.field_body
        )
        self.painter.block(text, lineno - 1, self.memo, fragment=is_item or not self._is_paragraph)
        return [], []

    def paragraph(self, lines: list[str], lineno: int) -> Any:
        self._is_paragraph = True
        result = super().paragraph(lines, lineno)
        self._is_paragraph = False
        return result

    def section(self, title: str, source: str, style: Any, lineno: int, messages: Any) -> None:
        self.painter.title(title, lineno - 1, self.memo)

    def term(self, lines: list[str], lineno: int) -> tuple[list[Any], list[Any]]:
        if not self.painter.in_glossary:  # There, other pages link to the terms.
            self.inline_text(lines[0].partition(" : ")[0], lineno)
        return [nodes.term()], []

    def block_quote(self, indented: StringList, line_offset: int) -> Any:
        self.painter.canvas.quotation(*self.painter.span(line_offset, len(indented)))
        return super().block_quote(indented, line_offset)

    def field(self, match: re.Match[str]) -> tuple[Any, bool]:
        """Most fields are metadata."""
        block, _, offset, blank_finish = self.state_machine.get_first_known_indented(match.end())
        if _PROSE_FIELD.match(match.string):
            self.nested_parse(block, offset, nodes.field_body())
        return nodes.field(), blank_finish

    def table(self, isolate_function: Any, parser_class: Any) -> Any:
        outer = self.painter.table_top
        self.painter.table_top = self.state_machine.abs_line_offset()
        result = super().table(isolate_function, parser_class)
        self.painter.table_top = outer
        return result

    def explicit_construct(self, match: re.Match[str]) -> tuple[list[Any], bool]:
        if match.string == ".." and self.state_machine.is_next_line_blank():
            return [], True
        directive = _DIRECTIVE.match(match.string)
        opener = directive or _FOOTNOTE.match(match.string)
        block, _, offset, blank_finish = self.state_machine.get_first_known_indented(
            (opener or match).end(), strip_top=False
        )
        if directive:
            self._directive_body(directive[1].lower().rpartition(":")[2], list(block), offset)
        elif opener:
            self.nested_parse(block, offset, nodes.container())
        elif block and block[0].startswith("deed-"):
            start, end = self.painter.span(offset, 1)
            self.painter.canvas.comment(self.painter.canvas.text.find("deed-", start), end, is_for_block=True)
        return [], blank_finish

    def _directive_body(self, name: str, lines: list[str], offset: int) -> None:
        if not any(name in names for names in (_NOTES, _TITLED, _VERSIONS, _WITH_ARGUMENTS)):
            if not _CODE.search(name):
                self.painter.canvas.passed_over(*self.painter.span(offset, len(lines)), f"in .. {name}::")
            return
        if name in _QUOTATIONS:
            self.painter.canvas.quotation(*self.painter.span(offset, len(lines)))
        body = lines.index("", 1) if "" in lines[1:] else len(lines)
        options = next((number for number in range(body) if _OPTION.match(lines[number])), body)
        if name in _TITLED and options and lines[0]:
            self.inline_text("\n".join(lines[:options]), offset + 1)
        arguments = 0 if name in _NOTES else 1 if name in _VERSIONS else body
        lines[:arguments], lines[options:body] = [""] * arguments, [""] * (body - options)
        outer, self.painter.in_glossary = self.painter.in_glossary, name == "glossary"
        self.nested_parse(
            StringList(lines, ""), offset, nodes.definition() if name == "figure" else nodes.container()
        )
        self.painter.in_glossary = outer
