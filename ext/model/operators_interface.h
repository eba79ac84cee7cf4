/* onnxruntime's package has no headers. Its C interface is a table of functions that only ever grows at its end,
   so the few that are needed are declared here at their places in version 16 of onnxruntime_c_api.h. */
#include <stdint.h>
#include <stdlib.h>

enum { API_VERSION = 16, INVALID_ARGUMENT = 2, FLOAT = 1, UINT8 = 2, MOST_AXES = 4 };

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
    AT(85, KernelInfoGetAttribute_float, void *node, const char *name, float *value);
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

static Status read_input(void *context, size_t index, Tensor *tensor) {
    void *value;
    TRY(KernelContext_GetInput(context, index, &value));
    return read_tensor(value, tensor);
}

/* The output, which is of floats. */
static Status make_output(void *context, const Tensor *shape, float **data) {
    void *value;
    TRY(KernelContext_GetOutput(context, 0, shape->sizes, shape->axes, &value));
    return api->GetTensorMutableData(value, (void **)data);
}

static const char *provider(const void *op) { return "CPUExecutionProvider"; }
static int floats(const void *op, size_t index) { return FLOAT; }
static size_t one_result(const void *op) { return 1; }
static int usual(const void *op, size_t index) { return 0; } /* required, and in ordinary memory */
static int one(const void *op) { return 1; }

/* The functions of an OrtCustomOp, in its order. */
typedef struct { uint32_t version; void *functions[18]; } Operator;
#define OPERATOR(name, input_type, input_count, create, compute)                          \
    {API_VERSION, {NULL, name, provider, input_type, input_count, floats, one_result, NULL, free, \
                   usual, usual, usual, one, one, one, one, create, compute}}
