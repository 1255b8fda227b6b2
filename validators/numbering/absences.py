"""Tells when a number that the tree lacks is not missing from the document."""

import re
from functools import cached_property

from termsheet.core.comparison.markers import leaves_text_out
from termsheet.core.document import Clause, Document, Paragraph
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import key
from termsheet.core.languages.patterns import NEVER
from termsheet.validators.references.grammar import grammar

_LONGEST_NOTICE = 80
_LINES_BEFORE_A_LIST = 5


class Absences:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._repealed = cues(document.language, "structure").get("repealed_range", NEVER)

    @cached_property
    def _order(self) -> dict[Paragraph, int]:
        return {paragraph: n for n, paragraph in enumerate(self._document.paragraphs)}

    def between(self, before: Clause | None, item: Clause) -> list[Paragraph]:
        """From the lead of `before` up to the item."""
        end = self._order[item.lead]
        start = self._order[before.lead] if before else max(end - _LINES_BEFORE_A_LIST, 0)
        return self._document.paragraphs[start:end]

    def is_explained(self, wanted: str | None, before: Clause | None, item: Clause) -> bool:
        """The label stands inside a paragraph, was left out on purpose, or may be unread."""
        paragraphs = self.between(before, item)
        return (
            self._may_be_unread([*paragraphs[:1], item.lead], paragraphs)
            or any(self.announces_omission(paragraph) for paragraph in paragraphs)
            or (wanted is not None and _is_printed(wanted, paragraphs, self._document.language))
        )

    def _may_be_unread(self, ends: list[Paragraph], paragraphs: list[Paragraph]) -> bool:
        if self._document.unread or any(s.ocr for p in (*ends, *paragraphs) for s in p.spans):
            return True
        pages = [span.place.page for p in ends for span in p.spans if span.place.page]
        unreadable = self._document.unreadable_pages
        return bool(pages) and any(min(pages) <= page <= max(pages) for page in unreadable)

    def announces_omission(self, paragraph: Paragraph) -> bool:
        return len(paragraph.text) <= _LONGEST_NOTICE and (
            leaves_text_out(paragraph.text, self._document.language)
            or bool(re.search(self._repealed, paragraph.folded))
        )


def _is_printed(label: str, paragraphs: list[Paragraph], language: str) -> bool:
    """At the start of a line or a sentence, or after a space; not within a phrase or a citation."""
    core = key(label)
    if not core[0].isdigit():
        core = core.rstrip("-:.") if len(core) > 3 else core
    spaced = r"[\s\u200c]*".join("[-ـ]" if char == "-" else re.escape(char) for char in core)
    pattern = re.compile(rf"(?:^|(?<=[\s。;:.)“「«]))(?<!\d\.){spaced}(?!\d)")
    found = (match for p in paragraphs for match in pattern.finditer(p.folded, _own_words(p)))
    return any(not _ends_citation(match, language) for match in found)


def _ends_citation(match: re.Match[str], language: str) -> bool:
    if "steps" not in cues(language, "references"):
        return False
    cited = grammar(language).references(match.string, 0, set())
    return any(reference.start < match.start() < reference.end for reference in cited)


def _own_words(paragraph: Paragraph) -> int:
    """The ۱- in ماده ۱- is no item."""
    return paragraph.label.end if paragraph.label and paragraph.label.unit else 0
