/* Multiplies states by a layer with AVX2, for slot_network_kernels.h.

   Widening a product to 32 bits costs as much as making it. But states are small, so a whole run of them is summed
   in 16 bits. Each output has two such sums: one of the first two inputs of every four, and one of the last two.
   By the Cauchy-Schwarz inequality, neither overflows while its inputs' squares stay within the run's limit.
   The few inputs that would pass it are set aside and multiplied singly, so the result is exact. */

enum { GROUPS = RUN / 4, LANES = 8 };

/* The instruction wants one side unsigned. So 128 is added to each weight, and `start` takes off what that adds. */
typedef struct { __m256i fours[GROUPS], start; } Run;
typedef struct { int32_t group, four; } Outlier;
typedef struct { int32_t start, count; Outlier each[MOST_INPUTS]; } Outliers;

/* In every 32-bit item, the sum of them all. */
#define SUM_OF_ITEMS(add, x)                                                                   \
    (x = add(x, _mm256_permute2x128_si256(x, x, 1)), x = add(x, _mm256_shuffle_epi32(x, 0x4e)), \
     add(x, _mm256_shuffle_epi32(x, 0xb1)))

/* Fills `raised` as [outputs / LANES][inputs / 4][LANES][4], and `limits` as [inputs / RUN][2]. */
AVX2 static void arrange_avx2(const Layer *layer) {
    for (int run = 0; run < layer->inputs / RUN; run++) {
        int32_t most[2] = {1, 1};
        for (int at = 0; at < layer->outputs; at += LANES) {
            const int8_t *weights = layer->weights + at / BLOCK * BLOCK * layer->stride + run * RUN * BLOCK + at % BLOCK * 4;
            uint8_t *raised = layer->raised + at * layer->inputs + run * RUN * LANES;
            int32_t squares[4 * LANES] = {0};
            for (int group = 0; group < GROUPS; group++, weights += 4 * BLOCK, raised += 4 * LANES)
                for (int i = 0; i < 4 * LANES; i++) raised[i] = weights[i] + 128, squares[i] += weights[i] * weights[i];
            for (int i = 0; i < 2 * LANES; i++)
                if (squares[2 * i] + squares[2 * i + 1] > most[i % 2]) most[i % 2] = squares[2 * i] + squares[2 * i + 1];
        }
        for (int half = 0; half < 2; half++) {
            int32_t limit = INT16_MAX * INT16_MAX / most[half];
            layer->limits[2 * run + half] = limit < INT16_MAX ? limit : INT16_MAX - 1; /* The squares' sum saturates. */
        }
    }
}

static void set_largest_aside(int8_t values[RUN], int half, int run, Outliers *outliers) {
    int largest = 2 * half;
    for (int four = 0; four < RUN; four += 4)
        for (int i = four + 2 * half; i < four + 2 * half + 2; i++)
            largest = __builtin_abs(values[i]) > __builtin_abs(values[largest]) ? i : largest;
    outliers->each[outliers->count++] = (Outlier){run * GROUPS + largest / 4, (uint32_t)(uint8_t)values[largest] << largest % 4 * 8};
    outliers->start -= 128 * values[largest];
    values[largest] = 0;
}

AVX2 INLINE void set_run(const Layer *layer, int run, const int8_t *input, Run *target, Outliers *outliers) {
    union { __m256i all; int32_t fours[GROUPS]; int8_t each[RUN]; } values = {_mm256_loadu_si256((const __m256i *)input)};
    int32_t limits;
    memcpy(&limits, layer->limits + 2 * run, sizeof limits);
    for (;;) {
        __m256i sizes = _mm256_abs_epi8(values.all), squares = _mm256_maddubs_epi16(sizes, sizes);
        __m256i pairs = _mm256_maddubs_epi16(_mm256_set1_epi8(1), values.all);
        __m256i saturates = _mm256_cmpgt_epi16(_mm256_abs_epi16(pairs), _mm256_set1_epi16(128));
        __m256i overflows = _mm256_cmpgt_epi16(SUM_OF_ITEMS(_mm256_adds_epi16, squares), _mm256_set1_epi32(limits));
        uint32_t faults = _mm256_movemask_epi8(_mm256_or_si256(saturates, overflows));
        if (!faults) {
            target->start = _mm256_mullo_epi16(SUM_OF_ITEMS(_mm256_add_epi16, pairs), _mm256_set1_epi16(-128));
            break;
        }
        set_largest_aside(values.each, __builtin_ctz(faults) / 2 % 2, run, outliers);
    }
    UNROLLED for (int i = 0; i < GROUPS; i++) target->fours[i] = _mm256_set1_epi32(values.fours[i]);
}

/* `count` is a constant wherever this is inlined, so that the totals stay in registers. */
AVX2 INLINE void multiply_runs(const Layer *layer, int first, const int count, const Run *runs, int32_t **sums) {
    static const __m256i ones = {0x1000100010001, 0x1000100010001, 0x1000100010001, 0x1000100010001};
    const __m256i *weights = (const __m256i *)(layer->raised + first * layer->inputs);
    for (int at = 0; at < BLOCK; at += LANES) {
        __m256i totals[SHARERS], rows[GROUPS], sum, product;
        UNROLLED for (int k = 0; k < count; k++) totals[k] = _mm256_setzero_si256();
        for (const Run *run = runs, *stop = runs + layer->inputs / RUN * count; run < stop; run += count) {
            UNROLLED for (int i = 0; i < GROUPS; i++) rows[i] = _mm256_loadu_si256(weights++);
            /* In assembly, because every register is in use and GCC would spill some. */
            UNROLLED for (int k = 0; k < count; k++) {
                __asm__ volatile("vpmaddubsw %2, %1, %0; vpaddw %3, %0, %0"
                                 : "=&x"(sum) : "x"(rows[0]), "m"(run[k].fours[0]), "m"(run[k].start));
                UNROLLED for (int i = 1; i < GROUPS; i++)
                    __asm__ volatile("vpmaddubsw %3, %2, %1; vpaddw %1, %0, %0"
                                     : "+x"(sum), "=&x"(product) : "x"(rows[i]), "m"(run[k].fours[i]));
                __asm__ volatile("vpmaddwd %2, %1, %1; vpaddd %1, %0, %0" : "+x"(totals[k]), "+x"(sum) : "m"(ones));
            }
        }
        UNROLLED for (int k = 0; k < count; k++) _mm256_storeu_si256((__m256i *)(sums[k] + first + at), totals[k]);
    }
}

AVX2 INLINE void add_outliers(const Layer *layer, int first, const Outliers *outliers, int32_t sums[BLOCK]) {
    const __m256i *weights = (const __m256i *)(layer->raised + first * layer->inputs);
    __m256i totals[8], start = _mm256_set1_epi32(outliers->start);
    UNROLLED for (int i = 0; i < 8; i++) totals[i] = _mm256_add_epi32(start, _mm256_loadu_si256((__m256i *)sums + i));
    for (const Outlier *each = outliers->each; each < outliers->each + outliers->count; each++)
        UNROLLED for (int i = 0; i < 8; i++)
            add_products(_mm256_loadu_si256(weights + i * (layer->inputs / 4) + each->group), _mm256_set1_epi32(each->four), totals + i);
    UNROLLED for (int i = 0; i < 8; i++) _mm256_storeu_si256((__m256i *)sums + i, totals[i]);
}

AVX2 static void sum_in_runs(const Layer *layer, int count, const int8_t *inputs, int32_t **sums) {
    static Run runs[MOST_INPUTS / RUN * SHARERS];
    static Outliers outliers[SHARERS];
    for (int sharers; count > 0; count -= sharers, sums += sharers) {
        sharers = count <= SHARERS ? count : count < 2 * SHARERS ? count / 2 : SHARERS; /* One alone is slow. */
        for (int k = 0; k < sharers; k++) {
            outliers[k].start = outliers[k].count = 0;
            for (int run = 0; run < layer->inputs / RUN; run++, inputs += RUN)
                set_run(layer, run, inputs, runs + run * sharers + k, outliers + k);
        }
        for (int at = 0; at < layer->outputs; at += BLOCK) {
            switch (sharers) {
            case 1: multiply_runs(layer, at, 1, runs, sums); break;
            case 2: multiply_runs(layer, at, 2, runs, sums); break;
            case 3: multiply_runs(layer, at, 3, runs, sums); break;
            case 4: multiply_runs(layer, at, 4, runs, sums); break;
            case 5: multiply_runs(layer, at, 5, runs, sums); break;
            default: multiply_runs(layer, at, SHARERS, runs, sums);
            }
            for (int k = 0; k < sharers; k++)
                if (outliers[k].count) add_outliers(layer, at, outliers + k, sums[k] + at);
        }
    }
}
