"""Learns how far a user's own counts should move a scorer's odds.

It plays the user. For each correct sentence with a governing head, it draws a dump of a random size from that
head's counts, and spoils the sentence half of the time. Some heads are hidden behind another word, so that
only the dump knows what follows them, as with a field's own terms. And many dumps have a few stray
counts, as text has slips and chance neighbours.

The heads' usual patterns show how far counts move the odds. Their rarer ones then show what resists that.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize, minimize_scalar

from build_tables.synthetic import serial
from build_tables.synthetic.draft import Draft
from deed.features.complements import Complement, changed_complement, is_used_as_a_verb, written_complement
from deed.features.sentence import Sentence
from deed.model import keys
from deed.model.parts import Model
from deed.model.tuning import Balance, Scorer
from deed.proposers.serial import SerialProposer
from deed.scoring.judge import Judge
from deed.scoring.odds import logit
from deed.scoring.steering import Tallies, offered_complements, shift
from deed.search.pipeline import Pipeline
from deed.text.source import Source

_HIDDEN_SHARE, _SPOILT_SHARE = 0.4, 0.5
_LEAST_COUNT, _LEAST_RATE, _LEAST_SHARE = 30, 0.02, 0.6
_STRAY_SHARE, _ONLY_STRAY_SHARE, _MOST_STRAY = 0.5, 0.25, 12
_STRAY_SLOTS = ("", "of", "for", "in", "on", "at", "with", "about")
# Errors are made often, to have enough of them, and weigh less, to have their real share.
_WEIGHT_OF_SPOILT = 0.1
_LARGEST_DUMP = 3000
_MOST_SITES_OF_A_HEAD = 12
_FEWEST_TRIALS = 300
_START = (1.0, 5.0, 1.0, -4.0)
# Least odds under one in a hundred lose errors after unknown heads, and save hardly a false alarm.
_BOUNDS = ((0.1, 3), (0.5, 500), (0.1, 20), (-4.6, -2))
_MOST_RESISTANCE = 300  # With more, counts of twenty to one would no longer decide.


class _Trial(NamedTuple):
    log_odds: float
    own: Tallies
    shipped: Tallies
    is_right: bool
    weight: float
    is_usual: bool  # whether the right pattern is its head's commonest


def fit_balance(model: Model, scorer: Scorer, lines: Sequence[str]) -> Balance | None:
    """`scorer` is the serial proposer's, and `lines` are correct sentences. None if they are too few."""
    trials = list(_Player(model, scorer).trials(lines))
    if len(trials) < _FEWEST_TRIALS:
        return None
    usual = [trial for trial in trials if trial.is_usual]
    moving = Balance(*minimize(lambda values: _loss(Balance(*values), usual), _START, bounds=_BOUNDS).x)
    resistance = minimize_scalar(
        lambda value: _loss(moving._replace(resistance=value), trials), bounds=(0, _MOST_RESISTANCE)
    ).x
    return Balance(*(round(float(value), 3) for value in moving._replace(resistance=resistance)))


def _loss(balance: Balance, trials: Sequence[_Trial]) -> float:
    odds = [max(t.log_odds, balance.least_odds) + shift(balance, t.own, t.shipped) for t in trials]
    losses = np.logaddexp(0, [-each if t.is_right else each for each, t in zip(odds, trials, strict=True)])
    return float(np.average(losses, weights=[trial.weight for trial in trials]))


class _Player:
    def __init__(self, model: Model, scorer: Scorer) -> None:
        self.model, self.random, self.table = model, Random(0), model.shipped_table("complements")
        proposer = SerialProposer(model)
        self.pipeline, self.judge = (
            Pipeline(model, [proposer], model.network),
            Judge(proposer, scorer, None, None),
        )

    def trials(self, lines: Sequence[str]) -> Iterator[_Trial]:
        sites = list(self._sites(lines))
        decoys: dict[str, list[str]] = {}
        for draft, right in sites:
            decoys.setdefault(draft.tags[right.start - 1], []).append(draft.texts[right.start - 1])
        for draft, right in sites:
            head, tokens = right.start - 1, draft.tokens[:]
            is_stray = self.random.random() < _ONLY_STRAY_SHARE
            counts = self.table.get(keys.head_word_key(draft.texts[head]))
            dump = self._dump({} if is_stray else counts)
            if not is_stray and self.random.random() < _HIDDEN_SHARE:
                tokens[head] = self.random.choice(decoys[draft.tags[head]])
            verb = right.verb
            if self.random.random() < _SPOILT_SHARE and draft.spoil(right.start, serial.complement):
                _, wrong = draft.mistakes.pop(right.start)
                tokens[right.start : verb + 1], verb = wrong, right.start + len(wrong) - 1
            yield from self._at(tokens, verb, right, dict(dump.most_common()), next(iter(counts)))

    def _dump(self, counts: dict[str, int]) -> Counter[str]:
        random, size = self.random, round(_LARGEST_DUMP ** self.random.random())
        dump = Counter(random.choices(list(counts), list(counts.values()), k=size) if counts else ())
        if not counts or random.random() < _STRAY_SHARE:
            stray = random.choice(["to VERB", keys.pattern(random.choice(_STRAY_SLOTS), "VERB-ing")])
            dump[stray] += round(_MOST_STRAY ** random.random())
        return dump

    def _sites(self, lines: Sequence[str]) -> Iterator[tuple[Draft, Complement]]:
        seen: Counter[str] = Counter()
        for line in lines:
            if " to " not in line and "ing " not in line:
                continue
            draft, sentence = Draft(self.model, line, self.random), self._read(line, False)
            for verb in sentence.verb_sites:
                right = written_complement(sentence, verb)
                head = sentence.words[right.start - 1]
                counts = self.table.get(keys.head_word_key(head.text)).values()
                least = max(_LEAST_COUNT, _LEAST_RATE * head.count, _LEAST_SHARE * sum(counts))
                governs = max(counts, default=0) * self.table.scale >= least
                is_complement = (
                    right.is_possible and right.pattern != "VERB" and is_used_as_a_verb(sentence, verb)
                )
                if (
                    governs
                    and is_complement
                    and draft.size == sentence.size
                    and seen[head.text] < _MOST_SITES_OF_A_HEAD
                ):
                    seen[head.text] += 1
                    yield draft, right
                    break

    def _read(self, text: str, tokenized: bool) -> Sentence:
        source = Source(text, tokenized)
        return self.pipeline.read(source, next(source.pieces(0, len(text))))

    def _at(
        self, tokens: list[str], verb: int, right: Complement, dump: dict[str, int], usual: str
    ) -> Iterator[_Trial]:
        sentence = self._read(" ".join(tokens), True)
        if (
            verb not in sentence.verb_sites
            or (written := written_complement(sentence, verb)).start != right.start
        ):
            return
        odds = dict.fromkeys(offered_complements(written, dump), logit(0.0))
        for _, (candidates,) in self.pipeline.propose([sentence]):
            for candidate in candidates:
                change = changed_complement(sentence, candidate.start, candidate.end, candidate.words)
                if change and change.verb == verb:
                    self.judge.score(sentence, candidate)
                    odds[change] = logit(candidate.confidence)
        shipped = self.table.get(keys.head_word_key(sentence.texts[written.start - 1]))
        weight = 1.0 if written.pattern == right.pattern else _WEIGHT_OF_SPOILT
        is_usual = right.pattern == usual
        for change, log_odds in odds.items():
            own, known = (Tallies.of(counts, written.pattern, change.pattern) for counts in (dump, shipped))
            yield _Trial(log_odds, own, known, change.pattern == right.pattern, weight, is_usual)
