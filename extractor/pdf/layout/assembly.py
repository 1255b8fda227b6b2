"""The layout stage from end to end."""

from __future__ import annotations

from collections.abc import Iterable

from termsheet.core.document import Document, Page, Paragraph
from termsheet.core.languages.detection import detect_language, is_right_to_left
from termsheet.extractor.pdf.layout.arrangement import arrange_pages
from termsheet.extractor.pdf.layout.blocks import BlockBuilder
from termsheet.extractor.pdf.layout.continuation import one_flow
from termsheet.extractor.pdf.layout.footnotes import set_footnotes_aside
from termsheet.extractor.pdf.layout.habits import Habits
from termsheet.extractor.pdf.layout.margins import set_margins
from termsheet.extractor.pdf.layout.model import Line, Sheet, all_lines, usual_size
from termsheet.extractor.pdf.layout.running import set_running_aside
from termsheet.extractor.pdf.layout.scripts import ARABIC
from termsheet.extractor.pdf.layout.sheets import make_sheet
from termsheet.extractor.pdf.page import PageContent


def lay_out(contents: Iterable[PageContent]) -> Document:
    """Flat paragraphs and tables. Only one page's glyphs are held at a time."""
    pages: list[Page] = []
    sheets: list[Sheet] = []
    rtl = False
    for content in contents:
        pages.append(content.page)
        rtl = _reads_right_to_left(content, rtl)
        sheets.append(make_sheet(content, rtl))
    lines = all_lines([item for sheet in sheets for item in sheet.items])
    language = detect_language(" ".join([line.text for line in lines]))
    size = usual_size(lines)
    running = set_running_aside(sheets, size, language)
    floors = _floors(sheets)
    notes: list[list[Line]] = []
    set_margins(sheets)
    for sheet in sheets:
        if own := set_footnotes_aside(sheet, size):
            notes += own
            floors[sheet.number] = own[0][0].top
    arrange_pages(sheets, language)
    sizes = {sheet.number: max(size, usual_size(all_lines(sheet.items))) for sheet in sheets}
    habits = Habits((sheet.items for sheet in sheets), language)
    builder = BlockBuilder(habits, language, sizes, floors)
    return Document(
        builder.blocks(one_flow(sheets, floors, language)),
        language,
        "pdf",
        running=[Paragraph(line.spans) for line in running],
        footnotes=[builder.paragraph(note, "note") for note in notes],
        pages=pages,
    )


def _floors(sheets: list[Sheet]) -> dict[int, float]:
    """For each page, how far down the text runs on pages of its height."""
    lowest: dict[int, float] = {}
    for sheet in sheets:
        height = round(sheet.height)
        lowest[height] = max([lowest.get(height, 0.0), *(item.bottom for item in sheet.items)])
    return {sheet.number: lowest[round(sheet.height)] for sheet in sheets}


def _reads_right_to_left(content: PageContent, previous: bool) -> bool:
    """A page of bare figures reads like the page before."""
    text = "".join(["".join(piece.letters) for piece in content.pieces])
    if not previous and not ARABIC.search(text):
        return False
    if not any(map(str.isalpha, text)):
        return previous
    return is_right_to_left(detect_language(text))
