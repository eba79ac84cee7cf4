"""Stops, colons, hyphens, apostrophes and spaces."""

from deed.model.lexicon import ING
from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import INDEFINITES, SUBORDINATORS, clause_start, has_finite, is_plural
from deed.text.tags import NOUN_TAGS
from deed.text.words import CLITICS, MARK_NAMES, MARKS, STOPS, SUBJECT_PRONOUNS

_TENS = words("twenty thirty forty fifty sixty seventy eighty ninety")
_PREFIXES = words("self non ex co e anti semi mid")
_NEVER_OWNS = SUBJECT_PRONOUNS | words("there that what who let here where how")
_HELPERS = {"n't": "not", "'m": "am", "'re": "are", "'ve": "have", "'ll": "will"}


def spaces(site: Site) -> Reason:
    mark = next((text for text in site.new if text in MARKS), "")
    if not mark or mark == "-":
        return Reason("spaces", "Check the spaces here.")
    return Reason("spaces", f"Put a space after the {MARK_NAMES[mark]}, and none before it.")


def marks(site: Site) -> Reason | None:
    old, new = "".join(site.old), "".join(site.new)
    if new == "-":
        return _hyphen(site)
    if new == "?":
        return Reason("sentence-ends", "A direct question ends with a question mark.")
    if old == "?" and new == ".":
        return Reason("sentence-ends", "Only a direct question ends with a question mark.")
    if new in STOPS and not old and not site.after:
        return Reason("sentence-ends", "A sentence needs a mark at its end.")
    if new in (".", "!", ";") and old in ("", ",") and site.after:
        return _two_sentences(site)
    if new == "." and old in (",", ";", ":"):
        return Reason(
            "sentence-ends", "The sentence is complete here, and a statement ends with a full stop."
        )
    if old == "." and new in ("", ","):
        return _fragment(site)
    if new == ":":
        return Reason("punctuation", "A colon comes before a list or an explanation.")
    if old == ":" and not new and (site.tags[site.start - 1][:2] in ("VB", "IN", "TO")):
        return Reason("punctuation", "No colon comes between a verb or a preposition and its object.")
    if old == ";" and new == "," and not _are_both_clauses(site):
        return Reason("sentence-ends", "A semicolon needs a complete sentence on each side.")
    return None


def _are_both_clauses(site: Site) -> bool:
    is_first = has_finite(site, clause_start(site, site.start), site.start)
    return is_first and has_finite(site, site.end, site.sentence.size)


def _two_sentences(site: Site) -> Reason:
    if not _are_both_clauses(site):
        return Reason("sentence-ends", "One idea ends here and a new one begins, so end the sentence.")
    link = "a comma alone cannot join them" if site.old else "they need a mark between them"
    return Reason("sentence-ends", f"These are two complete sentences, and {link}.")


def _fragment(site: Site) -> Reason | None:
    first = clause_start(site, site.start)
    if site.texts[first] in SUBORDINATORS and "," not in site.texts[first : site.start]:
        why = f"The part that begins with {site.quote(first)} cannot stand alone as a sentence."
        return Reason("sentence-ends", why, site.quote(first))
    if site.after in SUBORDINATORS | {"which", "who"} and "," not in site.texts[site.end :]:
        why = f"The part that begins with {site.quote(site.end)} cannot stand alone as a sentence."
        return Reason("sentence-ends", why, site.quote(site.end))
    return None


def _hyphen(site: Site) -> Reason:
    if site.before in _TENS:
        return Reason("hyphens", "Numbers from twenty-one to ninety-nine have a hyphen.")
    if site.before in _PREFIXES:
        return Reason("hyphens", f"A hyphen joins {site.quote(site.start - 1)} to the word after it.")
    following = site.tags[site.end + 1]
    if following in NOUN_TAGS or following in ("JJ", "HYPH"):
        return Reason("hyphens", "Words that work as one adjective before a noun are joined by a hyphen.")
    return Reason("hyphens", "These words work as one, so a hyphen joins them.")


def apostrophes(site: Site) -> Reason | None:
    old, new = "".join(site.old), "".join(site.new)
    if "'" not in old + new:
        return None
    ending, owner = site.now.text, site.texts[site.end - 2]
    if ending in CLITICS and (ending != "'s" or owner in _NEVER_OWNS):
        if old.replace("'", "") != new.replace("'", ""):
            return None
        full = {"ca": "can", "wo": "will", "i": "I"}.get(owner, owner)
        meaning = (
            f' for "{full} {_HELPERS[ending]}"'.replace("can not", "cannot") if ending in _HELPERS else ""
        )
        return Reason("contractions", f"In the short form{meaning}, an apostrophe shows the missing letters.")
    if ending in ("'s", "'") and "is" not in site.old and _is_an_owner(site, site.end - 2):
        noun = site.words[site.end - 2]
        if ending == "'":
            why = "To show who has something, add only an apostrophe to a plural that ends in -s."
            return Reason("possessive-s", why if owner.endswith("s") and is_plural(noun) else "")
        return Reason("possessive-s", "To show who or what something belongs to, add 's to the noun.")
    if (
        site.was.text == "'s"
        and "'" not in new
        and site.tags[site.end - 1 : site.end + 1] in (["JJ", "NN"], ["JJ", "NNS"])
    ):
        return Reason("possessive-s", "An adjective never takes 's.")
    if site.was.text in ("'s", "'") and "'" not in new and site.tags[site.end - 1] in NOUN_TAGS:
        if site.new and is_plural(site.now):
            return Reason("possessive-s", "A plain plural has no apostrophe.")
        if not site.new and site.tags[site.end] in NOUN_TAGS:
            return Reason("possessive-s", "A noun that only says what kind of thing follows needs no 's.")
    return None


def _is_an_owner(site: Site, i: int) -> bool:
    is_noun = site.tags[i] in NOUN_TAGS or site.texts[i] in INDEFINITES or site.texts[i] in ("other", "one")
    following = site.words[i + 2]
    return is_noun and (site.tags[i + 1] == "POS" or following.noun_share > 0.1 and following.verb_form < ING)
