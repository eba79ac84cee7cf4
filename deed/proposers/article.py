"""Articles that are missing, unnecessary or wrong, and "a" against "an"."""

from collections.abc import Iterator

from deed.features import clue_names
from deed.features.candidate import Candidate, Pruning
from deed.features.clues import add_count_clues, add_noun_clues, better_fillers
from deed.features.phrases import head_noun
from deed.features.sentence import Sentence
from deed.model.slots import NOUN_ANSWER, Sites
from deed.proposers.function_words import FunctionWordProposer
from deed.text.tags import DETERMINER_TAGS, MODIFIER_TAGS, NOUN_TAGS
from deed.text.words import ARTICLES, indefinite_article

_CHOICES = frozenset(["", "a", "the"])
_OPENS_A_PHRASE = NOUN_TAGS | MODIFIER_TAGS | {"RB", "RBR"}
_INSIDE_A_PHRASE = DETERMINER_TAGS | {"CD", "HYPH", "JJ"}
_BEFORE_AN_ARTICLE = frozenset(["all", "both", "half", "such"])
_LEAST = Pruning(-1.8, 0.4, -1.0)


class ArticleProposer(FunctionWordProposer):
    name = "article"
    types = ("article",)
    supplies = (
        clue_names.NETWORK
        | clue_names.COUNTS
        | clue_names.NOUN
        | clue_names.names(
            "head.class head.distance head.next head.next_tag head.repeated head.tag network.joint",
            "network.number network.presence sound",
        )
    )
    remembered = (
        "word.before+change",
        "word.after+change",
        "noun.lemma+change",
        "word.before+noun.lemma+change",
    )

    def sites(self, sentence: Sentence) -> Sites:
        texts, tags = sentence.texts, sentence.tags
        articles = [i for i in sentence.among(ARTICLES) if not (texts[i] == "a" and sentence.is_name(i))]
        gaps = [
            (i, i)
            for i in sentence.tagged(_OPENS_A_PHRASE)
            if (tags[i - 1] not in _INSIDE_A_PHRASE or texts[i - 1] in _BEFORE_AN_ARTICLE)
            and texts[i] not in ARTICLES
        ]
        return Sites([(i, i + 1) for i in articles] + gaps)

    def propose_at(self, sentence: Sentence, sites: Sites) -> Iterator[Candidate]:
        for start, end in sites.fillers:
            if start < end and sentence.texts[start] != "the":
                yield from self._by_sound(sentence, start)
        for candidate in better_fillers(sentence, sites.fillers, _CHOICES, _LEAST):
            add_count_clues(sentence, candidate)
            if (head := head_noun(sentence, candidate.end)) >= 0:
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
            clues["network.number"] = sentence.other_number_gains([head])[0]
            if head == candidate.end:
                answers, _ = sentence.noun(head)
                clues["network.joint"] = answers[NOUN_ANSWER[candidate.intended] + noun.plural]

    def _by_sound(self, sentence: Sentence, i: int) -> Iterator[Candidate]:
        written, following = sentence.texts[i], sentence.words[i + 1]
        if not following.text.isalpha() or len(following.text) < 2:
            return
        # An acronym's spelling does not tell its sound.
        if sentence.tokens[i + 1][:2].isupper() and not sentence.shouted:
            return
        if (intended := indefinite_article(following.text)) != written:
            gain = sentence.scored.gain(i, i + 1, (intended,))
            if gain > -0.5:
                yield Candidate(i, i + 1, (intended,), written, intended, {"sound": 1}, gain)
