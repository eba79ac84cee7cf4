"""Chooses how a corrected passage is written."""

from dataclasses import dataclass
from enum import Enum

from deed.documents.passage import Passage
from deed.edit import Correction
from deed.output.records import sentence_line


class Format(str, Enum):
    text = "text"
    json = "json"
    m2 = "m2"
    diff = "diff"
    patch = "patch"
    sarif = "sarif"


@dataclass(frozen=True)
class Renderer:
    """Renders passages one at a time and keeps no state, so that any process can render any of them."""

    format: Format = Format.text
    explain: bool = False
    nbest: bool = False
    colour: bool = False
    feedback: str | None = None

    @property
    def is_plain(self) -> bool:
        """Whether the output is the text itself, rather than a report on it."""
        return self.format is Format.text and not (self.explain or self.nbest)

    def render(self, passage: Passage, correction: Correction, file: str | None = None) -> str:
        """The output for one passage of `file`, or of input that has no name."""
        if self.is_plain and self.feedback:
            from deed.documents.marks import marked_text

            return marked_text(passage.text, correction.edits, self.feedback)
        if self.is_plain:
            return correction.text
        if self.format in (Format.patch, Format.sarif):
            return ""  # These are made from whole files, and from a whole run.
        if self.format is Format.json:
            offset = passage.place.offset
            return "".join([sentence_line(sentence, offset, file) for sentence in correction.sentences])
        if self.format is Format.m2:
            from deed.evaluation.m2 import format_m2

            return "".join(format_m2(sentence, passage.tokenized) for sentence in correction.sentences)
        from deed.output.report import diff, listing

        if self.format is Format.diff:
            return "".join(diff(passage, correction, file or "-", explain=self.explain, colour=self.colour))
        return "".join(listing(correction, explain=self.explain))
