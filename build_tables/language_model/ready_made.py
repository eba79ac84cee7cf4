"""Takes in a language model that was made elsewhere, as ARPA or as a KenLM binary file."""

import math
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from build_tables.language_model.lmplz import MAX_ORDER
from build_tables.language_model.trie import compile_arpa
from deed.errors import DeedError
from deed.files import detect_encoding, open_binary, read_lines
from deed.model.language_model import LanguageModel
from deed.model.lexicon import Lexicon

_BINARY_MARK = b"mmap lm "
_HEAD_BYTES = 1 << 16
_ARPA_OPENING = re.compile(r"^\ufeff?\s*\\data\\\s+ngram\s", re.MULTILINE)
_DECLARED = re.compile(r"ngram\s+([0-9]+)\s*=\s*([0-9]+)")
_FIELD = re.compile(r"[^ \t]+")
_COMMON_WORDS, _LEAST_SHARE_KNOWN = 1000, 0.9


def is_ready_made(path: Path) -> bool:
    head = _head(path)
    return head.startswith(_BINARY_MARK) or bool(
        _ARPA_OPENING.search(head.decode(detect_encoding(head, path), "replace").replace("\r", "\n"))
    )


def take_in(path: Path, target: Path, scratch: Path) -> LanguageModel:
    """A binary file is kept as it is. An ARPA file is stored as a quantised trie."""
    is_binary = _head(path).startswith(_BINARY_MARK)
    if is_binary:
        with open_binary(path) as stream, target.open("wb") as copy:
            shutil.copyfileobj(stream, copy)
    else:
        with (scratch / "arpa").open("w", encoding="utf-8", newline="\n") as arpa:
            arpa.writelines(_strict_lines(path))
    try:
        if not is_binary:
            compile_arpa(scratch / "arpa", target)
        return LanguageModel(target)
    except DeedError as error:
        cause = str(error).removeprefix(f"{target}: ").replace(str(target), str(path))
        raise DeedError(f"{path}: {cause.removesuffix('; run `deed build lm`')}") from None


def misfits(model: LanguageModel, lexicon: Lexicon) -> Iterator[str]:
    """How the model's words differ from those that deed will ask it about."""
    common = lexicon.commonest(_COMMON_WORDS).decode().split()
    capitalised = (form for word in common for form in (word.capitalize(), word.upper()) if form != word)
    if example := next((form for form in capitalised if form in model), ""):
        yield f"it has capitals, as in {example!r}, but deed asks only about lower-case words"
    if example := next((word for word in ("don't", "it's", "didn't", "i'm") if word in model), ""):
        yield f'it has {example!r} as one token, but deed splits contractions, as in "do n\'t"'
    if "." not in model and "," not in model:
        yield "it has no '.' or ',', but deed takes punctuation marks for tokens"
    missing = [word for word in common if word not in model]
    if len(missing) > (1 - _LEAST_SHARE_KNOWN) * len(common):
        examples = ", ".join(map(repr, missing[:3]))
        yield f"it lacks {len(missing):,} of deed's {len(common):,} commonest tokens, such as {examples}"


def _head(path: Path) -> bytes:
    with open_binary(path) as stream:
        return stream.read(_HEAD_BYTES)


def _strict_lines(path: Path) -> Iterator[str]:
    """The file as KenLM wants it: no preamble, and tabs. Other toolkits are laxer."""
    lines = ((number, line.strip(" \t")) for number, line in enumerate(read_lines(path), 1))
    next(number for number, line in lines if line.strip() == "\\data\\")
    yield "\\data\\\n"
    declared: list[int] = []
    order = seen = 0
    for number, line in lines:
        place = f"{path}, line {number}"
        if not order and (match := _DECLARED.fullmatch(line)) and int(match[1]) == len(declared) + 1:
            declared.append(int(match[2]))
            yield f"ngram {len(declared)}={declared[-1]}\n"
        elif line == ("\\end\\" if order == len(declared) else f"\\{order + 1}-grams:"):
            if not 2 <= len(declared) <= MAX_ORDER:
                raise DeedError(f"{path}: its order is {len(declared)}, and deed reads 2 to {MAX_ORDER}")
            if order and seen != declared[order - 1]:
                raise DeedError(
                    f"{place}: {declared[order - 1]:,} {order}-grams are declared, but {seen:,} listed"
                )
            yield f"\n{line}\n"
            if order == len(declared):
                return
            order, seen = order + 1, 0
        elif line:
            seen += 1
            yield _row(line, order, place)
    raise DeedError(f"{path}: the file is truncated (it has no \\end\\ line)")


def _row(line: str, order: int, place: str) -> str:
    probability, *fields = _FIELD.findall(line)
    try:
        is_sound = float(probability) <= 0 and all(math.isfinite(float(each)) for each in fields[order:])
    except ValueError:
        is_sound = False
    if not (order and is_sound and order <= len(fields) <= order + 1):
        expected = f"a log probability, a {order}-gram and perhaps a weight" if order else "an ARPA heading"
        raise DeedError(f"{place}: {line[:60]!r} is not {expected}")
    return "\t".join([probability, " ".join(fields[:order]), *fields[order:]]) + "\n"
