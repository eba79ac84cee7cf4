"""Chooses correct sentences, and puts mistakes into them."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from random import Random

from build_tables.edit_tagger.labels import Labelled
from build_tables.edit_tagger.synthetic import grammar, serial, writing
from build_tables.edit_tagger.synthetic.constructions import CONSTRUCTIONS, Construction, Kind
from build_tables.edit_tagger.synthetic.draft import Draft
from deed.model import keys
from deed.model.parts import Model

# How often each mistake is made where it can be: about two to a sentence, so that each step teaches more.
_RATES: dict[Kind, float] = {
    serial.complement: 0.2,
    grammar.agreement: 0.12,
    grammar.form_after_an_auxiliary: 0.12,
    grammar.regular_ending: 0.04,
    grammar.missing_be: 0.04,
    grammar.extra_be: 0.025,
    grammar.missing_do: 0.15,
    grammar.missing_subject: 0.1,
    grammar.present_for_past: 0.1,
    grammar.article: 0.13,
    grammar.number: 0.07,
    grammar.preposition: 0.35,
    grammar.pronoun_case: 0.015,
    grammar.word_form: 0.045,
    grammar.order: 0.25,
    writing.confused_word: 0.08,
    writing.missing_apostrophe: 0.08,
    writing.extra_apostrophe: 0.01,
    writing.missing_capital: 0.05,
    writing.extra_capital: 0.012,
    writing.missing_comma: 0.25,
    writing.extra_comma: 0.05,
    writing.final_mark: 0.03,
    writing.run_on: 0.8,
    writing.misspelling: 0.015,
    writing.spacing: 0.12,
}
# Shares of the sentences. The rest are drawn at random.
_CONSTRUCTION_SHARE, _HEAD_SHARE, _RARE_WORD_SHARE = 0.33, 0.22, 0.04
_LIFELIKE_SHARE_OF_RATES = 0.3
_SPOILT_AT_THE_FOCUS, _OTHERWISE_CORRECT = 0.65, 0.25
_COMPLEMENT = re.compile(
    r" ([a-z]+) (?:(to|of|in|for|on|with|at|from|about|into) )?([a-z]+ing)\b| ([a-z]+) (to) [a-z]"
)
_LEAST_HEAD_COUNT, _LEAST_HEAD_RATE = 8, 0.015
_RARE_COUNT = 25


class Synthesiser:
    def __init__(self, model: Model, lines: list[str], seed: int = 0) -> None:
        """`lines` are correct sentences in a random order."""
        self.model, self.lines, self.random = model, lines, Random(seed)

    def sentences(self, count: int, confusions: Kind) -> list[Labelled]:
        drafts, rates = self.focused(count), _RATES | {confusions: 1.0}
        drafts += islice(self._plain(), max(0, count - len(drafts)))
        self.random.shuffle(drafts)
        return [labelled for draft in drafts if (labelled := self._spoilt(draft, rates)).tokens]

    def lifelike(self, count: int, confusions: Kind) -> list[Labelled]:
        """Sentences as they come, with mostly the mistakes that learners made."""
        rates = {confusions: 1.0} | {kind: _LIFELIKE_SHARE_OF_RATES * rate for kind, rate in _RATES.items()}
        rates[serial.complement] = 2 * _RATES[serial.complement]
        return [s for draft in islice(self._plain(), count) if (s := self._spoilt(draft, rates)).tokens]

    def focused(self, count: int) -> list[Draft]:
        """The share of `count` sentences that is sought out. Each has one mistake or none."""
        drafts = [*self._after_each_head(round(_HEAD_SHARE * count))]
        drafts += self.constructions(round(_CONSTRUCTION_SHARE * count))
        return [*drafts, *islice(self._with_rare_words(), round(_RARE_WORD_SHARE * count))]

    def constructions(self, count: int, kinds: Sequence[Construction] = CONSTRUCTIONS) -> Iterator[Draft]:
        weights = sum(construction.weight for construction in kinds)
        for construction in kinds:
            yield from islice(self._with(construction), round(count * construction.weight / weights))

    def _spoilt(self, draft: Draft, rates: dict[Kind, float]) -> Labelled:
        chance = self.random.random
        if chance() > _OTHERWISE_CORRECT * bool(draft.taken):
            for i in self.random.sample(range(draft.size), draft.size):
                any(draft.spoil(i, kind) for kind, rate in rates.items() if chance() < rate)
        return draft.labelled("synthetic")

    def _from_anywhere(self) -> Iterable[str]:
        start = self.random.randrange(len(self.lines))
        return self.lines[start:] + self.lines[:start]

    def _focused(self, line: str, span: tuple[int, int], at: int, mistake: Kind | None) -> Draft:
        """The span gets that mistake or none, so that the contrast is plain."""
        draft = Draft(self.model, line, self.random)
        if mistake and self.random.random() < _SPOILT_AT_THE_FOCUS:
            any(draft.spoil(bisect_right(draft.starts, at) - 1, mistake) for _ in range(4))
        draft.taken.update(i for i, start in enumerate(draft.starts) if span[0] <= start < span[1])
        return draft

    def _with(self, construction: Construction) -> Iterator[Draft]:
        for match in filter(None, map(construction.pattern.search, self._from_anywhere())):
            at = match.start("at") if construction.mistake else 0
            yield self._focused(match.string, match.span(), at, construction.mistake)

    def _after_each_head(self, count: int) -> Iterator[Draft]:
        """Rounds over the heads, one sentence for each, so that rare heads are learnt like common ones."""
        rounds: Counter[tuple[str, str]] = Counter()
        governs: dict[tuple[str, str], bool] = {}
        found = []
        for line in self._from_anywhere():
            for match in _COMPLEMENT.finditer(line):
                head = 1 if match[1] else 4
                pattern = keys.pattern(match[2] or "", "VERB-ing") if match[1] else "to VERB"
                heads = [(False, str(match[head]))]
                if match[1] and (match[2] or "spen" in line):
                    heads += [(True, word) for word in line[: match.start()].split()[-3:]]
                for is_distant, word in heads:
                    key_of = keys.distant_head_key if is_distant else keys.head_word_key
                    key = key_of(word), pattern
                    if key not in governs:
                        stem = self.model.lexicon[word].verb if is_distant else word
                        governs[key] = self._governs(key_of(stem), word, pattern)
                    if governs[key] and rounds[key] < count / 100:
                        rounds[key] += 1 if match[1] else 3  # Infinitives have more heads, and fewer errors.
                        found.append((rounds[key], line, match.span(), match.end(head) + 1))
        for _, line, span, at in sorted(found, key=lambda item: item[0])[:count]:
            yield self._focused(line, span, at, serial.complement)

    def _governs(self, key: str, head: str, pattern: str) -> bool:
        count, _, total = self.model.table("complements").scaled(key, pattern, "")
        rate = _LEAST_HEAD_RATE * (1 if " " in pattern and pattern != "to VERB" else 5)
        return count >= max(_LEAST_HEAD_COUNT, rate * self.model.lexicon[head].count, 0.25 * total)

    def _with_rare_words(self) -> Iterator[Draft]:
        for line in self._from_anywhere():
            for match in re.finditer(r"(?<= )[a-z]{6,}(?= )", line):
                word = self.model.lexicon[match[0]]
                if word.count < _RARE_COUNT and (word.listed or word.count > 3):
                    yield self._focused(line, (match.start() - 4, match.end()), 0, None)
                    break

    def _plain(self) -> Iterator[Draft]:
        lines = iter(self._from_anywhere())
        for line in lines:
            is_paired = len(line) < 60 and line.startswith(("I ", "It ", "We ", "They ", "He ", "She "))
            if is_paired and self.random.random() < 0.4:
                line = f"{next(lines, '')} {line}"
            yield Draft(self.model, line, self.random)
