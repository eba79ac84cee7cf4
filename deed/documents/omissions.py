"""Counts the prose that a reader passed over, and says why it did."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from deed.documents.passage import Passage
from deed.text.common_words import ENGLISH, SHARED

_MOST_REASONS = 5
_WORD = r"[^\W\d_]+(?:['’-][^\W\d_]+)*"
_PHRASE = re.compile(rf"(?<![\w\\.@/'’-]){_WORD}(?:[,;:.!?]?\s+{_WORD}){{2,}}")


def prose_words(text: str) -> int:
    """How many words of some unread markup look like English: three or more in a row, one of them common."""
    phrases = (phrase.lower().split() for phrase in _PHRASE.findall(text))
    return sum(
        len(words) for words in phrases if not (ENGLISH.isdisjoint(words) and SHARED.isdisjoint(words))
    )


class Omissions:
    """What was passed over in one document."""

    def __init__(self) -> None:
        self.words: Counter[str] = Counter()  # by reason
        self._first_lines: dict[str, int] = {}

    def add(self, passage: Passage) -> None:
        for unread in passage.markup.unread:
            self.words[unread.why] += unread.words
            if unread.why not in self._first_lines:
                self._first_lines[unread.why] = passage.place.after(passage.text[: unread.start]).line

    def watching(self, passages: Iterable[Passage]) -> Iterator[Passage]:
        """The same passages, each added as it goes by."""
        for passage in passages:
            self.add(passage)
            yield passage

    def message(self, name: str) -> str | None:
        """One line, with the weightiest reasons first."""
        if not (total := self.words.total()):
            return None
        shown = self.words.most_common(_MOST_REASONS)
        parts = [f"{count:,} {why} (line {self._first_lines[why]})" for why, count in shown]
        if rest := total - sum(count for _, count in shown):
            parts.append(f"{rest:,} elsewhere")
        message = f"{name}: passed over {total:,} word{'s' * (total > 1)}: {', '.join(parts)}"
        settings = {"latex-environments": "in \\begin{", "latex-commands": "in the command \\"}
        wanted = [key for key, why in settings.items() if any(each.startswith(why) for each in self.words)]
        return f"{message}; if that is prose, declare it in {' or '.join(wanted)}" if wanted else message
