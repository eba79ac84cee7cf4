"""The evidence for and against a serial candidate."""

from libc.math cimport log

from deed.model.lexicon cimport Word
from deed.features.sentence cimport Sentence

from deed.model import keys
from deed.model.lexicon import BASE, ING, VERB_FORMS
from deed.model.slots import FILLER_ANSWER, VERB_ANSWER
from deed.features.clues import ENOUGH, smoothed_gain
from deed.features.phrases import before_modifiers, is_stranded, previous_verb, verb_before_object
from deed.text.words import DETERMINERS

cdef double DECIDED_GAIN = 3.0, DECIDED_SHARE = 0.7
cdef frozenset JOINS_PARALLELS = frozenset(["and", "or", "but", "than", ","])
cdef dict WITH_A_VERB = {
    slot: (keys.pattern(slot, VERB_FORMS[BASE]), keys.pattern(slot, VERB_FORMS[ING])) for slot in VERB_ANSWER
}
cdef dict LEVEL_CLUES = {
    level: tuple([f"{level}.{name}" for name in ("written", "intended", "gain", "lead")])
    for level in ("class", "lemma", "surface", "phrase", "verb", "pair", "distant")
}


def add_serial_clues(Sentence sentence not None, candidate, answers, new_slot, new_form, bint is_governed):
    cdef Py_ssize_t start = candidate.start, verb = candidate.end - 1
    cdef dict clues = candidate.clues
    add_network_clues(sentence, clues, start, verb, answers, new_slot, new_form)
    add_language_model_clues(sentence, clues, start, verb, candidate)
    add_syntax_clues(sentence, clues, start, verb, candidate)
    add_count_clues(sentence, clues, start, verb, candidate)
    add_distant_head(clues, is_governed)


cdef add_network_clues(Sentence sentence, dict clues, Py_ssize_t start, Py_ssize_t verb, answers, new_slot, new_form):
    """Each half of the change on its own."""
    slot, form = sentence.texts[start] if verb > start else "", sentence.word(verb).verb_form
    clues["both_change"], clues["same_slot"] = slot != new_slot and form != new_form, slot == new_slot
    clues["network.same_slot"] = answers[VERB_ANSWER[slot] + new_form]
    clues["network.same_form"] = answers[VERB_ANSWER[new_slot] + form]
    clues["network.form.gain"] = clues["network.intended"] - clues["network.same_form"]
    clues["network.infinitive"], clues["network.gerund"] = answers[VERB_ANSWER["to"]], answers[ING]
    fillers = sentence.filler(start, verb)
    clues["network.slot"], clues["network.new_slot"] = fillers[FILLER_ANSWER[slot]], fillers[FILLER_ANSWER[new_slot]]


cdef add_language_model_clues(Sentence sentence, dict clues, Py_ssize_t start, Py_ssize_t verb, candidate):
    """After the verb, the model just favours the verb's commonest form. So a loss there is not counted."""
    up_to_verb = sentence.scored.gain(start, verb + 1, candidate.words, following=False)
    clues["lm.gain"], clues["lm.left.gain"] = max(candidate.lm_gain, up_to_verb), up_to_verb


cdef add_syntax_clues(Sentence sentence, dict clues, Py_ssize_t start, Py_ssize_t verb, candidate):
    cdef Py_ssize_t governor = previous_verb(sentence, start - 1)
    clues["written"], clues["intended"] = candidate.written, candidate.intended
    clues["site.tag"], clues["site.verb"] = sentence.tags[verb], sentence.word(verb).verb
    clues["site.shape"] = f"{candidate.written} {sentence.tags[verb]} {sentence.has_object(verb)}"
    clues["site.verb_share"], clues["site.verb_count"] = sentence.word(verb).verb_share, sentence.word(verb).count
    clues["site.name"], clues["head.lemma"] = sentence.is_name(verb), sentence.word(start - 1).lemma
    clues["distant.object"], clues["pair.first"] = verb_before_object(sentence, start) >= 0, sentence.texts[start - 2]
    clues["site.stranded"] = verb > start and is_stranded(sentence, start)
    if start:
        clues["pair.determiner"] = sentence.texts[before_modifiers(sentence, start - 1)]
    if governor >= 0:
        clues["distant.verb"], clues["distant.tag"] = sentence.word(governor).verb, sentence.tags[governor]
        clues["distant.distance"] = start - governor
    if sentence.texts[start - 1] in JOINS_PARALLELS:  # "to swim and running"
        earlier = [tag for tag in sentence.tags[max(0, start - 12) : start] if tag in ("TO", "VBG")]
        clues["distant.parallel"] = " ".join(earlier[-2:])


cdef add_count_clues(Sentence sentence, dict clues, Py_ssize_t start, Py_ssize_t verb, candidate):
    cdef Word head = sentence.word(start - 1)
    table, written, intended = sentence.model.table("complements"), candidate.written, candidate.intended
    for level, key in level_keys(sentence, candidate).items():
        add_level_clues(clues, level, table.scaled(key, written, intended))
    add_strongest_head(clues, sentence.tags[verb].startswith("VB"), intended)
    if verb > start:
        add_noun_reading(sentence, clues, head, sentence.texts[start], table)
    if kind := keys.TRIGRAM_TYPES.get(head.tag[:2]):  # A dump of trigrams alone gives only this table.
        counts = sentence.model.table("backoff").scaled(keys.backoff_key(kind, head.text), written, intended)
        clues["trigram.gain"] = smoothed_gain((counts,))


cdef add_noun_reading(Sentence sentence, dict clues, Word head, slot, table):
    """How often the head and its preposition stand before no verb. Errors mislead a tagger, but not this."""
    cdef double uses, infinitives, gerunds
    uses, _, _ = sentence.model.table("contexts").scaled(keys.after_key(head.text), slot, "")
    infinitives, gerunds, _ = table.scaled(keys.head_word_key(head.text), *WITH_A_VERB[slot])
    cdef double nouns = max(uses - infinitives - gerunds, 0)
    clues["surface.nouns"] = (nouns + 1) / (uses + 2)
    clues["surface.noun.gain"] = log((clues["surface.intended"] + 1) / (clues["surface.written"] + nouns + 1))


cpdef add_level_clues(dict clues, level, tuple counts):
    written, intended, gain, lead = LEVEL_CLUES[level]
    clues[written], clues[intended], total = counts
    clues[gain], clues[lead] = smoothed_gain((counts,)), counts[1] / (total + ENOUGH)


cdef add_strongest_head(dict clues, bint is_verb, intended):
    """A head that nearly always takes the intended pattern, wherever it stands."""
    cdef double lead = -1, gain = 0, evidence
    for level in ("surface", "pair", "distant") if clues["distant.object"] else ("surface", "pair"):
        *_, gain_clue, lead_clue = LEVEL_CLUES[level]
        if clues[lead_clue] > lead:
            lead, gain = clues[lead_clue], clues[gain_clue]
    clues["strongest.lead"], clues["strongest.gain"] = lead, gain
    # The counts leave nouns out, so they speak only about a verb. Trees are poor at adding, so add here.
    evidence = gain if is_verb else 0.0
    clues["strongest.verb.gain"] = evidence * lead
    clues["joint.gain"] = clues["network.gain"] + evidence
    clues["joint.written"] = clues["network.written"] - 1.5 * max(evidence * lead, 0.0)
    # Few sites are this clear, too few for the trees to find the cut by themselves.
    is_decided = evidence > DECIDED_GAIN and lead > DECIDED_SHARE
    clues["strongest.decided.gain"] = is_decided
    clues["strongest.gerund.gain"] = is_decided and intended.endswith("-ing")


cdef add_distant_head(dict clues, bint is_governed):
    """The counts, where they speak for a gerund that the verb governs across its object."""
    clues["distant.governed.gain"] = is_governed
    clues["joint.governed.gain"] = clues["network.gain"] + 2 * clues["distant.gain"] if is_governed else -2.0


cpdef dict level_keys(Sentence sentence, candidate):
    cdef Py_ssize_t start = candidate.start, governor = previous_verb(sentence, start)
    cdef Word head = sentence.word(start - 1)
    cdef Word previous = sentence.word(start - 3 if sentence.texts[start - 2] in DETERMINERS else start - 2)
    levels = {
        "surface": keys.head_word_key(head.text or keys.SENTENCE_START),
        "pair": keys.head_pair_key(previous.lemma, head.lemma or keys.SENTENCE_START),
    }
    if 0 <= governor < start - 1:
        levels["distant"] = keys.distant_head_key(sentence.word(governor).verb)
    return levels
