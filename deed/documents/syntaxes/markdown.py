"""Finds the blocks of prose in Markdown: paragraphs, headings, list items and table cells."""

import re
from collections.abc import Iterator
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token
from mdit_py_plugins.admon import admon_plugin
from mdit_py_plugins.deflist import deflist_plugin
from mdit_py_plugins.footnote import footnote_plugin

from deed.documents.guard import Rules
from deed.documents.markup import front_matter_end
from deed.documents.passage import Passage
from deed.documents.spans import Span
from deed.documents.syntaxes import marked_passages
from deed.documents.syntaxes.canvas import Canvas, Include
from deed.documents.syntaxes.markdown_inline import InlinePainter
from deed.documents.syntaxes.markdown_pandoc import Divisions, paint_spans

RULES = Rules(special="\\`*_{}[]<>|~^#", hazard=r"\\.|\]:|&\w*;|\$[^\w\s]")

_BLOCK_MARKS = re.compile(r"(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))*")
_INCLUDE = re.compile(r"\{\{< +include +([^\s\"]+\.q?md) +>\}\}\s*")  # Quarto's, on a line of its own
_CELL = re.compile(r"(?:\\.|[^|\\\r\n])+")
_ANCHOR = re.compile(
    r"""(?: \]\(\s*<? | \]:\s*<? | \[\[ | \b(?:href|to)\s*=\s*["']? | <(?=\#) )
    (?P<file>[^\#()\[\]<>|"\r\n]{0,300}) \# (?P<names>[^)\]|">\r\n]{1,200})""",
    re.VERBOSE,
)
_BARE_LABEL = re.compile(
    r"\[(?![!^@])([^\[\]]{1,200})\](?![(\[:{])"
)  # Pandoc links it to the heading of that wording.
_CHUNK_HEADER = re.compile(r"(?<=```)[ \t]*\{\w[^\r\n]*\}(?=[ \t]*[\r\n])")
_ALERT = re.compile(r"[^\w\[]*\[!\w")
# Fences and options of containers, attribute lists, abbreviations, snippets, labels and Dataview's fields.
_DIRECTIVE_LINE = re.compile(r":::|:[\w-]+:(?:[ \t]|$)|\{:|\*\[[^\]]+\]:|--8<--|\([\w-]+\)=|[\w-]+:: |=== \"")
_CODE_CONTAINER = re.compile(r":{3,} ?\{?(?:code|math|mermaid|toctree|raw|eval|literal|csv)")
_ALIGNED_TABLE = re.compile(r"^[ \t]*(?:\+[-=:]{2,}\+|-{3,}[ \t]+-{3})", re.MULTILINE)
_METADATA = re.compile(r"(?:[\w-]+:.*(?:\n|\Z)){2,}|(?:% .*(?:\n|\Z))+")
_IMPORT = re.compile(r"""import [^\r\n]*(?:from ["']|\{[\r\n])|export (?:const|default|function) """)
_ONLY_A_LABEL = re.compile(r"\*\*[^*]*\*\*|!?\[.*[)\]]", re.DOTALL)
_LONG_METADATA = 20  # words: an abstract, rather than a title
_OUTSIDE_PARAGRAPHS = {"list_item", "dd", "dt", "heading", "admonition_title"}


def markdown_passages(text: str) -> Iterator[Passage]:
    """The passages of a Markdown document."""
    return marked_passages(text, "markdown", "Markdown")


def paint(canvas: Canvas, *, mdx: bool = False) -> None:
    text, found = canvas.text, dict[str, Any]()
    body = front_matter_end(text)
    lines = [line for line in canvas.lines() if line[1] >= body]
    lines[0] = body, lines[0][1]
    inline = InlinePainter(canvas, found, mdx)
    divisions, headings = Divisions(canvas), set[str]()
    canvas.passed_over(0, body, "in the front matter", least=_LONG_METADATA)
    depth, previous, in_row = 0, "", False
    for token in _parser(mdx).parse(_CHUNK_HEADER.sub(_without_backticks, text[body:]), found):
        kind = token.type.removesuffix("_open").removesuffix("_close")
        depth += token.nesting * (kind in _OUTSIDE_PARAGRAPHS)
        in_row = token.nesting > 0 if kind == "tr" else in_row
        if token.map and kind == "tr":
            start, end = lines[token.map[0]]
            for cell in _CELL.finditer(text, _BLOCK_MARKS.match(text, start, end).end(), end):  # type: ignore[union-attr]
                inline.paint([cell.span()], fragment=True)
        elif token.map and kind == "blockquote":
            start, end = lines[token.map[0]][0], lines[token.map[1] - 1][1]
            if not _ALERT.match(text, start):
                canvas.quotation(start, end)
        elif token.map and kind == "fence" and token.content.count("\n") == token.map[1] - token.map[0] - 1:
            canvas.passed_over(lines[token.map[0]][0], lines[token.map[1] - 1][1], "after an unclosed fence")
        elif token.map and kind == "directive_line":
            divisions.read(*lines[token.map[0]])
            if opener := _CODE_CONTAINER.search(text, *lines[token.map[0]]):
                inline.pass_over(opener.end(), r"[\r\n][ \t>]*:::")
        elif kind in ("inline", "html_block") and not in_row and (spans := _located(text, lines, token)):
            includes = filter(None, (_INCLUDE.fullmatch(text, *span) for span in spans))
            canvas.includes += (Include(each.start(), each[1]) for each in includes)
            if text[spans[0][0] - 1 : spans[0][0]] in "\r\n" and _is_script(text, spans[0][0], mdx):
                inline.pass_over_script(spans[0][0])
            elif _ALIGNED_TABLE.search(token.content):
                canvas.passed_over(spans[0][0], spans[-1][1], "in tables that must stay aligned")
            elif not _is_data(token) and (previous != "admonition_title" or text[spans[0][0] - 1] == '"'):
                is_label = depth > 0 or kind == "html_block" or bool(_ONLY_A_LABEL.fullmatch(token.content))
                inline.paint(
                    spans, fragment=is_label, heading=previous == "heading", html=kind == "html_block"
                )
        if previous == "heading" and kind == "inline":
            headings.add(token.content.partition(" {")[0].lower())
        previous = kind
    inline.elements.close_all(len(text))
    paint_spans(canvas)
    _note_links(canvas, headings)
    # A link definition that nothing uses is Markdown's oldest kind of comment.
    for definition in [*found.get("references", {}).values(), *found.get("duplicate_refs", ())]:
        if definition["href"] in ("#", ""):
            canvas.comment(*lines[definition["map"][0]])


def _without_backticks(header: re.Match[str]) -> str:
    """knitr allows them among a chunk's options, where CommonMark would see no fence."""
    return header[0].replace("`", "'")


def _note_links(canvas: Canvas, headings: set[str]) -> None:
    for anchor in _ANCHOR.finditer(canvas.text):
        names = anchor["names"]
        for name in (*names.split("#"), names.partition(" ")[0]):  # A title may follow a space.
            canvas.links.add(name, anchor["file"])
    for label in _BARE_LABEL.finditer(canvas.text):
        if label[1].lower() in headings:
            canvas.links.add(label[1])
            canvas.protect(*label.span())


def _parser(mdx: bool) -> MarkdownIt:
    parser = MarkdownIt("commonmark").enable("table").use(admon_plugin).use(deflist_plugin)
    parser.use(footnote_plugin, inline=False, move_to_end=False)
    parser.block.ruler.before("deflist", "directive_line", _directive_line, {"alt": ["paragraph"]})
    return parser.disable(["inline", "text_join", *(["code", "html_block"] if mdx else [])])


def _directive_line(state: StateBlock, line: int, _: int, silent: bool) -> bool:
    start = state.bMarks[line] + state.tShift[line]
    if state.is_code_block(line) or not _DIRECTIVE_LINE.match(state.src, start, state.eMarks[line]):
        return False
    if not silent:
        state.push("directive_line", "", 0).map = [line, line + 1]
        state.line = line + 1
    return True


def _located(text: str, lines: list[Span], token: Token) -> list[Span]:
    """Where each line of the token's content stands. The parser tells only the number of the first."""
    spans = []
    for number, piece in enumerate(token.content.split("\n"), token.map[0]) if token.map else ():
        if piece := piece.strip():
            if (start := text.rfind(piece, *lines[number])) < 0:
                return []
            spans.append((start, start + len(piece)))
    return spans


def _is_script(text: str, start: int, mdx: bool) -> bool:
    return text.startswith(("import ", "export "), start) if mdx else bool(_IMPORT.match(text, start))


def _is_data(token: Token) -> bool:
    is_first = token.map is not None and token.map[0] == 0
    return is_first and bool(_METADATA.fullmatch(token.content))
