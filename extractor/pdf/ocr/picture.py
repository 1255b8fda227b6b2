"""A page as a picture: rendered, straightened, and with its table rules found and erased."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import pairwise
from pathlib import Path
from threading import Lock

import pypdfium2
from PIL import Image, ImageDraw

from termsheet.core.document import Box
from termsheet.extractor.pdf.ocr.tesseract import OcrError
from termsheet.extractor.pdf.page import PageContent, Piece, Stroke
from termsheet.extractor.pdf.plausibility import thresholds

_INK = 160  # grey levels below this
_SHORTEST_RULE, _THICKEST_RULE = 30, 3.5  # points
_SKEWS = [tenths / 10 for tenths in sorted(range(-30, 31, 2), key=abs)]  # degrees
_SPARE_PIXELS = 4
_PDFIUM = Lock()  # PDFium is not thread-safe
Corner = tuple[int, int]


def rendered(path: Path, password: str | None, index: int) -> tuple[Image.Image, float]:
    """The page in grey as a viewer shows it, and its pixels to a point."""
    with _page(path, password, index, thresholds("ocr")["dots_per_inch"] / 72) as (page, scale):
        return page.render(scale=scale, grayscale=True).to_pil().convert("L"), scale


def rendered_part(
    path: Path, password: str | None, index: int, scale: float, part: Box
) -> tuple[Image.Image, float, Corner]:
    """In colour, with its pixels to a point and the pixel of the page at which it starts."""
    with _page(path, password, index, scale) as (page, scale):
        width, height = page.get_size()
        margins = (part[0], height - part[3], width - part[2], part[1])
        cut = [max(int(margin * scale) - _SPARE_PIXELS, 0) for margin in margins]
        crop = [(pixels - 0.5) / scale for pixels in cut]  # PDFium's wrapper rounds up
        return page.render(scale=scale, crop=crop).to_pil().convert("RGB"), scale, (cut[0], cut[3])


@contextmanager
def _page(
    path: Path, password: str | None, index: int, scale: float
) -> Iterator[tuple[pypdfium2.PdfPage, float]]:
    """A huge page gets a smaller scale than the one asked for."""
    try:
        with _PDFIUM, closing(opened_for_drawing(path, password)) as document:
            document.init_forms()
            page = document[index]
            width, height = page.get_size()
            yield page, min(scale, (thresholds("ocr")["most_pixels"] / width / height) ** 0.5)
    except (pypdfium2.PdfiumError, ValueError, IndexError) as error:
        raise OcrError("it cannot be drawn for OCR") from error


def opened_for_drawing(path: Path, password: str | None) -> pypdfium2.PdfDocument:
    """One password serves a whole batch, so a file that needs none must still open."""
    try:
        return pypdfium2.PdfDocument(path)
    except pypdfium2.PdfiumError:
        return pypdfium2.PdfDocument(path, password)


def erase_text(
    picture: Image.Image,
    scale: float,
    content: PageContent,
    pieces: list[Piece],
    corner: Corner = (0, 0),
) -> None:
    eraser = ImageDraw.Draw(picture)
    for piece in pieces:
        top, bottom = piece.baseline - 0.9 * piece.size, piece.baseline + 0.25 * piece.size
        left, right = sorted((piece.lefts[0], piece.rights[-1]))
        box = content.shown((left - 1, top, right + 1, bottom))
        eraser.rectangle(in_pixels(box, scale, corner), fill="white")


def in_pixels(box: Box, scale: float, corner: Corner) -> Box:
    x, y = corner
    return (box[0] * scale - x, box[1] * scale - y, box[2] * scale - x, box[3] * scale - y)


def only(picture: Image.Image, scale: float, boxes: list[Box]) -> Image.Image:
    """Those parts of the page, on clean paper."""
    paper = Image.new("L", picture.size, 255)
    for box in boxes:
        left, top, right, bottom = (round(edge * scale) for edge in box)
        paper.paste(picture.crop((left, top, right, bottom)), (left, top))
    return paper


def ink_share(picture: Image.Image) -> float:
    return sum(picture.histogram()[:_INK]) / (picture.width * picture.height)


def straightened(picture: Image.Image) -> Image.Image:
    """Level lines of text give the sharpest changes from one row of pixels to the next."""
    small = picture.reduce(4)

    def sharpness(degrees: float) -> int:
        turned = small.rotate(degrees, fillcolor=255)
        rows = turned.resize((1, small.height), Image.Resampling.BOX).tobytes()
        return sum((a - b) ** 2 for a, b in pairwise(rows))

    best = max(_SKEWS, key=sharpness)
    return picture.rotate(best, Image.Resampling.BILINEAR, fillcolor=255) if best else picture


def take_rules(picture: Image.Image, scale: float) -> tuple[list[Stroke], list[Stroke]]:
    """Erases the long thin lines, which Tesseract would read as letters, and returns them."""
    ink = picture.point(lambda grey: 255 * (grey >= _INK + 30))
    horizontals = _bars(ink, scale)
    verticals = _bars(ink.transpose(Image.Transpose.TRANSPOSE), scale)
    eraser = ImageDraw.Draw(picture)
    for left, top, right, bottom in horizontals:
        eraser.rectangle((left, top - 1, right, bottom + 1), fill=255)
    for top, left, bottom, right in verticals:
        eraser.rectangle((left - 1, top, right + 1, bottom), fill=255)
    across, down = (
        [
            Stroke((top + bottom) / 2 / scale, left / scale, right / scale)
            for left, top, right, bottom in bars
        ]
        for bars in (horizontals, verticals)
    )
    return across, down


def _bars(ink: Image.Image, scale: float) -> list[list[int]]:
    """Left, top, right and bottom of each stack of long dark runs."""
    shortest = max(int(_SHORTEST_RULE * scale), 1)
    pixels, width = ink.tobytes(), ink.width
    long_run = re.compile(b"\0" * shortest + b"\0*")
    bars: list[list[int]] = []
    growing: list[list[int]] = []
    for y in range(ink.height):
        growing = [bar for bar in growing if bar[3] >= y - 1]
        for run in long_run.finditer(pixels, y * width, (y + 1) * width):
            left, right = run.start() - y * width, run.end() - y * width
            bar = next((bar for bar in growing if left <= bar[2] and bar[0] <= right), None)
            if bar:
                bar[0], bar[2], bar[3] = min(bar[0], left), max(bar[2], right), y
            else:
                bars.append([left, y, right, y])
                growing.append(bars[-1])
    return [bar for bar in bars if bar[3] - bar[1] <= _THICKEST_RULE * scale]
