"""Forms of "be", "have" and "do" that are missing, unnecessary or the wrong one of the three."""

from collections.abc import Iterator

from deed.features import feature_names
from deed.features.candidate import Candidate, Pruning
from deed.features.heads import drops_be_before_used_to
from deed.features.sentence import Sentence
from deed.features.shared_features import better_fillers
from deed.model.lexicon import BASE
from deed.model.slots import Sites
from deed.proposers.base import AskingProposer
from deed.text.tags import FINITE_TAGS, NOUN_TAGS
from deed.text.words import BE, CLITICS, DO, HAVE

_CHOICES = (BE | HAVE | DO | {""}) - CLITICS
_VERB_OF = {word: verb for verb in (BE, HAVE, DO) for word in verb - {"'s"}}
_TAKES_NO_NT = frozenset(["", "am", "be", "been", "being", "having"])
_BEFORE_A_GAP = NOUN_TAGS | {"PRP", "EX", "MD", "TO", "WDT", "WP", "WRB"}
_AFTER_A_GAP = frozenset(["VBG", "VBN", "VBD", "JJ", "JJR", "RB", "DT", "PRP", "IN"])
_LEAST = Pruning(-1.8, 2.1, -0.5)


class AuxiliaryProposer(AskingProposer):
    name = "auxiliary"
    types = ("auxiliary",)
    supplies = feature_names.NETWORK | feature_names.names(
        "finite_verbs intended network.next_form network.presence next.usual_tag next.verb_share",
        "next.word written",
    )
    remembered = ("word.before+change", "next.word+change", "next.word+intended")

    def sites(self, sentence: Sentence) -> Sites:
        texts = sentence.texts
        spans = [(i, i + 1) for i in sentence.among(_VERB_OF)]
        spans += [(i, i) for i in sentence.tagged(_AFTER_A_GAP, _BEFORE_A_GAP) if texts[i] not in _VERB_OF]
        return Sites(spans)

    def propose_at(self, sentence: Sentence, sites: Sites) -> Iterator[Candidate]:
        texts = sentence.texts
        for candidate in better_fillers(sentence, sites.fillers, _CHOICES, _LEAST):
            if drops_be_before_used_to(sentence, candidate.start, candidate.end, candidate.words):
                continue
            # Another form of the same verb is a matter of agreement or tense.
            is_same_verb = candidate.intended in _VERB_OF.get(candidate.written, ())
            if not is_same_verb and (texts[candidate.end] != "n't" or candidate.intended not in _TAKES_NO_NT):
                yield _with_verb_features(sentence, candidate)


def _with_verb_features(sentence: Sentence, candidate: Candidate) -> Candidate:
    following, features = sentence.words[candidate.end], candidate.features
    features["written"], features["intended"] = candidate.written, candidate.intended
    features["next.word"] = following.text
    features["next.usual_tag"], features["next.verb_share"] = following.tag, following.verb_share
    features["finite_verbs"] = len(sentence.tagged(FINITE_TAGS))
    if following.verb_form >= BASE:  # The fault may be the next verb's form instead.
        answers, slot = sentence.verb(candidate.end)
        features["network.next_form"] = answers[slot + following.verb_form]
        if candidate.written:
            candidate.end, candidate.words = candidate.end + 1, (*candidate.words, following.text)
    return candidate
