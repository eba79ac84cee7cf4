"""Plants a few plain errors in well-edited prose, to show that a quiet corrector is not deaf."""

from collections.abc import Iterator
from dataclasses import replace
from random import Random

from build_tables.synthetic import grammar
from build_tables.synthetic.draft import Draft, Mistake
from deed.evaluation.corpora import Annotation, Essay
from deed.model.lexicon import THIRD_PERSON
from deed.model.parts import Model
from deed.text.sentences import sentence_spans
from deed.text.words import GOVERNED_PREPOSITIONS, MODALS

_GOVERNED_SHARE = 0.5


def _after_a_pronoun(d: Draft, i: int) -> Mistake | None:
    """As in "we has"."""
    is_subject = d.texts[i - 1] in ("i", "we", "they", "he", "she", "you") and d.tags[i - 2][:2] not in (
        "IN",
        "VB",
    )
    return grammar.agreement(d, i) if is_subject and d.texts[i] not in ("was", "were") else None


def _after_a_modal(d: Draft, i: int) -> Mistake | None:
    """As in "can is"."""
    if d.texts[i - 1] not in MODALS or d.tags[i] != "VB":
        return None
    return 1, ["is" if d.texts[i] == "be" else d.form(i, THIRD_PERSON)]


def _after_a_governing_word(d: Draft, i: int) -> Mistake | None:
    """As in "depends of"."""
    if d.texts[i] not in GOVERNED_PREPOSITIONS or d.tags[i - 1][:2] not in ("VB", "JJ"):
        return None
    uses, _, total = d.model.table("contexts").scaled(f"{d.texts[i - 1]} _", d.texts[i], "")
    mistake = grammar.preposition(d, i) if uses > _GOVERNED_SHARE * total else None
    return mistake if mistake and mistake[1] else None


KINDS = {"agreement": _after_a_pronoun, "modal": _after_a_modal, "preposition": _after_a_governing_word}


def planted(model: Model, essays: list[Essay], words_apart: int, seed: int = 0) -> Iterator[Essay]:
    """The kinds take turns, each at its first chance after that many more words."""
    random, names, due, turn = Random(seed), list(KINDS), float(words_apart), seed
    due *= random.random()
    for essay in essays:
        text, done, annotations = "", 0, []
        for start, end in sentence_spans(essay.text):
            due -= len(essay.text[start:end].split())
            draft = Draft(model, essay.text[start:end], random) if due <= 0 else None
            name = names[turn % len(names)]
            if draft and any(draft.spoil(i, KINDS[name]) for i in range(1, draft.size)):
                ((i, (_, (wrong,))),) = draft.mistakes.items()
                text += essay.text[done : start + draft.starts[i]]
                annotations.append(Annotation(len(text), len(text) + len(wrong), draft.tokens[i], name))
                text, done = text + wrong, start + draft.starts[i] + len(draft.tokens[i])
                due, turn = due + words_apart, turn + 1
        yield replace(essay, text=text + essay.text[done:], annotations={0: tuple(annotations)})
