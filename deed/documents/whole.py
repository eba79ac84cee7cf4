"""One correction for a whole document, from those of its passages."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from deed.documents.inputs import Opener
from deed.documents.kinds import OFFICE_SUFFIXES
from deed.documents.passage import Passage, shift_sentence
from deed.documents.reading import Reader, is_office_file
from deed.edit import CorrectedSentence, Correction
from deed.errors import DeedError, describe

if TYPE_CHECKING:
    from deed.corrector import Corrector


def joined(parts: Iterable[Correction]) -> Correction:
    """Consecutive corrections as one."""
    texts, sentences, offset = [], list[CorrectedSentence](), 0
    for part in parts:
        texts.append(part.original)
        sentences += (shift_sentence(sentence, offset) for sentence in part.sentences)
        offset += len(part.original)
    return Correction("".join(texts), tuple(sentences))


def correct_passages(corrector: "Corrector", passages: Iterable[Passage]) -> Correction:
    return joined(passage.correct(corrector) for passage in passages)


def correct_copy(corrector: "Corrector", reader: Reader, path: Path, target: Path) -> Correction:
    """Correct a file, and save it as `target`, which may be the file itself."""
    own, wanted = path.suffix.lower(), target.suffix.lower()
    if own != wanted and (own in OFFICE_SUFFIXES or (wanted in OFFICE_SUFFIXES and not is_office_file(path))):
        raise DeedError(f"{target}: a copy keeps the format of {path}, so its name must end alike")
    try:
        opened = Opener(reader, makes_copies=True).copy(path, target, lambda *_: None).open()
        parts = [passage.correct(corrector) for _, passages in opened.sources for passage in passages]
        if opened.save:
            opened.save([part.edits for part in parts])
    except OSError as fault:
        raise DeedError(describe(fault)) from None
    return joined(parts)
