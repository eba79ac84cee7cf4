"""Only the writer's own English prose changes. "teh" stands in such prose, and "adn" where none is."""

import pytest

from deed import DeedError, Edit
from deed.documents.office import body, package
from deed.documents.options import MarkupOptions
from deed.documents.reading import Reader

WORD_LOOKS = {
    "super": '<w:vertAlign w:val="superscript"/>',
    "sub": '<w:vertAlign w:val="subscript"/>',
    "level": '<w:vertAlign w:val="baseline"/>',
    "es": '<w:lang w:val="es-ES"/>',
    "en": '<w:lang w:val="en-GB"/>',
    "": "",
}
ESSAY = "I went to teh park with my friends, and we were there for the whole of the day."


@pytest.fixture(params=["docx", "odt"])
def styled(request, make):
    """A file of paragraphs, each a list of texts and (text, look) pairs. `language` is its default."""

    def build(*paragraphs, language="en"):
        parts = [[(part, "") if isinstance(part, str) else part for part in each] for each in paragraphs]
        if request.param == "odt":
            lines = ("".join(make.span(*part) for part in each) for each in parts)
            default = f'<style:text-properties fo:language="{language}"/>'
            default = f'<style:default-style style:family="paragraph">{default}</style:default-style>'
            return make.open_document("".join(f"<text:p>{line}</text:p>" for line in lines), styles=default)
        lines = ("".join(make.run(text, WORD_LOOKS[look]) for text, look in each) for each in parts)
        default = f"<w:rPrDefault><w:rPr>{WORD_LOOKS[language]}</w:rPr></w:rPrDefault>"
        default = f"<w:docDefaults>{default}</w:docDefaults>"
        return make.word_file("".join(f"<w:p>{line}</w:p>" for line in lines), styles=default)

    return build


@pytest.fixture
def read(tmp_path, saved, stand_ins):
    """Checks that each "teh" and no "adn" is corrected, and returns what the corrector was given."""

    def correct(data):
        speller = stand_ins.Replacer({"teh": "the", "adn": "and"})
        before, after = saved(data, speller, tmp_path / "copy")
        assert "teh" in before and after == before.replace("teh", "the")
        assert "".join(passage.text for passage in Reader().file(tmp_path / "copy")) == after
        return speller.calls[0][0]

    return correct


def test_a_raised_mark_is_no_part_of_its_word(styled, read):
    assert read(styled(["In teh", ("a", "super"), " and it.", ("adn,2", "super")])) == "In teh and it."


def test_a_word_with_a_power_or_an_index_stays_whole(styled, read):
    data = styled(
        ["On ", ("teh", "level"), " 1", ("st", "super"), ", adn", ("x", "sub"), " is ", ("adn", "super"), "."]
    )
    assert read(data) == "On teh Xxxx, Xxxx is Xxxx."


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_phrase_or_a_paragraph_in_another_language_stays(styled, read, language):
    data = styled(
        [(f"{ESSAY} We call him ", "en"), ("el profesor adn ", "es"), ("in class.", "en")],
        [("La prueba de adn", "es")],
        language=language,
    )
    assert read(data) == f"{ESSAY} We call him Xxxx in class.\n\nXxxx"
    (passage,) = Reader().document(data, "essay").passages()
    assert [(each.words, each.why) for each in passage.markup.unread] == [
        (n, "in another language") for n in (3, 4)
    ]


def test_english_that_bears_the_learners_own_language_is_corrected(styled, read):
    read(styled(["teh title"], [ESSAY], language="es"))
    read(styled([("teh title", "es")], [(ESSAY, "es")]))
    read(styled([ESSAY], [ESSAY], [(ESSAY, "es")]))


def test_a_deleted_paragraph_mark_joins_two_paragraphs(make, read):
    paragraph = '<w:p><w:pPr><w:rPr><w:{} w:id="1" w:author="a"/></w:rPr></w:pPr>{}</w:p>'.format
    halves = paragraph("del", make.run("We went ")) + paragraph("moveFrom", make.run("to te"))
    data = make.word_file(halves + paragraph("ins", make.run("h park.")) + paragraph("del", make.run("End")))
    assert read(data) == "We went to teh park.\n\nEnd"
    data = make.open_document(
        '<text:tracked-changes><text:changed-region text:id="c"><text:deletion/></text:changed-region>'
        '</text:tracked-changes><text:p>We went <text:change-start text:change-id="c"/>adn</text:p>'
        '<text:p><text:change-end text:change-id="c"/>to teh park.</text:p>'
    )
    assert read(data) == "We went to teh park."


@pytest.mark.parametrize("tag", ["MENDELEY_BIBLIOGRAPHY", "MENDELEY_CITATION_v3_eyJ", "CitaviBibliography"])
def test_a_reference_managers_controls_stay(make, read, tag):
    entry, label = make.run("Lee adn Wu."), f'<w:tag w:val="{tag}"/>'
    cited = f"<w:p>{make.run('See teh ')}{make.control(label, entry)}</w:p>"
    read(make.word_file(cited + make.control(label, f"<w:p>{entry}</w:p>" * 2)))


def test_citations_in_bookmarks_stay(make, read):
    entry, prose = f"<w:p>{make.run('Lee adn Wu.')}</w:p>", f"<w:p>{make.run('See teh list.')}</w:p>"
    start, end = '<w:bookmarkStart w:id="1" w:name="Mendeley_Bookmark_a"/>', '<w:bookmarkEnd w:id="1"/>'
    read(make.word_file(prose + start + entry * 2 + end + prose))
    mark = '<text:bookmark-{} text:name="ZOTERO_BREF_a"/>'.format
    read(make.open_document(f"<text:p>See {mark('start')}Lee adn Wu{mark('end')} for teh rest.</text:p>"))


def protection(kind, enforced=1):
    return f'<w:documentProtection w:edit="{kind}" w:enforcement="{enforced}"/>'


def test_a_forms_answers_are_corrected_in_the_light_of_its_questions(tmp_path, make, read, libreoffice):
    run, number = make.run, '<w:type w:val="number"/>'
    form = (
        f"<w:p>{run('Fill adn sign.')}</w:p>"
        f"<w:p>{run('Tom adn I saw ')}{make.form_field(run('teh film'))}{run(' at ')}"
        f"{make.form_field(run('adn'), number)}{run('.')}</w:p>"
        f"<w:p><w:pPr><w:sectPr/></w:pPr>{run('Name adn class: ')}{make.control('', run('teh best'))}</w:p>"
        f'<w:p>{run("It is teh open part.")}</w:p><w:sectPr><w:formProt w:val="0"/></w:sectPr>'
    )
    text = read(make.word_file(form, settings=protection("forms")))
    assert text == "Tom adn I saw teh film at Xxxx.\n\nName adn class: teh best\n\nIt is teh open part."
    copy = (tmp_path / "copy").rename(tmp_path / "copy.docx")
    assert libreoffice("Keep", copy).changes == 6
    rejected = libreoffice("Reject", copy).text
    assert (rejected.count("teh"), rejected.count("the")) == (3, 0)


def test_only_the_open_ranges_of_a_read_only_file_change(make, read):
    opened = (
        f'<w:permStart w:id="1"/><w:p>{make.run("teh answer")}<w:permEnd w:id="1"/>{make.run(" adn")}</w:p>'
    )
    read(make.word_file(f"<w:p>{make.run('Fill adn sign.')}</w:p>{opened}", settings=protection("readOnly")))
    read(make.word_file(f"<w:p>{make.run('teh end')}</w:p>", settings=protection("readOnly", 0)))


def test_an_open_document_forms_answers_are_corrected(make, read):
    setting = '<config:config-item config:name="ProtectForm" config:type="boolean">true</config:config-item>'
    form = f"<text:p>Tom adn I saw {make.fieldmark('FORMTEXT', 'teh film')}.</text:p>"
    assert read(make.open_document(form, settings=setting)) == "Tom adn I saw teh film."


def test_a_word_before_a_field_that_opens_a_paragraph_goes_there(tmp_path, make):
    for data in (
        make.word_file(f"<w:p><w:pPr/>{make.field('REF a', make.run('Table'))}{make.run(' is here.')}</w:p>"),
        make.open_document("<text:p><text:title>Table</text:title> is here.</text:p>"),
    ):
        Reader().document(data, "a").save(tmp_path / "copy", [[Edit(0, 0, "", "The ", "article", 1, "")]])
        assert next(Reader().file(tmp_path / "copy")).text == "The Table is here.\n"


def test_a_paragraph_in_a_quotation_style_can_be_kept(make, stand_ins):
    quoted = f'<w:p><w:pPr><w:pStyle w:val="Quote"/></w:pPr>{make.run("teh end")}</w:p>'
    for data in (
        make.word_file(quoted),
        make.open_document('<text:p text:style-name="Quotations">teh end</text:p>'),
    ):
        for keep in (False, True):
            (passage,) = Reader(markup=MarkupOptions(keep_quotes=keep)).document(data, "a").passages()
            assert bool(passage.correct(stand_ins.Replacer({"teh": "the"})).edits) != keep


@pytest.mark.parametrize(
    ("module", "limit", "message"),
    [
        (package, "MAX_NODES", "XML elements"),
        (body, "MAX_PARAGRAPHS", "paragraphs"),
        (body, "MAX_LENGTH", "characters"),
    ],
)
def test_a_file_past_a_limit_is_refused(styled, monkeypatch, module, limit, message):
    monkeypatch.setattr(module, limit, 200)
    with pytest.raises(DeedError, match=f"essay: more than 200 {message}"):
        Reader().document(styled(*[["A word."]] * 201), "essay")


def test_a_huge_part_is_refused_before_it_is_parsed(tmp_path, make):
    (tmp_path / "a.docx").write_bytes(make.word_file("<w:p/>" * (package.MAX_NODES + 1) + "<not closed"))
    with pytest.raises(DeedError, match="more than 3,000,000 XML elements"):
        list(Reader().file(tmp_path / "a.docx"))
