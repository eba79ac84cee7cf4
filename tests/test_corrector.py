import pytest

import deed
from deed.model.folder import DATA
from deed.model.parts import Model
from deed.text.tokens import tokenize

WRONG, RIGHT = "I look forward to meet you.", "I look forward to meeting you."


@pytest.fixture(scope="module")
def corrector():
    return deed.Corrector()


def test_an_edit_says_where_what_and_why(corrector):
    text = f"Good news 🎉\n\n{WRONG}"
    (edit,) = corrector.correct(text).edits
    assert (text[edit.start : edit.end], edit.original, edit.replacement) == ("meet", "meet", "meeting")
    assert edit.evidence["rule"] == "forward to VERB -> forward to VERB-ing"
    before, after = (
        Model().language_model.read(tokenize(each.lower())[0]).total() for each in (WRONG, RIGHT)
    )
    assert edit.evidence["lm_gain"] == pytest.approx(after - before, abs=0.01)
    assert "forward to meeting" in edit.evidence["counts"]
    assert 0.5 < edit.confidence <= 1


@pytest.mark.parametrize("preset", ["default", "fast", "paper"])
def test_without_reasons_the_same_changes_are_made(corrector, preset):
    text = "\n\n".join(path.read_text("utf-8") for path in sorted((DATA / "sample-class").iterdir())[:2])
    full, bare = (corrector.with_options(preset=preset, reasons=r).correct(text).edits for r in (True, False))
    assert [(e.start, e.end, e.replacement) for e in bare] == [(e.start, e.end, e.replacement) for e in full]
    assert {bool(edit.topic) for edit in full} == {True} and not any(edit.topic for edit in bare)


def test_each_line_gets_one_result(corrector):
    correction = corrector.correct(f"{WRONG} {WRONG}\r\n\nFine.", lines=True)
    assert [sentence.text for sentence in correction.sentences] == [f"{RIGHT} {RIGHT}\r", "", "Fine."]


def test_a_protected_span_is_left_alone(corrector):
    assert corrector.correct(WRONG, protected=[(15, 22)]).edits == []


def test_a_sentence_of_any_length_is_corrected_throughout(corrector):
    clause = "I look forward to meet you, "
    assert corrector.correct(clause * 200).text.count("to meeting you") == 200


def test_the_nbest_list_starts_with_the_correction(corrector):
    (sentence,) = corrector.with_options(nbest=3).correct(WRONG).sentences
    wordings, scores = zip(*sentence.nbest, strict=True)
    assert wordings[0] == sentence.text == RIGHT
    assert WRONG in wordings
    assert list(scores) == sorted(scores, reverse=True)


MANY_ERRORS = [
    "He go to the school by a bus and want become teacher in a future.",
    "My friend have difficulty to understand a informations about this peoples on monday.",
    "I have dificulty to undrestand English, but she teached me many thing for pass exam.",
]


@pytest.mark.parametrize("text", MANY_ERRORS)
def test_decoding_only_around_the_edits_equals_decoding_the_whole_sentence(corrector, text):
    edits = corrector.correct(text).edits
    assert len(edits) > 2
    assert corrector.with_options(nbest=2).correct(text).edits == edits


@pytest.mark.parametrize("only", [None, ["serial"]])
def test_a_sentence_gets_the_same_edits_alone_and_among_many(corrector, only):
    corrector, lines = corrector.with_options(only=only), [*MANY_ERRORS, WRONG, "Yes."] * 100
    together = corrector.correct("\n".join(lines), lines=True).sentences
    alone = {
        line: [(e.replacement, e.confidence) for e in corrector.correct(line).edits] for line in lines[:5]
    }
    assert [[(e.replacement, e.confidence) for e in each.edits] for each in together] == [
        alone[line] for line in lines
    ]


def test_no_edit_is_under_the_minimum_confidence(corrector):
    text = "He go to the school by a bus and want become teacher in a future."
    few, many = (corrector.with_options(min_confidence=least).correct(text).edits for least in (0.8, 0.2))
    assert 0 < len(few) < len(many)
    assert min(edit.confidence for edit in few) >= 0.8
    assert min(edit.confidence for edit in many) >= 0.2


def test_the_open_tuning_corrects_too(corrector):
    assert corrector.with_options(tuning="open").correct(WRONG).text == RIGHT


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"l1": "xx"}, "unknown first language 'xx'; the tuning knows: .*es, fr"),
        ({"only": ["grammar"]}, "unknown error type 'grammar'; the types are: serial, "),
        ({"tuning": "best"}, "the model has: learner, open"),
        ({"preset": "best"}, "the presets are: default, fast, paper"),
        ({"nbest": 0}, "from 1 to 100"),
        ({"min_confidence": 2}, "between 0 and 1"),
    ],
)
def test_a_bad_option_names_the_good_ones(corrector, options, message):
    with pytest.raises(deed.DeedError, match=message):
        corrector.with_options(**options)


def test_reading_ahead_spares_the_tagger_its_first_reading(monkeypatch):
    corrector, text = deed.Corrector(), "My cousin plays the flute."
    corrector.read_ahead([text, ""])
    corrector.read_ahead([])
    monkeypatch.setattr("deed.model.edit_tagger.tagger.EditTagger._read_batch", None)
    assert corrector.correct(text).text == text
