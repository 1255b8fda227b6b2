"""Where each finding is highlighted: boxes on a PDF's pages, stretches of any other text."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from termsheet.core.document import Box, Document, Paragraph, Place, Span, citation
from termsheet.core.findings import Finding
from termsheet.extractor.data.labelled_values import Stretch

_JOINING_GAP = 8  # points; a narrower gap between two boxes of one line is highlighted too


@dataclass
class Run:
    """Text under one set of findings. `pieces` keeps the look of each span."""

    findings: list[int]
    pieces: list[tuple[Span, str]] = field(default_factory=list)


class Marks:
    """A finding is known by its position in the report."""

    def __init__(self, document: Document, findings: Sequence[Finding]) -> None:
        self._ranges: dict[Paragraph, dict[int, Stretch]] = defaultdict(dict)
        self.boxes: dict[int, dict[int, list[Box]]] = defaultdict(dict)  # by page, then finding
        paragraphs = [*document.paragraphs, *document.footnotes, *document.running]
        for number, finding in enumerate(findings):
            places: Sequence[Place] = finding.places
            if stretch := next(_stretches(document, paragraphs, finding), None):
                self._ranges[stretch.paragraph][number] = stretch
                places = places or stretch.paragraph.places(stretch.start, stretch.end)
            for page in {place.page for place in places if place.page}:
                on_page = (place.box for place in places if place.page == page and place.box)
                self.boxes[page][number] = _joined(on_page)

    def runs(self, paragraph: Paragraph) -> Iterator[Run]:
        ranges = self._ranges.get(paragraph, {})
        edges = {edge for _, start, end in ranges.values() for edge in (start, end)}
        for low, high in pairwise(sorted({0, len(paragraph.text), *edges})):
            yield Run(
                [number for number, (_, start, end) in ranges.items() if start <= low < end],
                [(span, span.text[a:b]) for span, a, b in paragraph.pieces(low, high)],
            )


def _stretches(
    document: Document, paragraphs: list[Paragraph], finding: Finding
) -> Iterator[Stretch]:
    """A finding that quotes nothing is about its whole paragraph."""
    context = finding.before + finding.quote + finding.after
    for paragraph in paragraphs if context else ():
        at = -1
        while (at := paragraph.text.find(context, at + 1)) >= 0:
            start = at + len(finding.before)
            end = start + len(finding.quote)
            whole = Stretch.of(paragraph)
            places = paragraph.places(start, end)
            first = next(iter(places or paragraph.places(0, whole.end)), Place())
            if (
                tuple(places) == finding.places
                and (first.page, first.line) == (finding.page, finding.line)
                and citation(document.position(paragraph).clauses) == finding.clause
            ):
                yield Stretch(paragraph, start, end) if finding.quote else whole


def _joined(boxes: Iterable[Box]) -> list[Box]:
    joined: list[Box] = []
    for box in boxes:
        left, top, right, bottom = box
        if joined:
            last = joined[-1]
            on_one_line = last[1] < (top + bottom) / 2 < last[3]
            if on_one_line and max(left - last[2], last[0] - right) < _JOINING_GAP:
                joined.pop()
                left, top = min(left, last[0]), min(top, last[1])
                right, bottom = max(right, last[2]), max(bottom, last[3])
        joined.append((left, top, right, bottom))
    return joined
