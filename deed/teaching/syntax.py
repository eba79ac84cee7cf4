"""Shallow syntax of a corrected sentence: noun phrases, subjects and clauses."""

from collections.abc import Iterator
from typing import NamedTuple

from deed.features.phrases import before_adverbs
from deed.model.lexicon import Word
from deed.teaching.site import Site, words
from deed.text.tags import ADJECTIVE_TAGS, ADVERB_TAGS, DETERMINER_TAGS, FINITE_TAGS, NOUN_TAGS, VERB_TAGS
from deed.text.words import OBJECT_PRONOUNS, PREPOSITIONS, SUBJECT_PRONOUNS

INDEFINITES = words(
    "everyone everybody everything someone somebody something anyone anybody anything nobody nothing"
)
PRONOUNS = SUBJECT_PRONOUNS | OBJECT_PRONOUNS | words("this that these those")
RELATIVES = words("who which that")
SUBORDINATORS = words(
    "after although as because before if once since though unless until when whenever whereas while wherever"
)
COORDINATORS = words("and but or so yet")
BOUNDARIES = words('. ; : ! ? " ( ) -- •') | {""}

_SINGULARS = INDEFINITES | words("he she it this that one each much what")
_PLURALS = words("i you we they these those both many few several others people police")
_STAND_FOR_A_NOUN = (_SINGULARS | _PLURALS | {"them", "us"}) - {"what"}
_IN_A_NOUN_PHRASE = NOUN_TAGS | ADJECTIVE_TAGS | DETERMINER_TAGS | {"CD", "HYPH", "RBS"}
_TAKES_A_CLAUSE = words("think believe say know hope feel guess suppose mean show find agree realise realize")
_OF_A_QUANTITY = words("lot lots most some all many half majority plenty rest couple none percent %")
_DESCRIBING = ADJECTIVE_TAGS | ADVERB_TAGS | {"VBN", "VBG", "CD"}
_LONGEST_PHRASE, _OFTEN_A_NOUN, _SURELY_A_NOUN = 7, 0.15, 0.8


class Subject(NamedTuple):
    """`head` is the word that decides the number. `kind` says why, where that is worth saying."""

    start: int
    end: int
    head: int
    is_plural: bool
    kind: str = ""


def is_plural(word: Word) -> bool:
    return word.plural or word.tag == "NNS" or word.text in _PLURALS


def phrase_start(site: Site, head: int) -> int:
    """Where the noun phrase begins that ends at `head`."""
    tags, i = site.tags, head
    while head - i < _LONGEST_PHRASE and tags[i] not in ("DT", "PRP$", "PRP"):
        is_participle = tags[i - 1] in ("VBN", "VBG", "RB") and tags[i - 2] in ("DT", "PRP$", "JJ")
        if not is_participle and (tags[i - 1] not in _IN_A_NOUN_PHRASE or site.texts[i - 1] == "that"):
            break
        if tags[i - 1] == "NNS" and tags[i] != "POS" or site.texts[i - 1] in INDEFINITES:
            break
        i -= 1
    return i


def clause_start(site: Site, i: int) -> int:
    """The first token after the nearest stop, colon, bracket or line break before `i`."""
    sentence = site.sentence
    while site.texts[i - 1] not in BOUNDARIES and not (i < sentence.size and sentence.opens(i)):
        i -= 1
    return i


def is_finite(site: Site, i: int) -> bool:
    """The tagger often takes a present verb for a base form, or a past one for a participle."""
    tag = site.tags[i]
    if tag in FINITE_TAGS:
        return True
    return tag in ("VB", "VBN") and site.texts[before_adverbs(site.sentence, i)] in SUBJECT_PRONOUNS


def has_finite(site: Site, start: int, end: int) -> bool:
    return any(is_finite(site, i) for i in range(start, end))


def opens_a_clause(site: Site, i: int) -> bool:
    """Whether a subject and its verb begin here."""
    texts, tags = site.texts, site.tags
    while tags[i] in ADVERB_TAGS and texts[i] != "there" or texts[i] == ",":
        i += 1
    if texts[i] in SUBJECT_PRONOUNS - OBJECT_PRONOUNS:
        return True
    if (
        tags[i] not in _IN_A_NOUN_PHRASE
        and tags[i] not in ("PRP", "EX", "VBG")
        and texts[i] not in ("there", "that")
    ):
        return False
    for j in range(i + 1, min(i + 12, site.sentence.size)):
        if is_finite(site, j):
            return True
        if texts[j] in BOUNDARIES or texts[j] in (",", "that", "we", "i") or tags[j][0] == "W":
            break
    return False


def subject_of(site: Site, verb: int, plural: bool | None = None) -> Subject | None:
    """The subject before a verb. With `plural`, only one of that number."""
    return next((each for each in _subjects(site, verb) if plural in (None, each.is_plural)), None)


def _subjects(site: Site, verb: int) -> Iterator[Subject]:
    """The readings, likeliest first."""
    texts, tags = site.texts, site.tags
    i = before_adverbs(site.sentence, verb)
    i -= texts[i] in ("all", "both") and tags[i - 1] in ("PRP", "NNS")
    if texts[i] in RELATIVES and (
        tags[noun := i - 1 - (texts[i - 1] == ",")] in NOUN_TAGS or texts[noun] == "those"
    ):
        yield from (
            each._replace(kind="relative") for each in _phrases_ending(site, noun, nearest_first=True)
        )
    elif texts[i] in ("and", "but", "or"):
        earlier = next((j for j in range(i - 1, clause_start(site, i), -1) if is_finite(site, j)), 0)
        if earlier and "," not in texts[earlier : i - 1]:
            yield from _subjects(site, earlier)
    elif (
        texts[i] in SUBJECT_PRONOUNS
        and tags[i - 1] not in ("IN", "TO", "VBG", "VB")
        or texts[i] in ("i", "we")
    ):
        if (
            texts[i - 1] == "and"
            and tags[i - 2] in NOUN_TAGS
            and texts[i] == "i"
            and texts[verb] in ("are", "were")
        ):
            yield Subject(phrase_start(site, i - 2), i + 1, i, True, "and")
        yield Subject(i, i + 1, i, texts[i] in _PLURALS)
    elif (
        texts[i] in ("he", "she", "they")
        or texts[i] in SUBJECT_PRONOUNS
        and texts[i - 1] in SUBORDINATORS | {"that"}
    ):
        yield Subject(i, i + 1, i, texts[i] in _PLURALS)
    elif tags[i] in NOUN_TAGS or texts[i] in _STAND_FOR_A_NOUN or site.words[i].noun_share > _SURELY_A_NOUN:
        yield from _phrases_ending(site, i, nearest_first=False)
    elif tags[i] == "VBG" and _begins_a_clause(site, i):
        yield Subject(i, i + 1, i, False, "action")


def _phrases_ending(site: Site, last: int, nearest_first: bool) -> Iterator[Subject]:
    """In "the price of cars", the first noun is the subject, but either can be what "which" refers to."""
    texts, tags, head = site.texts, site.tags, last
    while True:
        start = phrase_start(site, head)
        plural = texts[head] not in _SINGULARS and (
            tags[head] in ("NNS", "NNPS") or is_plural(site.words[head])
        )
        subject, link = Subject(start, last + 1, head, plural or texts[head] in ("them", "us")), start - 1
        if nearest_first:
            yield subject._replace(end=head + 1)
        is_linked = texts[link] in PREPOSITIONS - SUBORDINATORS
        if is_linked and texts[link] == "of" and texts[link - 1] in _OF_A_QUANTITY:
            start = phrase_start(site, link - 1)
            subject, link = subject._replace(start=start), start - 1
            is_linked = texts[link] in PREPOSITIONS - SUBORDINATORS
        if not (is_linked and (tags[link - 1] in NOUN_TAGS or texts[link - 1] in ("one", "each"))):
            break
        head = link - 1
    if nearest_first:
        return
    if texts[link] == "and" and tags[link - 1] in NOUN_TAGS:
        first = phrase_start(site, link - 1)
        if _begins_a_clause(site, first):
            yield Subject(first, last + 1, head, True, "and")
    action = link - (texts[link] in PREPOSITIONS)
    if tags[action] == "VBG" and _begins_a_clause(site, action):
        yield Subject(action, last + 1, action, False, "action")
    if _begins_a_clause(site, link + 1):
        yield subject
    elif tags[action] in VERB_TAGS and texts[action - 1] in RELATIVES and tags[action - 2] in NOUN_TAGS:
        yield from _phrases_ending(site, action - 2, nearest_first=False)


def _begins_a_clause(site: Site, i: int) -> bool:
    before = before_adverbs(site.sentence, i)
    text = site.texts[before]
    is_link = text in BOUNDARIES or text in COORDINATORS or text in SUBORDINATORS or text in (",", "that")
    return is_link or site.tags[before][:1] == "W" or site.words[before].verb in _TAKES_A_CLAUSE


def head_of(site: Site, start: int) -> int:
    """The main noun of the phrase that begins here, across a list of adjectives; or -1."""
    texts, tags, head = site.texts, site.tags, -1
    for i in range(start, min(start + _LONGEST_PHRASE + 2, site.sentence.size)):
        is_linked = "-" in (texts[i - 1], texts[i], texts[i + 1])
        joins_adjectives = texts[i] in (",", "and") and tags[i - 1] in _DESCRIBING and i > start
        if tags[i] in NOUN_TAGS and not (head >= 0 and site.words[i].tag in ("JJ", "RB")):
            head = i
        elif not is_linked and (
            head >= 0 or not (tags[i] in _DESCRIBING or joins_adjectives or texts[i] == '"')
        ):
            break
        if joins_adjectives and tags[i + 1] not in _DESCRIBING:
            break
    if head < 0 and site.words[start].noun_share > _OFTEN_A_NOUN:
        return start
    return head
