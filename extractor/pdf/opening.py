"""Opens a PDF and lists its pages, or says why it cannot."""

from __future__ import annotations

import logging
import mmap
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any, BinaryIO

from playa.document import Document
from playa.exceptions import PDFEncryptionError, PDFPasswordIncorrect
from playa.parser import ObjectParser
from playa.pdftypes import ContentStream, resolve1

from termsheet.core.errors import UnreadableError
from termsheet.extractor.pdf import limits
from termsheet.extractor.pdf.object_syntax import PlainObjects
from termsheet.extractor.pdf.objects import Dictionary, array, dictionary, name, stream_bytes

# playa logs each oddity that it works around, which would otherwise reach standard error.
logging.getLogger("playa").addHandler(logging.NullHandler())
logging.getLogger("playa").propagate = False

_INHERITED = ("Resources", "MediaBox", "CropBox", "Rotate")
_END_WINDOW = 4096
_LARGE_FILE, _KEPT_STREAM = 32 * limits.MEGABYTE, 8192


@dataclass(frozen=True)
class OpenPdf:
    catalog: Dictionary
    pages: list[Dictionary]  # with inherited entries filled in
    size: int
    producer: str
    release: Callable[[], None]  # to be called after each page


class _BoundedDocument(Document):
    _kept = 0

    def release(self) -> None:
        """playa keeps every stream that it has met, which for a long scan is the whole file."""
        if len(self.buffer) < _LARGE_FILE:
            return
        objects = self._cached_objs
        for key in list(islice(reversed(objects), len(objects) - self._kept)):
            stream = objects[key]
            if type(stream) is ContentStream and len(stream.rawdata) > _KEPT_STREAM:
                del objects[key]
        self._kept = len(objects)
        if isinstance(self.buffer, mmap.mmap) and hasattr(mmap, "MADV_DONTNEED"):
            self.buffer.madvise(mmap.MADV_DONTNEED)

    def _get_objects(self, stream: ContentStream) -> tuple[list[Any], int]:
        """playa would unpack a stream of objects whatever its size."""
        data, count = stream_bytes(stream), stream.get("N")
        if type(count) is int and (objects := self._plain.parse(data)):
            return objects, count
        return super()._get_objects(ContentStream({"N": count}, data))

    def _getobj_parse(self, pos: int, objid: int) -> Any:
        found = None if self.decipher else self._plain.indirect(self.buffer, pos, objid)
        return super()._getobj_parse(pos, objid) if found is None else found

    @cached_property
    def _plain(self) -> PlainObjects:
        return PlainObjects(ObjectParser(b"", self).docref)


@contextmanager
def open_pdf(path: Path, password: str | None) -> Iterator[OpenPdf]:
    """Any limit passed while the file is open becomes an UnreadableError."""
    try:
        with path.open("rb") as file:
            size = _checked_size(path, file)
            document, pages = _parse(path, file, password)
            yield OpenPdf(document.catalog, pages, size, _producer(document), document.release)
    except limits.LimitError as error:
        raise UnreadableError(
            f"{path}: the file {error}, which is beyond our limit. "
            "Split it, or print it to a new PDF."
        ) from error
    except OSError as error:
        raise UnreadableError(
            f"{path}: cannot be opened ({error.strerror}). Check its name and permissions."
        ) from error


def _checked_size(path: Path, file: BinaryIO) -> int:
    head = file.read(1024)
    size = file.seek(0, 2)
    if not size:
        raise UnreadableError(f"{path}: the file is empty. Download or export it again.")
    if b"%PDF-" not in head:
        raise UnreadableError(f"{path}: the file is not a PDF. Export it as PDF again.")
    if size > limits.FILE_BYTES:
        raise limits.LimitError(f"is larger than {limits.FILE_BYTES // limits.MEGABYTE} MB")
    file.seek(max(size - 16 * _END_WINDOW, 0))
    tail = file.read()
    end = max(tail.rfind(b"%%EOF"), tail.rfind(b"startxref"))
    # Objects after the last end mark are a revision that was cut off.
    if end < 0 or b" obj" in tail[end : end + _END_WINDOW]:
        raise UnreadableError(
            f"{path}: the PDF is cut short, so pages may be missing. Download or export it again."
        )
    return size


def _parse(
    path: Path, file: BinaryIO, password: str | None
) -> tuple[_BoundedDocument, list[Dictionary]]:
    damaged = f"{path}: the PDF is damaged. Download it again, or print it to a new PDF."
    try:
        document = _unlocked(file, password)
        pages = _pages(dictionary(document.catalog.get("Pages")))
    except limits.LimitError:
        raise
    except PDFPasswordIncorrect as error:
        problem = "the password is wrong" if password else "the PDF is password-protected"
        raise UnreadableError(f"{path}: {problem}. Give its password with --password.") from error
    except PDFEncryptionError as error:
        raise UnreadableError(
            f"{path}: the PDF is locked by a certificate or a method that we cannot open. "
            "Ask for an unlocked copy."
        ) from error
    except Exception as error:  # a damaged file can raise anything inside the parser
        raise UnreadableError(damaged) from error
    if not any(pages):
        raise UnreadableError(damaged)
    return document, pages


def _producer(document: Document) -> str:
    with suppress(Exception):  # damaged details do not make a file unreadable
        return name(dictionary(document.trailer.get("Info")).get("Producer")).replace("\0", "")
    return ""


def _unlocked(file: BinaryIO, password: str | None) -> _BoundedDocument:
    """One password serves a whole batch, so a file that needs none must still open."""
    try:
        return _BoundedDocument(file)
    except PDFPasswordIncorrect:
        if not password:
            raise
    try:
        return _BoundedDocument(file, password)
    except UnicodeError as error:
        raise PDFPasswordIncorrect from error


def _pages(root: Dictionary) -> list[Dictionary]:
    """A page that the tree names but the file lacks is an empty dictionary."""
    pages: list[Dictionary] = []
    branches: set[int] = set()
    pending: list[tuple[Any, Dictionary]] = [(root, {})]
    while pending:
        reference, inherited = pending.pop()
        node = dictionary(reference)
        if "Kids" in node or name(node.get("Type")) == "Pages":
            if id(node) in branches:
                raise ValueError("the page tree loops")
            branches.add(id(node))
            inherited = inherited | {key: node[key] for key in _INHERITED if key in node}
            pending += [(kid, inherited) for kid in reversed(array(node.get("Kids")))]
        else:
            pages.append(inherited | node if node else {})
        count = resolve1(node.get("Count"))
        if len(pages) > limits.PAGES or (isinstance(count, int) and count > limits.PAGES):
            raise limits.LimitError(f"has more than {limits.PAGES:,} pages")
    return pages
