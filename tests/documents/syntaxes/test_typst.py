import pytest

from deed import DeedError
from deed.documents.syntaxes.typst_tree import parsed

_WORDS = ("text", "space", "smart quote")


def shape(text, node):
    """The tree without the words of its prose."""
    inner = [
        shape(text, child) for child in node.children if not (node.kind == "markup" and child.kind in _WORDS)
    ]
    return node.kind, inner or text[node.start : node.end] * (node.kind != "markup")


def test_no_edit_changes_the_tree_or_stops_the_compiler(samples, corrected, stand_ins):
    typst = pytest.importorskip("typst")
    expected = shape(samples["typ"], parsed(samples["typ"]))
    for seed in range(12):
        text = corrected(samples["typ"], "typ", stand_ins.Vandal(seed, 0.2 + seed % 3 * 0.3))
        assert shape(text, parsed(text)) == expected, text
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
    ("code", "rest"),
    [
        ("a.b", ". Next"),
        ("f(x)[a][b]", " [c]"),
        ("f", " (a)"),
        ("x-y_z", ", a"),
        ("1.5em", " a"),
        ('f(")", `)`, $)$, /* ) */ [)])', " a"),
        ("for (k, v) in d [a #k]", " and b"),
        ("if not a.b and c <= -1 [d] else if e {f} else [g]", " or h"),
        ("while a < 3 { a += 1 }", " b"),
        ("context text.lang", " is"),
        ("let a = (\n  b: 1,\n)", " // c\nd"),
        ("set text(red) if a", "; b"),
        ('import "a.typ": b as c, d', "\ne"),
    ],
)
def test_code_ends_where_typst_ends_it(code, rest):
    assert parsed(f"#{code}{rest}").children[1].span == (1, 1 + len(code))


@pytest.mark.parametrize(
    ("text", "kind", "written"),
    [
        ("- a\n\n  b\r\n  - c\nd", "list item", "- a\n\n  b\r\n  - c"),
        ("12. a // b\nc", "enum item", "12. a"),
        ("/ a #f(b: 1): c\nd", "term list item", "/ a #f(b: 1): c"),
        ("== a <b> c", "heading", "== a"),
        ("*a*b c* d", "strong content", "*a*b c*"),
        ("_文_字", "emphasized content", "_文_"),
        ('$a "$" \\$ #f[$b$]$ c', "equation", '$a "$" \\$ #f[$b$]$'),
        ("````a ``` b```` c", "raw block", "````a ``` b````"),
        ("/* a /* b */ c */ d", "block comment", "/* a /* b */ c */"),
        ("https://a.org/b_(c)//d). e", "link", "https://a.org/b_(c)//d"),
        ("@a.b[c]: d", "reference", "@a.b[c]"),
    ],
)
def test_markup_ends_where_typst_ends_it(text, kind, written):
    first = parsed(text).children[0]
    assert (first.kind, text[: first.end]) == (kind, written)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("é\n\nIt is $5.", "line 3: Typst cannot parse this: unclosed delimiter"),
        ("a\n*b\n\nc*", "line 2: .* unclosed delimiter"),
        ("#f(a]", "unclosed delimiter"),
        ('#f("a)', "unclosed string"),
        ("a `b", "unclosed raw text"),
        ("a <b c", "unclosed label"),
        ("a ] b", "unexpected closing bracket"),
        ("a # b", "expected expression"),
        ("/ a\nb: c", "expected colon"),
        *((f"#{nest * 1000}", "nested more than 100 deep") for nest in ("()", "context ", "if ")),
        *(
            (nest * 100_000, "line 1: .* nested more than 100 deep")
            for nest in ("#(", "#[", "*_", "- ", "#{a+", "$#")
        ),
    ],
    ids=lambda value: value[:8],
)
def test_what_cannot_be_read_safely_is_refused(mends, text, message):
    with pytest.raises(DeedError, match=message):
        mends(text, "typst")
