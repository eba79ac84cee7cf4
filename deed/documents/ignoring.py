"""Finds where a `deed-ignore` comment can go, for an editor's "ignore here"."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from deed.documents.changes import Change, changed
from deed.documents.directives import line_start
from deed.documents.keeping import with_kept
from deed.documents.options import DEFAULT_OPTIONS, MarkupOptions
from deed.documents.passage import Passage
from deed.documents.plain import running_passages
from deed.documents.prose import Prose
from deed.documents.spans import LINE_END, PROSE, MarkupError
from deed.documents.syntaxes import marked_passages
from deed.errors import DeedError
from deed.text.kept import is_kept

_HTML = "<!-- {} -->"
# A comment may end the line, stand after its last word, have a line of its own, or precede the block.
_AT_THE_END = {"latex": "% {}", "typst": "// {}", "text": _HTML, "markdown": _HTML, "mdx": "{{/* {} */}}"}
_AFTER_A_WORD = {
    **dict.fromkeys(("text", "markdown", "html"), _HTML),
    **{"mdx": "{{/* {} */}}", "typst": "/* {} */", "org": "@@comment:{}@@", "srt": "{{{}}}"},
}
_ON_ITS_OWN_LINE = {"latex": "% {}", "org": "# {}", "asciidoc": "// {}", "commit": "# {}"}
_BEFORE_THE_BLOCK = {"rst": ".. {}", "vtt": "NOTE {}"}

_LINE_REST = re.compile(r"[^\r\n]*")
_BLANK_LINE = re.compile(r"(?:\r{0,2}\n|\r(?!\r?\n))[ \t]*(?:\r{0,2}\n|\r)")
_ITEM = re.compile(r" *(?:[-*+•]|\(?(?:\d+|#|[a-zA-Z])[.)]) +")
_ASCIIDOC_ITEM = re.compile(r"\s*(?:[-*.]+|\d+\.) |.*(?:::|;;)(?: |$)")
_HEADING = re.compile(r"[> ]*#|[^\r\n]*[\r\n]+[> ]*(?:=+|-+)[ \t]*(?![^\r\n])")
# A label must stay next to its title, and a figure next to its caption.
_HOLDS_THE_NEXT_BLOCK = re.compile(r"\s*\.\. (?:_[^\r\n]*:[ \t]*[\r\n]|figure::)")
_TITLE_REST = re.compile(r"(?i)[^<]*</title\s*>")


def ignore_comment(
    text: str,
    syntax: str | None,
    offset: int,
    types: Iterable[str] = (),
    options: MarkupOptions = DEFAULT_OPTIONS,
) -> Change | None:
    """The insertion after which no edit of those types, or of any, is made on the line at `offset`.

    Each place is tried by reading the result. None if every one would change how the prose is read.
    """
    syntax, types = syntax or "text", tuple(types)
    if syntax == "notebook":
        return _in_a_notebook(text, offset, types)
    if (passages := _read(text, syntax, options)) is None:
        return None
    directive, prose = " ".join(["deed-ignore", ", ".join(types)]).strip(), _stretches(passages)
    for change in _candidates(text, syntax, offset, directive, passages):
        after = _read(changed(text, 0, len(text), [change]), syntax, options)
        moved = offset + len(change.text) * (change.start < offset or change.text[-1] in "\r\n")
        if after and _stretches(after) == prose and _is_covered(after, moved, types):
            return change
    return None


def _candidates(
    text: str, syntax: str, offset: int, directive: str, passages: list[Passage]
) -> Iterator[Change]:
    start = line_start(text, offset)
    line, newline = _line(text, start), found[0] if (found := LINE_END.search(text)) else "\n"
    end = start + len(line.rstrip())
    if syntax in _AT_THE_END and not line.rstrip().endswith(("|", "\\")):
        # After a heading, a space would become part of its anchor.
        space = "" if syntax in ("markdown", "mdx") and _HEADING.match(text, start) else " "
        yield Change(end, end, space + _AT_THE_END[syntax].format(directive))
    if syntax in _ON_ITS_OWN_LINE and (above := _place_above(text, syntax, start)) is not None:
        indent = _indent(line) if syntax == "latex" else ""
        yield Change(above, above, indent + _ON_ITS_OWN_LINE[syntax].format(directive) + newline)
    if syntax in _AFTER_A_WORD:
        for after in _word_ends(passages, start, end):
            after = title.end() if syntax == "html" and (title := _TITLE_REST.match(text, after)) else after
            yield Change(after, after, _AFTER_A_WORD[syntax].format(directive))
    if syntax in _BEFORE_THE_BLOCK:
        blocks = [0, *(blank.end() for blank in _BLANK_LINE.finditer(text, 0, start))]
        while len(blocks) > 1 and _HOLDS_THE_NEXT_BLOCK.match(text, blocks[-2]):
            blocks.pop()
        comment = _block_indent(text, blocks[-1]) + _BEFORE_THE_BLOCK[syntax].format(directive)
        yield Change(blocks[-1], blocks[-1], comment + 2 * newline)


def _place_above(text: str, syntax: str, start: int) -> int | None:
    """Where a line of comment for the line at `start` parts no paragraph, list or table."""
    line, last = _line(text, start), len(text[:start].rstrip())
    breaks = list(LINE_END.finditer(text, last, start))
    if syntax == "org":
        opens_a_block = line.startswith(("*", "#+")) or not last or len(breaks) > 1
        return start if opens_a_block and not re.match(r"[\s\d|+-]", line) else None
    if syntax == "asciidoc" and len(breaks) > 1 and _ASCIIDOC_ITEM.match(line):
        return start if _indent(_line(text, line_start(text, last))) else breaks[0].end()
    return start


def _line(text: str, start: int) -> str:
    return _LINE_REST.match(text, start)[0]  # type: ignore[index]


def _indent(line: str) -> str:
    return line[: len(line) - len(line.lstrip())]


def _word_ends(passages: list[Passage], start: int, end: int) -> list[int]:
    """After the line's last words of prose, from the last one back."""
    ends = []
    for passage in passages:
        offset, length = passage.place.offset, len(passage.text)
        if offset < end and start < offset + length:
            kinds = passage.markup.kinds(length)
            for run in re.compile(PROSE + b"+").finditer(kinds, max(start - offset, 0), end - offset):
                if any(map(str.isalnum, words := passage.text[run.start() : run.end()].rstrip())):
                    ends.append(offset + run.start() + len(words))
    return ends[:-4:-1]


def _block_indent(text: str, start: int) -> str:
    """Between the items of a list, a comment belongs to the earlier one, or it would split the list."""
    indent = _indent(line := _line(text, start))
    if _ITEM.match(line):
        earlier = (each for each in reversed(text[:start].splitlines()) if each[: len(indent) + 1].strip())
        if (sibling := next(earlier, "")).startswith(indent) and (item := _ITEM.match(sibling)):
            return " " * item.end()
    return indent


def _in_a_notebook(text: str, offset: int, types: tuple[str, ...]) -> Change | None:
    from deed.documents.syntaxes.notebook_cells import markdown_cells

    try:
        cell = next((cell for cell in markdown_cells(text) if offset in cell.starts), None)
    except MarkupError:
        return None
    change = cell and ignore_comment(cell.text, "markdown", cell.starts.index(offset), types)
    return cell.change(change, ascii_only=True) if cell and change else None


@lru_cache(2)
def _read(text: str, syntax: str, options: MarkupOptions) -> list[Passage] | None:
    try:
        if syntax == "text":
            return list(with_kept(running_passages([text]), "", options))
        return list(marked_passages(text, syntax, "", options))
    except DeedError:
        return None


def _stretches(passages: list[Passage]) -> list[str]:
    """What the corrector is given, in a form that does not depend on where the passages are cut."""
    texts = [Prose(passage.text, passage.markup).text for passage in passages]
    whole = ("\n\n" if passages and passages[0].rules else "").join(texts)
    return sorted(filter(None, (" ".join(stretch.split()) for stretch in _BLANK_LINE.split(whole))))


def _is_covered(passages: list[Passage], offset: int, types: tuple[str, ...]) -> bool:
    passage = next(each for each in reversed(passages) if each.place.offset <= offset)
    position = offset - passage.place.offset
    return all(is_kept(passage.markup.kept, position, position, name) for name in types or ("",))
