"""The JSON API's requests and replies, from which its OpenAPI description is made."""

from typing import Annotated

from pydantic import Base64Bytes, BaseModel, ConfigDict, Field, NonNegativeInt

from deed.edit import Edit
from deed.examples.search import MAX_EXAMPLES, Usage

MAX_WORDS = 5000


class CorrectRequest(BaseModel):
    """Running text, and options that replace the server's own."""

    model_config = ConfigDict(extra="forbid")

    text: str = Field(examples=["I have difficulty to understand English."])
    syntax: str | None = Field(None, description="As for --syntax. By default, plain text.")
    l1: str | None = Field(None, description="The writer's first language.")
    writer: str | None = Field(None, description="As for --writer: auto, learner or fluent.")
    only: list[str] | None = Field(None, description="Correct only these error types.")
    skip: list[str] | None = Field(None, description="Leave these error types alone.")
    min_confidence: float | None = Field(None, ge=0, le=1, description="Replaces each type's threshold.")
    dialect: str | None = Field(None, description="As for --dialect: british or american.")
    words: list[Annotated[str, Field(max_length=100)]] | None = Field(
        None, max_length=MAX_WORDS, description="Words and phrases to accept, besides the server's own."
    )
    span: tuple[NonNegativeInt, NonNegativeInt] | None = Field(
        None, description="Report only on the sentences that overlap these code points. The rest is context."
    )


class CorrectReply(BaseModel):
    """Offsets count code points in the request's text."""

    corrected: str
    edits: list[Edit]
    suggestions: list[Edit] = Field(description="Too uncertain to apply. They overlap no edit.")
    foreign: list[tuple[int, int]] = Field(description="The sentences that are clearly not English.")


class File(BaseModel):
    """The name's extension tells the syntax."""

    model_config = ConfigDict(extra="forbid")

    name: str = Field(min_length=1, max_length=255)
    content: Base64Bytes


class OpenReply(BaseModel):
    text: str
    syntax: str | None = Field(description="To send with the text to /api/correct.")
    locked: list[tuple[int, int]] = Field(description="Spans that cannot be changed, in code points.")
    notices: list[str] = Field(description="What the writer should know about how the file was read.")


class SaveRequest(File):
    """The file as it was opened, and what its text is to be."""

    text: str


class ExamplesRequest(BaseModel):
    """Wordings of one place in a sentence, the preferred one last."""

    model_config = ConfigDict(extra="forbid")

    wordings: list[str] = Field(min_length=1, max_length=5, examples=[["of", "on"]])
    before: str = Field("", max_length=2000, examples=["The price depends "])
    after: str = Field("", max_length=2000, examples=[" your age."])
    limit: int = Field(3, ge=1, le=MAX_EXAMPLES)


class ExamplesReply(BaseModel):
    """One entry for each wording; none if the server has no example index."""

    usages: list[Usage]


class Lesson(BaseModel):
    """A grammar topic, as `deed topics` prints it."""

    title: str
    code: str
    rule: str
    wrong: str
    right: str


class Options(BaseModel):
    """What this server offers."""

    types: dict[str, str] = Field(description="Each error type and its description.")
    labels: dict[str, str] = Field(description="Each error type's name for readers.")
    topics: dict[str, Lesson] = Field(description="By an edit's `topic`. The general ones have no lesson.")
    first_languages: list[str]
    examples: bool = Field(description="Whether there is an example index.")
    max_text_length: int


class Health(BaseModel):
    status: str
    version: str


class Problem(BaseModel):
    detail: str
