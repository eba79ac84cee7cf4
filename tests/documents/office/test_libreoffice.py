"""A real office program accepts and rejects the tracked changes."""

import io
import random
import re
import zipfile
from itertools import repeat

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from deed.documents.reading import Reader

SEEDS = 2
UNTRACKED = {
    "docx": {
        *("frame", "link field", "old group", "inline plain control", "block control", "long block control"),
        *(
            "rich block control",
            "block plain control",
            "cell control",
            "cell plain control",
            "control in a cell",
        ),
        "table in a control",
    },
    "odt": {"page", "protected form", "input field", "text box", "shape", "ellipse", "group"},
}
ODT = """
<text:h text:outline-level="1">About the garden</text:h>
<text:p>  We water <text:span text:style-name="bold">the tall pl</text:span>ants,<text:s/> and
  <text:a xlink:href="https://example.org" xlink:type="simple">the old trees</text:a> too<text:tab/>every
  <text:bookmark text:name="b"/>day<text:line-break/>in <text:page-count>1</text:page-count></text:p>
<text:list><text:list-item><text:p>one <text:span text:style-name="bold"> of</text:span> them</text:p>
</text:list-item></text:list>
<text:p>It is wet, so we wait</text:p>
"""


def word_file():
    document, stream = docx.Document(), io.BytesIO()
    document.add_heading("About the garden")
    paragraph = document.add_paragraph("We water ")
    paragraph.add_run("the tall pl").bold = True
    paragraph.add_run("ants,  and the old trees too\tevery day\nin ")
    field = f'<w:fldSimple {nsdecls("w")} w:instr="NUMPAGES"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
    paragraph._p.append(parse_xml(field))
    document.add_paragraph("one of them")
    document.add_paragraph("It is wet, so we wait")
    document.save(stream)
    return stream.getvalue()


def by_a_teacher(path):
    stream = io.BytesIO()
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb'(?<=[">])deed(?=["<])', b"teacher", old.read(name)))
    return stream.getvalue()


def test_accepting_gives_the_correction_and_rejecting_the_original(
    tmp_path, odt_file, saved, stand_ins, libreoffice
):
    expected = {}
    for suffix, data in {"odt": odt_file(ODT), "docx": word_file()}.items():
        for seed in range(2):
            path = tmp_path / f"{seed}.{suffix}"
            expected[path] = before, after = saved(data, stand_ins.Vandal(seed, 0.6), path)
            assert before != after == "".join(passage.text for passage in Reader().file(path))
        # A second round of corrections lies on top of the first.
        again = tmp_path / f"again.{suffix}"
        expected[again] = before, saved(path.read_bytes(), stand_ins.Vandal(9, 0.4), again)[1]
        marked = tmp_path / f"marked.{suffix}"
        expected[marked] = before, saved(by_a_teacher(path), stand_ins.Vandal(9, 0.4), marked)[1]
        # Changes on both sides of a paragraph break must not take the break with them.
        for name, changes in {"added": {r"\A": "So ", r"\Z": "!"}, "cut": {r"\A\w+ | [a-z]+\Z": ""}}.items():
            path = tmp_path / f"{name}.{suffix}"
            expected[path] = saved(data, stand_ins.Replacer(changes), path)
    for path, texts in expected.items():
        assert [libreoffice(verb, path).text for verb in ("Reject", "Accept")] == list(texts), path.name


def containers_of(make, suffix):
    return make.WORD if suffix == "docx" else make.OPEN_DOCUMENT


def random_runs(make, suffix, seed):
    """Endless sentences, each cut at random into stretches of two looks."""
    chance = random.Random(seed)
    while True:
        text = " ".join(chance.choices(["the", "tall", "plants,", "We", "water", "it.", "isn't", "old"], k=6))
        first, last = sorted(chance.sample(range(1, len(text)), 2))
        if suffix == "docx":
            yield make.run(text[:first]) + make.run(text[first:last], "<w:b/>") + make.run(text[last:])
        else:
            yield text[:first] + make.span(text[first:last], "bold") + text[last:]


@pytest.mark.parametrize("suffix", ["docx", "odt"])
@pytest.mark.parametrize("seed", range(SEEDS))
def test_rejecting_everything_gives_the_original_in_every_container(
    tmp_path, make, saved, stand_ins, libreoffice, suffix, seed
):
    containers, original = containers_of(make, suffix), tmp_path / f"original.{suffix}"
    original.write_bytes(make.filled(suffix, containers.values(), random_runs(make, suffix, seed)))
    names = [*containers, "end"]
    expected = dict(zip(names, libreoffice("Reject", original).text.split("§"), strict=True))
    source = original
    for round_, feedback in enumerate([None, "answer"] if seed % 2 else ["answer", None]):
        path = tmp_path / f"{round_}.{suffix}"
        vandal = stand_ins.Vandal(2 * seed + round_, (0.7, 0.3)[round_])
        changes = vandal.changes
        vandal.changes = lambda text, *span: () if text[slice(*span)] == "§" else changes(text, *span)  # noqa: B023
        saved(source.read_bytes(), vandal, path, feedback)
        assert dict(zip(names, libreoffice("Reject", path).text.split("§"), strict=True)) == expected
        source = path


@pytest.mark.parametrize("suffix", ["docx", "odt"])
def test_each_correction_is_a_tracked_change_or_else_a_comment(
    tmp_path, make, saved, stand_ins, libreoffice, suffix
):
    containers, path, said = containers_of(make, suffix), tmp_path / f"copy.{suffix}", []
    texts = repeat(make.run("we recieve it") if suffix == "docx" else "we recieve it")
    speller = stand_ins.Replacer({"recieve": "receive"})
    saved(make.filled(suffix, containers.values(), texts), speller, path, notify=said.append)
    seen = libreoffice("Accept", path)
    shown = dict(zip([*containers, "end"], seen.text.split("§"), strict=True))
    assert {name for name, text in shown.items() if "recieve" in text} == UNTRACKED[suffix]
    count = seen.text.count("recieve") - (suffix == "docx")  # A link's field is never corrected.
    assert ["Change “recieve” to “receive”." in text for _, _, text in seen.comments] == [True] * count
    assert said[0].startswith(f"{path.name}: {count} of the corrections are only in comments")
    # Another run finds the same errors there, and does not say so twice.
    saved(path.read_bytes(), speller, path)
    assert libreoffice("Keep", path).comments == seen.comments


@pytest.mark.parametrize("suffix", ["docx", "odt"])
def test_every_container_takes_comments_and_keeps_its_text(
    tmp_path, make, saved, stand_ins, libreoffice, suffix
):
    original, path = tmp_path / f"original.{suffix}", tmp_path / f"copy.{suffix}"
    texts = repeat(make.run("we recieve it") if suffix == "docx" else "we recieve it")
    original.write_bytes(make.filled(suffix, containers_of(make, suffix).values(), texts))
    _, after = saved(original.read_bytes(), stand_ins.Replacer({"recieve": "receive"}), path, "hint")
    before, seen = libreoffice("Accept", original), libreoffice("Accept", path)
    assert seen.text == before.text
    assert len(seen.comments) == after.count("receive")
    # LibreOffice keeps only the end of a comment's range in a form's field, a smart tag or custom XML.
    vague = [note for _, words, note in seen.comments if words != "recieve" and "“recieve”: " not in note]
    assert len(vague) == 3 * (suffix == "docx")
