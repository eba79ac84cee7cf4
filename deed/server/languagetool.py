"""LanguageTool's routes, which its browser, office and editor add-ons speak."""

from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse

from deed import __version__
from deed.corrector import Corrector
from deed.error_types import TYPES
from deed.errors import DeedError
from deed.server.checking import MAX_TEXT_LENGTH, PARSING_COST, check_length, corrected_sentences
from deed.server.guard import AsciiJSONResponse
from deed.server.matches import sentence_matches
from deed.server.parameters import ENGLISH, Parameters, base_language
from deed.server.rules import rule_list
from deed.server.turns import Turn, Turns
from deed.text.language import is_english, tally_languages

_SOFTWARE = {
    "name": "deed",
    "version": __version__,
    "buildDate": "",
    "apiVersion": 1,
    "premium": False,
    "status": "",
}
_NOT_ENGLISH = {"name": "Not English", "code": "zz"}  # LanguageTool's code for a language without rules
_DIALECTS = {"en-GB": "british", "en-US": "american"}


def languagetool_routes(
    corrector: Corrector, turns: Turns | None = None, follows_dialect: bool = False
) -> APIRouter:
    """The routes under /v2. LanguageTool's Java client asks for everything by POST."""
    router, turns = APIRouter(prefix="/v2", tags=["LanguageTool"]), turns or Turns()

    @router.get("/languages")
    async def languages() -> list[dict[str, str]]:
        """List the kinds of English, and the first languages: clients look `motherTongue` up here too."""
        names = ENGLISH | {code: f"{code} (as mother tongue only)" for code in corrector.first_languages}
        return [{"name": name, "code": base_language(code), "longCode": code} for code, name in names.items()]

    @router.get("/healthcheck", response_class=PlainTextResponse)
    @router.post("/healthcheck", response_class=PlainTextResponse, include_in_schema=False)
    async def health_check() -> str:
        """Answer once the model is loaded."""
        return "OK"

    @router.get("/info")
    @router.post("/info", include_in_schema=False)
    async def info() -> dict[str, Any]:
        """Name the software."""
        return {"software": _SOFTWARE}

    @router.get("/maxtextlength", response_class=PlainTextResponse)
    @router.post("/maxtextlength", response_class=PlainTextResponse, include_in_schema=False)
    async def max_text_length() -> str:
        """Give the most characters that one text may have."""
        return str(MAX_TEXT_LENGTH)

    @router.get("/configinfo")
    @router.post("/configinfo", include_in_schema=False)
    async def config_info(request: Request) -> dict[str, Any]:
        """List the rules for `language`. Any but English has none."""
        if not (code := (await Parameters.of(request)).get("language")):
            raise DeedError("Missing 'language' parameter, e.g. 'language=en-US'.")
        rules = rule_list() if base_language(code) in ("en", "auto") else []
        return {"software": _SOFTWARE, "parameter": {"maxTextLength": MAX_TEXT_LENGTH}, "rules": rules}

    @router.get("/words", operation_id="list_words")
    @router.post("/words/add", operation_id="add_word")
    @router.post("/words/delete", operation_id="delete_word")
    async def words() -> None:
        """Refuse, as LanguageTool's own local server does: personal dictionaries belong to accounts."""
        raise DeedError(
            "This end point needs a user id, and deed has no accounts. Use `deed serve --words FILE`."
        )

    @router.get("/check", operation_id="check_by_query")
    @router.post("/check", operation_id="check_by_form")
    async def check(request: Request) -> Response:
        """Check `text` or annotated `data`. The parameters and the reply are LanguageTool's."""
        return AsciiJSONResponse(
            await _check(corrector, turns, await Parameters.of(request), follows_dialect)
        )

    return router


async def _check(
    corrector: Corrector, turns: Turns, parameters: Parameters, follows_dialect: bool
) -> dict[str, Any]:
    language, source, wanted = parameters.language(), parameters.source(), parameters.wanted_types()
    check_length(source.text)
    with turns.admitting(len(source.text)):
        tally = await turns.take(tally_languages, source.text, turn=Turn(PARSING_COST * len(source.text)))
    share = tally.english_share if tally.is_english else 1 - tally.english_share
    detected = language if tally.is_english else _NOT_ENGLISH
    if parameters["language"] == "auto" and not tally.is_english:
        language, wanted = _NOT_ENGLISH, []
    changed: dict[str, Any] = {} if wanted == list(TYPES) else {"only": wanted}
    if (l1 := base_language(parameters.get("motherTongue", ""))) in corrector.first_languages:
        changed["l1"] = l1
    # With `auto` and no preferred variant, en-US is only deed's default, and not the writer's choice.
    is_chosen = parameters["language"] != "auto" or language["code"] in parameters.get(
        "preferredVariants", ""
    )
    if follows_dialect and is_chosen and language["code"] in _DIALECTS:
        changed["dialect"] = _DIALECTS[language["code"]]
    matches: list[dict[str, Any]] = []
    ranges = []
    if wanted:
        async for sentence in corrected_sentences(corrector, source.text, turns, options=changed):
            matches += sentence_matches(sentence, source, parameters.get("level") == "picky")
            code = "en" if not tally.other or is_english(sentence.original) else _NOT_ENGLISH["code"]
            ranges.append((*source.bounds(sentence.start, sentence.end), code))
    return {
        "software": _SOFTWARE,
        "warnings": {"incompleteResults": False},
        "language": {
            **language,
            "detectedLanguage": {**detected, "confidence": round(share, 2), "source": "commonwords"},
        },
        "matches": matches,
        "sentenceRanges": [(start, end) for start, end, _ in ranges],
        "extendedSentenceRanges": [
            {"from": start, "to": end, "detectedLanguages": [{"language": code, "rate": 1.0}]}
            for start, end, code in ranges
        ],
    }
