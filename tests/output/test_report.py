from deed.documents.passage import Markup, Passage, Place
from deed.edit import CorrectedSentence, Correction, Edit
from deed.output.formats import Format, Renderer

TEXT = "I have difficulty to\r\nread in strong rain\x1b[2J."
EVIDENCE = {"rule": "to VERB -> in VERB-ing", "lm_gain": 1.5, "counts": {"to read": 2, "in reading": 1200}}
EDIT = Edit(18, 26, "to\r\nread", "in\r\nreading", "serial", 0.9, "Use in.", ("reading",), EVIDENCE)
SUGGESTION = Edit(30, 36, "strong", "heavy", "collocation", 0.3, "Rain is heavy.")


def render(**options):
    sentence = CorrectedSentence(0, len(TEXT), TEXT, (EDIT,), (SUGGESTION,))
    passage = Passage(TEXT, Markup(), Place(offset=50, line=3, column=5))
    return Renderer(**options).render(passage, Correction(TEXT, (sentence,)), "essay.txt")


def test_the_diff_gives_place_reason_and_words_without_control_characters():
    assert render(format=Format.diff) == (
        "essay.txt:3:23: Use in. [serial]\n"
        "    I have difficulty [-to-]{+in+} [-read-]{+reading+} in strong rain [2J.\n"
    )


def test_an_explained_diff_adds_suggestions():
    assert "essay.txt:4:9: Rain is heavy. [collocation, suggestion]\n" in render(
        format=Format.diff, explain=True
    )


def test_an_explanation_lists_the_evidence_and_leaves_suggestions_unapplied():
    assert render(explain=True).splitlines() == [
        "I have difficulty in reading in strong rain [2J.",
        '  "to read" -> "in reading" [serial] Use in.',
        "    rule: to VERB -> in VERB-ing",
        '    counts: "to read" 2; "in reading" 1,200',
        "    language-model gain: +1.50 (log10)",
        "    confidence: 0.90",
        '    alternatives: "reading"',
        '  "strong" -> "heavy" [collocation, suggestion, not applied] Rain is heavy.',
        "    confidence: 0.30",
    ]
