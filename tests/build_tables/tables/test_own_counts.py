"""Trigrams alone, heads outside the lexicon, and a dump's place beside the default model."""

import pytest

import deed
from build_tables.counts import new_heads
from deed.model.parts import Model


@pytest.fixture
def built(build, tmp_path):
    """Builds from one dict of counts for each shard, and gives the model and the messages."""

    def run(*shards, options=()):
        (tmp_path / "letters").mkdir()
        for number, counts in enumerate(shards):
            rows = "".join(f"{ngram}\t{count}\n" for ngram, count in counts.items())
            (tmp_path / "letters" / f"part{number}").write_text(rows, encoding="utf-8")
        messages = build("tables", tmp_path / "letters", "-o", tmp_path / "model", *options)
        return Model(tmp_path / "model"), messages

    return run


def after(model, head):
    return model.own_counts.after_word(model.lexicon[head])


def test_uncut_trigrams_give_what_bigrams_would(build, read_tables, sample_counts, tmp_path):
    build("tables", sample_counts / "2gms", sample_counts / "3gms", "-o", tmp_path / "both")
    messages = build("tables", sample_counts / "3gms", "-o", tmp_path / "alone")
    both, alone = read_tables(tmp_path / "both"), read_tables(tmp_path / "alone")
    assert len(both) == 5 and alone == both
    assert "summed from the 3-grams" in messages and "distant ones" in messages


def test_a_bigram_is_found_at_either_end_of_a_trigram(built):
    model, _ = built(
        {"avoid paying the": 7, "avoid paying a": 2, "they avoid paying": 5, "we risk losing": 4}
    )
    assert (after(model, "avoid"), after(model, "risk")) == ({"VERB-ing": 9}, {"VERB-ing": 4})


def test_bigrams_among_many_trigrams_are_not_counted_twice(built):
    model, messages = built({"avoid paying the": 7, "they avoid paying": 5, "avoid paying": 20})
    assert after(model, "avoid") == {"VERB-ing": 20} and "summed" not in messages


def test_new_heads_add_up_across_shards(built):
    model, messages = built(
        {"zorblax for taking": 9, "quuxified by going": 2, "<UNK> for taking": 1, "Zoë9 to go": 3},
        {"quuxified going home": 4, "Zorblax for paying": 8, "zorblax to take": 1},
    )
    assert after(model, "zorblax") == {"for VERB-ing": 17, "to VERB": 1}
    assert after(model, "quuxified") == {"VERB-ing": 4, "by VERB-ing": 2}
    assert after(model, "zoë9") == {"to VERB": 3}
    assert "that are kept: 3" in messages
    corrector = deed.Corrector(model.folder.path, preset="paper", nbest=2)
    assert "for taking" in str(corrector.correct("The zorblax to take it.").sentences[0].nbest)


def test_a_shard_keeps_its_commonest_new_heads(built, monkeypatch):
    monkeypatch.setattr(new_heads, "MOST_IN_A_SHARD", 1)
    model, messages = built({"quuxified by going": 2, "zorblax for taking": 9})
    assert (after(model, "zorblax"), after(model, "quuxified")) == ({"for VERB-ing": 9}, {})
    assert "only the 1 commonest" in messages


@pytest.mark.parametrize(("options", "name"), [((), "letters"), (("--name", "Court files"), "Court files")])
def test_own_counts_are_raw_and_named(built, options, name):
    model, _ = built({"remorse for taking": 9000, "remorse for paying": 9000}, options=options)
    remorse, take = model.lexicon["remorse"], model.lexicon["take"]
    assert model.own_counts.name == model.table("complements").answering("w remorse").owner == name
    assert model.own_counts.after_lemma(remorse) == {"for VERB-ing": 18000}
    assert model.own_counts.with_verb(remorse, take) == {"for VERB-ing": 9000}
    assert model.shipped_table("complements").total("w remorse") < 1000
    assert Model().own_counts is None


def test_the_default_counts_serve_where_the_dump_is_thin(built):
    model, _ = built({"remorse for taking": 9000, "enjoy to go": 3})
    table, shipped = model.table("complements"), Model().table("complements")
    assert table.get("w remorse") == {"for VERB-ing": 9000}
    assert table.scaled("w enjoy", "to VERB", "VERB-ing") == shipped.scaled("w enjoy", "to VERB", "VERB-ing")
    assert dict(table.items("d prev")) == dict(shipped.items("d prev")) != {}


@pytest.mark.parametrize(("count", "owner"), [(100, ""), (200, "letters")])
def test_a_key_that_the_default_model_may_have_pruned_needs_twice_its_floor(built, count, owner):
    model, _ = built({"harpsichord with gravel": count})
    table = model.table("contexts")
    assert table.own.total("harpsichord _ gravel") == count
    assert table.answering("harpsichord _ gravel").owner == owner
