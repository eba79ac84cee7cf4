import pytest

import deed


@pytest.fixture(scope="module")
def corrector():
    return deed.Corrector()


@pytest.mark.parametrize(
    "text",
    [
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


def test_a_new_apostrophe_is_like_those_near_it(corrector):
    assert corrector.correct("It’s my mothers coat.").text == "It’s my mother’s coat."


def test_a_possessive_ending_is_its_own_token_in_tokenized_text(corrector):
    text = "That is my cousins bicycle .\nThe children coats were on the floor ."
    corrected = "That is my cousin 's bicycle .\nThe children 's coats were on the floor ."
    assert corrector.correct(text, tokenized=True).text == corrected


def test_a_second_reading_joins_the_edit_that_it_changes(corrector):
    (edit,) = corrector.correct("She dont want any sugar.").edits
    assert (edit.original, edit.replacement) == ("dont", "doesn't")
