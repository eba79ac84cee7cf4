import re
from operator import attrgetter

import pytest

from deed.edit import Edit
from deed.features.sentence import Sentence
from deed.model.parts import Model
from deed.teaching.explaining import explained
from deed.teaching.whole_edits import made_whole
from deed.text.source import Source

CHANGE = re.compile(r"\[([^>\]]*)>([^\]]*)\]")
CHANGE_OF = attrgetter("start", "end", "replacement", "type", "confidence", "alternatives")


@pytest.fixture(scope="session")
def explain():
    """Explains the edits of a sentence such as "He [go>goes] to [>the ]park."."""
    model = Model()

    def explain(marked, *, fields=None, **options):
        text, edits, done = "", [], 0
        for change in CHANGE.finditer(marked):
            text += marked[done : change.start()]
            span = len(text), len(text) + len(change[1])
            edits.append(Edit(*span, *change.groups(), "word-choice", 0.9, "", **(fields or {})))
            text, done = text + change[1], change.end()
        source = Source(text + marked[done:], **options)
        sentence = Sentence(model, source, next(source.pieces(0, len(source.text))))
        found = explained(sentence, edits)
        assert list(map(CHANGE_OF, made_whole(sentence, edits))) == list(map(CHANGE_OF, found))
        return found

    return explain
