"""The encoder's costliest operators, for processors with AVX2. onnxruntime loads this file as a library."""

cdef extern from "operators.h":
    int kernel_level()


def is_supported():
    return kernel_level()
