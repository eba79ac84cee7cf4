"""Articles that are missing, unnecessary or wrong, and "a" against "an"."""

from collections.abc import Iterator

from deed.model.slots import NOUN_ANSWER
from deed.proposers.base import Candidate
from deed.proposers.clues import add_noun_clues
from deed.proposers.function_words import FunctionWordProposer
from deed.proposers.phrases import DETERMINER_TAGS, MODIFIER_TAGS, NOUN_TAGS, head_noun
from deed.sentence import Sentence
from deed.text.words import ARTICLES, indefinite_article

_CHOICES = frozenset(["", "a", "the"])
_OPENS_A_PHRASE = NOUN_TAGS | MODIFIER_TAGS | {"RB", "RBR"}
_INSIDE_A_PHRASE = DETERMINER_TAGS | {"CD", "HYPH"}
_LEAST_GAIN = -0.7


class ArticleProposer(FunctionWordProposer):
    name = kind = "article"
    description = "a, an or the is missing, unnecessary or wrong"

    def propose(self, sentence: Sentence) -> Iterator[Candidate]:
        texts, tags = sentence.texts, sentence.tags
        for i in range(sentence.size):
            if texts[i] in ARTICLES:
                if not (texts[i] == "a" and sentence.is_name(i)):
                    yield from self._at(sentence, i, i + 1)
                    yield from self._by_sound(sentence, i)
            elif tags[i] in _OPENS_A_PHRASE and (
                tags[i - 1] not in _INSIDE_A_PHRASE or texts[i - 1] == "all"
            ):
                yield from self._at(sentence, i, i)

    def message(self, sentence: Sentence, candidate: Candidate) -> str:
        if "sound" in candidate.clues:
            sound = "vowel" if candidate.words == ("an",) else "consonant"
            return f'Use "{candidate.words[0]}" before a {sound} sound.'
        return super().message(sentence, candidate)

    def _at(self, sentence: Sentence, start: int, end: int) -> Iterator[Candidate]:
        for candidate in self.candidates(sentence, start, end, _CHOICES, _LEAST_GAIN):
            if candidate.intended == "a":
                candidate.words = (indefinite_article(sentence.texts[end]),)
            if (head := head_noun(sentence, end)) >= 0:
                self._add_head_clues(sentence, head, candidate)
            yield candidate

    def _add_head_clues(self, sentence: Sentence, head: int, candidate: Candidate) -> None:
        noun, clues = sentence.words[head], candidate.clues
        add_noun_clues(sentence, noun, clues)
        clues["head.distance"], clues["head.tag"] = head - candidate.end + 1, sentence.tags[head]
        clues["head.next"], clues["head.next_tag"] = sentence.texts[head + 1], sentence.tags[head + 1]
        clues["head.class"] = noun.word_class
        clues["head.repeated"] = noun.text in sentence.texts[: candidate.start]
        if noun.other_number:  # The fault may be the noun's number instead.
            answers, slot = sentence.noun(head)
            clues["network.number"] = answers[slot + 1 - noun.plural] - answers[slot + noun.plural]
            if head == candidate.end:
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
