"""Makes a sentence's edits whole: accepted alone, each one leaves English."""

from collections.abc import Sequence

from deed.edit import Edit
from deed.features.sentence import Sentence
from deed.teaching.completing import completed
from deed.teaching.joining import joined, may_join
from deed.teaching.placing import Placed, placed
from deed.teaching.whole_words import in_whole_words


def placed_whole(sentence: Sentence, edits: Sequence[Edit]) -> list[Placed]:
    """Ascending edits of the sentence, each with its site in the corrected one."""
    found = placed(sentence, in_whole_words(sentence, completed(sentence, edits)))
    return joined(sentence, found) if len(found) > 1 else found


def made_whole(sentence: Sentence, edits: Sequence[Edit]) -> list[Edit]:
    """The same edits without their sites, so that the corrected sentence is seldom read."""
    edits = in_whole_words(sentence, completed(sentence, edits))
    if not may_join(sentence, edits):
        return edits
    return [each.edit for each in joined(sentence, placed(sentence, edits))]
