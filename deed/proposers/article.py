"""Articles that are missing, unnecessary or wrong, and "a" against "an"."""

from collections.abc import Iterator

from deed.model.slots import NOUN_ANSWER
from deed.proposers.base import Candidate, Pruning
from deed.proposers.clues import add_count_clues, add_noun_clues, other_number_gain
from deed.proposers.function_words import FunctionWordProposer, better_fillers
from deed.proposers.phrases import DETERMINER_TAGS, MODIFIER_TAGS, NOUN_TAGS, head_noun
from deed.sentence import Sentence
from deed.text.words import ARTICLES, indefinite_article

_CHOICES = frozenset(["", "a", "the"])
_OPENS_A_PHRASE = NOUN_TAGS | MODIFIER_TAGS | {"RB", "RBR"}
_INSIDE_A_PHRASE = DETERMINER_TAGS | {"CD", "HYPH", "JJ"}
_BEFORE_AN_ARTICLE = frozenset(["all", "both", "half", "such"])
_LEAST = Pruning(-1.8, 0.0, -1.0)


class ArticleProposer(FunctionWordProposer):
    name = kind = "article"
    description = "a, an or the is missing, unnecessary or wrong"
    remembered = (
        "word.before+change",
        "word.after+change",
        "noun.lemma+change",
        "word.before+noun.lemma+change",
    )

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        texts, tags, spans = sentence.texts, sentence.tags, []
        for i in range(sentence.size):
            if texts[i] in ARTICLES:
                if not (texts[i] == "a" and sentence.is_name(i)):
                    spans.append((i, i + 1))
                    yield from self._by_sound(sentence, i)
            elif tags[i] in _OPENS_A_PHRASE and (
                tags[i - 1] not in _INSIDE_A_PHRASE or texts[i - 1] in _BEFORE_AN_ARTICLE
            ):
                spans.append((i, i))
        for candidate in better_fillers(sentence, spans, _CHOICES, _LEAST):
            add_count_clues(sentence, candidate)
            if (head := head_noun(sentence, candidate.end)) >= 0:
                self._add_head_clues(sentence, head, candidate)
            yield candidate

    def message(self, sentence: Sentence, candidate: Candidate) -> str:
        if "sound" in candidate.clues:
            sound = "vowel" if candidate.words == ("an",) else "consonant"
            return f'Use "{candidate.words[0]}" before a {sound} sound.'
        return super().message(sentence, candidate)

    def _add_head_clues(self, sentence: Sentence, head: int, candidate: Candidate) -> None:
        noun, clues = sentence.words[head], candidate.clues
        add_noun_clues(sentence, noun, clues)
        clues["head.distance"], clues["head.tag"] = head - candidate.end + 1, sentence.tags[head]
        clues["head.next"], clues["head.next_tag"] = sentence.texts[head + 1], sentence.tags[head + 1]
        clues["head.class"] = noun.word_class
        clues["head.repeated"] = noun.text in sentence.texts[: candidate.start]
        if noun.other_number:  # The fault may be the noun's number instead.
            clues["network.number"] = other_number_gain(sentence, head)
            if head == candidate.end:
                answers, _ = sentence.noun(head)
                clues["network.joint"] = answers[NOUN_ANSWER[candidate.intended] + noun.plural]

    def _by_sound(self, sentence: Sentence, i: int) -> Iterator[Candidate]:
        written, following = sentence.texts[i], sentence.words[i + 1]
        if written == "the" or not following.text.isalpha() or len(following.text) < 2:
            return
        # An acronym's spelling does not tell its sound.
        if sentence.tokens[i + 1][:2].isupper() and not sentence.shouted:
            return
        if (intended := indefinite_article(following.text)) != written:
            gain = sentence.scored.gain(i, i + 1, (intended,))
            if gain > -0.5:
                yield Candidate(i, i + 1, (intended,), written, intended, {"sound": 1, "lm.gain": gain})
