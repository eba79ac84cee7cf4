"""The encoder's costliest operators, for processors with AVX2. onnxruntime loads this file as a library."""

cdef extern from "operators.h":
    bint has_avx2()


def is_supported():
    return has_avx2()
