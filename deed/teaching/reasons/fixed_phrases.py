"""Phrases that always have the same preposition."""

from deed.teaching.site import Site, phrases, words
from deed.text.words import PREPOSITIONS

_FIXED_PHRASES = phrases(
    "in my opinion, in my view, from my point of view, on the other hand, on the one hand, on the contrary, "
    "at the same time, at the moment, at least, at first, at last, at all, at present, at the end of, "
    "in the end, "
    "at the beginning, in the middle, in fact, in general, in particular, in conclusion, in addition, "
    "in addition to, in front of, in spite of, instead of, in order to, in case of, in terms of, "
    "in charge of, "
    "in favour of, in favor of, in love with, in love, in touch, in contact, in common, in danger, "
    "in trouble, "
    "in advance, in a hurry, on time, on holiday, on vacation, on purpose, on average, on sale, on foot, "
    "on my own, "
    "on your own, on their own, on his own, on her own, on the way, on my way, by chance, by mistake, "
    "by accident, "
    "by myself, for example, for instance, for free, for fun, for a while, for the first time, for a walk, "
    "of course, first of all, a lot of, lots of, plenty of, a couple of, from time to time, into account, "
    "into consideration, as a result, as well as, such as, at the age of, at home, at work, at school, "
    "at university, at night, in the future, in the past, in the world, in this way, in a way, in reply to, "
    "in response to, with regard to, to my surprise, to sum up, out of, on behalf of, step by step, "
    "day by day, at any time, at that time, in the fresh air, from one place to, in the public eye, "
    "put into practice, in english, in person, in my spare time, in my free time, in their free time, "
    "in the same way, at any age, at the present time, in history, in the history of, in my life, "
    "in our lives, at the corner, on the corner, "
    "on occasion, on occasions, on this occasion, in detail, with a view to, in the open air, in the army, "
    "in public, in private, on the whole, in the long run, at risk, by heart, by hand, in other words, "
    "take part in, takes part in, took part in, taken part in, taking part in, take care of, "
    "takes care of, took care of, taking care of"
)
# These follow "by" with no article.
TRANSPORT = words(
    "bus car train plane bike bicycle boat ship taxi sea air metro subway underground coach tram email mail "
    "phone post transport"
)


def fixed_phrase(site: Site, start: int, end: int) -> tuple[int, int] | None:
    """The phrase around these tokens. In "in public transport", it is only a look-alike."""
    span = site.phrase_around(start, end, _FIXED_PHRASES)
    if not span or site.texts[span[1] - 1] in PREPOSITIONS or site.texts[span[0] - 1] in ("", ","):
        return span
    is_an_aside = site.texts[span[1] - 1] in ("example", "instance", "course", "least", "opinion", "fact")
    return span if is_an_aside or site.tags[span[1]] not in ("NN", "NNS") else None
