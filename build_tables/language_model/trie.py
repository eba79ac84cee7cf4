"""Stores an ARPA file as a KenLM trie, with the library inside the `kenlm` module.

The module's Python side cannot write a binary file, but its C++ side can: KenLM's own build_binary only
fills in a Config and loads the model. This does the same through ctypes, in a process of its own, since
the library reports bad input with an exception that ends the process.

The wheel has neither build_binary nor KenLM's headers, and building either way would take a C++ compiler. So
the names and the layout are copied here, and `_write` checks them before it relies on them.
"""

import ctypes
import os
import subprocess
import sys
from pathlib import Path

from deed.errors import DeedError
from deed.model.c_paths import paths_in_utf8

# 7 bits for a probability and 5 for a back-off weight: 8% smaller than 8 and 8, at the same perplexity.
_PROBABILITY_BITS, _BACKOFF_BITS, _POINTER_BITS = 7, 5, 255
_SORTING_BYTES = 500 << 20
_QUANTISED_ARRAY_TRIE, _WRITE_THROUGH_A_MAP, _SILENT = 5, 0, 2
# The linker's names for lm::ngram::Config::Config and lm::ngram::LoadVirtual.
if sys.platform == "win32":
    _NEW_CONFIG = "??0Config@ngram@lm@@QEAA@XZ"
    _LOAD = "?LoadVirtual@ngram@lm@@YAPEAVModel@base@2@PEBDAEBUConfig@12@W4ModelType@12@@Z"
else:
    _NEW_CONFIG = "_ZN2lm5ngram6ConfigC1Ev"
    _LOAD = "_ZN2lm5ngram11LoadVirtualEPKcRKNS0_6ConfigENS0_9ModelTypeE"
_WORDS_IN_A_STRING = 3 if sys.platform == "darwin" else 4


class _Config(ctypes.Structure):
    """lm::ngram::Config."""

    _fields_ = [
        ("show_progress", ctypes.c_bool),
        ("messages", ctypes.c_void_p),
        ("enumerate_vocab", ctypes.c_void_p),
        ("warning_actions", ctypes.c_int * 3),
        ("unknown_missing_logprob", ctypes.c_float),
        ("probing_multiplier", ctypes.c_float),
        ("building_memory", ctypes.c_size_t),
        ("temporary_directory_prefix", ctypes.c_size_t * _WORDS_IN_A_STRING),
        ("arpa_complain", ctypes.c_int),
        ("write_mmap", ctypes.c_char_p),
        ("write_method", ctypes.c_int),
        ("include_vocab", ctypes.c_bool),
        ("rest_function", ctypes.c_int),
        ("rest_lower_files", ctypes.c_size_t * 3),
        ("prob_bits", ctypes.c_uint8),
        ("backoff_bits", ctypes.c_uint8),
        ("pointer_bhiksha_bits", ctypes.c_uint8),
        ("load_method", ctypes.c_int),
        ("room_for_later_fields", ctypes.c_char * 1024),
    ]


def compile_arpa(arpa: Path, target: Path) -> None:
    """Store an ARPA file as a trie with quantised weights and compressed pointers."""
    command = [sys.executable, "-m", __name__, os.fspath(arpa), os.fspath(target)]
    result = subprocess.run(
        command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace"
    )
    if result.returncode:
        last_words = " ".join(result.stderr.strip().splitlines()[-1:]) or f"status {result.returncode}"
        raise DeedError(f"KenLM cannot store the language model: {last_words}")


def _library() -> ctypes.CDLL:
    import kenlm

    if sys.platform == "win32":
        return ctypes.CDLL(str(Path(kenlm.__file__).with_name("kenlm.dll")))
    import resource

    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    return ctypes.CDLL(kenlm.__file__)


def _write(arpa: str, target: str) -> None:
    library, config = _library(), _Config()
    if hasattr(library, _NEW_CONFIG) and hasattr(library, _LOAD):
        library[_NEW_CONFIG](ctypes.byref(config))
    # The defaults, from both ends of the structure, show that its layout is the one above.
    found = config.probing_multiplier, config.include_vocab, config.prob_bits, config.pointer_bhiksha_bits
    if found != (1.5, True, 8, 22):
        sys.exit("this build of the kenlm module is not one that deed knows; install ufal-kenlm 26")
    config.show_progress, config.arpa_complain, config.building_memory = False, _SILENT, _SORTING_BYTES
    config.write_mmap, config.write_method = os.fsencode(target), _WRITE_THROUGH_A_MAP
    config.prob_bits, config.backoff_bits = _PROBABILITY_BITS, _BACKOFF_BITS
    config.pointer_bhiksha_bits = _POINTER_BITS
    with paths_in_utf8():
        library[_LOAD](os.fsencode(arpa), ctypes.byref(config), _QUANTISED_ARRAY_TRIE)


if __name__ == "__main__":
    _write(*sys.argv[1:])
