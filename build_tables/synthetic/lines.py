"""The correct sentences that mistakes are put into."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from random import Random
from zlib import crc32

from build_tables.corpus import HELD_OUT_ONE_IN
from build_tables.splits import Use
from deed.evaluation.corpora import Essay, splice
from deed.files import read_lines
from deed.text.sentences import sentence_spans

_PLAIN_SENTENCE = re.compile(r"[A-Z][A-Za-z0-9 ,:;'’()%-]{20,160}[.?]")
_MOST_LINES_OF_A_FILE = 250_000
# By a line's checksum. No part of the model sees the lines at 0.
_SHARES = {Use.SCORERS: range(1, 21), Use.TAGGER: range(21, HELD_OUT_ONE_IN)}


def native_lines(paths: Sequence[Path], use: Use) -> list[str]:
    """Short plain sentences in a random order."""
    random, lines, share = Random(0), [], _SHARES[use]
    for path in paths:
        own = (line for line in read_lines(path) if crc32(line.encode()) % HELD_OUT_ONE_IN in share)
        plain = list(filter(_PLAIN_SENTENCE.fullmatch, own))
        lines += random.sample(plain, min(len(plain), _MOST_LINES_OF_A_FILE))
    lines = list(dict.fromkeys(lines))
    random.shuffle(lines)
    return lines


def corrected_lines(essays: Iterable[Essay]) -> list[str]:
    """Short plain sentences as their correctors left them, in a random order."""
    texts = (splice(essay.text, essay.corrections) for essay in essays)
    sentences = (text[start:end].replace("!", ".") for text in texts for start, end in sentence_spans(text))
    lines = list(filter(_PLAIN_SENTENCE.fullmatch, sentences))
    Random(0).shuffle(lines)
    return lines
