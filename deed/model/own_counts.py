"""A user's counts from a dump. They stand beside the default model's, which still serve for the rest."""

from collections.abc import Iterator
from functools import lru_cache
from heapq import merge
from itertools import groupby

from deed.model import keys
from deed.model.lexicon import ING, VERB_FORMS, Word
from deed.model.tables import Table

# The manifest's setting that names whose counts a table holds. Only a table from a dump has it.
OWNER = "owner"
GERUND = keys.pattern("", VERB_FORMS[ING])
# A dump has no context to tag by, so its counts are noisier than as many from the default model's text.
_BETTER_ATTESTED = 2


class OwnCounts:
    """The user's complements table, unscaled. `name` says whose it is."""

    def __init__(self, table: Table, name: str) -> None:
        self.table, self.name = table, name
        self.fixed_gerund = lru_cache(maxsize=10_000)(self._fixed_gerund)

    def after_word(self, head: Word) -> dict[str, int]:
        """The patterns after this very form, such as {"for VERB-ing": 72000}, commonest first."""
        return self.table.get(keys.head_word_key(head.text))

    def after_lemma(self, head: Word) -> dict[str, int]:
        """The same, after any form of the word."""
        return self.table.get(keys.head_lemma_key(head.lemma))

    def with_verb(self, head: Word, verb: Word) -> dict[str, int]:
        """The patterns in which this verb follows any form of the head."""
        return self.table.get(keys.head_and_verb_key(head.lemma, verb.verb))

    def _fixed_gerund(self, lemma: str) -> str:
        """The verb that gives most of the head's gerunds, or "". It makes a compound: "machine learning"."""
        prefix = keys.head_and_verb_key(lemma, "")
        gerunds = {key: counts.get(GERUND, 0) for key, counts in self.table.items(prefix)}
        total = sum(gerunds.values())
        return next((key.removeprefix(prefix) for key, count in gerunds.items() if 2 * count > total), "")


class LayeredTable:
    """Answers for each key from the user's table if that has seen it far more often, else from `shipped`.

    `shipped` lacks the keys that were seen under `floor` times, so an absent one need not have been unseen.
    """

    def __init__(self, own: Table, shipped: Table, floor: int = 1) -> None:
        self.own, self.shipped, self._floor = own, shipped, floor

    def answering(self, key: str) -> Table:
        total = self.own.total(key)
        is_better = total and total >= _BETTER_ATTESTED * max(self.shipped.total(key), self._floor - 1)
        return self.own if is_better else self.shipped

    def get(self, key: str, most: int = -1) -> dict[str, int]:
        return self.answering(key).get(key, most)

    def scaled(self, key: str, written: str, intended: str) -> tuple[float, float, float]:
        return self.answering(key).scaled(key, written, intended)

    def items(self, prefix: str = "") -> Iterator[tuple[str, dict[str, int]]]:
        listed = ((key for key, _ in table.items(prefix)) for table in (self.own, self.shipped))
        return ((key, self.get(key)) for key, _ in groupby(merge(*listed)))
