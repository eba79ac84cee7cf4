"""Train the four scorers on one native sample, and test them on learner and native text."""

from collections.abc import Sequence
from itertools import chain, islice
from pathlib import Path

import numpy as np

from build_tables.corpus import tokenize_texts
from build_tables.language_model.lmplz import build_language_model
from deed.evaluation.scoring.curves import LOWEST_CONFIDENCE, Point, area_under, draw_curves
from deed.files import read_lines, replacing
from deed.model.language_model import LanguageModel
from deed.model.parts import Model
from deed.text.tokens import tokenize
from figures.cache import CACHE, cache_file
from figures.command import Setup
from figures.pages import DOCS, markdown
from figures.slots import scorers
from figures.slots.features import FeatureCounts, hashed_features
from figures.slots.learner import LearnerTask, LearnerText
from figures.slots.sites import TASKS, Sentence, Site, Task, read_sentence

TRAIN_ON_ONE_LINE_IN = 32
NETWORK, SHIPPED = "deed's slot network", "deed, fast preset"
# These give log probabilities, in which the native prior can be exchanged for a learner's.
PROBABILISTIC = ("Naive Bayes", "Language model", NETWORK)
# Gamon et al. 2008, on other text and with other sites.
ESL_ASSISTANT = ("ESL Assistant, as published", "86.1%", "77.6%", "")


class Trained:
    """The scorers of one task."""

    def __init__(
        self, model: Model, task: Task, sample: Sequence[Sentence], language_model: LanguageModel
    ) -> None:
        self.model, self.task, self.language_model = model, task, language_model
        sites = list(task.sites(sample))
        answers = np.array([site.written for site in sites])
        self.counts = FeatureCounts(hashed_features(model.lexicon, sample, sites), answers, len(task.answers))
        self.perceptron = scorers.train_perceptron(self.counts)

    def scores(self, sentences: Sequence[Sentence], sites: Sequence[Site]) -> dict[str, np.ndarray]:
        rows = self.counts.rows(hashed_features(self.model.lexicon, sentences, sites))
        return {
            "Summed counts": scorers.summed_counts(self.counts, rows),
            "Language model": scorers.language_model(self.language_model, self.task, sentences, sites),
            "Naive Bayes": scorers.naive_bayes(self.counts, rows),
            "Averaged perceptron": scorers.sum_of_weights(self.perceptron, rows),
            NETWORK: scorers.slot_network(self.model, self.task, sentences, sites),
        }


def comparison_tables(setup: Setup) -> dict[str, str]:
    model = Model(setup.model)
    native = _native_text(setup.corpora.folder / "native")
    lines = chain.from_iterable(map(read_lines, sorted((native / "text").iterdir())))
    sample = [read_sentence(model, line.split()) for line in islice(lines, 0, None, TRAIN_ON_ONE_LINE_IN)]
    # deed is tuned on the held-out lines with an even index, so only the others are a test.
    held_out = [
        read_sentence(model, tokenize(line)[0])
        for line in islice(read_lines(native / "held-out.txt"), 1, None, 2)
    ]
    learner_text = LearnerText.read(model, setup.corpora["fce.jsonl"])
    language_model = _language_model(sample)
    areas: dict[str, list[str]] = {}
    accuracies: dict[str, list[str]] = {}
    sizes = []
    for task in TASKS:
        trained, learner = Trained(model, task, sample, language_model), LearnerTask(learner_text, task)
        curves = _learner_curves(setup, trained, learner)
        for name, by_prior in curves.items():
            areas.setdefault(name, []).extend(map(_area, by_prior))
        picture = (DOCS if setup.write else CACHE) / f"{task.name.lower()}.svg"
        shown = {name: by_prior[0] or by_prior[1] for name, by_prior in curves.items()}
        draw_curves(shown, picture, f"{task.name} in FCE")
        sites = list(task.sites(held_out))
        for name, shares in _native_accuracies(trained, held_out, sites).items():
            accuracies.setdefault(name, []).extend(shares)
        sizes.append(
            (task.name, len(trained.counts.answers), len(sites), len(learner.sites), len(learner.errors))
        )
    priors = [f"{task.name}: {prior}" for task in TASKS for prior in ("no priors", "pooled", "by language")]
    words = sum(len(sentence.words) for sentence in sample)
    return {
        "scorer-data": markdown(
            ("Task", f"Training sites, in {words:,} tokens", "Held-out sites", "FCE sites", "FCE errors"),
            sizes,
        ),
        "aauc": markdown(("Scorer", *priors), ((name, *cells) for name, cells in areas.items())),
        "native-accuracy": markdown(
            ("Scorer", "Articles", "Prepositions", "Which preposition, where there is one"),
            [*((name, a, p, which) for name, (a, _, p, which) in accuracies.items()), ESL_ASSISTANT],
        ),
    }


def _native_text(folder: Path) -> Path:
    """The native text tokenised, with the sentences held out that the default model never saw."""
    texts = sorted(folder.glob("*.txt*"))
    prepared = cache_file("native", [(text.name, text.stat().st_size) for text in texts])
    if not (prepared / "held-out.txt").exists():
        prepared.mkdir(exist_ok=True)
        with replacing(prepared / "held-out.txt") as held_out:
            tokenize_texts(texts, prepared / "text", held_out)
    return prepared


def _language_model(sample: Sequence[Sentence]) -> LanguageModel:
    path = cache_file("lm", len(sample), [sentence.words for sentence in sample[::100]])
    if not path.exists():
        build_language_model((sentence.words for sentence in sample), path, prune=[0, 0, 0, 0])
    return LanguageModel(path)


def _learner_curves(setup: Setup, trained: Trained, learner: LearnerTask) -> dict[str, list[list[Point]]]:
    """Each scorer's curves with no priors, pooled priors and first-language priors; empty if it has none."""
    shifts = [
        learner.log_priors(by_language) - scorers.native_prior(trained.counts)
        for by_language in (False, True)
    ]
    curves = {}
    for name, scores in trained.scores(learner.text.sentences, learner.sites).items():
        adapted = [learner.curve(scores + shift) if name in PROBABILISTIC else [] for shift in shifts]
        curves[name] = [learner.curve(scores), *adapted]
    options = {"only": [learner.task.proposer], "min_confidence": LOWEST_CONFIDENCE}
    curves[SHIPPED] = [[]]
    for own_l1 in (False, True):
        changes = setup.cross_validated(own_l1, **options).changes(learner.text.essays, fitted=True)
        curves[SHIPPED].append(learner.curve_of_edits([made.edits for made in changes]))
    return curves


def _native_accuracies(
    trained: Trained, sentences: Sequence[Sentence], sites: Sequence[Site]
) -> dict[str, list[str]]:
    """How often each scorer names the written answer: at all sites, and among words where one stands."""
    written = np.array([site.written for site in sites])
    commonest = np.tile(trained.counts.totals, (len(sites), 1))
    return {
        name: [
            f"{np.mean(scores.argmax(axis=1) == written):.1%}",
            f"{np.mean((scores[:, 1:].argmax(axis=1) + 1 == written)[written > 0]):.1%}",
        ]
        for name, scores in {"Always the commonest": commonest, **trained.scores(sentences, sites)}.items()
    }


def _area(curve: Sequence[Point]) -> str:
    if not curve:
        return "-"
    aauc, unreached = area_under(curve)
    return f"{100 * aauc:.1f}" + (f" (never reaches {unreached[0]}%)" if unreached else "")
