"""Word and OpenDocument files with text in every kind of container, and the means to build others.

In a container, "@" stands for runs of text: `filled` puts them in, and a new number for each "#".
"""

import io
import itertools
import re
import zipfile

OOXML = "http://schemas.openxmlformats.org"
RELATIONSHIPS = f"{OOXML}/officeDocument/2006/relationships"
WORD_NAMES = " ".join(
    f'xmlns:{prefix}="{name}"'
    for prefix, name in {
        "w": f"{OOXML}/wordprocessingml/2006/main",
        "r": RELATIONSHIPS,
        "m": f"{OOXML}/officeDocument/2006/math",
        "mc": f"{OOXML}/markup-compatibility/2006",
        "a": f"{OOXML}/drawingml/2006/main",
        "wp": f"{OOXML}/drawingml/2006/wordprocessingDrawing",
        "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
        "wpg": "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup",
        "wpc": "http://schemas.microsoft.com/office/word/2010/wordprocessingCanvas",
        "v": "urn:schemas-microsoft-com:vml",
    }.items()
)
ODF = "urn:oasis:names:tc:opendocument:xmlns"
ODF_NAMES = (
    " ".join(f'xmlns:{name}="{ODF}:{name}:1.0"' for name in ("office", "text", "style", "table", "config"))
    + f' xmlns:draw="{ODF}:drawing:1.0" xmlns:svg="{ODF}:svg-compatible:1.0"'
    + f' xmlns:fo="{ODF}:xsl-fo-compatible:1.0" xmlns:dc="http://purl.org/dc/elements/1.1/"'
    + ' xmlns:xlink="http://www.w3.org/1999/xlink"'
    + ' xmlns:field="urn:openoffice:names:experimental:ooo-ms-interop:xmlns:field:1.0"'
    + ' xmlns:loext="urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0"'
)
ODF_LOOKS = {
    "bold": 'fo:font-weight="bold"',
    "secret": 'text:display="none"',
    "unchecked": 'fo:language="zxx"',
    "super": 'style:text-position="super 58%"',
    "sub": 'style:text-position="-33% 58%"',
    "level": 'style:text-position="0% 100%"',
    "es": 'fo:language="es" fo:country="ES"',
    "en": 'fo:language="en" fo:country="GB"',
}


def zipped(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def word_file(body, **parts):
    """`parts` are the contents of "styles", "settings", "footnotes", "endnotes" and "comments"."""
    listing = f'<Relationships xmlns="{OOXML}/package/2006/relationships">{{}}</Relationships>'.format
    link = f'<Relationship Id="{{0}}" Type="{RELATIONSHIPS}/{{0}}" Target="{{1}}.xml"/>'.format
    kind = "application/vnd.openxmlformats-officedocument.wordprocessingml"
    types = "".join(
        f'<Override PartName="/word/{name}.xml" '
        f'ContentType="{kind}.{name}{".main" * (name == "document")}+xml"/>'
        for name in ("document", *parts)
    )
    return zipped(
        {
            "[Content_Types].xml": f'<Types xmlns="{OOXML}/package/2006/content-types">{types}<Default '
            'Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            "</Types>",
            "_rels/.rels": listing(link("officeDocument", "word/document")),
            "word/_rels/document.xml.rels": listing("".join(link(name, name) for name in parts)),
            **{
                f"word/{name}.xml": f"<w:{name} {WORD_NAMES}>{content}</w:{name}>"
                for name, content in {"document": f"<w:body>{body}</w:body>", **parts}.items()
            },
        }
    )


def open_document(body, kind="text", styles="", settings=""):
    looks = "".join(
        f'<style:style style:name="{name}" style:family="text"><style:text-properties {look}/></style:style>'
        for name, look in ODF_LOOKS.items()
    )
    looks += """<style:style style:name="P1" style:family="paragraph"
        style:parent-style-name="Preformatted_20_Text"/>
        <style:style style:name="frame" style:family="graphic" style:parent-style-name="Frame"/>
        <style:style style:name="shape" style:family="graphic"/>"""
    styles += '<style:style style:name="Frame" style:family="graphic"/>'
    parts = {
        "content": f"<office:automatic-styles>{looks}</office:automatic-styles>"
        f"<office:body><office:{kind}>{body}</office:{kind}></office:body>",
        "styles": f"<office:styles>{styles}</office:styles>",
        "settings": f"<office:settings>{settings}</office:settings>",
    }
    media_type = f"application/vnd.oasis.opendocument.{kind}"
    entries = "".join(f'<m:file-entry m:full-path="{name}.xml" m:media-type="text/xml"/>' for name in parts)
    return zipped(
        {
            "mimetype": media_type,
            "META-INF/manifest.xml": f'<m:manifest xmlns:m="{ODF}:manifest:1.0" m:version="1.2">'
            f'<m:file-entry m:full-path="/" m:media-type="{media_type}"/>{entries}</m:manifest>',
            **{
                f"{name}.xml": f'<office:document-{name} {ODF_NAMES} office:version="1.2">{content}'
                f"</office:document-{name}>"
                for name, content in parts.items()
            },
        }
    )


def run(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def control(properties, content):
    return f"<w:sdt><w:sdtPr>{properties}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>"


def field(instruction, result, data=""):
    mark = '<w:r><w:fldChar w:fldCharType="{}">{}</w:fldChar></w:r>'.format
    instruction = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return mark("begin", data) + instruction + mark("separate", "") + result + mark("end", "")


def form_field(answer, properties=""):
    data = f'<w:ffData><w:name w:val="a"/><w:enabled/><w:textInput>{properties}</w:textInput></w:ffData>'
    return field("FORMTEXT", answer, data)


def span(text, style):
    return f'<text:span text:style-name="{style}">{text}</text:span>'


def fieldmark(kind, content):
    start = f'<field:fieldmark-start text:name="f#" field:type="vnd.oasis.opendocument.field.{kind}"/>'
    return f"{start}{content}<field:fieldmark-end/>"


def _table(cell):
    return f'<w:tbl><w:tblGrid><w:gridCol w:w="5000"/></w:tblGrid><w:tr>{cell}</w:tr></w:tbl><w:p/>'


def _drawing(kind, content):
    return f"""<w:p>{run("Look here.")}<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>
        <wp:inline><wp:extent cx="3000000" cy="900000"/><wp:docPr id="#" name="Shape #"/><a:graphic>
        <a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessing{kind}">{content}
        </a:graphicData></a:graphic></wp:inline></w:drawing></mc:Choice></mc:AlternateContent></w:r></w:p>"""


_RULES = ("separator", "continuationSeparator")
_P = "<w:p>@</w:p>"
_BY_A_TEACHER = 'w:id="#" w:author="teacher" w:date="2020-01-01T00:00:00Z"'
_PLACE = '<a:xfrm><a:off x="0" y="0"/><a:ext cx="3000000" cy="900000"/></a:xfrm>'
_GROUP = f"<wpg:cNvGrpSpPr/><wpg:grpSpPr>{_PLACE}</wpg:grpSpPr>"
_BOX = f"<w:txbxContent>{_P}</w:txbxContent>"
_SHAPE = f"""<wps:wsp><wps:cNvSpPr/><wps:spPr>{_PLACE}<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>
    </wps:spPr><wps:txbx>{_BOX}</wps:txbx><wps:bodyPr/></wps:wsp>"""
_VML = "<w:p><w:r><w:pict>{}</w:pict></w:r></w:p>".format
_VML_SHAPE = f'<v:{{0}} style="width:200pt;height:50pt"><v:textbox>{_BOX}</v:textbox></v:{{0}}>'.format
WORD = {
    "paragraph": _P,
    "cell": _table(f"<w:tc>{_P}</w:tc>"),
    "inner cell": _table(f"<w:tc>{_table(f'<w:tc>{_P}</w:tc>')}</w:tc>"),
    "frame": '<w:p><w:pPr><w:framePr w:w="4000" w:hAnchor="text" w:vAnchor="text"/></w:pPr>@</w:p><w:p/>',
    "link": '<w:p><w:hyperlink w:anchor="top">@</w:hyperlink></w:p>',
    "link field": f"<w:p>{field('HYPERLINK &quot;https://example.org&quot;', '@')}</w:p>",
    "smart tag": '<w:p><w:smartTag w:element="place">@</w:smartTag></w:p>',
    "custom XML": '<w:customXml w:element="a"><w:p>'
    '<w:customXml w:element="b">@</w:customXml></w:p></w:customXml>',
    "insertion": f"<w:p><w:ins {_BY_A_TEACHER}>@</w:ins></w:p>",
    "deleted break": f"<w:p><w:pPr><w:rPr><w:del {_BY_A_TEACHER}/></w:rPr></w:pPr>@</w:p>"
    f"<w:p>{run(' ')}@</w:p>",
    "beside fields": f"<w:p>{field('QUOTE One', run('One'))}{run(' ')}@{run(' ')}"
    f"{field('QUOTE two', run('two'))}</w:p>",
    "beside scripts": "<w:p>@{0}{1}@{0}</w:p>".format(
        run("a", '<w:vertAlign w:val="superscript"/>'), run(" ")
    ),
    "form field": f"<w:p>{run('Answer: ')}{form_field('@')}</w:p>",
    "control around words": f"<w:p>@{run(' ')}{control('', '@')}{run(' ')}@</w:p>",
    "inline control": f"<w:p>{run('So ')}{control('', '@')}</w:p>",
    "whole inline control": f"<w:p>{control('', '@')}</w:p>",
    "inline plain control": f"<w:p>{run('So ')}{control('<w:text/>', '@')}</w:p>",
    "block control": control("", _P),
    "long block control": control("", _P * 2),
    "rich block control": control("<w:richText/>", _P),
    "block plain control": control("<w:text/>", _P),
    "building block": control('<w:docPartObj><w:docPartGallery w:val="Cover Pages"/></w:docPartObj>', _P),
    "cell control": _table(control("", f"<w:tc>{_P}</w:tc>")),
    "cell plain control": _table(control("<w:text/>", f"<w:tc>{_P}</w:tc>")),
    "control in a cell": _table(f"<w:tc>{control('', _P)}</w:tc>"),
    "table in a control": control("", _table(f"<w:tc>{_P}</w:tc>")),
    "text box": _drawing("Shape", _SHAPE),
    "group": _drawing("Group", f"<wpg:wgp>{_GROUP}{_SHAPE * 2}</wpg:wgp>"),
    "inner group": _drawing(
        "Group", f"<wpg:wgp>{_GROUP}{_SHAPE}<wpg:grpSp>{_GROUP}{_SHAPE * 2}</wpg:grpSp></wpg:wgp>"
    ),
    "canvas": _drawing("Canvas", f"<wpc:wpc>{_SHAPE}</wpc:wpc>"),
    "old text box": _VML(_VML_SHAPE("shape").replace(" style", ' type="#_x0000_t202" style')),
    "old rectangle": _VML(_VML_SHAPE("rect")),
    "old oval": _VML(_VML_SHAPE("oval")),
    "old group": _VML(f'<v:group style="width:200pt;height:50pt">{_VML_SHAPE("rect")}</v:group>'),
    "footnote": '<w:p><w:r><w:footnoteReference w:id="2"/></w:r></w:p>',
    "endnote": '<w:p><w:r><w:endnoteReference w:id="2"/></w:r></w:p>',
}

_P = "<text:p>@</text:p>"
_SIZE = 'svg:width="8cm" svg:height="2cm"'
_INLINE = f'text:anchor-type="as-char" {_SIZE}'
_CELL = (
    "<table:table><table:table-column/><table:table-row>"
    "<table:table-cell>{}</table:table-cell></table:table-row></table:table>"
).format
_NOTE = (
    '<text:p><text:note text:note-class="{}"><text:note-citation>1</text:note-citation>'
    f"<text:note-body>{_P}</text:note-body></text:note></text:p>"
).format
_FRAME = f'<draw:frame draw:style-name="{{}}" {{}}><draw:text-box>{_P}</draw:text-box></draw:frame>'.format
_CUSTOM = (
    f'<draw:custom-shape draw:style-name="{{}}" {_INLINE}>{_P}'
    '<draw:enhanced-geometry draw:type="rectangle"/></draw:custom-shape>'
).format
_PAGE = f'text:anchor-type="page" text:anchor-page-number="1" {_SIZE}'
_HOST = "<text:p>Look here.{}</text:p>".format
OPEN_DOCUMENT = {
    "page": _FRAME("frame", _PAGE)
    + f'<draw:rect draw:style-name="shape" {_PAGE}>{_P}</draw:rect>{_HOST("")}',
    "protected form": '<text:section text:name="s#" text:protected="true"><text:p>'
    f"{fieldmark('FORMTEXT', '@')}</text:p></text:section>",
    "around a note": '<text:p>@<text:note text:note-class="footnote">'
    "<text:note-citation>1</text:note-citation><text:note-body><text:p>See</text:p></text:note-body>"
    "</text:note> @</text:p>",
    "paragraph": _P,
    "heading": '<text:h text:outline-level="1">@</text:h>',
    "item": f"<text:list><text:list-item>{_P}</text:list-item></text:list>",
    "cell": _CELL(_P),
    "inner cell": _CELL(_CELL(_P) + "<text:p/>"),
    "section": f'<text:section text:name="s#">{_P}</text:section>',
    "link": '<text:p><text:a xlink:href="https://example.org" xlink:type="simple">@</text:a></text:p>',
    "metadata": '<text:p><text:meta xml:id="m#">@</text:meta></text:p>',
    "beside fields": "<text:p>{0} @ {0}</text:p>".format('<text:title text:fixed="true">One</text:title>'),
    "beside scripts": "<text:p>@{0} @{0}</text:p>".format(span("a", "super")),
    "form field": f"<text:p>Answer: {fieldmark('FORMTEXT', '@')}</text:p>",
    "input field": "<text:p>Answer: <text:text-input>teh cat recieve it</text:text-input></text:p>",
    "control": "<text:p>So <loext:content-control>@</loext:content-control></text:p>",
    "footnote": _NOTE("footnote"),
    "endnote": _NOTE("endnote"),
    "frame": _HOST(_FRAME("frame", _INLINE)),
    "text box": _HOST(_FRAME("shape", _INLINE)),
    "text box without a style": _HOST(_FRAME("", _INLINE).replace('draw:style-name=""', "")),
    "shape": _HOST(_CUSTOM("shape")),
    "shape with a frame": _HOST(_CUSTOM("frame")),
    "ellipse": _HOST(f'<draw:ellipse draw:style-name="shape" {_INLINE}>{_P}</draw:ellipse>'),
    "group": _HOST(f'<draw:g text:anchor-type="as-char">{_CUSTOM("shape")}{_FRAME("frame", _SIZE)}</draw:g>'),
}


def filled(suffix, containers, texts, **parts):
    """A file of the containers, each before a paragraph of "§", with a text from `texts` for each "@"."""
    numbers, is_word = itertools.count(100), suffix == "docx"
    heading = f"<w:p>{run('§')}</w:p>" if is_word else "<text:p>§</text:p>"
    body = "".join(container + heading for container in containers) + "<w:p/>" * is_word
    body = re.sub("@", lambda _: next(texts), re.sub("#(?!_)", lambda _: str(next(numbers)), body))
    if not is_word:
        return open_document(body, **parts)
    for kind in ("footnote", "endnote"):
        rules = (f'<w:{kind} w:id="{i}" w:type="{name}"><w:p/></w:{kind}>' for i, name in enumerate(_RULES))
        parts[f"{kind}s"] = f'{"".join(rules)}<w:{kind} w:id="2"><w:p>{next(texts)}</w:p></w:{kind}>'
    return word_file(body, **parts)
