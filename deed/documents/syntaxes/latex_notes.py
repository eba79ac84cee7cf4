"""Notes what LaTeX says beside its prose: languages, quotations, included files, and what goes unread."""

import re
from contextlib import suppress
from itertools import chain

from deed.documents.syntaxes import latex_commands as commands
from deed.documents.syntaxes.canvas import Canvas, Include, MarkupError
from deed.documents.syntaxes.latex_tokens import Token, Tokens

_GROUP = re.compile(r"\{\s*([^{}]*?)\s*\}")
_OPTION = re.compile(r"\[[^\[\]]*\]")
_FLOATS_OF_CODE = ("algorithm", "listing")
_CAPTION = re.compile(r"\\caption\b[^{}]{0,200}\{((?:[^{}]|\{[^{}]*\}){0,2000})")
_LONG_METADATA = 12  # words, in a command of the preamble


class Notes:
    def __init__(self, canvas: Canvas, tokens: Tokens) -> None:
        self._canvas, self._tokens, self._text = canvas, tokens, tokens.text
        self._environments: dict[str, list[tuple[int, int]]] = {}  # the \begin of each that is open
        self._selections: list[list[tuple[int, str]]] = [[]]  # each \selectlanguage, by open group

    def wrapper(self, name: str, start: int, arguments_end: int, end: int) -> None:
        """A command or an environment whose prose begins at `arguments_end`."""
        if name in commands.QUOTING or name in commands.QUOTATIONS:
            self._canvas.quotation(start, end)
        if name in commands.WITH_LANGUAGE:
            if groups := [group for group in self._groups(start, arguments_end) if group.rstrip("*") != name]:
                self._canvas.language(start, end, groups[0])
        elif (language := name.removeprefix("text")) in commands.LANGUAGES:
            self._canvas.language(start, end, language)

    def open_group(self) -> None:
        self._selections.append([])

    def close_group(self, end: int, *, is_last: bool = False) -> None:
        """A language that was selected in it holds no further."""
        first = 0 if is_last else max(len(self._selections) - 1, 1)
        for start, language in chain(*self._selections[first:]):
            self._canvas.language(start, end, language)
        del self._selections[first:]

    def select_language(self, start: int, end: int) -> None:
        self._selections[-1] += [(start, language) for language in self._groups(start, end)]

    def begin(self, name: str, start: int, end: int) -> None:
        self._environments.setdefault(name, []).append((start, end))
        self.open_group()

    def end(self, name: str, end: int) -> None:
        if self._environments.get(name):
            self.wrapper(name, *self._environments[name].pop(), end)
            self.close_group(end)

    def include(self, token: Token) -> None:
        end = self._tokens.command_end(token)
        names = self._groups(token.end, end)[: commands.INCLUDES[token.text].count("{")]
        if token.text == "input" and not names:
            names = re.findall(r"[^\s{}\\%]+", self._text[token.end : end + 300])[:1]
        if names:
            folder = names[0] if len(names) > 1 else ""
            is_relative = token.text.startswith("sub")
            self._canvas.includes.append(Include(token.start, names[-1].strip('"'), folder, is_relative))

    def unread_command(self, token: Token, end: int, *, in_preamble: bool) -> None:
        if token.text.isalpha() and not commands.CODE_COMMANDS.search(token.text):
            why, least = f"in the command \\{token.text}", _LONG_METADATA if in_preamble else 1
            self._canvas.passed_over(token.end, end, why, least=least)
            self.look_inside(token.end, end, includes=not in_preamble)

    def unread_environment(self, name: str, start: int, end: int) -> None:
        if not commands.CODE_ENVIRONMENTS.search(name):
            self._canvas.passed_over(start, end, f"in \\begin{{{name}}}")
            self.look_inside(start, end, includes=True)
        elif name.rstrip("*") in _FLOATS_OF_CODE and (caption := _CAPTION.search(self._text, start, end)):
            self._canvas.passed_over(*caption.span(1), "in captions of code")

    def look_inside(self, start: int, end: int, *, includes: bool = False) -> None:
        """Comments and included files count even where the prose is not read."""
        while (token := self._tokens.next(start)) and token.start < end:
            start = token.end
            if token.kind == "comment":
                self._canvas.comment(token.start, token.end)
            elif includes and token.kind == "macro" and token.text in commands.INCLUDES:
                with suppress(MarkupError):  # What is not read may be verbatim.
                    self.include(token)

    def _groups(self, start: int, end: int) -> list[str]:
        return _GROUP.findall(_OPTION.sub("", self._text[start:end]))
