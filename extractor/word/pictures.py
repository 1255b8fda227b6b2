"""Looks into the pictures of a DOCX for text, such as a pasted table or formula."""

from __future__ import annotations

from io import BytesIO
from typing import TYPE_CHECKING

from termsheet.extractor.picture_text import is_sizeable, limits, looks_like_text
from termsheet.extractor.word.drawings import pictures_in
from termsheet.extractor.word.markup import Element, R, W, integer
from termsheet.extractor.word.metafiles import read_metafile
from termsheet.extractor.word.package import Package

if TYPE_CHECKING:
    from PIL.Image import Image

_HOLDS_TEXT, _DOES_NOT_OPEN = "a picture that holds text", "a picture that cannot be opened"
_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "DIB", "TIFF", "WEBP")
_WHOLE = 100_000  # a crop is given in these parts of a side
_LONGEST_SIDE = 1584  # points: Word's largest page


def unread_picture(
    drawing: Element, package: Package, relations: dict[str, tuple[str, str]]
) -> str | None:
    """What the drawing is, if it may show words that we have not read."""
    for source, size in pictures_in(drawing):
        if is_sizeable(*size):
            relation = relations.get(source.get(f"{R}embed") or source.get(f"{R}id", ""))
            file = package.picture(relation[1]) if relation else b""
            if what := _judged(file, source, size, _is_among_text(drawing)):
                return what
    return None


def _judged(
    file: bytes, source: Element, size: tuple[float, float], among_text: bool
) -> str | None:
    if metafile := read_metafile(file):
        fewest = limits()["metafile_characters"]["among_text" if among_text else "elsewhere"]
        if metafile.characters >= fewest:
            return _HOLDS_TEXT
        if not metafile.bitmaps:
            return None
        file = max(metafile.bitmaps, key=len)
    if (picture := _as_shown(file, source, size)) is None:
        return _DOES_NOT_OPEN if among_text else None
    return _HOLDS_TEXT if looks_like_text(picture, among_text) else None


def _is_among_text(drawing: Element) -> bool:
    """A letterhead has no text before it, and a closing signature none after."""
    blocks = list(drawing.iterancestors(f"{W}p", f"{W}tbl"))
    return bool(blocks) and all(
        any(
            next(other.iter(f"{W}t"), None) is not None
            for other in blocks[-1].itersiblings(preceding=before)
        )
        for before in (True, False)
    )


def _as_shown(file: bytes, source: Element, size: tuple[float, float]) -> Image | None:
    """Cropped, scaled and laid on white. None for a file that we cannot unpack."""
    from PIL import Image

    crop = next(source.itersiblings("{*}srcRect"), source)
    left, top, right, bottom = (max(integer(crop.get(side)), 0) / _WHOLE for side in "ltrb")
    width, height = (
        round(min(side, _LONGEST_SIDE) * limits()["pixels_per_point"]) for side in size
    )
    try:
        with Image.open(BytesIO(file), formats=_FORMATS) as stored:
            across, down = stored.size
            if across * down > limits()["most_pixels"]:
                return None
            box = (left * across, top * down, (1 - right) * across, (1 - bottom) * down)
            shown = stored.convert("RGBA").resize((width, height), Image.Resampling.BILINEAR, box)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return None
    return Image.alpha_composite(Image.new("RGBA", shown.size, "white"), shown).convert("RGB")
