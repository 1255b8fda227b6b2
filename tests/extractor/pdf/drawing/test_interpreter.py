import pytest

from support.pdf_files import Pdf, face, glyph_of, latin, lines
from termsheet.extractor.pdf.line_text import line_spans
from termsheet.extractor.pdf.page import Stroke


def test_every_way_to_show_text(tmp_path):
    drawing = rb"""BT /H 10 Tf 20 TL 100 700 Td (a\(b\) (c) \101\
z)Tj % (a comment) Tj
    T* [-500 (d) -400 <65 66>] TJ (g) ' 1 0 (h i) " ET"""
    assert lines(Pdf().page(drawing).read(tmp_path)) == ["a(b) (c) Az", "d ef", "g", "h i"]


def test_an_inline_image_is_passed_over(tmp_path):
    drawing = b"BI /W 9 /H 1 /BPC 8 /CS /G ID (x) Tj \xff( EI " + latin("after")
    content = Pdf().page(drawing).read(tmp_path)
    assert (lines(content), content.page.reading) == (["after"], "text")


def test_a_form_is_drawn_where_its_matrix_puts_it(tmp_path):
    pdf = Pdf()
    form = pdf.form(latin("in", 0, 0), b"/BBox[0 0 99 99]/Matrix[2 0 0 2 50 600]")
    piece = pdf.page(b"/X Do", resources=b"/XObject<</X %s>>" % form).read(tmp_path).pieces[0]
    assert (piece.lefts[0], piece.baseline, piece.size) == (50, 200, 24)


def test_rules_and_shading(tmp_path):
    drawing = b"10 700 m 200 700 l S 50 600 .5 80 re f .9 g 10 100 100 50 re f"
    content = Pdf().page(drawing).read(tmp_path)
    assert content.horizontals == [Stroke(100, 10, 200)]
    assert content.verticals == [Stroke(50.25, 120, 200)]
    assert content.fills == [(10, 650, 110, 700)]


def test_a_line_that_ends_a_longer_path_is_stroked_with_it(tmp_path):
    content = Pdf().page(b"10 700 m 200 700 l 10 600 m 200 600 l S n").read(tmp_path)
    assert content.horizontals == [Stroke(100, 10, 200), Stroke(200, 10, 200)]


def test_states_saved_in_a_row_are_restored_one_by_one(tmp_path):
    down, rule = b" 1 0 0 1 0 -50 cm ", b" 10 700 m 200 700 l S "
    drawing = b"Q q q q" + down + b"Q" + down + b"Q q" + down + b"Q Q Q" + rule
    assert Pdf().page(drawing).read(tmp_path).horizontals == [Stroke(100, 10, 200)]


def test_noughts_between_strings_move_nothing_and_other_numbers_do(tmp_path):
    drawing = b"BT /H 10 Tf 100 700 Td [<61>0<>0.0<62>-0500<63>0] TJ ET"
    assert lines(Pdf().page(drawing).read(tmp_path)) == ["ab c"]


@pytest.mark.parametrize(
    ("rotation", "box"),
    [
        (0, (100, 92, 120, 102)),
        (90, (698, 100, 708, 120)),
        (180, (480, 698, 500, 708)),
        (270, (92, 480, 102, 500)),
    ],
)
def test_a_turned_page_is_read_upright_and_placed_as_shown(tmp_path, rotation, box):
    content = Pdf().page(latin("——", size=10), b"/Rotate %d" % rotation).read(tmp_path)
    (span,) = line_spans(content.pieces, content, rtl=False)
    assert (content.pieces[0].lefts[0], content.pieces[0].baseline) == (100, 100)
    assert span.place.box == pytest.approx(box)


def test_a_heading_set_on_end_is_kept(tmp_path):
    drawing = latin("The level body text") + b"BT /H 10 Tf 0 1 -1 0 300 400 Tm (Up we go) Tj ET"
    assert lines(Pdf().page(drawing).read(tmp_path)) == ["The level body text", "Up we go"]


def test_fields_are_read_as_a_viewer_shows_them(tmp_path):
    pdf = Pdf()
    look = pdf.form(
        latin("250", 2, 4), b"/BBox[0 0 80 20]/Resources<</Font<</H %s>>>>" % pdf.fonts["H"]
    )
    fields = (
        b"/Annots[<</Subtype/Widget/Rect[100 700 180 720]/V(999)/AP<</N %s>>>>"
        b"<</Subtype/Widget/Rect[100 650 180 670]/F 2/AP<</N %s>>>>"
        b"<</Subtype/Widget/Rect[100 600 180 620]/Parent<</V<FEFF0E1A0E320E17>>>>>"
        b"<</Subtype/Text/Rect[100 500 180 520]/Contents(a closed note)>>]"
    ) % (look, look)
    assert lines(pdf.page(b"", fields).read(tmp_path)) == ["250", "บาท"]


def with_actual_text(tmp_path, drawn, claimed, actual):
    font, pdf = face("th"), Pdf()
    pdf.embed(font, {glyph_of(font, c): c for c in claimed}, (b"cmap", b"post"))
    codes = b"".join(b"%04x" % glyph_of(font, c) for c in drawn)
    section = b"/Span<</ActualText<FEFF%s>>>BDC" % actual.encode("utf-16-be").hex().encode()
    return lines(
        pdf.page(b"BT /F 12 Tf 99 700 Td %s <%s>Tj EMC ET" % (section, codes)).read(tmp_path)
    )


def test_actual_text_names_the_one_glyph_that_nothing_else_does(tmp_path):
    assert with_actual_text(tmp_path, "ท\u0e4dา", "ท\u0e4d", "ทำ") == ["ทำ"]


def test_actual_text_that_contradicts_the_glyphs_is_ignored(tmp_path):
    assert with_actual_text(tmp_path, "100", "10", "900") == ["100"]
    assert with_actual_text(tmp_path, "125", "12", "995") == ["12\ufffd"]
