"""Lets a review see all the findings of an input, and change them, before any is printed or saved."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from deed.documents.batch import Corrected, Digest, Event, InputEnds
from deed.documents.passage import Passage
from deed.edit import CorrectedSentence, Correction
from deed.errors import DeedError


class Found(NamedTuple):
    """A corrected passage, and its document's name."""

    passage: Passage
    correction: Correction
    name: str | None


Review = Callable[[list[Found]], list[Found]]  # It returns as many passages as it is given.


def sentences_of(found: Iterable[Found]) -> list[CorrectedSentence]:
    return [sentence for one in found for sentence in one.correction.sentences]


def with_sentences(found: Iterable[Found], sentences: Iterable[CorrectedSentence]) -> list[Found]:
    """The passages with other versions of their sentences, which come in the same order."""
    others = iter(sentences)
    return [
        Found(passage, Correction(old.original, tuple(islice(others, len(old.sentences)))), name)
        for passage, old, name in found
    ]


def in_turn(reviews: Sequence[Review]) -> Review | None:
    def review_all(found: list[Found]) -> list[Found]:
        for review in reviews:
            found = review(found)
        return found

    return review_all if reviews else None


def reviewed(events: Iterable[Event], reviews: Iterable[Review | None], render: Digest) -> Iterator[Event]:
    """Turns events whose digests are `Found` into rendered ones. An input without a review still streams."""
    waiting = iter(reviews)
    review, held = next(waiting, None), list[Event]()
    for event in events:
        if isinstance(event, InputEnds):
            if review:
                yield from _after_review(held, event, review, render)
            else:
                yield event
            review, held = next(waiting, None), []
        elif review:
            held.append(event)
        else:
            yield _rendered(event, event.digest, render) if isinstance(event, Corrected) else event


def _after_review(held: list[Event], end: InputEnds, review: Review, render: Digest) -> Iterator[Event]:
    if not end.fault:
        try:
            found = iter(review([event.digest for event in held if isinstance(event, Corrected)]))
        except DeedError as fault:
            end = end._replace(fault=fault)
    for event in held:
        if not isinstance(event, Corrected):
            yield event
        elif not end.fault:
            yield _rendered(event, next(found), render)
    yield end


def _rendered(event: Corrected, found: Found, render: Digest) -> Corrected:
    edits = found.correction.edits
    return event._replace(digest=render(*found), edit_count=len(edits), edits=edits)
