"""Finds the prose of a LaTeX document. An unknown command is read as a noun, with all its arguments."""

import re

from deed.documents.guard import Rules
from deed.documents.syntaxes import latex_commands as commands
from deed.documents.syntaxes.canvas import Canvas, MarkupError
from deed.documents.syntaxes.latex_definitions import Definitions
from deed.documents.syntaxes.latex_notes import Notes
from deed.documents.syntaxes.latex_tokens import Token, Tokens

RULES = Rules(
    punctuation=",.;:!?'-()",  # A straight double quote is a shorthand under babel.
    special='^_#@[]<>|"',
    # A command swallows the space after it, and a stop after a display would stand on a line of its own.
    hazard=r"\\[a-zA-Z]+[\s,.;:!?]|(?:\\\]|\$\$|\\end\{[\w*]+\})[,.;:!?]|[}\]]\s*[{\[]",
    ascii_only=True,
)
MAX_DEPTH = 100

_ENVIRONMENT = re.compile(r"\s*\{([^{}\\\n]{1,80})\}")
_BARRED = re.compile(r"\|[^|\n]{0,200}\|")
_SHORT_VERB = re.compile(
    r"\\(?:MakeShortVerb|DefineShortVerb|lstMakeShortInline)\*?(?:\[.{0,200}\])?\{?\\?([^\s|])"
)
_CLOSING_STOP = re.compile(r"([.,;])(?:\s|\\\\|\\label\{[^{}]*\}|\\nonumber|\\end\{[\w*]+\}|\\\]|\$\$)+\Z")
_LINE_START = re.compile(r"(?<![^\n])[ \t]*\Z")
_LINE_REST = re.compile(r"[ \t]*(?:[%\n]|\Z)")
_REFERENCE = re.compile("(?i)cite|ref$|url|verb|texttt|^gls|^ac")
_METADATA = frozenset("title subtitle abstract keywords dedication acknowledgements acknowledgments".split())
_ABBREVIATION = re.compile(r"\b[a-zA-Z.]{1,4}\.\Z")


def paint(canvas: Canvas) -> None:
    _Document(canvas).paint()


class _Document:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._tokens = canvas, Tokens(canvas.text)
        self._text = text = self._tokens.text
        self._known, self._notes = Definitions(text, canvas.options), Notes(canvas, self._tokens)
        self._preamble: int | None = None  # where the part of it that is not yet skipped begins
        self._stretch, self._is_piece = 0, False  # since the last break
        self._depth = 0

    def paint(self) -> None:
        self._canvas.prose(0, len(self._text))
        self._read(0, len(self._text))
        self._break(len(self._text), len(self._text))
        self._notes.close_group(len(self._text), is_last=True)
        if self._preamble is not None:
            self._canvas.skip(self._preamble, len(self._text))
        for mark in map(re.escape, set(_SHORT_VERB.findall(self._text))):
            for code in re.finditer(rf"(?<!\\){mark}.*?{mark}", self._text):
                self._canvas.protect(*code.span())

    def _read(self, position: int, end: int) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise MarkupError(position, f"commands are nested more than {MAX_DEPTH} deep")
        self._notes.open_group()
        while (token := self._tokens.next(position)) and token.start < end:
            position = self._command(token) if token.kind == "macro" else self._mark(token)
        self._notes.close_group(end)
        self._depth -= 1

    def _break(self, start: int, end: int, *, piece: bool = False) -> int:
        """End the stretch of prose. On both sides of a `piece` break, it may be less than a sentence."""
        if piece or self._is_piece:
            self._canvas.fragment(self._stretch, start)
        self._canvas.skip(start, end)
        self._stretch, self._is_piece = end, piece
        return end

    def _mark(self, token: Token) -> int:
        """Paint what is no command. Like the methods below, return where to go on."""
        canvas, (kind, text, start, end) = self._canvas, token
        if kind == "paragraph" or text == "&":
            return self._break(start, end, piece=text == "&")
        if kind.startswith("mathmode") and text not in ("\\)", "\\]"):
            return self._formula(start, self._tokens.formula_end(token))
        if kind in ("comment", "brace_open", "brace_close"):
            canvas.hide(start, end)
            if kind == "comment":
                canvas.comment(start, end)
            elif kind == "brace_open":
                self._notes.open_group()
            else:
                self._notes.close_group(end)
        elif text in commands.LIGATURES:
            self._character(start, end, commands.LIGATURES[text])
        elif text != "]":
            end = code.end() if (code := _BARRED.match(self._text, start)) else end
            canvas.protect(start, end)
        return end

    def _character(self, start: int, end: int, character: str) -> int:
        # "Fig.~2" and "et al.\ say" end no sentence.
        if character == " " and (word := _ABBREVIATION.search(self._text, max(0, start - 6), start)):
            self._canvas.protect(*word.span())
        self._canvas.stand_in(start, end, character)
        return end

    def _formula(self, start: int, end: int) -> int:
        self._canvas.protect(start, end)
        if self._text.find("deed-", start, end) >= 0:
            self._notes.look_inside(start, end)
        if stop := _CLOSING_STOP.search(self._text, max(start, end - 200), end):
            self._canvas.stand_in(*stop.span(), stop[1])
        return end

    def _command(self, token: Token) -> int:
        _, name, start, end = token
        if name in ("begin", "end") and (environment := _ENVIRONMENT.match(self._text, end)):
            return (self._begin if name == "begin" else self._end)(environment[1], start, environment.end())
        if self._preamble is not None and (name in _METADATA or name in self._known.declared_commands):
            return self._label(start, end, self._known.inline.get(name) or commands.LABELS[name], shown=True)
        if name in self._known.inline or name in commands.NOTES:
            return self._inline(token)
        if name in commands.LABELS:
            end = self._label(start, end, commands.LABELS[name])
            self._notes.wrapper(name, start, start, end)
            return end
        if name == "sic":
            return self._character(start, end + 2 * self._text.startswith("{}", end), "[sic]")
        if name in commands.CHARACTERS:
            end += 2 * self._text.startswith("{}", end)
            return self._character(start, end, commands.CHARACTERS[name])
        if name in commands.PARAGRAPH_ENDS:
            return self._break(start, end)
        if name == "item":
            return self._item(start, end)
        if name in commands.SILENT or name == "iffalse":
            return self._silent(token)
        if name in self._known.regions:
            closer = re.compile(self._known.regions[name]).search(self._text, end)
            if closer or name not in commands.FORMULA_ALIASES:
                return self._formula(start, closer.end() if closer else len(self._text))
            del self._known.regions[name]
        return self._opaque(token)

    def _silent(self, token: Token) -> int:
        if token.text == "iffalse":
            end = self._tokens.conditional_end(token.start)
        else:
            end = self._tokens.arguments_end(token.end, commands.SILENT[token.text])
        if token.text == "selectlanguage":
            self._notes.select_language(token.start, end)
        if end == token.end and token.text.isalpha() and self._text.startswith(" ", end):
            end += 1
        self._canvas.hide(token.start, end)
        return end

    def _opaque(self, token: Token) -> int:
        """A command with no prose in it is a noun, unless it has lines of its own, as a picture has."""
        text, (_, name, start, end) = self._text, token
        if name in commands.CONTEXT:
            raise MarkupError(start, "this is ConTeXt, whose commands deed does not know")
        if name in ("documentclass", "documentstyle"):
            self._preamble = 0
        end = self._tokens.scope_end(end) if name in commands.TYPEWRITER else self._tokens.command_end(token)
        if name in commands.INCLUDES and self._preamble is None:
            self._notes.include(token)
        elif name not in commands.TYPEWRITER:
            self._notes.unread_command(token, end, in_preamble=self._preamble is not None)
        is_alone = _LINE_START.search(text, max(0, start - 80), start) and _LINE_REST.match(text, end)
        if name in commands.BREAKS or (is_alone and not _REFERENCE.search(name)):
            return self._break(start, end, piece=True)
        self._canvas.protect(start, end)
        return end

    def _prose_argument(
        self, position: int, signature: str, *, verbatim: bool = False
    ) -> tuple[int, int] | None:
        """The inside of the argument that holds the prose, if it is in braces."""
        position = self._tokens.arguments_end(position, signature.partition("p")[0], verbatim=verbatim)
        start = self._tokens.after_gap(position)
        if not self._text.startswith("{", start):
            return None
        return start + 1, self._tokens.argument_end("{", start) - 1

    def _inline(self, token: Token) -> int:
        signature = self._known.inline.get(token.text) or commands.NOTES[token.text]
        if not (inner := self._prose_argument(token.end, signature, verbatim=token.text == "href")):
            self._canvas.protect(token.start, end := self._tokens.command_end(token))
            return end
        outer = self._stretch, self._is_piece
        self._read(*inner)
        end = self._tokens.arguments_end(inner[1] + 1, signature.partition("p")[2])
        self._notes.wrapper(token.text, token.start, inner[0], end)
        if token.text in commands.NOTES:
            self._stretch, self._is_piece = outer
            self._canvas.aside(token.start, inner, end)
        elif token.text in commands.QUOTING:
            self._canvas.stand_in(token.start, inner[0], "“")
            self._canvas.stand_in(inner[1], end, "”")
        else:
            self._canvas.around(token.start, inner, end)
        return end

    def _label(self, start: int, end: int, signature: str, *, shown: bool = False) -> int:
        """Of the preamble, only what is `shown` in the document is read."""
        if not (inner := self._prose_argument(end, signature)):
            return self._break(
                start, self._tokens.arguments_end(end, signature.partition("p")[0]), piece=True
            )
        if shown:
            self._canvas.skip(self._preamble or 0, start)
            self._preamble = inner[1]
        end = self._piece(start, inner)
        return self._break(end, self._tokens.arguments_end(end, signature.partition("p")[2]))

    def _piece(self, start: int, inner: tuple[int, int]) -> int:
        self._break(start, inner[0])
        self._read(*inner)
        self._canvas.fragment(*inner)
        return self._break(inner[1], inner[1] + 1)

    def _item(self, start: int, end: int) -> int:
        after = self._tokens.argument_end("[", end)
        if after > end and self._text[after - 1] == "]":
            self._piece(start, (self._text.index("[", end) + 1, after - 1))
            start = after
        return self._break(start, after, piece=True)

    def _begin(self, name: str, start: int, end: int) -> int:
        if name == "document" and self._preamble is not None:
            start, self._preamble = self._preamble, None
        bare = name.removesuffix("*")
        signature = commands.PIECES.get(name) or commands.PIECES.get(bare) or self._known.paragraphs.get(bare)
        if signature is None:
            end = self._tokens.environment_end(name, start)
            if bare in commands.FORMULAS:
                return self._formula(start, end)
            self._notes.unread_environment(name, start, end)
            return self._break(start, end, piece=True)
        if name == "frame" and self._prose_argument(end, "[p"):
            signature = "[p"
        if signature.endswith("p"):
            self._notes.begin(bare, start, end)
            return self._label(start, end, signature)
        end = self._tokens.arguments_end(end, signature) if signature else self._tokens.adjoining_end(end)
        self._notes.begin(bare, start, end)
        return self._break(start, end, piece=bare in commands.PIECES)

    def _end(self, name: str, start: int, end: int) -> int:
        self._notes.end(name.removesuffix("*"), end)
        is_piece = name.removesuffix("*") not in self._known.paragraphs
        return self._break(start, len(self._text) if name == "document" else end, piece=is_piece)
