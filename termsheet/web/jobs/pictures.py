"""A PDF's pages as pictures. The browser sends the file again for each few, so none is kept."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from io import BytesIO
from pathlib import Path

import pypdfium2

from termsheet.core.document import Page
from termsheet.core.errors import UnreadableError
from termsheet.extractor.pdf.ocr.picture import opened_for_drawing

_LONGER_SIDE = 2000  # pixels


def page_sizes(file: Path) -> list[Page]:
    with _opened(file, None) as document:
        return [Page(n + 1, *document.get_page_size(n)) for n in range(len(document))]


def pictures(file: Path, password: str | None, numbers: Iterable[int]) -> dict[int, str]:
    """Data addresses, by page number."""
    with _opened(file, password) as document:
        document.init_forms()
        return {number: _picture(document[number - 1]) for number in numbers}


def _picture(page: pypdfium2.PdfPage) -> str:
    picture = page.render(scale=_LONGER_SIDE / max(page.get_size())).to_pil()
    picture.save(png := BytesIO(), "PNG", compress_level=1)
    return f"data:image/png;base64,{b64encode(png.getvalue()).decode()}"


@contextmanager
def _opened(file: Path, password: str | None) -> Iterator[pypdfium2.PdfDocument]:
    try:
        with closing(opened_for_drawing(file, password)) as document:
            yield document
    except (pypdfium2.PdfiumError, ZeroDivisionError) as error:
        raise UnreadableError(f"{file}: a page cannot be drawn ({error}).") from error
