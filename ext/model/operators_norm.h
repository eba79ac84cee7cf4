/* SkipLayerNormalization. onnxruntime's own goes through a row one number at a time. */
#include <math.h>

enum { NORM_ROWS, NORM_SKIPPED, NORM_SCALES, NORM_SHIFTS, NORM_BIASES, NORM_INPUTS };
enum { LANES = 16 };

INLINE float deviation(float value, float mean, const int is_squared) {
    return (value - mean) * (is_squared ? value - mean : 1);
}

/* Separate lanes let the compiler use vectors without reordering a sum. */
AVX2 INLINE float mean_deviation(const float *values, int64_t width, float mean, const int is_squared) {
    float lanes[LANES] = {0}, total = 0;
    int64_t at = 0;
    for (; at + LANES <= width; at += LANES)
        for (int i = 0; i < LANES; i++) lanes[i] += deviation(values[at + i], mean, is_squared);
    for (; at < width; at++) total += deviation(values[at], mean, is_squared);
    for (int i = 0; i < LANES; i++) total += lanes[i];
    return total / width;
}

AVX2 static void normalise(const Tensor *inputs, float epsilon, float *restrict row) {
    const float *given = inputs[NORM_ROWS].data, *skipped = inputs[NORM_SKIPPED].data;
    const float *scales = inputs[NORM_SCALES].data, *shifts = inputs[NORM_SHIFTS].data;
    const float *biases = inputs[NORM_BIASES].data;
    int64_t width = inputs[NORM_SCALES].items;
    for (int64_t at = 0; at < inputs[NORM_ROWS].items; at += width, row += width) {
        for (int64_t i = 0; i < width; i++) row[i] = given[at + i] + skipped[at + i] + biases[i];
        float mean = mean_deviation(row, width, 0, 0);
        float factor = 1 / sqrtf(mean_deviation(row, width, mean, 1) + epsilon);
        for (int64_t i = 0; i < width; i++) row[i] = (row[i] - mean) * factor * scales[i] + shifts[i];
    }
}

static Status create_norm(const void *op, const Api *unused, void *node, void **kernel) {
    float epsilon;
    TRY(KernelInfoGetAttribute_float(node, "epsilon", &epsilon));
    REQUIRE(*kernel = malloc(sizeof epsilon), "out of memory");
    *(float *)*kernel = epsilon;
    return NULL;
}

static Status compute_norm(void *kernel, void *context) {
    Tensor inputs[NORM_INPUTS], *rows = inputs + NORM_ROWS;
    float *outputs;
    Status failure;
    for (int i = 0; i < NORM_INPUTS; i++) {
        if ((failure = read_input(context, i, inputs + i))) return failure;
        REQUIRE(inputs[i].items == (i <= NORM_SKIPPED ? rows->items : rows->sizes[rows->axes - 1]),
                "the rows do not fit the normalisation");
    }
    if ((failure = make_output(context, rows, &outputs))) return failure;
    normalise(inputs, *(float *)kernel, outputs);
    return NULL;
}

static const char *norm_name(const void *op) { return "SkipLayerNormalization"; }
static size_t norm_inputs(const void *op) { return NORM_INPUTS; }

static const Operator NORM = OPERATOR(norm_name, floats, norm_inputs, create_norm, compute_norm);
