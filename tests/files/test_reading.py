import bz2
import gzip
import io
import lzma
import re
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from deed import files
from deed.errors import DeedError
from deed.files import decode_stream, read_lines, read_text, split_lines

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

TEXT = "Zoë’s «\xa0café…\xa0»\n\nsecond line\n"
COMPRESSORS = [gzip, bz2, lzma, zstd]


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "input").write_bytes(data)
        return tmp_path / "input"

    return save


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_ordinary_encodings_and_line_ends(saved, encoding, line_end):
    text = TEXT.replace("\n", line_end)
    assert list(read_lines(saved(text.encode(encoding)))) == TEXT.splitlines()
    assert read_text(saved(text.encode(encoding))) == text


@pytest.mark.parametrize("module", COMPRESSORS)
def test_compression_is_told_from_content_and_streams_may_be_joined(saved, module):
    assert read_text(saved(module.compress(TEXT.encode("utf-16-le")) * 2)) == TEXT * 2


@pytest.mark.parametrize("module", COMPRESSORS)
def test_a_truncated_archive_is_refused(saved, module):
    with pytest.raises(DeedError, match="input: the compressed file is truncated"):
        read_text(saved(module.compress(TEXT.encode())[:-6]))


@pytest.mark.parametrize("ending", ["café au lait\n", "café"])
def test_windows_text_whose_first_accent_comes_late(saved, ending):
    text = "plain\n" * 30_000 + ending
    assert read_text(saved(text.encode("cp1252"))) == text


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (TEXT.encode() + b"bad \xff", "line 4: byte 0xff is not valid utf-8"),
        (TEXT.encode() * 10_000 + b"bad \xff", "line 30001: byte 0xff"),
        (b"one\ntwo\0\x01\x02", "line 2: a zero byte"),
        (b"line\n" * 20_000 + b"\0", "line 20001: a zero byte"),
        ("one\nIt is хорошо.".encode("cp1251"), "line 2: this is neither"),
        (b"line\n" * 20_000 + "in 北京大学".encode("gbk"), "line 20001: "),
        (b"PK\x03\x04", "zip archive"),
        (TEXT.encode("utf-16")[:-1], "not valid utf-16"),
    ],
    ids=range(8),
)
def test_what_is_not_text_is_refused_with_its_line(saved, data, message):
    with pytest.raises(DeedError, match=message):
        read_text(saved(data))


def test_a_named_encoding_is_used(saved):
    assert read_text(saved("żółć".encode("cp1250")), "cp1250") == "żółć"
    for codec in ("hex", "idna"):
        with pytest.raises(DeedError, match=f"unknown encoding '{codec}'"):
            read_text(saved(b"00\xff"), codec)


def test_unreadable_paths_are_named(tmp_path):
    for path in (tmp_path, tmp_path / "absent"):
        with pytest.raises(DeedError, match=re.escape(f"{path}: cannot read")):
            read_text(path)


def test_an_endless_line_is_refused(monkeypatch):
    monkeypatch.setattr(files, "MAX_LINE_LENGTH", 100)
    with pytest.raises(DeedError, match="line 1: longer than 100"):
        list(split_lines(iter(lambda: "word ", None), "input"))


@given(pieces=st.lists(st.text("ab\r\n", max_size=4)))
def test_lines_do_not_depend_on_how_the_text_arrives(pieces):
    assert list(split_lines(pieces, "input")) == re.sub("\r\r\n", "\n", "".join(pieces)).splitlines()


@given(data=st.binary(max_size=40))
def test_any_bytes_give_text_or_a_clear_error(data):
    try:
        text = "".join(decode_stream(io.BytesIO(data), "input"))
    except DeedError as error:
        assert str(error).startswith("input")
    else:
        assert "\0" not in text and len(text) <= len(data)


@pytest.mark.parametrize(
    ("data", "encoding", "count"),
    [
        ("café".encode("cp1252"), None, 1),
        (("plain\n" * 20_000 + "café\n" * 30_000).encode("cp1252"), None, 1),
        ("café".encode("cp1252"), "cp1252", 0),
        ("café".encode(), None, 0),
    ],
    ids=["guessed", "guessed late", "named", "Unicode"],
)
def test_the_guess_of_windows_1252_is_told_once(data, encoding, count):
    said = []
    list(decode_stream(io.BytesIO(data), "a.txt", encoding, said.append))
    assert (
        said == ["a.txt: read as Windows-1252; if that is wrong, name its encoding with --encoding"] * count
    )
