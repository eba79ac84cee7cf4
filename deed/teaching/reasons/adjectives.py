"""Adjectives of feeling, and comparing."""

from os.path import commonprefix

from deed.features.phrases import before_adverbs
from deed.teaching.reasons.word_families import LINKING_VERBS
from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import INDEFINITES
from deed.text.words import BE

FEELINGS = words(
    "amaze amuse annoy astonish bore confuse depress disappoint disgust embarrass excite exhaust fascinate "
    "frighten frustrate interest irritate please relax satisfy scare shock stress surprise terrify thrill "
    "tire worry"
)
_DEGREES = words("more most")
_COMPARING = _DEGREES | words("than as")
_IRREGULAR = {"better": "good", "best": "good", "worse": "bad", "worst": "bad"}
_GRADED_TAGS = ("JJR", "JJS", "RBR", "RBS")


def feeling(site: Site) -> Reason | None:
    old, new, i = site.was, site.now, site.start
    if (
        not site.is_swap
        or new.verb not in FEELINGS
        or old.verb != new.verb
        or not new.text.endswith(("ed", "ing"))
    ):
        return None
    follows_a_link = site.words[
        before_adverbs(site.sentence, i)
    ].verb in LINKING_VERBS or site.before in BE | {"very", "so"}
    has_an_object = site.tags[i + 1] in ("PRP", "DT", "PRP$") or site.after in INDEFINITES
    if (
        has_an_object
        or not (follows_a_link or site.tags[i] == "JJ")
        or new.text == "relaxing"
        and old.text == "relax"
    ):
        return None
    if new.text.endswith("ed"):
        contrast = " An -ing adjective describes what causes the feeling." * old.text.endswith("ing")
        return Reason("ed-ing-adjectives", f"An -ed adjective says how someone feels.{contrast}")
    contrast = " An -ed adjective says how someone feels." * old.text.endswith("ed")
    return Reason("ed-ing-adjectives", f"An -ing adjective describes what causes a feeling.{contrast}")


def comparison(site: Site) -> Reason | None:
    may_compare = not _COMPARING.isdisjoint(site.old + site.new) or site.now.text.endswith(
        ("er", "st", "worse")
    )
    if not may_compare:
        return None
    old, new, i = list(site.old), list(site.new), site.end - bool(site.new)
    graded = site.words[i]
    is_graded = graded.tag in _GRADED_TAGS or site.tags[i] in _GRADED_TAGS or graded.text in _IRREGULAR
    if old == ["most"] and new == ["the"] and site.tags[site.end] == "JJS":
        return Reason(
            "comparisons", f'{site.quote(site.end)} is a superlative. It takes "the", and no "most".'
        )
    if old[:1] and old[0] in _DEGREES and is_graded and graded.text not in _DEGREES:
        if (
            len(old) == 1
            and not new
            or len(old) == 2
            and old[1].endswith(("er", "est"))
            and site.was.tag in _GRADED_TAGS
        ):
            return Reason(
                "comparisons",
                f'"{old[1] if new else graded.text}" already compares, so it takes no "{old[0]}".',
            )
        if (
            len(old) == 2
            and len(new) == 1
            and graded.text not in _IRREGULAR
            and len(commonprefix([old[1], new[0]])) > 2
        ):
            return Reason(
                "comparisons",
                f'A short word such as "{old[1]}" takes -{"er" if old[0] == "more" else "est"}, '
                f'not "{old[0]}".',
            )
    if (
        len(new) == 1
        and graded.text in _IRREGULAR
        and old
        and old[-1].startswith((_IRREGULAR[graded.text], "wors"))
        and old[-1] not in _IRREGULAR
        and old[-1] != "badly"
    ):
        forms = "good, better, best" if graded.text[0] == "b" else "bad, worse, worst"
        return Reason("comparisons", f"This word compares in an irregular way: {forms}.")
    if (
        len(new) == 2
        and new[0] in _DEGREES
        and len(old) == 1
        and old[0].endswith(("er", "est"))
        and old[0][:4] == new[1][:4]
    ):
        return Reason("comparisons", f'A longer word such as "{new[1]}" takes "{new[0]}", not an ending.')
    earlier = site.texts[max(site.start - 5, 0) : site.start]
    if new == ["than"] and (
        not {"more", "less", "rather"}.isdisjoint(earlier)
        or not {"JJR", "RBR"}.isdisjoint(site.tags[: site.start])
    ):
        return Reason("comparisons", 'After a comparative such as "bigger" or "more", use "than".')
    if new == ["as"] and old and ("same" in earlier or "as" in earlier):
        return Reason("comparisons", 'To say that two things are equal, use "as … as" or "the same as".')
    is_regraded = (
        site.is_swap
        and is_graded
        and (
            site.was.lemma == graded.lemma
            or graded.text.startswith(site.was.text[:-1])
            and site.was.tag == "JJ"
        )
    )
    if (
        is_regraded and graded.text.endswith(("er", "worse")) or new == ["more"] and not old
    ) and "than" in site.texts[site.end :]:
        return Reason(
            "comparisons", 'Before "than", use a comparative: -er, or "more" with a longer word.', '"than"'
        )
    if is_regraded and graded.text.endswith("st") and site.before in ("the", "my"):
        return Reason("comparisons", "To pick out one from a whole group, use the superlative.")
    return None
