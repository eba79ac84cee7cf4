"""A faster MatMulNBits for processors with AVX2. onnxruntime loads this file as a library of operators."""

cdef extern from "four_bit_product_operator.h":
    bint has_avx2()


def is_supported():
    return has_avx2()
