"""Corrects the text of a request in short turns, so that a long request does not hold up short ones.

Threads would not do that as well: correcting holds the interpreter's lock.
"""

import asyncio
from collections.abc import AsyncIterator

from starlette.exceptions import HTTPException

from deed.corrector import Corrector
from deed.documents.passage import shift_sentence
from deed.documents.plain import running_passages
from deed.edit import CorrectedSentence

MAX_TEXT_LENGTH = 1_000_000
_TURN_LENGTH = 2048


async def corrected_sentences(corrector: Corrector, text: str) -> AsyncIterator[CorrectedSentence]:
    """The text's sentences, with offsets from its start."""
    if len(text) > MAX_TEXT_LENGTH:
        raise HTTPException(413, f"The text has {len(text):,} characters; the limit is {MAX_TEXT_LENGTH:,}.")
    for passage in running_passages([text], _TURN_LENGTH):
        if passage.place.offset:
            await asyncio.sleep(0)
        for sentence in passage.correct(corrector).sentences:
            yield shift_sentence(sentence, passage.place.offset)
