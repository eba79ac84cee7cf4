"""British and American spellings of one word. Words that differ in more than spelling are not here."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

BRITISH, AMERICAN = DIALECTS = ("british", "american")

# Each family is its stems, the British and the American joint, and its endings, where "-" is none.
_BOTH_WAYS = [
    (
        "ard arm behavi cand clam col demean enam endeav fav ferv flav harb hon hum lab misdemean neighb od "
        "parl ranc rum sav savi splend succ tum val vap vig",
        "our:or",
        "- s ed ing ings er ers ful fully less able ably ite ites itism hood hoods ly liness blind",
    ),
    ("arm sav", "our:or", "y ies"),
    ("behavi", "our:or", "al ally ism ist ists"),
    (
        "cent fib lit lacklust lust meag mit nit sab scept sepulch somb spect theat tit goit och calib "
        "centimet kilomet millimet nanomet reconnoit",
        "re:er",
        "- s ly piece pieces fold board glass",
    ),
    ("cent mit reconnoit", "r:er", "ed ing"),
    ("man", "oeuvre:euver", "- s"),
    ("man", "oeuvr:euver", "ed ing able ability"),
    ("def off pret", "ence:ense", "- s less"),
    (
        "barre beve cance caro channe chise counse dia disheve due ename equa fue funne grove grue initia "
        "jewe labe leve libe marsha marve mode pane parce peda penci pumme quarre rave reve riva shove "
        "shrive signa snorke spira stenci swive tota trave tria tunne",
        "ll:l",
        "ed ing er ers",
    ),
    ("counse counci", "ll:l", "or ors"),
    ("marve libe", "ll:l", "ous ously"),
    ("meda pane", "ll:l", "ist ists"),
    ("woo", "ll:l", "en ens"),
    ("appa disti enro enthra fulfi insti", "l:ll", "- s ment ments"),
    ("insta", "l:ll", "ment ments"),
    ("ski wi", "l:ll", "ful fully fulness"),
    ("m sm", "ould:old", "- s ed ing ings y er ers ered ering"),
    ("ana cata para dia electro hydro psychoana breatha", "lys:lyz", "e ed er ers ing"),
    ("an leuk isch septic tox glyc hypoglyc hyperglyc hypox bacter", "aem:em", "ia ias ic"),
    ("h", "aemo:emo", "globin philia philiac rrhage rrhages rrhaged rrhaging rrhagic rrhoids dynamic lysis"),
    ("h", "aema:ema", "tology tologist tological toma tomas tocrit"),
    ("an", "aesth:esth", "esia etic etics etist etists"),
    ("gyn", "aec:ec", "ology ological ologist ologists"),
    ("p", "aed:ed", "iatric iatrics iatrician iatricians"),
    ("orthop", "aed:ed", "ic ics"),
    ("pal", "aeo:eo", "lithic ntology ntologist ntologists"),
    ("f", "aec:ec", "es al"),
    ("diarrh gonorrh apn dyspn amenorrh", "oe:e", "a al"),
    ("-", "oe:e", "dema sophagus sophageal strogen strogens"),
    ("-", "sceptic:skeptic", "- s al ally ism"),
    ("-", "plough:plow", "- s ed ing"),
    ("-", "moult:molt", "- s ed ing"),
    ("-", "grey:gray", "- s er est ed ing ish ness scale"),
    ("-", "cos:coz", "y ier iest ily iness"),
    ("-", "practis:practic", "ed ing"),
    ("-", "catalogu:catalog", "ed ing"),
    ("-", "catalogue:catalog", "- s"),
    ("-", "colouris:coloriz", "e es ed ing ation"),
    ("-", "anaesthetis:anesthetiz", "e es ed ing"),
    ("-", "tranquillis:tranquiliz", "e es ed ing er ers"),
    ("-", "moustache:mustache", "- s"),
    ("-", "aeroplane:airplane", "- s"),
    ("-", "aluminium:aluminum", "-"),
    ("-", "jewellery:jewelry", "-"),
    ("-", "pyjamas:pajamas", "-"),
]
# British English has the American spelling too, often in another sense: a gas meter, a computer program.
_TO_AMERICAN = [
    ("met micromet", "re:er", "- s"),
    ("arb rig", "our:or", "- s"),
    ("progra gra kilogra milligra", "mme:m", "- s"),
    ("-", "licenc:licens", "e es"),
    ("-", "practis:practic", "e es"),
    ("-", "cheque:check", "- s book books"),
    ("-", "tyre:tire", "- s"),
    ("-", "kerb:curb", "- s"),
    ("-", "storey:story", "-"),
    ("-", "storeys:stories", "-"),
    ("-", "draught:draft", "- y sman smen"),
    ("-", "ageing:aging", "-"),
    ("-", "artefact:artifact", "- s"),
    ("-", "sulph:sulf", "ur uric urous ate ates ide ides"),
    ("-", "foet:fet", "us uses al"),
    ("-", "judgement:judgment", "- s al"),
]
# "Analyses" is also the plural of "analysis" everywhere.
_TO_BRITISH = [("ana cata para dia electro hydro psychoana", "lys:lyz", "es")]
_PREFIXES = tuple(
    "amphi anti de dis epi inter micro milli mis multi non out over pre re semi snow sub tri un "
    "under water".split()
)
# Other words that the families happen to make.
_NO_VARIANTS = frozenset("glamourize glamourized glamourizes recenter respecter respecters tumored".split())

_ISE = re.compile(
    r"([a-z]{2,}[^aeiou]|[a-z]*(?:ghetto|hero|juda))i([sz])(e[ds]?|ers?|ing(?:ly)?|abl[ey]|ation(?:s|al|ally)?)"
)
# These end in -ise everywhere, or in -ize.
_ONE_ENDING = re.compile(
    r"(?:adv|dev|rev|superv|telev|improv|prev|advert|chast|franch|merchand|prom|prem|dem|surm|desp|pract|"
    r"expert|treat|parad|mort|exerc|exorc|circumc|exc|inc|prec|conc|pr|w|caps|ass|downs|ups|res|overs|"
    r"unders|outs|mids|rights|supers|pints)\Z"
)


class Variant(NamedTuple):
    """A word's own `dialect`, and its spelling in the `other`. `is_ise` marks an ending in -ise or -ize."""

    dialect: str
    other: str
    is_ise: bool = False


def variant_of(word: str, is_listed: Callable[[str], bool]) -> Variant | None:
    """For a word in lower case that only one dialect spells so. `is_listed` asks a dictionary."""
    if word in _NO_VARIANTS:
        return None
    roots = [word]
    if word.startswith(_PREFIXES):
        roots += [word[len(prefix) :] for prefix in _PREFIXES if word.startswith(prefix)]
    for root in roots:
        if found := _table().get(root):
            return Variant(found.dialect, word.removesuffix(root) + found.other)
    if not (ending := _ISE.fullmatch(word)) or _ONE_ENDING.search(ending[1]):
        return None
    if not any(_makes_a_verb(root[: ending.end(1) - len(word)], is_listed) for root in roots):
        return None
    dialect, letter = (BRITISH, "z") if ending[2] == "s" else (AMERICAN, "s")
    return Variant(dialect, f"{ending[1]}i{letter}{ending[3]}", is_ise=True)


def _makes_a_verb(stem: str, is_listed: Callable[[str], bool]) -> bool:
    """Any noun or adjective can, as in "tokenise". But "trellises" is a plural."""
    if any(is_listed(stem + ending) for ending in ("ize", "ization", "izer")):
        return True
    bases = (stem, stem + "e", stem + "y", stem.removesuffix("l"))
    return len(stem) > 3 and not is_listed(stem + "is") and any(map(is_listed, bases))


@cache
def _table() -> dict[str, Variant]:
    table = {british: Variant(BRITISH, american) for british, american in _pairs(_BOTH_WAYS + _TO_AMERICAN)}
    return table | {
        american: Variant(AMERICAN, british) for british, american in _pairs(_BOTH_WAYS + _TO_BRITISH)
    }


def _pairs(families: list[tuple[str, str, str]]) -> Iterator[tuple[str, str]]:
    for stems, joints, endings in families:
        british, american = joints.split(":")
        for stem in stems.replace("-", "").split(" "):
            for ending in endings.replace("-", "").split(" "):
                yield stem + british + ending, stem + american + ending
