"""The words that take a preposition of their own."""

from deed.model import keys
from deed.teaching.site import Site, words
from deed.text.tags import ADJECTIVE_TAGS, NOUN_TAGS, VERB_TAGS

# Verbs and nouns are listed by their plain form.
_PARTNERS = {
    "about": words(
        "anxious idea decision serious argue ask care complain complaint concern concerned curious "
        "disappointed doubt dream enthusiastic excited forget happy hear information inform know learn "
        "nervous opinion passionate question read remind sorry speak sure talk tell think worried worry "
        "write article book story detail"
    ),
    "as": words("act describe known regard serve work job"),
    "at": words(
        "aim amazed bad brilliant excellent glance good better best laugh look point shout smile stare "
        "surprised terrible"
    ),
    "for": words(
        "account plan incentive apologise apologize application apply ask available bad blame care chance "
        "demand desire eligible "
        "essential famous fight good grateful harmful hope important known look love necessary need "
        "opportunity "
        "passion pay perfect prepare ready reason request respect responsibility responsible room search "
        "sorry "
        "suitable thank thanks ticket useful vote wait difficult easy hard convenient possible impossible "
        "ideal better best worse healthy option"
    ),
    "from": words(
        "absent disappear away benefit borrow come differ different escape far free graduate hear learn "
        "prevent protect recover result separate suffer receive"
    ),
    "in": words(
        "believe star change confidence decline decrease difficulty engage experience improvement increase "
        "interest interested invest involved participate participation part result rich rise role specialise "
        "specialize succeed success successful surge drop fall growth degree reduction fluent"
    ),
    "into": words("bump change divide translate transform turn"),
    "of": words(
        "accuse tolerant love centre center conscious advantage afraid amount approve ashamed aware capable "
        "care cause consist cost die disadvantage dream "
        "example fan fear fond form full habit idea importance jealous kind knowledge lack made member "
        "number "
        "overview part possibility proud quality remind result rid risk scared think tired type typical use "
        "way"
    ),
    "on": words(
        "advice agree attack ban based comment concentrate congratulate count decide depend dependent effect "
        "discount emphasis focus impact influence insist keen pressure rely spend tax waste work information"
    ),
    "to": words(
        "access detrimental beneficial admission committed attached disadvantage right vulnerable "
        "assign assigned according adapt addicted "
        "alternative answer apologise apologize apply approach attention attracted "
        "belong benefit close compare compared connected contribute damage dangerous due equal explain "
        "friendly "
        "give grateful happen harmful important introduce introduction invitation invite key kind lead "
        "listen "
        "married next polite react refer related relation reply respond response say send similar solution "
        "speak "
        "talk thanks threat visit write recommend show lend"
    ),
    "with": words(
        "agree angry argue associated bored busy chat combine communicate compare compete connection contact "
        "cope "
        "covered crowded deal disagree disappointed equipped experience familiar filled happy help interact "
        "obsessed play pleased popular problem provide relationship satisfied share stay touch wrong"
    ),
}
# These have their partner only after certain words: "take part in", but "the best part in the film".
_ONLY_AFTER = {"part": words("take play"), "right": words("the a no every")}
# A word that is not listed counts if this share of its uses in the corpus has the preposition next.
_LEAST_SHARE, _LEAST_COUNT = 0.3, 40


def is_listed(site: Site, i: int, preposition: str) -> bool:
    word, listed = site.words[i], _PARTNERS.get(preposition, frozenset())
    plain = word.verb if site.tags[i] in VERB_TAGS else word.noun if site.tags[i] in NOUN_TAGS else ""
    if word.text in _ONLY_AFTER and site.words[i - 1].lemma not in _ONLY_AFTER[word.text]:
        return preposition == "of" and word.text == "part"
    return word.text in listed or plain in listed


def goes_with(site: Site, i: int, preposition: str) -> bool:
    """Whether the word at `i` often has this preposition after it."""
    if is_listed(site, i, preposition):
        return True
    if site.tags[i] not in VERB_TAGS | ADJECTIVE_TAGS | {"NN", "NNS"} or preposition in ("by", "to"):
        return False
    if preposition == "of" and site.tags[i] in NOUN_TAGS:
        return False
    word = site.words[i]
    count = site.sentence.model.shipped_table("contexts").get(keys.after_key(word.text)).get(preposition, 0)
    return count >= max(_LEAST_COUNT, _LEAST_SHARE * word.count)
