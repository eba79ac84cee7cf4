/* Multiplies rows of floats by a matrix of 4 bits a weight, with AVX2.

   onnxruntime's own kernel unpacks the weights for each row, and turns each block's sum into floats. Here
   eight rows share the unpacking, and the blocks' scales are whole numbers. So the sums are exact, and a row's
   result cannot depend on the others. */
#include <immintrin.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define UNROLLED _Pragma("GCC unroll 8")

/* A stored weight is its level plus ZERO. The even input of each two has the low half of the byte. */
enum { BLOCK = 128, ZERO = 8, ROWS = 8, MOST_BLOCKS = 32 };

typedef struct {
    int64_t inputs, outputs;
    int blocks, stride;     /* `stride` is `blocks` made even. */
    const uint8_t *weights; /* [outputs][blocks][BLOCK / 2] */
    int16_t *scales;        /* [outputs][stride], each in its output's unit */
    float *units;           /* [outputs] */
} Matrix;

/* ROWS rows in bytes, in the order in which the weights unpack. */
typedef struct {
    _Alignas(32) int8_t values[MOST_BLOCKS][ROWS][BLOCK];
    _Alignas(32) int16_t sums[MOST_BLOCKS / 2][ROWS][2]; /* of each block, in pairs of blocks */
    _Alignas(32) float units[ROWS];
} Tile;

static void set_scales(Matrix *matrix, const float *scales) {
    float most = fminf(INT16_MAX, INT32_MAX / (matrix->blocks * BLOCK * ZERO * 127)); /* No sum overflows. */
    for (int64_t output = 0; output < matrix->outputs; output++, scales += matrix->blocks) {
        float largest = 1e-30f;
        for (int b = 0; b < matrix->blocks; b++) largest = fabsf(scales[b]) > largest ? fabsf(scales[b]) : largest;
        float unit = matrix->units[output] = largest / most;
        for (int b = 0; b < matrix->blocks; b++)
            matrix->scales[output * matrix->stride + b] = _mm_cvtss_si32(_mm_set_ss(scales[b] / unit));
    }
}

/* Rounds a block to bytes, the even inputs first, and gives their sum. */
AVX2 INLINE int set_block(int8_t *values, const float *input, float scale) {
    const __m256i in_order = _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7);
    const __m256i evens_first = _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15));
    __m256i sums = _mm256_setzero_si256(), rounded[4];
    for (int i = 0; i < BLOCK; i += 32) {
        UNROLLED for (int k = 0; k < 4; k++) {
            rounded[k] = _mm256_cvtps_epi32(_mm256_mul_ps(_mm256_load_ps(input + i + 8 * k), _mm256_set1_ps(scale)));
            sums = _mm256_add_epi32(sums, rounded[k]);
        }
        __m256i bytes = _mm256_packs_epi16(_mm256_packs_epi32(rounded[0], rounded[1]), _mm256_packs_epi32(rounded[2], rounded[3]));
        bytes = _mm256_shuffle_epi8(_mm256_permutevar8x32_epi32(bytes, in_order), evens_first);
        bytes = _mm256_permute4x64_epi64(bytes, _MM_SHUFFLE(3, 1, 2, 0));
        _mm_store_si128((__m128i *)(values + i / 2), _mm256_castsi256_si128(bytes));
        _mm_store_si128((__m128i *)(values + (BLOCK + i) / 2), _mm256_extracti128_si256(bytes, 1));
    }
    UNROLLED for (int k = 0; k < 2; k++) sums = _mm256_hadd_epi32(sums, sums);
    return _mm256_extract_epi32(sums, 0) + _mm256_extract_epi32(sums, 4);
}

AVX2 INLINE void set_row(Tile *tile, int row, const Matrix *matrix, const float *input) {
    _Alignas(32) float padded[MOST_BLOCKS * BLOCK], peaks[8];
    int size = matrix->blocks * BLOCK;
    memcpy(padded, input, matrix->inputs * sizeof(float));
    memset(padded + matrix->inputs, 0, (size - matrix->inputs) * sizeof(float));
    __m256 highest = _mm256_setzero_ps();
    for (int i = 0; i < size; i += 8)
        highest = _mm256_max_ps(highest, _mm256_andnot_ps(_mm256_set1_ps(-0.f), _mm256_load_ps(padded + i)));
    _mm256_store_ps(peaks, highest);
    float peak = 1e-30f;
    for (int i = 0; i < 8; i++) peak = peaks[i] > peak ? peaks[i] : peak;
    tile->units[row] = peak / 127;
    for (int b = 0; b < matrix->blocks; b++)
        tile->sums[b / 2][row][b % 2] = set_block(tile->values[b][row], padded + b * BLOCK, 127 / peak);
}

/* Item i of the result is the sum of totals[i]. */
AVX2 INLINE __m256i sum_of_each(const __m256i totals[ROWS]) {
    __m256i first = _mm256_hadd_epi32(_mm256_hadd_epi32(totals[0], totals[1]), _mm256_hadd_epi32(totals[2], totals[3]));
    __m256i last = _mm256_hadd_epi32(_mm256_hadd_epi32(totals[4], totals[5]), _mm256_hadd_epi32(totals[6], totals[7]));
    return _mm256_add_epi32(_mm256_blend_epi32(first, last, 0xf0), _mm256_permute2x128_si256(first, last, 0x21));
}

/* `rows` is a constant wherever this is inlined, so that the totals stay in registers. */
AVX2 INLINE __m256 one_output(const Matrix *matrix, int64_t output, const Tile *tile, const int rows) {
    const __m256i *packed = (const __m256i *)(matrix->weights + output * matrix->blocks * (BLOCK / 2));
    const int16_t *scales = matrix->scales + output * matrix->stride;
    __m256i totals[ROWS], weights[4], low = _mm256_set1_epi8(15), excess = _mm256_setzero_si256();
    UNROLLED for (int row = 0; row < ROWS; row++) totals[row] = _mm256_setzero_si256();
    for (int b = 0; b < matrix->blocks; b++) {
        UNROLLED for (int i = 0; i < 2; i++) {
            __m256i bytes = _mm256_loadu_si256(packed++);
            weights[i] = _mm256_and_si256(bytes, low);
            weights[i + 2] = _mm256_and_si256(_mm256_srli_epi16(bytes, 4), low);
        }
        __m256i scale = _mm256_set1_epi16(scales[b]);
        UNROLLED for (int row = 0; row < rows; row++) {
            const __m256i *values = (const __m256i *)tile->values[b][row];
            __m256i sum = _mm256_maddubs_epi16(weights[0], values[0]);
            UNROLLED for (int i = 1; i < 4; i++) {
                sum = _mm256_add_epi16(sum, _mm256_maddubs_epi16(weights[i], values[i]));
                __asm__ volatile("" : "+x"(sum)); /* In any other order, the registers run out. */
            }
            __asm__ volatile("vpaddd %1, %0, %0" : "+x"(totals[row]) : "x"(_mm256_madd_epi16(sum, scale)));
        }
    }
    for (int b = 0; b < matrix->stride; b += 2) {
        int32_t pair;
        memcpy(&pair, scales + b, sizeof pair);
        excess = _mm256_add_epi32(excess, _mm256_madd_epi16(*(const __m256i *)tile->sums[b / 2], _mm256_set1_epi32(pair)));
    }
    __m256i sums = _mm256_sub_epi32(sum_of_each(totals), _mm256_mullo_epi32(excess, _mm256_set1_epi32(ZERO)));
    __m256 units = _mm256_mul_ps(_mm256_load_ps(tile->units), _mm256_set1_ps(matrix->units[output]));
    return _mm256_mul_ps(_mm256_cvtepi32_ps(sums), units);
}

AVX2 INLINE void multiply_tile(const Matrix *matrix, const Tile *tile, const int rows, float *outputs) {
    for (int64_t output = 0; output < matrix->outputs; output++) {
        __m256 results = one_output(matrix, output, tile, rows);
        UNROLLED for (int row = 0; row < rows; row++) outputs[row * matrix->outputs + output] = results[row];
    }
}

AVX2 static void multiply(const Matrix *matrix, int64_t count, const float *inputs, float *outputs) {
    Tile tile;
    memset(tile.sums, 0, sizeof tile.sums);
    memset(tile.units, 0, sizeof tile.units);
    for (; count > 0; count -= ROWS, outputs += ROWS * matrix->outputs) {
        for (int row = 0; row < ROWS && row < count; row++, inputs += matrix->inputs) set_row(&tile, row, matrix, inputs);
        switch (count) {
        case 1: multiply_tile(matrix, &tile, 1, outputs); break;
        case 2: multiply_tile(matrix, &tile, 2, outputs); break;
        case 3: multiply_tile(matrix, &tile, 3, outputs); break;
        case 4: multiply_tile(matrix, &tile, 4, outputs); break;
        case 5: multiply_tile(matrix, &tile, 5, outputs); break;
        case 6: multiply_tile(matrix, &tile, 6, outputs); break;
        case 7: multiply_tile(matrix, &tile, 7, outputs); break;
        default: multiply_tile(matrix, &tile, ROWS, outputs);
        }
    }
}
