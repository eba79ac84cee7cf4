"""Paints the inline markup of Markdown by watching markdown-it's rules, whose tokens have no offsets."""

import re
from collections.abc import Callable
from typing import Any

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline

from deed.documents.spans import Span
from deed.documents.syntaxes.canvas import Canvas
from deed.documents.syntaxes.elements import Elements
from deed.documents.syntaxes.html import CODE_BLOCKS, CODE_WORDS, attributes_of, paint_tag
from deed.documents.syntaxes.inline import paint_entity
from deed.documents.syntaxes.javascript import expression_end, statements_end, tag_end

_Rule = Callable[[StateInline, bool], bool]

_RULES: dict[str, _Rule] = {
    "escape": rules_inline.escape,
    "backticks": rules_inline.backtick,
    "emphasis": rules_inline.emphasis.tokenize,
    "strikethrough": rules_inline.strikethrough.tokenize,
    "link": rules_inline.link,
    "image": rules_inline.image,
    "autolink": rules_inline.autolink,
    "html_inline": rules_inline.html_inline,
    "entity": rules_inline.entity,
}
# What Obsidian, Pandoc, MyST, GitHub and site generators add within a paragraph.
_EXTENSION = re.compile(
    r"""(?P<skipped> \[[ xX]\](?=\s) | \[![\w-]+\][-+]? | (?<=\ )(?:\^[\w-]+|\{[:\#.][^{}\n]{0,200}\})\s*\Z )
    | (?P<hidden> \[\^[^\[\]\s]{1,50}\] | (?<=[)\]`*_])\{[:\#.\w][^{}\n]{0,200}\}
        | (?<!\w)==(?=\w) | (?<=\w)==(?!\w) )
    | !?\[\[[^\[\]\n]{1,500}\]\] | \[[^\[\]]{0,200}(?<!\w)@[^\[\]]{1,500}\](?![(\[])
    | \{[\w:-]+\}`[^`]{1,500}`
    | \]\[[^\[\]]{0,200}\] | \]\([^()\n]{0,500}\) | (?<!\w):[a-z][\w+-]{0,40}:(?!\w)
    | \$(?=\S)(?:\\.|[^$\\]){1,500}(?<=\S)\$(?!\d) | \\\(.{1,500}?\\\)""",
    re.VERBOSE | re.DOTALL,
)
# These may hold blank lines, so their closers are sought in the whole document.
_LONG_SPANS = {
    re.compile(opener): (closer, paint)
    for opener, closer, paint in [
        (r"\$\$", r"\$\$", Canvas.protect),
        (r"\\begin\{([\w*]+)\}", r"\\end\{NAME\}", Canvas.protect),
        (r"\\\[(?=\s|\\)", r"\\\]", Canvas.protect),
        (r"<!--", r"-->", Canvas.hide),
        (r"%%", r"%%", Canvas.hide),
        (r"\{%-?\s*(highlight|raw|comment|capture|codeblock)\b", r"\bendNAME\s*-?%\}", Canvas.skip),
        (r"\{\{[<%]\s*(highlight|code|math|katex|mermaid)\b", r"/NAME\s*[>%]\}\}", Canvas.skip),
        (r"\{%", r"%\}", Canvas.protect),
        (r"\{\{(?=[\s<%\w.#-])", r"\}\}", Canvas.protect),
    ]
}
_TAG = re.compile(r"<(/?)([a-zA-Z][\w.-]*(?=[\s/>])|(?=>))")
_CODE_COMPONENT = re.compile("code|math|mermaid|terminal|snippet")
_MARKS = frozenset("[]!{}^=$\\:%<")


class InlinePainter:
    """Paints one block after another, and passes over what an earlier one opened and did not close."""

    def __init__(self, canvas: Canvas, environment: dict[str, Any], mdx: bool) -> None:
        self._canvas, self._text, self._environment, self._mdx = canvas, canvas.text, environment, mdx
        self._source, self._offset, self._lax_tags = "", 0, False
        self._resume = 0
        self.elements = Elements(canvas)
        self._absent: set[str] = set()  # closers sought in vain: seeking them again would be quadratic
        self._parser = MarkdownIt("commonmark").enable("strikethrough")
        for name, rule in _RULES.items():
            self._parser.inline.ruler.at(name, self._watched(name, rule))
        self._parser.inline.ruler.after("text", "extensions", self._extension)

    def paint(self, lines: list[Span], *, fragment: bool, heading: bool = False, html: bool = False) -> None:
        """Paint a block, given the content of each of its lines."""
        lines = [(max(start, self._resume), end) for start, end in lines if end > self._resume]
        if not lines:
            return
        canvas, start, end = self._canvas, lines[0][0], lines[-1][1]
        canvas.prose(start, end, fragment=fragment or start == self._resume > 0)
        if heading:
            canvas.name(start, end)
        pieces, done = [], start
        for first, last in lines:
            if first > done:
                # Quotation marks and indentation stand between the lines.
                canvas.hide(done + len(self._text[done:first].rstrip("> \t")), first)
                pieces.append("\n".ljust(first - done))
            pieces.append(self._text[first:last])
            done = last
        self._lax_tags = html or self._mdx
        self._read("".join(pieces), start)
        if not html and not (self._mdx and self._text[start] == "<"):  # A paragraph ends what it opened.
            self.elements.close_all(end, since=start)

    def pass_over(self, start: int, closer: str) -> None:
        """Paint nothing more until after the closer."""
        self._resume = max(self._resume, self._closed(start, closer) or len(self._text))

    def pass_over_script(self, start: int) -> None:
        if start >= self._resume:
            self._resume = statements_end(self._text, start)

    def _read(self, source: str, offset: int) -> None:
        outer = self._source, self._offset
        self._source, self._offset = source, offset
        self._parser.inline.tokenize(StateInline(source, self._parser, self._environment, []))
        self._source, self._offset = outer

    def _watched(self, name: str, rule: _Rule) -> _Rule:
        def watched(state: StateInline, silent: bool) -> bool:
            start = state.pos
            matched = rule(state, silent)
            if matched and not silent and state.src is self._source:
                self._paint_match(name, state, start)
            return matched

        return watched

    def _paint_match(self, name: str, state: StateInline, start: int) -> None:
        canvas, written = self._canvas, state.src[start : state.pos]
        span = self._offset + start, self._offset + state.pos
        if name in ("link", "image"):
            opener = start + (name == "image")
            closer = state.md.helpers.parseLinkLabel(state, opener)
            if name == "image":
                self._read(state.src[opener + 1 : closer], self._offset + opener + 1)
            # The text of a short reference link is also its label.
            if state.src[closer : state.pos] in ("]", "][]"):
                canvas.protect(*span)
            else:
                canvas.around(span[0], (self._offset + opener + 1, self._offset + closer), span[1])
        elif name in ("emphasis", "strikethrough"):
            run = state.scanDelims(start, True)
            is_in_word = (
                state.src[start - 1 : start].isalnum() and state.src[state.pos : state.pos + 1].isalnum()
            )
            if (run.can_open or run.can_close) and not is_in_word and len(written) <= 3:
                canvas.hide(*span)
        elif name == "entity":
            paint_entity(canvas, *span)
        elif name == "escape" and written[1:2] == "\n":
            canvas.stand_in(*span, "\n")
        elif name == "html_inline" and (tag := _TAG.match(written)):
            self._paint_tag(tag, tag[2].lower(), *span)
        else:
            canvas.protect(*span)

    def _extension(self, state: StateInline, silent: bool) -> bool:
        if state.src[state.pos] not in _MARKS or state.src is not self._source:
            return False
        start = self._offset + state.pos
        if not (found := self._script(start) or self._long_span(start) or self._short_span(state)):
            return False
        end, paint = found
        state.pos = min(end - self._offset, state.posMax)
        if not silent:
            paint(self._canvas, start, end)
            if paint is Canvas.hide:
                self._canvas.comment(start, end)
            self._resume = max(self._resume, end)
        return True

    def _short_span(self, state: StateInline) -> tuple[int, Callable[..., None]] | None:
        if not (found := _EXTENSION.match(state.src, state.pos, state.posMax)):
            return None
        if found[0] in ("[x]", "[X]", "[ ]") and state.pos:
            return None
        paints = {"skipped": Canvas.skip, "hidden": Canvas.hide}
        return self._offset + found.end(), paints.get(found.lastgroup or "", Canvas.protect)

    def _long_span(self, start: int) -> tuple[int, Callable[..., None]] | None:
        for pattern, (closer, paint) in _LONG_SPANS.items():
            if opener := pattern.match(self._text, start):
                name = re.escape(opener[1]) if pattern.groups else ""
                if end := self._closed(opener.end(), closer.replace("NAME", name)):
                    return end, paint
        return None

    def _script(self, start: int) -> tuple[int, Callable[..., None]] | None:
        """An expression, an element that holds code, or a tag where HTML's strict form is not required."""
        text = self._text
        if self._mdx and text[start] == "{":
            is_comment = text.startswith(("{/*", "{#"), start)
            return expression_end(text, start), Canvas.hide if is_comment else Canvas.protect
        if not (tag := _TAG.match(text, start)):
            return None
        name = tag[2].lower()
        is_code = not tag[1] and (name in CODE_BLOCKS or name in CODE_WORDS or _CODE_COMPONENT.search(name))
        closer = rf"(?i)</{re.escape(name)}\s*>"
        if not (self._lax_tags or (is_code and self._closed(start, closer))):
            return None
        end = tag_end(text, start)
        if is_code and text[end - 2] != "/":
            closed = self._closed(end, closer)
            if closed or self._lax_tags:
                return closed or len(text), Canvas.protect if name in CODE_WORDS else Canvas.skip
        if not self._lax_tags:
            return None
        if tag[2][:1].isupper() and self._mdx and text[end - 2] != "/":
            name = "span" if text[start - 1 : start].strip() or text[end : end + 1].strip() else "div"
        return end, lambda _, *span: self._paint_tag(tag, name, *span)

    def _paint_tag(self, tag: re.Match[str], painted_as: str, start: int, end: int) -> None:
        paint_tag(self._canvas, painted_as, start, end)
        written = self._text[start:end]
        if self._mdx and tag[2][:1].isupper():  # A component's props mean what its author likes.
            return
        if tag[1]:
            self.elements.close(tag[2].lower(), end)
        elif not written.endswith("/>"):
            self.elements.open(tag[2].lower(), attributes_of(written) if "=" in written else {}, start)

    def _closed(self, start: int, closer: str) -> int | None:
        if closer not in self._absent and (found := re.compile(closer).search(self._text, start)):
            return found.end()
        self._absent.add(closer)
        return None
