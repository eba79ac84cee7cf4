import numpy as np
import pytest

from deed.model import operators
from deed.model.parts import Model

pytestmark = pytest.mark.skipif(not operators.is_supported(), reason="needs AVX2")
BLOCK = 128


def one_node(operator, inputs, constants, domain="com.microsoft", **attributes):
    onnx = pytest.importorskip("onnx")
    import onnxruntime

    node = onnx.helper.make_node(operator, [*inputs, *constants], ["result"], domain=domain, **attributes)
    *given, result = (
        onnx.helper.make_tensor_value_info(n, onnx.TensorProto.FLOAT, None) for n in (*inputs, "result")
    )
    stored = [onnx.numpy_helper.from_array(array, name) for name, array in constants.items()]
    versions = [onnx.helper.make_opsetid("", 17), onnx.helper.make_opsetid("com.microsoft", 1)]
    graph = onnx.helper.make_graph([node], operator, given, [result], stored)
    options = onnxruntime.SessionOptions()
    options.log_severity_level = 4
    options.register_custom_ops_library(operators.__file__)
    model = onnx.helper.make_model(graph, opset_imports=versions, ir_version=8)
    return onnxruntime.InferenceSession(
        model.SerializeToString(), options, providers=["CPUExecutionProvider"]
    )


def session(levels, scales, inputs, **changed):
    """A graph of one product. `levels` run from -8 to 7, in whole blocks."""
    halves = (levels + 8).astype(np.uint8)
    constants = {"weights": halves[..., ::2] | halves[..., 1::2] << 4, "scales": scales.astype("f").ravel()}
    shape = {"K": inputs, "N": len(levels), "bits": 4, "block_size": BLOCK} | changed
    return one_node("MatMulNBits", ["rows"], constants, **shape)


def normalised(rows, skipped, scales, shifts, biases):
    constants = {"scales": scales, "shifts": shifts, "biases": biases}
    made = one_node("SkipLayerNormalization", ["rows", "skipped"], constants, epsilon=0.01)
    return made.run(None, {"rows": rows, "skipped": skipped})[0]


def product(session, rows):
    return session.run(None, {"rows": rows.astype("f")})[0]


@pytest.mark.parametrize("inputs", [48, 128, 300, 3072])
def test_each_row_gets_the_product_whatever_is_multiplied_with_it(inputs):
    random, blocks = np.random.default_rng(0), -(-inputs // BLOCK)
    levels, scales = random.integers(-8, 8, (21, blocks, BLOCK)), random.normal(size=(21, blocks, 1))
    rows, made = random.normal(size=(17, inputs)), session(levels, scales, inputs)
    expected, whole = rows @ (levels * scales).reshape(21, -1)[:, :inputs].T, product(made, rows)
    assert np.abs(whole - expected).mean() < 0.015 * np.abs(expected).mean()
    for count in range(1, 17):
        assert np.array_equal(product(made, rows[-count:]), whole[-count:])


@pytest.mark.parametrize("inputs", [48, 300, 3072])
def test_both_kernels_give_the_same_bits(inputs):
    """Only a matrix with a multiple of 32 outputs goes to the VNNI kernel."""
    random, blocks = np.random.default_rng(0), -(-inputs // BLOCK)
    levels, scales = random.integers(-8, 8, (65, blocks, BLOCK)), random.normal(size=(65, blocks, 1))
    rows, made = random.normal(size=(133, inputs)), session(levels[:64], scales[:64], inputs)
    expected = product(session(levels, scales, inputs), rows)[:, :64]
    for count in (*range(1, 17), 64, 65, 133):
        assert np.array_equal(product(made, rows[:count]), expected[:count])


@pytest.mark.parametrize("outputs", [1, 32])
@pytest.mark.parametrize("level", [-8, 7])
@pytest.mark.parametrize("value", [-1, 0, 1])
def test_the_largest_sums_do_not_overflow(outputs, level, value):
    made = session(np.full((outputs, 32, BLOCK), level), np.ones(outputs * 32), 4096)
    assert product(made, np.full((1, 4096), value)) == pytest.approx(4096 * level * value)


@pytest.mark.parametrize("changed", [{"N": 3}, {"K": 256}, {"K": 0}, {"bits": 8}, {"block_size": 64}])
def test_a_matrix_that_is_not_as_declared_is_refused(changed):
    with pytest.raises(Exception, match="matrix"):
        session(np.zeros((2, 1, BLOCK)), np.ones(2), BLOCK, **changed)


def test_rows_of_another_width_are_refused():
    with pytest.raises(Exception, match="do not fit"):
        product(session(np.zeros((2, 1, BLOCK)), np.ones(2), BLOCK), np.ones((1, 64)))


@pytest.mark.parametrize("width", [5, 16, 50, 768])
def test_rows_are_summed_and_normalised(width):
    random = np.random.default_rng(0)
    rows, skipped = random.normal(3, 2, (2, 2, 3, width)).astype("f")
    scales, shifts, biases = random.normal(size=(3, width)).astype("f")
    summed = rows + skipped + biases
    deviations = (summed - summed.mean(2, keepdims=True)) / np.sqrt(summed.var(2, keepdims=True) + 0.01)
    assert np.allclose(
        normalised(rows, skipped, scales, shifts, biases), deviations * scales + shifts, atol=1e-4
    )


@pytest.mark.parametrize("width", [5, 50, 768])
def test_a_plain_normalisation_is_deeds_own_to_the_last_bit(width):
    """onnxruntime's own differs from one version to the next."""
    random = np.random.default_rng(0)
    rows = random.normal(3, 2, (2, 3, width)).astype("f")
    scales, shifts = random.normal(size=(2, width)).astype("f")
    made = one_node("LayerNormalization", ["rows"], {"scales": scales, "shifts": shifts}, "", epsilon=0.01)
    expected = normalised(rows, 0 * rows, scales, shifts, 0 * shifts)
    assert np.array_equal(made.run(None, {"rows": rows})[0], expected)
    with pytest.raises(Exception, match="do not fit"):
        made.run(None, {"rows": np.ones((1, width + 1), "f")})


@pytest.mark.parametrize("short", range(5))
def test_a_normalisation_with_a_short_input_is_refused(short):
    inputs = [np.ones((1, 1, 8), "f")] * 2 + [np.ones(8, "f")] * 3
    inputs[short] = inputs[short][..., :4].copy()
    with pytest.raises(Exception, match="do not fit"):
        normalised(*inputs)


def test_the_tagger_says_much_the_same_through_onnxruntimes_own_kernel(monkeypatch):
    questions = [(tuple("Our team have win three match this season .".split()), ())]
    (own,) = Model().edit_tagger.read(questions)
    monkeypatch.setattr(operators, "is_supported", lambda: False)
    (stock,) = Model().edit_tagger.read(questions)
    assert list(own.doubts) == pytest.approx(list(stock.doubts), abs=0.1)
