/* The VNNI kernel's sums on Intel's matrix unit, which only Linux hands out this simply. They are as exact.
   A Panel already has the layout that the unit wants. */
#if defined(__linux__) && (__GNUC__ >= 11 || __clang_major__ >= 12)
#include <cpuid.h>
#include <sys/syscall.h>
#include <unistd.h>

#define AMX __attribute__((target("avx2,avx512f,avx512bw,avx512vnni,amx-tile,amx-int8")))
#define BARRIER __asm__ volatile("" ::: "memory") /* GCC does not know what the unit reads and writes. */

enum { UNIT_ROWS = 16, FEWEST_FOR_AMX = 5, REQUEST_PERMISSION = 0x1023, TILE_DATA = 18, HAS_TILES_OF_BYTES = 3 << 24 };

static int has_amx(void) {
    static volatile int known; /* Threads that race here find the same. */
    unsigned a, b, c, d;
    if (!known) {
        int is_there = __get_cpuid_count(7, 0, &a, &b, &c, &d) && (d & HAS_TILES_OF_BYTES) == HAS_TILES_OF_BYTES;
        known = is_there && !syscall(SYS_arch_prctl, REQUEST_PERMISSION, TILE_DATA) ? 1 : -1;
    }
    return known > 0;
}

AMX INLINE void sum_block(Scratch *scratch, const Panel *panel, int block, int rows) {
    BARRIER;
    _tile_loadd(4, &panel->weights[0][0], sizeof panel->weights[0]);
    _tile_loadd(5, &panel->weights[0][1], sizeof panel->weights[0]);
    _tile_loadd(6, &panel->weights[QUADS / 2][0], sizeof panel->weights[0]);
    _tile_loadd(7, &panel->weights[QUADS / 2][1], sizeof panel->weights[0]);
    for (int row = 0; row < rows; row += UNIT_ROWS) {
        _tile_zero(0);
        _tile_zero(1);
        _tile_loadd(2, scratch->values[block][row], BLOCK);
        _tile_loadd(3, scratch->values[block][row] + BLOCK / 2, BLOCK);
        _tile_dpbsud(0, 2, 4);
        _tile_dpbsud(1, 2, 5);
        _tile_dpbsud(0, 3, 6);
        _tile_dpbsud(1, 3, 7);
        _tile_stored(0, &scratch->sums[row][0], sizeof scratch->sums[0]);
        _tile_stored(1, &scratch->sums[row][1], sizeof scratch->sums[0]);
    }
    BARRIER;
}

/* False if it did nothing. While the unit sums one block, the next is unpacked. */
AMX static int multiply_with_amx(const Matrix *matrix, Scratch *scratch, int rows, float *outputs) {
    static const struct { uint8_t palette, unused[15]; uint16_t bytes[16]; uint8_t rows[16]; } shapes = {
        1, {0}, {64, 64, 64, 64, 64, 64, 64, 64}, {16, 16, 16, 16, 16, 16, 16, 16}};
    if (rows < FEWEST_FOR_AMX || !has_amx()) return 0;
    for (int b = 0; b < matrix->blocks; b++)
        for (int row = 0; row < rows; row++) memcpy(scratch->values[b][row], scratch->tiles[row / ROWS].values[b][row % ROWS], BLOCK);
    _tile_loadconfig(&shapes);
    Panel *panel = &scratch->panel, *next = &scratch->next_panel, *spare;
    set_panel(panel, matrix, 0, 0);
    for (int64_t output = 0; output < matrix->outputs; output += PANEL) {
        memset(scratch->totals, 0, rows * sizeof scratch->totals[0]);
        for (int block = 0; block < matrix->blocks; block++, spare = panel, panel = next, next = spare) {
            sum_block(scratch, panel, block, rows);
            if (block + 1 < matrix->blocks) set_panel(next, matrix, output, block + 1);
            else if (output + PANEL < matrix->outputs) set_panel(next, matrix, output + PANEL, 0);
            for (int row = 0; row < rows; row++) {
                __m512i excess = _mm512_set1_epi32(scratch->excess[row / ROWS][block][row % ROWS]);
                UNROLLED for (int v = 0; v < VECTORS; v++) {
                    __m512i scaled = _mm512_mullo_epi32(_mm512_add_epi32(scratch->sums[row][v], excess), panel->scales[v]);
                    scratch->totals[row][v] = _mm512_add_epi32(scratch->totals[row][v], scaled);
                }
            }
        }
        write_totals(matrix, scratch, output, rows, outputs);
    }
    _tile_release();
    return 1;
}
#else
#define multiply_with_amx(...) 0
#endif
