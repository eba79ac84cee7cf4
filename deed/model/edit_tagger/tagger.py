"""Runs the edit tagger. Importing this module loads onnxruntime."""

import json
import os
import threading
from array import array
from collections import OrderedDict, defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from tokenizers import Tokenizer
from zlib_ng import zlib_ng

from deed.compatibility.split_clitics import with_whole_clitics
from deed.errors import DeedError
from deed.memory import give_back_freed_memory
from deed.model import operators
from deed.model.edit_tagger import EMBEDDINGS, ENCODER, HEADS, MOST_PIECES, VOCABULARY
from deed.model.edit_tagger.operations import OTHER_WORD, Operation
from deed.model.edit_tagger.opinion import Opinion, Question
from deed.model.edit_tagger.pieces import PieceEncoder, Pieces
from deed.model.folder import ModelFolder
from deed.parallel import available_threads, mapping_meanwhile
from deed.text.tokens import normalize

os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")  # It is read when the library loads.
import onnxruntime  # noqa: E402

_PIECES_IN_A_BATCH = 160
# The order of attention's sums depends on the padded length, so that must follow from the sentence alone.
_PADDING_STEP = 8
# Editors send the whole text again at each keystroke. This many tokens take about 20 MB.
_TOKENS_REMEMBERED = 40_000

_Batch = list[tuple[Question, Pieces]]  # of one padded length


class EditTagger:
    """It may be shared between threads, and used after a fork, since its own threads end with each call."""

    def __init__(self, folder: ModelFolder, meanwhile: Callable[[], object] = lambda: None) -> None:
        """`meanwhile` runs while another core opens the graphs."""
        onnxruntime.disable_telemetry_events()
        graphs = [folder.part(name) for name in (ENCODER, EMBEDDINGS, HEADS)]  # The slowest begins first.
        with mapping_meanwhile(partial(_session, _options()), graphs) as sessions:
            self._read_vocabulary(folder.part(VOCABULARY))
            meanwhile()
        give_back_freed_memory()
        self._encoder, self._embeddings, self._heads = sessions
        self._takes_padding = len(self._encoder.get_inputs()) > 1  # Those up to release 0716e76 do not.
        self._known: OrderedDict[Question, Opinion] = OrderedDict()
        self._tokens_known, self._lock = 0, threading.Lock()

    def _read_vocabulary(self, path: Path) -> None:
        try:
            stored = json.loads(zlib_ng.decompress(path.read_bytes(), wbits=31))
            self._encode = PieceEncoder(Tokenizer.from_str(stored["tokenizer"]))
            self._words = list(map(with_whole_clitics, stored["words"]))
            self.misspellings = frozenset(stored["misspellings"])
        except Exception as error:  # The tokenizers library raises nothing more exact.
            raise DeedError(f"{path}: the edit tagger is damaged ({error})") from None
        self._numbers = {text: number for number, text in enumerate(self._words)}

    def can_name(self, word: str) -> bool:
        return word in self._numbers

    def read(self, questions: Sequence[Question]) -> list[Opinion]:
        """A sentence's opinion is the same, to the last bit, whatever is read with it."""
        with self.reading(questions) as opinions:
            pass
        return opinions

    @contextmanager
    def reading(self, questions: Sequence[Question]) -> Iterator[list[Opinion]]:
        """Reads on the other cores while the block runs. The list has the opinions once the block is left."""
        with self._lock:
            found = {question: self._known[question] for question in questions if question in self._known}
        batches = self._batches([question for question in dict.fromkeys(questions) if question not in found])
        opinions: list[Opinion] = []
        with mapping_meanwhile(self._read_batch, batches) as by_batch:
            yield opinions
        for new in by_batch:
            found |= new
        self._remember(found)
        opinions += [found[question] for question in questions]

    def _batches(self, questions: list[Question]) -> list[_Batch]:
        """The largest come first, so that small ones even the threads out."""
        by_length: defaultdict[int, _Batch] = defaultdict(list)
        for question in questions:
            pieces = self._encode(*question)
            if len(pieces.ids) > MOST_PIECES:
                pieces = pieces.shortened()
            by_length[self._padded_length(pieces)].append((question, pieces))
        total = sum(length * len(alike) for length, alike in by_length.items())
        most = min(_PIECES_IN_A_BATCH, total // available_threads())
        batches = [
            alike[start : start + size]
            for length, alike in by_length.items()
            for size in [max(1, most // length)]
            for start in range(0, len(alike), size)
        ]
        return sorted(batches, key=lambda batch: len(batch) * self._padded_length(batch[0][1]), reverse=True)

    def _padded_length(self, pieces: Pieces) -> int:
        return len(pieces.ids) + (-len(pieces.ids) % _PADDING_STEP if self._takes_padding else 0)

    def _remember(self, found: dict[Question, Opinion]) -> None:
        with self._lock:
            for question, opinion in found.items():
                self._tokens_known += 0 if self._known.pop(question, None) else len(question[0])
                self._known[question] = opinion
            while self._tokens_known > _TOKENS_REMEMBERED:
                self._tokens_known -= len(self._known.popitem(last=False)[0][0])

    def _read_batch(self, batch: _Batch) -> dict[Question, Opinion]:
        length = self._padded_length(batch[0][1])
        places: dict[str, list[int]] = {"words": [], "lefts": [], "rights": [], "written": []}
        ids, is_real = np.zeros((len(batch), length), np.int64), np.zeros((len(batch), length), np.int32)
        for row, ((tokens, _), (own, firsts, lasts)) in enumerate(batch):
            ids[row, : len(own)], is_real[row, : len(own)] = own, 1
            places["words"] += (row * length + i for i in firsts)
            places["lefts"] += (row * length + i for i in (0, *lasts))
            places["rights"] += (row * length + i for i in (*firsts, len(own) - 1))
            places["written"] += (self._numbers.get(normalize(token), OTHER_WORD) for token in tokens)
        (states,) = self._embeddings.run(None, {"ids": ids})
        mask = {"is_real": is_real} if self._takes_padding else {}
        (states,) = self._encoder.run(None, {"embedded": states} | mask)
        inputs = {name: np.array(values) for name, values in places.items()}
        operations, fills, *choices = self._heads.run(None, inputs | {"states": np.concatenate(states)})
        named, inserted = self._shares(*choices[:3]), self._shares(*choices[3:])
        opinions, word = {}, 0
        for row, (question, _) in enumerate(batch):
            size, gap = len(question[0]), word + row
            own = operations[word : word + size]
            opinions[question] = Opinion(
                [array("f", probabilities.tobytes()) for probabilities in own],
                array("f", fills[gap : gap + size + 1].tobytes()),
                {i: named[word + i] for i in range(size) if word + i in named},
                {i: inserted[gap + i] for i in range(size + 1) if gap + i in inserted},
                array("f", (1 - own[:, Operation.KEEP]).tobytes()),
            )
            word += size
        return opinions

    def _shares(self, places: Any, numbers: Any, shares: Any) -> dict[int, dict[str, float]]:
        """The first row is there only so that the graph has one."""
        rows = zip(places.tolist()[1:], numbers.tolist()[1:], shares.tolist()[1:], strict=True)
        return {place: self._by_word(*row) for place, *row in rows}

    def _by_word(self, numbers: list[int], shares: list[float]) -> dict[str, float]:
        """A word with a clitic can be listed twice, as it was once learnt in two spellings."""
        summed: dict[str, float] = {}
        for number, share in zip(numbers, shares, strict=True):
            summed[self._words[number]] = summed.get(self._words[number], 0.0) + share
        return summed


def _options() -> Any:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = 3
    options.enable_mem_pattern = False  # It would keep a plan for every shape of batch.
    # The graphs are fused already, but their stored scales must be widened before the weights are packed.
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_ENABLE_BASIC
    if operators.is_supported():
        options.register_custom_ops_library(operators.__file__)
    return options


def _session(options: Any, path: Path) -> Any:
    try:
        return onnxruntime.InferenceSession(str(path), options, providers=["CPUExecutionProvider"])
    except Exception as error:  # Its errors have no common class.
        raise DeedError(f"{path}: the edit tagger is damaged ({error})") from None
