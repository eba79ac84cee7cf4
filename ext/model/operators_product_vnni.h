/* The same product with AVX-512 VNNI. Its sums are as exact, so its results are the same to the last bit.

   Each lane holds one output. So a block of weights is unpacked and transposed once, for up to 64 rows. */
#define VNNI __attribute__((target("avx2,avx512f,avx512bw,avx512vnni")))

enum { WIDTH = 16, VECTORS = 2, PANEL = VECTORS * WIDTH, QUADS = BLOCK / 4, TILES = 8 };

/* One block of PANEL outputs. A quad is four inputs, in the order of a tile's values. */
typedef struct {
    __m512i weights[QUADS][VECTORS], scales[VECTORS];
} Panel;

typedef struct {
    Panel panel;
    __m512i totals[TILES * ROWS][VECTORS];
    int32_t excess[TILES][MOST_BLOCKS][ROWS]; /* takes ZERO off each weight */
    Tile tiles[TILES];
    Panel next_panel; /* This and the rest serve only the matrix unit. */
    __m512i sums[TILES * ROWS][VECTORS];
    int8_t values[MOST_BLOCKS][TILES * ROWS][BLOCK];
} Scratch;

VNNI INLINE void transpose(__m512i items[WIDTH]) {
    const __m512i evens = _mm512_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
    const __m512i odds = _mm512_add_epi32(evens, _mm512_set1_epi32(1));
    UNROLLED for (int round = 1; round < WIDTH; round *= 2) {
        __m512i dealt[WIDTH];
        UNROLLED for (int i = 0; i < WIDTH / 2; i++) {
            dealt[i] = _mm512_permutex2var_epi32(items[2 * i], evens, items[2 * i + 1]);
            dealt[WIDTH / 2 + i] = _mm512_permutex2var_epi32(items[2 * i], odds, items[2 * i + 1]);
        }
        _Pragma("GCC unroll 16") for (int i = 0; i < WIDTH; i++) items[i] = dealt[i];
    }
}

VNNI INLINE void set_panel(Panel *panel, const Matrix *matrix, int64_t output, int block) {
    const __m512i low = _mm512_set1_epi8(15);
    _Alignas(64) int32_t scales[PANEL];
    for (int i = 0; i < PANEL; i++) scales[i] = matrix->scales[(output + i) * matrix->stride + block];
    for (int v = 0; v < VECTORS; v++, output += WIDTH) {
        __m512i packed[WIDTH];
        _Pragma("GCC unroll 16") for (int i = 0; i < WIDTH; i++) {
            const uint8_t *bytes = matrix->weights + ((output + i) * matrix->blocks + block) * (BLOCK / 2);
            packed[i] = _mm512_loadu_si512(bytes);
            /* The processor cannot foresee this order of reading. */
            _mm_prefetch((const char *)((uintptr_t)bytes + PANEL * matrix->blocks * (BLOCK / 2)), _MM_HINT_T1);
        }
        transpose(packed);
        _Pragma("GCC unroll 16") for (int i = 0; i < WIDTH; i++) {
            panel->weights[i][v] = _mm512_and_si512(packed[i], low);
            panel->weights[WIDTH + i][v] = _mm512_and_si512(_mm512_srli_epi16(packed[i], 4), low);
        }
    }
    memcpy(panel->scales, scales, sizeof scales);
}

/* `rows` is a constant wherever this is inlined, so that the sums stay in registers. */
VNNI INLINE void add_block(Scratch *scratch, int tile, int block, const int rows) {
    const Panel *panel = &scratch->panel;
    __m512i sums[ROWS][VECTORS], (*totals)[VECTORS] = scratch->totals + tile * ROWS;
    UNROLLED for (int row = 0; row < rows; row++)
        sums[row][0] = sums[row][1] = _mm512_set1_epi32(scratch->excess[tile][block][row]);
    for (int quad = 0; quad < QUADS; quad++) {
        UNROLLED for (int row = 0; row < rows; row++) {
            int32_t four;
            memcpy(&four, scratch->tiles[tile].values[block][row] + 4 * quad, sizeof four);
            /* With the intrinsic, GCC copies each sum between registers at every step. */
            UNROLLED for (int v = 0; v < VECTORS; v++)
                __asm__("vpdpbusd %2, %1, %0" : "+v"(sums[row][v]) : "v"(panel->weights[quad][v]), "v"(_mm512_set1_epi32(four)));
        }
    }
    UNROLLED for (int row = 0; row < rows; row++)
        UNROLLED for (int v = 0; v < VECTORS; v++)
            totals[row][v] = _mm512_add_epi32(totals[row][v], _mm512_mullo_epi32(sums[row][v], panel->scales[v]));
}

VNNI INLINE void write_totals(const Matrix *matrix, const Scratch *scratch, int64_t output, int rows, float *outputs) {
    for (int row = 0; row < rows; row++) {
        __m512 unit = _mm512_set1_ps(scratch->tiles[row / ROWS].units[row % ROWS]);
        for (int v = 0; v < VECTORS; v++) {
            __m512 units = _mm512_mul_ps(unit, _mm512_loadu_ps(matrix->units + output + v * WIDTH));
            _mm512_storeu_ps(outputs + row * matrix->outputs + output + v * WIDTH,
                             _mm512_mul_ps(_mm512_cvtepi32_ps(scratch->totals[row][v]), units));
        }
    }
}

#include "operators_product_amx.h"

VNNI INLINE void multiply_panel(const Matrix *matrix, Scratch *scratch, int64_t output, int rows, float *outputs) {
    memset(scratch->totals, 0, (rows + ROWS - 1) / ROWS * ROWS * sizeof scratch->totals[0]);
    for (int block = 0; block < matrix->blocks; block++) {
        set_panel(&scratch->panel, matrix, output, block);
        for (int tile = 0; tile * ROWS < rows; tile++) {
            if (rows - tile * ROWS > ROWS / 2) add_block(scratch, tile, block, ROWS);
            else add_block(scratch, tile, block, ROWS / 2);
        }
    }
    write_totals(matrix, scratch, output, rows, outputs);
}

/* False if it did nothing, as with a matrix that is not made of whole panels. */
VNNI static int multiply_with_vnni(const Matrix *matrix, int64_t count, const float *inputs, float *outputs) {
    Scratch *scratch = matrix->outputs % PANEL ? NULL : _mm_malloc(sizeof(Scratch), _Alignof(Scratch));
    if (!scratch) return 0;
    for (; count > 0; count -= TILES * ROWS, outputs += TILES * ROWS * matrix->outputs) {
        int rows = count < TILES * ROWS ? count : TILES * ROWS;
        /* The last row also fills what is left of its half of a tile. */
        for (int row = 0; row < rows || row % (ROWS / 2); row++) {
            Tile *tile = &scratch->tiles[row / ROWS];
            set_row(tile, row % ROWS, matrix, inputs + (row < rows ? row : rows - 1) * matrix->inputs);
            for (int b = 0; b < matrix->blocks; b++)
                scratch->excess[row / ROWS][b][row % ROWS] = -ZERO * tile->sums[b / 2][row % ROWS][b % 2];
        }
        inputs += rows * matrix->inputs;
        if (multiply_with_amx(matrix, scratch, rows, outputs)) continue;
        for (int64_t output = 0; output < matrix->outputs; output += PANEL) multiply_panel(matrix, scratch, output, rows, outputs);
    }
    _mm_free(scratch);
    return 1;
}
