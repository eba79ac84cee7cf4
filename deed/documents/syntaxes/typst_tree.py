"""Parses Typst's markup into a tree, with the nodes named as Typst names them in its messages.

No package does this for us. The one binding of Typst's own parser has no licence, and the tree-sitter grammar
refuses sound documents, such as one with a word after a loop.
"""

import re
from bisect import bisect_right
from collections.abc import Callable
from itertools import takewhile

from deed.documents.syntaxes.typst_code import BREAKS, CodeParser, Node

_NEWLINE = re.compile(rf"\r\n|[{BREAKS}]")
_SPACE = re.compile(rf"[ \t{BREAKS}]+")
# Scripts without spaces are left out, so that * and _ work between their letters.
_LETTER = r"[^\W_\u1100-\u11ff\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]"
_PLAIN = rf"(?!https?://)[^ \t{BREAKS}\\/\[\]~\-.'\"*_:`$<@#]"
_MARKER = re.compile(r"(?:=+|[-+/]|[0-9]+\.)(?=\s|//|/\*|\Z)")
_ITEMS = {"=": "heading", "-": "list item", "/": "term list item"}
_COLON = re.compile(":")
_GAPS = ("space", "paragraph break", "line comment", "block comment")
_DELIMITERS = {mark: re.compile(rf"(?<!{_LETTER})[{mark}]|[{mark}](?!{_LETTER})") for mark in "*_"}
_DELIMITED = {"*": "strong content", "_": "emphasized content"}
_LABEL_START = re.compile(r"<[\w-]")
_LABEL = re.compile(rf"{_LABEL_START.pattern}[\w:.-]*>")
_ADDRESS = r"[A-Za-z0-9!#$%&*+,\-./:;=?@_~']"
_LEAVES = {
    "escape sequence": r"\\u\{\w*\}|\\\S",
    "line break": r"\\",
    "link": rf"https?://(?:{_ADDRESS}|\({_ADDRESS}*\)|\[{_ADDRESS}*\])*(?<![!,.:;?'])",
    "label": _LABEL.pattern,
    "reference": r"@[\w-](?:[\w:.-]*[\w-])?",
    "shorthand": r"\.\.\.|---?|-\?|-(?=\d)|~",
    "smart quote": "['\"]",
    "text": rf"[\[\]:]|.(?:{_PLAIN}| (?={_LETTER})|-(?![-?]))*",
}
_LEAF = re.compile("|".join(f"({pattern})" for pattern in _LEAVES.values()), re.DOTALL)
_LEAF_KINDS = ("", *_LEAVES)

# Whether markup ends at a line break, given if a blank line follows and the column of what comes next.
_EndsAtBreak = Callable[[bool, int], bool]


def parsed(text: str) -> Node:
    """Raises MarkupError at the first fault after which prose could be taken for code, or code for prose."""
    parser = _MarkupParser(text)
    root = parser.markup()
    if root.end < len(text):
        parser.fail(root.end, "unexpected closing bracket")
    return root


class _MarkupParser(CodeParser):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._line_starts = [0, *(found.end() for found in _NEWLINE.finditer(text))]

    def markup(
        self,
        closer: re.Pattern[str] | None = None,
        ends: _EndsAtBreak | None = None,
        *,
        starts_line: bool = True,
    ) -> Node:
        """Read up to the closer, a bracket that was not opened here, or a line break that `ends` it."""
        start, brackets = self.at, 0
        nodes: list[Node] = []
        with self.nested():
            while True:
                before, gap = self.at, self._gap()
                column = self._column(self.at)
                breaks = column < self.at - before
                if breaks and ends and ends(any(node.kind == "paragraph break" for node in gap), column):
                    self.at = before
                    break
                nodes += gap
                is_closed = (self.sees("]") and not brackets) or (closer and closer.match(self.text, self.at))
                if is_closed or self.at == len(self.text):
                    break
                brackets += self.sees("[") - self.sees("]")
                nodes += self._element(starts_line or breaks)
                starts_line = False
        return Node("markup", start, self.at, nodes)

    def _column(self, position: int) -> int:
        return position - self._line_starts[bisect_right(self._line_starts, position) - 1]

    def _gap(self) -> list[Node]:
        """White space and comments."""
        nodes = []
        while node := self.comment() or self.leaf("space", _SPACE):
            is_blank = node.kind == "space" and len(_NEWLINE.findall(self.text, *node.span)) > 1
            nodes.append(node._replace(kind="paragraph break") if is_blank else node)
        return nodes

    def _element(self, starts_line: bool) -> list[Node]:
        start = self.at
        if self.sees("#"):
            return self.embedded()
        if node := self.raw() or self.equation() or (self._item() if starts_line else None):
            return [node]
        if self.sees("*/"):
            self.fail(start, "unexpected end of block comment")
        if _LABEL_START.match(self.text, start) and not _LABEL.match(self.text, start):
            self.fail(start, "unclosed label")
        if (mark := self.text[start]) in _DELIMITERS and self.take(_DELIMITERS[mark]):
            inside = self.markup(_DELIMITERS[mark], lambda is_blank, _: is_blank, starts_line=False)
            self.close(mark, start)
            return [Node(_DELIMITED[mark], start, self.at, [inside])]
        found = _LEAF.match(self.text, start)
        assert found and found.lastindex
        kind, self.at = _LEAF_KINDS[found.lastindex], found.end()
        supplement = [self.content_block()] if kind == "reference" and self.sees("[") else []
        return [Node(kind, start, self.at, supplement)]

    def _item(self) -> Node | None:
        """A heading, or an item of a list. An item goes on while its lines are indented past its marker."""
        start, column = self.at, self._column(self.at)
        if not (marker := self.take(_MARKER)):
            return None
        kind, parts = _ITEMS.get(marker[0], "enum item"), []
        if kind == "heading":
            parts += self._body(_LABEL, lambda *_: True, starts_line=False)
        else:
            if kind == "term list item":
                parts += [*self._body(_COLON, lambda *_: True, starts_line=False), *self.inline_gap()]
                if not self.take(_COLON):
                    self.fail(start, "expected colon")
            parts += self._body(None, lambda _, indent: indent <= column, starts_line=True)
        return Node(kind, start, self.at, parts)

    def _body(self, closer: re.Pattern[str] | None, ends: _EndsAtBreak, *, starts_line: bool) -> list[Node]:
        """The gap after a marker, and the markup after that. The gap at its end is left unread."""
        start, nodes = self.at, list(self.markup(closer, ends, starts_line=starts_line).children)
        while nodes and nodes[-1].kind in _GAPS:
            self.at = nodes.pop().start
        gap = list(takewhile(lambda node: node.kind in _GAPS, nodes))
        return [*gap, Node("markup", gap[-1].end if gap else start, self.at, nodes[len(gap) :])]
