import pytest

from build_tables.sentence_pairs import read_essays
from build_tables.splits import Use, essays_for
from deed.errors import DeedError
from deed.evaluation.corpora import splice

ROWS = "a\tMy Town\tMy Town\na\tIt have a zoo.\tIt has a zoo.\nb\tZoo go the.\t\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_rows_with_one_id_are_one_essay(tmp_path, encoding):
    (tmp_path / "pairs.tsv").write_bytes(ROWS.replace("\n", "\r\n\r\n").encode(encoding))
    town, garbled = read_essays(tmp_path / "pairs.tsv")
    assert (town.id, splice(town.text, town.corrections)) == ("a", "My Town\n\nIt has a zoo.")
    assert [error[:3] for error in garbled.annotations[0]] == [(0, 11, None)]


def test_a_tokenised_pair_gets_its_contractions_back(tmp_path):
    (tmp_path / "PAIRS.TSV").write_text("He do n't swim .\tHe does n't swim .\n")
    (essay,) = read_essays(tmp_path / "PAIRS.TSV")
    assert splice(essay.text, essay.corrections) == "He doesn't swim ."


def test_a_row_without_a_correction_is_named(tmp_path):
    (tmp_path / "pairs.tsv").write_text(ROWS + "It have a zoo.\n")
    with pytest.raises(DeedError, match="pairs.tsv, line 4: a row is a sentence, a tab and its correction"):
        list(read_essays(tmp_path / "pairs.tsv"))


def test_an_id_has_the_same_use_in_every_file(tmp_path):
    for name, ids in (("one.tsv", range(500)), ("two.tsv", range(499, -1, -1))):
        (tmp_path / name).write_text("".join(f"essay-{n}\tIt is.\tIt is.\n" for n in ids))
    one, two = ({e.id for e in essays_for(tmp_path / name, Use.TEST)} for name in ("one.tsv", "two.tsv"))
    assert one == two and 80 < len(one) < 120
    assert one.isdisjoint(essay.id for essay in essays_for(tmp_path / "two.tsv", Use.TAGGER))


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("I think your late.", "I think you're late."),
        ("That why we left.", "That's why we left."),
        ("We met Ana sister.", "We met Ana’s sister."),
        ("He's a car.", "He has a car."),
        ("They are not here.", "They aren't here."),
    ],
)
def test_the_marked_changes_give_the_corrected_sentence(tmp_path, source, target):
    (tmp_path / "pairs.tsv").write_text(f"a\t{source}\t{target}\n", encoding="utf-8")
    (essay,) = read_essays(tmp_path / "pairs.tsv")
    assert splice(essay.text, essay.corrections) == target
