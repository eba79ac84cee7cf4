"""What splitting and typing an edit need to know about its words. It comes from the default model."""

from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from deed.text.tokens import normalize

if TYPE_CHECKING:
    from deed.model.lexicon import Lexicon, Word
    from deed.model.parts_of_speech import PartsOfSpeech

CONTEXT = 4
OPEN_CLASSES = frozenset({"ADJ", "ADV", "NOUN", "VERB"})
_CLASS_OF_TAG = {
    tag: word_class
    for word_class, tags in {
        "ADJ": "JJ JJR JJS AFX",
        "ADV": "RB RBR RBS WRB",
        "CONJ": "CC",
        "DET": "DT PDT WDT PRP$ WP$",
        "NOUN": "NN NNS NNP NNPS",
        "PART": "TO RP POS",
        "PREP": "IN",
        "PRON": "PRP WP EX",
        "VERB": "VB VBD VBG VBN VBP VBZ MD",
    }.items()
    for tag in tags.split()
}


class Tagged(NamedTuple):
    """A token with its Penn tag in context."""

    text: str
    tag: str

    @property
    def lower(self) -> str:
        return self.text.lower().replace("’", "'")

    @property
    def word_class(self) -> str:
        """ERRANT's name for the part of speech."""
        if not any(character.isalnum() for character in self.text):
            return "PUNCT"
        if self.tag in ("NN", "NNS") and (word := look_up(self.text)).verb and not word.noun:
            return "VERB"
        return _CLASS_OF_TAG.get(self.tag, "OTHER")

    @property
    def lemmas(self) -> set[str]:
        """Every word that this could be a form of. A learner's wrong form cannot be trusted to its tag."""
        word = look_up(self.text)
        return {self.lower, word.lemma, word.verb, word.noun} - {""}


def look_up(token: str) -> "Word":
    """The default lexicon's entry for a token."""
    return _lexicon()[normalize(token)]


def tag(tokens: list[str]) -> list[Tagged]:
    """Tag a run of tokens."""
    return [Tagged(*pair) for pair in zip(tokens, _tagger().tag(tokens), strict=True)]


def tag_span(words: list[str], start: int, end: int) -> list[Tagged]:
    """Tag `words[start:end]` with a few words of context."""
    first = max(0, start - CONTEXT)
    return tag(words[first : end + CONTEXT])[start - first : end - first] if start < end else []


@cache
def _lexicon() -> "Lexicon":
    from deed.model.folder import ModelFolder

    return ModelFolder().lexicon


@cache
def _tagger() -> "PartsOfSpeech":
    from deed.model.folder import ModelFolder
    from deed.model.parts_of_speech import PartsOfSpeech

    return PartsOfSpeech(ModelFolder().part("tagger.bin"))
