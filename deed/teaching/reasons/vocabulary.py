"""The choice of a word: sound-alikes, close meanings, partners and linking words."""

from functools import cache
from pathlib import Path

from deed.features.phrases import head_noun
from deed.model import keys
from deed.teaching.reasons.fixed_phrases import fixed_phrase
from deed.teaching.site import Reason, Site, printed, words
from deed.teaching.syntax import opens_a_clause
from deed.text.tags import DETERMINER_TAGS, VERB_TAGS
from deed.text.words import MODALS, NEGATIONS

_LIGHT_VERBS = words("do make take have give get pay play go keep catch spend commit gain")
_OUTINGS = words("shopping swimming fishing camping skiing hiking jogging sightseeing")
_NEGATIVES = {"nothing": "anything", "nobody": "anybody", "no": "any", "never": "ever", "nowhere": "anywhere"}
_SOME_AND_ANY = {f"some{end}": f"any{end}" for end in ("", "thing", "one", "body", "where")}
_SPOKEN = {
    "wanna": "want",
    "gonna": "going",
    "gotta": "have",
    "u": "you",
    "cause": "because",
    "cos": "because",
}
_LEAST_COUNT, _LEAST_LEAD = 10, 5
_A_KNOWN_WORD = 300  # uses in the corpus


@cache
def _confusions() -> dict[tuple[str, str], tuple[str, str]]:
    """The topic and the difference, for each written word and the one that was meant."""
    found = {}
    topic = ""
    for line in Path(__file__).with_name("confusions.txt").read_text("utf-8").splitlines():
        if line.startswith("["):
            topic = line.strip("[]")
        elif line and not line.startswith("#"):
            entries = (entry.split(" ", 1) for entry in line.split(" | "))
            meanings = {word.replace("_", " "): meaning for word, meaning in entries}
            for old in meanings:
                for new in meanings.keys() - {old}:
                    found[old, new] = topic, f'"{old}" {meanings[old]}, but "{new}" {meanings[new]}.'
    return found


def _confusion(site: Site, topic: str) -> Reason | None:
    was, now = site.was, site.now
    if site.is_swap:
        plain = (was.verb, now.verb) if site.tags[site.start] in VERB_TAGS else (was.noun, now.noun)
        pairs = [(was.text, now.text), plain]
    else:
        pairs = [(printed(site.old), printed(site.new))]
    for pair in pairs:
        if (found := _confusions().get(pair)) and found[0] == topic:
            return Reason(*found)
    return None


def sound_alikes(site: Site) -> Reason | None:
    if site.old == ("'s",) or not site.old or not site.new:
        return None
    return _confusion(site, "sound-alikes")


def linking(site: Site) -> Reason | None:
    old, new, texts = site.old, site.new, site.texts
    if (
        site.before == "because"
        and "of" in old + new
        and len(old + new) == 1
        or old[:1] == ("for",)
        and new == ("because", "of")
    ):
        return Reason(
            "linking-words", '"Because of" comes before a noun, and "because" before a subject and verb.'
        )
    if site.is_swap and "despite" in old + new and not {"although", "though"}.isdisjoint(old + new):
        return Reason(
            "linking-words",
            '"Despite" comes before a noun or an -ing form, and "although" before a subject and verb.',
        )
    if old in (("but",), ("so",)) and not new:
        links = ("although", "though", "despite") if old == ("but",) else ("because", "since", "as", "if")
        if (i := next((i for i in range(site.start) if texts[i] in links), -1)) >= 0:
            return Reason(
                "linking-words",
                f"{site.quote(i)} already joins the two ideas, and one linking word is enough.",
                site.quote(i),
            )
    if site.is_swap and "however" in old + new and not {"although", "but", "though"}.isdisjoint(old + new):
        why = (
            '"However" begins a new sentence, and has a comma. '
            '"But" and "although" join two parts of one sentence.'
        )
        return Reason("linking-words", why)
    is_an_item = site.tags[site.end][:2] in ("NN", "JJ", "DT") and not opens_a_clause(site, site.end)
    if new == ("and",) and not old and is_an_item and "," in texts[max(site.start - 5, 0) : site.start]:
        return Reason("commas-in-lists", 'Put "and" before the last item of a list.')
    return None


def reason(site: Site) -> Reason | None:
    if not site.new and site.old and (site.old == (site.before,) or site.old == (site.after,)):
        return Reason("wording", "This word is written twice.")
    if site.new and site.old and _SPOKEN.get(site.old[0]) == site.new[0]:
        return Reason(
            "wording", f'"{site.old[0]}" belongs to speech and chat. In writing, use the full form.'
        )
    if site.new in (("thing",), ("things",)) and not site.old and site.tags[site.start - 1][:2] == "JJ":
        return Reason(
            "wording",
            'An adjective cannot be a subject or an object by itself. It needs a noun, such as "thing".',
        )
    if site.new == ("and",) and "between" in site.texts[max(site.start - 6, 0) : site.start]:
        return Reason("linking-words", 'After "between", the two things are joined by "and".', '"between"')
    if site.new == ("old",) and not site.old and site.before == "years":
        return Reason("wording", 'For an age, give the number alone, or the number and "years old".')
    if site.new == ("one",) and site.after in ("day", "morning", "evening", "night"):
        return Reason("articles-in-phrases", 'For a time in a story, say "one day" or "one morning".')
    if (
        site.new == ("how",)
        and not site.old
        and site.words[site.start - 1].verb == "know"
        and site.after == "to"
    ):
        return Reason(
            "verb-infinitive", 'For a skill, say "know how to" and the base form.', site.quote(site.start - 1)
        )
    if (
        site.new[:1] == ("go",)
        and site.after in _OUTINGS
        or site.old == ("to", "the")
        and site.after in _OUTINGS
    ):
        why = 'For a sport or a free-time activity, use "go" and the -ing form, with nothing between them.'
        return Reason("verb-ing", why, site.quote(site.end))
    if site.old == ("most",) and not site.new and site.after in ("favourite", "favorite"):
        return Reason(
            "comparisons", f'{site.quote(site.start)} already means "most liked", so it takes no "most".'
        )
    is_a_slip = site.is_swap and _look_alike(site)
    if site.new and not is_a_slip and (span := fixed_phrase(site, site.start, site.end)):
        return Reason(
            "prepositions-in-phrases", f"{site.quote(*span)} is a fixed phrase, so learn it as a whole."
        )
    if not site.is_swap:
        return _confusion(site, "easily-confused")
    return (
        _negative(site)
        or _collocation(site, _LIGHT_VERBS)
        or _confusion(site, "easily-confused")
        or _look_alike(site)
        or _collocation(site)
    )


def _negative(site: Site) -> Reason | None:
    old, new = site.old[0], site.new[0]
    negation = next(
        (i for i in range(site.start) if site.texts[i] in NEGATIONS or site.texts[i] in ("never", "without")),
        -1,
    )
    if negation >= 0 and _NEGATIVES.get(old) == new:
        return Reason(
            "negatives-and-questions",
            f"{site.quote(negation)} already makes this negative, and one negative word is enough.",
            site.quote(negation),
        )
    if negation >= 0 and _SOME_AND_ANY.get(old) == new:
        return Reason(
            "negatives-and-questions",
            f'After a negative such as {site.quote(negation)}, use "{new}".',
            site.quote(negation),
        )
    if {old, new} == {"no", "not"}:
        return Reason(
            "negatives-and-questions",
            '"No" goes straight before a noun, and means "not any". '
            '"Not" makes a verb or any other word negative.',
        )
    return None


def _collocation(site: Site, only: frozenset[str] | None = None) -> Reason | None:
    """The corpus must show that the new word is the noun's partner, and the old one is not."""
    i, is_verb = site.start, site.tags[site.start] in VERB_TAGS
    old, new = (word.verb if is_verb else word.text for word in (site.was, site.now))
    is_adjective = site.tags[i] == site.was.tag == "JJ"
    if not (is_adjective or is_verb and old and new not in ("", "be")) or site.was.lemma == site.now.lemma:
        return None
    noun = head_noun(site.sentence, i + 1 + (is_verb and site.tags[i + 1] in DETERMINER_TAGS))
    if noun < 0 or site.texts[noun] in ("none", "lot", "lots") or only and new not in only:
        return None
    if new == "make" and site.tags[noun + 1] in ("JJ", "JJR", "RBR"):
        return Reason(
            "make-let", 'To say that something causes a change, use "make", an object and an adjective.'
        )
    lemma = site.words[noun].lemma
    key = keys.verbs_of_key(lemma) if is_verb else keys.adjectives_of_key(lemma)
    counts = site.sentence.model.table("collocations").get(key)
    if counts.get(new, 0) < max(_LEAST_COUNT, _LEAST_LEAD * counts.get(old, 0)):
        return None
    quote = site.quote(noun)
    return Reason(
        "collocations", f'With {quote}, "{new}" is more usual than "{old}". Learn them as a pair.', quote
    )


def _look_alike(site: Site) -> Reason | None:
    """One letter is added, dropped or changed, or two change places."""
    old, new = site.old[0], site.new[0]
    if min(len(old), len(new)) < 3 or site.was.lemma == site.now.lemma or abs(len(old) - len(new)) > 1:
        return None
    is_kin = new in (old + "s", old + "y", old + "d") or old in (new + "s", new + "y", new + "d")
    if is_kin or {old, new} <= MODALS or {old, new} == {"who", "whom"}:
        return None
    at = next((k for k, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), min(len(old), len(new)))
    is_swapped = old[at : at + 2] == new[at : at + 2][::-1] and old[at + 2 :] == new[at + 2 :]
    if is_swapped or old[at + (len(old) >= len(new)) :] == new[at + (len(new) >= len(old)) :]:
        if site.was.count < _A_KNOWN_WORD:
            return Reason("spelling")
        return Reason("sound-alikes", f'"{old}" and "{new}" look alike, but they are different words.')
    return None
