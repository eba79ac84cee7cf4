"""Whether a user's trigrams alone can teach deed what follows a head."""

import shutil
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple
from unittest.mock import patch

from build_tables.corpus import is_held_out, sentences_of, tuning_sentences
from build_tables.counts.dumps.shards import find_files
from build_tables.counts.mapping.resources import Resources
from build_tables.counts.mapping.sources import Dumps
from build_tables.synthetic import serial
from build_tables.synthetic.draft import Draft
from build_tables.tables.building import build_tables_from_dumps
from deed import Corrector
from deed.edit import apply_edits
from deed.files import read_lines
from deed.model import keys
from deed.model.builder import building
from deed.model.folder import ModelFolder
from deed.model.manifest import MANIFEST, format_manifest
from deed.model.parts import Model
from deed.model.tables import write_table
from deed.text.tokens import normalize, tokenize
from figures.cache import cache_file, cached
from figures.pages import markdown

HEADS_OF_EACH_FORM, CASES_FOR_A_HEAD = 30, 3
# A governing head has one pattern in most of its complements, and in a good share of all its uses.
COUNTS, LEAST_SHARE, LEAST_RATE = range(150, 3000), 0.6, 0.1
LONGEST_SENTENCE, TRIES = 40, 8
# Where each table's keys name a head.
HEAD_PLACES = {
    "complements": slice(1, None),
    "phrase": slice(1, 2),
    "backoff": slice(1, 2),
    "contexts": slice(1),
}


class Case(NamedTuple):
    """A held-out sentence. `right` and `wrong` are the complement, and `before` ends with the head."""

    before: list[str]
    right: list[str]
    wrong: list[str]
    after: list[str]


def own_counts_table(corpora: Path, presets: Sequence[str], model_folder: Path | None = None) -> str:
    """The heads are taken out of the shipped tables, and given back only as trigrams of the native text.

    The networks and the language model still know them, so each is also renamed to an invented word.
    """
    model, texts = Model(), find_files([corpora / "native"])
    heads = governing_heads(model)
    lemmas = {model.lexicon[head].lemma for head in heads}
    forms = {word for word in model.lexicon.words if model.lexicon[word].lemma in lemmas} | lemmas
    file = cache_file("own-counts", sorted(forms), [(text.name, text.stat().st_size) for text in texts])
    trigrams, held_out = cached(file, lambda: count_after(forms, texts))
    fitted_on = set(cached(cache_file("tuning-sentences", file.name), lambda: tuning_sentences(texts)))
    cases, rows = list(cases_of(model, heads, [s for s in held_out if s not in fitted_on])), []
    invented = dict(zip(sorted(forms), invented_words(model), strict=False))
    with TemporaryDirectory() as scratch, without_heads(forms, model_folder, Path(scratch, "shipped")):
        for kind, names in (("Real", {}), ("Invented", invented)):
            dumps = {"none": None, "trigrams": built(trigrams, names, Path(scratch, kind))}
            renamed = [case._replace(before=_with_last_renamed(case.before, names)) for case in cases]
            for preset, dump in product(presets, dumps):
                corrector = Corrector(dumps[dump], preset=preset)
                shares = (share_right(corrector, renamed, is_spoilt) for is_spoilt in (True, False))
                rows.append((f"`{preset}`", kind, dump, *(f"{share:.1%}" for share in shares)))
    used = len({normalize(case.before[-1]) for case in cases})
    header = (
        "Preset",
        f"Heads ({used})",
        "Dump",
        f"Corrected, of {len(cases)}",
        f"Left alone, of {len(cases)}",
    )
    return markdown(header, rows)


def governing_heads(model: Model) -> dict[str, str]:
    """Heads with their usual patterns: as many that take a gerund as that take an infinitive."""
    by_form, prefix = defaultdict(list), keys.head_word_key("")
    for key, counts in model.table("complements").items(prefix):
        word, (pattern, count) = model.lexicon[key.removeprefix(prefix)], next(iter(counts.items()))
        governs = count >= max(LEAST_SHARE * sum(counts.values()), LEAST_RATE * word.count)
        is_complement = pattern == "to VERB" or pattern.endswith("VERB-ing")
        if (
            count in COUNTS
            and governs
            and is_complement
            and word.tag[:2] in ("NN", "VB", "JJ")
            and word.listed
        ):
            by_form[pattern.endswith("-ing")].append((word.text, pattern))
    samples = (Random(0).sample(group, min(len(group), HEADS_OF_EACH_FORM)) for group in by_form.values())
    return dict(head for sample in samples for head in sample)


def count_after(forms: set[str], texts: Sequence[Path]) -> tuple[dict[str, int], list[str]]:
    """The trigrams that begin with these words, and the held-out sentences that have one of them."""
    trigrams: Counter[str] = Counter()
    held_out = []
    lines = (
        line for text in texts for line in read_lines(text) if not forms.isdisjoint(line.lower().split())
    )
    for sentence in sentences_of(lines):
        if forms.isdisjoint(sentence.lower().split()):
            continue
        if is_held_out(sentence):
            held_out.append(sentence)
        else:
            words = [*map(normalize, tokenize(sentence)[0]), keys.SENTENCE_END]
            trigrams.update(" ".join(words[i : i + 3]) for i in range(len(words) - 2) if words[i] in forms)
    return trigrams, held_out


def cases_of(model: Model, heads: dict[str, str], sentences: list[str]) -> Iterator[Case]:
    """Wherever a head has a complement that can be spoilt, whether or not it is the usual one."""
    random, made = Random(0), Counter[str]()
    for sentence in random.sample(sentences, len(sentences)):
        draft = Draft(model, sentence, random)
        for i, head in enumerate(draft.texts[: draft.size], 1) if draft.size <= LONGEST_SENTENCE else ():
            is_wanted = head in heads and made[head] < CASES_FOR_A_HEAD
            if is_wanted and any(draft.spoil(i, serial.complement) for _ in range(TRIES)):
                (size, wrong), tokens = draft.mistakes[i], draft.tokens
                made[head] += 1
                yield Case(tokens[:i], tokens[i : i + size], wrong, tokens[i + size :])
                break


def invented_words(model: Model) -> list[str]:
    words = map(
        "".join, product(("br", "gl", "sk", "thr", "v", "z"), "aeiou", ("mb", "nd", "lv"), ("ix", "ok", "ux"))
    )
    return [word for word in words if word not in model.lexicon]


@contextmanager
def without_heads(forms: set[str], model_folder: Path | None, folder: Path) -> Iterator[None]:
    """Meanwhile the default model is a copy of the given one, with no key for these words."""
    source = ModelFolder(model_folder)
    folder.mkdir()
    for name in source.parts:
        shutil.copyfile(source.part(name), folder / name)
    (folder / MANIFEST).write_text(format_manifest(source.parts), "utf-8")
    with building(folder) as copy:
        for name, places in HEAD_PLACES.items():
            rows = (row for row in source.table(name).items() if not _names_a_head(row[0], places, forms))
            write_table(copy.path(f"{name}.lmdb"), rows)
    with patch("deed.model.folder.DEFAULT_MODEL", folder):
        yield


def _names_a_head(key: str, places: slice, forms: set[str]) -> bool:
    return not forms.isdisjoint(key.split()[places])


def built(trigrams: dict[str, int], names: dict[str, str], folder: Path) -> Path:
    folder.mkdir()
    with (folder / "3gm-0000").open("w", encoding="utf-8") as dump:
        for trigram, count in trigrams.items():
            head, _, rest = trigram.partition(" ")
            dump.write(f"{names.get(head, head)} {rest}\t{count}\n")
    build_tables_from_dumps(Dumps([folder / "3gm-0000"]), folder / "model", resources=Resources(jobs=1))
    return folder / "model"


def _with_last_renamed(tokens: list[str], names: dict[str, str]) -> list[str]:
    return [*tokens[:-1], names.get(normalize(tokens[-1]), tokens[-1])]


def share_right(corrector: Corrector, cases: Sequence[Case], is_spoilt: bool) -> float:
    """How often the head and its complement come out right. Edits elsewhere do not count."""
    parts = [(case.before, case.wrong if is_spoilt else case.right, case.after) for case in cases]
    text = "\n".join(" ".join([*before, *middle, *after]) for before, middle, after in parts)
    right = 0
    for case, (before, middle, after), line in zip(
        cases, parts, corrector.correct(text, tokenized=True).sentences, strict=True
    ):
        start = line.start + len(" ".join(before)) - len(before[-1])
        end = line.start + len(" ".join([*before, *middle]))
        edits = [edit for edit in line.edits if edit.start < end and start < edit.end]
        right += apply_edits(line.original, edits, line.start).split() == [*before, *case.right, *after]
    return right / len(cases)
