"""Puts a page's lines and tables in reading order, each line with the margins around it."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from termsheet.extractor.pdf.layout.columns import Frame, find_columns, in_columns
from termsheet.extractor.pdf.layout.equations import mark_equation
from termsheet.extractor.pdf.layout.margins import cell_padding, common_end
from termsheet.extractor.pdf.layout.markers import attach_markers
from termsheet.extractor.pdf.layout.model import Grid, Item, Line, Sheet, joined, rows_of
from termsheet.extractor.pdf.layout.unruled import lines_and_tables


def arrange_pages(sheets: Sequence[Sheet], language: str) -> None:
    frames: list[Frame] = []
    for sheet in sheets:
        # A page with little text does not show its columns: those of the page before serve.
        if frames and (parts := in_columns(sheet.items, frames)):
            pairs = zip(parts, frames, strict=True)
            sheet.items = [x for part, at in pairs for x in _arrange(part, *at, sheet, language)]
        else:
            sheet.items = _arrange(sheet.items, sheet.origin, sheet.margin, sheet, language)
            found = {(item.origin, item.margin) for item in sheet.items if isinstance(item, Line)}
            frames = sorted(found - {(sheet.origin, sheet.margin)})


def _arrange(
    items: list[Item], origin: float, margin: float, sheet: Sheet, language: str
) -> list[Item]:
    if columns := find_columns(items, origin, margin):
        first_lines = [item for item in columns.first if isinstance(item, Line)]
        first_end = common_end(first_lines) or max(item.end for item in columns.first)
        second_start = min(item.start for item in columns.second)
        return [
            *_arrange(columns.above, origin, margin, sheet, language),
            *_arrange(columns.first, origin, first_end, sheet, language),
            *_arrange(columns.second, second_start, margin, sheet, language),
            *_arrange(columns.below, origin, margin, sheet, language),
        ]
    grids = sorted(
        (item for item in items if isinstance(item, Grid)), key=lambda g: (round(g.top), g.start)
    )
    rows = [
        attach_markers(row, language)
        for row in rows_of(item for item in items if isinstance(item, Line))
    ]
    ordered: list[Item] = []
    for grid in grids:
        count = bisect_left(rows, grid.top, key=lambda row: row[0].baseline)
        above, rows = rows[:count], rows[count:]
        ordered += [*lines_and_tables(above, margin, sheet, language), grid]
    ordered += lines_and_tables(rows, margin, sheet, language)
    for item in ordered:
        if isinstance(item, Line):
            item.origin, item.margin = origin, margin
            mark_equation(item)
        else:
            _arrange_cells(item, language)
    return ordered


def _arrange_cells(grid: Grid, language: str) -> None:
    padding = cell_padding(grid)
    for row in grid.rows:
        for cell in row:
            origin, margin = cell.start + padding, cell.end - padding
            if len(cell.items) == 1 and isinstance(only := cell.items[0], Line):
                only.origin, only.margin = origin, margin
                continue
            nested = [item for item in cell.items if isinstance(item, Grid)]
            lines = [joined(attach_markers(parts, language)) for parts in rows_of(cell.lines)]
            if (
                common_end(lines)
                and margin - (end := max(x.end for x in lines)) < 2 * lines[0].size
            ):
                margin = min(margin, end)
            for line in lines:
                line.origin, line.margin = origin, margin
            for inner in nested:
                _arrange_cells(inner, language)
            cell.items = [*lines, *nested]
            if nested:
                cell.items.sort(key=lambda item: item.top)
