"""Price bands written out in prose must meet: each starts where the one before it ends."""

import re
from collections.abc import Iterator
from functools import cache

from termsheet.core.document import Document
from termsheet.core.languages.cues import cues
from termsheet.core.languages.patterns import NEVER
from termsheet.core.languages.words import from_words, whole_number_pattern
from termsheet.core.messages import msg
from termsheet.validators.rule import Problem
from termsheet.validators.running_text import running_text


@cache
def _seam(language: str) -> re.Pattern[str]:
    if not (seam := cues(language, "amounts").get("band_seam")):
        return re.compile(NEVER)
    return re.compile(seam.replace("{number}", rf"\d[\d,.]*|{whole_number_pattern(language)}"))


def parted_bands(document: Document) -> Iterator[Problem]:
    text, language = running_text(document), document.language
    for seam in _seam(language).finditer(text.folded):
        try:
            meets = from_words(seam["end"], language) == from_words(seam["start"], language)
        except ValueError:
            continue
        if not meets:
            message = msg(
                "This band starts at {start}, but the one before it ends at {end}.",
                start=text.text[slice(*seam.span("start"))],
                end=text.text[slice(*seam.span("end"))],
            )
            yield text.problem("warning", message, seam.span("start"))
