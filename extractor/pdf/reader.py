"""Reads a PDF into flat paragraphs and tables."""

from pathlib import Path

from termsheet.core.collector import collector_paused
from termsheet.core.document import Document
from termsheet.extractor.options import ReadOptions
from termsheet.extractor.pdf.content import read_pages
from termsheet.extractor.pdf.layout.assembly import lay_out


def read_pdf(path: Path, options: ReadOptions) -> Document:
    with collector_paused():
        return lay_out(read_pages(path, options))
