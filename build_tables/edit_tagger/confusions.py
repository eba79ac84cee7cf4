"""Mistakes drawn from what learners really wrote for the same words between like neighbours."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from build_tables.edit_tagger.labels import UNKNOWN, Labelled
from build_tables.synthetic.draft import Change, Draft, Mistake
from deed.model.edit_tagger.operations import NAMES_A_WORD, TAKES_TWO, Operation, outcome
from deed.model.lexicon import VERB_FORMS, Lexicon
from deed.model.parts import Model
from deed.text.tokens import normalize
from deed.text.words import AUXILIARIES

# The last item of a right phrase may be a part of speech. That of the wrong one is then a form of its word.
Phrase = tuple[str, ...]
Place = tuple[str, Phrase, str]

_LONGEST, _FEWEST_TIMES, _KINDS_OF_PLACE = 3, 2, 3
_BOOST, _HIGHEST_RATE, _SMOOTHING = 0.75, 0.25, 4
_OTHER_NUMBER = "NUMBER"


class Confusions:
    """Calling it is a kind of mistake, which happens about twice as often as it did in the essays."""

    def __init__(self, model: Model, sentences: Iterable[Labelled]) -> None:
        read, seen = [], defaultdict[tuple[Phrase, Phrase], list[Place]](list)
        for tokens, changes in filter(None, (_corrected(model.lexicon, s) for s in sentences)):
            texts, tags = [*map(normalize, tokens), ""], [*model.parts_of_speech.tag(tokens), ""]
            read.append((texts, tags))
            for start, end, written in changes:
                right, wrong = _generalised(model.lexicon, texts[start:end], tags[end - 1], written)
                if right != wrong and max(len(right), len(wrong)) <= _LONGEST:
                    seen[right, wrong] += _places(texts, tags, start, right)
        self._written_for = defaultdict[Place, list[Phrase]](list)
        for (_, wrong), places in seen.items():
            # A change that was made only once is often an annotator's taste.
            for place in places if len(places) >= _FEWEST_TIMES * _KINDS_OF_PLACE else ():
                self._written_for[place].append(wrong)
        self._phrases = {phrase for _, phrase, _ in self._written_for}
        self._uses = Counter(
            place for texts, tags in read for i in range(len(texts) - 1) for place in self._at(texts, tags, i)
        )

    def __call__(self, d: Draft, i: int) -> Mistake | None:
        if i and d.tokens[i] != d.texts[i] != "i":
            return None
        for place in self._at(d.texts, d.tags, i):
            wrongs, size = self._written_for[place], len(place[1])
            rate = _BOOST * len(wrongs) / (self._uses[place] + _SMOOTHING)
            if d.random.random() < min(_HIGHEST_RATE, rate):
                words = [_spelt(d, i + size - 1, item) for item in d.pick(wrongs)]
                if size:
                    return size, words
                return (1, [*words, d.tokens[i]]) if i else None
        return None

    def _at(self, texts: Sequence[str], tags: Sequence[str], i: int) -> Iterator[Place]:
        """The places of known mistakes that begin at token `i`."""
        phrases: list[Phrase] = [()]
        for end in range(i + 1, min(i + _LONGEST + 1, len(texts))):
            phrases += [tuple(texts[i:end]), (*texts[i : end - 1], tags[end - 1].upper() + "*")]
        for phrase in filter(self._phrases.__contains__, phrases):
            yield from filter(self._written_for.__contains__, _places(texts, tags, i, phrase))


def _places(texts: Sequence[str], tags: Sequence[str], start: int, phrase: Phrase) -> list[Place]:
    before, after = start - 1, start + len(phrase)
    # A mark is its own part of speech, so the star keeps the three kinds apart.
    left, right = tags[before] + "*", tags[after] + "*"
    return [(texts[before], phrase, right), (left, phrase, texts[after]), (left, phrase, right)]


def _generalised(
    lexicon: Lexicon, right: list[str], tag: str, written: Sequence[str]
) -> tuple[Phrase, Phrase]:
    """So that "to go" for "of going" also teaches "to win" for "of winning"."""
    wrong = ["I" if text == "i" else text for text in map(normalize, written)]
    if right and wrong and right[-1] not in AUXILIARIES and right[-1] != wrong[-1]:
        meant, used = lexicon[right[-1]], lexicon[wrong[-1]]
        if tag.startswith("NN") and meant.other_number == used.text:
            return (*right[:-1], tag + "*"), (*wrong[:-1], _OTHER_NUMBER)
        if tag.startswith("VB") and meant.verb == used.verb != "" and used.verb_form >= 0:
            return (*right[:-1], tag + "*"), (*wrong[:-1], VERB_FORMS[used.verb_form])
    return tuple(right), tuple(wrong)


def _spelt(d: Draft, last: int, item: str) -> str:
    if item not in (_OTHER_NUMBER, *VERB_FORMS):
        return item
    if d.texts[last] in AUXILIARIES or not d.texts[last].isalpha():
        return ""
    return d.words[last].other_number if item == _OTHER_NUMBER else d.form(last, VERB_FORMS.index(item))


def _corrected(lexicon: Lexicon, sentence: Labelled) -> tuple[list[str], list[Change]] | None:
    """The right tokens, and what stood for each run of them that was changed. Case is left out."""
    if UNKNOWN in sentence.operations or None in sentence.inserted:
        return None
    tokens: list[str] = []
    changes: list[Change] = []

    def put(right: Sequence[str], wrong: Sequence[str]) -> None:
        start, _, earlier = (
            changes.pop() if changes and changes[-1][1] == len(tokens) else (len(tokens), 0, ())
        )
        tokens.extend(right)
        changes.append((start, len(tokens), [*earlier, *wrong]))

    passed = 0
    for i, inserted in enumerate(sentence.inserted):
        if inserted:
            put(inserted.split(), ())
        if i < passed or i == len(sentence.tokens):
            continue
        operation = sentence.operations[i]
        passed = i + 1 + (operation in TAKES_TWO)
        right = (
            sentence.named[i].split()
            if operation in NAMES_A_WORD
            else outcome(lexicon, operation, sentence.tokens, i)
        )
        if right is None or operation in (Operation.KEEP, Operation.CAPITAL, Operation.LOWER):
            tokens += right or sentence.tokens[i:passed]
        else:
            put(right, sentence.tokens[i:passed])
    return (tokens, changes) if tokens else None
