"""Essays as a page with a teacher's marks."""

from collections.abc import Sequence

from deed.output.class_report.essays import Essay
from deed.output.class_report.templating import fill


def feedback_page(essays: Sequence[Essay], feedback: str) -> str:
    """With "code" or "hint", the page holds no answer, even in its source."""
    return fill("feedback.html", essays=essays, feedback=feedback)
