"""Finds the prose of a Typst document. Content in brackets is prose even in code."""

import re
from collections.abc import Iterator

from deed.documents.guard import Rules
from deed.documents.spans import Span
from deed.documents.syntaxes.canvas import Canvas, Include
from deed.documents.syntaxes.typst_code import Node
from deed.documents.syntaxes.typst_tree import parsed

RULES = Rules(
    punctuation=",.!?'’-\"“”()",  # A semicolon ends code, and a colon ends a term.
    special="\\`*_#$@[]<>~",
    hazard=r"\\.|-[?\d]|[\[*_]\s*\d+\.|[\[*_]\s*[-+=/]\s",
)

_INLINE = frozenset(
    "emph strong link text underline overline strike highlight smallcaps upper lower box quote".split()
)
_NOT_PROSE = re.compile(r"(?i)raw|code|mono|^(?:cite|ref|label|metadata|super|sub|tt|cmd|kbd|gls|acr|math)\b")
_STATEMENTS = ("let", "set", "show", "import", "include")
_ITEMS = ("heading", "list item", "enum item", "term list item")
_SHORTHANDS = {"~": " ", "--": "–", "---": "—", "...": "…", "-?": ""}
_LANGUAGE = re.compile(r'text\((?:[^\[\]]*?[\s,])?lang:\s*"([\w-]+)"')
_CLOSING_STOP = re.compile(r"([.,;])\s*\$\Z")
_LINE_START = re.compile(r"(?<![^\r\n\[])[ \t]*\Z")
_LINE_REST = re.compile(r"[ \t]*(?:<[\w:.-]+>[ \t]*)?(?:[\r\n\]]|//|\Z)")
_LONG_STRING = 8  # words


def paint(canvas: Canvas) -> None:
    _Document(canvas).markup(parsed(canvas.text))


class _Document:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._text = canvas, canvas.text

    def markup(self, parent: Node, *, fragment: bool = False) -> None:
        canvas, previous, stretch = self._canvas, "", parent.start
        for node in parent.children:
            is_block = node.kind in _ITEMS or (node.kind == "raw block" and "\n" in self._written(node))
            if previous == "hash":
                is_block = not self._expression(node, parent.end)
            elif node.kind in _ITEMS:
                for child in node.children:
                    if child.kind == "markup":
                        self.markup(child, fragment=True)
                    elif child.kind.endswith("comment"):
                        canvas.comment(*child.span)
            elif not is_block and node.kind not in ("hash", "paragraph break"):
                self._inline(node)
            if is_block:  # The words that lead up to it may be less than a sentence.
                canvas.fragment(stretch, node.start)
            if is_block or node.kind == "paragraph break":
                stretch = node.end
            if previous == "heading" or (previous in _ITEMS and node.kind == "space"):
                canvas.skip(*node.span)
            previous = node.kind
        if fragment:
            canvas.fragment(*parent.span)

    def _inline(self, node: Node) -> None:
        canvas, written = self._canvas, self._written(node)
        if node.kind in ("strong content", "emphasized content"):
            self._wrapped(node.span, _inside(node))
            return
        canvas.prose(*node.span)
        if node.kind in ("label", "semicolon") or node.kind.endswith("comment"):
            canvas.hide(*node.span)
            canvas.comment(*node.span)
        elif node.kind == "shorthand":
            canvas.stand_in(*node.span, _SHORTHANDS.get(written, written))
        elif node.kind == "line break":
            canvas.stand_in(*node.span, " ")
        elif node.kind == "escape sequence" and len(written) == 2:
            canvas.stand_in(*node.span, written[1])
        elif node.kind not in ("text", "space", "smart quote"):
            canvas.protect(*node.span)
            if node.kind == "equation" and (stop := _CLOSING_STOP.search(written[-80:])):
                canvas.stand_in(node.end - len(stop[0]), node.end, stop[1])

    def _expression(self, node: Node, scope_end: int) -> bool:
        """Paint the code after a #, and tell whether it stands inside a sentence."""
        canvas, span, name = self._canvas, (node.start - 1, node.end), self._function(node)
        if node.kind == "set" and (found := _LANGUAGE.search(self._text, *span)):
            canvas.language(node.start, scope_end, found[1])
        blocks = list(self._content(node))
        is_alone = _LINE_START.search(self._text, max(0, span[0] - 80), span[0]) and _LINE_REST.match(
            self._text, node.end
        )
        is_wrapper = len(blocks) == 1 and (name in _INLINE or node.kind == "content block")
        if is_wrapper and not (is_alone and name in ("quote", "box")):
            self._wrapped(span, blocks[0], quoted=name == "quote")
        elif name == "footnote" and len(blocks) == 1:
            self._wrapped(span, blocks[0])
            canvas.aside(span[0], blocks[0].span, span[1])
        elif node.kind in _STATEMENTS or (is_alone and name not in ("cite", "ref", "link", "raw")):
            for block in blocks:
                self.markup(block, fragment="\n" not in self._written(block))
            return False
        else:
            self._noun(span, blocks)
        return True

    def _wrapped(self, span: Span, inner: Node, *, quoted: bool = False) -> None:
        for (start, end), mark in (((span[0], inner.start), "“"), ((inner.end, span[1]), "”")):
            self._canvas.prose(start, end)
            self._canvas.stand_in(start, end, mark * quoted)
        self.markup(inner)

    def _noun(self, span: Span, blocks: list[Node]) -> None:
        """Nothing tells what an unknown function does with its content, so that is read apart."""
        canvas, done = self._canvas, span[0]
        for block in blocks:
            canvas.prose(done, block.start)
            self.markup(block, fragment=True)
            canvas.aside(done, block.span, block.end)
            done = block.end
        canvas.prose(done, span[1])
        canvas.hide(done, span[1])
        canvas.protect(span[0], blocks[0].start if blocks else span[1])

    def _content(self, node: Node) -> Iterator[Node]:
        """The markup in each content block of some code. What else the code says is noted on the way."""
        canvas, name = self._canvas, self._function(node)
        if node.kind == "content block":
            yield _inside(node)
        elif node.kind.endswith("comment"):
            canvas.comment(*node.span)
        elif node.kind == "string":
            canvas.passed_over(*node.span, "in strings", least=_LONG_STRING)
        elif node.kind == "include":
            if target := re.fullmatch(r'include\s*"([^"]+)"', self._written(node)):
                canvas.includes.append(Include(node.start, target[1], is_relative=True))
        elif node.kind not in ("equation", "raw block") and not _NOT_PROSE.search(name):
            if name == "quote":
                canvas.quotation(*node.span)
            if name == "text" and (found := _LANGUAGE.match(self._text, *node.span)):
                canvas.language(*node.span, found[1])
            for child in node.children:
                yield from self._content(child)

    def _function(self, node: Node) -> str:
        return self._written(node.children[0]) if node.kind == "function call" else ""

    def _written(self, node: Node) -> str:
        return self._text[node.start : node.end]


def _inside(node: Node) -> Node:
    return next(child for child in node.children if child.kind == "markup")
