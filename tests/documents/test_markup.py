import pytest

from deed.documents.markup import find_markup


def marked(text, kind):
    return [text[start:end] for start, end in getattr(find_markup(text, front_matter=True), kind)]


@pytest.mark.parametrize(
    "word",
    [
        "`want to going`",
        "``a ` b``",
        "`one\ntwo`",
        "<code>want to going</code>",
        "https://example.org/a_(b)?q=recieve&x=1",
        "www.example.org",
        "example.org/recieve",
        "ann.lee+school@example.org",
        "/usr/local/recieve",
        "~/notes",
        "../src/main.py",
        "src/recieve/",
        r"C:\Program Files\My School\recieve.exe",
        r"\\server\share",
        "recieve.txt",
        ".gitignore",
        "recieve_all",
        "@recieve",
        "#recieve",
        "$x + y$",
        "{{ page.titel }}",
        "<your name>",
        "don&rsquo;t",
        "un**believ**able",
        "____",
    ],
)
@pytest.mark.parametrize("frame", ["Use {} now.", "🎉 Use {}.", "Use ({}), then stop.", "{}"])
def test_code_and_addresses_are_protected_whole(word, frame):
    assert marked(frame.format(word), "protected") == [word]


@pytest.mark.parametrize(
    "text",
    [
        "I don`t know and I can`t say.",
        "I went home.then I slept.",
        "I went home .Then I slept.",
        "It costs $5 or $10, and 2 < 3 > 1.",
        "Bring his/her book and/or pen.",
        "* one\n* two",
        "A stray ` here.\n\nAnd ` there.",
        "He said [sic] so & left...",
        "---\nA story starts here.\n---\n",
        "```\nnever closed",
    ],
)
def test_ordinary_writing_has_no_markup(text):
    assert [marked(text, kind) for kind in ("protected", "hidden", "skipped")] == [[], [], []]


@pytest.mark.parametrize(
    ("text", "hidden"),
    [
        ("a **bold** and _slanted_ ~~word~~.", ["**", "**", "_", "_", "~~", "~~"]),
        ('see [the page](a_(b).md "Title").', ["[", '](a_(b).md "Title")']),
        ("![a cat](cat.png) and [this][1][^2]", ["![", "](cat.png)", "[", "][1]", "[^2]"]),
        ('<a href="x" title="a > b">go</a><br/>', ['<a href="x" title="a > b">', "</a>", "<br/>"]),
        ("a <!-- one.\n\ntwo --> b", ["<!-- one.\n\ntwo -->"]),
        ("\x1b[32mgreen\x1b[0m", ["\x1b[32m", "\x1b[0m"]),
        ("> > one\n> two", ["> > ", "> "]),
    ],
)
def test_inline_marks_are_hidden(text, hidden):
    assert marked(text, "hidden") == hidden


@pytest.mark.parametrize(
    "block",
    [
        "```python\nwant to going\n\nmore\n```",
        "````\n```\ninner\n```\n````",
        "~~~\r\ncode\r\n~~~",
        "<pre>a\n\nb</pre>",
        "<SCRIPT src=x>go()</script>",
        "---\ntitle: want to going\n\ntags: []\n---",
        "+++\ntitle = 1\n+++",
    ],
)
def test_blocks_are_skipped(block):
    assert marked(f"{block}\nText.", "skipped") == [block]
