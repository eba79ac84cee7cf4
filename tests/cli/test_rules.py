import pytest

PHRASE_RULE = "accused to be ||| accused of being ||| 0.93"
BACKOFF_RULE = "accused to VERB ||| accused of VERB-ing ||| 0.94"


@pytest.fixture
def rules(run_deed, seven_counts_model):
    def run(*arguments):
        result = run_deed("rules", "--model", seven_counts_model, *arguments)
        assert result.returncode == 0, result.stderr
        return result.stdout.splitlines()

    return run


def test_the_papers_seven_counts_give_exactly_its_six_rules(rules):
    assert rules("--all") == [
        "accuse of being ||| accused of being ||| 0.93",
        "accused as being ||| accused of being ||| 0.93",
        "accused from being ||| accused of being ||| 0.93",
        "accused of is ||| accused of being ||| 0.93",
        "accused of was ||| accused of being ||| 0.93",
        PHRASE_RULE,
    ]


def test_the_back_off_table_joins_in_sorted_order(rules):
    printed = rules("--all", "--backoff")
    assert printed == sorted(printed) and len(printed) == 11
    assert BACKOFF_RULE in printed


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["accused to be"], [PHRASE_RULE, BACKOFF_RULE]),
        (["Accused", "to", "be", "--no-backoff"], [PHRASE_RULE]),
        (["He was accused to be late."], [PHRASE_RULE, BACKOFF_RULE]),
        (["accused to"], [BACKOFF_RULE, PHRASE_RULE]),
        (["accused to VERB"], [BACKOFF_RULE]),
        (["accused to murder"], [BACKOFF_RULE]),
        (["accuses for been"], ["accuses for been ||| accused of being ||| 0.93"]),
        (["accused of being"], []),
        (["the"], []),
    ],
)
def test_the_rules_for_a_phrase(rules, arguments, expected):
    assert rules(*arguments) == expected


@pytest.mark.parametrize("arguments", [[], [" "], ["--all", "accused to be"]])
def test_it_needs_a_phrase_or_all(run_deed, arguments):
    result = run_deed("rules", *arguments)
    assert result.returncode == 2 and "either a phrase" in result.stderr
