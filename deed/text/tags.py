"""Groups of Penn Treebank tags."""

NOUN_TAGS = frozenset(["NN", "NNS", "NNP", "NNPS"])
VERB_TAGS = frozenset(["VB", "VBP", "VBZ", "VBD", "VBN", "VBG"])
FINITE_TAGS = frozenset(["VBP", "VBZ", "VBD", "MD"])
ADJECTIVE_TAGS = frozenset(["JJ", "JJR", "JJS"])
ADVERB_TAGS = frozenset(["RB", "RBR", "RBS"])
DETERMINER_TAGS = frozenset(["DT", "PRP$", "POS", "WP$", "PDT"])
MODIFIER_TAGS = ADJECTIVE_TAGS | {"CD", "VBN", "VBG", "RBS", "HYPH"}
CONTENT_TAGS = NOUN_TAGS | VERB_TAGS | ADJECTIVE_TAGS | ADVERB_TAGS
NOUN_PHRASE_TAGS = NOUN_TAGS | ADJECTIVE_TAGS | DETERMINER_TAGS | {"PRP", "CD"}
