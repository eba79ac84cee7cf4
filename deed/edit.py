"""The records that a correction is made of."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, slots=True)
class Edit:
    """Replace `text[start:end]`, which is `original`, with `replacement`. Offsets count code points.

    An insertion has `start == end` and brings its own space; a deletion takes a space with it.
    `alternatives` are other replacements for the same span, best first.

    `topic` is the id of a grammar topic, as `deed topics` lists them. `message` gives the reason and the
    answer. `hint` points to the rule, and never holds the answer.

    `evidence` holds `rule` (such as "difficulty to VERB -> difficulty in VERB-ing"), `lm_gain`
    (log10) and `counts` (each wording's corpus count, the written one first; it can be empty).
    If the counts are the user's own, `counts_from` names them.
    """

    start: int
    end: int
    original: str
    replacement: str
    type: str
    confidence: float
    message: str
    alternatives: tuple[str, ...] = ()
    evidence: dict[str, Any] = field(default_factory=dict, hash=False)
    topic: str = ""
    hint: str = ""


@dataclass(frozen=True, slots=True)
class CorrectedSentence:
    """One sentence of the input. All offsets, its edits' too, count from the start of the input."""

    start: int
    end: int
    original: str
    edits: tuple[Edit, ...] = ()
    suggestions: tuple[Edit, ...] = ()
    nbest: tuple[tuple[str, float], ...] = ()

    @property
    def text(self) -> str:
        """The sentence with its edits applied."""
        return apply_edits(self.original, self.edits, self.start)


@dataclass(frozen=True, slots=True)
class Correction:
    """A corrected text. Its edits ascend and never overlap."""

    original: str
    sentences: tuple[CorrectedSentence, ...]

    @property
    def edits(self) -> list[Edit]:
        """The changes that were made."""
        return [edit for sentence in self.sentences for edit in sentence.edits]

    @property
    def suggestions(self) -> list[Edit]:
        """Changes worth showing that were too uncertain to make. They overlap no edit."""
        return [edit for sentence in self.sentences for edit in sentence.suggestions]

    @property
    def text(self) -> str:
        """The input with the edits applied."""
        return apply_edits(self.original, self.edits)

    def _repr_html_(self) -> str:
        """For a notebook: the text with its edits marked, then their reasons."""
        from html import escape

        pieces, reasons, done = [], [], 0
        for edit in self.edits:
            change = (
                f'<del style="background:#f003">{escape(edit.original)}</del>'
                f'<ins style="background:#0a03">{escape(edit.replacement)}</ins>'
            )
            pieces += [escape(self.original[done : edit.start]), change]
            reasons.append(f"<li>{change} {escape(edit.message)} <small>{escape(edit.topic)}</small></li>")
            done = edit.end
        text = "".join(pieces) + escape(self.original[done:])
        # The two classes stop a notebook from reading "$5 and $6" as a formula.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore"><p style="white-space:pre-wrap">{text}</p>'
            f"<ol>{''.join(reasons)}</ol></div>"
        )


def apply_edits(text: str, edits: Iterable[Edit], offset: int = 0) -> str:
    """Apply ascending edits to `text`, which begins at `offset` in the input."""
    pieces, done = [], 0
    for edit in edits:
        pieces += [text[done : edit.start - offset], edit.replacement]
        done = edit.end - offset
    pieces.append(text[done:])
    return "".join(pieces)
