"""Labels and bullets at the start of a line."""

from __future__ import annotations

from termsheet.core.document import Label
from termsheet.core.languages.labels import Candidate, read_candidates
from termsheet.extractor.pdf.layout.model import Line, joined
from termsheet.extractor.pdf.layout.scripts import BULLET, LEADERS
from termsheet.extractor.pdf.layout.thresholds import thresholds

_LIMITS = thresholds("unruled")
_LONGEST_LABEL = 24


def labels_of(line: Line, language: str) -> list[Label]:
    """Those it may start with; not a reference such as 第三條規定."""
    if line.labels is None:
        line.labels = _likely(read_candidates(line.text, language))
    return [] if line.formula else line.labels


def _likely(candidates: list[Candidate]) -> list[Label]:
    return [found.label for found in candidates if found.sure or not found.label.unit]


def attach_markers(row: list[Line], language: str) -> list[Line]:
    """Joins what only a tab parts: a marker and its text, a currency sign and its figure, the
    sides of an equation, a contents entry and its page."""
    if len(row) == 1:
        return row
    whole = " ".join([line.text for line in row])
    if LEADERS.search(whole):
        return [joined(row)]
    short = len(row[0].text) <= _LONGEST_LABEL
    candidates = read_candidates(whole, language) if short else []
    count = _marker_parts(row, candidates) if short else 0
    if count and row[count].start - row[count - 1].end < _LIMITS["marker_gap"] * row[count].size:
        lead = joined(row[: count + 1])
        lead.tabbed = True
        if lead.text == whole:
            lead.labels = _likely(candidates)
        row = [lead, *row[count + 1 :]]
    result = row[:1]
    for line in row[1:]:
        last = result[-1]
        if last.text in ("$", "฿", "(", ":", "：") or line.text == ")" or _one_formula(last, line):
            result[-1] = joined([last, line])
        else:
            result.append(line)
    return result


def _one_formula(before: Line, after: Line) -> bool:
    return (before.formula or after.formula) and (
        before.text[-1] in "=+-×÷/" or after.text[0] in "=+-×÷/"
    )


def _marker_parts(row: list[Line], candidates: list[Candidate]) -> int:
    """How many of the row's stretches make up a marker with text after it."""
    first = row[0].text
    if BULLET.fullmatch(first) or (len(row) == 2 and len(first) < 3 and first.isdigit()):
        return 1 if any(letter.isalpha() for letter in row[1].text) else 0
    for candidate in candidates[:1]:
        length, end = 0, candidate.label.end
        for count, line in enumerate(row[:-1], 1):
            length += len(line.text) + 1
            if length >= end:
                return count if length <= end + 2 else 0
    return 0
