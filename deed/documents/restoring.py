"""Carries a correction of the prose over to the marked-up text, without the edits that could damage it."""

import re
from bisect import insort
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from operator import attrgetter

from deed.documents.boxes import box_at, keeping_width
from deed.documents.changes import Change, changed, changes_between, narrowed
from deed.documents.guard import Guard, Rules
from deed.documents.prose import Prose
from deed.documents.spans import Box, Span
from deed.edit import CorrectedSentence, Edit, apply_edits
from deed.text.kept import is_kept
from deed.text.sentences import line_spans

_LAST_WORD = re.compile(r"(?<= )\S+\Z")
_PLACE = attrgetter("start", "end")


def restored(
    sentences: Sequence[CorrectedSentence], prose: Prose, rules: Rules | None, lines: bool
) -> tuple[CorrectedSentence, ...]:
    """The corrector's sentences, in the offsets and with the markup of `prose.source`."""
    restorer = _Restorer(prose, rules)
    spans = line_spans(prose.source) if lines else (prose.bounds(each.start, each.end) for each in sentences)
    found = [restorer.sentence(sentence, span) for sentence, span in zip(sentences, spans, strict=True)]
    if prose.markup.boxes:
        found = [restorer.padded(sentence) for sentence in found]
    return tuple(_merged(sorted(found, key=_PLACE), prose.source))


class _Restorer:
    def __init__(self, prose: Prose, rules: Rules | None) -> None:
        self._prose, self._source = prose, prose.source
        self._guard = Guard(prose.source, prose.kinds, rules)
        self._accepted: list[Change] = []
        self._in_box: defaultdict[Box, list[Edit]] = defaultdict(list)

    def sentence(self, sentence: CorrectedSentence, span: Span) -> CorrectedSentence:
        if not self._prose.has_words(sentence.start, sentence.end):  # A picture needs no full stop.
            sentence = replace(sentence, edits=(), suggestions=(), nbest=sentence.nbest[:1])
        edits: list[Edit] = []
        others: list[Edit] = []
        for edit in sentence.edits:
            if not (found := self._edit(edit, self._accepted)) or (edits and found.start < edits[-1].end):
                continue
            if self._fits(found):
                edits.append(found)
                insort(self._accepted, Change(found.start, found.end, found.replacement))
            else:
                others.append(found)
        others += filter(None, (self._edit(edit, []) for edit in sentence.suggestions))
        result = _sentence(self._source, span, edits, others)
        return replace(result, nbest=self._wordings(sentence, result)) if sentence.nbest else result

    def padded(self, sentence: CorrectedSentence) -> CorrectedSentence:
        """A cell's edits share the spaces that keep its width. They become one, as each may be declined."""
        edits = []
        for edit in sentence.edits:
            box = box_at(self._prose.markup.boxes, edit.start)
            if not (box and box.padded and any(map(_growth, self._in_box[box]))):
                edits.append(edit)
            elif edit is (together := sorted(self._in_box[box], key=_PLACE))[0]:
                edits += filter(None, [keeping_width(_as_one(together, self._source), box, self._source)])
        if edits == list(sentence.edits):
            return sentence
        return _sentence(self._source, _PLACE(sentence), edits, sentence.suggestions)

    def _fits(self, edit: Edit) -> bool:
        if box := box_at(self._prose.markup.boxes, edit.start):
            growths = map(_growth, [*self._in_box[box], edit])
            # Edits that stay apart cannot count on the room that another makes.
            if sum(growths if box.padded else (max(0, each) for each in growths)) > box.room:
                return False
            self._in_box[box].append(edit)
        return True

    def _edit(self, edit: Edit, accepted: list[Change]) -> Edit | None:
        if not (change := self._whole(Change(edit.start, edit.end, edit.replacement), accepted)):
            return None
        start, end, text = change
        if is_kept(self._prose.markup.kept, start, end, edit.type):
            return None
        wordings = () if box_at(self._prose.markup.boxes, start) else edit.alternatives  # They may not fit.
        rivals = (self._whole(Change(edit.start, edit.end, each), accepted) for each in wordings)
        alternatives = tuple(
            changed(self._source, start, end, [rival])
            for rival in rivals
            if rival and start <= rival.start and rival.end <= end
        )
        original = self._source[start:end]
        return replace(
            edit, start=start, end=end, original=original, replacement=text, alternatives=alternatives
        )

    def _whole(self, change: Change, accepted: list[Change]) -> Change | None:
        """The change as one change of the source, if every part of it is safe."""
        start, end, text = change
        span = self._prose.editable(start, end) if start < end else None
        if span and self._guard.allows(Change(*span, text), accepted):
            return Change(*span, text)
        parts: list[Change] = []
        for part in changes_between(self._prose.text[start:end], text, start):
            if not (found := self._part(part, accepted, parts)):
                return None
            parts += found
        if not parts or any(a.end > b.start for a, b in zip(parts, parts[1:], strict=False)):
            return None
        start, end = parts[0].start, parts[-1].end
        return Change(start, end, changed(self._source, start, end, parts))

    def _part(self, part: Change, accepted: list[Change], earlier: list[Change]) -> list[Change] | None:
        for candidate in self._placements(part):
            if self._guard.allows(candidate, accepted, earlier):
                return [candidate]
        # "to *go*" becomes "*going*": the new word takes the place of the last old one.
        if part.text and (last := _LAST_WORD.search(self._prose.text[part.start : part.end])):
            cut = part.start + last.start()
            if (first := self._part(Change(part.start, cut, ""), accepted, earlier)) and (
                second := self._part(Change(cut, part.end, part.text), accepted, earlier + first)
            ):
                return first + second
        return None

    def _placements(self, change: Change) -> Iterator[Change]:
        """Changes of the source that have the effect which `change` has on the prose."""
        prose = self._prose
        for start, end, text in dict.fromkeys([change, narrowed(prose.text, change)]):
            if start == end:
                yield from (Change(gap, gap, text) for gap in prose.gaps(start, text))
                continue
            spans = [(start, end)]
            # A deleted word may take the space on its other side instead.
            if not text and prose.text[end - 1] == " " == prose.text[start - 1 : start]:
                spans.append((start - 1, end - 1))
            if not text and prose.text[start] == " " == prose.text[end : end + 1]:
                spans.append((start + 1, end + 1))
            yield from (Change(*span, text) for each in spans if (span := prose.editable(*each)))

    def _wordings(self, read: CorrectedSentence, result: CorrectedSentence) -> tuple[tuple[str, float], ...]:
        wordings = {result.text: read.nbest[0][1]}
        for text, score in read.nbest[1:]:
            change = self._whole(narrowed(self._prose.text, Change(read.start, read.end, text)), [])
            if text == read.original:
                wordings.setdefault(result.original, score)
            elif change and is_kept(self._prose.markup.kept, change.start, change.end):
                continue
            elif change and result.start <= change.start and change.end <= result.end:
                wordings.setdefault(changed(self._source, result.start, result.end, [change]), score)
        return tuple(wordings.items())


def _growth(edit: Edit) -> int:
    return len(edit.replacement) - len(edit.original)


def _as_one(edits: Sequence[Edit], source: str) -> Edit:
    first, original = edits[0], source[edits[0].start : edits[-1].end]
    return replace(
        first,
        end=edits[-1].end,
        original=original,
        replacement=apply_edits(original, edits, first.start),
        confidence=min(edit.confidence for edit in edits),
        message=" ".join(edit.message for edit in edits),
    )


def _sentence(source: str, span: Span, edits: Sequence[Edit], others: Sequence[Edit]) -> CorrectedSentence:
    suggestions: list[Edit] = []
    for other in sorted(others, key=_PLACE):
        if not any(edit.start < other.end and other.start < edit.end for edit in [*edits, *suggestions]):
            suggestions.append(other)
    start = min([span[0], *(edit.start for edit in [*edits, *suggestions])])
    end = max([span[1], *(edit.end for edit in [*edits, *suggestions])])
    return CorrectedSentence(start, end, source[start:end], tuple(edits), tuple(suggestions))


def _merged(sentences: list[CorrectedSentence], source: str) -> list[CorrectedSentence]:
    """A sentence takes in those of a footnote in its middle, so that edits still ascend."""
    merged: list[CorrectedSentence] = []
    for sentence in sentences:
        if merged and sentence.start < merged[-1].end:
            outer = merged.pop()
            edits = _disjoint(sorted([*outer.edits, *sentence.edits], key=_PLACE))
            span = outer.start, max(outer.end, sentence.end)
            sentence = _sentence(source, span, edits, [*outer.suggestions, *sentence.suggestions])
        merged.append(sentence)
    return merged


def _disjoint(edits: list[Edit]) -> list[Edit]:
    kept: list[Edit] = []
    for edit in edits:
        if not kept or kept[-1].end <= edit.start:
            kept.append(edit)
    return kept
