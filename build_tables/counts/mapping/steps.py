"""The map steps. Those that count turn one file into a Parquet file of partial sums."""

import os
from array import array
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import BinaryIO, ClassVar

from build_tables.counts.dumps.reader import ReadOptions, scan_shard
from build_tables.counts.mapping.outcome import Outcome
from build_tables.counts.mapping.parquet import SumsFile
from build_tables.counts.mapping.workspace import Report, Workspace
from build_tables.counts.new_heads import NewHeads
from build_tables.counts.ngrams import MAX_ORDER, NgramCounter, Part, Selector, Sink, Tally
from build_tables.counts.word_ids import END, RESERVED, START, UNKNOWN, WordIds, load_word_ids, part_of_speech
from deed.errors import DeedError
from deed.files import decode_stream, open_binary, split_lines
from deed.model.folder import ModelFolder
from deed.model.manifest import MANIFEST, crc32
from deed.model.parts_of_speech import PartsOfSpeech
from deed.text.sentences import sentence_spans
from deed.text.tokens import normalize, tokenize

LEXICON = "lexicon.txt.gz"
# A dump repeats little, so its tally should fit the processor's cache. Text gains from a large one.
_DUMP_TALLY_BITS = 17
_TEXT_TALLY_BITS = 21
_CACHED_TOKENS = 1 << 17
_LINES_BETWEEN_REPORTS = 1000


@dataclass(frozen=True)
class Counting:
    """What to count: the tables' wordings or, given an `order`, all n-grams of the commonest words.

    With `lexicon` None each worker uses the default model of its own install.
    """

    lexicon: Path | None
    checksum: int
    vocabulary: tuple[str, ...] | None = None
    order: int = 0
    commonest: int = 0

    @classmethod
    def for_model(cls, folder: Path) -> "Counting":
        """Count with the lexicon that the model in `folder` will use."""
        model = ModelFolder(folder if (folder / MANIFEST).exists() else None)
        own = LEXICON in model.own_parts and not model.is_default
        return cls(model.part(LEXICON) if own else None, crc32(model.part(LEXICON)))

    def word_ids(self) -> WordIds:
        path = self.lexicon or ModelFolder().part(LEXICON)
        if crc32(path) != self.checksum:
            raise DeedError(
                f"{path}: not the lexicon that the build began with; every worker needs the same deed"
            )
        return load_word_ids(
            path, self.checksum, None if self.vocabulary is None else frozenset(self.vocabulary)
        )

    def sink(self, tally: Tally, new_heads: NewHeads | None = None) -> Sink:
        ids = self.word_ids()
        if not self.order:
            return Selector(tally, ids.fields, new_heads)
        kept = len(RESERVED) + self.commonest
        renamed = array("i", (number if number < kept else UNKNOWN for number in range(len(ids.names))))
        return NgramCounter(tally, renamed, 1, self.order)


@contextmanager
def tallying(output: BinaryIO, bits: int = _TEXT_TALLY_BITS) -> Iterator[Tally]:
    writer = SumsFile(output)
    tally = Tally(bits, writer.write)
    yield tally
    tally.flush()
    writer.finish()


def reported_lines(path: Path, outcome: Outcome, report: Report) -> Iterator[str]:
    """A text file's lines, which are counted as the outcome's rows."""
    with open_binary(path) as stream:
        for outcome.rows, line in enumerate(split_lines(decode_stream(stream, path), path), 1):  # noqa: B020
            if outcome.rows % _LINES_BETWEEN_REPORTS == 0:
                report(outcome.rows, os.lseek(stream.fileno(), 0, os.SEEK_CUR))
            yield line


@dataclass(frozen=True)
class DumpStep:
    counting: Counting
    options: ReadOptions
    unit: ClassVar[str] = "rows"

    def __call__(self, shard: Path, output: BinaryIO, report: Report) -> Outcome:
        ids = self.counting.word_ids()
        heads = NewHeads(len(ids.names), self.counting.vocabulary)
        with tallying(output, _DUMP_TALLY_BITS) as tally:
            outcome = scan_shard(shard, self.counting.sink(tally, heads), ids.spellings, self.options, report)
        outcome.new_heads = heads.commonest()
        if len(outcome.new_heads) < heads.found():
            outcome.warnings.append(
                f"{shard}: only the {len(outcome.new_heads):,} commonest heads outside the lexicon are kept"
            )
        return outcome


@dataclass(frozen=True)
class TokenizeStep:
    """Writes a text's sentences as tokens, a line each. A line end always ends a sentence."""

    unit: ClassVar[str] = "lines"

    def __call__(self, shard: Path, output: BinaryIO, report: Report) -> Outcome:
        outcome = Outcome()
        for line in reported_lines(shard, outcome, report):
            for start, end in sentence_spans(line):
                if tokens := tokenize(line[start:end])[0]:
                    output.write(f"{' '.join(tokens)}\n".encode())
        return outcome


def tokenize_files(texts: Sequence[Path], work: Workspace) -> list[Path]:
    """The tokenised copy of each text. At least one has a sentence."""
    tokenized = [mapped.output for mapped in work.map(TokenizeStep(), texts)]
    if not any(path.stat().st_size for path in tokenized):
        raise DeedError(f"{texts[0]}: there is no text to count")
    return tokenized


@dataclass(frozen=True)
class TextStep:
    """Counts tokenised text, a sentence a line. A tagger tells verbs from nouns in context."""

    counting: Counting
    tagger: Path | None = None
    unit: ClassVar[str] = "sentences"

    def __call__(self, shard: Path, output: BinaryIO, report: Report) -> Outcome:
        of_word = self.counting.word_ids().of_word
        id_of = lru_cache(_CACHED_TOKENS)(lambda token: of_word.get(normalize(token), UNKNOWN))
        tagger = PartsOfSpeech(self.tagger) if self.tagger else None
        part_of = {tag: int(part_of_speech(tag)) for tag in (tagger.tags if tagger else ())}.__getitem__
        outcome = Outcome(cut_offs=dict.fromkeys(range(1, MAX_ORDER + 1), 1))
        with tallying(output) as tally:
            sink = self.counting.sink(tally)
            for line in reported_lines(shard, outcome, report):
                if tokens := line.split():
                    parts = (
                        bytes([Part.OTHER, *map(part_of, tagger.tag(tokens)), Part.OTHER]) if tagger else None
                    )
                    sink.add_sentence(array("i", [START, *map(id_of, tokens), END]), parts)
        return outcome
