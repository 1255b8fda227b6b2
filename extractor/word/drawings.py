"""Finds the text boxes in a drawing, and what in it we cannot read."""

import re
from collections.abc import Iterator
from math import prod

from termsheet.extractor.word.markup import Element, W, content, integer, is_on

_EMU_PER_POINT = 12_700
_POINTS = {"pt": 1, "in": 72, "cm": 28.35, "mm": 2.835, "px": 0.75}
_SIDE = re.compile(r"(?<![\w-])(width|height):(\d+(?:\.\d+)?)(pt|in|cm|mm|px)")
_PAGE_AREA = 595 * 842
_PAGE_SIZED = 0.4  # of an A4 page: a scan, and no logo or chart
_TEXT_OBJECTS = {
    "Equation": "an equation made with the old Equation Editor",
    "Excel": "an embedded spreadsheet",
    "Word": "an embedded Word document",
    "Acro": "an embedded PDF",
}


def text_boxes(drawing: Element) -> Iterator[Element]:
    for item in content(drawing):
        if item.tag == f"{W}txbxContent":
            yield item
        else:
            yield from text_boxes(item)


def is_picture(drawing: Element) -> bool:
    return next(drawing.iter("{*}blip", "{*}imagedata"), None) is not None


def pictures_in(drawing: Element) -> Iterator[tuple[Element, tuple[float, float]]]:
    """What names each picture's file, and the picture's size. A group holds several."""
    sources, whole = list(drawing.iter("{*}blip", "{*}imagedata")), shown_size(drawing)
    for source in sources:
        own = source.find("../../{*}spPr/{*}xfrm/{*}ext") if len(sources) > 1 else None
        yield source, whole if own is None or not all(whole) else _in_points(own)


def unread_content(drawing: Element) -> str | None:
    if next(drawing.iter("{*}relIds"), None) is not None:
        return "a SmartArt diagram"
    for embedded in drawing.iter("{*}OLEObject"):
        program = embedded.get("ProgID", "")
        if embedded.get("DrawAspect") != "Icon":
            return next((what for p, what in _TEXT_OBJECTS.items() if program.startswith(p)), None)
    if is_picture(drawing) and prod(shown_size(drawing)) >= _PAGE_SIZED * _PAGE_AREA:
        return "a picture the size of a page"
    return None


def shown_size(drawing: Element) -> tuple[float, float]:
    """In points. Nought for a background, which has the text on top of it."""
    for frame in drawing.iter("{*}inline", "{*}anchor"):
        extent = frame.find("{*}extent")
        if extent is None or is_on(frame.get("behindDoc")):
            return 0, 0
        return _in_points(extent)
    for shape in drawing.iter("{*}shape"):
        style = shape.get("style", "")
        sides = {side: float(size) * _POINTS[unit] for side, size, unit in _SIDE.findall(style)}
        if len(sides) == 2 and "z-index:-" not in style:
            return sides["width"], sides["height"]
        break
    return 0, 0


def _in_points(extent: Element) -> tuple[float, float]:
    return integer(extent.get("cx")) / _EMU_PER_POINT, integer(extent.get("cy")) / _EMU_PER_POINT
