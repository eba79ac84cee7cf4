"""Text whose width matters, as that of a cell does in a table that is drawn with characters."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from operator import attrgetter

from deed.documents.spans import Box
from deed.edit import Edit


def box_at(boxes: Sequence[Box], position: int) -> Box | None:
    index = bisect_right(boxes, position, key=attrgetter("start"))
    return boxes[index - 1] if index and position <= boxes[index - 1].end else None


def keeping_width(edit: Edit, box: Box, source: str) -> Edit | None:
    """The edit, run on to the spaces after a padded box, which it gives or takes. None if it does not fit."""
    limit = box.end + box.room
    text = (edit.replacement + source[edit.end : limit]).rstrip(" ")
    if (end := max(box.end, edit.start + len(text))) > limit:
        return None
    return replace(edit, end=end, original=source[edit.start : end], replacement=text.ljust(end - edit.start))
