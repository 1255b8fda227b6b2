"""From a file to its tree, kind and data: what extracting and checking both start with."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from termsheet.core.document import Document
from termsheet.core.kinds.catalogue import Catalogue
from termsheet.core.kinds.model import Deal, Kind
from termsheet.extractor.data.assembly import extract_data
from termsheet.extractor.data.recognition import recognise
from termsheet.validators.rule import Subject

StrPath = str | PathLike[str]
KindFolders = StrPath | Iterable[StrPath]

_DATA_SUFFIXES = (".yaml", ".yml", ".json")
_REMEDIES = {
    "docx": "Save it as a PDF, where such parts are read too.",
    "text": "Save it again from the original, as UTF-8.",
}


def paths(folders: KindFolders) -> tuple[Path, ...]:
    return (Path(folders),) if isinstance(folders, str | PathLike) else tuple(map(Path, folders))


def optional_path(path: StrPath | None) -> Path | None:
    return None if path is None else Path(path)


def is_data_file(path: Path) -> bool:
    return path.suffix.lower() in _DATA_SUFFIXES


def subject_of(
    document: Document, catalogue: Catalogue, kind: Kind | None = None, against: Deal | None = None
) -> Subject:
    kind = kind or recognise(document, catalogue)
    if kind is None:
        return Subject(document)
    return Subject(document, kind, extract_data(document, kind), against)


def what_was_not_read(document: Document) -> str | None:
    """The pages or parts, why, and the remedy; None when all was read."""
    by_reason: dict[str, list[str]] = {}
    for page in document.pages:
        if page.reading == "unreadable":
            by_reason.setdefault(page.reason.rstrip("."), []).append(str(page.number))
    gaps = [
        f"{'Page' if len(pages) == 1 else 'Pages'} {', '.join(pages)} could not be read: {reason}."
        for reason, pages in by_reason.items()
    ]
    if document.unread:
        gaps.append(f"Not read: {'; '.join(document.unread)}. {_REMEDIES[document.source]}")
    return " ".join(gaps) or None
