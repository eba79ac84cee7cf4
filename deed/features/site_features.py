"""What the joint scorer knows of an arc's words and place, apart from the edit tagger's opinion."""

from deed.features.candidate import Candidate, Features
from deed.features.phrases import verb_before_object
from deed.features.sentence import Sentence
from deed.features.tagger_view import TaggerView
from deed.features.tense import tense_of
from deed.model.slots import FILLER_ANSWER
from deed.text.tags import VERB_TAGS


def site_features(view: TaggerView, arc: Candidate) -> Features:
    sentence, start, end = view.sentence, arc.start, arc.end
    scored, lexicon = sentence.scored, sentence.lexicon
    old = [lexicon[text] for text in view.written[start:end]]
    wordings = " ".join(view.written[start:end]), arc.intended if arc.recased else " ".join(arc.words)
    own = _slot_features(sentence, arc, *wordings) | _governor_features(sentence, start)
    return own | {
        "type": arc.type,
        "change": arc.intended if arc.recased else ">".join(wordings),
        "wording.old": wordings[0],
        "wording.new": wordings[1],
        "removed": end - start,
        "added": len(arc.words),
        "lm.gain": arc.lm_gain or 0.0,
        "lm.before": scored.score(start - 1) if start else 0.0,
        "lm.first": scored.score(start),
        "lm.after": scored.score(end),
        "word.before": sentence.texts[start - 1],
        "word.after": sentence.texts[end],
        "tag.before": sentence.tags[start - 1],
        "tag.first": sentence.tags[start],
        "tag.after": sentence.tags[end],
        "site.count": min((word.count for word in old), default=-1),
        "site.new_count": min((lexicon[text].count for text in arc.words), default=-1),
        "site.name": sentence.is_name(start),
        "site.listed": all(word.listed for word in old),
        "site.capitals": sentence.words[start].capital_share,
        "site.is_capitalised": start < sentence.size and sentence.tokens[start][0].isupper(),
        "tense.old": tense_of(lexicon, arc.type, view.written[start:end]),
        "tense.new": tense_of(lexicon, arc.type, arc.words),
        "position": start,
        "remaining": sentence.size - end,
        "length": sentence.size,
        "rare_words": sentence.rare_share,
    }


def _governor_features(sentence: Sentence, start: int) -> Features:
    """The verb that the place follows, at once or after its object."""
    verb = start - 1 if sentence.tags[start - 1] in VERB_TAGS else verb_before_object(sentence, start)
    if verb < 0:
        return {}
    return {"governor.verb": sentence.words[verb].verb, "governor.distance": start - verb}


def _slot_features(sentence: Sentence, arc: Candidate, old: str, new: str) -> Features:
    """The slot network's view of both wordings, even where its own proposers offered no such change."""
    i, word, other = arc.start, sentence.words[arc.start], sentence.lexicon[new]
    is_one_word = new and arc.end == i + 1
    if old in FILLER_ANSWER and new in FILLER_ANSWER:
        answers, written, intended = sentence.filler(i, arc.end), FILLER_ANSWER[old], FILLER_ANSWER[new]
    elif is_one_word and word.other_number == new:
        answers, slot = sentence.noun(i)
        written, intended = slot + word.plural, slot + (not word.plural)
    elif is_one_word and word.is_verb_site and other.verb == word.verb and other.verb_form >= 0:
        answers, slot = sentence.verb(i)
        written, intended = slot + word.verb_form, slot + other.verb_form
    else:
        return {}
    before, after = answers[written], answers[intended]
    return {"slot.asked": True, "slot.written": before, "slot.intended": after, "slot.gain": after - before}
