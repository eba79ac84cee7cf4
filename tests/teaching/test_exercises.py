from deed.teaching.catalogue import topics
from deed.teaching.exercises import INSTRUCTIONS, exercises_for

LESSONS = [topic for topic in topics().values() if not topic.is_general]


def test_every_lesson_has_two_exercises_of_each_kind():
    for topic in LESSONS:
        assert [one.kind for one in exercises_for(topic.id)] == [k for k in INSTRUCTIONS for _ in "12"], (
            topic.id
        )
    assert exercises_for("wording") == []


def test_each_is_a_whole_sentence_of_its_own_and_only_gaps_have_cues():
    seen = {topic.right for topic in LESSONS}  # A handout prints these beside the exercises.
    for one in (exercise for topic in LESSONS for exercise in exercises_for(topic.id)):
        sentence = one.before + one.answer + one.after
        assert sentence[0].isupper() and sentence[-1] in ".?!" and sentence not in seen, sentence
        assert one.answer and one.wrong and one.answer != one.wrong, sentence
        assert bool(one.cue) == (one.kind == "gap"), sentence
        seen.add(sentence)


def test_the_right_choice_is_as_often_first_as_second():
    choices = [one for topic in LESSONS for one in exercises_for(topic.id) if one.kind == "choice"]
    assert 0.4 < sum(one.choices[0] == one.answer for one in choices) / len(choices) < 0.6
