"""Mistakes after the heads that a grammar's lexicon lists, which are often too rare for the counts."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from build_tables.synthetic.draft import Draft, Mistake
from deed.errors import DeedError
from deed.files import read_lines
from deed.model import keys
from deed.model.lexicon import BASE, ING
from deed.text.words import (
    AUXILIARIES,
    BE,
    DETERMINERS,
    GOVERNED_PREPOSITIONS,
    HAVE,
    OBJECT_PRONOUNS,
    TAKES_EITHER_FORM,
)

_OBJECT, _GERUND, _INFINITIVE = "object", "VERB-ing", "to VERB"
_USUAL_MISTAKES = ("about", "about", "to", "to", "of", "of", "with", "for", "on", "in", "at", "from")
_FEWEST_USES, _RAREST_SHARE = 30, 0.01


class Valency:
    """The files are those of the English Resource Grammar: a word, its class, and what may follow it.

    A pattern that they lack may still be English, so the counts must find it rare too.
    """

    def __init__(self, paths: Iterable[Path] = ()) -> None:
        self._patterns = defaultdict[tuple[str, str], set[str]](set)
        for path in paths:
            for number, line in enumerate(read_lines(path), 1):
                if len(cells := line.split("\t")) in (3, 6):
                    self._patterns[cells[0], cells[1][:1]].update(_patterns_of(cells[2:]))
                elif line.strip():
                    raise DeedError(f"{path}, line {number}: a lexicon's row has three cells or six")

    def __bool__(self) -> bool:
        return bool(self._patterns)

    def _after(self, d: Draft, i: int) -> set[str]:
        """What may follow the word before token `i`."""
        word, tag = d.words[i - 1], d.tags[i - 1][:2]
        key = {"VB": (word.verb, "v"), "NN": (word.noun, "n"), "JJ": (word.text, "a")}.get(tag)
        return self._patterns.get(key, set()) if key and word.text not in AUXILIARIES else set()

    def infinitive_for_gerund(self, d: Draft, i: int) -> Mistake | None:
        """As in "he insisted to pay"."""
        slot = d.texts[i] if d.texts[i] in GOVERNED_PREPOSITIONS else ""
        verb, patterns = i + bool(slot), self._after(d, i)
        if d.tags[verb] != "VBG" or d.words[verb].verb_form != ING or d.tags[i - 1] == "NNS":
            return None
        if (
            (slot or _GERUND) not in patterns
            or _INFINITIVE in patterns
            or d.words[i - 1].verb in TAKES_EITHER_FORM
        ):
            return None
        key, right = keys.head_word_key(d.texts[i - 1]), keys.pattern(slot, _GERUND)
        usual, unusual, _ = d.model.table("complements").scaled(key, right, _INFINITIVE)
        return (verb + 1 - i, ["to", d.form(verb, BASE)]) if unusual < usual else None

    def needless_preposition(self, d: Draft, i: int) -> Mistake | None:
        """As in "we discussed about the plan"."""
        opens_an_object = d.texts[i] in DETERMINERS - {"that"} or d.texts[i] in OBJECT_PRONOUNS
        is_a_participle = d.tags[i - 1] == "VBN" and d.texts[i - 2] not in HAVE or d.texts[i - 2] in BE
        if not opens_an_object or is_a_participle or _OBJECT not in self._after(d, i):
            return None
        is_a_comparison = d.words[i - 1].verb.startswith(("out", "exce", "surp"))
        wrong = "than" if is_a_comparison else d.pick(_USUAL_MISTAKES)
        return (1, [wrong, d.tokens[i]]) if self._is_unheard_of(d, i, wrong) else None

    def other_preposition(self, d: Draft, i: int) -> Mistake | None:
        """As in "she is keen at chess", or "I object the plan"."""
        patterns = self._after(d, i)
        if d.texts[i] not in patterns & GOVERNED_PREPOSITIONS or d.tags[i + 1].startswith("VB"):
            return None
        if d.tags[i - 1].startswith("VB") and _OBJECT not in patterns and d.random.random() < 0.4:
            return 1, []
        wrong = d.pick(_USUAL_MISTAKES)
        return (1, [wrong]) if self._is_unheard_of(d, i, wrong) else None

    def _is_unheard_of(self, d: Draft, i: int, preposition: str) -> bool:
        head = d.words[i - 1]
        uses, _, _ = d.model.table("contexts").scaled(f"{head.text} _", preposition, "")
        is_rare = head.count >= _FEWEST_USES and uses < _RAREST_SHARE * head.count
        return is_rare and preposition not in self._after(d, i)


def _patterns_of(cells: list[str]) -> list[str]:
    if len(cells) == 1:
        return cells
    complements, first, second, kind = cells
    patterns = [first, second]
    if complements.rstrip("*") == "np":
        patterns.append(_OBJECT)
    if complements in ("vp", "pp-vp", "np-vp") and not first:
        patterns.append(_GERUND if "prp" in kind else _INFINITIVE)
    return list(filter(None, patterns))
