"""Gap-fill exercises, from the class's corrected sentences and from the example index."""

import re
import zlib
from collections.abc import Iterator, Sequence
from itertools import islice, zip_longest
from typing import TYPE_CHECKING, NamedTuple

from deed.output.class_report.essays import count_words
from deed.output.class_report.patterns import Finding, Pattern

if TYPE_CHECKING:
    from deed.examples.search import ExampleIndex

# An exercise with a wrong answer teaches the error.
LEAST_CONFIDENCE = 0.8
_PATTERNS, _FROM_THE_CLASS, _FROM_THE_INDEX = 6, 2, 1
_FINDINGS_LOOKED_UP = 5
_SENTENCE_LENGTHS = range(4, 26)
_DECIDED_BY_THE_WORD_BEFORE = ("serial", "preposition")
_WORDS = re.compile(r"[A-Za-z' ]{0,60}")


class Exercise(NamedTuple):
    """A sentence with a gap. An empty `answer` or `wrong` wording leaves the gap empty."""

    before: str
    after: str
    answer: str
    wrong: str
    rule: str
    source: str

    @property
    def choices(self) -> list[str]:
        """Both wordings, in an order that is the same each time and gives nothing away."""
        is_swapped = zlib.crc32((self.before + self.after).encode("utf-8", "replace")) % 2
        return [self.wrong, self.answer] if is_swapped else [self.answer, self.wrong]


def make_exercises(patterns: Sequence[Pattern], index: "ExampleIndex | None") -> list[Exercise]:
    """The patterns take turns, so that one answer does not give away the next."""
    used: set[str] = set()
    groups = []
    for pattern in patterns:
        sure = [finding for finding in pattern.findings if finding.edit.confidence >= LEAST_CONFIDENCE]
        group = list(islice(_unused(_from_the_class(sure, pattern.rule), used), _FROM_THE_CLASS))
        if index:
            group += islice(_unused(_from_the_index(sure, pattern.rule, index), used), _FROM_THE_INDEX)
        if group:
            groups.append(group)
        if len(groups) == _PATTERNS:
            break
    return [exercise for turn in zip_longest(*groups) for exercise in turn if exercise]


def _unused(exercises: Iterator[Exercise], used: set[str]) -> Iterator[Exercise]:
    for exercise in exercises:
        sentence = f"{exercise.before} {exercise.answer} {exercise.after}"
        if (letters := "".join(sentence.split())) not in used and count_words(sentence) in _SENTENCE_LENGTHS:
            used.add(letters)
            yield exercise


def _from_the_class(findings: list[Finding], rule: str) -> Iterator[Exercise]:
    """Short sentences with few edits come first: they are the least likely to hide a missed error."""
    for finding in sorted(
        findings, key=lambda one: (len(one.sentence.edits), len(one.sentence.original) // 60)
    ):
        if all(edit.confidence >= LEAST_CONFIDENCE for edit in finding.sentence.edits):
            answer, wrong = finding.edit.replacement.strip(), finding.edit.original.strip()
            if answer != wrong:  # A gap cannot show a space.
                yield Exercise(*finding.as_corrected(), answer, wrong, rule, finding.essay)


def _from_the_index(findings: list[Finding], rule: str, index: "ExampleIndex") -> Iterator[Exercise]:
    """Sentences that have the corrected words between the same neighbours, which make the writer's wrong."""
    for finding in findings[:_FINDINGS_LOOKED_UP]:
        answer, wrong = finding.edit.replacement.strip(), finding.edit.original.strip()
        before, after = finding.as_corrected()
        left, right = (
            re.search(r"\b[A-Za-z]{1,30}(?=\s*\Z)", before),
            re.match(r"\s*([A-Za-z]{1,30})\b", after),
        )
        # The index knows neither marks nor capitals.
        if not (left and _WORDS.fullmatch(answer + wrong)) or answer.lower() == wrong.lower():
            continue
        tails = [right[1]] if right else []
        tails += [""] if answer and finding.edit.type in _DECIDED_BY_THE_WORD_BEFORE else []
        for tail in tails:
            for found in index.find(f"{left[0]} {answer} {tail}"):
                first, last = found.start + len(left[0]), found.end - len(tail)
                if found.text[first:last].strip() == answer:
                    yield Exercise(found.text[:first], found.text[last:], answer, wrong, rule, found.source)
