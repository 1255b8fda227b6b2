"""What is kept of a page once its glyphs are gone.

`start` and `end` are measured from the side on which reading starts, so that every later step
is written once for both directions.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from operator import attrgetter

from termsheet.core.document import Box, Label, Span
from termsheet.extractor.pdf.layout.thresholds import thresholds
from termsheet.extractor.pdf.page import Stroke

_LINES = thresholds("lines")
_BASELINE, _START = attrgetter("baseline"), attrgetter("start")
_SELF_SPACED = "、）："  # full-width marks carry their own white space


@dataclass(slots=True, eq=False)
class Line:
    """Text on one baseline: at first a stretch with no wide gap, later a whole line."""

    spans: list[Span]
    text: str
    page: int
    start: float
    end: float
    baseline: float
    size: float
    bold: bool = False
    first_word: float = 0.0  # the width that the line before would have had to find
    trailing_space: bool = False  # a space is drawn after the last letter
    rise: float = 0.0  # of a fraction, above the height of plain text
    drop: float = 0.0
    formula: bool = False
    tabbed: bool = False  # a wide gap follows its opening label or bullet
    labels: list[Label] | None = None  # None until markers.labels_of has looked
    origin: float = 0.0  # the margins of its page, column or cell
    margin: float = 0.0

    @property
    def top(self) -> float:
        return self.baseline - self.rise - _LINES["ascent"] * self.size

    @property
    def bottom(self) -> float:
        return self.baseline + self.drop + _LINES["descent"] * self.size

    @property
    def centred(self) -> bool:
        before, after = self.start - self.origin, self.margin - self.end
        if 4 * before <= self.size or 4 * after <= self.size:
            return False
        return abs(before - after) < min(before / 2, after / 2, 2 * self.size)

    def room_for(self, following: Line) -> float:
        """Ems that would be left had the next line's first word been set on this one."""
        room = self.margin - self.end
        if abs(self.start - following.start) > 1 and self.centred and following.centred:
            room += self.start - self.origin
        return (room - following.first_word) / self.size


@dataclass(slots=True, eq=False)
class GridCell:
    start: float
    end: float
    items: list[Item] = field(default_factory=list)
    colspan: int = 1

    @property
    def text(self) -> str:
        return " ".join(item.text for item in self.items)

    @property
    def lines(self) -> list[Line]:
        return [item for item in self.items if isinstance(item, Line)]


@dataclass(slots=True, eq=False)
class Grid:
    """A table, ruled or not."""

    rows: list[list[GridCell]]
    page: int
    start: float
    end: float
    top: float
    bottom: float
    ruled: bool = True
    head_rows: int = 0

    @property
    def text(self) -> str:
        return " ".join(cell.text for row in self.rows for cell in row)


Item = Line | Grid


@dataclass(slots=True, eq=False)
class Sheet:
    number: int
    width: float
    height: float
    items: list[Item]
    rules: list[Stroke] = field(default_factory=list)  # horizontal, and in no ruled table
    fills: list[Box] = field(default_factory=list)
    watermarks: list[Line] = field(default_factory=list)
    origin: float = 0.0
    margin: float = 0.0


def joined(lines: Sequence[Line], spaced: bool = True) -> Line:
    """Stretches of one baseline, given in reading order, as one line."""
    if len(lines) == 1:
        return lines[0]
    first = main = lines[0]
    spans = list(first.spans)
    end, rise, drop, formula = first.end, first.rise, first.drop, first.formula
    for before, line in pairwise(lines):
        if spaced and before.text[-1] not in _SELF_SPACED:
            spans.append(space_between(spans[-1], line.spans[0]))
        spans += line.spans
        if line.end - line.start > main.end - main.start:
            main = line
        end, rise, drop = max(end, line.end), max(rise, line.rise), max(drop, line.drop)
        formula |= line.formula
    return Line(
        spans,
        "".join([span.text for span in spans]),
        first.page,
        first.start,
        end,
        main.baseline,
        main.size,
        bold=main.bold and first.bold,
        first_word=first.first_word,
        trailing_space=lines[-1].trailing_space,
        rise=rise,
        drop=drop,
        formula=formula,
        tabbed=first.tabbed,
        origin=first.origin,
        margin=first.margin,
    )


def space_between(before: Span, after: Span) -> Span:
    return Span(
        " ",
        bold=before.bold and after.bold,
        underline=before.underline and after.underline,
        math=before.math and after.math,
        ocr=before.ocr,
    )


def rows_of(lines: Iterable[Line]) -> list[list[Line]]:
    """Lines grouped by baseline, from the top; each group in reading order."""
    rows: list[list[Line]] = []
    limit = float("-inf")
    for line in sorted(lines, key=_BASELINE):
        if line.baseline > limit:
            rows.append([])
            limit = line.baseline + _LINES["same_baseline"] * line.size
        rows[-1].append(line)
    for row in rows:
        if len(row) > 1:
            row.sort(key=_START)
    return rows


def all_lines(items: Iterable[Item]) -> list[Line]:
    """Those in tables too."""
    lines: list[Line] = []
    for item in items:
        if isinstance(item, Line):
            lines.append(item)
        else:
            lines += all_lines([x for row in item.rows for cell in row for x in cell.items])
    return lines


def usual_size(lines: Iterable[Line]) -> float:
    """The size in which most of the text is set; 0 when there is none."""
    exact: defaultdict[float, int] = defaultdict(int)
    for line in lines:
        exact[line.size] += len(line.text)
    amounts: defaultdict[float, int] = defaultdict(int)
    for size, amount in exact.items():  # rounding is slow, so each size is rounded once
        amounts[round(size, 1)] += amount
    return max(amounts, key=amounts.__getitem__, default=0.0)
