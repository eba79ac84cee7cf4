"""The class's exercises: from its own clean sentences, from the example index, and from the catalogue."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain, islice
from os.path import commonprefix
from typing import TYPE_CHECKING

from deed.output.class_report.essays import Finding, count_words
from deed.output.class_report.patterns import Pattern, main_patterns, rule_of
from deed.teaching.exercises import Exercise as Exercise
from deed.teaching.exercises import exercises_for

if TYPE_CHECKING:
    from deed.examples.search import ExampleIndex

# An exercise with a wrong answer teaches the error.
LEAST_CONFIDENCE = 0.8
MAIN_TOPICS, FROM_THE_CLASS = 6, 3
_FINDINGS_LOOKED_UP = 5
_SENTENCE_LENGTHS = range(4, 26)
_DECIDED_BY_THE_WORD_BEFORE = ("serial", "preposition")
_WORDS = re.compile(r"[A-Za-z' ]{0,60}")


def make_exercises(
    patterns: Sequence[Pattern], index: "ExampleIndex | None", clean: Collection[str] = ()
) -> list[Exercise]:
    """Two of each kind for each main topic. `clean` has the ids of the findings that may be used.

    Gaps are always the catalogue's, because only a cue that was written for it gives a gap one answer.
    """
    exercises = []
    for pattern in main_patterns(patterns, MAIN_TOPICS):
        sure = [finding for finding in pattern.findings if finding.edit.confidence >= LEAST_CONFIDENCE]
        own = (_from_the_class(finding) for finding in sure if finding.id in clean)
        others = islice(_usable(_from_the_index(sure, index)), 1) if index else ()
        found = list(_usable(chain(islice(_usable(own), FROM_THE_CLASS), others)))
        for one in exercises_for(pattern.topic.id):
            exercises.append(found.pop(0)._replace(kind=one.kind) if found and one.kind != "gap" else one)
    return exercises


def has_a_good_length(sentence: str) -> bool:
    """Whether it gives enough context, and can still be read at a glance."""
    return count_words(sentence) in _SENTENCE_LENGTHS


def _usable(exercises: Iterable[Exercise]) -> Iterator[Exercise]:
    seen = set()
    for exercise in exercises:
        sentence = exercise.before + exercise.answer + exercise.after
        if sentence not in seen and has_a_good_length(sentence) and exercise.answer != exercise.wrong:
            seen.add(sentence)
            yield exercise


def _from_the_class(finding: Finding) -> Exercise:
    before, after = finding.as_corrected()
    return _exercise(before, after, finding.edit.replacement, finding.edit.original, finding, finding.essay)


def _from_the_index(findings: list[Finding], index: "ExampleIndex") -> Iterator[Exercise]:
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
                    head, rest = found.text[:first], found.text[last:]
                    gap = " " * bool(tail)
                    right_one, wrong_one = (f" {words}".rstrip() + gap for words in (answer, wrong))
                    yield _exercise(head, rest, right_one, wrong_one, finding, found.source)


def _exercise(before: str, after: str, answer: str, wrong: str, finding: Finding, source: str) -> Exercise:
    """The two wordings are whole words, and neither is empty: "to the" or "to", not "the" or nothing."""
    right_words, wrong_words = (f"{before}{middle}{after}".split() for middle in (answer, wrong))
    head = len(commonprefix([right_words, wrong_words]))
    tail = len(commonprefix([right_words[head:][::-1], wrong_words[head:][::-1]]))
    if head + tail == min(len(right_words), len(wrong_words)):
        head, tail = (head - 1, tail) if head else (head, tail - 1)
    answer, wrong = (" ".join(words[head : len(words) - tail]) for words in (right_words, wrong_words))
    before = "".join(f"{word} " for word in right_words[:head])
    after = "".join(f" {word}" for word in right_words[len(right_words) - tail :])
    if answer[-1] == wrong[-1] and answer[-1] in ".,?!":
        answer, wrong, after = answer[:-1], wrong[:-1], answer[-1] + after
    return Exercise(before, after, answer, wrong, rule_of(finding.edit), source, "choice", finding.edit.topic)
