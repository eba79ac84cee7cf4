"""The names of the features that the shared functions supply. A proposer lists its own beside these."""


def names(*lines: str) -> frozenset[str]:
    return frozenset(" ".join(lines).split())


# Every candidate has these.
CONTEXT = names(
    "change count.after count.before doubtful length lm.after lm.before lm.first lm.gain lm.later",
    "name.after name.before position rare_words tag.after tag.before tag.earlier tag.first tag.later",
    "word.after word.before",
)
NETWORK = names(
    "network.entropy network.gain network.intended network.lead network.written",
)
COUNTS = names(
    "counts.intended counts.left counts.left_only counts.right counts.right_only counts.written",
)
NOUN = names(
    "noun.capitals noun.count noun.lemma noun.plural_odds noun.share",
)
SPELLING = names(
    "site.capital site.capitals site.count site.growth site.length site.new_capitals site.new_count",
    "site.new_listed site.repeats site.same_end site.same_start spelling.derived spelling.lead",
    "spelling.lm_gain spelling.price spelling.score",
)
SERIAL = names(
    "both_change distant.distance distant.gain distant.governed.gain distant.intended distant.lead",
    "distant.object distant.parallel distant.tag distant.verb distant.written head.lemma intended",
    "joint.gain joint.governed.gain joint.written lm.left.gain network.form.gain network.gerund",
    "network.infinitive network.new_slot network.same_form network.same_slot network.slot pair.determiner",
    "pair.first pair.gain pair.intended pair.lead pair.written same_slot site.name site.shape site.tag",
    "site.verb site.verb_count site.verb_share strongest.decided.gain strongest.gain",
    "strongest.gerund.gain strongest.lead strongest.verb.gain surface.gain surface.intended surface.lead",
    "surface.written surface.nouns surface.noun.gain site.stranded trigram.gain written",
)
