"""What the word before a verb's slot allows or demands there."""

from deed.features.phrases import auxiliary_of, before_adverbs
from deed.features.sentence import Sentence
from deed.features.shared_features import ENOUGH
from deed.model import keys
from deed.model.lexicon import BASE, ING, VERB_FORMS
from deed.model.parts import Model
from deed.text.tags import VERB_TAGS
from deed.text.words import AUXILIARIES, BE, TAKES_EITHER_FORM

_INFINITIVE = keys.pattern("to", VERB_FORMS[BASE])
_EITHER_FORM = {("to", BASE), ("", ING)}
_LEAST_COUNT, _LEAST_SHARE = 20, 0.55
# Shares of all of a word's uses. Below them, a pattern follows the word by accident.
_GERUND_RATE, _INFINITIVE_RATE = 0.015, 0.1


def gerund_after_object(model: Model, verb: str) -> str:
    """The pattern with a gerund that the verb mostly takes after its object, or "" if there is none."""
    key, lexicon = keys.distant_head_key(verb), model.lexicon
    table = model.table("complements").answering(key)
    counts = table.get(key)
    pattern, count = next(iter(counts.items()), ("", 0))
    is_usual = pattern.endswith("-ing") and count >= _LEAST_SHARE * (sum(counts.values()) + ENOUGH)
    if not is_usual or verb in AUXILIARIES:
        return ""
    uses = sum(lexicon[form].count for form in set(lexicon[verb].forms))
    return pattern if count * table.scale >= max(_LEAST_COUNT, _GERUND_RATE * uses) else ""


def takes_the_infinitive(sentence: Sentence, slot: int) -> bool:
    """Whether the word before the slot often does, as in "failure to win"."""
    word = sentence.words[slot - 1]
    count, _, _ = sentence.model.table("complements").scaled(keys.head_word_key(word.text), _INFINITIVE, "")
    return count > _INFINITIVE_RATE * word.count


def are_both_english(sentence: Sentence, slot: int, *complements: tuple[str, int]) -> bool:
    """As "to swim" and "swimming" are after "like", unless "would" comes before it."""
    if set(complements) != _EITHER_FORM:
        return False
    head = before_adverbs(sentence, slot)
    return (
        sentence.words[head].verb in TAKES_EITHER_FORM
        and sentence.tags[head] in VERB_TAGS
        and auxiliary_of(sentence, head) not in ("would", "'d")
    )


def drops_be_before_used_to(sentence: Sentence, start: int, end: int, new: tuple[str, ...]) -> bool:
    """That would turn what somebody finds normal into a past habit."""
    texts = sentence.texts
    if not BE.isdisjoint(new) or BE.isdisjoint(texts[start:end]):
        return False
    heads = (i for i in range(start + 1, sentence.size - 1) if texts[i : i + 2] == ["used", "to"])
    return any(start <= before_adverbs(sentence, i) < end for i in heads)
