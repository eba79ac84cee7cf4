"""Words that change places."""

from deed.teaching.site import Reason, Site, words
from deed.text.tags import ADJECTIVE_TAGS, ADVERB_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import AUXILIARIES, BE, SUBJECT_PRONOUNS

_MIDDLE_ADVERBS = words(
    "always never often usually sometimes also already still just ever probably definitely certainly really "
    "recently rarely seldom only even all both not hardly finally"
)


def reason(site: Site) -> Reason | None:
    if len(site.new) < 2 or sorted(site.old) != sorted(site.new):
        return None
    return _adverb(site) or _question(site) or _adjective(site) or Reason("word-order")


def _adverb(site: Site) -> Reason | None:
    texts, tags = site.texts, site.tags
    for i in (site.start, site.end - 1):
        is_moved = texts[i] == site.old[-1 if i == site.start else 0]
        if (
            not is_moved
            or texts[i] not in _MIDDLE_ADVERBS
            and not (tags[i] in ADVERB_TAGS and texts[i].endswith("ly"))
        ):
            continue
        quote, follows_a_helper = site.quote(i), texts[i - 1] in AUXILIARIES
        if follows_a_helper and (tags[i + 1] in VERB_TAGS or texts[i - 1] in BE):
            place = 'a form of "be"' if tags[i + 1] not in VERB_TAGS else "the first helping verb"
            return Reason(
                "adverb-position", f"A word such as {quote} usually goes straight after {place}.", quote
            )
        if tags[i + 1] in VERB_TAGS:
            return Reason(
                "adverb-position",
                f"A word such as {quote} usually goes between the subject and the main verb.",
                quote,
            )
    if site.new[-1] == "enough":
        return Reason("adverb-position", '"Enough" goes after an adjective or an adverb.')
    if site.new[0] == "enough":
        return Reason("adverb-position", '"Enough" goes before a noun.')
    return None


def _question(site: Site) -> Reason | None:
    old, new = site.old, site.new
    if (
        new[0] in AUXILIARIES
        and old[0] not in AUXILIARIES
        and _is_a_subject(site, site.end - 1)
        and site.is_question
    ):
        return Reason("question-order", "In a direct question, the helping verb comes before the subject.")
    if old[0] in AUXILIARIES and new[0] not in AUXILIARIES and _is_a_subject(site, site.end - 2):
        asks = any(
            tag[:1] == "W" for tag in site.tags[max(site.start - 4, 0) : site.start]
        ) or site.before in ("if", "whether")
        where = (
            "Inside another sentence, a question has the order of a statement:" if asks else "In a statement,"
        )
        return Reason("question-order", f"{where} the subject comes before the verb.")
    return None


def _is_a_subject(site: Site, i: int) -> bool:
    return (
        site.texts[i] in SUBJECT_PRONOUNS or site.tags[i] in NOUN_TAGS or site.texts[i] in ("there", "this")
    )


def _adjective(site: Site) -> Reason | None:
    if (
        site.tags[site.end - 2] in ADJECTIVE_TAGS
        and site.tags[site.end - 1] in NOUN_TAGS
        and site.old[0] == site.new[-1]
    ):
        return Reason("adverb-position", "An adjective goes before the noun that it describes.")
    if len(site.new) == 2 and NOUN_TAGS.issuperset(site.tags[site.start : site.end]):
        return Reason(
            "adverb-position",
            "When two nouns stand together, the first describes and the main one comes last.",
        )
    if site.new[0] in ("quite", "such") and site.now.text in ("a", "an"):
        return Reason("adverb-position", f'{site.quote(site.start)} goes before "a" or "an".')
    return None
