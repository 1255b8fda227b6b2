"""Recognises an equation that is displayed on a line of its own, though typed as plain text."""

from __future__ import annotations

from dataclasses import replace

from termsheet.extractor.pdf.layout.model import Line
from termsheet.extractor.pdf.layout.notation import is_formula, tidy
from termsheet.extractor.pdf.layout.thresholds import thresholds

_INSET = thresholds("styles")["display_inset"]


def mark_equation(line: Line) -> None:
    """Makes the line one math span if it is set in from both margins and holds arithmetic."""
    if "=" not in line.text or (line.formula and len(line.spans) == 1):
        return
    inset = min(line.start - line.origin, line.margin - line.end) > _INSET * line.size
    if not (inset or line.formula):
        return
    text = tidy(line.text)
    if not (any(sign in text for sign in "+-×÷/") and is_formula(text)):
        return
    first = line.spans[0]
    boxes = [span.place.box for span in line.spans if span.place.box]
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    place = first.place._replace(box=(min(lefts), min(tops), max(rights), max(bottoms)))
    line.spans = [replace(first, text=text, place=place, math=True, underline=False, edges=None)]
    line.text, line.formula = text, True
