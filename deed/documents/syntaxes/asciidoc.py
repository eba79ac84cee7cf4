"""Finds the prose of an AsciiDoc document, as Asciidoctor reads it."""

import re

from deed.documents.guard import Rules
from deed.documents.syntaxes.canvas import Canvas
from deed.documents.syntaxes.inline import ENTITY
from deed.documents.syntaxes.lines import LineReader

RULES = Rules(
    punctuation=",.;:!?'’-“”",  # Brackets make index terms, and straight quotes pair with backticks.
    special="\\`*_#+^~{}[]<>|",
    hazard=r"(?<!\w)'|'(?!\w)|\\.|[\s|][adehlms.]\||&\w*;|:\S*\[|::\s?|;;\s?",
    keywords=("NOTE:", "TIP:", "IMPORTANT:", "CAUTION:", "WARNING:"),
)

_PROSE_STYLES = frozenset(
    "normal quote example sidebar open abstract partintro note tip important caution warning horizontal "
    "qanda discrete float appendix preface glossary".split()
) | {""}
_DELIMITER = re.compile(
    r"(?P<prose>--|={4,}|\*{4,}|_{4,})|(?P<table>\|={3,})|[,:!]={3,}|([-.+/~])\3{3,}|```[^`]*"
)
_UNDERLINE = re.compile(r"([-=~^+])\1+")
_ATTRIBUTES = re.compile(r"\[(?:\[.*\]|(?P<style>[\w-]*)(?:[,#.%=\" ].*)?)\]")
_ATTRIBUTE_ENTRY = re.compile(r":!?\w[^:]*:(?:\s|$)")
_FIXED = re.compile(r"//|[\w-]+::\S*\[.*\]$|(?:'{3,}|<{3,}|\+|([-*_])( ?\1){2})$")
_HEADING = re.compile(r"(?:={1,6}|#{1,6})[ \t]+(.*?)(?:[ \t][=#]+|[ \t]\[\[.*\]\])?")
_BLOCK_TITLE = re.compile(r"\.(?=[^\s.])")
_ITEM = re.compile(r"\s*(?:-|\*+|\.+|•|\d+\.|[a-zA-Z]\.|[ivxIVX]+\)|<(?:\d+|\.)>)[ \t]+(?:\[[ x*]\] )?")
_TERM = re.compile(r"\s*(\S.*?)(?::{2,4}|;;)(?:[ \t]+|$)")
_LABEL = re.compile(r"(?:NOTE|TIP|IMPORTANT|CAUTION|WARNING):[ \t]+")
_DATA_TABLE = re.compile(r"""format=|separator=|cols=(?:"[^"]*[alm]|'[^']*[alm]|[^\s,"']*[alm])""")
_CELL_MARK = re.compile(r"(?:(?<!\S)(?:[\d.]{1,7}[*+])?[<^>]?(?:\.[<^>])?(?P<style>[a-z])?)?(?<!\\)\|")
_CELL_LINES = re.compile(r"[^\r\n]*\S[^\r\n]*(?:(?:\r\n?|\n)[^\r\n]*\S[^\r\n]*)*")
_NOT_IN_A_CELL = re.compile(r"[\r\n](?://(?! ?deed-)|\w+::)")
_DEED_COMMENT = re.compile(r"(?<![^\r\n])// ?deed-[^\r\n]*")
_REFERENCE = re.compile(r"(?:<<|xref:|link:)(?:(?P<file>[^\s#,>\[]{0,300})#)?(?P<name>[^,>\[]{1,200})")
_OLDER_DIALECT = re.compile(r"\A[^\r\n]+[\r\n]+==+[\r\n]|:compat-mode:")
_BRACKETED = r"(?:\\.|[^\[\]\\]|\[[^\[\]]{0,500}\]){0,2000}"
_INLINE = re.compile(
    rf"""\+\+\+.{{0,2000}}?\+\+\+ | \+\+.{{1,1000}}?\+\+ | \$\$.{{1,1000}}?\$\$
    | (?P<hidden3> (?<=[\r\n])//\ ?deed-[^\r\n]*(?:\r\n?|\n)? )
    | (?P<hidden1> "`(?=\S) | (?<=\S)`" | \(\(\(.{{1,200}}?\)\)\) | \[\[\[?[^\[\]]{{1,200}}\]\]\]? )
    | ``.{{1,1000}}?(?:``|'') | (?<!\w)(?: `(?=\S).{{1,1000}}?(?<=\S)` | \+(?=\S).{{1,500}}?(?<=\S)\+ )(?!\w)
    | footnote:[\w-]*\[(?P<note>{_BRACKETED})\]
    | \b(?:link:|xref:|https?://)[^\s\[\]]{{1,1000}}\[(?P<link1>[^\[\]="^]{{1,500}})\^?\]
    | <<[^,<>]{{1,200}},\s*(?P<link2>[^<>"]{{1,500}})>> | <<[^<>]{{1,500}}>> | \(\(.{{1,200}}?\)\)
    | \b[a-z][\w-]{{0,30}}:[^\s\[\]]{{0,1000}}\[{_BRACKETED}\]
    | \{{[\w:!-][^{{}}]{{0,200}}\}} | <[\w/][^<>]{{0,80}}>
    | (?P<hidden2> (?<![\w\\])(?:\[[^\[\]]{{1,100}}\])?(?:\*\*?|__?|\#\#?)(?=\S)
        | (?<=\S)(?:\*\*?|__?|\#\#?)(?!\w) | (?<=[\r\n])>\  )
    | (?P<space> \ \+[ \t]*(?=[\r\n]|\Z) )
    | (?P<kept> (?<!\w)' | '(?!\w) )  # emphasis, in the older dialect
    | (?P<entity>{ENTITY}) | -{{2,}}[\w-]* | \((?:C|R|TM)\)""",
    re.VERBOSE | re.DOTALL,
)


def paint(canvas: Canvas) -> None:
    reader = _AsciiDoc(canvas)
    if _OLDER_DIALECT.search(canvas.text, 0, 2000):  # There, "`this`" is code in quotation marks.
        reader.inline = re.compile(f'"`.{{1,1000}}?`" | {_INLINE.pattern}', _INLINE.flags)
    reader.paint()
    for reference in _REFERENCE.finditer(canvas.text):
        canvas.links.add(reference["name"], reference["file"] or "")
    # Curly quotation marks are spelt "`like this`".
    for quoted in re.finditer(r'(?s)"`\S.{0,2000}?`"', canvas.text):
        canvas.quotation(*quoted.span())


class _AsciiDoc(LineReader):
    inline = _INLINE
    _attributes = ""  # the lines in square brackets before the next block
    _is_verbatim = False  # what they say of it
    _in_list = _awaits_definition = _in_header = _is_unread = False

    def read(self, line: str) -> None:
        """`_is_unread` holds in a paragraph that is code or data."""
        if not line:
            self.end_paragraph()
            self._in_list = self._in_header = self._is_unread = False
        elif _DEED_COMMENT.match(line):  # Like any comment, it does not end a paragraph.
            self.canvas.comment(*self.spans[self.number])
        elif self._is_underlined(line):
            # Any change of its length could make or unmake a title.
            following = self.lines[self.number + 1]
            if abs(len(following) - len(line)) < 2 or not _DELIMITER.fullmatch(following):
                self._in_header = self.number == 0
                self.number += 1
                self._begin_block()
        elif delimiter := _DELIMITER.fullmatch(line):
            self._delimited(line, delimiter)
        elif self._is_unread:
            self._is_unread = not (self._in_list and (line == "+" or _ITEM.match(line)))
            if not self._is_unread:
                self.read(line)
        elif attributes := _ATTRIBUTES.fullmatch(line):
            self.end_paragraph(cut_short=True)
            self._attributes += line
            is_named = line[len(attributes["style"] or "") + 1] == "="
            self._is_verbatim |= not is_named and (attributes["style"] or "").lower() not in _PROSE_STYLES
            self._is_verbatim |= line.startswith("[,")
        elif _ATTRIBUTE_ENTRY.match(line) or _FIXED.match(line) or self._in_header:
            self.end_paragraph(cut_short=True)
            while (
                self.lines[self.number].endswith((" \\", " +"))
                and line[0] == ":"
                and self.number + 1 < len(self.lines)
            ):
                self.number += 1
            if "::" in line and not line.startswith(("if", "endif", "include", "//")):
                self._begin_block()
        elif self.in_paragraph and not (self._in_list and (_ITEM.match(line) or _TERM.match(line))):
            self.add_text()
        else:
            self.end_paragraph()
            self._first_line(line)

    def _is_underlined(self, line: str) -> bool:
        return (
            not (self.in_paragraph or self._is_unread or self.number + 1 == len(self.lines))
            and bool(_UNDERLINE.fullmatch(self.lines[self.number + 1]) and re.search(r"\w", line))
            and not (line.startswith((".", "//")) or _ATTRIBUTES.fullmatch(line) or _HEADING.fullmatch(line))
        )

    def _begin_block(self) -> bool:
        """Use up the attributes, and tell whether they make the block verbatim."""
        is_verbatim, self._is_verbatim, self._attributes = self._is_verbatim, False, ""
        return is_verbatim

    def _delimited(self, line: str, delimiter: re.Match[str]) -> None:
        self.end_paragraph(cut_short=not delimiter["prose"])
        is_table = delimiter["table"] and not _DATA_TABLE.search(self._attributes)
        if line[0] == "_" or self._attributes.startswith("[quote"):
            self.quote_to(re.escape(line))
        is_verbatim, first = self._begin_block(), self.number
        self._is_unread = self._awaits_definition = False
        if is_verbatim or not delimiter["prose"]:
            why = "in tables of data or code" if delimiter["table"] and not is_table else ""
            self.pass_to(re.escape("```" if line[0] == "`" else line), why)
        if is_table and self.number < len(self.lines):
            self._cells(self.spans[first][1], self.spans[self.number][0])

    def _cells(self, start: int, end: int) -> None:
        text = self.canvas.text
        for comment in _DEED_COMMENT.finditer(text, start, end):
            self.canvas.comment(*comment.span())
        marks = list(_CELL_MARK.finditer(text, start, end))
        for mark, stop in zip(marks, [*(mark.start() for mark in marks[1:]), end], strict=False):
            if mark["style"] not in ("a", "l", "m") and not _NOT_IN_A_CELL.search(text, mark.end(), stop):
                for paragraph in _CELL_LINES.finditer(text, mark.end(), stop):
                    self.prose(*paragraph.span(), fragment=True)

    def _first_line(self, line: str) -> None:
        if title := _BLOCK_TITLE.match(line):
            self.label(title.end(), len(line))
            return
        if self._attributes.startswith("[quote") or line.startswith("> "):
            self.quote_to("")
        is_verbatim, is_definition = self._begin_block(), self._awaits_definition
        self._awaits_definition = False
        if heading := _HEADING.fullmatch(line):
            self.label(*heading.span(1), is_name=True)
            self._in_header = line[1] in " \t"  # The author and the revision follow the document's title.
        elif is_verbatim:
            self._is_unread = True
        elif item := _ITEM.match(line):
            self._in_list = True
            self.add_text(item.end(), fragment=True)
        elif term := _TERM.match(line):
            self._in_list, self._awaits_definition = True, term.end() == len(line)
            self.label(*term.span(1))
            if not self._awaits_definition:
                self.add_text(term.end(), fragment=True)
        elif line[0].isspace() and not is_definition:
            self._is_unread = True
        else:
            label = _LABEL.match(line) or re.match("> ", line)
            follows_comment = self.number > 0 and bool(_FIXED.match(self.lines[self.number - 1]))
            self._in_list |= is_definition
            self.add_text(label.end() if label else 0, fragment=is_definition or follows_comment)
