import pytest

from deed import DeedError
from deed.documents.syntaxes.typst_tree import parsed

_WORDS = ("text", "space", "smart quote")


def shape(node):
    """The tree without the words of its prose."""
    inner = [
        shape(child) for child in node.children() if not (node.kind == "markup" and child.kind in _WORDS)
    ]
    return node.kind, inner or node.syntax.text()


def test_no_edit_changes_the_tree_or_stops_the_compiler(samples, corrected, stand_ins):
    typst = pytest.importorskip("typst")
    expected = shape(parsed(samples["typ"]))
    for seed in range(12):
        text = corrected(samples["typ"], "typ", stand_ins.Vandal(seed, 0.2 + seed % 3 * 0.3))
        assert shape(parsed(text)) == expected, text
    assert typst.compile(text.encode(), ignore_system_fonts=True).startswith(b"%PDF")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("= Aims\nWe *go* @a on#footnote[A note.], $x$.", "Aims\n\nWe go Xxxx on, Xxxx.\n\nA note."),
        ('See #link("a")[the page] or #mine[a b] now.', "See the page or Xxxx now.\n\na b"),
        ("- one\n- two\nNext.", "one\n\ntwo\n\nNext."),
    ],
)
def test_prose_is_read_without_its_markup(corrected, stand_ins, text, expected):
    corrected(text, "typst", corrector := stand_ins.Replacer({}))
    assert corrector.calls[0][0] == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("é\n\nIt is $5.", "line 3: Typst cannot parse this: unclosed delimiter"),
        *(
            (nest * 100_000, "line 1: .* nested more than 400 deep")
            for nest in ("#(", "#[", "*_", "- ", "#{a+")
        ),
    ],
    ids=lambda value: value[:8],
)
def test_what_cannot_be_read_safely_is_refused(mends, text, message):
    with pytest.raises(DeedError, match=message):
        mends(text, "typst")
