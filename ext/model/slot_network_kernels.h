/* The arithmetic of the slot network. Sums are integers and no float operation is fused,
   so every processor gives the same result, whichever kernel it runs. */
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "compiler.h"

#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off", "no-trapping-math", "finite-math-only", "no-signed-zeros")
#endif

/* A weight that has been fetched is used for up to SHARERS inputs. */
enum { BLOCK = 64, SHARERS = 6, MOST_INPUTS = 2048, RUN = 32 };

/* Weights are stored as [outputs / BLOCK][inputs / 4][BLOCK][4]. A layer can be a slice of another's inputs:
   then `stride` is the whole one's inputs, and of all its slices one has its row sums and the rest zeros. */
typedef struct {
    int inputs, outputs, stride;
    int is_rectified; /* No input is negative. */
    const int8_t *weights;
    const int32_t *row_sums;
    const float *scales, *biases;
    uint8_t *raised; /* Room for `arrange`: a byte for each weight, and two limits for each RUN inputs. */
    int16_t *limits;
} Layer;

/* `count` inputs come one after another. */
typedef struct {
    void (*arrange)(const Layer *); /* If there is one, `sum_states` needs it first. */
    void (*sum)(const Layer *, int count, const int8_t *inputs, int32_t **sums);
    void (*sum_states)(const Layer *, int count, const int8_t *inputs, int32_t **sums);
    /* A layer's outputs, from the sums of its one to three slices, for an input in units of `step`. */
    void (*rescale)(const Layer *, float step, const int32_t *first, const int32_t *second, const int32_t *third,
                    float *outputs);
    void (*update_state)(int size, const float *gates, float *cell, int8_t *state);
    float (*rectify)(int size, const float *values, int8_t *steps);
    void (*log_softmax)(int size, float *values);
} Kernels;

INLINE float clamp(float x, float low, float high) { return x < low ? low : x > high ? high : x; }

/* A Pade approximant, good to 1e-4. */
INLINE float squash(float x) {
    x = clamp(x, -4.97f, 4.97f);
    float s = x * x;
    return x * (135135.f + s * (17325.f + s * (378.f + s))) / (135135.f + s * (62370.f + s * (3150.f + s * 28.f)));
}

INLINE float gate(float x) { return .5f + .5f * squash(.5f * x); }

/* e to the power x, for x at most 0, good to 0.1% where it matters. */
INLINE float decay(float x) {
    x = clamp(x, -16.f, 0.f) / 256.f;
    x = 1.f + x * (1.f + .5f * x);
    x *= x; x *= x; x *= x; x *= x; x *= x; x *= x; x *= x;
    return x * x;
}

/* Compared as integers, so that the loop is vectorised. Negative floats order against their bits. */
INLINE float largest_of(int size, const float *values, float floor) {
    int32_t bits, most;
    memcpy(&most, &floor, 4);
    most ^= most >> 31 & INT32_MAX;
    for (int i = 0; i < size; i++) {
        memcpy(&bits, values + i, 4);
        bits ^= bits >> 31 & INT32_MAX;
        most = bits > most ? bits : most;
    }
    most ^= most >> 31 & INT32_MAX;
    memcpy(&floor, &most, 4);
    return floor;
}

/* The same loops, compiled once for each instruction set. */
#define DEFINE_KERNELS(name, target, arrange, sum_states)                                              \
    target static void sum_##name(const Layer *layer, int count, const int8_t *inputs, int32_t **sums) { \
        for (int at = 0; at < layer->outputs; at += BLOCK)                                             \
            for (int first = 0; first < count; first += SHARERS)                                       \
                multiply_##name(layer, at, count - first < SHARERS ? count - first : SHARERS,          \
                                inputs + first * layer->inputs, sums + first);                         \
    }                                                                                                  \
    target static void rescale_##name(const Layer *layer, float step, const int32_t *first, const int32_t *second, \
                                      const int32_t *third, float *restrict outputs) {                 \
        for (int i = 0, size = layer->outputs; i < size; i++) {                                        \
            int32_t sum = first[i] + (second ? second[i] : 0) + (third ? third[i] : 0);                \
            outputs[i] = sum * step * layer->scales[i] + layer->biases[i];                             \
        }                                                                                              \
    }                                                                                                  \
    target static void update_state_##name(int size, const float *restrict gates, float *restrict cell, \
                                           int8_t *restrict state) {                                   \
        for (ptrdiff_t i = 0; i < size; i++) { /* With an int, Python's -fwrapv makes these gathers. */ \
            cell[i] = gate(gates[size + i]) * cell[i] + gate(gates[i]) * squash(gates[2 * size + i]);  \
            state[i] = (int)(127.f * gate(gates[3 * size + i]) * squash(cell[i]) + 128.5f) - 128;      \
        }                                                                                              \
    }                                                                                                  \
    target static float rectify_##name(int size, const float *restrict values, int8_t *restrict steps) { \
        float largest = largest_of(size, values, 0x1p-31f), factor = 127.f / largest;                  \
        for (int i = 0; i < size; i++) steps[i] = (int)(clamp(values[i] * factor, 0.f, 127.f) + .5f);  \
        return largest / 127.f;                                                                        \
    }                                                                                                  \
    target static void log_softmax_##name(int size, float *values) {                                   \
        float largest = largest_of(size, values, values[0]);                                           \
        uint32_t total = 0;                                                                            \
        for (int i = 0; i < size; i++) total += (int32_t)(decay(values[i] - largest) * 0x1p20f);       \
        largest += (float)log(total / 0x1p20);                                                         \
        for (int i = 0; i < size; i++) values[i] -= largest;                                           \
    }                                                                                                  \
    static const Kernels name##_kernels = {arrange, sum_##name, sum_states, rescale_##name,            \
                                           update_state_##name, rectify_##name, log_softmax_##name};

/* Each multiply_ gives the sums of the BLOCK outputs from `first` on, for `count` inputs. */
INLINE void multiply_plain(const Layer *layer, int first, int count, const int8_t *restrict input,
                           int32_t **sums) {
    for (int k = 0; k < count; k++) {
        int32_t *restrict totals = memset(sums[k] + first, 0, BLOCK * sizeof(int32_t));
        const int8_t *restrict weights = layer->weights + first * layer->stride;
        for (int at = 0; at < layer->inputs; at += 4, input += 4)
            for (int i = 0; i < BLOCK; i++, weights += 4)
                totals[i] += weights[0] * input[0] + weights[1] * input[1] + weights[2] * input[2] + weights[3] * input[3];
    }
}
DEFINE_KERNELS(plain, , NULL, sum_plain)

#ifdef X86_KERNELS
#include <immintrin.h>
#define AVX2 __attribute__((target("avx2")))
#define VNNI __attribute__((target("avx512f,avx512bw,avx512vl,avx512vnni")))
#define UNROLLED _Pragma("GCC unroll 8")
/* Totals are added to in assembly, because with an intrinsic GCC copies every total on every pass. */

AVX2 INLINE void add_products(__m256i sizes, __m256i row, __m256i *total) {
    __m256i products = _mm256_madd_epi16(_mm256_maddubs_epi16(sizes, row), _mm256_set1_epi16(1));
    __asm__("vpaddd %1, %0, %0" : "+x"(*total) : "x"(products));
}

/* The instruction wants unsigned inputs, so a negative input's sign moves to the weight. Flipping the weight's
   bits is quicker than negating it, and falls short by the input's size, which is the same for every output. */
AVX2 INLINE void multiply_signed(const __m256i *weights, int inputs, const int8_t *input, __m256i totals[8]) {
    __m256i zero = _mm256_setzero_si256(), shortfalls = zero;
    int32_t all_sizes[MOST_INPUTS / 4], all_flips[MOST_INPUTS / 4];
    for (int at = 0; at < inputs; at += 32) {
        __m256i values = _mm256_loadu_si256((const __m256i *)(input + at));
        __m256i sizes = _mm256_abs_epi8(values), flips = _mm256_cmpgt_epi8(zero, values);
        _mm256_storeu_si256((__m256i *)(all_sizes + at / 4), sizes);
        _mm256_storeu_si256((__m256i *)(all_flips + at / 4), flips);
        shortfalls = _mm256_add_epi64(shortfalls, _mm256_sad_epu8(_mm256_and_si256(sizes, flips), zero));
    }
    int32_t shortfall = shortfalls[0] + shortfalls[1] + shortfalls[2] + shortfalls[3];
    UNROLLED for (int i = 0; i < 8; i++) totals[i] = _mm256_set1_epi32(shortfall);
    for (int at = 0; at < inputs / 4; at++, weights += 8) {
        __m256i sizes = _mm256_set1_epi32(all_sizes[at]), flips = _mm256_set1_epi32(all_flips[at]);
        UNROLLED for (int i = 0; i < 8; i++)
            add_products(sizes, _mm256_xor_si256(_mm256_loadu_si256(weights + i), flips), totals + i);
    }
}

/* Most rectified inputs are zero, so most groups of four can be passed over. */
AVX2 INLINE void multiply_rectified(const __m256i *weights, int inputs, const int8_t *input, __m256i totals[8]) {
    UNROLLED for (int i = 0; i < 8; i++) totals[i] = _mm256_setzero_si256();
    for (int first = 0; first < inputs; first += 256) {
        uint64_t live = 0;
        for (int at = first; at < inputs && at < first + 256; at += 32) {
            __m256i is_live = _mm256_cmpgt_epi32(_mm256_loadu_si256((const __m256i *)(input + at)), _mm256_setzero_si256());
            live |= (uint64_t)_mm256_movemask_ps(_mm256_castsi256_ps(is_live)) << (at - first) / 4;
        }
        for (; live; live &= live - 1) {
            int32_t four, at = first + 4 * __builtin_ctzll(live);
            memcpy(&four, input + at, 4);
            UNROLLED for (int i = 0; i < 8; i++)
                add_products(_mm256_set1_epi32(four), _mm256_loadu_si256(weights + 2 * at + i), totals + i);
        }
    }
}

AVX2 INLINE void multiply_avx2(const Layer *layer, int first, int count, const int8_t *input, int32_t **sums) {
    const __m256i *weights = (const __m256i *)(layer->weights + first * layer->stride);
    for (int k = 0; k < count; k++, input += layer->inputs) {
        __m256i totals[8];
        if (layer->is_rectified) multiply_rectified(weights, layer->inputs, input, totals);
        else multiply_signed(weights, layer->inputs, input, totals);
        UNROLLED for (int i = 0; i < 8; i++) _mm256_storeu_si256((__m256i *)(sums[k] + first) + i, totals[i]);
    }
}

#include "slot_network_runs.h"
DEFINE_KERNELS(avx2, AVX2, arrange_avx2, sum_in_runs)

/* The instruction wants unsigned inputs: add 128 to each, and take 128 times the row's sum off again.
   `count` is a constant wherever this is inlined, so that all the totals stay in registers. */
VNNI INLINE void multiply_in_registers(const Layer *layer, int first, const int count, const int8_t *input,
                                       int32_t **sums) {
    const int8_t *weights = layer->weights + first * layer->stride;
    __m512i totals[SHARERS][4], rows[4], offset = _mm512_set1_epi8(-128);
    UNROLLED for (int i = 0; i < 4; i++) {
        __m512i excess = _mm512_slli_epi32(_mm512_loadu_si512(layer->row_sums + first + 16 * i), 7);
        UNROLLED for (int k = 0; k < count; k++) totals[k][i] = _mm512_sub_epi32(_mm512_setzero_si512(), excess);
    }
    for (int at = 0; at < layer->inputs; at += 4, weights += 4 * BLOCK) {
        UNROLLED for (int i = 0; i < 4; i++) rows[i] = _mm512_loadu_si512(weights + 64 * i);
        UNROLLED for (int k = 0; k < count; k++) {
            int32_t four;
            memcpy(&four, input + k * layer->inputs + at, 4);
            __m512i fours = _mm512_xor_si512(_mm512_set1_epi32(four), offset);
            UNROLLED for (int i = 0; i < 4; i++)
                __asm__("vpdpbusd %2, %1, %0" : "+v"(totals[k][i]) : "v"(fours), "v"(rows[i]));
        }
    }
    UNROLLED for (int k = 0; k < count; k++)
        UNROLLED for (int i = 0; i < 4; i++) _mm512_storeu_si512(sums[k] + first + 16 * i, totals[k][i]);
}

VNNI INLINE void multiply_vnni(const Layer *layer, int first, int count, const int8_t *input, int32_t **sums) {
    switch (count) {
    case 1: multiply_in_registers(layer, first, 1, input, sums); break;
    case 2: multiply_in_registers(layer, first, 2, input, sums); break;
    case 3: multiply_in_registers(layer, first, 3, input, sums); break;
    case 4: multiply_in_registers(layer, first, 4, input, sums); break;
    case 5: multiply_in_registers(layer, first, 5, input, sums); break;
    default: multiply_in_registers(layer, first, SHARERS, input, sums);
    }
}
DEFINE_KERNELS(vnni, VNNI, NULL, sum_vnni)
#endif

/* The fastest kernels that this processor runs, up to `level`: 0 plain, 1 AVX2, 2 AVX-512 VNNI. */
static const Kernels *best_kernels(int level) {
#ifdef X86_KERNELS
    if (level >= 2 && kernel_level() >= 2) return &vnni_kernels;
    if (level >= 1 && kernel_level() >= 1) return &avx2_kernels;
#endif
    return &plain_kernels;
}
