"""Estimates where lines could have started and ended, which tells a full line from a short one."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import median

from termsheet.extractor.pdf.layout.model import Grid, Line, Sheet, all_lines
from termsheet.extractor.pdf.layout.thresholds import thresholds

_LIMITS = thresholds("margins")


def common_end(lines: Sequence[Line]) -> float | None:
    """The farthest edge that several lines reach. A stray long line or hanging mark is ignored."""
    least = int(_LIMITS["least_lines"])
    if len(lines) < least:
        return None
    ends = sorted([line.end for line in lines], reverse=True)
    window = _LIMITS["window"] * lines[len(lines) // 2].size
    for at in range(min(least, len(ends) - least + 1)):
        near = [end for end in ends[at:] if ends[at] - end <= window]
        if len(near) >= least:
            return near[len(near) // 3]
    return None


def set_margins(sheets: Sequence[Sheet]) -> None:
    """A page with few full lines borrows from its like."""
    own: dict[Sheet, tuple[float, float | None]] = {}
    alike: dict[int, list[tuple[float, float]]] = {}
    for sheet in sheets:
        lines = [item for item in sheet.items if isinstance(item, Line)]
        origin = min((line.start for line in lines), default=sheet.width / 2)
        end = common_end(lines)
        if end is not None and end - origin < _LIMITS["least_width_share"] * sheet.width:
            end = None
        own[sheet] = origin, end
        if end is not None:
            alike.setdefault(round(sheet.width), []).append((origin, end))
    usual = {
        width: (sorted(o for o, _ in found)[len(found) // 4], median(e for _, e in found))
        for width, found in alike.items()
    }
    for sheet, (origin, end) in own.items():
        farthest = max((item.end for item in sheet.items if isinstance(item, Line)), default=0.0)
        start, margin = usual.get(round(sheet.width), (origin, max(farthest, sheet.width - origin)))
        sheet.origin = min(origin, start)
        sheet.margin = max(margin, farthest) if end is None else end


def cell_padding(grid: Grid) -> float:
    if not grid.ruled:
        return 0.0
    insets = [
        line.start - cell.start
        for row in grid.rows
        for cell in row
        for line in all_lines(cell.items)
    ]
    return min(max(min(insets, default=0.0), 0.0), _LIMITS["widest_padding_points"])
