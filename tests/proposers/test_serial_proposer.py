import pytest

import deed


@pytest.fixture(scope="module", params=["default", "fast"])
def corrector(request):
    return deed.Corrector(preset=request.param)


@pytest.mark.parametrize(
    ("sentence", "wrong", "right"),
    [
        ("I have difficulty {} English.", "to understand", "in understanding|understanding"),
        ("I spend a lot of time {} in the garden.", "for work", "working"),
        ("I spend time {}.", "for work", "working"),
        ("We decided {} the train.", "taking", "to take"),
        ("I am interested {} your club.", "joining", "in joining"),
        ("I enjoy {} in the sea.", "to swim", "swimming"),
        ("I look forward {} from you.", "to hear", "to hearing"),
        ("I want {} home.", "to going", "to go"),
        ("Please close the window {} the room.", "before leave", "before leaving"),
        ("The noise prevents us {} clearly.", "to think", "from thinking"),
        ("I spend two hours {} the news every day.", "to read", "reading"),
        ("She accused her neighbour {}.", "to steal", "of stealing"),
        ("The rules prohibit visitors {} the animals.", "to feed", "from feeding"),
        ("They blamed him {} the window.", "to break", "for breaking"),
        ("They blamed the driver {} too fast.", "to go", "for going"),
        ("My parents discouraged me {} for the job.", "to apply", "from applying"),
        ("Call me {}.", "before come", "before coming"),
        ("She started {} dinner.", "to cooking", "to cook|cooking"),
        ("They continued {} houses.", "to building", "to build|building"),
        ("She spends her evenings {}.", "for study", "studying"),
        ("They spend a lot of time {}.", "for travel", "travelling|traveling"),
        ("The library does not allow {} at the desks.", "eat", "eating"),
        ("She accused her neighbour {} the money.", "to steal", "of stealing"),
        ("We look forward {} you at the school next week.", "in welcoming", "to welcoming"),
        ("The old castle is really worth {}.", "to visit", "visiting"),
        ("We look forward {} you next week.", "in welcoming", "to welcoming"),
        ("She wants {} a nurse.", "to becomes", "to become"),
        ("All passengers must {} their tickets at the gate.", "to show", "show"),
        ("He is capable {} the problem.", "of understand", "of understanding"),
    ],
)
def test_errors_are_corrected(corrector, sentence, wrong, right):
    correction = corrector.correct(sentence.format(wrong))
    assert correction.text in [sentence.format(choice) for choice in right.split("|")]
    assert [edit.type for edit in correction.edits] == ["serial"]


@pytest.mark.parametrize(
    ("sentence", "right"),
    [
        ("I look forward for meet you.", "I look forward to meeting you."),
        ("She is interested on study medicine.", "She is interested in studying medicine."),
        ("He insisted in pay for dinner.", "He insisted on paying for dinner."),
        ("He is interested on music.", "He is interested in music."),
        ("It depends of work.", "It depends on work."),
    ],
)
def test_a_whole_correction_beats_its_half_only_before_a_verb(corrector, sentence, right):
    assert corrector.correct(sentence).text == right


@pytest.mark.parametrize(
    ("sentence", "right"),
    [
        ("We look forward to welcoming you {} the farm tomorrow.", "at"),
        ("The mayor welcomed the team {} the town hall.", "at"),
        ("She greeted her guests {} the door.", "at"),
        ("She invited me {} her party.", "to"),
        ("He took us {} the station.", "to"),
        ("Welcome {} our school!", "to"),
    ],
)
def test_the_verb_before_an_object_decides_between_a_place_and_a_goal(corrector, sentence, right):
    assert corrector.correct(sentence.format("at")).text == sentence.format(right)


def test_a_misspelt_head_and_verb_do_not_hide_the_error(corrector):
    assert corrector.correct("I have dificulty to undrestand English.").text in (
        "I have difficulty in understanding English.",
        "I have difficulty understanding English.",
    )


@pytest.mark.parametrize(
    "sentence",
    [
        "These knives are used to cut bread and cheese.",
        "Teachers write reports to show how each pupil is doing.",
        "She saved money to buy a bicycle.",
        "The music you listen to affects your mood.",
        "The school she goes to offers many sports.",
        "The manager never replies to calls after six.",
        "Some children are allergic to dried fruit.",
        "The road leads to abandoned farms.",
        "It is comparable to running a marathon every week.",
        "I am used to getting up early.",
        "The law prevents attempts to cheat.",
        "They accused him of murder.",
        "I spend more time at work.",
        "I noticed him leave.",
        "She devoted her time to study.",
        "He stopped to smoke a cigarette.",
        "She stopped to smoke.",
        "She stopped smoking.",
        "There is no way for calling code to know this.",
        "It is hard for working parents to find time.",
        "She is allergic to cleaning products.",
        "I have no time for work.",
        "All the baby did was cry.",
        "All my brother did was laugh.",
        "The visa does not allow travel to other countries.",
        "The valve does not allow water into the tank.",
        "I like to swim.",
        "I like swimming.",
    ],
)
def test_correct_english_is_left_alone(corrector, sentence):
    assert corrector.correct(sentence).text == sentence
