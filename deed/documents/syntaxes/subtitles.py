"""Finds the speech in SubRip and WebVTT subtitles. A sentence runs on from one cue to the next."""

import json
import re
from collections.abc import Iterator

from deed.documents.guard import Rules
from deed.documents.syntaxes.canvas import Canvas
from deed.documents.syntaxes.inline import ENTITY, paint_inline

RULES = Rules(special="<>{}\\&[]")

_LONGEST_PAUSE = 5  # seconds, within a sentence
_LONGEST_RUN = 4000  # Automatic captions have no full stops, but passages must end somewhere.
_TIMING = re.compile(r"\s*([\d:]{1,12})(?:[.,]\d+)?\s*-->\s*([\d:]{1,12})")
_OBJECT = re.compile(r"""[\s\[]*\{(?:\s*["'][^\r\n]*["']\s*:|[ \t]*[\r\n])""")
# SubRip has no comments, but players hide what stands in braces.
_COMMENT = re.compile(r"(?<![^\r\n])(?P<note>NOTE\s+deed-[^\r\n]*)|\{\s*deed-[^{}]{0,200}\}")
_SENTENCE_END = re.compile(r"""(?<!\.)[.!?]["”)]?(?:<[^<>]*>|\s)*\Z""")
_INLINE = re.compile(
    rf"""(?P<skipped> <v[ .][^<>]{{0,200}}> | [♪♫] | (?:>>|&gt;&gt;) | \[[^\[\]]{{0,200}}\]
        | (?:(?<=[\r\n])|(?<=<[ibu]>)) (?:[-–—](?!-) | [A-Z][A-Z .]{{1,30}}:) )  # another speaker, or a sound
    | (?P<hidden> <rt>[^<>]{{0,200}}(?:</rt>)? | <(?!lang\b(?!\ en))[/\w][^<>]{{0,200}}>
        | \{{[^{{}}]{{0,200}}\}} )
    | <lang\b.{{0,500}}?</lang> | (?P<entity>{ENTITY}) | (?P<space>\\[Nnh])""",
    re.VERBOSE | re.DOTALL,
)


def paint(canvas: Canvas) -> None:
    text, run_start = canvas.text, 0
    last_start = last_end = last_time = 0
    for start, end, begins, ends in _cues(canvas):
        if _is_data(text[start:end]):
            last_end = 0
            continue
        is_run_on = last_end and begins - last_time <= _LONGEST_PAUSE and start - run_start < _LONGEST_RUN
        if is_run_on and not _SENTENCE_END.search(text, max(last_start, last_end - 100), last_end):
            canvas.prose(last_end, start, fragment=True)
            canvas.stand_in(last_end, start, "\n")
        else:
            run_start = start
        canvas.prose(start, end, fragment=True)
        paint_inline(canvas, _INLINE, start, end)
        last_start, last_end, last_time = start, end, ends
    for comment in _COMMENT.finditer(text):
        canvas.comment(*comment.span(), is_for_block=bool(comment["note"]))


def _is_data(cue: str) -> bool:
    """A metadata track holds JSON, though not always valid JSON."""
    if _OBJECT.match(cue):
        return True
    try:
        return cue.lstrip().startswith(("{", "[")) and json.loads(cue) is not None
    except ValueError:
        return False


def _cues(canvas: Canvas) -> Iterator[tuple[int, int, int, int]]:
    """The span of each cue's text, and the seconds at which it comes and goes."""
    spans = canvas.lines()
    lines = [canvas.text[start:end] for start, end in spans] + ["", ""]
    for number, line in enumerate(lines):
        if timing := _TIMING.match(line):
            last = number
            # Some files have no blank line before the next cue's number.
            while lines[last + 1].strip() and "-->" not in lines[last + 1]:
                if lines[last + 1].strip().isdigit() and "-->" in lines[last + 2]:
                    break
                last += 1
            if last > number:
                yield spans[number + 1][0], spans[last][1], _seconds(timing[1]), _seconds(timing[2])


def _seconds(time: str) -> int:
    return sum(int(part or 0) * 60**place for place, part in enumerate(reversed(time.split(":"))))
