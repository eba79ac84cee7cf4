"""Parses Typst's code just far enough to tell where it ends, and what calls, strings and content it holds."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple, NoReturn

from deed.documents.spans import MarkupError, Span

MAX_DEPTH = 100
BREAKS = r"\n\v\f\r\x85\u2028\u2029"

_NAME = re.compile(r"[^\W\d][\w-]*")
_FIELD = re.compile(rf"\.{_NAME.pattern}")
_LITERAL = re.compile(r"(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?[a-zA-Z0-9%]*|<[\w-][\w:.-]*>")
_STRING = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"', re.DOTALL)
_BLANKS = re.compile(rf"[^\S{BREAKS}]+")
_LINE_COMMENT = re.compile(rf"(?://|\A#!)[^{BREAKS}]*")
_COMMENT_MARK = re.compile(r"/\*|\*/")
_BACKTICKS = re.compile("`+")
_MATHEMATICS = re.compile(r'\\.?|.[^$"#/\\]*', re.DOTALL)
_PREFIX = re.compile(r"[-+]|not(?![\w-])")
_OPERATOR = re.compile(r"=>|[-+*/=<>]=?|!=|\.|(?:not\s+in|in|and|or)(?![\w-])")
_ELSE = re.compile(r"else(?![\w-])")
_SEMICOLON = re.compile(";")
_STATEMENT_END = re.compile(rf"[;\]{BREAKS}]|\Z")
_STATEMENTS = ("let", "set", "show", "import", "include", "return")
_KEYWORDS = (*_STATEMENTS, *"if else for while context in not and or as".split())
_CLOSERS = {"(": ")", "{": "}"}


class Node(NamedTuple):
    kind: str
    start: int
    end: int
    children: Sequence["Node"] = ()

    @property
    def span(self) -> Span:
        return self.start, self.end


class CodeParser(ABC):
    """A method that returns None has read nothing."""

    def __init__(self, text: str) -> None:
        self.text, self.at, self._depth = text, 0, 0

    @abstractmethod
    def markup(self) -> Node: ...

    def sees(self, characters: str) -> bool:
        return self.text.startswith(characters, self.at)

    def take(self, pattern: re.Pattern[str]) -> str:
        if not (found := pattern.match(self.text, self.at)):
            return ""
        self.at = found.end()
        return found[0]

    def leaf(self, kind: str, pattern: re.Pattern[str]) -> Node | None:
        start = self.at
        return Node(kind, start, self.at) if self.take(pattern) else None

    def fail(self, position: int, cause: str) -> NoReturn:
        raise MarkupError(position, f"Typst cannot parse this: {cause}")

    def close(self, closer: str, start: int) -> None:
        if not self.sees(closer):
            self.fail(start, "unclosed delimiter")
        self.at += 1

    @contextmanager
    def nested(self) -> Iterator[None]:
        outer = self._depth
        self._deepen()
        yield
        self._depth = outer

    def _deepen(self) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise MarkupError(self.at, f"the markup is nested more than {MAX_DEPTH} deep")

    def comment(self) -> Node | None:
        start, depth = self.at, 0
        if not self.sees("/*"):
            return self.leaf("line comment", _LINE_COMMENT)
        self.at = len(self.text)
        for mark in _COMMENT_MARK.finditer(self.text, start):
            if not (depth := depth + (1 if mark[0] == "/*" else -1)):
                self.at = mark.end()
                break
        return Node("block comment", start, self.at)

    def inline_gap(self) -> list[Node]:
        """Pass blanks and comments up to the line's end, and return the comments."""
        comments = []
        self.take(_BLANKS)
        while comment := self.comment():
            comments.append(comment)
            self.take(_BLANKS)
        return comments

    def raw(self) -> Node | None:
        start = self.at
        if not (fence := self.take(_BACKTICKS)):
            return None
        if fence != "``":
            if (end := self.text.find(fence, self.at)) < 0:
                self.fail(start, "unclosed raw text")
            self.at = end + len(fence)
        return Node("raw block", start, self.at)

    def equation(self) -> Node | None:
        if not self.sees("$"):
            return None
        start, self.at = self.at, self.at + 1
        while self.at < len(self.text) and not self.sees("$"):
            if self.sees("#"):
                self.embedded()
            elif not (self.comment() or self._string()):
                self.take(_MATHEMATICS)
        self.close("$", start)
        return Node("equation", start, self.at)

    def content_block(self) -> Node:
        start, self.at = self.at, self.at + 1
        inside = self.markup()
        self.close("]", start)
        return Node("content block", start, self.at, [inside])

    def embedded(self) -> list[Node]:
        """A #, the code after it, and the semicolon that may end that."""
        self.at += 1
        nodes = [Node("hash", self.at - 1, self.at), self._operand()]
        return [*nodes, semicolon] if (semicolon := self.leaf("semicolon", _SEMICOLON)) else nodes

    def _string(self) -> Node | None:
        if not self.sees('"'):
            return None
        return self.leaf("string", _STRING) or self.fail(self.at, "unclosed string")

    def _operand(self) -> Node:
        """A value with its calls and fields, or all that a keyword governs."""
        start = self.at
        if not (value := self._value()):
            self.fail(start, "expected expression")
        if value.kind not in _KEYWORDS:
            return value
        with self.nested():
            if value.kind in _STATEMENTS:
                parts = self._statement()
            elif value.kind == "context":
                parts = self._next_operand()
            elif value.kind in ("if", "for", "while"):
                parts = [*self._condition(), *self._next_operand()]
                while value.kind == "if" and (comments := self._after_gap(_ELSE)) is not None:
                    parts += [*comments, *self._next_operand()]
            else:
                self.fail(start, "expected expression")
        return Node(value.kind, start, self.at, parts)

    def _next_operand(self) -> list[Node]:
        return [*self.inline_gap(), self._operand()]

    def _condition(self) -> list[Node]:
        parts: list[Node] = []
        while True:
            while (comments := self._after_gap(_PREFIX)) is not None:
                parts += comments
            parts += self._next_operand()
            if (comments := self._after_gap(_OPERATOR)) is None:
                return parts
            parts += comments

    def _after_gap(self, pattern: re.Pattern[str]) -> list[Node] | None:
        """Pass the pattern if it comes next on this line, and return the comments before it."""
        start, comments = self.at, self.inline_gap()
        if self.take(pattern):
            return comments
        self.at = start
        return None

    def _statement(self) -> list[Node]:
        parts: list[Node] = []
        while True:
            end, comments = self.at, self.inline_gap()
            if _STATEMENT_END.match(self.text, self.at):
                self.at = self.at if self.sees(";") else end
                return parts
            parts += [*comments, *self._token()]

    def _token(self) -> list[Node]:
        """Within brackets and statements, operators and keywords change nothing that matters to prose."""
        if not (value := self.comment() or self._value()):
            if self.text[self.at] in ")]}":
                self.fail(self.at, "unexpected closing bracket")
            self.at += 1
            return []
        if value.kind == "include" and self._after_gap(_STRING) is not None:
            return [Node("include", value.start, self.at)]
        return [value]

    def _value(self) -> Node | None:
        start = self.at
        if (name := self.take(_NAME)) in _KEYWORDS:
            if name in ("set", "let"):  # The name that follows is not being called.
                self._after_gap(_NAME)
            return Node(name, start, self.at)
        with self.nested():
            value = Node("identifier", start, self.at) if name else self._primary()
            while value:
                if self.take(_FIELD):
                    value = Node("field access", start, self.at, [value])
                elif self.sees("(") or self.sees("["):
                    parts = [value, self._group()] if self.sees("(") else [value]
                    while self.sees("["):
                        parts.append(self.content_block())
                    value = Node("function call", start, self.at, parts)
                else:
                    break
                self._deepen()
        return value

    def _primary(self) -> Node | None:
        if self.sees("["):
            return self.content_block()
        if self.sees("(") or self.sees("{"):
            return self._group()
        return self._string() or self.raw() or self.equation() or self.leaf("literal", _LITERAL)

    def _group(self) -> Node:
        start, self.at = self.at, self.at + 1
        parts: list[Node] = []
        while self.at < len(self.text) and self.text[self.at] not in ")]}":
            parts += self._token()
        self.close(_CLOSERS[self.text[start]], start)
        return Node("group", start, self.at, parts)
