"""Turns a drawn page so that most of its text is upright, and hands over its geometry."""

from __future__ import annotations

from collections import defaultdict

from termsheet.core.document import Page
from termsheet.extractor.pdf.drawing.canvas import Canvas
from termsheet.extractor.pdf.drawing.geometry import Matrix, transformed, turning
from termsheet.extractor.pdf.page import PageContent, Piece, Stroke
from termsheet.extractor.pdf.pieces import tidy

_OPEN_SPACE = 0.12  # ems


def upright_content(canvas: Canvas, number: int) -> PageContent:
    drawn: dict[int, list[Piece]] = defaultdict(list)
    for run in canvas.runs:
        drawn[run.turns].append(run.piece)
    turns = max(drawn, key=lambda way: sum([len(p.letters) for p in drawn[way]]), default=0)
    page = Page(number, canvas.width, canvas.height)
    content = PageContent(page, *_size(canvas, turns), quarter_turns=turns)
    turn = turning(turns, canvas.width, canvas.height)
    content.fills = [transformed(box, turn) for box in canvas.fills]
    for line in dict.fromkeys(canvas.lines):
        left, top, right, bottom = transformed(line, turn) if turns else line
        if right - left >= bottom - top:
            content.horizontals.append(Stroke((top + bottom) / 2, left, right))
        else:
            content.verticals.append(Stroke((left + right) / 2, top, bottom))
    for direction in sorted(drawn, key=lambda direction: direction != turns):
        pieces = [piece for piece in drawn[direction] if piece.letters]
        marks = [mark for mark in canvas.marks if mark.turns == direction]
        if direction == turns:
            content.pieces += tidy(pieces, marks, content.verticals)
        else:
            further = turning(turns - direction, *_size(canvas, direction))
            content.pieces += [laid_flat(piece, further) for piece in tidy(pieces, marks, ())]
    content.draws_spaces = any(map(_has_open_space, content.pieces))
    return content


def _has_open_space(piece: Piece) -> bool:
    """XeTeX draws no spaces, but draws a half-space as one and steps back over it."""
    letters, lefts = piece.letters, piece.lefts
    return " " in letters and any(
        letters[at] == " " and lefts[at + 1] - piece.rights[at - 1] > _OPEN_SPACE * piece.size
        for at in range(1, len(letters) - 1)
    )


def _size(canvas: Canvas, turns: int) -> tuple[float, float]:
    return (canvas.height, canvas.width) if turns % 2 else (canvas.width, canvas.height)


def laid_flat(piece: Piece, turn: Matrix) -> Piece:
    """Text across the page's direction, such as a narrow column's head, squeezed into its box."""
    box = (
        piece.lefts[0],
        piece.baseline - 0.8 * piece.size,
        piece.rights[-1],
        piece.baseline + 0.2 * piece.size,
    )
    left, top, right, bottom = transformed(box, turn)
    scale = (right - left) / (box[2] - box[0] or 1)
    piece.lefts = [left + (x - box[0]) * scale for x in piece.lefts]
    piece.rights = [left + (x - box[0]) * scale for x in piece.rights]
    piece.baseline = (top + bottom) / 2 + 0.3 * piece.size
    return piece
