import pytest

torch = pytest.importorskip("torch")


def test_rounding_errors_are_made_up_for_where_inputs_move_together():
    from build_tables.edit_tagger.rounding import HIGHEST, LOWEST, rounded

    torch.manual_seed(0)
    inputs = torch.randn(2000, 30) @ torch.randn(30, 200) + torch.randn(2000, 200)
    weight = torch.randn(24, 200)

    def error(moments):
        levels, scales = rounded(weight, moments)
        assert levels.equal(levels.round().clamp(LOWEST, HIGHEST))
        restored = (levels * scales[..., None]).flatten(1)[:, :200]
        return ((inputs @ (restored - weight).T).norm() / (inputs @ weight.T).norm()).item()

    assert error(inputs.T @ inputs) < 0.5 * error(torch.eye(200)) < 0.06
