"""One visual line as clean text in reading order, with the place of every character."""

from __future__ import annotations

import re
from array import array
from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain, groupby, repeat
from operator import add, itemgetter
from struct import Struct
from typing import overload

from termsheet.core.document import Place, Span
from termsheet.extractor.pdf.page import PageContent, Piece, Stroke
from termsheet.extractor.pdf.scripts import arabic, bidi, thai
from termsheet.extractor.pdf.spacing import plain_spaces, word_starts

_ASCENT, _DESCENT = 0.8, 0.2  # of a span's box, in ems
_BOLD, _OCR, _UNDERLINE = 1, 2, 4
_LOOKS = ((0, _OCR), (_BOLD, _BOLD | _OCR))  # by weight, then by source
_RIGHT_TO_LEFT_LETTERS = "\u05d0-\u06ef\u06fa-\u06ff"
_RIGHT_TO_LEFT = re.compile(f"[{_RIGHT_TO_LEFT_LETTERS}]")
_UNSETTLED = re.compile(f"[{_RIGHT_TO_LEFT_LETTERS}{thai.NIKHAHIT}]")  # may be moved or rewritten
_Edge = tuple[float, float]
_Stretch = tuple[str, int, list[str], list[float], list[float]]  # text, look, letters and sides


@lru_cache(maxsize=512)
def _floats(count: int) -> Struct:
    return Struct(f"{count}f")


class Edges(Sequence[_Edge]):
    """The left and right of each character, kept by letter in a few bytes."""

    __slots__ = ("_letters", "_packed")

    def __init__(self, letters: list[str], lefts: list[float], rights: list[float]) -> None:
        self._letters = letters
        pack = _floats(len(letters)).pack
        self._packed = pack(*lefts) + pack(*rights)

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
    """Parallel lists, an entry a letter, from the left until they are put in reading order."""

    __slots__ = ("lefts", "letters", "looks", "rights")

    def __init__(self, pieces: Sequence[Piece], content: PageContent) -> None:
        """The pieces all have letters."""
        if len(pieces) > 1:
            pieces = sorted(pieces, key=lambda piece: piece.lefts[0])
        main = last = pieces[0]
        self.letters = letters = main.letters.copy()
        self.lefts = lefts = main.lefts.copy()
        self.rights = rights = main.rights.copy()
        self.looks = looks = [_LOOKS[main.bold][main.ocr]] * len(letters)
        drawn: set[int] = set()  # the letters that follow a space trimmed from a piece
        for piece in pieces[1:]:
            if last.space_right or piece.space_left:
                drawn.add(len(letters))
            if len(piece.letters) > len(main.letters):
                main = piece
            letters += piece.letters
            lefts += piece.lefts
            rights += piece.rights
            looks += [_LOOKS[piece.bold][piece.ocr]] * len(piece.letters)
            last = piece
        if drawn or (spaces := plain_spaces(letters, lefts, rights, main.size)) is None:
            spaces = self._respace(drawn, main.size, content)
        for at in spaces:
            lefts[at], rights[at] = rights[at - 1], lefts[at + 1]
            looks[at] = looks[at - 1] & (looks[at + 1] | _OCR)

    def _respace(self, drawn: set[int], size: float, content: PageContent) -> list[int]:
        """Replaces the drawn spaces by those that show, and tells where those now stand."""
        letters = self.letters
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
            self.lefts.insert(at, 0.0)
            self.rights.insert(at, 0.0)
            self.looks.insert(at, 0)
        return [at + before for before, at in enumerate(starts)]

    def underline(self, strokes: Sequence[Stroke]) -> None:
        middles = list(map(add, self.lefts, self.rights))
        for stroke in strokes:
            low, high = 2 * stroke.start, 2 * stroke.end
            for at in [at for at, middle in enumerate(middles) if low <= middle <= high]:
                self.looks[at] |= _UNDERLINE

    def read(self, rtl: bool, content: PageContent) -> str:
        """Puts the letters in reading order, and returns their text."""
        text = "".join(self.letters)
        if thai.NIKHAHIT in text:
            thai.join_sara_am(self.letters)
            text = "".join(self.letters)
        if not (rtl or _RIGHT_TO_LEFT.search(text)):
            return text
        order = bidi.logical_order(self.letters, rtl, content.unicode_layout)
        if len(order) > 1:
            ordered = itemgetter(*order)
            self.letters, self.looks = [*ordered(self.letters)], [*ordered(self.looks)]
            self.lefts, self.rights = [*ordered(self.lefts)], [*ordered(self.rights)]
        arabic.settle_joins(self.letters)
        return "".join(self.letters)

    def stretches(self, text: str) -> list[_Stretch]:
        """The letters that have one look in a row. `text` is that of all."""
        looks = self.looks
        if looks and looks.count(looks[0]) == len(looks):
            return [(text, looks[0], self.letters, self.lefts, self.rights)]
        found, end = [], 0
        for look, group in groupby(looks):
            part = slice(end, end := end + len(list(group)))
            letters = self.letters[part]
            found.append(("".join(letters), look, letters, self.lefts[part], self.rights[part]))
        return found


def _as_drawn(piece: Piece) -> list[_Stretch]:
    """The piece as one stretch, if it needs no respacing and no reordering, as most do not."""
    letters, lefts, rights = piece.letters, piece.lefts, piece.rights
    if lefts[1:] != rights[:-1] or _UNSETTLED.search(text := "".join(letters)):
        return []
    if " " in text and plain_spaces(letters, lefts, rights, piece.size, touching=True) is None:
        return []
    return [(text, _LOOKS[piece.bold][piece.ocr], letters, lefts, rights)]


def line_text(pieces: Sequence[Piece], content: PageContent, rtl: bool) -> str:
    """The text of `line_spans`, for pieces that all have letters."""
    return _Line(pieces, content).read(rtl, content)


def line_spans(
    pieces: Sequence[Piece], content: PageContent, rtl: bool, underlines: Sequence[Stroke] = ()
) -> list[Span]:
    """`rtl` is the direction of the paragraph; `underlines` are the strokes under this line."""
    stretches = None
    if len(pieces) == 1 and (only := pieces[0]).letters:
        top, bottom = only.baseline - _ASCENT * only.size, only.baseline + _DESCENT * only.size
        stretches = None if rtl or underlines else _as_drawn(only)
    elif pieces := [piece for piece in pieces if piece.letters]:
        top = min([piece.baseline - _ASCENT * piece.size for piece in pieces])
        bottom = max([piece.baseline + _DESCENT * piece.size for piece in pieces])
    else:
        return []
    if not stretches:
        line = _Line(pieces, content)
        if underlines:
            line.underline(underlines)
        stretches = line.stretches(line.read(rtl, content))
    spans = []
    for text, look, letters, lefts, rights in stretches:
        if not text:
            continue
        # Floats that are in order already are sorted faster than min and max compare them.
        box = (sorted(lefts)[0], top, sorted(rights)[-1], bottom)
        if content.quarter_turns:  # letters do not run along x, so a span can only be placed whole
            box, edges = content.shown(box), None
        else:
            edges = Edges(letters, lefts, rights)
        bold, underline, ocr = look & _BOLD > 0, look & _UNDERLINE > 0, look & _OCR > 0
        place = Place(content.page.number, box)
        spans.append(Span(text, place, bold, underline, False, ocr, edges))
    return spans
