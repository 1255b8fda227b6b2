"""Groups a page's pieces by baseline and parts them at wide gaps."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from operator import attrgetter, itemgetter

from termsheet.extractor.pdf.layout.scripts import ARABIC
from termsheet.extractor.pdf.layout.thresholds import thresholds
from termsheet.extractor.pdf.page import Piece

_LIMITS = thresholds("lines")


@dataclass(slots=True)
class Stack(Piece):
    """A stacked fraction. Its one letter is its linear notation."""

    highest: float = 0.0  # the baselines of its top and bottom rows
    lowest: float = 0.0


def left_of(piece: Piece) -> float:
    return piece.lefts[0]


def extent(pieces: Sequence[Piece]) -> tuple[float, float]:
    if len(pieces) == 1:
        return pieces[0].lefts[0], pieces[0].rights[-1]
    return min([p.lefts[0] for p in pieces]), max([p.rights[-1] for p in pieces])


def part(piece: Piece, low: int, high: int) -> Piece:
    reaches_end = high == len(piece.letters)
    if reaches_end and not low:
        return piece  # as a Stack always is, having one letter
    return Piece(
        piece.letters[low:high],
        piece.lefts[low:high],
        piece.rights[low:high],
        piece.baseline,
        piece.size,
        piece.bold,
        piece.ocr,
        piece.space_left and not low,
        piece.space_right and reaches_end,
    )


def parted_at(piece: Piece, x: float) -> list[Piece]:
    """The letters on either side of `x`, without spaces at the cut."""
    low = high = bisect_left(piece.lefts, x)
    while low and piece.letters[low - 1] == " ":
        low -= 1
    while high < len(piece.letters) and piece.letters[high] == " ":
        high += 1
    sides = ((0, low), (high, len(piece.letters)))
    return [part(piece, start, end) for start, end in sides if start < end]


def untangled(row: Sequence[Piece]) -> list[Piece]:
    """From the left. A piece that runs around a script, a bracket or a comma is parted there."""
    ordered = sorted(row, key=left_of)
    if len(ordered) < 2 or all(b.lefts[0] >= a.lefts[-1] for a, b in pairwise(ordered)):
        return ordered
    letters = sorted(
        (piece.lefts[at], piece.rights[at], index, at)
        for index, piece in enumerate(ordered)
        for at, letter in enumerate(piece.letters)
        if letter != " "
    )
    if any(
        a[2] != b[2] and min(a[1], b[1]) - b[0] > (b[1] - b[0]) * 0.7 for a, b in pairwise(letters)
    ):
        return ordered  # one text is typed over another, as on a form's dotted line
    runs = ((index, [x[3] for x in run]) for index, run in groupby(letters, itemgetter(2)))
    return [part(ordered[index], min(ats), max(ats) + 1) for index, ats in runs]


def baseline_rows(pieces: Iterable[Piece]) -> list[list[Piece]]:
    """From the top. Sub- and superscripts join the row of their base."""
    rows: list[list[Piece]] = []
    anchor = None
    for piece in sorted(pieces, key=attrgetter("baseline")):
        if anchor is None or piece.baseline - anchor.baseline > _reach(anchor, piece):
            rows.append([])
            anchor = piece
        elif piece.size > anchor.size:
            anchor = piece
        rows[-1].append(piece)
    for at in range(len(rows) - 1, 0, -1):
        if _cascades(rows[at - 1], rows[at]):
            rows[at - 1 : at + 1] = [rows[at] + rows[at - 1]]
    return rows


def _cascades(upper: list[Piece], lower: list[Piece]) -> bool:
    """In Nastaliq a word starts above the line, and its letters step down to it."""
    first = upper[0]
    if lower[0].baseline - first.baseline > _LIMITS["cascade"] * first.size:
        return False
    if not all(ARABIC.match(piece.letters[0]) for piece in upper):
        return False
    ends = [right for piece in lower for right in piece.rights]
    reach = _LIMITS["cascade_joint"] * first.size
    return any(abs(piece.lefts[0] - end) < reach for piece in upper for end in ends)


def _reach(one: Piece, other: Piece) -> float:
    small, large = (one.size, other.size) if one.size < other.size else (other.size, one.size)
    if _LIMITS["script_smallest_share"] * large < small < _LIMITS["script_largest_share"] * large:
        return _LIMITS["script_reach"] * large
    return _LIMITS["same_baseline"] * small


def stretches(row: Sequence[Piece]) -> Iterator[list[Piece]]:
    """A row's pieces, parted at wide gaps."""
    stretch: list[Piece] = []
    right = size = 0.0
    for piece in row:
        if stretch and piece.lefts[0] - right >= _LIMITS["gap"] * max(size, piece.size):
            yield stretch
            stretch = []
        right = max(right, piece.rights[-1]) if stretch else piece.rights[-1]
        size = piece.size
        stretch.append(piece)
    if stretch:
        yield stretch


def script_shift(piece: Piece, base: Piece) -> int:
    """1 for a superscript of `base`, -1 for a subscript, else 0."""
    if piece.ocr or piece.size >= _LIMITS["script_largest_share"] * base.size:
        return 0
    shift = base.baseline - piece.baseline
    if abs(shift) < _LIMITS["script_shift"] * base.size:
        return 0
    return 1 if shift > 0 else -1
