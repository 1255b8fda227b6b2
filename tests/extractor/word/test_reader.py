import pytest

import termsheet
from support.word import NAMESPACES, cell, docx, lines_of, paragraph, row, run, table, zipped
from termsheet.extractor.word import package
from termsheet.extractor.word.package import WordError
from termsheet.extractor.word.reader import read_docx


def field(instruction, result):
    def mark(kind):
        return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'

    code = f"<w:r><w:instrText>{instruction}</w:instrText></w:r>"
    return mark("begin") + code + mark("separate") + run(result) + mark("end")


def picture(side):
    frame = f'<wp:inline><wp:extent cx="{side}" cy="{side}"/><a:blip/></wp:inline>'
    return paragraph(f"<w:r><w:drawing>{frame}</w:drawing></w:r>")


DELETED = "<w:del><w:r><w:delText>5</w:delText></w:r></w:del>"


@pytest.mark.parametrize(
    "content",
    [
        f"{DELETED}<w:ins>{run('7')}</w:ins>",
        f"<w:moveFrom>{run('5')}</w:moveFrom><w:moveTo>{run('7')}</w:moveTo>",
        f"<w:ins>{DELETED}</w:ins>{run('7')}",
        run("5", "<w:vanish/>") + run("7", '<w:vanish w:val="0"/>'),
        run("5", '<w:color w:val="FFFFFF"/>')
        + run("7", '<w:color w:val="FFFFFF"/><w:shd w:fill="000080"/>'),
        run("5", '<w:sz w:val="2"/><w:szCs w:val="2"/>') + run("7"),
        run("5", "<w:strike/>") + run("7"),
        field("REF clause5", "7"),
        f'<w:fldSimple w:instr="REF a">{run("7")}</w:fldSimple>',
        f"<w:sdt><w:sdtPr/><w:sdtContent><w:hyperlink>{run('7')}</w:hyperlink></w:sdtContent></w:sdt>",
        f"<w:r><w:ruby><w:rt>{run('5')}</w:rt><w:rubyBase>{run('7')}</w:rubyBase></w:ruby></w:r>",
        run("\u200b7\u200b"),
    ],
)
def test_only_the_text_as_it_now_stands_is_read(content):
    assert lines_of(paragraph(run("ภายใน ") + content + run(" วัน"))) == ["ภายใน 7 วัน"]


def test_a_deleted_paragraph_mark_joins_two_paragraphs():
    assert lines_of(paragraph("發行", "<w:rPr><w:del/></w:rPr>") + paragraph("價格")) == [
        "發行價格"
    ]


def test_a_raised_note_mark_stays_out_of_the_figure():
    raised = run("1", '<w:vertAlign w:val="superscript"/>')
    assert lines_of(paragraph(run("價格100") + raised)) == ["價格100¹"]


def test_a_soft_hyphen_between_persian_letters_is_a_half_space():
    body = paragraph("<w:r><w:t>می</w:t><w:softHyphen/><w:t>شود</w:t></w:r>")
    assert lines_of(body) == ["می\u200cشود"]


def test_a_line_break_parts_items_but_not_a_wrapped_sentence():
    long = "ผู้ออกหุ้นกู้จะชำระดอกเบี้ยให้แก่ผู้ถือหุ้นกู้ทุกรายตามรายชื่อ"
    body = paragraph(
        f"<w:r><w:t>{long}</w:t><w:br/><w:t>ในทะเบียน</w:t><w:br/><w:t>(ก) วัน</w:t></w:r>"
    )
    assert lines_of(body) == [f"{long}ในทะเบียน", "(ก) วัน"]


def test_places_count_every_run_and_every_character():
    last = "<w:r><w:t>ab</w:t><w:tab/><w:t>c\u200bdef</w:t></w:r>"
    (found,) = read_docx(docx(paragraph(DELETED + run("  x") + last))).paragraphs
    assert found.text == "xab\tcdef"
    places = [found.places(at, at + 1)[0] for at in (0, 4, 6)]
    assert [(p.part, p.run, p.offset) for p in places] == [
        ("word/document.xml", 1, 2),
        ("word/document.xml", 2, 3),
        ("word/document.xml", 2, 6),
    ]


def test_looks_and_roles_come_from_styles():
    styles = (
        '<w:style w:styleId="H"><w:name w:val="heading 2"/><w:rPr><w:b/></w:rPr></w:style>'
        '<w:style w:styleId="Own"><w:basedOn w:val="H"/></w:style>'
        '<w:style w:styleId="U"><w:basedOn w:val="U"/>'
        '<w:rPr><w:u w:val="single"/></w:rPr></w:style>'
    )
    marked = '<w:rStyle w:val="U"/>'
    runs = run("a", marked) + run("b", f'{marked}<w:u w:val="none"/><w:b w:val="0"/>')
    (found,) = read_docx(docx(paragraph(runs, '<w:pStyle w:val="Own"/>'), styles=styles)).paragraphs
    assert found.style == "heading"
    assert [(span.bold, span.underline) for span in found.spans] == [(True, True), (False, False)]


def test_merged_deleted_and_nested_cells():
    body = table(
        row(cell("a", '<w:gridSpan w:val="2"/>'), properties="<w:tblHeader/>"),
        row(cell("b", '<w:vMerge w:val="restart"/>'), table(row("c", "d"))),
        row("gone", "gone", properties="<w:del/>"),
        row(cell("b", "<w:vMerge/>"), "e"),
    )
    (found,) = read_docx(docx(body)).blocks
    assert found.head_rows == 1
    assert [[(c.text, c.colspan) for c in cells] for cells in found.rows] == [
        [("a", 2)],
        [("b", 1), ("c d", 1)],
        [("", 1), ("e", 1)],
    ]


def test_persian_cells_come_in_logical_order_however_the_table_was_made():
    rows = [("قیمت اعمال", "۱۲۰۰"), ("حجم عرضه", "۵۰۰")]
    expected = [" | ".join(cells) for cells in rows]
    assert lines_of(table(*(row(*r) for r in rows), properties="<w:bidiVisual/>")) == expected
    assert lines_of(table(*(row(*r) for r in rows))) == expected
    assert lines_of(table(*(row(*r[::-1]) for r in rows))) == expected


def test_struck_words_are_kept_in_the_current_column_of_an_amendment_table():
    struck = paragraph(run("五日", "<w:strike/>") + run("內"))
    assert lines_of(table(row("修正條文", "現行條文"), row(struck, struck)))[1] == "內 | 五日內"


def test_a_text_box_is_read_once():
    box = f"<w:txbxContent>{paragraph('boxed')}</w:txbxContent>"
    both = (
        f"<mc:AlternateContent><mc:Choice><w:drawing>{box}</w:drawing></mc:Choice>"
        f"<mc:Fallback><w:pict>{box}</w:pict></mc:Fallback></mc:AlternateContent>"
    )
    assert lines_of(paragraph(run("text") + f"<w:r>{both}</w:r>")) == ["text", "boxed"]


def test_only_heads_and_notes_that_show_are_read():
    section = (
        '<w:sectPr><w:headerReference w:type="default" r:id="header1"/>'
        '<w:headerReference w:type="first" r:id="header2"/>'
        '<w:footerReference w:type="default" r:id="footer1"/></w:sectPr>'
    )
    document = read_docx(
        docx(
            paragraph(run("本文") + '<w:r><w:footnoteReference w:id="2"/></w:r>') + section,
            header1=paragraph("發行辦法"),
            header2=paragraph("未顯示"),
            footer1=paragraph(run("第") + field(" PAGE ", "1") + run("頁")),
            footnotes="".join(
                f'<w:footnote w:id="{n}">{paragraph(f"註{n}")}</w:footnote>' for n in (2, 3)
            ),
        )
    )
    assert [p.text for p in document.running] == ["發行辦法"]
    assert [(p.text, p.spans[0].place.part) for p in document.footnotes] == [
        ("註2", "word/footnotes.xml")
    ]


def test_an_equation_becomes_linear():
    def m(text):
        return f"<m:r><m:t>{text}</m:t></m:r>"

    strike = f"<m:sSub><m:e>{m('K')}</m:e><m:sub>{m('0')}</m:sub></m:sSub>"
    ratio = f"<m:f><m:fPr/><m:num>{m('S−D')}</m:num><m:den>{m('S')}</m:den></m:f>"
    body = paragraph(
        f"<m:oMathPara><m:oMath>{m('K=')}{strike}{m('×')}{ratio}</m:oMath></m:oMathPara>"
    )
    (found,) = read_docx(docx(body)).paragraphs
    assert (found.text, found.style, found.spans[0].math) == ("K=K_0× (S-D) / S", "formula", True)


@pytest.mark.parametrize(
    ("body", "is_whole"),
    [
        (paragraph("字" * 200) + picture(900_000), True),
        (paragraph("字" * 200) + picture(7_000_000), False),
        (paragraph("附件") + picture(3_000_000), False),
        (paragraph("字" * 200) + "<w:altChunk/>", False),
        (paragraph('<w:r><w:object><o:OLEObject ProgID="Equation.3"/></w:object></w:r>'), False),
    ],
)
def test_content_that_is_not_text_is_noted(body, is_whole):
    assert read_docx(docx(body)).wholly_read == is_whole


def test_strict_files_are_read():
    namespace = "http://purl.oclc.org/ooxml/wordprocessingml/main"
    xml = f'<w:document xmlns:w="{namespace}"><w:body>{paragraph("a")}</w:body></w:document>'
    assert read_docx(zipped({"word/document.xml": xml})).paragraphs[0].text == "a"


def nested(depth):
    return table(row(nested(depth - 1))) if depth else paragraph("a")


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (docx(nested(25)), "nested deeper than the limit of 20"),
        (docx(nested(100)), "nested deeper than the limit of 256"),
        (docx("<w:p>"), "not sound XML"),
        (zipped({"word/styles.xml": "<a/>"}), "word/document.xml is missing"),
        (
            zipped({"word/document.xml": f'<!DOCTYPE a [<!ENTITY b "c">]><w:a {NAMESPACES}/>'}),
            "DTD",
        ),
    ],
    ids=["tables", "xml", "broken", "missing", "dtd"],
)
def test_refusals(content, reason):
    with pytest.raises(WordError, match=reason):
        read_docx(content)


def test_oversize_text_is_refused(monkeypatch):
    monkeypatch.setattr(package, "LARGEST_XML", 5000)
    with pytest.raises(WordError, match="unzips to more than"):
        read_docx(docx(paragraph("a" * 6000)))


def test_what_is_not_read_in_a_footnote_is_reported_with_its_place_and_the_remedy(tmp_path):
    equation = '<w:r><w:object><o:OLEObject ProgID="Equation.3"/></w:object></w:r>'
    note = f'<w:footnote w:id="2">{paragraph(run("計算如下") + equation)}</w:footnote>'
    body = paragraph(run("履約價格應予調整。") + '<w:r><w:footnoteReference w:id="2"/></w:r>')
    (path := tmp_path / "terms.docx").write_bytes(docx(body, footnotes=note))
    report = termsheet.check(path)
    assert report.status == "unreadable"
    assert report.message == (
        "Not read: an equation made with the old Equation Editor after “計算如下”. "
        "Save it as a PDF, where such parts are read too."
    )
