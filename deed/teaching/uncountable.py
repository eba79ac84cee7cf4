"""The nouns that cannot be counted."""

from deed.teaching.site import Site, words

UNCOUNTABLE = words(
    "accommodation advice air baggage bread cash clothing courage damage education electricity employment "
    "entertainment equipment evidence feedback fun furniture garbage happiness hardware health help homework "
    "housework housing information infrastructure jewellery jewelry knowledge leisure luck luggage machinery "
    "mail "
    "money music news pollution progress research rubbish safety scenery slang software spam staff stuff "
    "support "
    "traffic training transport transportation trash violence vocabulary weather wildlife"
)
# Uncountable in one meaning, and countable in another.
OFTEN_UNCOUNTABLE = words(
    "time life work experience food paper nature society technology science history culture love fruit hair "
    "exercise sport space room water coffee tea energy noise crime business success freedom power income art "
    "communication behaviour behavior practice television travel stress trouble waste light glass fish meat "
    "chocolate joy plastic industry fashion friendship motivation medicine religion attention interest "
    "pressure land "
    "pleasure respect danger comfort contact competition development fuel gas rain sleep music reality death"
)
_SAME_IN_THE_PLURAL = words("aircraft spacecraft deer sheep series species means offspring")
_RARE_PLURAL = 60  # times rarer than its singular


def is_uncountable(site: Site, i: int, may_be_counted: bool = False) -> bool:
    """With `may_be_counted`, the edit has shown that it is not counted here, so a doubtful noun passes."""
    word = site.words[i]
    if word.text in UNCOUNTABLE or not may_be_counted:
        return word.text in UNCOUNTABLE
    if word.text in _SAME_IN_THE_PLURAL:
        return False
    plurals = site.sentence.lexicon[word.other_number].count if word.other_number else 0
    is_rare = word.tag in ("NN", "VBG") and plurals * _RARE_PLURAL < word.count and word.capital_share < 0.5
    return word.text in OFTEN_UNCOUNTABLE or is_rare
