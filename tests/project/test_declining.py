import pytest

from deed.errors import DeedError
from deed.project.baseline import Finding
from deed.project.declining import accept_finding, accept_word
from deed.project.finding import SettingsFinder


@pytest.mark.parametrize(
    ("accept", "accepted", "flag"),
    [(accept_word, "resect", "--words"), (accept_finding, Finding("", "a", "an", "ox"), "--baseline")],
)
def test_nothing_is_accepted_where_it_would_not_be_read_again(tmp_path, accept, accepted, flag):
    settings = SettingsFinder(no_config=True).at(tmp_path)
    with pytest.raises(DeedError, match=f"with --no-config, that needs {flag} FILE"):
        accept(tmp_path / "a.md", settings, accepted)
    assert not list(tmp_path.iterdir())
