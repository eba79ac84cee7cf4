import json
import platform

import onnxruntime

from deed.model import operators


def test_the_default_model_is_whole_and_within_its_budget(run_deed):
    sizes = [
        part["size"] for part in json.loads(run_deed("info", "--format", "json").stdout)["parts"].values()
    ]
    assert max(sizes) <= 48_000_000 and sum(sizes) <= 180_000_000


def test_borrowed_parts_are_marked(run_deed, seven_counts_model):
    lines = run_deed("info", "--model", seven_counts_model).stdout.splitlines()
    borrowed = {line.split()[0]: "from the default model" in line for line in lines if "sha256" in line}
    assert borrowed["lm.bin"] and not borrowed["phrase.lmdb"]


def test_a_wrong_checksum_exits_2(run_deed, tiny_model):
    manifest = json.loads((tiny_model / "manifest.json").read_text())
    manifest["parts"]["lm.bin"]["sha256"] = "0" * 64
    (tiny_model / "manifest.json").write_text(json.dumps(manifest))
    result = run_deed("info", "--model", tiny_model)
    assert result.returncode == 2
    assert "lm.bin: the model is damaged" in result.stderr


def test_the_platform_and_the_kernels_are_named(run_deed):
    facts = dict(line.split(": ", 1) for line in run_deed("info").stdout.split("\n\n")[0].splitlines()[1:])
    assert platform.machine() in facts["Platform"]
    assert facts["Kernels"].startswith("AVX") == bool(operators.is_supported())
    assert f"onnxruntime {onnxruntime.__version__}" in facts["Libraries"]
