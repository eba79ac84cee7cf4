/* All that differs between compilers. GCC and Clang, on any system, get the vector kernels on x86-64.
   Any other C11 compiler, such as Microsoft's, gets plain loops; DEED_STANDARD_C asks for those anywhere. */
#ifndef DEED_COMPILER_H
#define DEED_COMPILER_H
#include <stdint.h>

#if defined(__GNUC__) && !defined(DEED_STANDARD_C)
#define INLINE static inline __attribute__((always_inline))
#define deed_prefetch __builtin_prefetch
#define deed_lowest_bit __builtin_ctz
#ifdef __x86_64__
#define X86_KERNELS
#endif
#else
#define INLINE static inline
#define deed_prefetch(...) ((void)0)
/* `bits` is not 0. Multiplying by a de Bruijn sequence gives each lone bit its own top five bits. */
INLINE int deed_lowest_bit(uint32_t bits) {
    static const uint8_t places[32] = {0,  1,  28, 2,  29, 14, 24, 3, 30, 22, 20, 15, 25, 17, 4,  8,
                                       31, 27, 13, 23, 21, 19, 16, 7, 26, 12, 18, 6,  11, 5,  10, 9};
    return places[(uint32_t)((bits & (0 - bits)) * 0x077cb531u) >> 27];
}
#endif

/* The best kernels that this processor runs: 0 plain, 1 AVX2, 2 AVX-512 VNNI. */
static inline int kernel_level(void) {
#ifdef X86_KERNELS
    if (__builtin_cpu_supports("avx512vnni") && __builtin_cpu_supports("avx512bw")) return 2;
    if (__builtin_cpu_supports("avx2")) return 1;
#endif
    return 0;
}

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED __attribute__((visibility("default")))
#endif
#endif
