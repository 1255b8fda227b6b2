"""One visual line as clean text in reading order, with the place of every character."""

from __future__ import annotations

import re
from array import array
from bisect import bisect_left
from collections.abc import Sequence
from itertools import chain, groupby, repeat
from operator import add
from struct import pack
from typing import overload

from termsheet.core.document import Place, Span
from termsheet.extractor.pdf.page import PageContent, Piece, Stroke
from termsheet.extractor.pdf.scripts import arabic, bidi, thai
from termsheet.extractor.pdf.spacing import word_starts

_ASCENT, _DESCENT = 0.8, 0.2  # of a span's box, in ems
_BOLD, _OCR, _UNDERLINE = 1, 2, 4
_RIGHT_TO_LEFT = re.compile("[\u05d0-\u06ef\u06fa-\u06ff]")
_Edge = tuple[float, float]


class Edges(Sequence[_Edge]):
    """The left and right of each character, kept by letter in a few bytes."""

    __slots__ = ("_letters", "_packed")

    def __init__(self, letters: list[str], lefts: list[float], rights: list[float]) -> None:
        self._letters = letters
        self._packed = pack(f"{2 * len(letters)}f", *lefts, *rights)

    def __len__(self) -> int:
        return sum(map(len, self._letters))

    def __iter__(self) -> chain[_Edge]:
        lengths, sides = list(map(len, self._letters)), array("f", self._packed)
        edges = zip(sides, sides[len(lengths) :], strict=False)
        return chain.from_iterable(map(repeat, edges, lengths))

    @overload
    def __getitem__(self, index: int) -> _Edge: ...
    @overload
    def __getitem__(self, index: slice) -> list[_Edge]: ...
    def __getitem__(self, index: int | slice) -> _Edge | list[_Edge]:
        return list(self)[index]


class _Line:
    """Parallel lists, an entry a letter."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.letters: list[str] = []
        self.lefts: list[float] = []
        self.rights: list[float] = []
        self.looks: list[int] = []
        self._after_spaces: set[int] = set()
        for piece in pieces:
            if piece.space_left:
                self._after_spaces.add(len(self.letters))
            self.letters += piece.letters
            self.lefts += piece.lefts
            self.rights += piece.rights
            self.looks += [_BOLD * piece.bold + _OCR * piece.ocr] * len(piece.letters)
            if piece.space_right:
                self._after_spaces.add(len(self.letters))

    def respace(self, size: float, content: PageContent) -> None:
        """Replaces the drawn spaces by those that show."""
        letters, drawn = self.letters, self._after_spaces
        if " " in letters:
            spaces, at = [], -1
            for _ in range(letters.count(" ")):
                spaces.append(at := letters.index(" ", at + 1))
            drawn = {at - bisect_left(spaces, at) for at in (*drawn, *spaces)}
            for at in reversed(spaces):
                del letters[at], self.lefts[at], self.rights[at], self.looks[at]
        starts = word_starts(letters, self.lefts, self.rights, size, drawn, content.draws_spaces)
        for at in drawn.difference(starts, (0, len(letters))):
            # A space with no width is a half-space, except that Word strews them inside words.
            if content.unicode_layout and arabic.can_join(letters[at]):
                letters[at] += arabic.HALF_SPACE
        for at in reversed(starts):
            letters.insert(at, " ")
            self.lefts.insert(at, self.rights[at - 1])
            self.rights.insert(at, self.lefts[at + 1])
            self.looks.insert(at, self.looks[at - 1] & (self.looks[at] | _OCR))

    def underline(self, strokes: Sequence[Stroke]) -> None:
        middles = list(map(add, self.lefts, self.rights))
        for stroke in strokes:
            low, high = 2 * stroke.start, 2 * stroke.end
            for at in [at for at, middle in enumerate(middles) if low <= middle <= high]:
                self.looks[at] |= _UNDERLINE

    def stretches(self) -> list[tuple[int, int]]:
        """Each look, with the number of letters that have it in a row."""
        looks = self.looks
        if looks and looks.count(looks[0]) == len(looks):
            return [(looks[0], len(looks))]
        return [(look, len(list(group))) for look, group in groupby(looks)]

    def reorder(self, order: Sequence[int]) -> None:
        self.letters = list(map(self.letters.__getitem__, order))
        self.lefts = list(map(self.lefts.__getitem__, order))
        self.rights = list(map(self.rights.__getitem__, order))
        self.looks = list(map(self.looks.__getitem__, order))


def line_spans(
    pieces: Sequence[Piece], content: PageContent, rtl: bool, underlines: Sequence[Stroke] = ()
) -> list[Span]:
    """`rtl` is the direction of the paragraph; `underlines` are the strokes under this line."""
    pieces = [piece for piece in pieces if piece.letters]
    if not pieces:
        return []
    main = pieces[0]
    top, bottom = main.baseline - _ASCENT * main.size, main.baseline + _DESCENT * main.size
    if len(pieces) > 1:
        pieces.sort(key=lambda piece: piece.lefts[0])
        main = max(pieces, key=lambda piece: len(piece.letters))
        top = min([piece.baseline - _ASCENT * piece.size for piece in pieces])
        bottom = max([piece.baseline + _DESCENT * piece.size for piece in pieces])
    line = _Line(pieces)
    line.respace(main.size, content)
    if underlines:
        line.underline(underlines)
    drawn = "".join(line.letters)
    if thai.NIKHAHIT in drawn:
        thai.join_sara_am(line.letters)
    if rtl or _RIGHT_TO_LEFT.search(drawn):
        line.reorder(bidi.logical_order(line.letters, rtl, content.unicode_layout))
        arabic.settle_joins(line.letters)
    spans, end = [], 0
    for look, count in line.stretches():
        start, end = end, end + count
        letters, lefts, rights = (
            line.letters[start:end],
            line.lefts[start:end],
            line.rights[start:end],
        )
        if text := "".join(letters):
            box = content.shown((min(lefts), top, max(rights), bottom))
            # On a turned page letters do not run along x, so a span can only be placed whole.
            edges = None if content.quarter_turns else Edges(letters, lefts, rights)
            place = Place(content.page.number, box)
            bold, underline, ocr = bool(look & _BOLD), bool(look & _UNDERLINE), bool(look & _OCR)
            spans.append(Span(text, place, bold, underline, ocr=ocr, edges=edges))
    return spans
