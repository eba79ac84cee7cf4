"""Chooses correct sentences, and puts mistakes into them."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, product
from random import Random

from build_tables.synthetic import serial
from build_tables.synthetic.constructions import CONSTRUCTIONS, Construction
from build_tables.synthetic.draft import Draft, Kind
from build_tables.synthetic.rates import FOR_THE_TAGGER
from build_tables.synthetic.search import LineSearch
from build_tables.synthetic.valency import Valency
from deed.model import keys
from deed.model.parts import Model

# Shares of the sentences that are sought out.
_CONSTRUCTION_SHARE, _HEAD_SHARE, _LISTED_HEAD_SHARE, _RARE_WORD_SHARE = 0.6, 0.18, 0.12, 0.1
_LINES_FOR_A_HEAD = 60
_SPOILT_AT_THE_FOCUS, _KEPT_IF_UNSPOILABLE, _OTHERWISE_CORRECT = 0.65, 0.3, 0.45
_COMPLEMENT = re.compile(
    r" ([a-z]+) (?:(to|of|in|for|on|with|at|from|about|into) )?([a-z]+ing)\b| ([a-z]+) (to) [a-z]"
)
_LEAST_HEAD_COUNT, _LEAST_HEAD_RATE = 8, 0.015
_UNKNOWN_COUNT, _RARE_COUNT, _UNCOMMON_COUNT = 12, 25, 150


class Synthesiser:
    def __init__(self, model: Model, lines: list[str], valency: Valency | None = None, seed: int = 0) -> None:
        """`lines` are correct sentences in a random order."""
        self.model, self.lines, self.valency, self.random = model, lines, valency, Random(seed)
        self._search = LineSearch(lines, self.random)

    def plain(self, count: int) -> list[Draft]:
        """Sentences as they come, still without a mistake."""
        return list(islice(self._plain(), count))

    def focused(self, count: int) -> list[Draft]:
        """At most `count` sentences that are sought out. Each has one mistake or none."""
        drafts = [*self._after_each_head(round(_HEAD_SHARE * count))]
        drafts += self._after_listed_heads(round(_LISTED_HEAD_SHARE * count))
        drafts += self.constructions(round(_CONSTRUCTION_SHARE * count))
        return [*drafts, *islice(self._with_terms(_RARE_COUNT), round(_RARE_WORD_SHARE * count))]

    def add_mistakes(self, draft: Draft, confusions: Kind) -> Draft:
        """Learners' own `confusions` come first. What was sought out is often left as the only mistake."""
        if self.random.random() > _OTHERWISE_CORRECT * bool(draft.taken):
            draft.spoil_at({confusions: 1.0, **FOR_THE_TAGGER})
        return draft

    def constructions(self, count: int, kinds: Sequence[Construction] = CONSTRUCTIONS) -> Iterator[Draft]:
        weights = sum(construction.weight for construction in kinds)
        for construction in kinds:
            yield from islice(self._with(construction), round(count * construction.weight / weights))

    def _from_anywhere(self) -> Iterable[str]:
        start = self.random.randrange(len(self.lines) or 1)
        return chain(islice(self.lines, start, None), islice(self.lines, start))

    def _focused(self, line: str, span: tuple[int, int], at: int, mistake: Kind | None) -> Iterator[Draft]:
        """The span gets that mistake or none, so that the contrast is plain."""
        draft, chance = Draft(self.model, line, self.random), self.random.random()
        if mistake and not any(draft.spoil(bisect_right(draft.starts, at) - 1, mistake) for _ in range(4)):
            if chance > _KEPT_IF_UNSPOILABLE:
                return
        elif chance > _SPOILT_AT_THE_FOCUS:
            draft.mistakes.clear()
        draft.taken.update(i for i, start in enumerate(draft.starts) if span[0] <= start < span[1])
        yield draft

    def _with(self, construction: Construction) -> Iterator[Draft]:
        for match in self._search.matches(construction.pattern):
            at = match.start("at") if construction.mistake else 0
            yield from self._focused(match.string, match.span(), at, construction.mistake)

    def _after_each_head(self, count: int) -> Iterator[Draft]:
        """Rounds over the heads, one sentence for each, so that rare heads are learnt like common ones."""
        rounds: Counter[tuple[str, str]] = Counter()
        governs: dict[tuple[str, str], bool] = {}
        found = []
        for line in islice(self._from_anywhere(), _LINES_FOR_A_HEAD * count):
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
            yield from self._focused(line, span, at, serial.complement)

    def _governs(self, key: str, head: str, pattern: str) -> bool:
        count, _, total = self.model.table("complements").scaled(key, pattern, "")
        rate = _LEAST_HEAD_RATE * (1 if " " in pattern and pattern != "to VERB" else 5)
        return count >= max(_LEAST_HEAD_COUNT, rate * self.model.lexicon[head].count, 0.25 * total)

    def _after_listed_heads(self, count: int) -> Iterator[Draft]:
        if not (valency := self.valency):
            return
        kinds = valency.infinitive_for_gerund, valency.needless_preposition, valency.other_preposition
        made, of_heads = Counter[Kind](), Counter[tuple[Kind, str]]()
        for line in islice(self._from_anywhere(), _LINES_FOR_A_HEAD * count // len(kinds)):
            draft = Draft(self.model, line, self.random)
            for kind, i in product((k for k in kinds if made[k] < count / len(kinds)), range(1, draft.size)):
                head = kind, draft.words[i - 1].lemma
                if of_heads[head] < count / 500 and draft.spoil(i, kind):
                    made[kind] += 1
                    of_heads[head] += 1
                    if self.random.random() > _SPOILT_AT_THE_FOCUS:
                        draft.mistakes.clear()
                    draft.taken.add(i - 1)
                    yield draft
                    break

    def with_unknown_terms(self, count: int) -> list[Draft]:
        """Only in lines that the counts have not seen is a term as unknown as in a user's text."""
        return list(islice(self._with_terms(_UNKNOWN_COUNT), count))

    def _with_terms(self, below: int) -> Iterator[Draft]:
        """Words that are rarer than that, and no misspellings, though the dictionary may lack them."""
        for line in self._from_anywhere():
            for match in re.finditer(r"(?<= )[a-z]{5,}(?=[ ,.])", line):
                if self.model.lexicon[match[0]].count < below and self._is_a_term(match[0], line):
                    yield from self._focused(line, (match.start() - 4, match.end()), 0, None)
                    break

    def _is_a_term(self, text: str, line: str) -> bool:
        """A word that the counts hardly have is often a slip, unless other rare words keep it company."""
        lexicon = self.model.lexicon
        others = (lexicon[other] for other in re.findall(r"(?<= )[a-z]{5,}", line) if other != text)
        is_attested = lexicon[text].listed or lexicon[text].count > 3
        return is_attested or any(other.count < _UNCOMMON_COUNT for other in others)

    def _plain(self) -> Iterator[Draft]:
        lines = iter(self._from_anywhere())
        for line in lines:
            is_paired = len(line) < 60 and line.startswith(("I ", "It ", "We ", "They ", "He ", "She "))
            if is_paired and self.random.random() < 0.4:
                line = f"{next(lines, '')} {line}"
            yield Draft(self.model, line, self.random)
