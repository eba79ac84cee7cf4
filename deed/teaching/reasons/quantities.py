"""The words that show a number or an amount: this and these, much and many, other and another."""

from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import head_of, is_plural
from deed.text.words import ARTICLES

_BEFORE_OF_THE = words("most many some all both few several")
_DEMONSTRATIVES = words("this that these those")
_FOR_PLURALS, _FOR_MASSES = words("many few fewer number"), words("much little less amount")
DEPENDANTS = ARTICLES | _DEMONSTRATIVES | _FOR_PLURALS | _FOR_MASSES | words("another other lot of")


def _determiner(site: Site) -> Reason | None:
    old, new = pair = site.old[0], site.new[0]
    if not DEPENDANTS.issuperset(pair) and pair not in (
        ("others", "other"),
        ("every", "all"),
        ("all", "every"),
    ):
        return None
    head = head_of(site, site.end + (site.after == "of"))
    if head < 0 and pair == ("other", "another"):
        return Reason("quantity-words", 'For one more, or a different one, use "another".')
    if head < 0:
        is_a_pronoun = _DEMONSTRATIVES.issuperset(pair) and (old in ("these", "those")) != (
            new in ("these", "those")
        )
        return (
            Reason("this-these", '"This" and "that" are singular. "These" and "those" are plural.')
            if is_a_pronoun
            else None
        )
    quote, plural = site.quote(head), is_plural(site.words[head])
    if _DEMONSTRATIVES.issuperset(pair) and (old in ("these", "those")) != (new in ("these", "those")):
        number = "plural" if new in ("these", "those") else "singular or uncountable"
        noun = f", such as {quote}" if plural == (number == "plural") else ""
        return Reason("this-these", f'"{new.title()}" goes with {number} nouns{noun}.', quote)
    if old in _FOR_MASSES and new in _FOR_PLURALS and plural:
        return Reason(
            "quantity-words",
            f'{quote} is plural, so it takes "{new}". "{old.title()}" is for uncountable nouns.',
            quote,
        )
    if old in _FOR_PLURALS and new in _FOR_MASSES and not plural:
        return Reason(
            "quantity-words",
            f'{quote} is uncountable here, so it takes "{new}". "{old.title()}" is for plural nouns.',
            quote,
        )
    if pair == ("others", "other"):
        return Reason("quantity-words", 'Before a noun, "other" has no -s.', quote)
    if {old, new} == {"another", "other"}:
        return Reason(
            "quantity-words",
            '"Another" means "one more", and goes with a singular noun. '
            '"Other" goes with plural and uncountable nouns, and after "the".',
            quote,
        )
    if {old, new} == {"every", "all"}:
        return Reason(
            "quantity-words",
            '"Every" goes with a singular noun, and "all" with a plural or uncountable one.',
            quote,
        )
    return None


def reason(site: Site) -> Reason | None:
    if site.is_swap and (found := _determiner(site)):
        return found
    if site.old[:1] == ("of",) and not site.new and site.before in _BEFORE_OF_THE:
        quote = site.quote(site.start - 1)
        why = (
            f'Use {quote} with "of" only before a word such as "the", "my" or "them". For things in general, '
            "the noun follows directly."
        )
        return Reason("quantity-words", why, quote)
    is_plain = site.tags[site.start] == "JJ" and site.tags[site.start + 1] not in ("NN", "NNS")
    if site.old == ("much",) and not site.new and site.before in ("so", "very", "too") and is_plain:
        why = f'{site.quote(site.start - 1)} goes straight before an adjective, with no "much".'
        return Reason("quantity-words", why, site.quote(site.start))
    if site.old == ("much",) and site.new in (("a", "lot", "of"), ("a", "lot")):
        why = '"Much" is mostly for questions and negatives. In other sentences, "a lot" is more usual.'
        return Reason("quantity-words", why)
    return None
