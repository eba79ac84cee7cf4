import subprocess
import sys

from deed.model.folder import DATA

WITHOUT_EXTRAS = """
import sys
sys.modules.update(dict.fromkeys(["lemminflect", "lightgbm", "nltk", "sklearn", "torch"]))
from deed.cli import main
main()
"""


def tune(*options):
    command = [sys.executable, "-c", WITHOUT_EXTRAS, "tune", DATA / "sample-essays.jsonl", *options]
    return subprocess.run(command, capture_output=True, text=True)


def test_priors_need_no_extra(tmp_path):
    result = tune("--priors-only", "--only", "serial", "-o", tmp_path)
    assert result.returncode == 0, result.stderr
    assert (tmp_path / "tuning-learner.json.gz").exists()
