"""Corrects a request's text in steps, between which others can go first, and at which it can be given up.

The edit tagger is most of the work, and remembers what it has read. So it reads a long passage in pieces.
The passage is then corrected whole, exactly as by `deed decode`: a sentence depends on those around it.
"""

import asyncio
from collections import deque
from collections.abc import AsyncGenerator, AsyncIterator, Mapping
from itertools import islice
from typing import Any, NamedTuple

from starlette.exceptions import HTTPException

from deed.corrector import Corrector
from deed.documents.passage import Passage, shift_sentence
from deed.documents.plain import running_passages
from deed.documents.prose import Prose
from deed.documents.reading import Reader
from deed.edit import CorrectedSentence
from deed.server.turns import Turn
from deed.server.turns import Turns as Turns
from deed.text.sentences import Span, sentence_spans

MAX_TEXT_LENGTH = 1_000_000
PARSING_COST = 0.02  # of a character, beside correcting it
_PIECE_LENGTH = 2048

Options = Mapping[str, Any]


class Plan(NamedTuple):
    """A passage, the pieces that the tagger may read ahead, and the sentences that it will remember."""

    passage: Passage
    pieces: list[str]
    sentences: list[str]


def check_length(text: str) -> None:
    if len(text) > MAX_TEXT_LENGTH:
        raise HTTPException(413, f"The text has {len(text):,} characters; the limit is {MAX_TEXT_LENGTH:,}.")


async def corrected_sentences(
    corrector: Corrector,
    text: str,
    turns: Turns | None = None,
    syntax: str | None = None,
    options: Options | None = None,
    span: Span | None = None,
) -> AsyncIterator[CorrectedSentence]:
    """The text's sentences, or those that overlap `span`, with offsets from its start."""
    check_length(text)
    turns, options, (start, end) = turns or Turns(), options or {}, span or (0, len(text))
    with turns.admitting(len(text)):
        arguments = (corrector, options, text, syntax, (start, end))
        plans = await turns.take(_plans_of_text, *arguments, turn=Turn(PARSING_COST * len(text)))
        found = [each async for each in corrected_plans(corrector, plans, turns, options)]
    for plan, sentences in zip(plans, found, strict=True):
        for sentence in (shift_sentence(one, plan.passage.place.offset) for one in sentences):
            if not span or (sentence.start < end and start < sentence.end):
                yield sentence


async def corrected_plans(
    corrector: Corrector, plans: list[Plan], turns: Turns, options: Options
) -> AsyncGenerator[tuple[CorrectedSentence, ...], None]:
    """Each passage's sentences. As many passages are under way as there are workers."""
    left = sum(len(plan.passage.text) for plan in plans)

    def begin(plan: Plan) -> asyncio.Task[tuple[CorrectedSentence, ...]]:
        nonlocal left
        left -= len(plan.passage.text)
        return asyncio.create_task(_corrected(corrector, plan, turns, options, left))

    tasks = map(begin, plans)
    begun = deque(islice(tasks, turns.jobs))
    try:
        while begun:
            sentences = await begun.popleft()
            begun.extend(islice(tasks, 1))
            yield sentences
    finally:
        for task in begun:
            task.cancel()
            task.add_done_callback(lambda done: done.cancelled() or done.exception())  # One fault is enough.


async def _corrected(
    corrector: Corrector, plan: Plan, turns: Turns, options: Options, cost_after: int
) -> tuple[CorrectedSentence, ...]:
    turn = turns.turn_for(plan.sentences) if plan.sentences else Turn(len(plan.passage.text))
    pieces = plan.pieces if turn.cost > _PIECE_LENGTH else []
    turn.cost += cost_after
    for piece in pieces:
        await turns.take(_read_ahead, corrector, options, piece, turn=turn)
    sentences = await turns.take(_correct, corrector, options, plan.passage, turn=turn)
    if turn.place:
        turn.place.remember(plan.sentences)
    return sentences


def plan_of(passage: Passage, corrector: Corrector) -> Plan:
    if not corrector.uses_tagger:
        return Plan(passage, [], [])
    prose = Prose(passage.text, passage.markup).text
    pieces = [piece.text for piece in running_passages([prose], _PIECE_LENGTH)]
    return Plan(passage, pieces, [prose[start:end] for start, end in sentence_spans(prose)])


# The steps. They run in a worker.


def _plans_of_text(
    corrector: Corrector, options: Options, text: str, syntax: str | None, span: Span
) -> list[Plan]:
    chosen = with_options(corrector, options)
    return [
        plan_of(passage, chosen)
        for passage in Reader(syntax=syntax).text([text], "text")
        if passage.place.offset < span[1] and span[0] < passage.place.offset + len(passage.text)
    ]


def _read_ahead(corrector: Corrector, options: Options, piece: str) -> None:
    with_options(corrector, options).read_ahead([piece])


def _correct(corrector: Corrector, options: Options, passage: Passage) -> tuple[CorrectedSentence, ...]:
    return passage.correct(with_options(corrector, options)).sentences


def with_options(corrector: Corrector, options: Options) -> Corrector:
    return corrector.with_options(**options) if options else corrector
