"""Prepositions of time, place and movement."""

import re

from deed.features.phrases import before_adverbs
from deed.teaching.reasons.partners import is_listed
from deed.teaching.site import Reason, Site, words

DAYS = words("monday tuesday wednesday thursday friday saturday sunday day birthday <nth> weekday")
MONTHS = words("january february march april may june july august september october november december")
PERIODS = words("spring summer autumn winter year month century decade <year> season")
LENGTHS = words("second minute hour day week month year age time decade century")
_TIMES = (
    ("on", DAYS, "days and dates"),
    ("in", MONTHS | PERIODS, "months, seasons and years"),
    ("in", words("morning afternoon evening daytime"), "the morning, the afternoon and the evening"),
    ("at", words("<time> o'clock pm p.m. a.m. noon midnight"), "clock times"),
    (
        "at",
        words("weekend christmas easter moment"),
        "a point in time, such as a moment, a festival or the weekend",
    ),
    ("for", LENGTHS, "a length of time"),
    ("since", MONTHS | DAYS | {"<year>", "childhood"}, "the time when something began"),
)
_PLACES = (
    (
        "in",
        words(
            "city town village country countryside area region world capital centre center neighbourhood "
            "neighborhood mountain forest park garden backyard"
        ),
        "towns, countries and other areas",
    ),
    (
        "in",
        words(
            "room kitchen bedroom classroom class place house building flat apartment office hall tent cabin "
            "car box bag pocket water sea pool hotel"
        ),
        "a room, a building or another space that is all around someone or something",
    ),
    (
        "in",
        words("newspaper magazine book letter article advertisement picture photo film movie story"),
        "books, letters, newspapers, films and pictures",
    ),
    (
        "on",
        words("internet website web television tv radio screen computer phone facebook youtube page channel"),
        "screens, pages, the radio and the internet",
    ),
    (
        "on",
        words(
            "table wall floor ground road street beach island coast stage shelf roof earth planet moon farm "
            "field pitch court side motorway highway map list"
        ),
        "a surface or a line, such as a floor, a road or an island",
    ),
    ("on", words("bus train plane ship boat bike bicycle transport"), "buses, trains, planes and bicycles"),
    (
        "at",
        words("party concert meeting conference festival wedding event show camp competition match"),
        "an event",
    ),
    (
        "at",
        words(
            "school university college airport station stop door restaurant theatre theater cinema club gym "
            "hotel house office centre center desk entrance top bottom library museum shop company"
        ),
        "a point, or a place where you do something",
    ),
)
_MOVES = words(
    "go come travel move return walk drive fly run get trip journey way back bring take welcome ride"
)


def of_time(site: Site, preposition: str, noun: int) -> Reason | None:
    word = site.words[noun]
    text = word.noun or word.text
    is_date = (
        text in MONTHS
        and "<num>" in site.texts[noun - 1 : noun + 2]
        or text in MONTHS
        and site.texts[noun + 1] == "<nth>"
    )
    if is_date and preposition == "on" or preposition == "on" and site.texts[noun - 1] in DAYS:
        text = "day"
    if is_a_clock_time(site, site.start + 1):
        text = "<time>"
    if preposition == "in" and text in LENGTHS and site.tags[noun - 1] == "CD":
        return Reason(
            "prepositions-of-time",
            'Use "in" for the time that something takes, or that passes before it.',
            site.quote(noun - 1, noun + 1),
        )
    for wanted, nouns, kind in _TIMES:
        if (
            wanted == preposition
            and text in nouns
            and not (preposition in ("on", "for") and is_listed(site, site.start - 1, preposition))
        ):
            return Reason("prepositions-of-time", f'Use "{preposition}" with {kind}.', site.quote(noun))
    return None


def of_movement(site: Site, preposition: str) -> Reason | None:
    i = before_adverbs(site.sentence, site.start) if site.before != "back" else site.start - 1
    word, quote = site.words[i], site.quote(i)
    if word.verb == "arrive" and preposition in ("at", "in"):
        return Reason(
            "prepositions-of-movement",
            'You arrive "in" a town or a country, and "at" any other place.',
            quote,
        )
    if preposition == "to" and (word.verb in _MOVES or word.lemma in _MOVES):
        return Reason(
            "prepositions-of-movement", f'After {quote}, use "to" for where someone or something goes.', quote
        )
    if preposition == "to" and word.text == "been":
        return Reason("prepositions-of-movement", 'For a place that you have visited, say "been to".', quote)
    if (
        preposition == "into"
        and site.old in (("in",), ("to",))
        and (word.verb in _MOVES or word.verb in ("jump", "fall", "put", "throw"))
    ):
        return Reason(
            "prepositions-of-movement", 'Use "into" for a movement to the inside of something.', quote
        )
    return None


def of_place(site: Site, preposition: str, noun: int) -> Reason | None:
    if noun < 0:
        return None
    word, quote = site.words[noun], site.quote(noun)
    superlative = next(
        (i for i in range(max(site.start - 4, 0), site.start) if site.tags[i] in ("JJS", "RBS")), -1
    )
    if preposition == "in" and superlative >= 0 and site.old == ("of",):
        return Reason(
            "prepositions-of-place",
            'After a superlative, use "in" before a place or a group.',
            site.quote(superlative),
        )
    if preposition == "in" and word.word_class == "<place>":
        return Reason("prepositions-of-place", 'Use "in" with towns, countries and other areas.', quote)
    for wanted, nouns, kind in _PLACES:
        if wanted == preposition and (word.noun or word.text) in nouns:
            return Reason("prepositions-of-place", f'Use "{preposition}" with {kind}.', quote)
    if preposition == "from" and word.word_class == "<place>":
        return Reason(
            "prepositions-of-movement", 'Use "from" for the place where someone or something starts.', quote
        )
    return None


def is_a_clock_time(site: Site, i: int) -> bool:
    return site.tags[i] == "CD" and bool(re.fullmatch(r"[012]?\d[.:][0-5]\d", site.sentence.tokens[i]))
