"""A page that we cannot read is never reported as read."""

import random

import pytest
from PIL import Image

from support.pdf_files import Pdf, latin
from termsheet.extractor.pdf.plausibility import is_noise

SOUND = [
    "บริษัทจะชำระเงินให้แก่ผู้ถือใบสำคัญแสดงสิทธิภายในห้าวันทำการนับจากวันใช้สิทธิ โดยหักค่าใช้จ่าย",
    "發行人應於到期日後二個營業日內，將履約價款撥入持有人指定之帳戶，"
    "並於公開資訊觀測站公告其計算方式及結果。",
    "عرضه کننده متعهد است وجه اوراق را ظرف دو روز کاری پس از تاریخ اعمال به حساب "
    "دارندگان واریز نماید.",
    "The issuer pays each holder (see www.example.com/a?b=1&c=2) within five business days.",
    "ABC01C2403A XYZ13P2406B 1,000.00 $5,000 $6,000 #1 #2 " * 4,
]


@pytest.mark.parametrize("text", SOUND)
def test_language_is_not_noise(text):
    assert not is_noise(text)


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [(SOUND[0], 0x0E01, 0x0E2E), (SOUND[1], 0x4E00, 0x9FA5), (SOUND[2], 0x0627, 0x063A)],
)
def test_valid_letters_in_the_wrong_places_are_noise(text, first, last):
    chance = random.Random(1)
    wrong = {letter: chr(chance.randint(first, last)) for letter in sorted(set(text))}
    assert is_noise("".join(map(wrong.get, text)))


@pytest.mark.parametrize(
    "text",
    [SOUND[0].encode("cp874").decode("latin-1"), '!"#$%&\'(")*#+,-$./0', "ϦҢިҽԖज़ϦљᙍЬᆅ"],
)
def test_other_encodings_are_noise(text):
    assert is_noise(text)


def page_with_picture(tmp_path, text):
    pdf = Pdf()
    resources = b"/XObject<</Scan %s>>" % pdf.image(Image.new("L", (2, 2), 255))
    return pdf.page(b"q 600 0 0 800 0 0 cm /Scan Do Q " + text, resources=resources).read(tmp_path)


BODY = b"".join(latin(SOUND[3][:25] + "on time", y=700 - 20 * row) for row in range(8))


@pytest.mark.parametrize(
    "text", [b"", latin("Page 7"), b"3 Tr " + BODY], ids=["bare", "numbered", "with an OCR layer"]
)
def test_a_scan_is_unreadable_without_ocr(tmp_path, text):
    page = page_with_picture(tmp_path, text).page
    assert page.reading == "unreadable"
    assert "scan" in page.reason and "--ocr" in page.reason


def test_stationery_is_not_a_scan(tmp_path):
    assert page_with_picture(tmp_path, BODY).page.reading == "text"


def test_text_turned_to_outlines_is_unreadable(tmp_path):
    letter = b"%d 700 m 5 705 9 709 3 712 c 1 711 l 2 706 4 703 1 701 c f "
    page = Pdf().page(b"".join(letter % x for x in range(100))).read(tmp_path).page
    assert (page.reading, "shapes" in page.reason) == ("unreadable", True)


def test_an_empty_page_is_blank(tmp_path):
    assert Pdf().page(latin("  ")).read(tmp_path).page.reading == "blank"


@pytest.mark.parametrize(
    "lost",
    [b"/Gone Do", b"BT /Gone 9 Tf (a) Tj ET", b"BT (never closed Tj", b"BT [<41><4-2>] TJ ET"],
)
def test_a_page_that_lost_a_part_is_unreadable(tmp_path, lost):
    page = Pdf().page(latin("kept") + lost).read(tmp_path).page
    assert (page.reading, "damaged" in page.reason) == ("unreadable", True)


def test_a_damaged_page_lends_no_figures_from_a_garbled_text_layer(tmp_path):
    garbled = latin('!"#$!"#$!"#$!"#$ 125.50')
    content = Pdf().page(garbled + b"/Gone Do").read(tmp_path, "auto")
    assert content.page.reason.startswith("part of it is damaged, and its text layer is garbled")
    assert {letter for piece in content.pieces for letter in piece.letters} == {"\ufffd", " "}
