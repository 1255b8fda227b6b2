"""Finds ruled tables: strokes that touch one another, and the cells between them."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from operator import attrgetter

from termsheet.extractor.pdf.layout.thresholds import thresholds
from termsheet.extractor.pdf.page import Stroke

_LIMITS = thresholds("grids")
_SNAP = _LIMITS["snap_points"]
_POSITION = attrgetter("position")


@dataclass(slots=True, eq=False)
class Slot:
    """A cell's place in one band of a lattice."""

    left: float
    right: float
    colspan: int
    above: Slot | None = None  # the top slot of its cell, if merged downward


@dataclass(slots=True)
class Lattice:
    xs: list[float]
    ys: list[float]
    rules: list[Stroke]
    bands: list[list[Slot]] = field(default_factory=list)

    def slot_at(self, x: float, y: float) -> Slot | None:
        if not (self.xs[0] <= x < self.xs[-1] and self.ys[0] <= y < self.ys[-1]):
            return None
        for slot in self.bands[bisect_right(self.ys, y) - 1]:
            if x < slot.right:
                break
        return slot.above or slot


def merged(strokes: Iterable[Stroke], slack: float = 1.0) -> list[Stroke]:
    """One stroke for each run of touching strokes: Word draws a rule cell by cell."""
    levels: list[list[Stroke]] = []
    for stroke in sorted(strokes, key=_POSITION):
        if not levels or stroke.position - levels[-1][0].position > slack:
            levels.append([])
        levels[-1].append(stroke)
    whole: list[Stroke] = []
    for level in levels:
        last = None
        for stroke in sorted(level, key=attrgetter("start")):
            if last and stroke.start <= last.end + slack * 1.6:
                last.end = max(last.end, stroke.end)
            else:
                last = Stroke(stroke.position, stroke.start, stroke.end)
                whole.append(last)
    return sorted((s for s in whole if s.end - s.start > _SNAP), key=_POSITION)


def find_lattices(horizontals: list[Stroke], verticals: list[Stroke]) -> list[Lattice]:
    """Smallest first, so that a nested table claims its text before the one around it.

    Both lists are `merged`. A frame or a box, having one column, is no table.
    """
    if not verticals or len(horizontals) + len(verticals) > _LIMITS["most_strokes"]:
        return []
    found = (_lattice(*group) for group in _touching(horizontals, _walls(horizontals, verticals)))
    return sorted(
        (lattice for lattice in found if lattice),
        key=lambda found: (found.xs[-1] - found.xs[0]) * (found.ys[-1] - found.ys[0]),
    )


def _walls(horizontals: list[Stroke], verticals: list[Stroke]) -> list[Stroke]:
    """Without the sides of tick boxes, which may touch a rule."""
    largest = _LIMITS["tick_box_points"]
    lids = [h for h in horizontals if h.end - h.start <= largest]
    return [
        v
        for v in verticals
        if v.end - v.start > largest
        or not any(
            min(abs(h.start - v.position), abs(h.end - v.position)) < _SNAP
            and v.start - _SNAP < h.position < v.end + _SNAP
            for h in lids
        )
    ]


def _touching(
    horizontals: list[Stroke], verticals: list[Stroke]
) -> Iterator[tuple[list[Stroke], list[Stroke]]]:
    leaders = list(range(len(horizontals)))

    def leader(index: int) -> int:
        while leaders[index] != index:
            leaders[index] = leaders[leaders[index]]
            index = leaders[index]
        return index

    attached: list[tuple[int, Stroke]] = []
    loose: dict[tuple[int, int], list[Stroke]] = {}
    for vertical in verticals:
        low = bisect_left(horizontals, vertical.start - _SNAP, key=_POSITION)
        high = bisect_right(horizontals, vertical.end + _SNAP, key=_POSITION)
        x = vertical.position
        met = [
            at
            for at in range(low, high)
            if horizontals[at].start - _SNAP <= x <= horizontals[at].end + _SNAP
        ]
        if not met:
            loose.setdefault((round(vertical.start), round(vertical.end)), []).append(vertical)
            continue
        attached.append((met[0], vertical))
        for at in met[1:]:
            leaders[leader(at)] = leader(met[0])
    groups: dict[int, tuple[list[Stroke], list[Stroke]]] = {}
    for at, vertical in attached:
        groups.setdefault(leader(at), ([], []))[1].append(vertical)
    for at, horizontal in enumerate(horizontals):
        if group := groups.get(leader(at)):
            group[0].append(horizontal)
    yield from groups.values()
    # In the middle of a row that is longer than a page, there are walls only.
    for walls in loose.values():
        yield [Stroke(walls[0].start, walls[0].position, walls[-1].position)], walls


def _lattice(horizontals: list[Stroke], verticals: list[Stroke]) -> Lattice | None:
    sides = [min(h.start for h in horizontals), max(h.end for h in horizontals)]
    xs = _levels([v.position for v in verticals] + sides)
    if len(xs) < 3:
        return None
    # An underline may touch a border too, but it does not run from one border to another.
    rules = [h for h in horizontals if _spans_a_column(h, xs)]
    ends = [min(v.start for v in verticals), max(v.end for v in verticals)]
    lattice = Lattice(xs, _levels([rule.position for rule in rules] + ends), rules)
    walls = [(_nearest(xs, v.position), v) for v in verticals]
    floors: dict[int, list[Stroke]] = {}
    for rule in rules:
        floors.setdefault(_nearest(lattice.ys, rule.position), []).append(rule)
    previous: dict[tuple[float, float], Slot] = {}
    for index, (top, bottom) in enumerate(pairwise(lattice.ys)):
        low, high = top + (bottom - top) / 5, bottom - (bottom - top) / 5
        cuts = sorted(
            {0, len(xs) - 1, *(at for at, v in walls if v.start <= low and high <= v.end)}
        )
        band = [Slot(xs[first], xs[last], last - first) for first, last in pairwise(cuts)]
        for slot in band:
            centre = (slot.left + slot.right) / 2
            upper = previous.get((slot.left, slot.right))
            if upper and not any(r.start <= centre <= r.end for r in floors.get(index, ())):
                slot.above = upper.above or upper
        previous = {(slot.left, slot.right): slot for slot in band}
        lattice.bands.append(band)
    return lattice if any(len(band) > 1 for band in lattice.bands) else None


def _spans_a_column(stroke: Stroke, xs: list[float]) -> bool:
    return bisect_right(xs, stroke.end + _SNAP) - bisect_left(xs, stroke.start - _SNAP) > 1


def _levels(values: list[float]) -> list[float]:
    """Sorted, with near values made one: a double rule is one border."""
    levels: list[float] = []
    last = float("-inf")
    for value in sorted(values):
        if value - last > _SNAP:
            levels.append(value)
        last = value
    return levels


def _nearest(levels: list[float], value: float) -> int:
    return max(bisect_right(levels, value) - 1, 0)
