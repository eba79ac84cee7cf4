/* Offers the kernel to onnxruntime under the name of its own operator, so model files stay standard ONNX.

   The package has no headers. Its C interface is a table of functions that only ever grows at its end, so the
   few that are needed are declared here at their places in version 16 of onnxruntime_c_api.h. */
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)
#include "four_bit_product_kernel.h"

static int has_avx2(void) { return __builtin_cpu_supports("avx2"); }

enum { API_VERSION = 16, INVALID_ARGUMENT = 2, FLOAT = 1, UINT8 = 2, MOST_AXES = 4 };
enum { ROWS_INPUT, WEIGHTS_INPUT, SCALES_INPUT, INPUTS };

typedef void *Status; /* NULL for success */
#define AT(place, name, ...) struct { void *before_##name[place]; Status (*name)(__VA_ARGS__); }
typedef union {
    Status (*CreateStatus)(int code, const char *message);
    AT(26, CreateCustomOpDomain, const char *name, void **domain);
    AT(27, CustomOpDomain_Add, void *domain, const void *op);
    AT(28, AddCustomOpDomain, void *options, void *domain);
    AT(51, GetTensorMutableData, void *value, void **data);
    AT(61, GetDimensionsCount, void *shape, size_t *count);
    AT(62, GetDimensions, void *shape, int64_t *sizes, size_t count);
    AT(65, GetTensorTypeAndShape, void *value, void **shape);
    AT(86, KernelInfoGetAttribute_int64, void *node, const char *name, int64_t *value);
    AT(90, KernelContext_GetInput, void *context, size_t index, void **value);
    AT(91, KernelContext_GetOutput, void *context, size_t index, const int64_t *sizes, size_t count, void **value);
    struct { void *before_release[99]; void (*ReleaseTensorTypeAndShapeInfo)(void *shape); };
    AT(249, KernelInfoGetConstantInput_tensor, void *node, size_t index, int *is_constant, void **value);
} Api;

typedef struct { const Api *(*GetApi)(uint32_t version); } ApiBase;

static const Api *api;

#define TRY(call) do { Status status = api->call; if (status) return status; } while (0)
#define REQUIRE(condition, message) do { if (!(condition)) return api->CreateStatus(INVALID_ARGUMENT, message); } while (0)

typedef struct { void *data; size_t axes; int64_t sizes[MOST_AXES], items; } Tensor;

static Status read_tensor(void *value, Tensor *tensor) {
    void *shape;
    TRY(GetTensorMutableData(value, &tensor->data));
    TRY(GetTensorTypeAndShape(value, &shape));
    Status failure = api->GetDimensionsCount(shape, &tensor->axes);
    if (!failure) failure = api->GetDimensions(shape, tensor->sizes, MOST_AXES);
    api->ReleaseTensorTypeAndShapeInfo(shape);
    if (failure) return failure;
    REQUIRE(tensor->axes && tensor->axes <= MOST_AXES, "a tensor has the wrong number of axes");
    tensor->items = 1;
    for (size_t i = 0; i < tensor->axes; i++) tensor->items *= tensor->sizes[i];
    return NULL;
}

static Status read_constant(void *node, size_t index, Tensor *tensor) {
    int is_constant;
    void *value;
    TRY(KernelInfoGetConstantInput_tensor(node, index, &is_constant, &value));
    REQUIRE(is_constant, "a matrix is not constant");
    return read_tensor(value, tensor);
}

static Status create(const void *op, const Api *unused, void *node, void **kernel) {
    int64_t inputs, outputs, bits, block;
    Tensor weights, scales;
    TRY(KernelInfoGetAttribute_int64(node, "K", &inputs));
    TRY(KernelInfoGetAttribute_int64(node, "N", &outputs));
    TRY(KernelInfoGetAttribute_int64(node, "bits", &bits));
    TRY(KernelInfoGetAttribute_int64(node, "block_size", &block));
    Status failure = read_constant(node, WEIGHTS_INPUT, &weights);
    if (failure || (failure = read_constant(node, SCALES_INPUT, &scales))) return failure;
    REQUIRE(bits == 4 && block == BLOCK && inputs > 0 && inputs <= MOST_BLOCKS * BLOCK, "an unknown kind of matrix");
    int blocks = (inputs + BLOCK - 1) / BLOCK, stride = blocks + blocks % 2;
    REQUIRE(outputs > 0 && outputs <= scales.items && scales.items == outputs * blocks &&
            weights.items == scales.items * (BLOCK / 2), "a matrix has the wrong size");
    Matrix *matrix = *kernel = calloc(1, sizeof(Matrix) + outputs * (sizeof(float) + stride * sizeof(int16_t)));
    REQUIRE(matrix, "out of memory");
    float *units = (float *)(matrix + 1);
    *matrix = (Matrix){inputs, outputs, blocks, stride, NULL, (int16_t *)(units + outputs), units};
    set_scales(matrix, scales.data);
    return NULL;
}

static Status read_input(void *context, size_t index, Tensor *tensor) {
    void *value;
    TRY(KernelContext_GetInput(context, index, &value));
    return read_tensor(value, tensor);
}

static Status compute(void *kernel, void *context) {
    Matrix matrix = *(Matrix *)kernel; /* A copy, since threads share the kernel. */
    Tensor rows, weights;
    void *result, *outputs;
    Status failure = read_input(context, ROWS_INPUT, &rows);
    if (failure || (failure = read_input(context, WEIGHTS_INPUT, &weights))) return failure;
    REQUIRE(rows.sizes[rows.axes - 1] == matrix.inputs, "the rows do not fit the matrix");
    rows.sizes[rows.axes - 1] = matrix.outputs;
    TRY(KernelContext_GetOutput(context, 0, rows.sizes, rows.axes, &result));
    TRY(GetTensorMutableData(result, &outputs));
    matrix.weights = weights.data;
    multiply(&matrix, rows.items / matrix.inputs, rows.data, outputs);
    return NULL;
}

static const char *name(const void *op) { return "MatMulNBits"; }
static const char *provider(const void *op) { return "CPUExecutionProvider"; }
static int input_type(const void *op, size_t index) { return index == WEIGHTS_INPUT ? UINT8 : FLOAT; }
static int output_type(const void *op, size_t index) { return FLOAT; }
static size_t input_count(const void *op) { return INPUTS; }
static size_t output_count(const void *op) { return 1; }
static int usual(const void *op, size_t index) { return 0; } /* required, and in ordinary memory */
static int one(const void *op) { return 1; }

/* The functions of an OrtCustomOp, in its order. */
static const struct { uint32_t version; void *functions[18]; } OPERATOR = {
    API_VERSION,
    {NULL, name, provider, input_type, input_count, output_type, output_count, NULL, free,
     usual, usual, usual, one, one, one, one, create, compute},
};

__attribute__((visibility("default"))) Status RegisterCustomOps(void *options, const ApiBase *base) {
    static void *domain; /* Every session may use it, so it is never released. */
    api = base->GetApi(API_VERSION);
    if (!domain) {
        TRY(CreateCustomOpDomain("com.microsoft", &domain));
        TRY(CustomOpDomain_Add(domain, &OPERATOR));
    }
    return api->AddCustomOpDomain(options, domain);
}
#else
static int has_avx2(void) { return 0; }
#endif
