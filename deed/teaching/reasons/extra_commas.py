"""Commas that part what belongs together."""

from deed.features.phrases import before_adverbs
from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import SUBORDINATORS, has_finite, is_finite, opens_a_clause
from deed.text.tags import ADVERB_TAGS, NOUN_PHRASE_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import BE, PREPOSITIONS, SUBJECT_PRONOUNS

RELATIVE_WORDS = words("which who whom whose where")
_OFTEN_A_VERB = 0.3


def extra_comma(site: Site) -> Reason | None:
    before, after, tags, start = site.before, site.after, site.tags, site.start
    earlier = site.quote(start - 1)
    if before in SUBORDINATORS - {"though", "once", "before", "after", "while"} or before in (
        "and",
        "but",
        "or",
        "that",
    ):
        return Reason("no-comma", f"No comma comes straight after {earlier}.", earlier)
    if after == "that" and site.tags[start + 1] != "NN":
        return Reason("no-comma", 'No comma comes before a part that begins with "that".', site.quote(start))
    if after in RELATIVE_WORDS and (tags[start - 1] in NOUN_TAGS or before == "those"):
        why = f"The part with {site.quote(start)} tells which one you mean, so no comma comes before it."
        return Reason("no-comma", why, site.quote(start))
    verb = start + (tags[start] in ADVERB_TAGS)
    if is_finite(site, verb) or before in SUBJECT_PRONOUNS - {"it", "you"}:
        return Reason("no-comma", "No comma comes between a subject and its verb.")
    is_object = tags[start] in NOUN_PHRASE_TAGS or tags[start][:1] == "W" or after in ("to", "if", "whether")
    is_verb = tags[start - 1] in VERB_TAGS and site.words[start - 1].verb_share > _OFTEN_A_VERB
    if before in BE or is_verb and is_object or before in ("as", "like", "including"):
        return Reason("no-comma", f"No comma separates {earlier} from the words that complete it.", earlier)
    if after in ("and", "or") and not opens_a_clause(site, start + 1):
        why = f"No comma is needed before {site.quote(start)} when no new subject and verb follow it."
        return Reason("no-comma", why, site.quote(start))
    if after in ("if", "when", "because", "until", "before", "after") and has_finite(site, 0, start):
        why = f"When the part with {site.quote(start)} comes second, it usually needs no comma."
        return Reason("no-comma", why, site.quote(start))
    if after == "than" or after == "as" and "as" in site.texts[max(start - 4, 0) : start]:
        return Reason("no-comma", "No comma comes between the two halves of a comparison.", site.quote(start))
    if after == "to" and tags[start + 1] == "VB":
        return Reason(
            "no-comma", 'No comma comes before "to" and a verb that complete the words before them.'
        )
    if after in PREPOSITIONS - SUBORDINATORS and tags[before_adverbs(site.sentence, start)][:2] in (
        "NN",
        "VB",
        "JJ",
    ):
        why = f"No comma comes before a phrase with {site.quote(start)} that completes the words before it."
        return Reason("no-comma", why, site.quote(start))
    return None
