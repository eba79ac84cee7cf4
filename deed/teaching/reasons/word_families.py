"""A noun, a verb, an adjective or an adverb in the place of another of its family."""

from os.path import commonprefix

from deed.features.phrases import before_adverbs
from deed.model.lexicon import ING
from deed.teaching.site import Reason, Site, words
from deed.text.tags import ADJECTIVE_TAGS, ADVERB_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import ARTICLES, BE, MODALS, PREPOSITIONS, SUBJECT_PRONOUNS

LINKING_VERBS = words("be feel seem look become get sound smell taste stay remain")
_LEAST_STEM = 4
# Of one family, although their spellings part early.
_PAIRS = words(
    "good/well live/life lives/life choose/choice believe/belief advise/advice lose/loss die/death die/dead "
    "dead/death died/dead poor/poverty wise/wisdom fame/famous high/height long/length strong/strength "
    "proud/pride succeed/success prove/proof breathe/breath married/marriage safe/safety bad/badly "
    "young/youth grow/growth sell/sale fly/flight weigh/weight hot/heat noise/noisy fit/fitness "
    "true/truth true/truly deep/depth wide/width free/freedom able/ability sing/song speak/speech"
)


def reason(site: Site) -> Reason | None:
    old, new, i = site.was, site.now, site.start
    if site.is_swap and old.verb_form == ING and old.verb == new.text and site.tags[i] == "NN":
        why = f'English has the noun "{new.text}" for this, so the -ing form is not needed.'
        return Reason("word-families", why)
    if (
        site.is_swap
        and old.text == new.text + "ly"
        and site.tags[i + 1] in NOUN_TAGS
        and site.before in ARTICLES
    ):
        why = f'To describe a noun such as {site.quote(i + 1)}, use an adjective. "{old.text}" is an adverb.'
        return Reason("adjective-or-adverb", why, site.quote(i + 1))
    if not site.is_swap or not _are_related(site):
        return None
    before, tags, tag = before_adverbs(site.sentence, i), site.tags, _kind(site.tags[i])
    was = (
        "adverb"
        if old.text.endswith("ly") and old.text[:3] == new.text[:3] and not new.text.endswith("ly")
        else _kind(old.tag)
    )
    if new.text == "well" or new.text.endswith("ly") and new.tag == "RB":
        if was == "adverb":
            return None
        what = "an adjective" if tags[i + 1] in ADJECTIVE_TAGS else "a verb or a whole sentence"
        return Reason(
            "adjective-or-adverb",
            f'To describe {what}, use an adverb. "{site.written[0]}" is {_a(was)}.'
            if was
            else f"To describe {what}, use an adverb.",
        )
    if new.text in ("hard", "fast", "late") and was == "adverb":
        return Reason(
            "adjective-or-adverb", f'"{new.text}" is both an adjective and an adverb, so it needs no -ly.'
        )
    if site.after == "," and not site.before:
        return None  # "Second," is as much an adverb as "Secondly,".
    topic = "adjective-or-adverb" if was == "adverb" else "word-families"
    if (
        not was
        or old.capital_share > 0.5
        and not new.capital_share > 0.5
        or was == tag
        or tag != _kind(new.tag)
        and tag != "verb"
    ):
        return None
    contrast = f'"{site.written[0]}" is usually {_a(was)}.'
    if tag == "adjective" and tags[i + 1] in NOUN_TAGS:
        return Reason(
            topic,
            f"To describe a noun such as {site.quote(i + 1)}, use an adjective. {contrast}",
            site.quote(i + 1),
        )
    if tag == "adjective" and (site.words[before].verb in LINKING_VERBS or site.texts[before] in BE):
        return Reason(
            topic,
            f"After {site.quote(before)}, use an adjective to describe the subject. {contrast}",
            site.quote(before),
        )
    if tag == "noun" and (tags[i - 1] in ("DT", "PRP$", "JJ", "POS") or site.before in PREPOSITIONS):
        return Reason(
            "word-families", f"After {site.quote(i - 1)}, you need a noun here. {contrast}", site.quote(i - 1)
        )
    if tag == "verb" and (site.texts[before] in MODALS | SUBJECT_PRONOUNS or site.before == "to"):
        return Reason(
            "word-families",
            f"After {site.quote(before)}, you need a verb here. {contrast}",
            site.quote(before),
        )
    uses = {
        "noun": "To name a thing or an idea",
        "adjective": "To say what someone or something is like",
        "verb": "To say what someone does",
    }
    return (
        Reason(topic, f"{uses[tag]}, use {_a(tag)}. {contrast}")
        if tag in uses and tag == _kind(new.tag)
        else None
    )


def _are_related(site: Site) -> bool:
    old, new = site.was, site.now
    is_listed = f"{old.text}/{new.text}" in _PAIRS or f"{new.text}/{old.text}" in _PAIRS
    is_with_y = new.text == old.text + "y" and len(old.text) > _LEAST_STEM and not old.doubtful
    if is_listed or is_with_y or new.text in old.relatives or old.text in new.relatives:
        return True
    if old.verb and old.verb == new.verb or old.text[-2:] == new.text[-2:] == "ed":
        return False
    stem = len(commonprefix([old.text, new.text]))
    return (
        stem >= _LEAST_STEM
        and stem >= min(len(old.text), len(new.text)) - 2
        and stem < max(len(old.text), len(new.text)) - 1
    )


def _kind(tag: str) -> str:
    kinds = ((NOUN_TAGS, "noun"), (ADJECTIVE_TAGS, "adjective"), (ADVERB_TAGS, "adverb"), (VERB_TAGS, "verb"))
    return next((name for tags, name in kinds if tag in tags), "")


def _a(kind: str) -> str:
    return f"an {kind}" if kind[0] == "a" else f"a {kind}"
