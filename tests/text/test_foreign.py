import re

import pytest

from deed import CorrectedSentence, Edit
from deed.text.foreign import without_foreign_edits


def corrected(text, pattern, new, kind="spelling"):
    edits = tuple(
        Edit(m.start() + 5, m.end() + 5, m[0], new, kind, 0.9, "") for m in re.finditer(pattern, text)
    )
    read = CorrectedSentence(5, len(text) + 5, text, edits, edits)
    kept = without_foreign_edits(read)
    assert kept.suggestions == kept.edits
    return kept.text


@pytest.mark.parametrize(
    "word",
    ["teh¡¯t", "tehÕt", "ÒtehÓ", "tehâ€™t", "teh£¬I", "teh\ufffdt", "tehᵃ", "teh²", "我teh", "tehł", "teh•x"],
)
def test_a_word_that_touches_a_foreign_character_stays(word):
    assert corrected(f"A {word} teh.", "teh", "the") == f"A {word} the."


@pytest.mark.parametrize(
    "word", ["teh’s", "teh´s", "“teh”", "«teh»", "teh—so", "teh…", "teh😀", "teh❤️", "teh，so", "teh™", "tehé"]
)
def test_the_characters_of_english_text_protect_nothing(word):
    assert corrected(f"A {word}", "teh", "the") == f"A {word}".replace("teh", "the")


def test_words_and_marks_may_come_beside_it_but_not_join_it():
    assert corrected("In Łódź we ate.", "(?= we)", ",", "punctuation") == "In Łódź, we ate."
    assert corrected("In Łódź, we ate.", "(?=Ł)", "old ", "other") == "In old Łódź, we ate."
    assert corrected("In Łódź, we ate.", ",", "", "punctuation") == "In Łódź we ate."
    assert corrected("In Łódź we ate.", " ", "") == "In Łódź weate."


def test_garbled_text_hides_the_grammar_around_it():
    assert corrected("She doesnÕt like tea.", "like", "likes", "agreement") == "She doesnÕt like tea."
    assert corrected("Łukasz like tea.", "like", "likes", "agreement") == "Łukasz likes tea."


def test_other_wordings_keep_the_word_too():
    wordings = (("I saw Lodz", -1.0), ("I see Lodz", -2.0), ("I see Łódź", -3.0))
    read = CorrectedSentence(
        0, 10, "I saw Łódź", (Edit(6, 10, "Łódź", "Lodz", "spelling", 1, ""),), (), wordings
    )
    assert without_foreign_edits(read).nbest == (("I saw Łódź", -1.0), ("I see Łódź", -3.0))
