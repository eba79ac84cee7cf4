import deed

PAST = "Tom left the office at six. It was dark, and the streets were empty. He felt tired."
PRESENT = "Tom leaves the office at six. It is dark, and the streets are empty. He feels tired."


def confidence_in_the_past(around, **options):
    (edit,) = deed.Corrector(**options).correct(f"{around} He open the door. {around}").edits
    assert edit.replacement == "opened"
    return edit.confidence


def test_the_tense_of_the_sentences_around_counts_unless_each_is_judged_alone():
    assert confidence_in_the_past(PAST) > confidence_in_the_past(PRESENT) + 0.02
    assert confidence_in_the_past(PAST, writer="learner") == confidence_in_the_past(PRESENT, writer="learner")
