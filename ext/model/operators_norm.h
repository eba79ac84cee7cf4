/* SkipLayerNormalization and LayerNormalization. onnxruntime's own go through a row one number at a time, and their
   last bits change between its versions. Rounding to 8 bits in the next product would magnify that. */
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

AVX2 static void normalise(float *restrict row, int64_t width, const float *scales, const float *shifts, float epsilon) {
    float mean = mean_deviation(row, width, 0, 0);
    float factor = 1 / sqrtf(mean_deviation(row, width, mean, 1) + epsilon);
    for (int64_t i = 0; i < width; i++) row[i] = (row[i] - mean) * factor * scales[i] + shifts[i];
}

AVX2 static void add_and_normalise(const Tensor *inputs, float epsilon, float *restrict row) {
    const float *given = inputs[NORM_ROWS].data, *skipped = inputs[NORM_SKIPPED].data;
    const float *biases = inputs[NORM_BIASES].data;
    int64_t width = inputs[NORM_SCALES].items;
    for (int64_t at = 0; at < inputs[NORM_ROWS].items; at += width, row += width) {
        for (int64_t i = 0; i < width; i++) row[i] = given[at + i] + skipped[at + i] + biases[i];
        normalise(row, width, inputs[NORM_SCALES].data, inputs[NORM_SHIFTS].data, epsilon);
    }
}

static OrtStatus *create_norm(const OrtCustomOp *op, const OrtApi *unused, const OrtKernelInfo *node, void **kernel) {
    float epsilon;
    TRY(KernelInfoGetAttribute_float(node, "epsilon", &epsilon));
    REQUIRE(*kernel = malloc(sizeof epsilon), "out of memory");
    *(float *)*kernel = epsilon;
    return NULL;
}

static OrtStatus *compute_norm(void *kernel, OrtKernelContext *context) {
    Tensor inputs[NORM_INPUTS], *rows = inputs + NORM_ROWS;
    float *outputs;
    OrtStatus *failure;
    for (int i = 0; i < NORM_INPUTS; i++) {
        if ((failure = read_input(context, i, inputs + i))) return failure;
        REQUIRE(inputs[i].items == (i <= NORM_SKIPPED ? rows->items : rows->sizes[rows->axes - 1]),
                "the rows do not fit the normalisation");
    }
    if ((failure = make_output(context, rows, &outputs))) return failure;
    add_and_normalise(inputs, *(float *)kernel, outputs);
    return NULL;
}

static const char *norm_name(const OrtCustomOp *op) { return "SkipLayerNormalization"; }
static size_t norm_inputs(const OrtCustomOp *op) { return NORM_INPUTS; }

static const OrtCustomOp NORM = OPERATOR(norm_name, floats, norm_inputs, create_norm, compute_norm);

static OrtStatus *compute_plain_norm(void *kernel, OrtKernelContext *context) {
    Tensor rows, scales, shifts;
    float *outputs;
    OrtStatus *failure = read_input(context, 0, &rows);
    if (failure || (failure = read_input(context, 1, &scales)) || (failure = read_input(context, 2, &shifts))) return failure;
    int64_t width = rows.sizes[rows.axes - 1];
    REQUIRE(scales.items == width && shifts.items == width, "the rows do not fit the normalisation");
    if ((failure = make_output(context, &rows, &outputs))) return failure;
    for (int64_t at = 0; at < rows.items; at += width) {
        memcpy(outputs + at, (const float *)rows.data + at, width * sizeof(float));
        normalise(outputs + at, width, scales.data, shifts.data, *(float *)kernel);
    }
    return NULL;
}

static const char *plain_norm_name(const OrtCustomOp *op) { return "LayerNormalization"; }
static size_t plain_norm_inputs(const OrtCustomOp *op) { return 3; }

static const OrtCustomOp PLAIN_NORM = OPERATOR(plain_norm_name, floats, plain_norm_inputs, create_norm, compute_plain_norm);
