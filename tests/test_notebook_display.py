from lxml import html

from deed import CorrectedSentence, Correction, Edit


def test_a_correction_shows_its_edits_and_all_text_stays_text():
    text = "<b>He</b> <go> & $x$"
    edit = Edit(10, 14, "<go>", "<goes>", "agreement", 0.9, "Write <i>goes</i>.", topic="verbs")
    page = html.fromstring(Correction(text, (CorrectedSentence(0, len(text), text, (edit,)),))._repr_html_())
    assert {element.tag for element in page.iter()} == {"div", "p", "del", "ins", "ol", "li", "small"}
    assert page.find("p").text_content() == "<b>He</b> <go><goes> & $x$"
    assert page.findtext("p/del") == "<go>" and page.findtext("p/ins") == "<goes>"
    assert "Write <i>goes</i>." in page.find("ol/li").text_content()
