import gzip
import random
import shutil

import pytest

from build_tables.tables.building import TABLES, Limits, build_tables_from_text
from deed.model.builder import building
from deed.model.folder import DATA, ModelFolder
from deed.text.tokens import tokenize

SEVEN = {
    "accused of being": 230_600,
    "accused to be": 10_200,
    "accused of is": 2_841,
    "accuse of being": 2_837,
    "accused as being": 929,
    "accused of was": 676,
    "accused from being": 535,
}


@pytest.fixture
def tables_of(build, read_tables, tmp_path):
    """Builds tables from one dict of counts for each dump."""

    def run(*dumps, options=()):
        paths = [tmp_path / f"dump{number}" for number in range(len(dumps))]
        for path, counts in zip(paths, dumps, strict=True):
            path.write_text("".join(f"{ngram}\t{count}\n" for ngram, count in counts.items()))
        build("tables", *paths, "-o", tmp_path / "model", *options)
        return read_tables(tmp_path / "model")

    return run


def test_the_papers_seven_counts_are_one_group(build, read_tables, tmp_path):
    messages = build("tables", DATA / "sample-dump", "-o", tmp_path / "model")
    tables = read_tables(tmp_path / "model")
    assert tables.keys() == {"phrase", "backoff", "complements", "contexts"}
    assert tables["phrase"] == {"VPV accuse be": SEVEN}
    assert tables["backoff"]["VPV accuse"] == {"of VERB-ing": 2_837}
    assert list(tables["backoff"]["VPV accused"].items())[:2] == [
        ("of VERB-ing", 230_600),
        ("to VERB", 10_200),
    ]
    assert "7 rows" in messages and "rows/s" in messages and "collocations: not built" in messages
    assert [path.name for path in tmp_path.iterdir()] == ["model"]


def test_the_model_may_lie_inside_the_dump(build, read_tables, tmp_path):
    dump = shutil.copytree(DATA / "sample-dump", tmp_path / "dump")
    for _ in range(2):
        build("tables", dump, "-o", dump / "model")
    assert read_tables(dump / "model")["phrase"] == {"VPV accuse be": SEVEN}


@pytest.mark.parametrize(
    "name", [*(pytest.param(name, marks=pytest.mark.posix) for name in ("run?", "run*")), "run[12]"]
)
def test_an_output_name_is_no_pattern_for_other_builds_work(build, read_tables, tmp_path, name):
    for failing in ("run1", "run2"):
        build("tables", DATA / "sample-dump", "-o", tmp_path / failing, "--min-count", 10**9, status=2)
    build("tables", DATA / "sample-dump", "-o", tmp_path / name, "--memory", "999999999T")
    assert read_tables(tmp_path / name)["phrase"] == {"VPV accuse be": SEVEN}


def test_an_output_path_that_is_not_utf8_is_refused(run_deed, tmp_path):
    result = run_deed("build", "tables", DATA / "sample-dump", "-o", tmp_path / "caf\udce9")
    assert result.returncode == 2 and "valid UTF-8" in result.stderr


def test_the_four_types_and_nothing_else(tables_of):
    wanted = ["ability to think", "decided to go", "afraid of going", "quickly to avoid"]
    unwanted = ["them to go", "ability to school", "ability and think", "<UNK> to go", "<S> to go"]
    phrases = tables_of(dict.fromkeys(wanted + unwanted, 1))["phrase"]
    assert phrases.keys() == {"NPV ability think", "VPV decide go", "APV afraid go", "RPV quickly avoid"}


def test_forms_that_are_more_often_nouns_stay_in_their_verbs_group(tables_of):
    understand = {"difficulty in understanding": 50, "difficulty to understand": 2}
    work = {"ability to work": 50, "ability of working": 2}
    assert tables_of(understand | work)["phrase"] == {
        "NPV difficulty understand": understand,
        "NPV ability work": work,
    }


def test_case_variants_in_different_shards_add_up_before_min_count(tables_of):
    first, second = {"Accused of being": 2**32, "accused to be": 3, "accused of is": 4}, {"ACCUSED TO BE": 2}
    tables = tables_of(first, second | {"accused of being": 2**32}, options=["--min-count", 5])
    assert tables["phrase"] == {"VPV accuse be": {"accused of being": 2**33, "accused to be": 5}}


def test_vocabulary_lists_forms_or_lemmas(tables_of, tmp_path):
    (tmp_path / "words").write_text("Accuse\nbeing\nability\n")
    tables = tables_of(SEVEN | {"ability to think": 9}, options=["--vocabulary", tmp_path / "words"])
    assert tables["phrase"] == {"VPV accuse be": {k: n for k, n in SEVEN.items() if k.endswith("being")}}


def test_max_keys_keeps_the_commonest(tables_of):
    counts = {"ability to think": 3, "ability of thinking": 3, "decided to go": 5, "afraid of going": 4}
    assert tables_of(counts, options=["--max-keys", 2])["phrase"].keys() == {
        "NPV ability think",
        "VPV decide go",
    }


def test_weights_are_relative_and_lose_no_row(tables_of):
    tables = tables_of({"accused to be": 1}, {"accused to be": 3}, options=["--weights", "0.1,1"])
    assert tables["phrase"] == {"VPV accuse be": {"accused to be": 31}}


def test_a_source_adds_only_to_tables_that_it_has_the_orders_for(tables_of):
    tables = tables_of(
        {"enjoy going": 5, "enjoy to go": 1}, {"enjoy going": 50}, options=["--weights", "1,2"]
    )
    assert tables["complements"]["w enjoy"] == {"VERB-ing": 5, "to VERB": 1}


def test_a_dump_with_only_tagged_rows_counts_the_fully_tagged_ones(tables_of):
    tables = tables_of({"accused_VERB of_ADP being_VERB": 5}, {"accused_VERB of being": 5})
    assert tables["phrase"] == {"VPV accuse be": {"accused of being": 5}}


def test_a_shard_of_tagged_rows_does_not_recount_another_shard(tables_of):
    tables = tables_of({"accused_VERB of_ADP being_VERB": 5}, {"accused of being": 5})
    assert tables["phrase"] == {"VPV accuse be": {"accused of being": 5}}


def test_huge_counts_come_back_to_the_default_models_scale(tables_of, tmp_path):
    default = ModelFolder().table("phrase")
    groups = [counts for _, counts in default.items("VPV acc")]
    tables_of({trigram: 10_000 * count for counts in groups for trigram, count in counts.items()})
    assert ModelFolder(tmp_path / "model").table("phrase").scale == pytest.approx(1e-4)


def check_context_tables(tables):
    complements, contexts, collocations = (
        tables[name] for name in ("complements", "contexts", "collocations")
    )
    assert complements["w enjoy"] == {"VERB-ing": 2}
    assert complements["l want"] == {"to VERB": 2}
    assert complements["v decide take"] == {"to VERB": 1}
    assert complements["u take"] == {"VERB": 1, "of VERB-ing": 1, "to VERB": 1}
    assert complements["p look forward"] == {"to VERB-ing": 3}
    assert complements["p have ability"] == {"to VERB": 1}
    assert complements["d prevent"] == {"from VERB-ing": 2}
    assert complements["d spend"] == {"VERB-ing": 1}
    assert contexts["depends _ the"] == {"on": 1}
    assert contexts["make _ mistake"] == {"a": 1}
    assert contexts["make _ a"] == {"": 2}
    assert contexts["interested _"] == {"in": 3}
    assert contexts["_ money"] == {"the": 1, "": 1}
    assert collocations["v decision"] == {"make": 1}
    assert collocations["j coffee"] == {"strong": 1}


def test_a_dump_of_all_orders_gives_the_context_tables(build, read_tables, sample_counts, tmp_path):
    build("tables", sample_counts, "-o", tmp_path / "model")
    check_context_tables(read_tables(tmp_path / "model"))


def test_text_gives_the_context_tables_and_tells_nouns_from_verbs(read_tables, tmp_path):
    lines = [
        *(DATA / "sample-corpus.txt").read_text().splitlines(),
        "They need to work.",
        "Their work is good.",
    ]
    (tmp_path / "text").write_text("".join(" ".join(tokenize(line)[0]) + "\n" for line in lines))
    parts = map(ModelFolder().part, ["lexicon.txt.gz", "tagger.bin"])
    with building(tmp_path / "model") as model:
        build_tables_from_text([tmp_path / "text"], model, *parts, limits=dict.fromkeys(TABLES, Limits()))
    tables = read_tables(tmp_path / "model")
    check_context_tables(tables)
    assert tables["complements"]["w need"] == {"to VERB": 1}


def test_format_sharding_and_order_do_not_change_a_byte(build, sample_counts, tmp_path):
    shards = sample_counts.glob("[2-5]gms/*.gz")
    rows = [
        line.split("\t")
        for path in shards
        for line in gzip.decompress(path.read_bytes()).decode().splitlines()
    ]
    random.Random(0).shuffle(rows)
    writers = [
        lambda words, count: f"{words} {count}",
        lambda words, count: "\t".join([count, *words.split()]),
        lambda words, count: f"{words}\t1999\t{count}\t1",
        lambda words, count: f"{words}\t1999,{count},1",
        lambda words, count: f'"{words}",{count}',
    ]
    (tmp_path / "mixed").mkdir()
    for number, write in enumerate(writers):
        (tmp_path / "mixed" / f"part{number}").write_text(
            "".join(f"{write(*row)}\n" for row in rows[number::5])
        )
    build("tables", sample_counts, "-o", tmp_path / "one")
    build("tables", tmp_path / "mixed", "-o", tmp_path / "two")
    for name in TABLES:
        assert (tmp_path / "one" / f"{name}.lmdb").read_bytes() == (
            tmp_path / "two" / f"{name}.lmdb"
        ).read_bytes()


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        ("accused of being\t5\naccused of\n", [], "dump, line 2"),
        ("accused\t5\n", [], "no 3-grams"),
        ("<UNK> <UNK> <UNK>\t5\n", [], "no row is left"),
        ("accused of being\t5\n", ["--min-count", 10**50, "--max-keys", 10**50], "no row is left"),
        ("accused of being\t5\n", ["--years", "1990-2000"], "has no years"),
        ("accused of being\t5\n", ["--weights", "1,2"], "2 numbers for 1 dumps"),
        ("accused of being\t5\n", ["--weights", "nan"], "each must be"),
        ("accused of being\t5\n", ["--memory", "lots"], "such as 500M"),
        ("accused of being\t5\n", ["--memory", "1M"], "at least 500M"),
        ("accused of being\t5\n", ["--input-format", "xml"], "choose from"),
    ],
)
def test_a_failed_build_says_why_and_leaves_the_model(build, tmp_path, rows, options, message):
    model = tmp_path / "model"
    build("tables", DATA / "sample-dump", "-o", model)
    before = {path: path.read_bytes() for path in model.iterdir()}
    (tmp_path / "dump").write_text(rows)
    assert message in build("tables", tmp_path / "dump", "-o", model, *options, status=2)
    assert {path: path.read_bytes() for path in model.iterdir()} == before


def test_skipped_rows_are_reported(build, tmp_path):
    (tmp_path / "dump").write_text("accused of being\t5\naccused\nof\naccused to be\t5\n")
    messages = build("tables", tmp_path / "dump", "-o", tmp_path / "model", "--skip-bad-rows")
    assert "Skipped bad rows: 2. The first: " in messages and "dump, line 2" in messages
