"""Serial mistakes: a wrong complement that the counts show to be rare after its head."""

from build_tables.synthetic.draft import Draft, Mistake
from deed.model import keys
from deed.model.lexicon import BASE, ING, PAST, THIRD_PERSON, VERB_FORMS
from deed.text.words import BE, GOVERNED_PREPOSITIONS, OBJECT_PRONOUNS, PREPOSITIONS, TAKES_EITHER_FORM

# In the active, with no object, these take a gerund. Their passives make the counts show infinitives too.
GERUND_VERBS = frozenset(
    "admit advise allow anticipate appreciate avoid consider contemplate delay deny discuss dislike enable "
    "encourage enjoy fancy finish forbid imagine include involve justify keep mention mind miss permit "
    "postpone practice practise propose quit recall recommend require resist risk suggest tolerate".split()
)
_NEED_AN_OBJECT = frozenset("advise allow enable encourage permit require remind invite force urge".split())
_OTHER_SLOTS = ("for", "for", "of", "in", "on", "about", "at", "with")
_PLAUSIBLE_SHARE = 0.3


def complement(d: Draft, i: int) -> Mistake | None:
    """Token `i` is the complement's preposition, or its verb if it has none."""
    slot = d.texts[i] if d.texts[i] in PREPOSITIONS else ""
    verb = i + bool(slot)
    other = d.pick(_OTHER_SLOTS)
    if d.words[verb].verb_form == ING and d.tags[verb] == "VBG" and d.texts[i - 1] not in BE | PREPOSITIONS:
        form, choices = (
            ING,
            [("to", BASE)] * 7 + [(slot, BASE)] * 3 + [("", ING), (other, ING), (other, BASE)],
        )
        if slot and slot not in GOVERNED_PREPOSITIONS:
            choices = [(slot, BASE)] * 3 + [(f"{slot} to", BASE)]
    elif slot == "to" and d.tags[verb] == "VB":
        form, choices = BASE, [("", ING), ("for", ING), (other, ING), ("to", ING), ("", BASE)] * 2
        choices += [("for", BASE), (other, BASE), ("to", PAST), ("to", THIRD_PERSON)]
    else:
        return None
    wrong = d.pick(choices)
    if not i or wrong == (slot, form) or _is_plausible(d, i, verb, (slot, form), wrong):
        return None
    return verb + 1 - i, [*wrong[0].split(), d.form(verb, wrong[1])]


def bare_verb(d: Draft, i: int) -> Mistake | None:
    """As in "it permits go there"."""
    return (1, [d.form(i, BASE)]) if d.words[i].verb_form == ING else None


def infinitive(d: Draft, i: int) -> Mistake | None:
    """As in "she dreams to fly". Token `i` is the preposition."""
    return (2, ["to", d.form(i + 1, BASE)]) if d.tags[i + 1] == "VBG" else None


def gerund_after_to(d: Draft, i: int) -> Mistake | None:
    """As in "we hope to painting walls"."""
    return (1, [d.form(i, ING)]) if d.tags[i] == "VB" and d.words[i].verb_form == BASE else None


def third_person_after_to(d: Draft, i: int) -> Mistake | None:
    """As in "he came to shows us"."""
    return (1, [d.form(i, THIRD_PERSON)]) if d.tags[i] == "VB" and d.words[i].verb_form == BASE else None


def noun_like_purpose(d: Draft, i: int) -> Mistake | None:
    """As in "she spent hours for practice", where a gerund belongs."""
    slot, form = d.pick([("for", BASE), ("for", BASE), ("for", ING), ("to", BASE)])
    return (1, [slot, d.form(i, form)]) if d.words[i].verb_form == ING else None


def place_for_a_goal(d: Draft, i: int) -> Mistake | None:
    """As in "he sent them at the office". With "in", it would often be English."""
    return (1, ["at"]) if d.texts[i] == "to" else None


def missing_object(d: Draft, i: int) -> Mistake | None:
    """As in "it enables to save time"."""
    is_needed = d.words[i - 1].verb in _NEED_AN_OBJECT and d.texts[i + 1] == "to"
    return (1, []) if is_needed and d.texts[i] in OBJECT_PRONOUNS & {"you", "us"} else None


def _is_plausible(d: Draft, i: int, verb: int, right: tuple[str, int], wrong: tuple[str, int]) -> bool:
    if wrong[1] != ING and wrong != ("to", BASE):
        return False
    head, table = d.words[i - 1], d.model.table("complements")
    if head.verb in GERUND_VERBS and right == ("", ING):
        return d.texts[i - 2] in BE or not d.tags[i - 1].startswith("VB")
    if head.verb in TAKES_EITHER_FORM and {right, wrong} == {("to", BASE), ("", ING)}:
        return d.texts[i - 2] not in ("would", "'d")
    patterns = [keys.pattern(slot, VERB_FORMS[form]) for slot, form in (right, wrong)]
    governors = [d.words[j].verb for j in range(max(0, i - 5), i - 1) if d.tags[j].startswith("VB")]
    for governor in governors[-1:]:
        usual, unusual, total = table.scaled(keys.distant_head_key(governor), *patterns)
        if right[1] == ING and usual > max(20, 0.4 * total) and unusual < _PLAUSIBLE_SHARE * usual:
            return False
    with_verb = table.scaled(keys.head_and_verb_key(head.lemma, d.words[verb].verb), *patterns)
    if with_verb[1] > max(2, _PLAUSIBLE_SHARE * with_verb[0]):
        return True
    usual, unusual, _ = table.scaled(keys.head_word_key(head.text), *patterns)
    return unusual > _PLAUSIBLE_SHARE * usual or (usual < 0.005 * head.count and wrong != ("to", ING))
