import io

from build_tables.counts.mapping.progress import progress_line, showing_progress
from deed.model.folder import DATA


def test_the_line_has_rows_rate_and_time_left():
    assert (
        progress_line("rows", 50_000_000, 25, 100, 40.0)
        == " 25%  50,000,000 rows  1,250,000 rows/s  02:00 left"
    )


def test_time_left_is_unknown_at_the_start():
    assert progress_line("rows", 0, 0, 100, 0.0).endswith("? left")


def test_a_terminal_gets_one_line_that_is_redrawn(monkeypatch):
    screen = io.StringIO()
    screen.isatty = lambda: True
    monkeypatch.setattr("sys.stderr", screen)
    with showing_progress("rows", 100, lambda: (1234, 100)):
        pass
    assert screen.getvalue().count("\n") == 1
    assert screen.getvalue().rpartition("\r")[2].startswith("100%  1,234 rows")


def test_a_build_outlives_the_reader_of_its_messages(start_build, read_tables, tmp_path):
    process = start_build("tables", DATA / "sample-dump", "-o", tmp_path / "model")
    process.stderr.close()
    assert process.wait() == 0
    assert list(read_tables(tmp_path / "model")["phrase"]) == ["VPV accuse be"]
