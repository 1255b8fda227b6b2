"""Makes the amendment table of two versions of a document."""

from pathlib import Path

from termsheet.core.document import Document
from termsheet.core.errors import TermsheetError, UnreadableError
from termsheet.core.files import write_atomically
from termsheet.core.languages.cues import LANGUAGES
from termsheet.extractor.options import OcrMode, ReadOptions
from termsheet.extractor.reading import read_document
from termsheet.generator.comparison.table import compose_comparison
from termsheet.generator.writers import FORMATS, write
from termsheet.subjects import StrPath, what_was_not_read

_LANGUAGE_NAMES = {"th": "Thai", "zh": "Chinese", "fa": "Persian"}


def compare(
    old: StrPath,
    new: StrPath,
    output: StrPath,
    *,
    reasons: StrPath | None = None,
    ocr: OcrMode = "auto",
    password: str | None = None,
) -> Path:
    """Writes the table as PDF, DOCX or HTML, by the suffix of `output`, and returns its path."""
    old, new, output = Path(old), Path(new), Path(output)
    form = output.suffix.lower().lstrip(".")
    if form not in FORMATS:
        endings = ", ".join(f".{name}" for name in FORMATS)
        raise TermsheetError(f"{output}: the name must end in one of {endings}.")
    options = ReadOptions(ocr, password)
    before, after = _read_whole(old, options), _read_whole(new, options)
    if output.exists() and (output.samefile(old) or output.samefile(new)):
        raise TermsheetError(f"{output}: is one of the two versions. Choose another name.")
    if before.language != after.language:
        raise TermsheetError(
            f"{old} is in {_LANGUAGE_NAMES[before.language]} but {new} is in "
            f"{_LANGUAGE_NAMES[after.language]}. Give two versions of one text."
        )
    composition = compose_comparison(before, after, Path(reasons) if reasons else None, str(new))
    write_atomically(output, write(composition, form))
    return output


def _read_whole(path: Path, options: ReadOptions) -> Document:
    """Text that we could not read would show as deleted or added."""
    document = read_document(path, options)
    if unread := what_was_not_read(document):
        raise UnreadableError(f"{path}: cannot be compared unless all of it is read. {unread}")
    if document.language not in LANGUAGES:
        raise TermsheetError(
            f"{path}: is not in Thai, Chinese or Persian, so it cannot be compared."
        )
    return document
