"""Counts the n-grams of text, and writes them in the layout of Web1T."""

import gzip
import json
import re
from array import array
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, count, islice, repeat
from pathlib import Path
from typing import BinaryIO, ClassVar

from build_tables.counts.dumps.shards import find_files
from build_tables.counts.mapping.outcome import Outcome
from build_tables.counts.mapping.progress import note
from build_tables.counts.mapping.resources import Resources
from build_tables.counts.mapping.sources import Source
from build_tables.counts.mapping.steps import reported_lines, tallying, tokenize_files
from build_tables.counts.mapping.workspace import Report, Workspace, build_folders, workspace
from build_tables.counts.merging import (
    Database,
    database,
    has_order,
    load_names,
    ngram_ids,
    spelt,
    stream,
    sums_of,
    tab_separated,
    write_rows,
)
from build_tables.counts.ngrams import MAX_ORDER, NgramCounter
from deed.errors import DeedError
from deed.model.manifest import crc32

ROWS_A_SHARD = 10_000_000
MAX_WORDS = 1_000_000
MAX_WORD_LENGTH = 100
FORMAT_VERSION = 1
_MARKER = ".deed-counts"
_START, _END, _UNKNOWN = "<S>", "</S>", "<UNK>"
_GZIP_LEVEL = 4
_ROWS_A_WRITE = 50_000
_WORDS_A_BATCH = 2_000_000


@lru_cache(maxsize=1)
def _ids(vocabulary: Path, checksum: int) -> dict[str, int]:
    return dict(zip(vocabulary.read_bytes().decode().split("\n"), count(1)))


@dataclass(frozen=True)
class _CountStep:
    """Counts tokenised text with its case kept. A word's id is its line in `vocabulary`."""

    vocabulary: Path
    checksum: int
    order: int
    unit: ClassVar[str] = "sentences"

    def __call__(self, shard: Path, output: BinaryIO, report: Report) -> Outcome:
        ids, outcome = _ids(self.vocabulary, self.checksum), Outcome()
        start, end, unknown = ids[_START], ids[_END], repeat(ids[_UNKNOWN])
        with tallying(output) as tally:
            counter = NgramCounter(tally, array("i", range(len(ids) + 1)), 1, self.order)
            for line in reported_lines(shard, outcome, report):
                counter.add_sentence(array("i", [start, *map(ids.get, line.split(" "), unknown), end]))  # type: ignore[arg-type]
        return outcome


@dataclass(frozen=True)
class _WordsStep:
    """Lists a tokenised file's words with partial counts."""

    unit: ClassVar[str] = "sentences"

    def __call__(self, shard: Path, output: BinaryIO, report: Report) -> Outcome:
        outcome = Outcome()
        words = chain.from_iterable(line.split(" ") for line in reported_lines(shard, outcome, report))
        while counts := Counter(islice(words, _WORDS_A_BATCH)):
            output.writelines(
                f"{word}\t{n}\n".encode() for word, n in counts.items() if len(word) <= MAX_WORD_LENGTH
            )
        return outcome


def build_counts(
    texts: Sequence[Path],
    folder: Path,
    *,
    order: int = MAX_ORDER,
    min_count: int = 1,
    rows_a_shard: int = ROWS_A_SHARD,
    resources: Resources = Resources(),  # noqa: B008 (frozen)
) -> None:
    """Write the counts of orders 1 to `order`. Words rarer than `min_count` become <UNK>."""
    _check_target(folder)
    files = find_files(texts, build_folders(folder))
    with workspace(folder, resources) as work:
        tokenized = tokenize_files(files, work)
        words = _choose_words(tokenized, min_count, work)
        vocabulary = work.scratch / "vocabulary"
        vocabulary.write_bytes("\n".join(words).encode())
        counted = Source.of(work.map(_CountStep(vocabulary, crc32(vocabulary), order), tokenized))
        draft = work.scratch / "counts"
        with database(work) as connection:
            load_names(connection, ["", *words], work)
            for length in range(1, order + 1):
                rows = _write_order(
                    connection, counted, length, min_count, rows_a_shard, draft / f"{length}gms"
                )
                note(f"{length}-grams: {rows:,}")
        (draft / _MARKER).write_text(json.dumps({"format": FORMAT_VERSION, "min_count": min_count}) + "\n")
        _install(draft, work.target, work.scratch / "replaced")


def _install(draft: Path, folder: Path, replaced: Path) -> None:
    """Swap the contents and not the folder itself, which may be the user's current one."""
    folder.mkdir(exist_ok=True)
    replaced.mkdir()
    for source, target in ((folder, replaced), (draft, folder)):
        for path in list(source.iterdir()):
            path.rename(target / path.name)


def _check_target(folder: Path) -> None:
    """Only counts that this command wrote may be replaced: a real Web1T looks just the same."""
    if not folder.exists() or folder.is_dir() and not any(folder.iterdir()):
        return
    try:
        version = int(json.loads((folder / _MARKER).read_bytes())["format"])
    except (OSError, ValueError, KeyError, TypeError):
        version = 0
    if version > FORMAT_VERSION:
        raise DeedError(f"{folder}: these counts have format {version}; upgrade deed to replace them")
    if not version or any(not re.fullmatch(rf"\dgms|{_MARKER}", path.name) for path in folder.iterdir()):
        raise DeedError(f"{folder}: it holds more than the counts of an earlier run; choose a new folder")


def _choose_words(tokenized: Sequence[Path], min_count: int, work: Workspace) -> list[str]:
    """The words in byte order, so that sorting n-grams by id sorts them as `sort` would."""
    lists = [mapped.output for mapped in work.map(_WordsStep(), tokenized)]
    with database(work) as connection:
        query = f"""
            SELECT word FROM {tab_separated(lists, {"word": "VARCHAR", "n": "BIGINT"})}
            GROUP BY word HAVING sum(n) >= {min_count} ORDER BY sum(n) DESC, word LIMIT {MAX_WORDS}
        """
        return sorted({_START, _END, _UNKNOWN, *(word for (word,) in stream(connection, query))})


def _write_order(
    connection: Database, counted: Source, order: int, min_count: int, rows_a_shard: int, folder: Path
) -> int:
    folder.mkdir(parents=True)
    plain = folder / "rows"
    sums = f"""
        SELECT key, member, sum(count)::BIGINT AS n FROM ({sums_of(counted)})
        WHERE {has_order(order)} GROUP BY ALL
    """
    words, joins = spelt(ngram_ids()[:order], "word")
    text = f"concat_ws(' ', {', '.join(words)})"

    def write_sorted(by: str) -> int:
        query = f"SELECT {text}, n FROM ({sums} HAVING n >= {min_count}) {joins} ORDER BY {by}"
        return write_rows(connection, query, plain)

    rows = write_sorted("key, member")
    if order == 1:
        _compress(plain, [folder / "vocab.gz"], rows)
        write_sorted("n DESC, key")
        _compress(plain, [folder / "vocab_cs.gz"], rows)
        [(total,)] = stream(connection, f"SELECT sum(n) FROM ({sums})")
        (folder / "total").write_bytes(b"%d\n" % total)
    else:
        shards = [folder / f"{order}gm-{number:04}.gz" for number in range(-(-rows // rows_a_shard))]
        firsts = _compress(plain, shards, rows_a_shard)
        index = [
            b"%s\t%s\n" % (shard.name.encode(), first) for shard, first in zip(shards, firsts, strict=True)
        ]
        (folder / f"{order}gm.idx").write_bytes(b"".join(index))
    plain.unlink()
    return rows


def _compress(plain: Path, shards: Sequence[Path], rows_a_shard: int) -> list[bytes]:
    """Deal a file's rows into gzip shards, and return the first n-gram of each."""
    firsts = []
    with plain.open("rb") as rows:
        for shard in shards:
            with gzip.GzipFile(shard, "wb", _GZIP_LEVEL, mtime=0) as output:
                first = rows.readline()
                firsts.append(first.partition(b"\t")[0])
                output.write(first)
                rest = islice(rows, max(rows_a_shard - 1, 0))
                while block := b"".join(islice(rest, _ROWS_A_WRITE)):
                    output.write(block)
    return firsts
