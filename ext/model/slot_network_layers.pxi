# The slot network's layers that take an embedding and states, which are multiplied apart.

# Scratch space. No Python code runs while it is in use, so threads cannot meet in it.
cdef extern from *:
    """
    enum { WIDEST = MOST_INPUTS / 2, BATCH = 48 };
    static _Alignas(64) int8_t batch_inputs[BATCH * WIDEST];
    static _Alignas(64) int32_t batch_sums[3 * BATCH * 4 * WIDEST], no_row_sums[4 * WIDEST];
    static _Alignas(64) float layer_outputs[4 * WIDEST];
    """
    enum: WIDEST
    enum: BATCH
    int8_t* batch_inputs
    int32_t* batch_sums
    int32_t* no_row_sums
    float* layer_outputs
    void prefetch "deed_prefetch"(const void*, int, int) noexcept

cdef struct SplitLayer:
    Layer of_embedding
    Layer of_states[2]  # A reader has only the first.
    void* memory
    int32_t* remembered  # each common row's sums
    char is_remembered[REMEMBERED_ROWS]


cdef Layer slice_of(Layer whole, int first, int inputs, bint has_row_sums) noexcept:
    whole.inputs, whole.is_rectified = inputs, False
    whole.weights += first * BLOCK
    whole.row_sums = whole.row_sums if has_row_sums else no_row_sums
    return whole


cdef split(SplitLayer* layer, Layer whole, int embedding, int state, const Kernels* kernels):
    """A reader's inputs are an embedding and a state. Those of the layer above are two states and an embedding."""
    cdef int states = (whole.inputs - embedding) // state, i
    cdef size_t outputs = whole.outputs, room = state * outputs + BLOCK * (1 + state // RUN)
    free(layer.memory)
    memset(layer.is_remembered, 0, REMEMBERED_ROWS)
    layer.memory = calloc(BLOCK + REMEMBERED_ROWS * outputs * sizeof(int32_t) + states * room, 1)
    if not layer.memory:
        raise MemoryError
    layer.remembered = <int32_t*>((<size_t>layer.memory + BLOCK - 1) // BLOCK * BLOCK)  # on a cache line
    layer.of_embedding = slice_of(whole, 0 if states == 1 else 2 * state, embedding, True)
    for i in range(states):
        layer.of_states[i] = slice_of(whole, embedding if states == 1 else i * state, state, False)
        layer.of_states[i].raised = <uint8_t*>(layer.remembered + REMEMBERED_ROWS * outputs) + i * room
        layer.of_states[i].limits = <int16_t*>(layer.of_states[i].raised + state * outputs)
        if kernels.arrange:
            kernels.arrange(&layer.of_states[i])


cdef void sum_embeddings(
    SplitLayer* layer, const int8_t* embeddings, const Py_ssize_t* rows, int count, int32_t** sums, const Kernels* kernels
) noexcept:
    """Points `sums` to each row's."""
    cdef int32_t* unknown[BATCH]
    cdef int k, at, missing = 0, width = layer.of_embedding.outputs, size = layer.of_embedding.inputs
    for k in range(count):
        if rows[k] < REMEMBERED_ROWS:
            sums[k] = layer.remembered + rows[k] * width
            if layer.is_remembered[rows[k]]:
                for at in range(0, width, 16):  # It arrives while the states are multiplied.
                    prefetch(sums[k] + at, 0, 2)
                continue
            layer.is_remembered[rows[k]] = True
        else:
            sums[k] = batch_sums + (2 * BATCH + missing) * width
        memcpy(batch_inputs + missing * size, embeddings + rows[k] * size, size)
        unknown[missing] = sums[k]
        missing += 1
    kernels.sum(&layer.of_embedding, missing, batch_inputs, unknown)


cdef void sum_states(
    SplitLayer* layer, int side, const int8_t** states, int count, int32_t** sums, const Kernels* kernels
) noexcept:
    """Points `sums` to each state's. Many holes have a side in common, and it is multiplied once."""
    cdef const Layer* part = &layer.of_states[side]
    cdef int32_t* distinct[BATCH]
    cdef int k, first, size = 0
    for k in range(count):
        first = 0
        while states[first] != states[k]:
            first += 1
        if first < k:
            sums[k] = sums[first]
        else:
            sums[k] = distinct[size] = batch_sums + (side * BATCH + size) * part.outputs
            memcpy(batch_inputs + size * part.inputs, states[k], part.inputs)
            size += 1
    kernels.sum_states(part, size, batch_inputs, distinct)
