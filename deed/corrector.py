"""The corrector: text, sentences, lattice, edits."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, fields, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from deed.edit import Correction
from deed.error_types import TYPES, type_names
from deed.errors import DeedError
from deed.features.accepted import Accepted
from deed.features.writer import WRITERS
from deed.files import StrPath
from deed.model.parts import Model
from deed.model.tuning import DEFAULT_TUNING, JOINT_SCORER
from deed.rewriting.finishing import Finishing
from deed.scoring.base import Options
from deed.search.choice import Search
from deed.search.driver import Driver
from deed.search.presets import preset_of
from deed.search.results import SentenceResult
from deed.text.dialects import DIALECTS
from deed.text.sentences import Span
from deed.text.source import Source, Tokens
from deed.text.strings import required_text, required_texts
from deed.text.word_list import entries_of

if TYPE_CHECKING:
    from deed.documents.reading import Reader

PRESETS = ("default", "fast", "paper")
MAX_NBEST = 100
# The writer and the terms are judged in blocks of this many characters. Streams are cut at the same places.
BLOCK_SIZE = 16_384

_Piece = tuple[SentenceResult, Tokens]


@dataclass(frozen=True)
class _Options:
    preset: str
    backoff: bool
    only: Iterable[str] | None
    skip: Iterable[str]
    min_confidence: float | None
    l1: str | None
    tuning: str | None
    nbest: int
    words: Iterable[str] | StrPath
    writer: str
    dialect: str | None
    reasons: bool


class Corrector:
    """Load it once, then correct any number of texts. It may be shared between threads and processes.

    >>> Corrector().correct("I look forward to meet you.").text
    'I look forward to meeting you.'

    The options are those of `deed decode`. `only` and `skip` name error types, and `words` are
    words and phrases to accept, or a file of them. `writer` is 'learner' or 'fluent', or 'auto' to judge
    that from the text. `dialect` is 'british' or 'american'. Without `reasons`, which is faster, the same
    edits come unexplained. Bad options and damaged models raise DeedError.
    """

    def __init__(
        self,
        model: StrPath | None = None,
        *,
        preset: str = "default",
        backoff: bool = True,
        only: Iterable[str] | None = None,
        skip: Iterable[str] = (),
        min_confidence: float | None = None,
        l1: str | None = None,
        tuning: str | None = None,
        nbest: int = 1,
        words: Iterable[str] | StrPath = (),
        writer: str = "auto",
        dialect: str | None = None,
        reasons: bool = True,
    ) -> None:
        self._model = Model(model)
        self._configure(
            _Options(
                preset,
                backoff,
                only,
                skip,
                min_confidence,
                l1,
                tuning,
                nbest,
                words,
                writer,
                dialect,
                reasons,
            )
        )

    def with_options(self, **options: Any) -> "Corrector":
        """A corrector that shares this one's model, with some options changed."""
        other = object.__new__(type(self))
        other._model = self._model
        other._configure(replace(self._options, **options))
        return other

    @property
    def first_languages(self) -> list[str]:
        """The codes that `l1` accepts."""
        return self._model.tuning(self._options.tuning or DEFAULT_TUNING).first_languages

    @property
    def options(self) -> dict[str, Any]:
        """The keyword arguments that make a corrector like this one."""
        folder = self._model.folder
        return {"model": None if folder.is_default else folder.path, **asdict(self._options)}

    @property
    def words(self) -> tuple[str, ...]:
        """The words and phrases that it accepts."""
        return entries_of(self._options.words)

    @property
    def uses_tagger(self) -> bool:
        """Whether the edit tagger takes part: under the default preset, if the tuning was fitted with it."""
        options = self._options
        return (
            options.preset == "default"
            and JOINT_SCORER in self._model.tuning(options.tuning or DEFAULT_TUNING).scorers
        )

    def read_ahead(self, texts: Iterable[str]) -> None:
        """Let the edit tagger read several texts in shared batches, so that correcting each is then quick."""
        if self.uses_tagger:
            from deed.features.tagger_view import question_of

            sources = map(Source, texts)
            pieces = ((s, piece) for s in sources for span, _ in s.units(False) for piece in s.pieces(*span))
            self._model.edit_tagger.read([question_of(self._search.read(*each)) for each in pieces])

    def correct(
        self,
        text: str,
        *,
        lines: bool = False,
        tokenized: bool = False,
        protected: Iterable[Span] = (),
        hidden: Iterable[Span] = (),
        fragments: Iterable[Span] = (),
        syntax: str | None = None,
        **reading: Any,
    ) -> Correction:
        """Correct running text, or with `lines` each line on its own. `tokenized` lines keep their tokens.

        A `protected` span, such as code, is read as one name. A `hidden` one, such as markup, is read
        as nothing. Neither is ever changed. `fragments`, such as headings, need no capital or full stop.
        With a `syntax`, such as 'latex', deed finds these spans itself. `keep_quotes` spares quotations.
        """
        required_text(text)
        if syntax is not None or reading:
            from deed.documents.whole import correct_passages

            if any(map(list, (protected, hidden, fragments))):
                raise DeedError("give either a syntax or protected, hidden and fragments, not both")
            reader = _reader(syntax=syntax, lines=lines, tokenized=tokenized, **reading)
            return correct_passages(self, reader.text([text], "the text"))
        source = Source(text, tokenized, protected, hidden, fragments=fragments, lines=lines)
        nbest, reasons = self._options.nbest, self._options.reasons
        source.join_split_words(lambda word: word in self._model.lexicon)
        units = [
            (SentenceResult(text, *unit, nbest, reasons), spans) for unit, spans in source.units(source.lines)
        ]
        pieces = (
            (result, piece) for result, spans in units for span in spans for piece in source.pieces(*span)
        )
        floors = []
        for start, batch in _blocks(pieces):
            source.floor = start
            floors.append(start)
            sentences = [self._search.read(source, piece) for _, piece in batch]
            choices = self._search.choose(sentences, nbest)
            for (result, _), sentence, choice in zip(batch, sentences, choices, strict=True):
                result.add(sentence, choice)
        found = (result.finish() for result, _ in units)
        return Correction(text, source.spare_cited(self._finishing.finished(source, floors, found)))

    def correct_file(self, path: StrPath, output: StrPath | None = None, **reading: Any) -> Correction:
        """Correct a file as `deed decode -i` does, with options such as `syntax` and `encoding`.

        Nothing is written unless there is an `output`. An office file's copy gets tracked changes.
        """
        from deed.documents.whole import correct_copy, correct_passages

        if output is None:
            return correct_passages(self, _reader(**reading).file(Path(path)))
        return correct_copy(self, _reader(**reading), Path(path), Path(output))

    def correct_many(self, texts: Iterable[str], *, jobs: int = 1, **options: Any) -> list[Correction]:
        """Correct each text on its own, in `jobs` processes. The other options are those of `correct`."""
        from deed.documents.batch import warm_up
        from deed.parallel import ordered_map

        texts = required_texts(texts)
        return list(ordered_map(partial(self.correct, **options), texts, jobs, partial(warm_up, self)))

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy in another process opens the model for itself."""
        return partial(type(self), **self.options), ()

    def _configure(self, options: _Options) -> None:
        if options.preset not in PRESETS:
            raise DeedError(f"unknown preset {options.preset!r}; the presets are: {', '.join(PRESETS)}")
        if options.writer not in WRITERS:
            raise DeedError(f"unknown writer {options.writer!r}; the choices are: {', '.join(WRITERS)}")
        if options.dialect not in (*DIALECTS, None):
            raise DeedError(f"unknown dialect {options.dialect!r}; the dialects are: {', '.join(DIALECTS)}")
        if not 1 <= options.nbest <= MAX_NBEST:
            raise DeedError(f"an n-best list has from 1 to {MAX_NBEST} entries, not {options.nbest}")
        if options.min_confidence is not None and not 0 <= options.min_confidence <= 1:
            raise DeedError(f"a confidence lies between 0 and 1, and {options.min_confidence} does not")
        only = None if options.only is None else type_names(_as_tuple(options.only))
        skip, words = type_names(_as_tuple(options.skip)), entries_of(options.words)
        self._options = replace(options, only=only, skip=skip, words=words)
        l1 = options.l1.lower() if options.l1 else None
        if (l1 or options.tuning) and l1 not in [*self.first_languages, None]:
            known = ", ".join(self.first_languages) or "none"
            raise DeedError(f"unknown first language {options.l1!r}; the tuning knows: {known}")
        types = [name for name in TYPES if (only is None or name in only) and name not in skip]
        searching = Options(frozenset(types), options.backoff, options.min_confidence, l1, options.writer)
        accepted = Accepted(self._model, words)
        self._finishing = Finishing(
            self._model, accepted, options.dialect, options.preset != "paper", "spelling" in types
        )
        self._search: Search
        if options.preset == "paper":
            from deed.paper.search import PaperSearch  # The other presets need not wait for it.

            self._search = PaperSearch(self._model, types, options.backoff, options.min_confidence)
        else:
            tuning = options.tuning or DEFAULT_TUNING
            preset = preset_of(options.preset, self._model.tuning(tuning))
            self._search = Driver(self._model, preset, tuning, searching, accepted)


def _blocks(pieces: Iterable[_Piece]) -> Iterator[tuple[int, list[_Piece]]]:
    """Each block's offset and pieces."""
    start, block = 0, list[_Piece]()
    for result, (tokens, starts) in pieces:
        if starts[0] - start >= BLOCK_SIZE:
            if block:
                yield start, block
            start, block = starts[0], []
        block.append((result, (tokens, starts)))
    if block:
        yield start, block


def _as_tuple(items: Iterable[str]) -> tuple[str, ...]:
    return (items,) if isinstance(items, str) else tuple(items)


def _reader(**options: Any) -> "Reader":
    """The options are those of the command line, or what `Settings.reader_options` gives."""
    from deed.documents.options import MarkupOptions
    from deed.documents.reading import Reader

    if markup := {
        each.name: options.pop(each.name) for each in fields(MarkupOptions) if each.name in options
    }:
        options["markup"] = MarkupOptions(**markup)
    if unknown := options.keys() - {each.name for each in fields(Reader)}:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    return Reader(**options)
