/* MatMulNBits, for matrices of 4 bits a weight. */
#include "operators_product_kernel.h"
#include "operators_product_vnni.h"

enum { ROWS_INPUT, WEIGHTS_INPUT, SCALES_INPUT, PRODUCT_INPUTS };

static OrtStatus *create_product(const OrtCustomOp *op, const OrtApi *unused, const OrtKernelInfo *node, void **kernel) {
    int64_t inputs, outputs, bits, block;
    Tensor weights, scales;
    TRY(KernelInfoGetAttribute_int64(node, "K", &inputs));
    TRY(KernelInfoGetAttribute_int64(node, "N", &outputs));
    TRY(KernelInfoGetAttribute_int64(node, "bits", &bits));
    TRY(KernelInfoGetAttribute_int64(node, "block_size", &block));
    OrtStatus *failure = read_constant(node, WEIGHTS_INPUT, &weights);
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

static OrtStatus *compute_product(void *kernel, OrtKernelContext *context) {
    Matrix matrix = *(Matrix *)kernel; /* A copy, since threads share the kernel. */
    Tensor rows, weights;
    float *outputs;
    OrtStatus *failure = read_input(context, ROWS_INPUT, &rows);
    if (failure || (failure = read_input(context, WEIGHTS_INPUT, &weights))) return failure;
    REQUIRE(rows.sizes[rows.axes - 1] == matrix.inputs, "the rows do not fit the matrix");
    rows.sizes[rows.axes - 1] = matrix.outputs;
    if ((failure = make_output(context, &rows, &outputs))) return failure;
    matrix.weights = weights.data;
    int64_t count = rows.items / matrix.inputs;
    if (kernel_level() < 2 || !multiply_with_vnni(&matrix, count, rows.data, outputs)) multiply(&matrix, count, rows.data, outputs);
    return NULL;
}

static const char *product_name(const OrtCustomOp *op) { return "MatMulNBits"; }
static ONNXTensorElementDataType product_type(const OrtCustomOp *op, size_t index) {
    return index == WEIGHTS_INPUT ? ONNX_TENSOR_ELEMENT_DATA_TYPE_UINT8 : floats(op, index);
}
static size_t product_inputs(const OrtCustomOp *op) { return PRODUCT_INPUTS; }

static const OrtCustomOp PRODUCT = OPERATOR(product_name, product_type, product_inputs, create_product, compute_product);
