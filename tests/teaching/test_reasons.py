from pathlib import Path

import pytest

from deed.documents.changes import changes_between
from deed.teaching.catalogue import topics

LINES = Path(__file__).with_name("reasons.txt").read_text("utf-8").splitlines()
CASES = [line.split(" | ") for line in LINES if line and not line.startswith("#")]
# Only --dialect makes such an edit, and it names the topic itself.
LESSONS = [topic for topic in topics().values() if topic.id != "british-american"]


@pytest.mark.parametrize("case", CASES, ids=[case[0] for case in CASES])
def test_the_reason_names_the_cause(explain, case):
    sentence, topic, *phrases = case
    (edit,) = explain(sentence)
    assert edit.topic == topic, edit.message
    for phrase in phrases:
        assert (phrase.removeprefix("NOT ") in edit.message) != phrase.startswith("NOT "), edit.message


@pytest.mark.parametrize("topic", LESSONS, ids=[topic.id for topic in LESSONS])
def test_a_topic_explains_its_own_example(explain, topic):
    first, *_, last = [*(changes := changes_between(topic.wrong, topic.right, 0)), changes[-1]]
    if topic.id == "capitals-for-names":
        last = first
    end = len(topic.right) - (len(topic.wrong) - last.end) if last is changes[-1] else last.end
    change = f"[{topic.wrong[first.start : last.end]}>{topic.right[first.start : end]}]"
    (edit,) = explain(topic.wrong[: first.start] + change + topic.wrong[last.end :])
    assert edit.topic == topic.id, edit.message
