import pytest

from deed.documents.reading import Reader
from deed.text.kept import is_kept


@pytest.mark.parametrize(
    "text",
    [
        "# adn\n\n[adn] docs/adn: teh\n\nNote: it is teh end.",
        "fixup! Mend adn\n\nteh",
        'Revert "Mend adn"\n\nThis reverts commit adn.\n\nteh',
        "Merge branch 'adn' into adn",
        "Mend teh\n\nteh\nCo-authored-by: adn\n\nFixes: adn\n  adn",
        "Mend teh\n\n; Please enter the commit message\n; adn",
        "Mend teh\n\ndiff --git a b\n\nadn",
        "# adn\n",
    ],
)
def test_only_the_writer_s_prose_is_read(mends, text):
    mends(text, "gitcommit")


def test_a_subject_keeps_its_terse_style():
    text = "add test for parser\n\nIt add test."
    (passage,) = Reader(syntax="commit").text([text], "")
    for position in (0, 4, text.index("\n")):
        for name in ("article", "capitals", "punctuation", "agreement"):
            assert is_kept(passage.markup.kept, position, position, name)
    assert not is_kept(passage.markup.kept, 4, 8, "spelling")
    assert not is_kept(passage.markup.kept, len(text) - 5, len(text) - 5, "article")
