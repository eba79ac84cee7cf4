/* What the operators need of onnxruntime's C interface. Its Python package has no headers, so the header is a copy,
   from release 1.16.3. Every later release serves that version of the interface too. */
#ifdef __MINGW32__
#include <specstrings.h>
#ifndef _Frees_ptr_opt_ /* one of Microsoft's annotations, which older MinGW lacks */
#define _Frees_ptr_opt_
#endif
#endif
#include "vendor/onnxruntime/onnxruntime_c_api.h"

enum { MOST_AXES = 4 };

static const OrtApi *api;

#define TRY(call) do { OrtStatus *status = api->call; if (status) return status; } while (0)
#define REQUIRE(condition, message) do { if (!(condition)) return api->CreateStatus(ORT_INVALID_ARGUMENT, message); } while (0)

typedef struct { void *data; size_t axes; int64_t sizes[MOST_AXES], items; } Tensor;

static OrtStatus *read_tensor(const OrtValue *value, Tensor *tensor) {
    OrtTensorTypeAndShapeInfo *shape;
    TRY(GetTensorMutableData((OrtValue *)value, &tensor->data));
    TRY(GetTensorTypeAndShape(value, &shape));
    OrtStatus *failure = api->GetDimensionsCount(shape, &tensor->axes);
    if (!failure) failure = api->GetDimensions(shape, tensor->sizes, MOST_AXES);
    api->ReleaseTensorTypeAndShapeInfo(shape);
    if (failure) return failure;
    REQUIRE(tensor->axes && tensor->axes <= MOST_AXES, "a tensor has the wrong number of axes");
    tensor->items = 1;
    for (size_t i = 0; i < tensor->axes; i++) tensor->items *= tensor->sizes[i];
    return NULL;
}

static OrtStatus *read_constant(const OrtKernelInfo *node, size_t index, Tensor *tensor) {
    int is_constant;
    const OrtValue *value;
    TRY(KernelInfoGetConstantInput_tensor(node, index, &is_constant, &value));
    REQUIRE(is_constant, "a matrix is not constant");
    return read_tensor(value, tensor);
}

static OrtStatus *read_input(OrtKernelContext *context, size_t index, Tensor *tensor) {
    const OrtValue *value;
    TRY(KernelContext_GetInput(context, index, &value));
    return read_tensor(value, tensor);
}

/* The output, which is of floats. */
static OrtStatus *make_output(OrtKernelContext *context, const Tensor *shape, float **data) {
    OrtValue *value;
    TRY(KernelContext_GetOutput(context, 0, shape->sizes, shape->axes, &value));
    return api->GetTensorMutableData(value, (void **)data);
}

static const char *provider(const OrtCustomOp *op) { return "CPUExecutionProvider"; }
static ONNXTensorElementDataType floats(const OrtCustomOp *op, size_t index) {
    return ONNX_TENSOR_ELEMENT_DATA_TYPE_FLOAT;
}
static size_t one_result(const OrtCustomOp *op) { return 1; }
static OrtCustomOpInputOutputCharacteristic required(const OrtCustomOp *op, size_t index) {
    return INPUT_OUTPUT_REQUIRED;
}
static OrtMemType ordinary_memory(const OrtCustomOp *op, size_t index) { return OrtMemTypeDefault; }
static int one(const OrtCustomOp *op) { return 1; }

#define OPERATOR(name, input_type, input_count, create, compute) {                                 \
    .version = ORT_API_VERSION, .GetName = name, .GetExecutionProviderType = provider,             \
    .GetInputType = input_type, .GetInputTypeCount = input_count,                                  \
    .GetOutputType = floats, .GetOutputTypeCount = one_result,                                     \
    .GetInputCharacteristic = required, .GetOutputCharacteristic = required,                       \
    .GetInputMemoryType = ordinary_memory,                                                         \
    .GetVariadicInputMinArity = one, .GetVariadicInputHomogeneity = one,                           \
    .GetVariadicOutputMinArity = one, .GetVariadicOutputHomogeneity = one,                         \
    .CreateKernelV2 = create, .KernelComputeV2 = compute, .KernelDestroy = free}
