"""Finds code, tags, links and emphasis in text. People write these in plain text as well as in Markdown."""

import re

from deed.documents.addresses import address_around
from deed.documents.spans import Markup

LONGEST_INLINE = 2000

# Ordinary prose has none of these, so one quick search passes over it.
_TRIGGER = re.compile(r"[`~<>\[\]*_&${/\\@#=.\x1b](?:(?<!\.)|(?=\w))")
_BLANK_LINE = re.compile(r"(?:\r{0,2}\n|\r(?!\r?\n))[ \t]*[\r\n]")
_FRONT_MATTER = re.compile(
    r"(?:(---)|\+\+\+)[ \t]*(?=[\r\n]\s*(?:\#.*\s+){0,20}(?:[\w\"' -]{1,80}[:=]|\[|[\w -]*\s*\Z))"
)
_BLOCK = re.compile(
    r"(?P<fence>`{3,12}(?=[^`\r\n]{0,200}(?:[\r\n]|\Z))|~~~(?=[ \w]{0,40}(?:[\r\n]|\Z)))"
    r"|(?P<comment><!--)|<(?P<element>(?i:pre|script|style|code|kbd|samp|tt))(?:\s[^<>]{0,500})?>|\$\$"
)
_INLINE_ELEMENTS = {"code", "kbd", "samp", "tt"}
_ATTRIBUTES = rf"""(?:\s(?:[^<>"]|"[^"]{{0,{LONGEST_INLINE}}}"){{0,{LONGEST_INLINE}}})?/?>"""
_TARGET = rf"(?:\((?:[^()\r\n]|\([^()\r\n]{{0,200}}\)){{0,{LONGEST_INLINE}}}\)|\[[^\[\]\r\n]{{0,200}}\])"
_INLINE = re.compile(
    rf"""(?P<protected>
        (?<![^\W_])(?<![`\\])(?P<ticks>`+)(?!`)  # not after a letter, where learners mean an apostrophe
            (?:(?!\n[ \t\r]*\n|\r\r(?!\n)).){{1,{LONGEST_INLINE}}}?
            (?<!`)(?P=ticks)(?!`|(?<=\w`)(?:t|m|re|ve|ll)\b)
      | \$(?=[^\s\d])[^$\r\n]{{1,200}}(?<=\S)\$(?!\d)
      | \{{[{{%][^{{}}]{{0,500}}[}}%]\}}
      | (?<![\w*.,!?)\]`])_{{2,}}(?![\w*])
    ) | (?P<skipped>
        </?(?i:p|div|h[1-6]|[uod]l|li|d[dt]|t[dhr]|table|thead|tbody|hr|blockquote|details|summary|section
            |article|header|footer|nav|figure|figcaption|caption|center|html|head|title|body){_ATTRIBUTES}
    ) | (?P<hidden>
        </?(?i:a|b|i|u|s|em|strong|span|mark|small|big|font|su[bp]|ins|del|abbr|cite|q|br|wbr){_ATTRIBUTES}
      | \[\^[^\[\]\s]{{1,50}}\]:? | \[(?=(?:[^\[\]]|\[[^\[\]]{{0,200}}\]){{0,500}}\]{_TARGET}) | \]{_TARGET}
      | &nbsp; | \x1b\[[\d;]{{0,20}}m  # a terminal's colour code
      | (?<![\w*])(?:[*_]{{1,3}}|~~)(?=[^\s*_.]) | (?<=[^\s*_])(?:[*_]{{1,3}}|~~)(?![\w*])
    ) | (?P<tag> </?[a-zA-Z!?][^\s<>]{{0,{LONGEST_INLINE}}}?{_ATTRIBUTES} )""",
    re.VERBOSE | re.DOTALL,
)
_OPENER = re.compile(r"(?<!\w)`|<[a-zA-Z/!]|\[[^\]]*(?:\](?:[(\[][^)\]]*)?)?\Z|\]\(|\{[{%]")
_QUOTE_MARKS = re.compile(r">[> \t]*")
_BLOCK_PREFIX = re.compile(r"[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?")


def find_markup(text: str, *, start: int = 0, front_matter: bool = False, complete: bool = True) -> Markup:
    """The markup in `text` from `start` on.

    Unless the text is `complete`, markup that more text could close gets a span that ends past the text.
    """
    scanner = _Scanner(text, start, complete)
    if front_matter:
        scanner.skip_front_matter()
    return scanner.scan()


def front_matter_end(text: str) -> int:
    """Where a document's YAML or TOML front matter ends; 0 if it has none."""
    scanner = _Scanner(text, 0, complete=True)
    scanner.skip_front_matter()
    return scanner.done


class _Scanner:
    def __init__(self, text: str, start: int, complete: bool) -> None:
        self.text, self.complete = text, complete
        self.markup = Markup()
        self.done = start  # where the last span ended
        self.absent: set[str] = set()  # closers sought in vain: seeking them again would be quadratic

    def skip_front_matter(self) -> None:
        if opener := _FRONT_MATTER.match(self.text):
            closer = r"[\r\n](?:---|\.\.\.)(?!\S)" if opener[1] else r"[\r\n]\+\+\+"
            self._add_block(self.markup.skipped, opener, closer)

    def scan(self) -> Markup:
        position = self.done
        while trigger := _TRIGGER.search(self.text, position):
            at = trigger.start()
            _ = self._block(at) or self._inline(at) or self._address(at) or self._unfinished(at)
            position = max(at + 1, self.done)
        return self.markup

    def _add(self, spans: list[tuple[int, int]], start: int, end: int) -> bool:
        spans.append((start, end))
        self.done = end
        return True

    def _add_block(self, spans: list[tuple[int, int]], opener: re.Match[str], closer: str) -> bool:
        if closer not in self.absent and (found := re.compile(closer).search(self.text, opener.end())):
            return self._add(spans, opener.start(), found.end())
        self.absent.add(closer)
        return not self.complete and self._add(spans, opener.start(), len(self.text) + 1)

    def _block(self, at: int) -> bool:
        if not (opener := _BLOCK.match(self.text, at)):
            return False
        if fence := opener["fence"]:
            closer = rf"[\r\n][ \t>]*{fence}{fence[0]}*(?=[ \t]*(?:[\r\n]|\Z))"
            return self._begins_line(at) and self._add_block(self.markup.skipped, opener, closer)
        if opener["comment"]:
            # One that has a line to itself takes the line's end, and so leaves no blank line behind.
            is_first = self.text[at - 1 : at] in ("", "\r", "\n")
            closer = r"-->(?:[ \t]*(?:\r{0,2}\n|\r)(?=[ \t]*\S))?" if is_first else "-->"
            return self._add_block(self.markup.hidden, opener, closer)
        if element := (opener["element"] or "").lower():
            spans = self.markup.protected if element in _INLINE_ELEMENTS else self.markup.skipped
            return self._add_block(spans, opener, f"(?i)</{element}>")
        return self._begins_line(at) and self._add_block(self.markup.protected, opener, r"\$\$")

    def _inline(self, at: int) -> bool:
        if self.text[at] == ">" and self._begins_line(at):
            return self._add(self.markup.hidden, *_QUOTE_MARKS.match(self.text, at).span())  # type: ignore[union-attr]
        if not (found := _INLINE.match(self.text, at)):
            return False
        spans = getattr(self.markup, found.lastgroup or "", self.markup.protected)
        is_image = self.text[at] == "[" and at > self.done and self.text[at - 1] == "!"
        return self._add(spans, at - is_image, found.end())

    def _address(self, at: int) -> bool:
        span = address_around(self.text, at, self.done)
        return span is not None and self._add(self.markup.protected, *span)

    def _unfinished(self, at: int) -> bool:
        if self.complete or len(self.text) - at > LONGEST_INLINE:
            return False
        if not _OPENER.match(self.text, at) or _BLANK_LINE.search(self.text, at):
            return False
        return self._add(self.markup.protected, at, len(self.text) + 1)

    def _begins_line(self, at: int) -> bool:
        before = self.text[max(0, at - 40) : at]
        return bool(_BLOCK_PREFIX.fullmatch(before, max(before.rfind("\n"), before.rfind("\r")) + 1))
