"""Builds the five tables, from dumps or from text: one map step a file, then one merge."""

import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import median
from typing import Any

from build_tables.counts.mapping.progress import note
from build_tables.counts.mapping.resources import MEGABYTE, Resources
from build_tables.counts.mapping.sources import Dumps, Source
from build_tables.counts.mapping.steps import Counting, TextStep
from build_tables.counts.mapping.workspace import Workspace, workspace
from build_tables.counts.merging import (
    Database,
    count_floor,
    database,
    quoted,
    spelt,
    stream,
    unpacked,
    whole,
)
from build_tables.tables.kinds import TABLES, KeyKind
from build_tables.tables.sums import Sums
from deed.errors import DeedError
from deed.model.builder import ModelBuilder, building
from deed.model.folder import DEFAULT_MODEL, ModelFolder
from deed.model.manifest import crc32
from deed.model.own_counts import OWNER
from deed.model.tables import write_table
from deed.text.tokens import normalize

_KEYS_COMPARED = 1000
# Two corpora of one size differ by this much, just through their subjects.
_SAME_SCALE = 0.75


@dataclass(frozen=True)
class Limits:
    """A table keeps members seen `min_count` times, under its `max_keys` commonest keys."""

    min_count: int = 1
    max_keys: int = 1_000_000


# With a hundred million words of text, these tables take 24 MB together.
TEXT_LIMITS = {
    "phrase": Limits(1, 60_000),
    "backoff": Limits(1, 30_000),
    "complements": Limits(1, 250_000),
    "contexts": Limits(1, 250_000),
    "collocations": Limits(2, 20_000),
}


def build_tables_from_dumps(
    dumps: Dumps,
    folder: Path,
    *,
    limits: Limits = Limits(),  # noqa: B008 (frozen)
    vocabulary: Iterable[str] | None = None,
    name: str | None = None,
    resources: Resources = Resources(),  # noqa: B008 (frozen)
) -> None:
    """Add to the model in `folder` the tables that the dumps have the orders for.

    `name` says whose counts they are, wherever they are shown.
    """
    if name is not None and not (name.strip() and name.isprintable()):
        raise DeedError("--name: give a few words on one line")
    with workspace(folder, resources) as work, building(folder) as model:
        listed = None if vocabulary is None else tuple(sorted(set(map(normalize, vocabulary))))
        counting = replace(Counting.for_model(folder), vocabulary=listed)
        sources = dumps.map(counting, work)
        if not any(3 in source.outcome.cut_offs for source in sources):
            raise DeedError(f"{dumps.paths[0]}: no 3-grams were counted, and every table needs them")
        for source in sources:
            _describe_losses(source)
        settings = {
            OWNER: name or ", ".join(credit["name"] for credit in dumps.credits()),
            "derived_bigrams": [source.derives_bigrams for source in sources],
            "sources": dumps.credits(),
            "weights": [source.weight for source in sources],
            "cut_offs": [source.outcome.cut_offs for source in sources],
            "years": dumps.options.years,
            "vocabulary_words": listed and len(listed),
        }
        if not _merge(sources, counting, dict.fromkeys(TABLES, limits), model, work, settings):
            raise DeedError(
                f"{dumps.paths[0]}: no row is left for a table. They need trigrams such as "
                "'accused of being', within --min-count and --vocabulary"
            )


def build_tables_from_text(
    texts: Sequence[Path],
    model: ModelBuilder,
    lexicon: Path,
    tagger: Path,
    *,
    sources: Iterable[dict[str, str]] = (),
    limits: Mapping[str, Limits] = TEXT_LIMITS,
    resources: Resources = Resources(),  # noqa: B008 (frozen)
) -> None:
    """Add the tables of tokenised text, a sentence a line, to a model that is being built."""
    counting = Counting(lexicon, crc32(lexicon))
    with workspace(model.staging / "tables", resources) as work:
        counted = Source.of(work.map(TextStep(counting, tagger), texts))
        _merge([counted], counting, limits, model, work, {"sources": list(sources)})


def _merge(
    sources: Sequence[Source],
    counting: Counting,
    limits: Mapping[str, Limits],
    model: ModelBuilder,
    work: Workspace,
    settings: dict[str, Any],
) -> int:
    """Write each table that has any rows, and return how many do."""
    written = 0
    with database(work) as connection:
        sums = Sums(connection, sources, counting.word_ids().names, work)
        if sums.new_heads:
            note(f"Heads that the lexicon lacks, and that are kept: {sums.new_heads:,}")
        for name, kinds in TABLES.items():
            if not (counted := sums.of(kinds)):
                note(f"{name}: not built, as it needs orders {', '.join(map(str, sorted(kinds[0].orders)))}")
                continue
            floor = _key_floor(connection, counted, limits[name].max_keys)
            scale, draft = _scale(connection, name), work.scratch / name
            keys = write_table(draft, _rows(connection, counted, kinds, floor, limits[name].min_count), scale)
            if not keys:
                note(f"{name}: not built, as no row belongs in it")
                continue
            size = draft.stat().st_size / MEGABYTE
            commonest = f" seen {floor:,} times or more" if floor > 1 else ""
            note(f"{name}: {keys:,} keys{commonest}, {size:.1f} MB, scale {scale:g}")
            shutil.move(draft, model.path(f"{name}.lmdb"))
            model.record(
                f"{name}.lmdb", min_count=limits[name].min_count, key_floor=floor, scale=scale, **settings
            )
            written += 1
    return written


def _describe_losses(source: Source) -> None:
    """Say what the tables lack because the source lacks some orders."""
    if source.derives_bigrams:
        note(
            "There are no 2-grams, so they are summed from the 3-grams. Wordings with no preposition or "
            "article, such as 'enjoy swimming', lose the counts of 3-grams that the dump left out."
        )
    if 3 in source.orders and not {4, 5} <= source.orders:
        note(
            "Without 4-grams and 5-grams, two-word heads ('look forward to') and distant ones ('prevent us "
            "from') keep the default model's counts."
        )
    if 3 in source.orders and 4 not in source.orders:
        note("Without 4-grams, collocations miss objects with both a determiner and an adjective.")


def _key_floor(connection: Database, counted: str, max_keys: int) -> int:
    """The lowest total that lets in at most `max_keys` keys. Keys of one total stay or go together."""
    connection.execute(f"""
        CREATE OR REPLACE TABLE totals AS
        SELECT key, {whole("sum(count)")} AS total FROM ({counted}) GROUP BY key
    """)
    return count_floor(connection, "SELECT total FROM totals", max_keys)


def _key_text(kinds: Sequence[KeyKind]) -> tuple[str, str]:
    """The SQL that spells a packed key, and the joins that it needs."""
    kind, *ids = unpacked("key")
    names, joins = spelt(ids, "k")
    words = ", ".join(f"coalesce({name}, '')" for name in names)
    cases = " ".join(
        f"WHEN {item.kind.value} THEN format({quoted(item.template)}, {words})" for item in kinds
    )
    return f"CASE {kind} {cases} END", joins


def _scale(connection: Database, name: str) -> float:
    """What brings the counts to the default model's scale, which the tunings were fitted on.

    It compares the commonest keys, since those are hardly touched by a cut-off or by missing shards.
    """
    if not (DEFAULT_MODEL / f"{name}.lmdb").exists():
        return 1.0
    default = ModelFolder().table(name)
    text, joins = _key_text(TABLES[name])
    query = f"SELECT {text}, total FROM (FROM totals ORDER BY total DESC, key LIMIT {_KEYS_COMPARED}) {joins}"
    ratios = [
        sum(known.values()) / total for key, total in stream(connection, query) if (known := default.get(key))
    ]
    scale = median(ratios or [1.0])
    return float(f"{scale:.3g}") if scale < _SAME_SCALE else 1.0


def _rows(
    connection: Database, counted: str, kinds: Sequence[KeyKind], floor: int, min_count: int
) -> Iterator[tuple[str, dict[str, int]]]:
    key_text, key_joins = _key_text(kinds)
    member_words, member_joins = spelt(unpacked("member"), "m")
    query = f"""
        SELECT {key_text} AS text, concat_ws(' ', {", ".join(member_words)}), total
        FROM (
            SELECT key, member, {whole("sum(count)")} AS total FROM ({counted})
            {f"WHERE key IN (SELECT key FROM totals WHERE total >= {floor})" if floor > 1 else ""}
            GROUP BY key, member HAVING total >= {min_count}
        ) {key_joins} {member_joins}
        ORDER BY text
    """
    current, counts = "", dict[str, int]()
    for key, member, count in stream(connection, query):
        if key != current:
            if counts:
                yield current, counts
            current, counts = key, {}
        counts[member] = count
    if counts:
        yield current, counts
