"""From a PDF file to the letters and rules of each page."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from termsheet.core.languages.cues import LANGUAGES
from termsheet.core.languages.detection import detect_language
from termsheet.core.programs import find_program
from termsheet.extractor.options import ReadOptions
from termsheet.extractor.pdf.drawing.resources import Library
from termsheet.extractor.pdf.drawing.sheet import draw_page
from termsheet.extractor.pdf.fonts.spelling import UNKNOWN
from termsheet.extractor.pdf.insets import text_pictures
from termsheet.extractor.pdf.objects import Dictionary
from termsheet.extractor.pdf.opening import open_pdf
from termsheet.extractor.pdf.page import PageContent, Piece
from termsheet.extractor.pdf.trust import Doubt, doubt_about
from termsheet.extractor.pdf.upright import upright_content

if TYPE_CHECKING:
    from termsheet.extractor.pdf.ocr.reading import PictureReader

_UNICODE_LAYOUT = re.compile(
    "Skia|Chrom|LibreOffice|OpenOffice|WeasyPrint|termsheet|cairo|Qt|dvipdf|TeX"
)
_TELLS_LANGUAGE = 10  # pieces
_DAMAGED = (Doubt.DAMAGED, Doubt.DAMAGED_AND_GARBLED)
_GARBLED = (Doubt.GARBLED, Doubt.DAMAGED_AND_GARBLED)


def read_pages(path: Path, options: ReadOptions) -> Iterator[PageContent]:
    """Raises UnreadableError for a file that is damaged, locked or beyond the limits."""
    with open_pdf(path, options.password) as pdf:
        library, fallback = Library(pdf), _Fallback(path, options)
        for number, page in enumerate(pdf.pages, 1):
            content, doubt = _text_layer(page, number, library, path, options)
            pdf.release()
            content.unicode_layout = bool(_UNICODE_LAYOUT.search(pdf.producer))
            if doubt not in _GARBLED and len(content.pieces) >= _TELLS_LANGUAGE:
                fallback.known = content.pieces
            if options.ocr == "always" and doubt not in _DAMAGED:
                content = fallback.read(content, doubt, Doubt.ASKED)
            elif doubt:
                content = fallback.read(content, doubt, doubt)
            elif not content.pieces:
                content.page = replace(content.page, reading="blank")
            yield content


def _text_layer(
    page: Dictionary, number: int, library: Library, path: Path, options: ReadOptions
) -> tuple[PageContent, Doubt | None]:
    canvas = draw_page(page, library)
    content = upright_content(canvas, number)
    doubt = doubt_about(canvas, content)
    if canvas.pictures and not doubt:
        content.insets = text_pictures(canvas.pictures, content, path, options.password)
    return content, Doubt.INSET if content.insets else doubt


class _Fallback:
    """What becomes of the pages whose text layer will not do."""

    def __init__(self, path: Path, options: ReadOptions) -> None:
        self._path, self._options = path, options
        self.known: list[Piece] = []  # sound text, which tells OCR the language

    def read(self, content: PageContent, doubt: Doubt | None, purpose: Doubt) -> PageContent:
        if purpose in _DAMAGED:  # its picture would lack the same part
            remedy = "download or export the file again"
        elif self._options.ocr == "never":
            remedy = "allow OCR with --ocr auto"
        elif self._reader is None:
            remedy = "install Tesseract to read it by OCR"
        else:
            from termsheet.extractor.pdf.ocr.tesseract import OcrError

            language = detect_language("".join(["".join(piece.letters) for piece in self.known]))
            try:
                return self._reader.read(
                    content, purpose, language if language in LANGUAGES else ""
                )
            except OcrError as error:
                remedy = str(error)
        if doubt in _GARBLED:
            for piece in content.pieces:  # wrong letters and figures must not pass for right ones
                piece.letters = [letter if letter == " " else UNKNOWN for letter in piece.letters]
        content.page = replace(
            content.page, reading="unreadable", reason=f"{purpose.value}; {remedy}"
        )
        return content

    @cached_property
    def _reader(self) -> PictureReader | None:
        program = find_program("tesseract")
        if program is None:
            return None
        from termsheet.extractor.pdf.ocr.reading import PictureReader

        return PictureReader(program, self._path, self._options.password)
