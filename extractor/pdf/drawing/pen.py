"""Places the glyphs of text-showing instructions on the canvas."""

from __future__ import annotations

from termsheet.core.document import Box
from termsheet.extractor.pdf.drawing.actual_text import Replacement
from termsheet.extractor.pdf.drawing.canvas import Canvas, Colour, Mark, Run, State
from termsheet.extractor.pdf.drawing.geometry import Matrix, multiplied, transformed, turning
from termsheet.extractor.pdf.drawing.syntax import Strings, operand_numbers
from termsheet.extractor.pdf.fonts.font import LETTER, SILENT, THAI_MARK, Font
from termsheet.extractor.pdf.fonts.mending import FontUse
from termsheet.extractor.pdf.page import Piece
from termsheet.extractor.pdf.scripts.thai import with_mark

UPRIGHT = (1.0, 0.0, 0.0, 1.0)
_STEEPEST = 0.1  # slope of a line that still counts as level
_SMALLEST = 1.5  # points
_FAINTEST = 0.05
_CLIP_SLACK = 0.1  # ems: a narrow letter still shows with its middle just outside its cell
_MOST_FRAMES = 256
_WATERMARK_SIZE, _WATERMARK_ALPHA = 30, 0.5
_STROKED, _ONLY_STROKED, _UNPAINTED = (1, 2, 5, 6), (1, 5), (3, 7)


Look = tuple[float, bool, Colour, int]
"""What letters must share to stand in one run: size, bold, colour and quarter turns."""
# The text matrix's axes, the font, its strings so far, the matrix from the line's start to the
# upright page, one step along the line there, an em and a unit of spacing, the clip, the look.
_Frame = tuple[
    tuple[float, ...], Font, list[Strings], Matrix, float, float, float, float, Box, Look
]


class Pen:
    """Many files show one glyph at a time, so all that does not change between them is kept."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self.axes: tuple[float, ...] = UPRIGHT  # with x and y, the text line matrix
        self.x = self.y = 0.0
        self.advance = 0.0  # along that line, in text space
        self.hidden = False  # inside a layer that is switched off
        self.frame: _Frame | None = None  # whoever changes the state clears it
        self.run: Run | None = None
        self.replacement: Replacement | None = None
        self._look: Look | None = None  # of the run
        self._frames: dict[tuple[object, ...], _Frame] = {}

    def show(self, strings: Strings, state: State) -> None:
        frame = self.frame
        if frame is None or frame[0] != self.axes:
            frame = self.frame = self._frame_for(state)
        _, font, shown, (a, b, c, d, e, f), step, drift, em, unit, clip, look = frame
        x = start = self.x * a + self.y * c + e + self.advance * step
        y = self.x * b + self.y * d + f + self.advance * drift
        clip_left, clip_top, clip_right, clip_bottom = clip
        size, bold, colour, turns = look
        run, canvas = self.run, self._canvas
        if self.hidden or not size or not clip_top <= y - 0.3 * size <= clip_bottom:
            self._pass_over(strings, font, state, _is_slanted(step, drift))
            return
        if self.replacement:
            self.replacement.shown.append((font, strings))
        # The next letter continues the run if it starts between `low` and `high`.
        letters: list[str] = []
        low, high = 1.0, 0.0
        if run and look == self._look and run.coats == len(canvas.coats):
            piece = run.piece
            if -0.1 < piece.baseline - y < 0.1:
                letters, lefts, rights = piece.letters, piece.lefts, piece.rights
                low, high = (lefts[-1] + rights[-1]) / 2, rights[-1] + size
        spacing = unit * state.letter_spacing
        for string, adjustment in strings:
            for text, width, kind, extra in font[string]:
                right = x + width * em
                if not kind:
                    middle = (x + right) * 0.5
                    if clip_left <= middle <= clip_right:
                        if low <= x <= high:
                            letters.append(text)
                            lefts.append(x)
                            rights.append(right)
                        else:
                            letters, lefts, rights = [text], [x], [right]
                            piece = Piece(letters, lefts, rights, y, size, bold)
                            self.run = Run(piece, turns, colour, len(canvas.coats))
                            self._look = look
                            canvas.runs.append(self.run)
                        low, high = middle, right + size
                    if extra:
                        right += unit * state.word_spacing
                elif kind == THAI_MARK and low <= x <= high - size * 0.5 and letters[-1] != " ":
                    letters[-1] = with_mark(letters[-1], text)
                elif kind != SILENT and clip_left <= x <= clip_right + size:
                    self._mark(Mark(text, x + extra * em, y, turns), x, kind)
                x = right + spacing
            if adjustment:
                try:
                    x -= float(adjustment) * em * 0.001
                except ValueError:
                    x -= sum(operand_numbers(adjustment)) * em * 0.001
        self.advance += (x - start) / step
        shown.append(strings)  # last, so that a malformed string is not met again

    def _frame_for(self, state: State) -> _Frame:
        """A page goes back and forth between a few states, often at every word."""
        key = (
            id(state.font), state.size, self.axes, state.matrix, state.clip, state.fill,
            state.stroke, state.fill_alpha, state.stroke_alpha, state.stretch, state.rise,
            state.mode,
        )  # fmt: skip
        frame = self._frames.get(key)
        if frame is None:
            if len(self._frames) > _MOST_FRAMES:
                self._frames.clear()
            frame = self._frames[key] = self._framed(state)
        return frame

    def _framed(self, state: State) -> _Frame:
        font, canvas = state.font, self._canvas
        if font is None:
            raise ValueError("text is shown with no font")
        matrix, clip, turns = state.matrix, state.clip, 0
        font_size, stretch, mode = state.size, state.stretch, state.mode
        axes = self.axes
        a, b, c, d, _, _ = matrix if axes == UPRIGHT else multiplied((*axes, 0, 0), matrix)
        if font.codes.vertical:
            a, b, c, d, stretch = -c, -d, a, b, 1.0
        if a * font_size <= 0 or abs(b) > _STEEPEST * abs(a):
            turns = _turns(a * font_size, b * font_size)
            turn = turning(turns, canvas.width, canvas.height)
            a, b, c, d, _, _ = multiplied((a, b, c, d, 0, 0), turn)
            matrix, clip = multiplied(matrix, turn), transformed(clip, turn)
        size = abs(d * font_size) * font.codes.em
        if state.rise or font.codes.vertical:
            # In vertical writing the pen runs down the middle of the column.
            drop = 0.35 * size if font.codes.vertical else state.rise * d
            matrix = multiplied(matrix, (1, 0, 0, 1, state.rise * c, drop))
        alpha = state.stroke_alpha if mode in _ONLY_STROKED else state.fill_alpha
        faint = alpha < (_WATERMARK_ALPHA if size > _WATERMARK_SIZE else _FAINTEST)
        if _is_slanted(a, b) or faint or size < _SMALLEST or mode in _UNPAINTED:
            size = 0
        stroked = mode in _STROKED
        colour = None if stroked and state.stroke != state.fill else state.fill
        use = canvas.fonts.get(id(font)) or canvas.fonts.setdefault(id(font), FontUse(font))
        look = (size, font.bold or stroked, colour, turns)
        unit = a * stretch
        clip = (clip[0] - _CLIP_SLACK * size, clip[1], clip[2] + _CLIP_SLACK * size, clip[3])
        return self.axes, font, use.shown, matrix, a, b, unit * font_size, unit, clip, look

    def _mark(self, mark: Mark, x: float, kind: int) -> None:
        """A Thai mark nearly always follows its letter. Any other waits for the whole page."""
        if self.run and kind == THAI_MARK:
            piece = self.run.piece
            if (
                piece.letters[-1] != " "
                and piece.lefts[-1] < x < piece.rights[-1] + 0.5 * piece.size
                and abs(mark.baseline - piece.baseline) < 0.6 * piece.size
            ):
                piece.letters[-1] = with_mark(piece.letters[-1], mark.text)
                return
        self._canvas.marks.append(mark)

    def _pass_over(self, strings: Strings, font: Font, state: State, slanted: bool) -> None:
        """Text that nobody sees still moves the pen."""
        count = 0
        for string, adjustment in strings:
            glyphs = font[string]
            ems = sum(glyph[1] for glyph in glyphs) - sum(operand_numbers(adjustment)) / 1000
            spaces = sum(glyph[3] for glyph in glyphs if glyph[2] == LETTER)
            spacing = len(glyphs) * state.letter_spacing + spaces * state.word_spacing
            self.advance += (ems * state.size + spacing) * state.stretch
            count += len(glyphs)
        if state.mode in _UNPAINTED:
            self._canvas.invisible_letters += count
        elif slanted and not self.hidden:
            self._canvas.slanted_letters += count


def _is_slanted(step: float, drift: float) -> bool:
    return not step or abs(drift) > _STEEPEST * abs(step)


def _turns(x: float, y: float) -> int:
    """The clockwise quarter turns that make text running along (x, y) run to the right."""
    if abs(x) >= abs(y):
        return 0 if x >= 0 else 2
    return 1 if y < 0 else 3
