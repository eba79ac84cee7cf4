"""Capital letters."""

from deed.teaching.site import Reason, Site, words
from deed.teaching.syntax import BOUNDARIES

_DAYS_AND_MONTHS = words(
    "monday tuesday wednesday thursday friday saturday sunday january february march april may june july "
    "august september october november december"
)
_SEASONS = words("spring summer autumn winter")
_NATIONALITY_ENDINGS = ("ish", "ese", "ian", "ican", "ean", "french", "german", "greek", "arabic", "dutch")
_TITLES = words("sir madam mr mrs ms miss dr")


def reason(site: Site) -> Reason | None:
    if not site.new or site.written[0] == (token := site.sentence.tokens[site.start]):
        return None
    word, start, quote = site.new[0], site.start, site.quote(site.start)
    if token.islower():
        if word in _SEASONS:
            return Reason("capitals-for-names", "The seasons have no capital letter.")
        if site.before in (",", ";", ":"):
            why = "A new sentence does not begin here, and only a name has a capital inside a sentence."
            return Reason("capitals-for-names", why)
        why = f"Inside a sentence, only a name has a capital letter, and {quote} is an ordinary word here."
        return Reason("capitals-for-names", why)
    if word == "i":
        return Reason("capital-i", 'The word "I" is always a capital letter.')
    if len(token) > 1 and token.isupper():
        return Reason(
            "capitals-for-names",
            "A short form that is made of letters, such as TV or UK, is written in capitals.",
        )
    if site.before in BOUNDARIES - {"(", '"'} or _begins_a_line(site):
        return Reason("capital-to-begin", "A sentence begins with a capital letter.")
    if site.before in ('"', "'") and site.words[start].capital_share < 0.5:
        if site.texts[start - 2] in (",", ":", "") or site.words[start - 2].verb in ("say", "ask", "shout"):
            return Reason(
                "capital-to-begin", "Someone's exact words, or a title, begin with a capital letter."
            )
        return Reason("capitals-for-names", "A name or a title begins with a capital letter.")
    if word in _DAYS_AND_MONTHS or word[:-1] in _DAYS_AND_MONTHS:
        return Reason("capitals-for-names", "Days and months begin with a capital letter.")
    if word in _TITLES:
        return Reason("capitals-for-names", "A person's title begins with a capital letter.")
    if word.endswith(_NATIONALITY_ENDINGS) and site.words[start].capital_share > 0.8:
        return Reason("capitals-for-names", "Names, languages and nationalities begin with a capital letter.")
    is_one_of_several = any(map(site.sentence.is_name, (start - 1, start + 1)))
    if site.words[start].tag[:2] == "NN" and not is_one_of_several:
        return Reason(
            "capitals-for-names", "The name of a person, a place or a thing begins with a capital letter."
        )
    if site.words[start].tag == "JJ" or is_one_of_several:
        return Reason(
            "capitals-for-names", "The main words of a name or a title begin with a capital letter."
        )
    return Reason("capital-to-begin", "The first word of a sentence, or of a title, has a capital letter.")


def _begins_a_line(site: Site) -> bool:
    before = site.sentence.source.before(site.sentence.starts[site.start])
    return before.rstrip(" \t").endswith("\n") and site.words[site.start].capital_share < 0.5
