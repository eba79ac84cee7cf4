import pytest

from deed import Corrector
from deed.lsp.checking import Stage, check
from deed.lsp.memory import Memory
from deed.lsp.positions import Buffer
from deed.lsp.workspace import Origin, Workspace

PARAGRAPH = (
    "In week {0} we look forward to meet the \\emph{{new}} team. Room {0} is near $x$ and the hall.\n\n"
)
CHAPTER = "".join(map(PARAGRAPH.format, range(260)))


@pytest.fixture
def steps(tmp_path):
    """Checks each text as the next version of one document."""
    workspace, memory = Workspace(editor={"preset": "fast"}), Memory()
    origin = Origin((tmp_path / "chapter.tex").as_uri(), "latex")
    return lambda text, focus=0: check(workspace, origin, Buffer(text, 1), focus, memory)


@pytest.fixture
def corrected(monkeypatch):
    """The texts that reach the corrector."""
    texts, correct = [], Corrector.correct
    monkeypatch.setattr(
        Corrector, "correct", lambda self, text, **kw: texts.append(text) or correct(self, text, **kw)
    )
    return texts


def test_findings_come_step_by_step_and_end_as_the_command_lines(steps):
    first, *_, last = steps(CHAPTER)
    assert len(last.passages) > 1 and (first.stage, last.stage) == (Stage.DRAFTING, Stage.DONE)
    assert 0 < len(first.edits) < len(last.edits) / 5
    assert last.edits == Corrector(preset="fast").correct(CHAPTER, syntax="latex").edits


def test_only_what_changed_is_corrected_again(steps, corrected):
    *_, before = steps(CHAPTER)
    changed = CHAPTER.replace("200 is near $x$ and the hall", "200 is near $x$ and the libary")
    corrected.clear()
    work = steps(changed, changed.index("libary"))
    draft = next(work)
    assert [edit.original for edit in draft.edits if edit.type == "spelling"] == ["libary"]
    assert len(draft.edits) == len(before.edits) + 1
    assert all(changed[edit.start : edit.end] == edit.original for edit in draft.edits)
    assert len(corrected) == 1 and len(corrected[0]) < 1000
    *_, settled = work
    assert len(corrected) == 2 and "week 3 " not in corrected[1]
    assert list(steps(changed))[-1].edits == settled.edits and len(corrected) == 2


def test_work_begins_where_the_writer_is_and_a_dropped_check_is_not_wasted(steps, corrected):
    first = next(steps(CHAPTER, len(CHAPTER)))
    assert first.edits[0].start >= first.passages[-1].place.offset > 0
    assert next(steps(CHAPTER, len(CHAPTER))).edits[: len(first.edits)] == first.edits
    assert corrected[0] != corrected[1]
