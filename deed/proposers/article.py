"""Articles that are missing, unnecessary or wrong, and "a" against "an"."""

from collections.abc import Iterator

from deed.features import feature_names
from deed.features.candidate import Candidate, Pruning
from deed.features.phrases import head_noun
from deed.features.sentence import Sentence
from deed.features.shared_features import add_count_features, add_noun_features, better_fillers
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
        feature_names.NETWORK
        | feature_names.COUNTS
        | feature_names.NOUN
        | feature_names.names(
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
            add_count_features(sentence, candidate)
            if (head := head_noun(sentence, candidate.end)) >= 0:
                self._add_head_features(sentence, head, candidate)
            yield candidate

    def _add_head_features(self, sentence: Sentence, head: int, candidate: Candidate) -> None:
        noun, features = sentence.words[head], candidate.features
        add_noun_features(sentence, noun, features)
        features["head.distance"], features["head.tag"] = head - candidate.end + 1, sentence.tags[head]
        features["head.next"], features["head.next_tag"] = sentence.texts[head + 1], sentence.tags[head + 1]
        features["head.class"] = noun.word_class
        features["head.repeated"] = noun.text in sentence.texts[: candidate.start]
        if noun.other_number:  # The fault may be the noun's number instead.
            features["network.number"] = sentence.other_number_gains([head])[0]
            if head == candidate.end:
                answers, _ = sentence.noun(head)
                features["network.joint"] = answers[NOUN_ANSWER[candidate.intended] + noun.plural]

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
