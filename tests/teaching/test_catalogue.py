import json
import re
from pathlib import Path

import pytest

import deed.teaching
from deed.cli import main
from deed.teaching.catalogue import topic_of, topics


def run(capsys, *arguments):
    with pytest.raises(SystemExit) as stopped:
        main(["topics", *arguments])
    return stopped.value.code, *capsys.readouterr()


def test_every_topic_is_complete_and_has_its_own_code():
    listed = topics().values()
    assert all(all(topic) and topic.wrong != topic.right and len(topic.code) <= 4 for topic in listed)
    assert len({topic.code.lower() for topic in listed}) == len(listed)


def test_every_topic_that_a_reason_names_is_in_the_catalogue():
    sources = Path(deed.teaching.__file__).with_name("reasons").glob("*.py")
    named = {
        name for path in sources for name in re.findall(r'Reason\(\s*"([a-z-]+)"', path.read_text("utf-8"))
    }
    assert len(named) > 70 and named <= set(topics())


def test_an_edit_without_a_topic_gets_a_general_one():
    assert topic_of("").is_general


def test_the_list_has_every_topic(capsys):
    status, out, _ = run(capsys)
    assert status == 0 and all(f" {name} " in out for name in topics())


@pytest.mark.parametrize("name", ["uncountable-nouns", "n1"])
def test_one_topic_by_its_id_or_code(capsys, name):
    topic, (_, out, _) = topics()["uncountable-nouns"], run(capsys, name)
    assert all(part in " ".join(out.split()) for part in (topic.title, topic.rule, topic.wrong, topic.right))


def test_json_has_every_field(capsys):
    records = map(json.loads, run(capsys, "--format", "json")[1].splitlines())
    assert list(records) == [topic._asdict() for topic in topics().values()]


def test_an_unknown_topic_gets_the_nearest(capsys):
    status, _, err = run(capsys, "pasive")
    assert status == 2 and "passive" in err
