"""The JSON API."""

from urllib.parse import quote

from fastapi import APIRouter, Response

from deed import __version__
from deed.corrector import Corrector
from deed.edit import Edit, apply_edits
from deed.error_types import TYPES
from deed.examples.search import ExampleIndex
from deed.output.labels import type_label
from deed.output.records import edit_record
from deed.server import schemas
from deed.server.checking import MAX_TEXT_LENGTH, Turns, corrected_sentences
from deed.server.guard import AsciiJSONResponse
from deed.server.uploads import opened, revised, with_file
from deed.teaching.catalogue import topics
from deed.text.language import is_english


def api_routes(corrector: Corrector, index: ExampleIndex | None, turns: Turns | None = None) -> APIRouter:
    """The routes under /api, and /health."""
    router = APIRouter(tags=["deed"], responses={"4XX": {"model": schemas.Problem}})
    turns = turns or Turns()

    @router.post("/api/correct", response_model=schemas.CorrectReply)
    async def correct(request: schemas.CorrectRequest) -> Response:
        """Correct a text."""
        changed = request.model_dump(exclude={"text", "syntax", "span"}, exclude_none=True)
        if request.words is not None:
            changed["words"] = [*corrector.words, *request.words]
        edits: list[Edit] = []
        suggestions: list[Edit] = []
        foreign = []
        sentences = corrected_sentences(corrector, request.text, turns, request.syntax, changed, request.span)
        async for sentence in sentences:
            edits += sentence.edits
            suggestions += sentence.suggestions
            if not is_english(sentence.original):
                foreign.append((sentence.start, sentence.end))
        return AsciiJSONResponse(
            {
                "corrected": apply_edits(request.text, edits),
                "edits": list(map(edit_record, edits)),
                "suggestions": list(map(edit_record, suggestions)),
                "foreign": foreign,
            }
        )

    @router.post("/api/open")
    async def open_file(request: schemas.File) -> schemas.OpenReply:
        """Give the text of a text, Word or OpenDocument file."""
        return schemas.OpenReply(**await with_file(turns, opened, request.content, request.name))

    @router.post("/api/save", response_class=Response)
    async def save_file(request: schemas.SaveRequest) -> Response:
        """Give the file with a changed text. An office file gets the differences as tracked changes."""
        data, notice = await with_file(turns, revised, request.content, request.name, request.text)
        headers = {"Deed-Notice": quote(notice, errors="replace")} if notice else {}
        return Response(data, headers=headers, media_type="application/octet-stream")

    @router.post("/api/examples")
    def examples(request: schemas.ExamplesRequest) -> schemas.ExamplesReply:
        """Find real sentences for each wording."""
        found = index.compare(request.wordings, request.before, request.after, request.limit) if index else []
        return schemas.ExamplesReply(usages=found)

    @router.get("/api/options")
    async def options() -> schemas.Options:
        """List the error types, grammar topics, first languages and limits."""
        return schemas.Options(
            types=dict(TYPES),
            labels={name: type_label(name) for name in TYPES},
            topics={
                name: schemas.Lesson(**topic._asdict())
                for name, topic in topics().items()
                if not topic.is_general
            },
            first_languages=corrector.first_languages,
            examples=index is not None,
            max_text_length=MAX_TEXT_LENGTH,
        )

    @router.get("/health")
    async def health() -> schemas.Health:
        """Answer once the model is loaded."""
        return schemas.Health(status="ok", version=__version__)

    return router
