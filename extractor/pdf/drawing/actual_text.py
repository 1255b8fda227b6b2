"""ActualText: what a writer says a few glyphs stand for. It counts only if they bear it out."""

from __future__ import annotations

import re
from collections import Counter

from playa.utils import decode_text

from termsheet.extractor.pdf.drawing.canvas import Canvas, Run
from termsheet.extractor.pdf.drawing.syntax import SHOWN, Strings, string_bytes
from termsheet.extractor.pdf.fonts.font import Font
from termsheet.extractor.pdf.fonts.spelling import UNKNOWN, spelled
from termsheet.extractor.pdf.scripts import arabic

_ARABIC_CLUSTER = re.compile("[\u0621-\u064a\u066e-\u06d3]{1,2}[\u064b-\u0655]*")


class Replacement:
    """One marked section, from its start to its end."""

    __slots__ = ("_length", "_marks", "_operands", "_run", "_runs", "shown")

    def __init__(self, operands: bytes, canvas: Canvas, run: Run | None) -> None:
        self._operands = operands
        self._run, self._length = run, len(run.piece.letters) if run else 0
        self._runs, self._marks = len(canvas.runs), len(canvas.marks)
        self.shown: list[tuple[Font, Strings]] = []

    def apply(self, canvas: Canvas) -> bool:
        """True when letters on the canvas were changed."""
        if not any(font.witness.unconfirmed for font, _ in self.shown):
            return False
        drawn = [
            (font, code)
            for font, strings in self.shown
            for s, _ in strings
            for code in font.split(s)
        ]
        written = SHOWN.search(self._operands, self._operands.find(b"/ActualText"))
        if not written or not any(code in font.witness.unconfirmed for font, code in drawn):
            return False
        actual = spelled(decode_text(string_bytes(written[1])))
        texts = [font.glyphs[code][0] for font, code in drawn]
        if _ARABIC_CLUSTER.fullmatch(actual) and len(drawn) <= 4:
            # Some fonts build a letter from a body that several letters share, and its dots.
            shared = all(t in (UNKNOWN, "") or arabic.has_letters(t) for t in texts)
            if shared and [text.rstrip(arabic.HALF_SPACE) for text in texts] != [actual]:
                return self._replace(canvas, actual)
        elif texts.count(UNKNOWN) == 1:
            said, known = _parts(actual), _parts("".join(texts).replace(UNKNOWN, ""))
            rest = "".join((said - known).elements())
            if known <= said and 0 < len(rest) <= 3:
                font, code = drawn[texts.index(UNKNOWN)]
                font.learn(code, rest)
        return False

    def _replace(self, canvas: Canvas, actual: str) -> bool:
        starts = [(run.piece, 0) for run in canvas.runs[self._runs :]]
        if self._run and len(self._run.piece.letters) > self._length:
            starts.insert(0, (self._run.piece, self._length))
        places = [(piece, at) for piece, start in starts for at in range(start, len(piece.letters))]
        if not places:
            return False
        body, at = max(places, key=lambda p: p[0].rights[p[1]] - p[0].lefts[p[1]])
        unjoined = body.letters[at].endswith(arabic.HALF_SPACE) and arabic.can_join(actual)
        body.letters[at] = actual + arabic.HALF_SPACE * unjoined
        left = min(piece.lefts[index] for piece, index in places)
        right = max(piece.rights[index] for piece, index in places)
        body.lefts[at], body.rights[at] = left, right
        for piece, index in reversed(places):
            if piece is not body or index != at:
                del piece.letters[index], piece.lefts[index], piece.rights[index]
        del canvas.marks[self._marks :]
        return True


def _parts(text: str) -> Counter[str]:
    return Counter(text.replace("ำ", "\u0e4dา").replace(arabic.HALF_SPACE, ""))
