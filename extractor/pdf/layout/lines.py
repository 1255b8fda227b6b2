"""Turns pieces into lines of text, each a stretch with no wide gap."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from operator import attrgetter

from termsheet.core.document import Place, Span
from termsheet.extractor.pdf.layout.fractions import stack_fractions
from termsheet.extractor.pdf.layout.model import Line, joined
from termsheet.extractor.pdf.layout.notation import OPERATORS, is_formula, linear
from termsheet.extractor.pdf.layout.pieces import (
    Stack,
    baseline_rows,
    extent,
    script_shift,
    stretches,
    untangled,
)
from termsheet.extractor.pdf.layout.scripts import ARABIC, CHINESE, HAN
from termsheet.extractor.pdf.layout.thresholds import thresholds
from termsheet.extractor.pdf.line_text import line_spans
from termsheet.extractor.pdf.page import PageContent, Piece, Stroke

_LIMITS = thresholds("lines")
_POSITION, _SIZE = attrgetter("position"), attrgetter("size")
_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_NEVER_FIRST = "，。、；：）」』】！？"
_NEVER_LAST = "（「『【(“"
_FIRST_CHINESE, _FIRST_HAN = "○", "\u2e80"
_LATIN_WORDS = re.compile(r"^[(\[]?[A-Za-z].*[A-Za-z]{2}")


class LineMaker:
    """Makes the lines of one page."""

    def __init__(self, content: PageContent, rtl: bool) -> None:
        self._content = content
        self._rtl = rtl

    def lines(self, pieces: list[Piece], strokes: list[Stroke]) -> list[Line]:
        """`strokes` may be fraction bars or underlines."""
        if len(pieces) == 1 and not strokes:  # as in most cells
            return [line] if (line := self._line(pieces, [])).text else []
        pieces, strokes = stack_fractions(pieces, strokes, self._content)
        strokes = sorted(strokes, key=_POSITION)
        lines: list[Line] = []
        for row in baseline_rows(pieces):
            underlines = _underlines(strokes, row) if strokes else []
            parts = stretches(untangled(row)) if len(row) > 1 else (row,)
            found = [line for part in parts if (line := self._line(part, underlines)).text]
            lines += _close_letter_spacing(found[::-1] if self._rtl else found)
        return lines

    def _line(self, pieces: list[Piece], underlines: list[Stroke]) -> Line:
        content, rtl = self._content, self._rtl
        base = main = pieces[0]
        if len(pieces) == 1 and not isinstance(main, Stack):
            left, right, bold = main.lefts[0], main.rights[-1], main.bold
            stacks, typeset = [], False
        else:
            left, right = extent(pieces)
            base = max(pieces, key=_SIZE)
            plain = [piece for piece in pieces if piece is base or not script_shift(piece, base)]
            main = _main_piece(plain)
            bold = main.bold and all(p.bold or len(p.letters) < 3 for p in pieces)
            stacks = [piece for piece in pieces if isinstance(piece, Stack)]
            typeset = bool(stacks) or len(plain) < len(pieces)
        may_be_formula = stacks or ((typeset or rtl) and any("=" in p.letters for p in pieces))
        formula = self._formula(pieces, typeset) if may_be_formula else ""
        if formula:
            spans = [self._math_span(formula, pieces)]
        elif typeset:
            spans = line_spans(self._flattened(pieces, base), content, rtl, underlines)
        else:
            spans = line_spans(pieces, content, rtl and not _is_latin(pieces), underlines)
        line = Line(
            spans,
            spans[0].text if len(spans) == 1 else "".join([span.text for span in spans]),
            content.page.number,
            content.width - right if rtl else left,
            content.width - left if rtl else right,
            main.baseline,
            main.size,
            bold,
            _first_word(pieces, rtl),
            pieces[0].space_left if rtl else pieces[-1].space_right,
        )
        if stacks:
            line.rise = main.baseline - min(stack.highest for stack in stacks)
            line.drop = max(stack.lowest for stack in stacks) - main.baseline
        if formula:
            line.formula = True
        return line

    def _formula(self, pieces: list[Piece], typeset: bool) -> str:
        """The stretch in linear notation, if the whole of it is a formula."""
        text = linear(pieces, self._content)
        if not typeset and ARABIC.search(text):
            # Typed into Persian prose, an equation has its result on the right.
            result, _, rest = text.partition("=")
            if not OPERATORS.isdisjoint(result) or OPERATORS.isdisjoint(rest.replace("=", "")):
                return ""
        return text if is_formula(text) else ""

    def _flattened(self, pieces: list[Piece], base: Piece) -> list[Piece]:
        """Scripts set on the baseline, spelt so that a footnote mark never joins a figure."""
        flat: list[Piece] = []
        for shift, group in groupby(pieces, lambda piece: script_shift(piece, base)):
            for index, piece in enumerate(group):
                letters = piece.letters
                if shift > 0:
                    letters = [_raised(letter) for letter in letters]
                elif shift < 0 and not index and flat and flat[-1].letters[-1].isalpha():
                    letters = ["_" + letters[0], *letters[1:]]
                flat.append(replace(piece, letters=letters, baseline=base.baseline))
        return flat

    def _math_span(self, text: str, pieces: Sequence[Piece]) -> Span:
        left, right = extent(pieces)
        size = max(piece.size for piece in pieces)
        top = min(p.highest if isinstance(p, Stack) else p.baseline for p in pieces)
        bottom = max(p.lowest if isinstance(p, Stack) else p.baseline for p in pieces)
        box = (left, top - _LIMITS["ascent"] * size, right, bottom + _LIMITS["descent"] * size)
        place = Place(self._content.page.number, self._content.shown(box))
        return Span(text, place, math=True, ocr=pieces[0].ocr)


def _is_latin(pieces: list[Piece]) -> bool:
    """Whether a stretch of a right-to-left page is Latin words alone."""
    letters = pieces[0].letters
    if len(letters) <= 2 or ARABIC.match(letters[0]):
        return False
    text = "".join(["".join(piece.letters) for piece in pieces])
    return not ARABIC.search(text) and bool(_LATIN_WORDS.match(text))


def _raised(letter: str) -> str:
    return (
        _RAISED_DIGITS[unicodedata.digit(letter)]
        if letter.isdecimal() and len(letter) == 1
        else letter
    )


def _main_piece(pieces: list[Piece]) -> Piece:
    """The widest piece in the size that fills most of the line."""
    if len(pieces) == 1:
        return pieces[0]
    widths: dict[float, float] = {}
    for piece in pieces:
        widths[piece.size] = widths.get(piece.size, 0.0) + piece.rights[-1] - piece.lefts[0]
    return max(pieces, key=lambda piece: (widths[piece.size], piece.rights[-1] - piece.lefts[0]))


def _underlines(strokes: list[Stroke], row: list[Piece]) -> list[Stroke]:
    """Strokes just under the row. One with much of its length bare of text is a rule."""
    base = max(row, key=_SIZE)
    low = bisect_left(
        strokes, base.baseline - _LIMITS["underline_above"] * base.size, key=_POSITION
    )
    high = bisect_right(
        strokes, base.baseline + _LIMITS["underline_below"] * base.size, key=_POSITION
    )
    return [
        stroke
        for stroke in strokes[low:high]
        if sum(max(min(p.rights[-1], stroke.end) - max(p.lefts[0], stroke.start), 0) for p in row)
        >= _LIMITS["underline_covered_share"] * (stroke.end - stroke.start)
    ]


def _first_word(pieces: list[Piece], rtl: bool) -> float:
    """The width of the line's opening letters, up to the first place where it could break."""
    piece = pieces[-1] if rtl else pieces[0]
    size, letters = piece.size, piece.letters
    wide = letters[0] >= _FIRST_CHINESE and CHINESE.match(letters[0])
    if wide and len(letters) > 1 and HAN.match(letters[0]) and letters[1] not in _NEVER_FIRST:
        return piece.rights[0] - piece.lefts[0]
    gap, longest = _LIMITS["word_gap"] * size, _LIMITS["longest_word"] * size
    edge, forward = (piece.rights[-1], -1.0) if rtl else (piece.lefts[0], 1.0)
    width, previous = 0.0, ""
    for piece in reversed(pieces) if rtl else pieces:
        letters, nears, fars = piece.letters, piece.lefts, piece.rights
        if rtl:
            letters, nears, fars = letters[::-1], fars[::-1], nears[::-1]
        for at, letter in enumerate(letters):
            if letter == " ":
                continue  # a half-space may be drawn as a space that takes no room
            if (nears[at] - edge) * forward - width > gap and not wide:
                return width + size / 4
            if width > longest and not letter.isascii():
                return width
            if letter >= _FIRST_HAN and previous not in _NEVER_LAST and HAN.match(letter):
                return width
            previous = letter
            width = (fars[at] - edge) * forward
    return width


def _close_letter_spacing(row: list[Line]) -> list[Line]:
    """Chinese headings and labels are spread to a width: evenly spaced letters are one word."""
    if len(row) < 2:
        return row
    groups = [[row[0]]]
    for line in row[1:]:
        group = groups[-1]
        last = group[-1]
        gap = (line.start - last.end) / line.size
        usual = (last.start - group[-2].end) / line.size if len(group) > 1 else gap
        if (
            len(last.text) == 1
            and len(line.text.rstrip("：:")) == 1
            and HAN.match(last.text)
            and HAN.match(line.text)
            and gap <= _LIMITS["letter_spacing"]
            and abs(gap - usual) <= _LIMITS["letter_spacing_slack"]
        ):
            group.append(line)
        else:
            groups.append([line])
    return [joined(group, spaced=False) for group in groups]
