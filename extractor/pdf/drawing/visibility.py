"""Removes letters that nobody sees: in the colour of their background, or painted over."""

from __future__ import annotations

from collections import defaultdict

from termsheet.extractor.pdf.drawing.canvas import WHITE, Canvas, Coat, Colour, Run
from termsheet.extractor.pdf.drawing.geometry import transformed, turning
from termsheet.extractor.pdf.pieces import keep

_BAND = 16  # points
_MOST_BANDS = 1_000
_MOST_BACKGROUNDS = 16  # worth comparing with every colour of text
_SAME_COLOUR = 0.04


def drop_hidden(canvas: Canvas) -> None:
    bands: dict[int, list[tuple[int, Coat]]] = defaultdict(list)
    band = max(_BAND, canvas.height / _MOST_BANDS)
    for order, coat in enumerate(canvas.coats):
        for index in range(int(coat.box[1] // band), int(coat.box[3] // band) + 1):
            bands[index].append((order, coat))
    for run in _at_risk(canvas):
        piece = run.piece
        y = piece.baseline - 0.3 * piece.size
        if run.turns:
            turn = turning(run.turns, canvas.width, canvas.height)
            near = [
                (n, c._replace(box=transformed(c.box, turn)))
                for n, c in _under(run, canvas, bands, band)
            ]
        else:
            near = bands.get(int(y // band), [])
        left, right = piece.lefts[0], piece.rights[-1]
        coats = [
            (order, coat)
            for order, coat in near
            if coat.box[1] < y < coat.box[3] and coat.box[0] < right and left < coat.box[2]
        ]
        if _alike(run.colour, WHITE) or any(
            coat.opaque and (order >= run.coats or _alike(coat.colour, run.colour))
            for order, coat in coats
        ):
            middles = [(a + b) / 2 for a, b in zip(piece.lefts, piece.rights, strict=True)]
            keep(piece, [at for at, x in enumerate(middles) if _shows(run, x, coats)])


def _at_risk(canvas: Canvas) -> list[Run]:
    """Most text is drawn after every opaque coat of its page, and in the colour of none."""
    opaque = {order: coat.colour for order, coat in enumerate(canvas.coats) if coat.opaque}
    last, backgrounds = max(opaque, default=-1), {WHITE, *opaque.values()}
    faint = {
        colour
        for colour in {run.colour for run in canvas.runs}
        if len(backgrounds) > _MOST_BACKGROUNDS or any(_alike(colour, b) for b in backgrounds)
    }
    return [
        run
        for run in canvas.runs
        if (run.coats <= last or run.colour in faint) and run.piece.letters
    ]


def _under(
    run: Run, canvas: Canvas, bands: dict[int, list[tuple[int, Coat]]], band: float
) -> list[tuple[int, Coat]]:
    """The coats of every band that a turned run crosses."""
    piece = run.piece
    size = (canvas.height, canvas.width) if run.turns % 2 else (canvas.width, canvas.height)
    box = (piece.lefts[0], piece.baseline - piece.size, piece.rights[-1], piece.baseline)
    _, top, _, bottom = transformed(box, turning(-run.turns, *size))
    crossed = range(int(max(top, 0) // band), int(min(bottom, canvas.height) // band) + 1)
    return sorted(
        {order: coat for index in crossed for order, coat in bands.get(index, ())}.items()
    )


def _shows(run: Run, x: float, coats: list[tuple[int, Coat]]) -> bool:
    background: Colour = WHITE
    piece = run.piece
    for order, ((left, top, right, bottom), colour, opaque) in coats:
        if left < x < right:
            if order < run.coats:
                background = colour
            elif (
                opaque
                and top < piece.baseline - 0.5 * piece.size
                and bottom > piece.baseline - 0.1 * piece.size
            ):
                return False
    return not _alike(run.colour, background)


def _alike(first: Colour, second: Colour) -> bool:
    return (
        first is not None
        and second is not None
        and abs(first[0] - second[0]) < _SAME_COLOUR
        and abs(first[1] - second[1]) < _SAME_COLOUR
        and abs(first[2] - second[2]) < _SAME_COLOUR
    )
