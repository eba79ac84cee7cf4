"""What the teacher's page sends and gets."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, model_validator

from deed.edit import CorrectedSentence
from deed.server.schemas import File


class ColumnsReply(BaseModel):
    columns: list[str] | None = Field(description="The headings; null if the file is no table.")


class ClassFile(File):
    """An essay, or with a `column` a table of essays. The name may begin with folders."""

    column: str | None = Field(None, description="As for --column.")
    name_column: str | None = Field(None, description="As for --name-column.")


class PassedOver(BaseModel):
    name: str
    reason: str


class HandedIn(BaseModel):
    """One assignment."""

    title: str = Field("", max_length=200)
    files: list[ClassFile]


class ClassRequest(BaseModel):
    """With several assignments, in order, the report shows progress."""

    model_config = ConfigDict(extra="forbid")

    assignments: list[HandedIn] = Field(min_length=1)
    l1: str | None = Field(None, description="The pupils' first language.")


class Strikable(BaseModel):
    """A correction in its sentence. Its `id` strikes it out."""

    id: str
    before: str
    original: str
    replacement: str
    after: str
    type: str
    message: str


class CorrectedEssay(BaseModel):
    name: str
    pupil: str
    assignment: str
    text: str
    is_english: bool
    sentences: list[CorrectedSentence]
    tags: list[tuple[int, int, str]]

    @model_validator(mode="after")
    def _lies_in_the_text(self) -> "CorrectedEssay":
        for sentence in self.sentences:
            is_inside = all(sentence.start <= one.start <= one.end <= sentence.end for one in sentence.edits)
            if not (is_inside and 0 <= sentence.start <= sentence.end <= len(self.text)):
                raise ValueError("a sentence or an edit lies outside its text")
        return self


class Work(BaseModel):
    """A class's corrected essays, to be sent back as they came."""

    essays: list[CorrectedEssay]
    left_out: list[PassedOver]
    assignments: list[str]
    clean: list[str]


class Progress(BaseModel):
    """One line of the reply. The last has `work` and each essay's `findings`, or else a fault's `detail`."""

    done: int = 0
    total: int = 0
    work: Work | None = None
    findings: list[list[Strikable]] | None = None
    detail: str | None = None


class ReportRequest(BaseModel):
    model_config = ConfigDict(extra="forbid")

    work: Work
    struck: list[str] = Field([], description="The ids of corrections to leave out.")
    format: Literal["html", "csv", "json", "xlsx"] = "html"


class HandoutsRequest(BaseModel):
    model_config = ConfigDict(extra="forbid")

    work: Work
    struck: list[str] = Field([], description="The ids of corrections to leave out.")
    feedback: Literal["code", "hint", "answer"] = "hint"
    format: Literal["html", "zip"] = Field("html", description="One page of all sheets, or a file for each.")
