"""The evidence for and against a serial candidate."""

from libc.math cimport log

from deed.model.lexicon cimport Word
from deed.features.sentence cimport Sentence

from deed.model import keys
from deed.model.lexicon import BASE, ING, VERB_FORMS
from deed.model.slots import FILLER_ANSWER, VERB_ANSWER
from deed.features.shared_features import ENOUGH, smoothed_gain
from deed.features.phrases import before_modifiers, is_stranded, previous_verb, verb_before_object
from deed.text.words import DETERMINERS

cdef double DECIDED_GAIN = 3.0, DECIDED_SHARE = 0.7
cdef frozenset JOINS_PARALLELS = frozenset(["and", "or", "but", "than", ","])
cdef dict WITH_A_VERB = {
    slot: (keys.pattern(slot, VERB_FORMS[BASE]), keys.pattern(slot, VERB_FORMS[ING])) for slot in VERB_ANSWER
}
cdef dict LEVEL_FEATURES = {
    level: tuple([f"{level}.{name}" for name in ("written", "intended", "gain", "lead")])
    for level in ("class", "lemma", "surface", "phrase", "verb", "pair", "distant")
}


def add_serial_features(Sentence sentence not None, candidate, answers, new_slot, new_form, bint is_governed):
    cdef Py_ssize_t start = candidate.start, verb = candidate.end - 1
    cdef dict features = candidate.features
    add_network_features(sentence, features, start, verb, answers, new_slot, new_form)
    add_language_model_features(sentence, features, start, verb, candidate)
    add_syntax_features(sentence, features, start, verb, candidate)
    add_count_features(sentence, features, start, verb, candidate)
    add_distant_head(features, is_governed)


cdef add_network_features(Sentence sentence, dict features, Py_ssize_t start, Py_ssize_t verb, answers, new_slot, new_form):
    """Each half of the change on its own."""
    slot, form = sentence.texts[start] if verb > start else "", sentence.word(verb).verb_form
    features["both_change"], features["same_slot"] = slot != new_slot and form != new_form, slot == new_slot
    features["network.same_slot"] = answers[VERB_ANSWER[slot] + new_form]
    features["network.same_form"] = answers[VERB_ANSWER[new_slot] + form]
    features["network.form.gain"] = features["network.intended"] - features["network.same_form"]
    features["network.infinitive"], features["network.gerund"] = answers[VERB_ANSWER["to"]], answers[ING]
    fillers = sentence.filler(start, verb)
    features["network.slot"], features["network.new_slot"] = fillers[FILLER_ANSWER[slot]], fillers[FILLER_ANSWER[new_slot]]


cdef add_language_model_features(Sentence sentence, dict features, Py_ssize_t start, Py_ssize_t verb, candidate):
    """After the verb, the model just favours the verb's commonest form. So a loss there is not counted."""
    up_to_verb = sentence.scored.gain(start, verb + 1, candidate.words, following=False)
    features["lm.gain"], features["lm.left.gain"] = max(candidate.lm_gain, up_to_verb), up_to_verb


cdef add_syntax_features(Sentence sentence, dict features, Py_ssize_t start, Py_ssize_t verb, candidate):
    cdef Py_ssize_t governor = previous_verb(sentence, start - 1)
    features["written"], features["intended"] = candidate.written, candidate.intended
    features["site.tag"], features["site.verb"] = sentence.tags[verb], sentence.word(verb).verb
    features["site.shape"] = f"{candidate.written} {sentence.tags[verb]} {sentence.has_object(verb)}"
    features["site.verb_share"], features["site.verb_count"] = sentence.word(verb).verb_share, sentence.word(verb).count
    features["site.name"], features["head.lemma"] = sentence.is_name(verb), sentence.word(start - 1).lemma
    features["distant.object"], features["pair.first"] = verb_before_object(sentence, start) >= 0, sentence.texts[start - 2]
    features["site.stranded"] = verb > start and is_stranded(sentence, start)
    if start:
        features["pair.determiner"] = sentence.texts[before_modifiers(sentence, start - 1)]
    if governor >= 0:
        features["distant.verb"], features["distant.tag"] = sentence.word(governor).verb, sentence.tags[governor]
        features["distant.distance"] = start - governor
    if sentence.texts[start - 1] in JOINS_PARALLELS:  # "to swim and running"
        earlier = [tag for tag in sentence.tags[max(0, start - 12) : start] if tag in ("TO", "VBG")]
        features["distant.parallel"] = " ".join(earlier[-2:])


cdef add_count_features(Sentence sentence, dict features, Py_ssize_t start, Py_ssize_t verb, candidate):
    cdef Word head = sentence.word(start - 1)
    table, written, intended = sentence.model.table("complements"), candidate.written, candidate.intended
    for level, key in level_keys(sentence, candidate).items():
        add_level_features(features, level, table.scaled(key, written, intended))
    add_strongest_head(features, sentence.tags[verb].startswith("VB"), intended)
    if verb > start:
        add_noun_reading(sentence, features, head, sentence.texts[start], table)
    if kind := keys.TRIGRAM_TYPES.get(head.tag[:2]):  # A dump of trigrams alone gives only this table.
        counts = sentence.model.table("backoff").scaled(keys.backoff_key(kind, head.text), written, intended)
        features["trigram.gain"] = smoothed_gain((counts,))


cdef add_noun_reading(Sentence sentence, dict features, Word head, slot, table):
    """How often the head and its preposition stand before no verb. Errors mislead a tagger, but not this."""
    cdef double uses, infinitives, gerunds
    uses, _, _ = sentence.model.table("contexts").scaled(keys.after_key(head.text), slot, "")
    infinitives, gerunds, _ = table.scaled(keys.head_word_key(head.text), *WITH_A_VERB[slot])
    cdef double nouns = max(uses - infinitives - gerunds, 0)
    features["surface.nouns"] = (nouns + 1) / (uses + 2)
    features["surface.noun.gain"] = log((features["surface.intended"] + 1) / (features["surface.written"] + nouns + 1))


cpdef add_level_features(dict features, level, tuple counts):
    written, intended, gain, lead = LEVEL_FEATURES[level]
    features[written], features[intended], total = counts
    features[gain], features[lead] = smoothed_gain((counts,)), counts[1] / (total + ENOUGH)


cdef add_strongest_head(dict features, bint is_verb, intended):
    """A head that nearly always takes the intended pattern, wherever it stands."""
    cdef double lead = -1, gain = 0, evidence
    for level in ("surface", "pair", "distant") if features["distant.object"] else ("surface", "pair"):
        *_, gain_feature, lead_feature = LEVEL_FEATURES[level]
        if features[lead_feature] > lead:
            lead, gain = features[lead_feature], features[gain_feature]
    features["strongest.lead"], features["strongest.gain"] = lead, gain
    # The counts leave nouns out, so they speak only about a verb. Trees are poor at adding, so add here.
    evidence = gain if is_verb else 0.0
    features["strongest.verb.gain"] = evidence * lead
    features["joint.gain"] = features["network.gain"] + evidence
    features["joint.written"] = features["network.written"] - 1.5 * max(evidence * lead, 0.0)
    # Few sites are this clear, too few for the trees to find the cut by themselves.
    is_decided = evidence > DECIDED_GAIN and lead > DECIDED_SHARE
    features["strongest.decided.gain"] = is_decided
    features["strongest.gerund.gain"] = is_decided and intended.endswith("-ing")


cdef add_distant_head(dict features, bint is_governed):
    """The counts, where they speak for a gerund that the verb governs across its object."""
    features["distant.governed.gain"] = is_governed
    features["joint.governed.gain"] = features["network.gain"] + 2 * features["distant.gain"] if is_governed else -2.0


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
