"""What the model knows about each word: counts, lemmas, forms and class."""

from deed._native.lexicon import Lexicon as Lexicon
from deed._native.lexicon import Word as Word

VERB_FORMS = ("VERB", "VERB-s", "VERB-ing", "VERB-ed", "VERB-en")
BASE, THIRD_PERSON, ING, PAST, PARTICIPLE = range(5)
NAME_CLASSES = ("<person>", "<place>", "<organisation>")
