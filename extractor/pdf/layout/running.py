"""Sets running heads, feet and page numbers aside."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf
from operator import attrgetter

from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import key
from termsheet.extractor.pdf.layout.markers import labels_of
from termsheet.extractor.pdf.layout.model import (
    Grid,
    Item,
    Line,
    Sheet,
    all_lines,
    joined,
    rows_of,
)
from termsheet.extractor.pdf.layout.thresholds import thresholds

_LIMITS = thresholds("running")
_NUMBER = re.compile(r"\d{1,9}")
_ENOUGH_LINES = 20  # to fill the outermost rows
_SLACK = _LIMITS["same_height_points"]


@dataclass(eq=False)
class _Edge:
    """A row of text near the top or the bottom of its page."""

    sheet: Sheet
    items: Sequence[Item]
    foot: bool
    depth: float  # from the edge of the page
    clearance: float  # in ems, from the next row inward
    size: float
    shape: str  # its text with each number as #
    numbers: tuple[int, ...]
    repeats: _Edge | None = None  # the first of its kind, which may be itself
    counts: bool = False  # a number in it goes up with the page


def set_running_aside(sheets: Sequence[Sheet], body_size: float, language: str) -> list[Line]:
    """Takes them off the sheets, and returns each once."""
    found: dict[tuple[str, tuple[int, ...]], list[Line]] = {}
    page_number = _page_number_pattern(language)
    numbering: set[tuple[str, int]] = set()
    for foot in (False, True):
        stacks = [list(_edges(sheet, foot)) for sheet in sheets]
        _mark_repeats([edge for stack in stacks for edge in stack])
        body_depth = _body_depth(stacks, page_number)
        for stack in stacks:
            for edge in _running_rows(stack, body_depth, body_size, page_number, language):
                edge.sheet.items = [item for item in edge.sheet.items if item not in edge.items]
                first = edge.repeats or edge
                paging = bool(page_number.fullmatch(edge.shape))
                if paging and len(edge.numbers) == 1:
                    numbering.add((edge.shape, edge.numbers[0] - edge.sheet.number))
                name = edge.shape, () if paging else first.numbers
                if name not in found:
                    found[name] = [joined(row) for row in rows_of(all_lines(edge.items))]
    for sheet in sheets:
        sheet.items = [item for item in sheet.items if not _is_stray_number(item, numbering)]
        for mark in sheet.watermarks:
            found.setdefault((mark.text, ()), [mark])
    return [line for lines in found.values() for line in lines]


def _is_stray_number(item: Item, numbering: set[tuple[str, int]]) -> bool:
    """A page that is turned on its side has its number at another edge."""
    if isinstance(item, Grid) or len(item.text) > 12 or item.text.isdigit():
        return False
    text = key(item.text)
    number = _NUMBER.search(text)
    return bool(number and (_NUMBER.sub("#", text), int(number[0]) - item.page) in numbering)


def _page_number_pattern(language: str) -> re.Pattern[str]:
    words = {*cues(language, "layout").get("page_words", ()), "page", "of"}
    filler = "|".join([*(re.escape(key(word)) for word in sorted(words)), r"[-/~()\[\],.:|]"])
    return re.compile(
        rf"(?!.*#[,.]#)(?:{filler})*(?:#|[ivx]{{1,5}})(?:(?:{filler})+#)?(?:{filler})*"
    )


def _edges(sheet: Sheet, foot: bool) -> Iterator[_Edge]:
    """From the edge of the page inward."""
    lines = sorted([x for x in sheet.items if isinstance(x, Line)], key=attrgetter("baseline"))
    outer = lines[-_ENOUGH_LINES:] if foot else lines[:_ENOUGH_LINES]
    rows: list[Sequence[Item]] = [*rows_of(outer)]
    if len(lines) < len(sheet.items):
        rows += [[item] for item in sheet.items if isinstance(item, Grid)]

    def depths(row: Sequence[Item]) -> tuple[float, float]:
        top, bottom = row[0].top, row[0].bottom
        return (sheet.height - bottom, sheet.height - top) if foot else (top, bottom)

    rows.sort(key=depths)
    for at, row in enumerate(rows[: int(_LIMITS["most_rows"])]):
        near, far = depths(row)
        if far > _LIMITS["zone_share"] * sheet.height:
            return
        size = max(line.size for line in all_lines(row))
        inward = depths(rows[at + 1])[0] if at + 1 < len(rows) else sheet.height
        text = key(" ".join(item.text for item in row))
        numbers = tuple(map(int, _NUMBER.findall(text)))
        shape = _NUMBER.sub("#", text)
        yield _Edge(sheet, row, foot, near, (inward - far) / size, size, shape, numbers)


def _mark_repeats(edges: list[_Edge]) -> None:
    """A row repeats when a page nearby has it at the same height, but for the page number."""
    last: dict[str, list[_Edge]] = {}
    for edge in edges:
        earlier = last.setdefault(edge.shape, [])
        for other in earlier[-2:]:
            step = edge.sheet.number - other.sheet.number
            changes = {a - b for a, b in zip(edge.numbers, other.numbers, strict=False)}
            if 0 < step <= 2 and abs(edge.depth - other.depth) <= _SLACK and changes <= {0, step}:
                edge.repeats = other.repeats = other.repeats or other
                edge.counts = other.counts = step in changes
        earlier.append(edge)


def _body_depth(stacks: list[list[_Edge]], page_number: re.Pattern[str]) -> float:
    """How near the edge the body comes on most full pages."""
    depths = []
    for stack in stacks:
        body = (e for e in stack if not e.repeats and not page_number.fullmatch(e.shape))
        if edge := next((e for e in body if e.clearance < _LIMITS["clearance"]), None):
            depths.append(edge.depth)
    return sorted(depths)[len(depths) // 4] if depths else inf


def _running_rows(
    stack: list[_Edge], body_depth: float, body_size: float, number: re.Pattern[str], language: str
) -> list[_Edge]:
    count = 0
    for at, edge in enumerate(stack):
        first = edge.items[0]
        outside = edge.depth < body_depth - edge.size / 2
        in_margin = edge.depth < _LIMITS["margin_share"] * edge.sheet.height
        small = edge.size < _LIMITS["small_share"] * body_size
        clear = edge.clearance >= _LIMITS["clearance"]
        if number.fullmatch(edge.shape):
            near = not edge.numbers or abs(edge.numbers[0] - edge.sheet.number) <= 2
            dressed = edge.shape not in ("#", "(#)", "-#")  # unlike a figure
            running = edge.counts or (outside and in_margin) or (clear and (near or dressed))
        elif edge.repeats:
            labelled = isinstance(first, Line) and not small and labels_of(first, language)
            apart = (clear and in_margin) if labelled else (clear or in_margin or body_depth < inf)
            running = outside and apart
        else:
            # A first page often has no head, so a two-page file shows its head only once.
            past_letterhead = edge.foot or edge.sheet.number > 1
            running = (
                isinstance(first, Line) and past_letterhead and small and in_margin and outside
            )
            if running and not clear:
                continue  # the next row may be a second line of it
        if not running:
            break
        count = at + 1
    return stack[:count]
