"""What the counts and the shallow syntax say about a serial candidate."""

from deed.model import keys
from deed.proposers.base import Candidate
from deed.proposers.clues import ENOUGH, smoothed_gain
from deed.proposers.phrases import NOUN_PHRASE_TAGS, before_modifiers, previous_verb
from deed.sentence import Sentence
from deed.text.words import DETERMINERS

_DECIDED_GAIN, _DECIDED_SHARE = 3.0, 0.7
_JOINS_PARALLELS = frozenset(["and", "or", "but", "than", ","])


def add_count_clues(sentence: Sentence, candidate: Candidate) -> None:
    table, clues = sentence.model.table("complements"), candidate.clues
    counts = {}
    for level, key in level_keys(sentence, candidate).items():
        written, intended, total = counts[level] = table.scaled(key, candidate.written, candidate.intended)
        clues[f"{level}.written"], clues[f"{level}.intended"] = written, intended
        clues[f"{level}.gain"] = smoothed_gain([counts[level]])
        clues[f"{level}.lead"] = intended and intended / (total + ENOUGH)
    # A head that nearly always takes the intended pattern, wherever it stands.
    heads = ["surface", "pair", *(["distant"] if _has_only_an_object(sentence, candidate.start) else [])]
    strongest = max(heads, key=lambda level: clues.get(f"{level}.lead", 0))
    clues["strongest.lead"], clues["strongest.gain"] = (
        clues[f"{strongest}.lead"],
        clues[f"{strongest}.gain"],
    )
    # The counts leave nouns out, so they speak only about a verb. Trees are poor at adding, so add here.
    evidence = float(clues["strongest.gain"]) if sentence.tags[candidate.end - 1].startswith("VB") else 0.0
    weighted = evidence * float(clues["strongest.lead"])
    clues["strongest.verb.gain"] = weighted
    # Few sites are this clear, too few for the trees to find the cut by themselves.
    is_decided = evidence > _DECIDED_GAIN and float(clues["strongest.lead"]) > _DECIDED_SHARE
    clues["strongest.decided.gain"] = is_decided
    clues["strongest.gerund.gain"] = is_decided and candidate.intended.endswith("-ing")
    clues["joint.gain"] = float(clues["network.gain"]) + evidence
    clues["joint.written"] = float(clues["network.written"]) - 1.5 * max(weighted, 0)
    clues["backoff.gain"] = smoothed_gain(counts[level] for level in ("class", "lemma", "surface", "phrase"))
    head, verb = sentence.words[candidate.start - 1], sentence.words[candidate.end - 1]
    if kind := keys.TRIGRAM_TYPES.get(head.tag[:2]):  # A dump of trigrams alone gives only this table.
        backoff = sentence.model.table("backoff")
        key = keys.backoff_key(kind, head.text)
        clues["trigram.gain"] = smoothed_gain([backoff.scaled(key, candidate.written, candidate.intended)])
    clues["site.verb_share"], clues["site.verb_count"] = verb.verb_share, verb.count


def add_language_model_clues(sentence: Sentence, candidate: Candidate, gain: float) -> None:
    """After the verb, the model just favours the verb's commonest form. So a loss there is not counted."""
    model, start = sentence.model.language_model, candidate.start
    _, state = model.advance(model.start_state(), sentence.texts[max(0, start - model.order) : start])
    written = sum(map(sentence.scored.score, range(start, candidate.end)))
    up_to_verb = model.advance(state, candidate.words)[0] - written
    candidate.lm_gain = gain
    candidate.clues["lm.gain"], candidate.clues["lm.left.gain"] = max(gain, up_to_verb), up_to_verb


def _has_only_an_object(sentence: Sentence, start: int) -> bool:
    """Whether nothing but a noun phrase stands between a verb and the slot."""
    verb = previous_verb(sentence, start)
    return 0 <= verb < start - 1 and NOUN_PHRASE_TAGS.issuperset(sentence.tags[verb + 1 : start])


def level_keys(sentence: Sentence, candidate: Candidate) -> dict[str, str]:
    """The complements table's key at each level of back-off and of longer context."""
    start, words = candidate.start, sentence.words
    head, verb = words[start - 1], words[candidate.end - 1].verb
    lemma = head.lemma or keys.SENTENCE_START
    previous = words[start - 3] if words[start - 2].text in DETERMINERS else words[start - 2]
    levels = {
        "class": keys.head_class_key(head.word_class),
        "lemma": keys.head_lemma_key(lemma),
        "surface": keys.head_word_key(head.text or keys.SENTENCE_START),
        "phrase": keys.head_and_verb_key(lemma, verb),
        "verb": keys.verb_key(verb),
        "pair": keys.head_pair_key(previous.lemma, lemma),
    }
    governor = previous_verb(sentence, start)
    if 0 <= governor < start - 1:
        levels["distant"] = keys.distant_head_key(words[governor].verb)
    return levels


def add_syntax_clues(sentence: Sentence, candidate: Candidate) -> None:
    start, clues, words = candidate.start, candidate.clues, sentence.words
    clues["written"], clues["intended"] = candidate.written, candidate.intended
    clues["site.tag"], clues["site.verb"] = sentence.tags[candidate.end - 1], words[candidate.end - 1].verb
    clues["site.shape"] = f"{candidate.written} {clues['site.tag']} {sentence.has_object(candidate.end - 1)}"
    clues["site.name"] = sentence.is_name(candidate.end - 1)
    clues["head.lemma"], clues["class.head"] = words[start - 1].lemma, words[start - 1].word_class
    clues["distant.object"] = _has_only_an_object(sentence, start)
    clues["pair.first"] = sentence.texts[start - 2]
    if start:
        clues["pair.determiner"] = sentence.texts[before_modifiers(sentence, start - 1)]
    if (governor := previous_verb(sentence, start - 1)) >= 0:
        clues["distant.verb"], clues["distant.distance"] = words[governor].verb, start - governor
        clues["distant.tag"] = sentence.tags[governor]
    if sentence.texts[start - 1] in _JOINS_PARALLELS:  # "to swim and running"
        earlier = [tag for tag in sentence.tags[max(0, start - 12) : start] if tag in ("TO", "VBG")]
        clues["distant.parallel"] = " ".join(earlier[-2:])
