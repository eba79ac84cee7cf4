"""Mistakes that learners' grammars warn of. Each is made only where constructions.py has found its place."""

from build_tables.synthetic.draft import Draft, Kind, Mistake
from build_tables.synthetic.grammar import MASS_NOUNS
from deed.model.lexicon import BASE, THIRD_PERSON, Word
from deed.text.words import AUXILIARIES, SUBJECT_PRONOUNS, indefinite_article

_PLURAL_VERBS = {"is": "are", "was": "were", "has": "have"}
_RAREST_PLURAL = 0.02
_NEGATIVES = {"anything": "nothing", "anybody": "nobody", "anywhere": "nowhere", "any": "no", "ever": "never"}
_LIGHT_VERBS = {"make": "do", "do": "make", "say": "tell", "tell": "say", "take": "make", "have": "make"}


def instead(size: int, *wordings: str) -> Kind:
    """So many tokens become one of the wordings, in which "{0}" is the first of them."""

    def mistake(d: Draft, i: int) -> Mistake | None:
        tokens = [d.texts[k] if k == 0 and d.tokens[k] != "I" else d.tokens[k] for k in range(i, d.size)]
        return (size, d.pick(wordings).format(*tokens).split()) if size <= len(tokens) else None

    return mistake


def typed_twice(d: Draft, i: int) -> Mistake | None:
    is_plain = d.tokens[i].islower() and d.texts[i].isalpha() and d.texts[i] not in ("had", "that", "very")
    return (1, [d.tokens[i], d.tokens[i]]) if is_plain else None


def _is_uncountable(d: Draft, word: Word) -> bool:
    plurals = d.lexicon[word.other_number or word.text + "s"].count
    is_regular = word.tag == "NN" and not word.text.endswith(("s", "y", "a", "h"))
    return word.text in MASS_NOUNS or is_regular and plurals < _RAREST_PLURAL * word.count


def counted_mass(d: Draft, i: int) -> Mistake | None:
    """As in "many furnitures are", and each half of it, which a first correction leaves."""
    noun = i + 1 + (d.tags[i + 1] == "JJ")
    if not _is_uncountable(d, d.words[noun]) or d.tags[noun + 1].startswith("NN"):
        return None
    right, plural = d.texts[i], d.words[noun].other_number or d.texts[noun] + "s"
    wrong = {"much": "many", "little": "few"}.get(right) or indefinite_article(d.texts[i + 1])
    choices = [(wrong, d.texts[noun]), (right, plural), *[(wrong, plural)] * (3 if right != "some" else 0)]
    opener, written = d.pick(choices)
    words = [opener, *d.tokens[i + 1 : noun], written]
    if written == plural and d.texts[noun + 1] in _PLURAL_VERBS:
        words.append(_PLURAL_VERBS[d.texts[noun + 1]])
    return len(words), words


def repeated_subject(d: Draft, i: int) -> Mistake | None:
    """As in "my parents they work"."""
    pronoun = {("NNS", "VBP"): "they", ("NN", "VBZ"): "it"}.get((d.tags[i - 1], d.tags[i]))
    if pronoun == "it" and d.texts[0] != "the":
        pronoun = d.pick(("he", "she"))
    return (1, [pronoun, d.tokens[i]]) if pronoun and d.texts[i].isalpha() else None


def repeated_object(d: Draft, i: int) -> Mistake | None:
    """As in "the film that I saw it was"."""
    return (1, ["it", d.tokens[i]]) if d.tags[i - 1] in ("VBD", "VBP", "VBZ") else None


def double_negative(d: Draft, i: int) -> Mistake | None:
    return (1, [_NEGATIVES[d.texts[i]]]) if d.texts[i] in _NEGATIVES else None


def plural_adjective(d: Draft, i: int) -> Mistake | None:
    """As in "differents ways"."""
    is_before_a_plural = d.tags[i] == "JJ" and d.tags[i + 1] == "NNS"
    return (1, [d.tokens[i] + "s"]) if is_before_a_plural and d.texts[i][-1] not in "syh" else None


def other_light_verb(d: Draft, i: int) -> Mistake | None:
    """As in "do a mistake" and "she said me"."""
    word = d.words[i]
    other = _LIGHT_VERBS.get(word.verb)
    return (1, [d.lexicon.inflect(other, word.verb_form)]) if other and word.verb_form >= 0 else None


def question_without_do(d: Draft, i: int) -> Mistake | None:
    """As in "why you left?"."""
    if d.texts[i + 1] not in SUBJECT_PRONOUNS or d.tags[i + 2] != "VB" or d.texts[i] not in ("do", "does"):
        return None
    return 3, [d.tokens[i + 1], d.form(i + 2, THIRD_PERSON if d.texts[i] == "does" else BASE)]


def before_a_verb(kind: Kind) -> Kind:
    """That kind, but only if the next word is a main verb."""

    def mistake(d: Draft, i: int) -> Mistake | None:
        return kind(d, i) if d.tags[i + 1][:2] == "VB" and d.texts[i + 1] not in AUXILIARIES else None

    return mistake


def at_a(tag: str, kind: Kind) -> Kind:
    """That kind, but only at a word with that tag."""
    return lambda d, i: kind(d, i) if d.tags[i] == tag else None


def very_before_the_verb(d: Draft, i: int) -> Mistake | None:
    """As in "we very enjoyed it"."""
    if d.texts[i] == "really":
        return 1, ["very"]
    end = next((k for k in range(i + 1, d.size) if d.texts[k : k + 2] == ["very", "much"]), None)
    if end is None or d.tags[i] not in ("VBP", "VBZ", "VBD") or d.texts[i] in AUXILIARIES:
        return None
    return (end + 2 - i, [d.tokens[i], "very", "much", *d.tokens[i + 1 : end]])
