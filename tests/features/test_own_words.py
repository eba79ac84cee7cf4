import pytest

from deed import Corrector

COUNTS = {
    "accused of being": 9000,
    "enviromant is the": 4000,  # It is no head: no verb follows as its complement.
    "recieve the results": 60,
    "receive the results": 9000,
    "beleive it is": 7,
}


@pytest.fixture(scope="module")
def model(tmp_path_factory, run_deed):
    folder = tmp_path_factory.mktemp("own-words")
    (folder / "3gm-0000").write_text("".join(f"{row}\t{count}\n" for row, count in COUNTS.items()))
    assert run_deed("build", "tables", folder / "3gm-0000", "-o", folder / "model").returncode == 0
    return folder / "model"


@pytest.mark.parametrize("preset", ["fast", "default"])
def test_a_word_that_is_common_in_the_users_counts_is_no_misspelling(model, preset):
    def flagged(corrector):
        return [edit.original for edit in corrector.correct(text).edits]

    text = "I beleive that we recieve the enviromant today."
    options = {"preset": preset, "only": ["spelling"]}
    assert flagged(Corrector(**options)) == ["beleive", "recieve", "enviromant"]
    assert flagged(Corrector(model, **options)) == ["beleive", "recieve"]
