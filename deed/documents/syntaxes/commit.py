"""Finds the prose of a commit message. Its body is read as Markdown, which is how forges show it."""

import re

from deed.documents.spans import Span, span_at
from deed.documents.syntaxes import markdown
from deed.documents.syntaxes.canvas import Canvas
from deed.error_types import TYPES
from deed.text.kept import Kept

RULES = markdown.RULES

# A subject leaves out articles, stops and its own subject, so only a word that is wrong anywhere is mended.
_TERSE = frozenset(TYPES) - {"spelling", "confused-word", "serial"}
# These show which character Git was told to begin its comments with.
_GITS_OWN = re.compile(r"(?<![^\r\n])([^\w\s]{1,4}) (?:-+ >8 -+|Please enter the commit message|On branch )")
_DIFF = r"diff --(?:git|cc) "
# What in a subject is not the writer's prose: Git's own wording, or a prefix.
_SUBJECT = re.compile(
    r"""(?: (?:fixup!|squash!|amend!|Merge\ (?:branch|pull|remote|tag|commit)|Re(?:vert|apply)\ ") .*
      | (?: \s*\[[^\[\]]*\] | \s*[^\s:(]+(?:\([^()]*\))?!?:(?=\s) )* )  # [tags] and "area(scope):" """,
    re.VERBOSE,
)
_TRAILER = re.compile(r"[A-Za-z][\w-]*(?:: | #)|\(cherry picked from |This reverts commit ")
_NAMED_TRAILER = re.compile(r"[A-Za-z]\w*(?:-\w+)+: |\(cherry picked from |This reverts commit ")
_HASH = re.compile(r"\b(?=[a-f]*\d)[0-9a-f]{7,64}\b")


def paint(canvas: Canvas) -> None:
    text = canvas.text
    mark = re.escape(found[1]) if (found := _GITS_OWN.search(text)) else "#"
    cut = re.search(rf"(?<![^\r\n])(?:{mark} -+ >8 -+|{_DIFF})", text)
    lines = [line for line in canvas.lines() if not cut or line[0] < cut.start()]
    comments = {line for line in lines if re.compile(mark).match(text, *line)}
    paragraphs = _paragraphs(text, [line for line in lines if line not in comments])
    if not paragraphs:
        return
    extents = [(paragraph[0][0], paragraph[-1][1]) for paragraph in paragraphs]
    subject, body = paragraphs[0], paragraphs[1:]
    if body and all(_TRAILER.match(text, *line) or text[line[0]].isspace() for line in body[-1]):
        # "Note: it is slow." has a trailer's shape, but is a sentence.
        body = body if text[body[-1][-1][1] - 1] in ".!?" else body[:-1]
    shown = [line for paragraph in body for line in paragraph if not _NAMED_TRAILER.match(text, *line)]
    start = _SUBJECT.match(text, *subject[0]).end()  # type: ignore[union-attr]
    start = subject[0][1] - len(text[start : subject[0][1]].lstrip())
    inside = [line for line in comments if span_at(extents, line[0])]
    canvas.text = _showing(text, [(start, subject[0][1]), *subject[1:], *shown], inside, subject[0][0])
    markdown.paint(canvas)
    canvas.text = text
    canvas.skip(0, start)
    canvas.fragment(start, subject[-1][1])
    canvas.kept.append(Kept(start - 1, subject[0][1] + 1, _TERSE))
    for first, last in inside:
        canvas.hide(first, last + 1 + text.startswith("\r\n", last))
    for line in comments:
        canvas.comment(*line)
    for commit in _HASH.finditer(text):
        canvas.protect(*commit.span())


def _paragraphs(text: str, lines: list[Span]) -> list[list[Span]]:
    paragraphs: list[list[Span]] = [[]]
    for start, end in lines:
        if text[start:end].strip():
            paragraphs[-1].append((start, end))
        else:
            paragraphs.append([])
    return [paragraph for paragraph in paragraphs if paragraph]


def _showing(text: str, lines: list[Span], fillers: list[Span], subject_start: int) -> str:
    """The text with all else blanked. A filler, and what precedes the subject, reads as one plain word."""
    characters = list(re.sub(r"[^\r\n]", " ", text))
    for start, end in [*fillers, (subject_start, lines[0][0])]:
        characters[start:end] = ("x" * (end - start - 1) + " ")[: end - start]
    for start, end in lines:
        characters[start:end] = text[start:end]
    return "".join(characters)
