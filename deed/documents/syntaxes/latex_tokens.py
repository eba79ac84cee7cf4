"""Steps through LaTeX with pylatexenc's tokeniser, and finds where arguments, formulas and environments end.

Its tree builder is not used: that takes quadratic time, and reads what is verbatim as commands.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pylatexenc.latexwalker import LatexWalker, LatexWalkerEndOfStream, get_default_latex_context_db

from deed.documents.syntaxes.canvas import MarkupError

_TOKEN_START = re.compile(r"[\\%{}$&~`\]|]|''|--|\n[ \t]*\n")
_GAP = re.compile(r"[ \t]*(?:\n[ \t]*)?(?:%.*\n[ \t]*)*")
_LINE_JOINT = re.compile(r"(?:\n[ \t]*(?=\S))?")
_SINGLE_TOKEN = re.compile(r"\\(?:[a-zA-Z@]+|.)|[^\s}]", re.DOTALL)
_VERBATIM_BRACE = re.compile(r"\\.|[{}]")
_CONDITIONAL = re.compile(r"%.*|\\(?:(?P<open>if(?!f\b|thenelse)[a-zA-Z@]*)|(?P<close>fi\b)|.)")
_VERBATIM_COMMAND = re.compile(r"(?i)verb$|inline$|^mint$|url|^path$|^href$")
_BUILT_NAME = re.compile(r"\\(?:(?P<open>(?:if|begin)?csname)|endcsname)(?![a-zA-Z])")
_LONGEST_NAME = 500
_DELIMITED = re.compile(r"([^\sa-zA-Z{]).*?\1")
# TeX's own commands take lengths and keywords without braces: \hskip 1em plus 2fil
_OPERANDS = re.compile(
    r"(?:[ \t]*(?:=|(?:to|by|plus|minus|width|height|depth|spread)(?=[ \t]*[-\d.\\])"
    r"|-?[\d.]+[ \t]?(?:true)?(?:p[tcx]|bp|[cm]m|e[mx]|in|sp|mu|fil+)\b)|(?<==)[ \t]*[-\w.]+)*"
)


class Token(NamedTuple):
    kind: str  # pylatexenc's name for it
    text: str  # a command's name, or else as written
    start: int
    end: int


class Tokens:
    """The methods named `..._end` return the position after a thing, or raise MarkupError."""

    def __init__(self, text: str) -> None:
        self.text = text.replace("\r\n", " \n").replace("\r", "\n")
        self._commands = get_default_latex_context_db()
        self._walker = LatexWalker(self.text, self._commands)
        self._state = self._walker.make_parsing_state()

    def next(self, position: int) -> Token | None:
        """The first token from `position` on that is more than a letter."""
        if not (found := _TOKEN_START.search(self.text, position)):
            return None
        start = found.start()
        if found[0][0] == "\n":
            return Token("paragraph", "", *found.span())
        try:
            token = self._walker.get_token(start, environments=False, parsing_state=self._state)
        except LatexWalkerEndOfStream:
            return Token("macro", "", start, start + 1)
        if token.tok == "comment":  # It takes its line end with it, unless a blank line follows.
            end = start + 1 + len(token.arg)
            return Token("comment", "%", start, _LINE_JOINT.match(self.text, end).end())  # type: ignore[union-attr]
        if token.tok == "macro":
            return Token("macro", token.arg, start, self._name_end(start) or start + 1 + len(token.arg))
        return Token(token.tok, self.text[start : start + token.len], start, start + token.len)

    def _name_end(self, start: int) -> int | None:
        """All from \\csname to \\endcsname is the name of one command."""
        depth = 0
        if _BUILT_NAME.match(self.text, start):
            for mark in _BUILT_NAME.finditer(self.text, start, start + _LONGEST_NAME):
                depth += 1 if mark["open"] else -1
                if depth <= 0:
                    return mark.end()
        return None

    def _signature(self, command: str) -> str:
        """The arguments of a standard command, as far as pylatexenc knows them."""
        parser = getattr(self._commands.get_macro_spec(command), "args_parser", None)
        return getattr(parser, "argspec", "")

    def after_gap(self, position: int) -> int:
        """Past the space and comments that may stand before an argument."""
        return _GAP.match(self.text, position).end()  # type: ignore[union-attr]

    def argument_end(self, kind: str, position: int, *, verbatim: bool = False) -> int:
        """`kind` is a letter of a signature. An argument that is absent ends at `position`."""
        start = self.after_gap(position)
        if self.text.startswith("<", position) and (
            overlay := re.match(r"<[^<>\n]*>", self.text[start : start + 60])
        ):
            position = start + overlay.end()  # Beamer's <2->
            start = self.after_gap(position)
        first = self.text[start : start + 1]
        if kind in "*=":
            return start + 1 if first == kind else position
        if kind == "[":
            return self._closer_end(start, "[", "]") if first == "[" else position
        if first == "{":
            return self._verbatim_end(start) if verbatim else self._closer_end(start, "{", "}")
        if end := self._name_end(start):
            return end
        return found.end() if (found := _SINGLE_TOKEN.match(self.text, start)) else position

    def arguments_end(self, position: int, signature: str, *, verbatim: bool = False) -> int:
        for kind in signature:
            position = self.argument_end(kind, position, verbatim=verbatim)
        return position

    def adjoining_end(self, position: int) -> int:
        """Past the arguments that follow at once, however many they are."""
        while (opener := self.text[position : position + 1]) in ("{", "["):
            position = self.argument_end(opener, position)
        return position

    def command_end(self, token: Token) -> int:
        """Past everything that could be an argument."""
        text, name, end = self.text, token.text, token.end
        if _VERBATIM_COMMAND.search(name):
            signature = "*" if name == "verb" else "*[{" if name.startswith("mint") else "*["
            end = end + text.startswith("*", end) if name == "verb" else self.arguments_end(end, signature)
            if name == "verb" and text.startswith("{", end):
                return text.find("{", end + 1) + 1 or len(text)
            code = _DELIMITED.match(text, end)
            return code.end() if code else self.argument_end("{", end, verbatim=True)
        if name in ("def", "gdef", "edef", "xdef"):
            return self.argument_end("{", text.find("{", end) % (len(text) + 1))
        if name == "\\":
            end += text.startswith("*", end)
            return self.argument_end("[", end) if text.startswith("[", end) else end
        end = self.arguments_end(end, self._signature(name))
        if not name.isalpha():
            return end
        if name == "input":
            return re.compile(r"(?<=\})|[^\s{}\\]*").match(text, end).end()  # type: ignore[union-attr]
        if name == "cmidrule" and text.startswith("(", end):
            end = text.find(")", end) + 1 or end
        end = _OPERANDS.match(text, end + text.startswith("*", end)).end()  # type: ignore[union-attr]
        while (opener := text[(start := self.after_gap(end)) : start + 1]) in ("{", "["):
            end = self.argument_end(opener, start)
        return end

    def formula_end(self, opener: Token) -> int:
        closer = {"\\(": "\\)", "\\[": "\\]"}.get(opener.text, opener.text)
        return self._closer_end(opener.start, opener.text, closer)

    def scope_end(self, position: int) -> int:
        """Where the group, cell or environment that holds `position` ends. This never raises."""
        environments = 0
        for token in self._outer_tokens(position):
            environments += (token.text == "begin") - (token.text == "end")
            if (
                token.kind == "brace_close"
                or environments < 0
                or (token[:2] == ("specials", "&") and not environments)
            ):
                return token.start
        return len(self.text)

    def environment_end(self, name: str, start: int) -> int:
        """The body may be verbatim, so only the environment's own \\begin and \\end are heeded."""
        marks = re.compile(rf"\\(begin|end)\s*\{{{re.escape(name)}\}}")
        depth = 0
        for mark in marks.finditer(self.text, start):
            line = self.text[max(0, mark.start() - 200) : mark.start()].rpartition("\n")[2]
            if depth and line.lstrip().startswith("%"):
                continue
            if mark[1] == "end":
                depth -= 1
            elif not depth or not re.search("(?i)verb|listing|minted|comment", name):
                depth += 1
            if depth <= 0:
                return mark.end()
        raise MarkupError(start, f"\\begin{{{name}}} is never closed")

    def conditional_end(self, start: int) -> int:
        depth = 0
        for mark in _CONDITIONAL.finditer(self.text, start):
            depth += bool(mark["open"]) - bool(mark["close"])
            if not depth:
                return mark.end()
        return len(self.text)

    def _outer_tokens(self, position: int) -> Iterator[Token]:
        """The tokens outside the groups that open after `position`."""
        depth = 0
        while token := self.next(position):
            position = token.end
            if token.kind == "brace_open":
                depth += 1
            elif depth:
                depth -= token.kind == "brace_close"
            else:
                yield token

    def _closer_end(self, start: int, opener: str, closer: str) -> int:
        for token in self._outer_tokens(start + len(opener)):
            if self.text.startswith(closer, token.start):
                return token.start + len(closer)
            if token.kind == "brace_close" or (token.kind == "paragraph" and opener == "$"):
                break
        raise MarkupError(start, f"{opener} is never closed")

    def _verbatim_end(self, start: int) -> int:
        depth = 0
        for mark in _VERBATIM_BRACE.finditer(self.text, start):
            depth += {"{": 1, "}": -1}.get(mark[0], 0)
            if not depth:
                return mark.end()
        raise MarkupError(start, "{ is never closed")
