"""The routes under /api/class."""

import json
from bisect import bisect_right
from collections.abc import AsyncGenerator, AsyncIterator
from contextlib import aclosing
from itertools import accumulate

from fastapi import APIRouter, Response
from fastapi.responses import StreamingResponse
from starlette.exceptions import HTTPException

from deed.corrector import Corrector
from deed.errors import DeedError
from deed.output.class_report.formats import FORMATS
from deed.server.checking import MAX_TEXT_LENGTH, PARSING_COST, corrected_plans
from deed.server.classroom import schemas, steps
from deed.server.schemas import File, Problem
from deed.server.turns import LONG_TEXT, Turn, Turns
from deed.server.uploads import with_file

_LINES = "application/x-ndjson"


def class_routes(corrector: Corrector, turns: Turns) -> APIRouter:
    router = APIRouter(prefix="/api/class", tags=["class"], responses={"4XX": {"model": Problem}})

    @router.post("/columns")
    async def columns(request: File) -> schemas.ColumnsReply:
        """Give a table's headings."""
        return schemas.ColumnsReply(
            columns=await with_file(turns, steps.columns, request.content, request.name)
        )

    @router.post("/correct", response_model=schemas.Progress, operation_id="correct_class")
    async def correct(request: schemas.ClassRequest) -> Response:
        """Correct a class's essays. The reply comes as the work goes on, one JSON object on each line."""
        progress = _corrected(corrector, turns, request)
        first = await anext(progress)  # Until now, a refusal can still have its own status.
        return StreamingResponse(
            _lines(first, progress), media_type=_LINES, headers={"X-Accel-Buffering": "no"}
        )

    @router.post("/report", response_class=Response)
    async def report(request: schemas.ReportRequest) -> Response:
        """Give the class report, with the answers to the handouts' exercises."""
        with turns.admitting(0):
            content = await turns.take(steps.report, request, turn=Turn(_cost_of(request.work)))
        return Response(content, media_type=FORMATS[request.format])

    @router.post("/handouts", response_class=Response)
    async def handouts(request: schemas.HandoutsRequest) -> Response:
        """Give the pupils' handouts."""
        with turns.admitting(0):
            content = await turns.take(steps.sheets, request, turn=Turn(_cost_of(request.work)))
        return Response(content, media_type="text/html" if request.format == "html" else "application/zip")

    return router


def _cost_of(work: schemas.Work) -> float:
    return PARSING_COST * sum(len(essay.text) for essay in work.essays)


async def _corrected(
    corrector: Corrector, turns: Turns, request: schemas.ClassRequest
) -> AsyncGenerator[schemas.Progress, None]:
    options = {"l1": request.l1} if request.l1 else {}
    with turns.admitting(MAX_TEXT_LENGTH):  # A class is a long request, and pupils' checks go before it.
        scripts, plans, left_out = await turns.take(
            steps.opened, corrector, options, request.assignments, turn=Turn(LONG_TEXT)
        )
        ends, found = list(accumulate(len(script.passages) for script in scripts)), []
        yield schemas.Progress(total=len(scripts))
        async with aclosing(corrected_plans(corrector, plans, turns, options)) as passages:
            async for sentences in passages:
                found.append(sentences)
                yield schemas.Progress(done=bisect_right(ends, len(found)), total=len(scripts))
        essays, clean, findings = await turns.take(
            steps.gathered, corrector, options, scripts, found, turn=Turn(LONG_TEXT)
        )
    titles = [one.title for one in request.assignments]
    work = schemas.Work(essays=essays, left_out=left_out, assignments=titles, clean=clean)
    yield schemas.Progress(done=len(scripts), total=len(scripts), work=work, findings=findings)


async def _lines(first: schemas.Progress, rest: AsyncGenerator[schemas.Progress, None]) -> AsyncIterator[str]:
    async with aclosing(rest):
        yield _line(first)
        try:
            async for progress in rest:
                yield _line(progress)
        except (DeedError, HTTPException) as fault:
            yield _line(schemas.Progress(detail=getattr(fault, "detail", str(fault))))


def _line(progress: schemas.Progress) -> str:
    return json.dumps(progress.model_dump(), separators=(",", ":")) + "\n"
