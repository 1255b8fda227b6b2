from io import BytesIO
from struct import pack

import pytest

from support import pictures
from support.pdf_files import Pdf, latin, lines
from support.word import NAMESPACES, paragraph, zipped
from termsheet.extractor.picture_text import looks_like_text
from termsheet.extractor.word.reader import read_docx

PROSE = "The issuer shall pay the holder within five business days of the exercise date."
TEXTS = [pictures.terms_table, pictures.formula]
OTHERS = [pictures.logo, pictures.signature, pictures.chart, pictures.photograph]


def pasted_in_pdf(picture, strips=1):
    pdf, height = Pdf(), picture.height // strips
    drawing, names = latin(PROSE, y=600) + latin(PROSE, y=300), b""
    for at in range(strips):
        strip = picture.crop((0, at * height, picture.width, (at + 1) * height))
        names += b"/P%d %s" % (at, pdf.image(strip))
        place = (picture.width / 4, height / 4, 550 - (at + 1) * height / 4, at)
        drawing += b"q %f 0 0 %f 100 %f cm /P%d Do Q " % place
    return pdf.page(drawing, resources=b"/XObject<<%s>>" % names)


def saved(picture, form):
    picture.save(file := BytesIO(), form)
    return file.getvalue()


def emf(*records):
    body = b"".join(pack("<II", kind, len(data) + 8) + data for kind, data in records)
    return pack("<II32x4s44x", 1, 88, b" EMF") + body + pack("<II12x", 14, 20)


def emf_text(text):
    return 84, pack("<36xI28x", len(text)) + text.encode("utf-16-le")


def emf_plus_text(text):
    data = pack("<8xI16x", len(text)) + text.encode("utf-16-le")
    return 70, pack("<4x4sHHII", b"EMF+", 0x401C, 0, len(data) + 12, len(data)) + data


def emf_bitmap(picture):
    dib = saved(picture, "DIB")
    return 81, pack("<40x4I16x", 80, 40, 120, len(dib) - 40) + dib


def wmf(kind, data):
    return pack("<HH14xIH", 1, 9, len(data) // 2 + 3, kind) + data + pack("<IH", 3, 0)


def pasted_in_docx(picture, before=PROSE, file=None, content='<a:blip r:embed="p"/>'):
    across, down = (side * 12_700 // 4 for side in picture.size)
    frame = f'<wp:inline><wp:extent cx="{across}" cy="{down}"/>{content}</wp:inline>'
    body = paragraph(f"<w:r><w:drawing>{frame}</w:drawing></w:r>") + paragraph(PROSE)
    body = (paragraph(before) if before else "") + body
    relation = '<Relationship Id="p" Type="x/image" Target="media/p.png"/>'
    members = {
        "word/document.xml": f"<w:document {NAMESPACES}><w:body>{body}</w:body></w:document>",
        "word/_rels/document.xml.rels": f"<Relationships>{relation}</Relationships>",
        "word/media/p.png": file or saved(picture, "PNG"),
    }
    return read_docx(zipped(members))


@pytest.mark.parametrize("draw", TEXTS + OTHERS)
def test_only_a_picture_of_text_is_reported(tmp_path, draw):
    page = pasted_in_pdf(draw()).read(tmp_path).page
    assert page.reading == ("unreadable" if draw in TEXTS else "text")
    assert pasted_in_docx(draw()).wholly_read == (draw in OTHERS)


def test_a_picture_drawn_in_strips_is_one_picture(tmp_path):
    page = pasted_in_pdf(pictures.terms_table(), strips=20).read(tmp_path).page
    assert page.reason == "a picture on it holds text; allow OCR with --ocr auto"


def test_light_text_on_a_dark_ground_is_text():
    assert looks_like_text(pictures.terms_table("black", "white").reduce(2), among_text=False)


def test_a_line_or_two_counts_only_in_black_and_among_text():
    assert pasted_in_docx(pictures.slogan()).wholly_read
    assert pasted_in_docx(pictures.formula(), before="").wholly_read


@pytest.mark.parametrize(
    "how",
    [
        {"file": b"\x89PNG\r\n\x1a\n"},
        {"file": emf(emf_text("a"))[:-20]},
        {"content": '<a:blip r:link="elsewhere"/>'},
    ],
)
def test_a_picture_that_does_not_open_is_reported_unless_it_is_a_letterhead(how):
    document = pasted_in_docx(pictures.formula(), **how)
    assert len(document.paragraphs) == 2
    assert document.unread == [f"a picture that cannot be opened after “{PROSE[-30:]}”"]
    assert pasted_in_docx(pictures.formula(), before="", **how).wholly_read


@pytest.mark.parametrize(
    ("file", "holds_text"),
    [
        (emf(emf_text("ราคาใช้สิทธิ"), emf_text("125.50")), True),
        (emf(emf_plus_text("履約價格 125.50")), True),
        (emf(emf_bitmap(pictures.terms_table())), True),
        (wmf(0x0A32, pack("<4xH2x", 10) + b"K = K0 - D"), True),
        (wmf(0x0521, pack("<H", 10) + b"K = K0 - D\0\0\0\0"), True),
        (wmf(0x0F43, bytes(22) + saved(pictures.terms_table(), "DIB")), True),
        (emf(emf_text("ABCD"), emf_plus_text("ABCD")), False),
        (emf(emf_bitmap(pictures.chart())), False),
        (wmf(0x0418, bytes(8)), False),
    ],
    ids=lambda value: f"{len(value)} bytes" if isinstance(value, bytes) else None,
)
def test_a_metafile_is_judged_by_what_it_draws(file, holds_text):
    unread = pasted_in_docx(pictures.terms_table(), file=file).unread
    assert unread == [f"a picture that holds text after “{PROSE[-30:]}”"] * holds_text


def test_a_name_typed_into_a_letterhead_is_no_text_but_a_table_there_is():
    name, table = emf(emf_text("Example Securities")), emf(emf_text(PROSE))
    assert pasted_in_docx(pictures.logo(), before="", file=name).wholly_read
    assert not pasted_in_docx(pictures.logo(), before="", file=table).wholly_read


def test_each_picture_of_a_group_is_judged_at_its_own_size():
    def member(name, across, down):
        size = f'<a:spPr><a:xfrm><a:ext cx="{across * 12_700}" cy="{down * 12_700}"/></a:xfrm>'
        return f'<a:pic><a:blipFill><a:blip r:embed="{name}"/></a:blipFill>{size}</a:spPr></a:pic>'

    group = member("icon", 20, 20) + member("p", 300, 100)
    assert (
        "holds text"
        in pasted_in_docx(
            pictures.chart().resize((1600, 900)),
            content=group,
            file=saved(pictures.terms_table(), "PNG"),
        ).unread[0]
    )


def test_smartart_is_reported():
    document = pasted_in_docx(pictures.chart(), content='<a:relIds r:dm="d"/>')
    assert document.unread == [f"a SmartArt diagram after “{PROSE[-30:]}”"]


@pytest.mark.needs("tesseract")
def test_a_coarse_picture_is_reported_and_lends_no_figures(tmp_path):
    table = pictures.terms_table()
    content = pasted_in_pdf(table.reduce(6).resize(table.size)).read(tmp_path, "auto")
    assert (content.page.reading, lines(content)) == ("unreadable", [PROSE, PROSE])


@pytest.mark.needs("tesseract")
def test_a_pasted_table_is_read_in_its_place_and_the_text_stays_exact(tmp_path):
    content = pasted_in_pdf(pictures.terms_table()).read(tmp_path, "auto")
    read = lines(content)
    assert content.page.reading == "ocr"
    assert (read[0], read[1], read[-1]) == (PROSE, "Exercise price 125.50", PROSE)
    assert sum(not piece.ocr for piece in content.pieces) == 2
