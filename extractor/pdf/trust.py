"""Decides whether a page's text layer tells all that a person sees."""

from __future__ import annotations

from enum import Enum

from termsheet.core.document import Box
from termsheet.extractor.pdf.drawing.canvas import Canvas
from termsheet.extractor.pdf.drawing.geometry import area, around, transformed, turning
from termsheet.extractor.pdf.fonts.spelling import UNKNOWN
from termsheet.extractor.pdf.page import PageContent
from termsheet.extractor.pdf.plausibility import thresholds

_LINE_HEIGHTS = (2, 40)  # points


class Doubt(Enum):
    """Each value is the reason given to the user."""

    DAMAGED = "part of it is damaged"
    GARBLED = "its text layer is garbled"
    DAMAGED_AND_GARBLED = "part of it is damaged, and its text layer is garbled"
    UNMAPPED = "some of its letters have no text behind them"
    PICTURE = "it is a scan or mostly a picture"
    INSET = "a picture on it holds text"
    OUTLINES = "its text is drawn as shapes"
    ASKED = "OCR was asked for"


def doubt_about(canvas: Canvas, content: PageContent) -> Doubt | None:
    text = "".join(["".join(piece.letters) for piece in content.pieces])
    unknown = text.count(UNKNOWN)
    if unknown > max(thresholds("ocr")["most_unknown"] * len(text), 2) or any(
        use.is_noise() for use in canvas.fonts.values()
    ):
        return Doubt.DAMAGED_AND_GARBLED if canvas.damaged else Doubt.GARBLED
    if canvas.damaged:
        return Doubt.DAMAGED
    if _is_picture(canvas, content, len(text)):
        return Doubt.PICTURE
    if _is_outlines(canvas, len(text)):
        return Doubt.OUTLINES
    return Doubt.UNMAPPED if unknown else None


def _is_picture(canvas: Canvas, content: PageContent, letters: int) -> bool:
    limits = thresholds("pictures")
    share = sum(map(area, canvas.pictures)) / (canvas.width * canvas.height)
    if not letters:
        return bool(share > limits["smallest"] or canvas.invisible_letters > limits["little_text"])
    if share < (limits["sizeable"] if letters < limits["little_text"] else limits["large"]):
        return False
    # Hidden text over a page-size picture is a scan's OCR layer, whatever else is typed on it.
    if canvas.invisible_letters > letters:
        return True
    turn = turning(content.quarter_turns, canvas.width, canvas.height)
    large = [
        box for box in canvas.pictures if area(box) > limits["sizeable"] * area(_whole(canvas))
    ]
    backgrounds = [transformed(box, turn) for box in large or [around(canvas.pictures)]]
    over = sum(
        len(piece.letters)
        for piece in content.pieces
        if any(
            left <= piece.lefts[0] < right and top < piece.baseline < bottom
            for left, top, right, bottom in backgrounds
        )
    )
    return bool(over < limits["letters_on_background"])


def _whole(canvas: Canvas) -> Box:
    return (0, 0, canvas.width, canvas.height)


def _is_outlines(canvas: Canvas, letters: int) -> bool:
    limits, (lowest, highest) = thresholds("outlines"), _LINE_HEIGHTS
    if canvas.slanted_letters > max(letters, limits["most_slanted"]):
        return True  # a page set askew is no watermark
    if letters < thresholds("pictures")["little_text"]:
        return bool(sum(count for _, count in canvas.shapes) > limits["fewest_points_alone"])
    points = sum(count for box, count in canvas.shapes if lowest < box[3] - box[1] < highest)
    return bool(points > limits["fewest_points"])
