"""Sorts painted paths into rules, shaded boxes and other shapes."""

from __future__ import annotations

from itertools import pairwise

from termsheet.core.document import Box
from termsheet.extractor.pdf.drawing.canvas import WHITE, Canvas, Coat, State
from termsheet.extractor.pdf.drawing.geometry import Matrix, around, overlap, transformed

THICKEST_RULE = 3.0
_LEVEL = 0.6  # how far the two ends of an upright line may differ
Point = tuple[float, float]


class Path:
    """The path under construction, already on the page."""

    __slots__ = ("boxes", "clips", "curves", "outlines")

    def __init__(self) -> None:
        self.boxes: list[Box] = []
        self.outlines: list[list[Point]] = []
        self.curves = 0
        self.clips = False

    def add_box(self, numbers: list[float], matrix: Matrix) -> None:
        x, y, width, height = numbers
        self.boxes.append(transformed((x, y, x + width, y + height), matrix))

    def add_point(self, numbers: list[float], matrix: Matrix, operator: bytes) -> None:
        x, y = numbers[-2:]
        point = placed(x, y, matrix)
        if operator == b"m" or not self.outlines:
            self.outlines.append([point])
        else:
            self.outlines[-1].append(point)
            self.curves += operator != b"l"

    def close(self) -> None:
        if self.outlines:
            self.outlines[-1].append(self.outlines[-1][0])

    def fill(self, canvas: Canvas, state: State) -> None:
        if not state.fill_alpha:
            return
        boxes, others = self._sorted()
        # Several boxes in one path may be a frame with a hole in it.
        solid = len(boxes) == 1 and not others and not state.shaped_clip
        opaque = solid and state.fill_alpha == 1 and not state.blended and state.fill is not None
        for box in boxes:
            box = overlap(box, state.clip)
            thickness = min(box[2] - box[0], box[3] - box[1])
            if thickness > THICKEST_RULE:
                canvas.coats.append(Coat(box, state.fill if opaque else None, opaque))
                if state.fill != WHITE:
                    canvas.fills.append(box)
            elif thickness >= 0 and (state.fill != WHITE or canvas.fills):
                canvas.lines.append(box)
        if others:
            box = overlap(around(others), state.clip)
            canvas.coats.append(Coat(box, None, opaque=False))
            if state.fill != WHITE:
                canvas.shapes.append((box, sum(map(len, self.outlines))))

    def stroke(self, canvas: Canvas, state: State) -> None:
        corners = [[(a, b), (c, b), (c, d), (a, d), (a, b)] for a, b, c, d in self.boxes]
        for outline in corners + self.outlines:
            for start, end in pairwise(outline):
                stroke_line(start, end, canvas, state)

    def clip(self, state: State) -> None:
        boxes, others = self._sorted()
        if len(boxes) == 1 and not others:
            state.clip = overlap(boxes[0], state.clip)
        elif boxes or others:
            state.clip = overlap(around(boxes + others), state.clip)
            state.shaped_clip = True

    def _sorted(self) -> tuple[list[Box], list[Box]]:
        """Upright rectangles, and the boxes around all other outlines."""
        if not self.outlines:
            return self.boxes, []
        boxes = list(self.boxes)
        others: list[Box] = []
        for outline in self.outlines:
            if len(outline) > 2:
                xs, ys = zip(*outline, strict=True)
                box = (min(xs), min(ys), max(xs), max(ys))
                (boxes if not self.curves and _is_box(outline, box) else others).append(box)
        return boxes, others


def placed(x: float, y: float, matrix: Matrix) -> Point:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f


def stroke_line(start: Point, end: Point, canvas: Canvas, state: State) -> None:
    if not state.stroke_alpha or (state.stroke == WHITE and not canvas.fills):
        return
    (x0, y0), (x1, y1) = start, end
    if x1 < x0:
        x0, x1 = x1, x0
    if y1 < y0:
        y0, y1 = y1, y0
    if x1 - x0 < _LEVEL or y1 - y0 < _LEVEL:
        left, top, right, bottom = line = overlap((x0, y0, x1, y1), state.clip)
        if right - left > -1 and bottom - top > -1:
            canvas.lines.append(line)


def _is_box(outline: list[Point], box: Box) -> bool:
    """Borders with mitred ends count too."""
    if not 4 <= len(outline) <= 6:
        return False
    return min(box[2] - box[0], box[3] - box[1]) <= THICKEST_RULE or all(
        abs(x1 - x0) < _LEVEL or abs(y1 - y0) < _LEVEL
        for (x0, y0), (x1, y1) in pairwise([*outline, outline[0]])
    )
