"""Annotated learner corpora, whatever their format, as a stream of essays."""

from deed.corpora.essay import Annotation, Essay, fold_of, splice
from deed.corpora.parallel import read_parallel
from deed.corpora.reading import read_corpus
from deed.corpora.serial import SerialError, serial_errors

__all__ = [
    "Annotation",
    "Essay",
    "SerialError",
    "fold_of",
    "read_corpus",
    "read_parallel",
    "serial_errors",
    "splice",
]
