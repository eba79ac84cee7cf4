"""Finds the prose of a web page, with the standard library's parser."""

import re
from html.parser import HTMLParser
from itertools import accumulate

from deed.documents.guard import Rules
from deed.documents.syntaxes.canvas import Canvas
from deed.documents.syntaxes.elements import BLOCKS, EMPTY, Attributes, Elements
from deed.documents.syntaxes.inline import ENTITY, paint_inline

RULES = Rules(special="<>&{}\\$`")

CODE_BLOCKS = frozenset("pre script style textarea xmp listing plaintext svg template select".split())
CODE_WORDS = frozenset("code kbd samp tt var math".split())
_MARKS = frozenset("a b i u s em strong span mark small big font sub sup ins del abbr cite q dfn wbr".split())
_NOUNS = frozenset("img input object".split())
_IN_TEXT = re.compile(
    rf"(?P<entity>{ENTITY})|\{{[{{%#].{{0,1000}}?[}}%#]\}}|\\\(.{{0,1000}}?\\\)|\\\[.{{0,2000}}?\\\]"
    r"|\$\$.{0,2000}?\$\$|(?P<space>\n[^\S\n]*\n\s*)",
    re.DOTALL,
)


def paint_tag(canvas: Canvas, name: str, start: int, end: int) -> None:
    """One opening or closing tag, in the middle of prose."""
    if name in _MARKS:
        canvas.hide(start, end)
    elif name == "br":
        canvas.stand_in(start, end, "\n")
    elif name in BLOCKS:
        canvas.skip(start, end)
    else:
        canvas.protect(start, end)


def attributes_of(tag: str) -> Attributes:
    """Those of an opening tag, as written."""
    parser = _Tag()
    parser.feed(tag)
    return parser.attributes


class _Tag(HTMLParser):
    attributes: Attributes = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.attributes = dict(attrs)


def paint(canvas: Canvas) -> None:
    # Without a call of close(), a tag or comment that is never closed stays unread.
    page = _Page(canvas)
    page.feed(canvas.text)
    page.finish()


class _Page(HTMLParser):
    """The parser tells where each thing begins, so it is painted when the next one comes."""

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(convert_charrefs=False)
        self._canvas, self._elements = canvas, Elements(canvas)
        self._line_starts = list(accumulate((len(line) + 1 for line in canvas.text.split("\n")), initial=0))
        self._start, self._name = 0, "html"  # of the unpainted thing; text has no name
        self._fixed, self._depth = "", 0  # the element whose content stays as it is
        self._in_paragraph = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self._depth:
            self._depth += tag == self._fixed
            return
        self._begin(tag)
        self._in_paragraph = tag == "p" or (self._in_paragraph and tag not in BLOCKS)
        if tag in CODE_BLOCKS or tag in CODE_WORDS or (tag not in EMPTY and _holds_code(dict(attrs))):
            self._fixed, self._depth = tag, 1
            self._name = "code" if tag in CODE_WORDS or tag in _MARKS else "div"
        else:
            self._elements.open(tag, dict(attrs), self._start)

    def handle_endtag(self, tag: str) -> None:
        if self._depth:
            self._depth -= tag == self._fixed
        else:
            self._begin(tag)
            self._in_paragraph &= tag not in BLOCKS
            self._elements.close(tag, self._canvas.text.find(">", self._start) + 1)

    def handle_data(self, data: str) -> None:
        if self._name:
            self._begin("")

    handle_entityref = handle_charref = handle_data  # type: ignore[assignment]

    def handle_comment(self, data: str) -> None:
        self._begin("span")
        if not self._depth:
            self._canvas.comment(self._start, self._start + len(f"<!--{data}-->"))

    def handle_pi(self, data: str) -> None:
        self._begin("code")

    def handle_decl(self, decl: str) -> None:
        self._begin("html")

    def parse_marked_section(self, i: int, report: bool = True) -> int:
        """Some versions of Python raise at a "<![" that they do not know."""
        self._begin("html")
        closer = "]]>" if self.rawdata.startswith("<![CDATA[", i) else ">"
        return end + len(closer) if (end := self.rawdata.find(closer, i)) >= 0 else -1

    def finish(self) -> None:
        self._begin("html")
        self._elements.close_all(len(self._canvas.text))

    def _begin(self, name: str) -> None:
        if self._depth:
            return
        line, column = self.getpos()
        canvas, start, end = self._canvas, self._start, self._line_starts[line - 1] + column
        if not self._name or self._name in _MARKS | _NOUNS | {"br", "code"}:
            canvas.prose(start, end, fragment=not self._in_paragraph)
            if self._name:
                paint_tag(canvas, self._name, start, end)
            else:
                paint_inline(canvas, _IN_TEXT, start, end)
        self._start, self._name = end, name


def _holds_code(attributes: Attributes) -> bool:
    return not {"math", "mermaid"}.isdisjoint((attributes.get("class") or "").split())
