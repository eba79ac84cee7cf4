"""What the model knows about each word: counts, lemmas, forms and class.

The file is gzipped text: the words, commonest first, then one tab-separated record for each.
"""

import zlib
from functools import lru_cache
from pathlib import Path

from deed.errors import DeedError

VERB_FORMS = ("VERB", "VERB-s", "VERB-ing", "VERB-ed", "VERB-en")
BASE, THIRD_PERSON, ING, PAST, PARTICIPLE = range(5)
NAME_CLASSES = ("<person>", "<place>", "<organisation>")

_UNKNOWN = "0\tNN\t\t\t-1\t\t0\t<unknown>\t0\t0\t0\t0\t\t\t"
# "homeworks" is in no dictionary, but the fault is its number and not its spelling.
_COINED_PLURAL = "0\tNNS\t{singular}\t\t-1\t{singular}\t1\tNNS\t0\t100\t0\t1\t\t{singular}\t"
_TRUSTED_COUNT = 120  # The corpus has its own misspellings, but none this often.
_CACHED_WORDS = 1 << 16


class Word:
    """One normalised word. In a record, "=" stands for the word itself."""

    __slots__ = (
        "text id count tag lemma verb verb_form noun plural word_class "
        "verb_share noun_share capital_share listed forms other_number relatives doubtful is_verb_site"
    ).split()

    def __init__(self, text: str, id: int, record: str) -> None:
        fields = [text if field == "=" else field for field in record.split("\t")]
        self.text = text
        self.id = id  # -1 for an unknown word
        self.count = int(fields[0])
        self.tag = fields[1]  # the most frequent one
        self.lemma = fields[2] or text
        self.verb = fields[3]  # the verb that it can be a form of
        self.verb_form = int(fields[4])
        self.noun = fields[5]  # the singular, if it can be a noun
        self.plural = fields[6] == "1"
        self.word_class = fields[7]
        self.verb_share = int(fields[8]) / 100
        self.noun_share = int(fields[9]) / 100
        self.capital_share = int(fields[10]) / 100  # inside a sentence
        self.listed = fields[11] == "1"  # in the dictionary, however rare in the corpus
        self.forms = fields[12].split()  # of a base form, in the order of VERB_FORMS
        self.other_number = fields[13]
        self.relatives = fields[14].split()  # nouns, adjectives and adverbs of the same stem
        # Whether the network is asked about it as a verb. Tags play no part, as errors mislead a tagger.
        self.is_verb_site = self.verb_form >= ING or (self.verb_form >= BASE and self.verb_share >= 0.01)
        self.doubtful = not self.listed and self.count < _TRUSTED_COUNT and len(text) > 1 and text.isalpha()


class Lexicon:
    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            lines = zlib.decompress(path.read_bytes(), wbits=31).decode().split("\n")
        except (zlib.error, UnicodeDecodeError) as error:
            raise DeedError(f"{path}: the lexicon is damaged ({error})") from None
        size = len(lines) // 2
        self.words = lines[:size]
        self._records = lines[size:]
        self._ids = dict(zip(self.words, range(size), strict=True))
        self.lookup = lru_cache(_CACHED_WORDS)(self._read)

    def __getitem__(self, text: str) -> Word:
        return self.lookup(text)

    def __contains__(self, text: str) -> bool:
        return text in self._ids

    def inflect(self, verb: str, form: int) -> str:
        """The verb's commonest spelling of one of VERB_FORMS; empty if the verb is unknown."""
        forms = self.lookup(verb).forms
        return forms[form] if forms else ""

    def _is_mass_noun(self, text: str) -> bool:
        if text not in self._ids:
            return False
        word = self.lookup(text)
        return (
            word.noun == text and word.tag == "NN" and not word.other_number and word.count > _TRUSTED_COUNT
        )

    def _read(self, text: str) -> Word:
        index = self._ids.get(text, -1)
        if index < 0 and text.endswith("s") and self._is_mass_noun(text[:-1]):
            return Word(text, len(self.words), _COINED_PLURAL.format(singular=text[:-1]))
        try:
            return Word(text, index, self._records[index] if index >= 0 else _UNKNOWN)
        except (ValueError, IndexError):
            raise DeedError(f"{self.path}: the record of {text!r} is damaged") from None
