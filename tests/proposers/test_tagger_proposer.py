import pytest

import deed


@pytest.fixture(scope="module")
def corrector():
    return deed.Corrector()


@pytest.mark.parametrize(
    ("sentence", "wrong", "right", "kind"),
    [
        ("Every village has {} own festival.", "it's", "its", "confused-word"),
        ("Trains are usually faster {} buses.", "then", "than", "confused-word"),
        ("Is {} a bank near the station?", "their", "there", "confused-word"),
        ("My sister and {} share a bedroom.", "i", "I", "capitals"),
        ("We often watch {} after dinner.", "tv", "TV", "capitals"),
        ("I spent the whole day with my {} at the lake.", "Friends", "friends", "capitals"),
        ("My grandfather {} read without his glasses.", "cant", "can't", "spelling"),
        ("You {} careful on the ice.", "should", "should be", "auxiliary"),
        ("Please be quiet because the {} sleeping.", "baby", "baby is", "auxiliary"),
        ("The luggage we brought {} too heavy.", "are", "is", "agreement"),
        ("Did your little brother {} his homework?", "finished", "finish", "verb-form"),
        ("He {} home every day at five.", "go", "goes", "agreement"),
        ("I {} my best friend since 2015.", "know", "have known", "tense"),
        ("After we had finished {} the waiter brought the bill.", "eating", "eating,", "punctuation"),
        ("Our guide recommended {} the early ferry.", "to take", "taking", "serial"),
        ("The library does not allow {} at the desks.", "eat", "eating", "serial"),
    ],
)
def test_an_error_is_one_edit_of_its_type(corrector, sentence, wrong, right, kind):
    text = sentence.format(wrong)
    correction = corrector.correct(text)
    assert correction.text == sentence.format(right)
    (edit,) = correction.edits
    assert edit.type == kind and edit.message and "->" in edit.evidence["rule"]
    assert corrector.with_options(only=[kind]).correct(text).text == correction.text
    assert kind not in [edit.type for edit in corrector.with_options(skip=[kind]).correct(text).edits]


def test_a_verb_that_needs_an_object_gets_one_or_a_gerund(corrector):
    rights = ("allows you to travel", "allows travelling", "allows traveling")
    assert corrector.correct("The card allows to travel for free.").text in [
        f"The card {r} for free." for r in rights
    ]


@pytest.mark.parametrize(
    "text",
    [
        "I was interested to receive your letter.",
        "There is no way for calling code to know this.",
        "All the puppy did was sleep.",
        "It is strongly recommended to book a table.",
        "My handwriting is neater than the teacher's.",
        "The sports centre opens at nine.",
        "We gave our neighbours flowers.",
        "Our grandparents' garden is full of roses.",
        "The ferry will allow reaching the coast in an hour.",
        "We bought apples, pears and plums.",
        "We bought apples, pears, and plums.",
        'She called it "a disaster".',
        'She called it "a disaster."',
        "Mr Green and Mr. Brown like the colour of the center.",
        "My Summer Holiday\n\nWe spent a week by the sea.",
        "Dear Sir or Madam\n\nI am writing about the job.\n\nYours faithfully",
        "Things to do:\n\n- buy some milk on the way home from the office\n"
        "- the car needs a wash before we leave on Friday",
    ],
)
def test_usage_and_layout_stand(corrector, text):
    assert corrector.correct(text).text == text


def test_a_paragraphs_last_sentence_gets_its_stop_unless_it_is_a_fragment(corrector):
    text = "We left early. We spent the whole afternoon on the beach with our friends"
    assert corrector.correct(text).text == text + "."
    assert corrector.correct(text, fragments=[(0, len(text))]).text == text


def test_a_short_line_gets_no_stop_or_capital(corrector):
    text = "the end of the road\nwe are open on Sundays"
    assert corrector.correct(text, lines=True).text == text


def test_an_accepted_word_is_not_respelt(corrector):
    assert not corrector.with_options(words=["becuase"]).correct("I left becuase it rained.").edits


def test_the_first_of_an_n_best_list_is_the_correction(corrector):
    (sentence,) = (
        corrector.with_options(nbest=4).correct("Yesterday i buyed two book for my freind").sentences
    )
    assert len(sentence.nbest) == 4 and sentence.nbest[0][0] == sentence.text != sentence.original


@pytest.mark.parametrize(
    ("sentence", "wrong", "right", "kind"),
    [
        ("{} going to love this place.", "Your", "You're", "confused-word"),
        ("I think {} right about that.", "your", "you're", "confused-word"),
        ("My brother is {} than me.", "more tall", "taller", "adjective"),
        ("It was the {} house in the village.", "most big", "biggest", "adjective"),
        ("This exercise is {} than the last one.", "more easy", "easier", "adjective"),
        ("I have {} there many times.", "went", "gone", "verb-form"),
        ("We {} our neighbours since we moved here.", "know", "have known", "tense"),
        ("This cinema does not allow {} your own food.", "bring", "bringing", "serial"),
        ("I {} him two days ago.", "have seen", "saw", "tense"),
    ],
)
def test_what_the_tagger_only_half_sees_is_corrected_whole(corrector, sentence, wrong, right, kind):
    correction = corrector.correct(sentence.format(wrong))
    assert correction.text == sentence.format(right)
    assert [edit.type for edit in correction.edits] == [kind]
    assert not corrector.correct(correction.text).edits


@pytest.mark.parametrize(
    ("sentence", "wrong", "right"),
    [
        ("That is my {} bicycle.", "cousin", "cousin's"),
        ("My {} wife is a dentist.", "brothers", "brother's"),
        ("We slept at my {} flat.", "parents", "parents'"),
        ("The {} coats were on the floor.", "children", "children's"),
        ("It’s my {} coat.", "mother", "mother’s"),
    ],
)
def test_an_owner_gets_an_apostrophe(corrector, sentence, wrong, right):
    correction = corrector.correct(sentence.format(wrong))
    assert correction.text == sentence.format(right)
    (edit,) = correction.edits
    assert edit.type == "punctuation" and right.replace("’", "'") in edit.message
    assert not corrector.correct(correction.text).edits


def test_a_possessive_ending_is_its_own_token_in_tokenized_text(corrector):
    text = "That is my cousin bicycle .\nWe slept at my parents flat ."
    corrected = "That is my cousin 's bicycle .\nWe slept at my parents ' flat ."
    assert corrector.correct(text, tokenized=True).text == corrected


@pytest.mark.parametrize("sentence", ["She {} want any sugar.", "My phone is old and it {} work well."])
def test_a_mended_spelling_also_gets_the_right_form(corrector, sentence):
    correction = corrector.correct(sentence.format("dont"))
    assert correction.text == sentence.format("doesn't") and len(correction.edits) == 1
