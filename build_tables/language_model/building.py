"""`deed build lm`: a language model from counts, from text, or from a ready-made file."""

import math
import shutil
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from build_tables.counts.dumps.formats import holds_counts
from build_tables.counts.dumps.reader import ReadOptions
from build_tables.counts.dumps.shards import find_shards
from build_tables.counts.mapping.progress import note
from build_tables.counts.mapping.resources import MEGABYTE, Resources
from build_tables.counts.mapping.sources import Dumps, Source
from build_tables.counts.mapping.steps import LEXICON, Counting, TextStep, tokenize_files
from build_tables.counts.mapping.workspace import Workspace, build_folders, workspace
from build_tables.counts.merging import (
    Database,
    count_floor,
    database,
    has_order,
    load_names,
    ngram_ids,
    stream,
    sums_of,
    whole,
)
from build_tables.counts.word_ids import END, START
from build_tables.language_model import ready_made
from build_tables.language_model.kenlm_programs import installed_program
from build_tables.language_model.kneser_ney import columns, write_arpa
from build_tables.language_model.lmplz import (
    ORDER,
    VOCABULARY_SIZE,
    build_language_model,
    normalized_sentences,
)
from build_tables.language_model.trie import compile_arpa
from deed.errors import DeedError
from deed.model.builder import building
from deed.model.folder import ModelFolder
from deed.model.lexicon import Lexicon

DEFAULT_SIZE = 100 * MEGABYTE
SMALLEST_SIZE = MEGABYTE // 10
_PART = "lm.bin"
# First guesses for an 8-bit trie. The file is measured, and the guess corrected.
_BYTES_A_WORD = 42
_BYTES_AN_NGRAM = 5.5
_SPARE_SHARE = 0.15
_CONTRACTED = {"can": "ca", "will": "wo"} | {
    word: word for word in "do does did is are was were has have had could should would must need".split()
}


def build_sized_language_model(
    inputs: Dumps,
    folder: Path,
    *,
    is_text: bool = False,
    order: int = ORDER,
    size: int | None = None,
    resources: Resources = Resources(),  # noqa: B008 (frozen)
) -> None:
    """Add lm.bin to the model in `folder`."""
    if size is not None and size < SMALLEST_SIZE:
        raise DeedError("--size: a language model needs at least 0.1M")
    files = find_shards(inputs.paths, lambda message: None, build_folders(folder))
    ready = next(filter(ready_made.is_ready_made, files), None)
    if ready and (len(files) > 1 or size or is_text or order != ORDER or _has_count_options(inputs)):
        raise DeedError(
            f"{ready} is a finished language model, so give it alone and with no option for counts"
        )
    texts = [] if ready else _texts(inputs, files, is_text)
    with workspace(folder, resources) as work, building(folder) as model:
        target, counting = model.path(_PART), replace(Counting.for_model(folder), order=order)
        if ready:
            settings = _from_ready_made(ready, counting, target, work)
        elif texts:
            settings = from_tokenized(tokenize_files(texts, work), counting, size, target, work)
        else:
            counting = _within(counting, size or DEFAULT_SIZE)
            settings = _from_counts(inputs.map(counting, work), counting, size or DEFAULT_SIZE, target, work)
        model.record(_PART, sources=inputs.credits(), **settings)
        note(f"lm: order {settings['order']}, {target.stat().st_size / MEGABYTE:.1f} MB")


def from_tokenized(
    texts: Sequence[Path], counting: Counting, size: int | None, target: Path, work: Workspace
) -> dict[str, Any]:
    """Returns the settings. lmplz cannot prune to a size, so then `kneser_ney` serves even if it is there."""
    if not size and installed_program("lmplz"):
        note("Estimating with KenLM's lmplz")
        return build_language_model(normalized_sentences(texts), target, order=counting.order)
    counting = _within(counting, size or DEFAULT_SIZE)
    sources = [Source.of(work.map(TextStep(counting), texts))]
    return _from_counts(sources, counting, size or DEFAULT_SIZE, target, work)


def _has_count_options(inputs: Dumps) -> bool:
    return bool(inputs.weights) or inputs.options != ReadOptions()


def _within(counting: Counting, size: int) -> Counting:
    """The words may take a third of the size."""
    return replace(counting, commonest=min(VOCABULARY_SIZE, size // _BYTES_A_WORD // 3))


def _from_ready_made(path: Path, counting: Counting, target: Path, work: Workspace) -> dict[str, Any]:
    model = ready_made.take_in(path, target, work.scratch)
    for misfit in ready_made.misfits(model, Lexicon(counting.lexicon or ModelFolder().part(LEXICON))):
        note(f"Warning: {path} may not fit: {misfit}")
    return {"order": model.order}


def _texts(inputs: Dumps, files: list[Path], is_text: bool) -> list[Path]:
    """The files if they are text, and none if they are counts."""
    if inputs.options.input_format:
        return []
    texts = [file for file in files if is_text or not holds_counts(file)]
    if 0 < len(texts) < len(files):
        counts = next(file for file in files if file not in texts)
        raise DeedError(
            f"{texts[0]} is text and {counts} is counts; run `deed build counts` on the text first"
        )
    if texts and _has_count_options(inputs):
        raise DeedError(f"{texts[0]} is text, and --weights, --years and --skip-bad-rows are for counts")
    return texts


def _from_counts(
    sources: Sequence[Source], counting: Counting, size: int, target: Path, work: Workspace
) -> dict[str, Any]:
    order = max((n for source in sources for n in source.outcome.cut_offs if n <= counting.order), default=0)
    ids = counting.word_ids()
    with database(work) as connection:
        if order > 1:
            load_names(connection, ids.names, work)
            for length in range(1, order + 1):
                _sum_order(connection, sources, length, order)
        if order < 2 or not list(stream(connection, "FROM grams2 LIMIT 1")):
            raise DeedError(
                f"there are no n-grams of 2 to {counting.order} words to make a language model of"
            )
        _add_contractions(connection, ids.of_word, order)
        return _prune_to_size(connection, order, size, target, work.scratch)


def _prune_to_size(
    connection: Database, order: int, size: int, target: Path, scratch: Path
) -> dict[str, Any]:
    """Try count floors until the file nearly fills `size`, or no floor is left to try."""
    [(words,)] = stream(connection, "SELECT count(*) FROM grams1")
    counts = " UNION ALL ".join(f"SELECT c FROM grams{length}" for length in range(2, order + 1))
    room = size - words * _BYTES_A_WORD
    most, too_low, fits, sizes = room / _BYTES_AN_NGRAM, 0, math.inf, []
    while too_low < (floor := count_floor(connection, counts, int(most))) < fits:
        tried = write_arpa(connection, order, floor, scratch / "arpa")
        compile_arpa(scratch / "arpa", scratch / "trie")
        spare = size - (scratch / "trie").stat().st_size
        if spare < 0:
            too_low = floor
        else:
            fits, sizes = floor, tried
            shutil.move(scratch / "trie", target)
            if spare < size * _SPARE_SHARE:
                break
        [(reached,)] = stream(connection, f"SELECT count(*) FROM ({counts}) WHERE c >= {floor}")
        most = reached * room / max(room - spare, 1) * (1 - _SPARE_SHARE / 2)
    if not sizes:
        raise DeedError("--size: the commonest n-grams alone take more than that")
    note(f"Kept {sizes[0]:,} words, and {sum(sizes[1:]):,} n-grams with counts from {fits:,}")
    return {"order": len(sizes), "vocabulary": sizes[0], "ngrams": sizes, "count_floor": fits}


def _sum_order(connection: Database, sources: Sequence[Source], length: int, order: int) -> None:
    """Make grams{length}. A source that lacks the order supplies it from the next one that it has."""
    ids, parts = ngram_ids(), []
    for source in sources:
        if have := min((n for n in source.outcome.cut_offs if length <= n <= order), default=0):
            for start in range(have - length + 1):
                # Each n-gram begins a longer one, except at the end of a sentence.
                at_end = f"AND {ids[have - 1]} = {END}" if start else ""
                words = ", ".join(f"{ids[start + i]}::INTEGER AS w{i + 1}" for i in range(length))
                parts.append(
                    f"SELECT {words}, count FROM ({sums_of(source)}) WHERE {has_order(have)} {at_end}"
                )
    # Some dumps pad sentences with several marks, or run one sentence into the next.
    marks_at_edges = [f"w{i} != {END} AND w{i + 1} != {START}" for i in range(1, length)] or ["true"]
    connection.execute(f"""
        CREATE TABLE grams{length} AS SELECT {columns(1, length)}, {whole("sum(count)")} AS c
        FROM ({" UNION ALL ".join(parts)}) WHERE {" AND ".join(marks_at_edges)} GROUP BY ALL
    """)


def _add_contractions(connection: Database, ids: dict[str, int], order: int) -> None:
    """Google Books spells out every "n't". Without it the model would take each for an unknown word."""
    if "not" not in ids or "n't" not in ids:
        return
    full, short = ids["not"], ids["n't"]
    sums = ", ".join(f"coalesce(sum(c) FILTER ({word} IN (w1, w2)), 0)" for word in (full, short))
    [(full_count, short_count)] = stream(connection, f"SELECT {sums} FROM grams2")
    if short_count * 1000 >= full_count:
        return
    verbs = {ids[verb]: ids[form] for verb, form in _CONTRACTED.items() if verb in ids and form in ids}
    cases = " ".join(f"WHEN {verb} THEN {form}" for verb, form in verbs.items())
    for length in range(1, order + 1):
        copies = [f"FROM grams{length}"]
        for at in range(1, length + 1):
            verb = f", CASE w{at - 1} {cases} END AS w{at - 1}" if at > 1 else ""
            follows_verb = f"AND w{at - 1} IN ({', '.join(map(str, verbs))})" if at > 1 else ""
            copies.append(
                f"SELECT * REPLACE ({short} AS w{at}, (c + 1) // 2 AS c {verb}) FROM grams{length} "
                f"WHERE w{at} = {full} {follows_verb}"
            )
        connection.execute(f"""
            CREATE OR REPLACE TABLE grams{length} AS
            SELECT {columns(1, length)}, max(c) AS c FROM ({" UNION ALL ".join(copies)}) GROUP BY ALL
        """)
