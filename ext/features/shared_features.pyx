"""Features that several error types share."""

from libc.math cimport log

from deed.model.lexicon cimport Word
from deed.model.slot_network cimport Reading
from deed.features.sentence cimport Sentence

from deed.features.candidate import Candidate
from deed.model import keys
from deed.model.slots import FILLER, FILLER_ANSWER, FILLERS, filler_mask
from deed.text.words import indefinite_article

ENOUGH = 5.0


def with_context_features(Sentence sentence not None, candidates, bint need_neighbours):
    cdef Py_ssize_t start, end
    cdef list found = []
    for candidate in candidates:
        start, end = candidate.start, candidate.end
        if (sentence.is_protected(start - 1) or sentence.is_protected(end)) and need_neighbours:
            continue
        if sentence.is_editable(start, end):
            add_context_features(sentence, candidate, start, end, candidate.features)
            found.append(candidate)
    return found


cdef add_context_features(Sentence sentence, candidate, Py_ssize_t start, Py_ssize_t end, dict features):
    """What every scorer knows about a candidate: the language model's view and the words around it."""
    cdef list texts = sentence.texts, tags = sentence.tags
    scored = sentence.scored
    if candidate.lm_gain is None:
        candidate.lm_gain = scored.gain(start, end, candidate.words)
    features.setdefault("lm.gain", candidate.lm_gain)
    features["lm.before"] = scored.score(start - 1) if start else 0.0
    features["lm.first"] = scored.score(start)
    features["lm.after"] = scored.score(end)
    features["lm.later"] = scored.score(end + 1) if end < sentence.size else 0.0
    features["change"] = f"{candidate.written}>{candidate.intended}"
    features["word.before"], features["word.after"] = texts[start - 1], texts[end]
    features["tag.earlier"], features["tag.before"], features["tag.first"] = tags[start - 2], tags[start - 1], tags[start]
    features["tag.after"], features["tag.later"] = tags[end], tags[end + 1]
    features["count.before"], features["count.after"] = sentence.word(start - 1).count, sentence.word(end).count
    features["name.before"], features["name.after"] = sentence.is_name(start - 1), sentence.is_name(end)
    features["position"], features["length"] = start, sentence.size
    features["doubtful"], features["rare_words"] = len(sentence.respellings), sentence.rare_share


cpdef dict network_features(answers, written, intended):
    cdef double old = answers[written], new = answers[intended], best, entropy
    best, entropy = answers.summary()
    return {
        "network.gain": new - old,
        "network.written": old,
        "network.intended": new,
        "network.lead": new - best,
        "network.entropy": entropy,
    }


def better_fillers(Sentence sentence not None, spans, choices, least):
    cdef list texts = sentence.texts, rivals = [], found = []
    if not spans:
        return found
    cdef Reading reading = sentence.read()
    cdef bytes mask = filler_mask(choices)
    cdef float least_gain = least.network_gain, floor = least.log_probability
    cdef Py_ssize_t start, end
    for start, end in spans:
        written = FILLER_ANSWER[texts[start]] if end > start else 0
        reading.add_rivals(rivals, reading.hole(FILLER, start, end, 0), written, least_gain, floor, mask)
    for start, end, answer, answers in rivals:
        word = FILLERS[answer]
        words = (indefinite_article(texts[end]),) if word == "a" else (word,) if word else ()
        gain = sentence.scored.gain(start, end, words)
        if gain > least.lm_gain:
            written = FILLER_ANSWER[texts[start]] if end > start else 0
            features = network_features(answers, written, answer)
            features["network.presence"] = answers[0]
            found.append(Candidate(start, end, words, FILLERS[written], word, features, gain))
    return found


cpdef double smoothed_gain(levels) except? 0:
    cdef double share = 0.5, enough = ENOUGH, written, intended
    for written, intended, _ in levels:
        share = (intended + enough * share) / (written + intended + enough)
    return log((share + 1e-9) / (1 - share + 1e-9))


def neighbours(Sentence sentence not None, Py_ssize_t start, Py_ssize_t end):
    return sentence.texts[start - 1] or keys.SENTENCE_START, sentence.texts[end] or keys.SENTENCE_END


def add_count_features(Sentence sentence not None, candidate):
    cdef dict features = candidate.features
    table, written, intended = sentence.model.table("contexts"), candidate.written, candidate.intended
    left, right = neighbours(sentence, candidate.start, candidate.end)
    both = table.scaled(keys.between_key(left, right), written, intended)
    after = table.scaled(keys.after_key(left), written, intended)
    before = table.scaled(keys.before_key(right), written, intended)
    features["counts.written"], features["counts.intended"], _ = both
    features["counts.left"], features["counts.right"] = smoothed_gain((after, both)), smoothed_gain((before, both))
    features["counts.left_only"], features["counts.right_only"] = smoothed_gain((after,)), smoothed_gain((before,))


def add_noun_features(Sentence sentence not None, Word noun not None, dict features not None):
    cdef Word other = sentence.lexicon.lookup(noun.other_number)
    cdef double odds = (noun.count * noun.noun_share + 1) / (other.count * other.noun_share + 1)
    features["noun.plural_odds"] = log(odds) * (1 if noun.plural else -1)
    features["noun.lemma"], features["noun.count"] = noun.noun, noun.count
    features["noun.share"], features["noun.capitals"] = noun.noun_share, noun.capital_share
