"""Evidence about a font that only a drawn page gives: its letters in their context."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import chain, islice

from termsheet.core.languages.cues import LANGUAGES, cues
from termsheet.extractor.pdf.drawing.syntax import Strings
from termsheet.extractor.pdf.fonts.font import Font
from termsheet.extractor.pdf.fonts.glyph_orders import thai_orders
from termsheet.extractor.pdf.fonts.spelling import ORNAMENT, UNKNOWN
from termsheet.extractor.pdf.plausibility import is_noise, letter_count, reads_as
from termsheet.extractor.pdf.scripts import arabic, thai

_SAMPLE = 300  # letters
_FEWEST_LEGACY_LETTERS = 6
_LEGACY = re.compile("[\u00a1-\u00ff\uf0a1-\uf0ff\ufffd]")
_MOST_ORNAMENTS = 3
_NO_WIDTH, _WIDEST_DIGIT, _IDEOGRAPH = 0.05, 0.7, 0.98  # ems
_OPENING = "([{«<‹"


@dataclass(slots=True)
class FontUse:
    """What one page shows in one font."""

    font: Font
    shown: list[Strings] = field(default_factory=list)

    def is_noise(self) -> bool:
        font = self.font
        if font.plausible:
            return False
        glyphs = chain.from_iterable(font[string] for string, _ in chain.from_iterable(self.shown))
        sample = "".join([glyph[0] for glyph in islice(glyphs, _SAMPLE)])
        noise = is_noise(sample)
        font.plausible = (
            not noise and not font.unknown and len(sample.replace(" ", "")) > _SAMPLE / 2
        )
        return noise

    def codes(self) -> list[int]:
        strings = chain.from_iterable(self.shown)
        return [code for string, _ in strings for code in self.font.split(string)]


def mend(uses: list[FontUse]) -> None:
    right_to_left = any(use.font.right_to_left for use in uses)
    for use in uses:
        font, witness = use.font, use.font.witness
        if (
            2 * len(witness.overruled) > len(font.glyphs)
            and not witness.map_is_stale
            and use.is_noise()
        ):
            witness.map_is_stale = True  # the glyphs were renumbered and the map was not
            font.judge_again()
        if right_to_left:
            _inspect_outlines(font)
        if not witness.unconfirmed:
            continue
        if not font.plausible and not witness.legacy_encoding:
            _try_legacy_encodings(use)
        if font.unknown:
            _try_thai_order(use)
            _name_ornaments(use, right_to_left)
            _name_marks(use)


def _try_legacy_encodings(use: FontUse) -> None:
    witness = use.font.witness
    if len(_LEGACY.findall("".join(witness.unconfirmed.values()))) < _FEWEST_LEGACY_LETTERS:
        return
    codes = use.codes()[:_SAMPLE]
    doubted = [code for code in codes if _LEGACY.match(witness.unconfirmed.get(code, ""))]
    for language in LANGUAGES:
        if encoding := cues(language, "plausibility").get("legacy_encoding"):
            text = "".join(witness.in_encoding(code, encoding) for code in doubted)
            # Accented words of a Western language are mostly plain letters.
            enough = letter_count(text, language) >= max(_FEWEST_LEGACY_LETTERS, len(codes) / 4)
            if enough and reads_as(text, language):
                witness.legacy_encoding = encoding
                use.font.judge_again()
                return


def _inspect_outlines(font: Font) -> None:
    """A mirrored bracket may be mapped as typed or as drawn; its outline says how it is drawn.

    And where a table is known to lie, a letter whose dots are not its own is not believed.
    """
    witness = font.witness
    doubted = witness.unconfirmed if witness.caught_lying and font.right_to_left else ()
    codes = [
        code
        for code, glyph in font.glyphs.items()
        if (glyph[0] in arabic.MIRRORS or code in doubted) and code not in font.inspected
    ]
    if not codes or not font.codes.embedded:
        return
    from termsheet.extractor.pdf.fonts.shapes import Outlines, dots, opens_rightward

    outlines = Outlines(font.codes.file)
    font.inspected.update(codes)
    for code in codes:
        text, index = font.glyphs[code][0], font.codes.glyph(code)
        contours = outlines.contours(index) if index else []
        if text in arabic.MIRRORS:
            if opens_rightward(contours) not in (None, text in _OPENING):
                font.learn(code, arabic.MIRRORS[text])
        elif contours and not arabic.may_have_dots(text, dots(contours)):
            font.learn(code, UNKNOWN)


def _try_thai_order(use: FontUse) -> None:
    font = use.font
    codes = {index: code for code in font.glyphs if (index := font.codes.glyph(code))}
    marks = {index for index, code in codes.items() if font.glyphs[code][1] < _NO_WIDTH}
    for order in thai_orders(set(codes), marks):
        letters = {codes[index]: letter for index, letter in order.items()}
        if all(font.glyphs[code][0] in (UNKNOWN, letter) for code, letter in letters.items()):
            news = font.unknown & letters.keys()
            if news and reads_as("".join(letters.get(code, " ") for code in use.codes()), "th"):
                for code in news:
                    font.learn(code, letters[code])
                return


def _name_ornaments(use: FontUse, right_to_left: bool) -> None:
    """A nameless font of a few glyphs that stand alone, and that no digit resembles."""
    font = use.font
    inked = {code for code, glyph in font.glyphs.items() if glyph[0].strip()}
    if len(inked) > _MOST_ORNAMENTS or inked != font.unknown:
        return
    for strings in use.shown:
        if sum(glyph[0] == UNKNOWN for string, _ in strings for glyph in font[string]) > 1:
            return
    for code in inked:
        index = font.codes.glyph(code)
        left, bottom, right, top = (font.codes.program.ink(index) if index else None) or (
            0,
            0,
            0,
            0,
        )
        dot = 0.05 < bottom < 0.3 and abs((right - left) - (top - bottom)) < 0.05
        width = font.glyphs[code][1]
        # A Persian zero is a dot too.
        if (dot and width > _NO_WIDTH and not right_to_left) or _WIDEST_DIGIT < width < _IDEOGRAPH:
            font.learn(code, ORNAMENT)


def _name_marks(use: FontUse) -> None:
    font = use.font
    marks = [code for code in sorted(font.unknown) if font.glyphs[code][1] < _NO_WIDTH]
    if not marks or not any(thai.is_thai(glyph[0]) for glyph in font.glyphs.values()):
        return
    from termsheet.extractor.pdf.fonts.shapes import Outlines
    from termsheet.extractor.pdf.fonts.thai_marks import named_mark

    codes, outlines = use.codes(), Outlines(font.codes.file)
    shapes = {
        code: outlines.contours(index)
        for code in marks
        if code in codes and (index := font.codes.glyph(code))
    }
    for _ in range(2):  # the marks named first are context for the others
        texts = ["", "", *(font.glyphs[code][0] for code in codes), ""]
        for code, shape in shapes.items():
            contexts = (
                ((texts[at] + texts[at + 1])[-2:], texts[at + 3][:1])
                for at, drawn in enumerate(codes)
                if drawn == code
            )
            if mark := named_mark(shape, contexts):
                font.learn(code, mark)
