import bz2
import csv
import gzip
import io
import lzma
import random
import re
import sys

import pytest

from build_tables.counts.dumps.formats import FORMATS
from build_tables.counts.dumps.reader import parse_years
from deed.errors import DeedError

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

COUNTS = {"accused of being": 95_000_000_000, "accused to be": 10_200, "however , the": 7}
WEB1T = (
    "Accused of being\t5000000000\naccused of being\t90000000000\naccused to be\t10200\nhowever , the\t7\n"
)
SAME_COUNTS = {
    "web1t": WEB1T,
    "srilm": "accused of being 95000000000\naccused  to be   1.02e+04\nhowever , the 7\n",
    "srilm with fractions": (
        "accused of being\t95000000000\naccused to be\t10199.5\nAccused to be\t0.5\nhowever , the\t7\n"
    ),
    "coca": "95000000000\taccused\tof\tbeing\n10200\taccused\tto\tbe\n7\thowever\t,\tthe\n",
    "coca with tags": (
        "95000000000\taccused\tof\tbeing\tvvn\tio\tvbg\n10000\taccused\tto\tbe\tvvn\tto\tvbi\n"
        "200\taccused\tto\tbe\tvvd\tto\tvbi\n7\thowever\t,\tthe\trr\ty\tat\n"
    ),
    "coca with a header": (
        "freq\tw1\tw2\tw3\n95000000000\taccused\tof\tbeing\n10200\taccused\tto\tbe\n7\thowever\t,\tthe\n"
    ),
    "books2": (
        "accused of being\t1999\t5000000000\t3\naccused of being\t2008\t90000000000\t4\n"
        "accused_VERB of being\t2008\t9\t1\naccused to be\t1900\t10200\t9\nhowever , the\t2000\t7\t1\n"
    ),
    "books3": (
        "accused _ADP_ being\t2000,5,5\naccused of being\t1999,5000000000,3\t2019,90000000000,4\n"
        "accused_VERB to_PRT be_VERB\t1900,10200,9\naccused to be\t1900,10200,9\n"
        "however ,_. the\t2000,7,1\nhowever , the\t2000,7,1\n"
    ),
    "csv": 'ngram,freq\naccused of being,95000000000\naccused to be,10200\n"however , the",7\n',
    "csv with no header": 'accused of being,95000000000\naccused to be,10200\n"however , the",7\n',
    "csv from a spreadsheet": (
        'My trigrams;;\n;;\nFreq;Ngram;Note\n95000000000;accused of being;\n"10,200";accused to be;rare\n;;\n'
        "7.0;however , the;\n"
    ),
}


@pytest.mark.parametrize("name", SAME_COUNTS)
def test_every_format_is_detected_and_gives_the_same_counts(scan, name):
    assert scan(SAME_COUNTS[name])[0] == COUNTS


@pytest.mark.parametrize("quoting", [csv.QUOTE_ALL, csv.QUOTE_NONNUMERIC])
@pytest.mark.parametrize("name", ["web1t", "coca", "coca with a header", "books2", "books3"])
def test_tsv_with_every_cell_quoted(scan, name, quoting):
    rows = [row.split("\t") for row in SAME_COUNTS[name].splitlines()]
    writer = csv.writer(text := io.StringIO(), delimiter="\t", quoting=quoting)
    writer.writerows([int(cell) if cell.isdigit() else cell for cell in row] for row in rows)
    assert scan(text.getvalue())[0] == COUNTS


def test_quotation_marks_in_a_plain_dump_are_words(scan):
    assert scan('" yes "\t3\n" no "\t2\n')[0] == {'" yes "': 3, '" no "': 2}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_cr_cr_lf_is_one_line_end(scan, encoding):
    with pytest.raises(DeedError, match="line 5"):
        scan((WEB1T + "bad row\tx\n").replace("\n", "\r\r\n").encode(encoding))


@pytest.mark.parametrize("compress", [gzip.compress, bz2.compress, lzma.compress, zstd.compress])
def test_a_compressed_shard_is_read_only_if_it_is_whole(scan, compress):
    whole = compress(WEB1T.encode())
    assert scan(whole)[0] == COUNTS
    for length in range(len(whole)):
        with pytest.raises(DeedError):
            scan(whole[:length], skip_bad_rows=length > 10)


def test_a_long_plain_shard_that_stops_inside_a_row_is_refused(scan):
    with pytest.raises(DeedError, match="truncated"):
        scan((WEB1T * 1000) + "accused to be\t10", skip_bad_rows=True)


def test_a_short_file_may_lack_its_last_line_end(scan):
    counts, outcome = scan(WEB1T.rstrip())
    assert counts == COUNTS
    assert "no line end" in outcome.warnings[0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r", " \n\n"])
@pytest.mark.parametrize("rows", ["a café is\t3\nI don’t\t2\n", "ngram,freq\na café is,3\nI don’t,2\n"])
def test_encodings_and_line_ends(scan, encoding, line_end, rows):
    content = rows.replace("\n", line_end).encode(encoding)
    assert scan(content)[0] == {"a café is": 3, "i do": 2, "i do n't": 2}


def test_input_format_overrides_detection(scan):
    assert scan("12\t1\n")[0] == {"<num>": 1}
    assert scan("12\t1\n", input_format="coca")[0] == {"1": 12}


@pytest.mark.parametrize(
    "rows",
    [
        "of the\t1979\t1\t1\nof the\t1980\t10\t1\nof the\t2000\t100\t1\nof the\t2001\t1000\t1\n",
        "of the\t1979,1,1\t1980,10,1\t2000,100,1\t2001,1000,1\nof a\t1800,50,1\n",
        "ngram,year,match_count\nof the,1979,1\nof the,1980,10\nof the,2000,100\n",
    ],
)
def test_years_include_both_ends(scan, rows):
    assert scan(rows, years=parse_years("1980-2000"))[0] == {"of the": 110}


def test_year_ranges():
    assert [parse_years(text) for text in ("1980", "1980-", "-1980")] == [
        (1980, 1980),
        (1980, 9999),
        (0, 1980),
    ]
    for text in ("2000-1980", "80-90", "recent"):
        with pytest.raises(DeedError, match="--years"):
            parse_years(text)


def test_tagged_rows_count_instead_of_plain_ones_and_mixed_rows_never(scan):
    rows = (
        "_START_ one of\t1\n_START_ one_NUM of_ADP\t20\n_START_ one_NUM of\t300\n_START_ _NUM_ of_ADP\t4000\n"
    )
    counts, outcome = scan(rows)
    assert (counts, outcome.recounts) == ({"<s> one of": 1}, 3)
    assert scan(rows, tagged=True)[0] == {"<s> one of": 20}


@pytest.mark.parametrize(
    ("words", "ngrams"),
    [
        ("<S> The </S>", ["<s> the </s>"]),
        ("_START_ The _END_", ["<s> the </s>"]),
        ("<UNK> qzxjv snake_case_qzx", ["<unk> <unk> <unk>"]),
        ("in 1984 12.5", ["in <year> <num>"]),
        ("`` -LRB- n't", ["\" ( n't"]),
        ("don't", ["do", "do n't", "n't"]),
        ("well-known to be", ["- known to be", "known to be", "well - known to be"]),
        (f"of {'x' * 600} {'é' * 600}", ["of <unk> <unk>"]),
        ("one two three four five six", []),
    ],
)
def test_tokens_become_ours(scan, words, ngrams):
    assert scan(f"{words}\t2\n")[0] == dict.fromkeys(ngrams, 2)


def test_cut_offs_are_the_smallest_count_of_each_order(scan):
    assert scan("of\t200\nof the\t41\nof a\t40\nof the sea\t0\n")[1].cut_offs == {1: 200, 2: 40}
    assert scan("ngram,year,count\nof the,1999,3\n")[1].cut_offs == {2: 3}


@pytest.mark.parametrize(
    ("good", "bad", "cause"),
    [
        ("of the sea\t5", "of the sea", "no tab"),
        ("of the sea\t5", "of the sea 5", "no tab"),
        ("of the sea\t5", "of the sea\tmany", "no count"),
        ("of the sea\t5", "of the sea\t-5", "no count"),
        ("of the sea\t5", "of the sea\t230.600", "no count"),
        ("of the sea\t5", "of the sea\t5\t6", "no count"),
        ("of the sea\t5", f"of the sea\t{10**30}", "no count"),
        ("of the sea\t5", "\t5", "no words"),
        ("of the sea 5", "of the sea nan", "no count"),
        ("of the sea\t2000\t5\t1", "of the sea\t2000\t5", "year"),
        ("of the sea\t2000,5,1", "of the sea\t2000,5,1\t2001,", "year"),
        ("5\tof\tthe\tsea\tio\tat\tnn1", "5\tof\tthe\tsea\tio\tat", "one tag"),
        ("of the sea,5", "of the sea,230,600", "3 columns"),
        ("of the sea,5", "of the sea,", "no count"),
    ],
)
def test_a_bad_row_is_named_or_counted(scan, good, bad, cause):
    rows = f"{good}\n\n{bad}\n{good}\n"
    with pytest.raises(DeedError, match=f"dump, line 3: {re.escape(repr(bad))} .*{cause}"):
        scan(rows)
    counts, outcome = scan(rows, skip_bad_rows=True)
    assert (counts, outcome.bad_rows) == ({"of the sea": 10}, 1)


def test_line_numbers_hold_across_blocks(scan):
    with pytest.raises(DeedError, match="line 200001: .*not UTF-8"):
        scan(b"of the sea\t5\n" * 200_000 + b"of \xff sea\t5\n")


def test_a_web1t_shard_holds_one_order(scan):
    with pytest.raises(DeedError, match="line 2: .*2 words in a file of 3-grams"):
        scan("of the sea\t5\nof the\t5\n", name="3gm-0007")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("This is prose.\n", "line 1: .*deed build counts"),
        (b"\x89PNG\0\0\1\2\3\4\5\6\7", "binary"),
        ("of the\t5\n" + "x" * 3_000_000 + "\n", "line 2: longer than"),
    ],
    ids=["empty", "prose", "binary", "endless line"],
)
def test_files_that_are_no_dump(scan, content, message):
    with pytest.raises(DeedError, match=message):
        scan(content)


def test_mangled_shards_are_read_or_refused_but_never_crash(scan):
    chance = random.Random(0)
    splices = [
        b"\t",
        b" ",
        b"\n",
        b"\r",
        b",",
        b'"',
        b"_",
        b"_NOUN",
        b"\0",
        b"\xff",
        b"9" * 20,
        b".",
        b"\xc2\xb2",
        b"",
    ]
    verdicts = set()
    for _ in range(1500):
        content = bytearray(chance.choice(list(SAME_COUNTS.values())).encode())
        for _ in range(chance.randint(1, 5)):
            at = chance.randrange(len(content) + 1)
            content[at : at + chance.choice([0, 1, 12])] = chance.choice(splices)
        options = {"input_format": chance.choice([None, None, *FORMATS]), "tagged": chance.random() < 0.2}
        try:
            counts, _ = scan(bytes(content), skip_bad_rows=chance.random() < 0.5, **options)
        except DeedError as error:
            verdicts.add("refused")
            assert "dump" in str(error)
        else:
            verdicts.add("read")
            assert all(ngram and 0 < count < 1e17 for ngram, count in counts.items())
    assert verdicts == {"read", "refused"}
