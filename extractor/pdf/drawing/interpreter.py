"""Runs content streams.

playa's interpreter builds an object for every glyph and state change, which alone takes longer
than our whole budget for a page.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from playa.pdftypes import resolve1

from termsheet.core.document import Box
from termsheet.extractor.pdf import limits
from termsheet.extractor.pdf.drawing.actual_text import Replacement
from termsheet.extractor.pdf.drawing.canvas import BLACK, Canvas, Coat, Colour, State
from termsheet.extractor.pdf.drawing.geometry import (
    Matrix,
    area,
    multiplied,
    overlap,
    transformed,
)
from termsheet.extractor.pdf.drawing.paths import THICKEST_RULE, Path, placed, stroke_line
from termsheet.extractor.pdf.drawing.pen import UPRIGHT, Pen
from termsheet.extractor.pdf.drawing.resources import Library, Resources
from termsheet.extractor.pdf.drawing.syntax import (
    BOX_CLIPS,
    STACKINGS,
    Strings,
    instructions,
    operand_names,
    operand_numbers,
)
from termsheet.extractor.pdf.objects import (
    Dictionary,
    dictionary,
    name,
    numbers,
    stream_bytes,
)

_UNIT_SQUARE = (0.0, 0.0, 1.0, 1.0)
_SAVE, _RESTORE = b"qQ"
_TEXT_STATE = {b"Tw": "word_spacing", b"TL": "leading", b"Ts": "rise"}
_MAY_SHOW_TEXT = (b"Tj", b"TJ", b"'", b'"', b"Tf", b"Do")
_FILLING = frozenset([b"f", b"F", b"f*", b"B", b"B*", b"b", b"b*"])
_STROKING = frozenset([b"S", b"s", b"B", b"B*", b"b", b"b*"])


class _LoneStrings(dict[bytes, Strings]):
    """Many files show one glyph at a time, so the same few operands come again and again."""

    def __missing__(self, operands: bytes) -> Strings:
        strings = self[operands] = [(operands.strip(), b"")]
        return strings


class Interpreter:
    """Draws one page, with the forms that it uses."""

    def __init__(self, canvas: Canvas, library: Library, state: State) -> None:
        self._canvas = canvas
        self._library = library
        self.state = state
        self._saved: list[State] = []
        self._pen = Pen(canvas)
        self._path = Path()
        self._resources = library.resources({})
        self._marked: list[bool] = []  # whether the pen was hidden outside each marked section
        self._forms: list[int] = []
        self._lone = _LoneStrings()
        self._arrays: dict[bytes, Strings] = {}  # which repeat in the same way
        self._bytes_run = self._text_run = self._forms_run = 0

    def run(self, content: bytes, resources: Resources) -> None:
        self._bytes_run += len(content)
        self._library.spend(len(content))
        if self._bytes_run > limits.PAGE_BYTES:
            size = limits.PAGE_BYTES // limits.MEGABYTE
            raise limits.LimitError(f"has a page with more than {size} MB of drawing")
        outer, self._resources, self._pen.frame = self._resources, resources, None
        plain = b"/ActualText" not in content and b"/OC" not in content
        handler_of = (_UNMARKED_HANDLERS if plain else _HANDLERS).get
        for operands, operator in instructions(content):
            if handler := handler_of(operator):
                try:
                    handler(self, operands, operator)
                except (ValueError, IndexError):
                    # Viewers pass over a malformed instruction, but text may be lost with it.
                    self._canvas.damaged |= operator in _MAY_SHOW_TEXT
            elif len(operator) > 3:
                self._run_long(operands, operator)
        self._resources, self._pen.frame = outer, None

    def draw_form(self, reference: Any) -> None:
        form = dictionary(reference)
        self._forms_run += 1
        if len(self._forms) >= limits.NESTING or self._forms_run > limits.PAGE_FORMS:
            raise limits.LimitError("nests or repeats its drawings without end")
        if id(form) in self._forms:
            return
        content = stream_bytes(reference)
        outer = self.state, self._saved, self._marked, self._pen.hidden
        state = self.state = self.state.copy()
        self._saved, self._marked = [], []
        if len(matrix := numbers(form.get("Matrix"))) == 6:
            state.matrix = multiplied(matrix, state.matrix)
        if len(box := numbers(form.get("BBox"))) == 4:
            state.clip = overlap(transformed(box, state.matrix), state.clip)
        # A group is painted as a whole with the alpha in force, whatever it sets inside.
        state.blended |= state.fill_alpha < 1
        own = dictionary(form.get("Resources"))
        self._forms.append(id(form))
        self.run(content, self._library.resources(own) if own else self._resources)
        self._forms.pop()
        self.state, self._saved, self._marked, self._pen.hidden = outer

    def _run_long(self, operands: bytes, operator: bytes) -> None:
        """An operator that carries data of its own, so that no table can list it."""
        if operator.startswith(b"m") and len(words := operator.split()) == 5:
            self._stroke_line(operands, float(words[1]), float(words[2]))
        elif operator.startswith(b"BI"):
            self._picture({"ImageMask": True})
        elif operator.startswith(b"("):
            self._canvas.damaged = True

    def _save_and_restore(self, _operands: bytes, operator: bytes) -> None:
        """States saved in a row are one object, copied only when it comes into force."""
        state, saved = self.state, self._saved
        for step in operator:
            if step == _SAVE:
                saved.append(state)
            elif step == _RESTORE and saved:
                state, self._pen.frame = saved.pop(), None
        self.state = state.copy() if saved and saved[-1] is state else state

    def _transform(self, operands: bytes, _operator: bytes) -> None:
        self.state.matrix = multiplied(operand_numbers(operands), self.state.matrix)
        self._pen.frame = None

    def _set_parameters(self, operands: bytes, _operator: bytes) -> None:
        for attribute, value in self._resources.parameters(operands):
            setattr(self.state, attribute, value)
        self._pen.frame = None

    def _set_colour(self, operands: bytes, operator: bytes) -> None:
        state, self._pen.frame = self.state, None
        if operator.islower():
            state.fill = None if state.fill_is_tint and b"sc" in operator else _colour(operands)
        else:
            state.stroke = None if state.stroke_is_tint and b"SC" in operator else _colour(operands)

    def _set_colour_space(self, operands: bytes, operator: bytes) -> None:
        tint, self._pen.frame = self._resources.is_tint(operands), None
        if operator == b"cs":
            self.state.fill, self.state.fill_is_tint = BLACK, tint
        else:
            self.state.stroke, self.state.stroke_is_tint = BLACK, tint

    def _begin_text(self, _operands: bytes, _operator: bytes) -> None:
        pen = self._pen
        pen.axes, pen.x, pen.y, pen.advance = UPRIGHT, 0.0, 0.0, 0.0

    def _set_font(self, operands: bytes, _operator: bytes) -> None:
        state = self.state
        font, size = self._resources.font(operands)
        if font is not state.font or size != state.size:
            state.font, state.size, self._pen.frame = font, size, None

    def _set_letter_spacing(self, operands: bytes, _operator: bytes) -> None:
        self.state.letter_spacing = float(operands)

    def _set_text_state(self, operands: bytes, operator: bytes) -> None:
        value = operand_numbers(operands)[-1]
        if operator == b"Tr":
            self.state.mode = int(value)
        elif operator == b"Tz":
            self.state.stretch = value / 100
        else:
            setattr(self.state, _TEXT_STATE[operator], value)
        self._pen.frame = None

    def _set_text_matrix(self, operands: bytes, _operator: bytes) -> None:
        pen = self._pen
        try:
            axes, across, up = operands.rsplit(None, 2)
            pen.axes, pen.x, pen.y = _axes(axes), float(across), float(up)
        except ValueError:
            a, b, c, d, pen.x, pen.y = operand_numbers(operands)
            pen.axes = a, b, c, d
        pen.advance = 0.0

    def _move_text(self, operands: bytes, operator: bytes) -> None:
        across, up = operands.split()
        x, y, pen = float(across), float(up), self._pen
        if operator == b"TD":
            self.state.leading = -y
        a, b, c, d = pen.axes
        pen.x += x * a + y * c
        pen.y += x * b + y * d
        pen.advance = 0.0

    def _show(self, operands: bytes, _operator: bytes) -> None:
        self._text_run += len(operands)
        if self._text_run > limits.PAGE_TEXT_BYTES:
            raise _too_much_text()
        self._pen.show(self._lone[operands], self.state)

    def _show_spaced(self, operands: bytes, _operator: bytes) -> None:
        self._text_run += len(operands)
        if self._text_run > limits.PAGE_TEXT_BYTES:
            raise _too_much_text()
        strings = self._arrays.get(operands)
        if strings is None:
            strings = self._arrays[operands] = self._library.arrays.strings(operands)
        self._pen.show(strings, self.state)

    def _next_line(self, operands: bytes, operator: bytes) -> None:
        pen, leading = self._pen, self.state.leading
        pen.x -= leading * pen.axes[2]
        pen.y -= leading * pen.axes[3]
        pen.advance = 0.0
        if operator == b'"':
            words, letters, operands = operands.replace(b"(", b" (", 1).split(None, 2)
            self.state.word_spacing, self.state.letter_spacing = float(words), float(letters)
        if operator != b"T*":
            self._show(operands, operator)

    def _clip_to_box(self, operands: bytes, operator: bytes) -> None:
        """Word does this before every word, nearly always to the same box."""
        state = self.state
        if self._path.boxes or self._path.outlines:
            self._add_box(operands, operator)
            self._path.clips = True
            self._paint(b"", b"n")
        else:
            state.clip = _clipped(operands, state.matrix, state.clip)
            self._pen.frame = None

    def _add_box(self, operands: bytes, _operator: bytes) -> None:
        self._path.add_box(operand_numbers(operands), self.state.matrix)

    def _add_point(self, operands: bytes, operator: bytes) -> None:
        self._path.add_point(operand_numbers(operands), self.state.matrix, operator)

    def _stroke_line(self, start: bytes, x: float, y: float) -> None:
        path, state = self._path, self.state
        point = operand_numbers(start)
        if len(point) == 2 and not (path.boxes or path.outlines or path.clips):
            if not self._pen.hidden:
                first = placed(point[0], point[1], state.matrix)
                stroke_line(first, placed(x, y, state.matrix), self._canvas, state)
            return
        if len(point) >= 2:
            path.add_point(point, state.matrix, b"m")
        path.add_point([x, y], state.matrix, b"l")
        self._paint(b"", b"S")

    def _close_path(self, _operands: bytes, _operator: bytes) -> None:
        self._path.close()

    def _clip(self, _operands: bytes, _operator: bytes) -> None:
        self._path.clips = True

    def _paint(self, _operands: bytes, operator: bytes) -> None:
        path, self._path = self._path, Path()
        if operator != b"n" and not self._pen.hidden:
            if operator in _FILLING:
                path.fill(self._canvas, self.state)
            if operator in _STROKING:
                if operator.islower():
                    path.close()
                path.stroke(self._canvas, self.state)
        if path.clips:
            path.clip(self.state)
            self._pen.frame = None

    def _lose_string(self, _operands: bytes, _operator: bytes) -> None:
        """A "<" stands as an operator only where a hexadecimal string is malformed."""
        self._canvas.damaged = True

    def _shade(self, _operands: bytes, _operator: bytes) -> None:
        self._canvas.coats.append(Coat(self.state.clip, None, opaque=False))

    def _draw_object(self, operands: bytes, _operator: bytes) -> None:
        reference = self._resources.entry("XObject", operands)
        details = dictionary(reference)
        if self._pen.hidden or self._library.is_off(details.get("OC")):
            return
        if name(details.get("Subtype")) == "Image":
            self._picture(details)
        else:
            self.draw_form(reference)

    def _picture(self, image: Dictionary) -> None:
        state = self.state
        box = overlap(transformed(_UNIT_SQUARE, state.matrix), state.clip)
        if not area(box) or self._pen.hidden:
            return
        if min(box[2] - box[0], box[3] - box[1]) <= THICKEST_RULE / 2:
            self._canvas.lines.append(box)
            return
        masked = any(
            resolve1(image.get(key)) for key in ("SMask", "Mask", "ImageMask", "SMaskInData")
        )
        see_through = masked or state.blended or state.shaped_clip or state.fill_alpha < 1
        self._canvas.pictures.append(box)
        self._canvas.coats.append(Coat(box, None, opaque=not see_through))

    def _begin_marked(self, operands: bytes, _operator: bytes) -> None:
        self._marked.append(self._pen.hidden)
        if b"/ActualText" in operands:
            self._pen.replacement = Replacement(operands, self._canvas, self._pen.run)
        elif b"/OC" in operands and operand_names(operands)[0] == "OC":
            self._pen.hidden |= self._library.is_off(self._resources.entry("Properties", operands))

    def _end_marked(self, _operands: bytes, _operator: bytes) -> None:
        pen = self._pen
        if pen.replacement:
            if pen.replacement.apply(self._canvas):
                pen.run = None
            pen.replacement = None
        pen.hidden = self._marked.pop()


def _too_much_text() -> limits.LimitError:
    size = limits.PAGE_TEXT_BYTES // limits.MEGABYTE
    return limits.LimitError(f"has a page with more than {size} MB of text")


@lru_cache(maxsize=16)
def _axes(operands: bytes) -> tuple[float, ...]:
    a, b, c, d = map(float, operands.split())
    return a, b, c, d


@lru_cache(maxsize=64)
def _clipped(operands: bytes, matrix: Matrix, clip: Box) -> Box:
    x, y, width, height = operand_numbers(operands)
    return overlap(transformed((x, y, x + width, y + height), matrix), clip)


@lru_cache(maxsize=256)
def _colour(operands: bytes) -> Colour:
    match [] if b"/" in operands else operand_numbers(operands):
        case [grey]:
            return grey, grey, grey
        case [red, green, blue]:
            return red, green, blue
        case [cyan, magenta, yellow, black]:
            return (1 - cyan) * (1 - black), (1 - magenta) * (1 - black), (1 - yellow) * (1 - black)
    return None


_HANDLERS: dict[bytes, Callable[[Interpreter, bytes, bytes], None]] = {
    operator: handler
    for operators, handler in {
        b"cm": Interpreter._transform,
        b"gs": Interpreter._set_parameters,
        b"g G rg RG k K sc SC scn SCN": Interpreter._set_colour,
        b"cs CS": Interpreter._set_colour_space,
        b"BT": Interpreter._begin_text,
        b"Tf": Interpreter._set_font,
        b"Tc": Interpreter._set_letter_spacing,
        b"Tw TL Ts Tr Tz": Interpreter._set_text_state,
        b"Tm": Interpreter._set_text_matrix,
        b"Td TD": Interpreter._move_text,
        b"Tj": Interpreter._show,
        b"TJ": Interpreter._show_spaced,
        b"T* ' \"": Interpreter._next_line,
        b"re": Interpreter._add_box,
        b"m l c v y": Interpreter._add_point,
        b"h": Interpreter._close_path,
        b"W W*": Interpreter._clip,
        b"n f F f* S s B B* b b*": Interpreter._paint,
        b"<": Interpreter._lose_string,
        b"sh": Interpreter._shade,
        b"Do": Interpreter._draw_object,
        b"BDC BMC": Interpreter._begin_marked,
        b"EMC": Interpreter._end_marked,
    }.items()
    for operator in operators.split()
}
_HANDLERS |= dict.fromkeys(BOX_CLIPS, Interpreter._clip_to_box)
_HANDLERS |= dict.fromkeys(STACKINGS, Interpreter._save_and_restore)
# Word marks every word for its structure tree, which we do not read.
_UNMARKED_HANDLERS = {key: _HANDLERS[key] for key in _HANDLERS.keys() - {b"BDC", b"BMC", b"EMC"}}
