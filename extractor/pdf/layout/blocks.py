"""Builds the document's paragraphs and tables from arranged lines and grids."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from termsheet.core.document import Block, Cell, Paragraph, Style, Table
from termsheet.extractor.pdf.layout.breaks import Breaks
from termsheet.extractor.pdf.layout.habits import Habits
from termsheet.extractor.pdf.layout.markers import labels_of
from termsheet.extractor.pdf.layout.model import Grid, Item, Line
from termsheet.extractor.pdf.layout.scripts import FIGURE, LEADERS, SENTENCE_END
from termsheet.extractor.pdf.layout.thresholds import thresholds
from termsheet.extractor.pdf.layout.wraps import paragraph_spans

_LIMITS = thresholds("styles")


@dataclass(frozen=True)
class BlockBuilder:
    habits: Habits
    language: str
    body_sizes: Mapping[int, float]  # by page
    floors: Mapping[int, float]

    def blocks(self, items: Sequence[Item], in_cell: bool = False) -> list[Block]:
        if in_cell and len(items) == 1 and isinstance(only := items[0], Line):
            return [self.paragraph([only], self._style([only], False, in_cell))]
        breaks = Breaks(self.habits, self.language, self.floors, in_cell)
        groups: list[list[Line] | Grid] = []
        current: list[Line] = []
        for item in items:
            if isinstance(item, Grid):
                groups.append(item)
                current = []
            elif breaks.opens(current, item):
                current = [item]
                groups.append(current)
            else:
                current.append(item)
        blocks: list[Block] = []
        opening = not in_cell  # until the first clause or long paragraph
        for group in groups:
            if isinstance(group, Grid):
                blocks.append(self._table(group))
                continue
            style = self._style(group, opening, in_cell)
            if opening:
                opening = style == "title" or (len(group) == 1 and group[0].page == 1)
                opening &= not labels_of(group[0], self.language)
            blocks.append(self.paragraph(group, style))
        return blocks

    def paragraph(self, lines: Sequence[Line], style: Style = "body") -> Paragraph:
        first = lines[0]
        spans = paragraph_spans(lines) if len(lines) > 1 else first.spans.copy()
        return Paragraph(spans, style, indent=round(first.start - first.origin, 1))

    def _style(self, lines: list[Line], opening: bool, in_cell: bool) -> Style:
        first, last = lines[0], lines[-1]
        if first.formula and all(span.math or span.text == " " for span in first.spans):
            return "formula"
        if LEADERS.search(last.text[-24:]):
            return "contents"
        if in_cell or SENTENCE_END.search(last.text[-6:].rstrip(":：")):
            return "body"
        larger = first.size >= _LIMITS["larger_share"] * self.body_sizes[first.page]
        if not (larger or all(line.bold for line in lines)):
            return "body"
        field = ":" in first.text or "：" in first.text
        if (
            opening
            and (last.centred or (larger and len(lines) == 1))
            and not field
            and not labels_of(first, self.language)
        ):
            return "title"
        short = sum(len(line.text) for line in lines) <= _LIMITS["heading_characters"]
        return "heading" if short and len(lines) <= _LIMITS["heading_lines"] else "body"

    def _table(self, grid: Grid) -> Table:
        rows = [
            [Cell(self.blocks(cell.items, True), cell.colspan) for cell in row] for row in grid.rows
        ]
        return Table(rows, grid.head_rows or _bold_head_rows(grid))


def _bold_head_rows(grid: Grid) -> int:
    """Opening rows that are all bold and hold no figure, if plainer ones follow."""
    for count, row in enumerate(grid.rows):
        lines = [line for cell in row for line in cell.lines]
        if sum(bool(cell.items) for cell in row) < 2 or not all(
            line.bold and not FIGURE.fullmatch(line.text) for line in lines
        ):
            return count
    return 0
