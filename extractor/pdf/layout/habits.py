"""Learns how a document sets its paragraphs, from the line ends that leave no doubt."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import pairwise
from statistics import median_low

from termsheet.extractor.pdf.layout.markers import labels_of
from termsheet.extractor.pdf.layout.model import Grid, Item, Line
from termsheet.extractor.pdf.layout.scripts import SENTENCE_END
from termsheet.extractor.pdf.layout.thresholds import thresholds
from termsheet.extractor.pdf.layout.wraps import breaks_at_a_space

_LIMITS = thresholds("breaks")


def same_size(one: Line, other: Line) -> bool:
    a, b = one.size, other.size
    return a == b or abs(a - b) <= _LIMITS["same_size_share"] * max(a, b)


def pitch_between(above: Line, below: Line) -> float | None:
    """In ems; None across pages and columns."""
    if above.page != below.page or below.baseline <= above.baseline:
        return None
    return (below.baseline - below.rise - above.baseline - above.drop) / max(above.size, below.size)


def is_flush(line: Line) -> bool:
    return line.margin - line.end < _LIMITS["flush"] * line.size


def is_set_off(line: Line) -> bool:
    """Too far in for a first-line indent: a signature, a date or a reference number."""
    return line.start - line.origin > _LIMITS["set_off_share"] * (line.margin - line.origin)


class _Tally:
    """Counts of yes and no under several keys."""

    def __init__(self) -> None:
        self._counts: defaultdict[Hashable, list[int]] = defaultdict(lambda: [0, 0])

    def add(self, answer: bool, *keys: Hashable) -> None:
        for key in keys:
            self._counts[key][answer] += 1

    def verdict(self, *keys: Hashable) -> bool | None:
        """By the first key with enough answers; None unless nearly all agree."""
        for key in keys:
            no, yes = self._counts.get(key, (0, 0))
            if no + yes >= _LIMITS["habit_least"]:
                return yes > no if max(no, yes) >= _LIMITS["habit_share"] * (no + yes) else None
        return None


class Habits:
    def __init__(self, pages: Iterable[Sequence[Item]], language: str) -> None:
        wraps: list[tuple[Line, Line, bool]] = []
        ends: list[tuple[Line, Line, bool]] = []
        for items in pages:
            for above, below, in_cell in _neighbours(items, False):
                room = above.room_for(below)
                if room > _LIMITS["far"] or (room > 1 and SENTENCE_END.search(above.text[-6:])):
                    ends.append((above, below, in_cell))
                elif room < 0 and not (
                    SENTENCE_END.search(above.text[-6:])
                    or is_set_off(above)
                    or below.tabbed
                    or labels_of(below, language)
                ):
                    wraps.append((above, below, in_cell))
        pitches: defaultdict[tuple[float, ...], list[float]] = defaultdict(list)
        self._starts, self._spacing, self._marks = _Tally(), _Tally(), _Tally()
        self._flush = _Tally()
        drawn = _Tally()
        for above, below, in_cell in wraps:
            self._starts.add(False, _start_key(below))
            self._flush.add(is_flush(above), *_scopes(above, in_cell))
            if breaks_at_a_space(above, below):
                drawn.add(above.trailing_space, None)
            pitch = pitch_between(above, below)
            if pitch and pitch < _LIMITS["widest_pitch"]:
                for key in _scopes(below, in_cell):
                    pitches[key].append(pitch)
        self.draws_wrapped_spaces = bool(drawn.verdict(None))
        self._pitches = {
            key: median_low(found)
            for key, found in pitches.items()
            if len(found) > 2 or len(key) < 3
        }
        for above, below, in_cell in ends:
            self._starts.add(True, _start_key(below))
            self._marks.add(above.trailing_space, above.page, None)
            pitch, usual = pitch_between(above, below), self.pitch(below, in_cell)
            if pitch and usual:
                self._spacing.add(pitch > usual + _LIMITS["spacing"], *_scopes(below, in_cell))

    def pitch(self, line: Line, in_cell: bool) -> float | None:
        """Of wrapped lines like this one."""
        for key in _scopes(line, in_cell):
            if key in self._pitches:
                return self._pitches[key]
        return None

    def spaces_paragraphs(self, line: Line, in_cell: bool) -> bool:
        return bool(self._spacing.verdict(*_scopes(line, in_cell)))

    def justifies(self, line: Line, in_cell: bool) -> bool:
        return bool(self._flush.verdict(*_scopes(line, in_cell)))

    def marks_paragraphs(self, line: Line) -> bool | None:
        """Word draws each paragraph's mark as a space."""
        return self._marks.verdict(line.page, None)

    def opens_at(self, line: Line) -> bool | None:
        """Whether lines that start where this one does are first lines, or wrapped ones."""
        return self._starts.verdict(_start_key(line))


def _scopes(line: Line, in_cell: bool) -> tuple[tuple[float, ...], ...]:
    """The most particular first."""
    size = round(line.size)
    return (in_cell, size, line.page), (in_cell, size), (in_cell,)


def _start_key(line: Line) -> int:
    return round(line.start / 3)


def _neighbours(items: Sequence[Item], in_cell: bool) -> Iterator[tuple[Line, Line, bool]]:
    for above, below in pairwise(items):
        if isinstance(above, Line) and isinstance(below, Line) and same_size(above, below):
            yield above, below, in_cell
    for item in items:
        if isinstance(item, Grid):
            for row in item.rows:
                for cell in row:
                    if len(cell.items) > 1:
                        yield from _neighbours(cell.items, True)
