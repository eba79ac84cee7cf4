"""Finds the prose of an Org document."""

import re

from deed.documents.guard import Rules
from deed.documents.syntaxes.canvas import Canvas
from deed.documents.syntaxes.lines import LineReader

RULES = Rules(
    special="\\*_=~+[]<>{}|^", hazard=r"\\[a-zA-Z]*[^\w]|\$[^\w\s]", keywords=("TODO", "DONE", "COMMENT")
)

_PROSE_BLOCKS = frozenset("quote center abstract note tip warning important theorem definition proof".split())
_CODE_BLOCKS = frozenset("src example export comment latex html ascii equation".split()) | {""}
_HEADLINE = (
    r"\*+(?: +(?:(?:KEYWORDS)(?= |$) *)?(?:\[#\w+\] *)?(?:COMMENT\b *)?(?P<title>.*?)(?:[ \t]:[\w@#%:]+:)?)?"
)
_USUAL_KEYWORD = r"[A-Z][A-Z_-]+"  # A user's own may be set up outside the file.
_DECLARED_KEYWORDS = re.compile(r"(?i)(?<![^\r\n])[ \t]*#\+(?:seq_|typ_)?todo:([^\r\n]*)")
_COMMENT = re.compile(r"@@comment:[^@]{0,500}@@")
_BLOCK = re.compile(r"(?i)\s*#\+begin(?:_(\S+)|:)")
_TITLE = re.compile(r"(?i)\s*#\+(?:title|subtitle|caption):(.*)")
_FIXED = re.compile(
    r"\s*(?:#(?:\+| |$)|:(?: |$)|:[\w-]+:|-{5,}$|\+-[-+]+$|%%\(|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):)"
)
_DRAWER = re.compile(r"(?i)\s*:(?!end:)[\w-]+:")
_ENVIRONMENT = re.compile(r"\s*\\begin\{([\w*]+)\}")
_DATA_NEXT = re.compile(r"(?i)\s*#\+(?:results|name|tblname)\b")
_ITEM = re.compile(
    r"\s*(?:[-+*]|(?:\d+|[a-zA-Z])[.)])(?:[ \t]+|$)(?:\[@\w+\] *)?(?:\[[ X-]\] +)?(?:(.*?) ::(?: |$))?"
)
_FOOTNOTE = re.compile(r"\[fn:[\w-]+\]")
_CELL = re.compile(r"(?<=\|)(?! *(?:[<=!^_$#*/] *\||:?=|<))[^|]+")
_LINK = re.compile(
    r"""(?:\[\[|\bfile:|(?i:\#\+include:)\s*") (?:(?:file:)?(?P<file>[^\[\]:"\r\n]{0,300})::)?
    (?P<name>[^\[\]">]{1,200})""",
    re.VERBOSE,
)
_RADIO_TARGET = re.compile(r"<<<([^<>\r\n]{1,200})>>>")
_BEFORE = r"""(?<![^\s\-({'"*/_+\[|])"""
_AFTER = r"""(?![^\s\-.,;:!?')}\["\\*/_+\]|])"""
_BRACKETS = r"\[[^\[\]]{0,500}\]"
_BRACES = r"\{(?:[^{}]|\{[^{}]{0,200}\}){0,1000}\}"
_INLINE = re.compile(
    rf"""{_BEFORE} (?: =(?=\S).{{1,1000}}?(?<=\S)= | ~(?=\S).{{1,1000}}?(?<=\S)~ ) {_AFTER}
    | \[\[(?:\\.|[^\[\]\\]){{1,1000}}\]
        (?: \[(?!\w+:\S+\])(?P<link>[^\[\]]{{1,1000}})\] | \[.{{0,1000}}?\] )? \]
    | \[fn:[\w-]*:(?P<note>(?:[^\[\]]|\[(?:[^\[\]]|{_BRACKETS}){{0,500}}\]){{0,2000}})\]
    | (?P<hidden> \[fn:[\w-]+\] | \[\d*(?:%|/\d*)\] | @@[\w-]+:.{{0,1000}}?@@ | (?<!<)<<[^<>]{{1,200}}>>(?!>)
        | {_BEFORE}[*/_+](?=[^\s/]) | (?<=\S)[*/_+]{_AFTER} )
    | (?P<space> \\\\[ \t]*(?=[\r\n]|\Z) )
    | \[(?:cite[/:]|\d{{4}}-)[^\[\]]{{0,1000}}\] | <+[\w%][^<>]{{0,500}}>+ | \{{\{{\{{.{{1,500}}?\}}\}}\}}
    | \b(?:src|call)_[\w-]{{1,80}}(?:{_BRACKETS}|\([^)]{{0,500}}\)|{_BRACES})+
    | \b[a-z][a-z+-]{{0,20}}:[^\s\[\]()<>]{{0,1000}}[\w/]  # a plain link
    | \$\$.{{1,2000}}?\$\$ | \$(?=\S)[^$]{{1,500}}(?<=\S)\$(?!\w)
    | \\\(.{{1,1000}}?\\\) | \\\[.{{1,2000}}?\\\]
    | (?:\\[a-zA-Z]+\*?|(?<=\S)[_^](?=\{{))(?:{_BRACKETS}|{_BRACES})*""",
    re.VERBOSE | re.DOTALL,
)


def paint(canvas: Canvas) -> None:
    _Org(canvas).paint()
    for link in _LINK.finditer(canvas.text):
        canvas.links.add(link["name"], link["file"] or "")
        canvas.links.add(link["name"].partition(" ")[0], link["file"] or "")  # A bare link ends at a space.
    for comment in _COMMENT.finditer(canvas.text):
        if canvas.is_hidden(comment.start()):
            canvas.comment(*comment.span())
    # Wherever the words of a radio target stand, they are a link.
    if targets := sorted(set(_RADIO_TARGET.findall(canvas.text))):
        for words in re.finditer("(?i)" + "|".join(map(re.escape, targets)), canvas.text):
            canvas.protect(*words.span())


class _Org(LineReader):
    inline = _INLINE
    _is_data = False  # A named table or a result is read by code.

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        declared = " ".join(_DECLARED_KEYWORDS.findall(canvas.text)).split()
        canvas.keywords = tuple(sorted({word.partition("(")[0] for word in declared} - {"|", ""}))
        keywords = "|".join([*map(re.escape, canvas.keywords), _USUAL_KEYWORD])
        self._headline = re.compile(_HEADLINE.replace("KEYWORDS", keywords))

    def read(self, line: str) -> None:
        if line.startswith("*") and (headline := self._headline.fullmatch(line)):
            self.end_paragraph()
            self._is_data = False
            if headline["title"]:
                self.label(*headline.span("title"), is_name=True)
        elif not line:
            self.end_paragraph()
            self._is_data = False
        elif _FIXED.match(line) or _ENVIRONMENT.match(line) or line.lstrip() in ("\\[", "$$"):
            self.end_paragraph(cut_short=True)
            self._fixed(line)
        elif self._is_data:
            return
        elif line.lstrip().startswith("|"):
            self.end_paragraph(cut_short=True)
            for cell in () if line.lstrip().startswith("|-") else _CELL.finditer(line):
                self.label(*cell.span())
        elif item := _ITEM.match(line):
            self.end_paragraph(cut_short=True)
            if item[1]:
                self.label(*item.span(1))
            self.add_text(item.end(), fragment=True)
        elif footnote := _FOOTNOTE.match(line):
            self.end_paragraph()
            self.add_text(footnote.end())
        else:
            self.add_text(
                fragment=self.number > 0
                and self.lines[self.number - 1].lstrip().startswith(("\\", "$", "# "))
            )

    def _fixed(self, line: str) -> None:
        if block := _BLOCK.match(line):
            self._is_data = False
            name = (block[1] or "").lower()
            closer = rf"(?i)\s*#\+end{'_' + re.escape(name) if name else ':?'}(?:\s.*)?"
            if name == "quote":
                self.quote_to(closer)
            elif name not in _PROSE_BLOCKS:
                self.pass_to(closer, "" if name in _CODE_BLOCKS else f"in #+begin_{name}")
        elif line.lstrip().startswith("# "):
            self.canvas.comment(*self.spans[self.number])
        elif title := _TITLE.match(line):
            self.label(*title.span(1))
        elif environment := _ENVIRONMENT.match(line):
            if (closer := f"\\end{{{environment[1]}}}") not in line:
                self.pass_to(f".*{re.escape(closer)}.*")
        elif line.lstrip() in ("\\[", "$$"):
            self.pass_to(r".*(?:\\\]|\$\$).*")
        elif _DRAWER.fullmatch(line):
            self.number = self.find(r"(?i)\s*:end:") or self.number
        elif _DATA_NEXT.match(line) or line.lstrip().startswith("+-"):
            self._is_data = True
