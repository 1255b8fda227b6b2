import pytest

from termsheet.core.document import Page
from termsheet.extractor.pdf.line_text import line_spans
from termsheet.extractor.pdf.page import PageContent, Piece, Stroke

PAGE = PageContent(Page(3, 600, 800), 600, 800)


def piece(letters, left=0, gap=0.0, bold=False):
    lefts = [left + at * (10 + gap) for at in range(len(letters))]
    return Piece(list(letters), lefts, [x + 10 for x in lefts], 100, 10, bold)


def text(*pieces, rtl=False):
    return "".join(span.text for span in line_spans(pieces, PAGE, rtl))


@pytest.mark.parametrize(
    ("pieces", "expected"),
    [
        ([piece("發 行 人：甲")], "發行人：甲"),
        ([piece("履約價格", gap=8)], "履約價格"),
        ([piece("第一條 總則")], "第一條 總則"),
        ([piece("民國"), piece("113", 22.5), piece("年", 55)], "民國113年"),
        ([piece("一、"), piece("調整", 28)], "一、調整"),
        ([piece("a   b")], "a b"),
        ([piece(" a b ")], "a b"),
        ([Piece(list("1 2"), [0, 10, 10.2], [10, 10.2, 20], 100, 10)], "12"),
        (
            [Piece(list("1 2345"), [0, 5, 8, 13, 22, 27], [5, 8, 13, 18, 27, 32], 100, 10)],
            "1 23 45",
        ),
        ([piece("ab"), piece("cd", 23)], "ab cd"),
        ([piece("TITLE", gap=2)], "TITLE"),
        ([piece("12345", gap=8)], "1 2 3 4 5"),
        ([piece("ab "), piece("cd", 20)], "abcd"),
        ([piece(["น\u0e4d\u0e49", "า"])], "น้ำ"),
    ],
)
def test_spaces_are_the_gaps_that_a_reader_takes_for_spaces(pieces, expected):
    assert text(*pieces) == expected


def test_a_space_is_placed_between_its_neighbours_and_the_piece_is_left_alone():
    drawn = Piece(list("a b"), [0, 9, 15], [10, 14.9, 25], 100, 10)
    (span,) = line_spans([drawn], PAGE, rtl=False)
    assert list(span.edges) == [(0, 10), (10, 15), (15, 25)]
    assert drawn.lefts == [0, 9, 15]


def test_a_kashida_typed_as_a_dash_stays():
    assert text(piece("کـناب ـ ۱"), rtl=True) == "۱ ـ بانک"


def test_spans_follow_weight_and_underline_and_place_each_character():
    pieces = [piece(["ที่", "a", "b"]), piece("cd", 30, bold=True)]
    spans = line_spans(pieces, PAGE, rtl=False, underlines=[Stroke(102, 20, 30)])
    looks = [(span.text, span.bold, span.underline) for span in spans]
    assert looks == [("ที่a", False, False), ("b", False, True), ("cd", True, False)]
    place = spans[0].locate(3, 4)
    assert (place.page, place.box) == (3, (10, 92, 20, 102))
