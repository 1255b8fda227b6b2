"""Decides whether a line opens a paragraph, by weighing the evidence for and against."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from termsheet.core.document import Label
from termsheet.core.languages.cues import LANGUAGES, cues
from termsheet.core.languages.folding import fold, key
from termsheet.core.languages.succession import extends, follows, is_first, list_style
from termsheet.core.languages.words import to_words
from termsheet.extractor.pdf.layout.habits import (
    Habits,
    is_flush,
    is_set_off,
    pitch_between,
    same_size,
)
from termsheet.extractor.pdf.layout.markers import labels_of
from termsheet.extractor.pdf.layout.model import Line
from termsheet.extractor.pdf.layout.scripts import BLANK, BULLET, CHINESE, LEADERS, SENTENCE_END
from termsheet.extractor.pdf.layout.thresholds import thresholds
from termsheet.extractor.pdf.layout.wraps import breaks_at_a_space

_LIMITS = thresholds("breaks")
_WEIGHTS = thresholds("weights")


class Breaks:
    """Judges the lines of one flow of text in order: the body, or one cell."""

    def __init__(
        self, habits: Habits, language: str, floors: Mapping[int, float], in_cell: bool
    ) -> None:
        """`floors` has, for each page, how far down its text could have run."""
        self._habits = habits
        self._language = language
        self._floors = floors
        self._in_cell = in_cell
        self._latest: dict[tuple[str, str, int], Label] = {}  # of each list

    def opens(self, paragraph: Sequence[Line], line: Line) -> bool:
        labels = labels_of(line, self._language)
        opens = (
            not paragraph
            or _stands_apart(paragraph[-1], line)
            or sum(map(_WEIGHTS.__getitem__, self.evidence(paragraph, line, labels))) > 0
        )
        if opens:
            for label in labels:
                self._latest[list_style(label)] = label
        return opens

    def evidence(self, paragraph: Sequence[Line], line: Line, labels: list[Label]) -> Iterator[str]:
        """The names of the weights that apply."""
        last = paragraph[-1]
        yield from self._spacing(paragraph, line)
        room = _room(paragraph, line)
        if room <= _LIMITS["slack"]:
            ragged = not is_flush(last) and self._habits.justifies(last, self._in_cell)
            yield "unjustified" if ragged else "full"
        else:
            far = room > min(_LIMITS["far"], (last.margin - last.origin) / last.size / 4)
            yield "far_short" if far else "short"
        if BLANK.search(last.text) and (BLANK.fullmatch(last.text[-5:]) or BLANK.search(line.text)):
            yield "blank_ends"
        elif SENTENCE_END.search(last.text[-6:]):
            yield "chinese_full_stop" if last.text[-1] == "。" else "sentence_ends"
        elif self._language != "th" and room <= 1:  # Thai has no full stop
            yield "sentence_runs_on"
        yield from self._starts(paragraph, line)
        yield from self._opening(last, line, labels)
        if last.bold != line.bold and last.spans[-1].bold != line.spans[0].bold:
            yield "weight_changes"
        if not same_size(last, line):
            yield "size_changes"
        yield from self._trailing_space(last, line)

    def _trailing_space(self, last: Line, line: Line) -> Iterator[str]:
        marks = self._habits.marks_paragraphs(last)
        if last.trailing_space:
            if marks is not False and CHINESE.match(last.text[-1]) and CHINESE.match(line.text):
                yield "paragraph_mark"
        elif marks:
            yield "no_paragraph_mark"
        elif self._habits.draws_wrapped_spaces and breaks_at_a_space(last, line):
            yield "no_wrapping_space"

    def _spacing(self, paragraph: Sequence[Line], line: Line) -> Iterator[str]:
        last = paragraph[-1]
        pitch = pitch_between(last, line)
        if pitch is None:
            left = self._floors.get(last.page, 0.0) - last.bottom
            if not self._in_cell and left > _LIMITS["page_left_empty"] * last.size:
                yield "page_ends_early"
            return
        own = pitch_between(paragraph[-2], last) if len(paragraph) > 1 else None
        usual = self._habits.pitch(line, self._in_cell)
        extra = pitch - (max(own or 0.0, usual or 0.0) or _LIMITS["usual_pitch"])
        if extra > _LIMITS["wide_spacing"]:
            yield "widely_spaced"
        elif extra > _LIMITS["spacing"]:
            if own or usual:
                yield "spaced"
        elif self._habits.spaces_paragraphs(line, self._in_cell):
            yield "unspaced"

    def _starts(self, paragraph: Sequence[Line], line: Line) -> Iterator[str]:
        last = paragraph[-1]
        shift = _shift(last, line)
        if abs(shift) <= _LIMITS["same_start"]:
            if len(paragraph) > 1:
                yield "start_holds"
        elif line.centred and (
            last.centred or self._in_cell or (line.bold and last.bold and not is_set_off(last))
        ):
            return
        elif len(paragraph) > 1 or is_set_off(last) or (line.centred and line.page > last.page):
            yield "start_moves"
        elif shift < 0:
            yield "first_line_indent"
        else:
            yield "hangs" if shift < _LIMITS["hanging"] else "start_moves"
        opens = self._habits.opens_at(line)
        if opens:
            yield "opening_start"
        elif opens is False and abs(_shift(paragraph[0], line)) > _LIMITS["same_start"]:
            yield "wrapping_start"

    def _opening(self, last: Line, line: Line, labels: list[Label]) -> Iterator[str]:
        if line.tabbed:
            yield "label_tabbed"
        if BULLET.match(line.text):
            yield from ("label", "label_in_sequence")
        elif labels:
            if labels[0].shape != "#":
                yield "label"
            if labels[0].unit and labels[0].end == len(line.text):
                yield "label_alone"
            if any(self._in_sequence(label) for label in labels):
                yield "label_in_sequence"
            if self._repeats_in_figures(last, labels[0]):
                yield "repeats_number"
        leads_on, follows_on = _linking_words(self._language)
        if fold(last.text[-20:]).endswith(leads_on):
            yield "leads_on"
        if line.text.startswith(follows_on):
            yield "follows_on"

    def _in_sequence(self, label: Label) -> bool:
        previous = self._latest.get(list_style(label))
        if previous and follows(label, previous):
            return True
        return is_first(label) and (
            len(label.numbers) < 2 or any(extends(label, outer) for outer in self._latest.values())
        )

    def _repeats_in_figures(self, last: Line, label: Label) -> bool:
        """As in "five (5) days"."""
        if label.shape != "(#)" or self._language not in LANGUAGES:
            return False
        return key(last.text).endswith(_in_words(label.numbers[0], self._language))


@cache
def _linking_words(language: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    words = cues(language, "layout")
    return tuple(words.get("leads_on", ())), tuple(words.get("follows_on", ()))


@cache
def _in_words(number: int, language: str) -> str:
    return key(to_words(number, language))


def _stands_apart(last: Line, line: Line) -> bool:
    widths = last.margin - last.origin, line.margin - line.origin
    return (
        last.formula
        or line.formula
        or min(last.size, line.size) < _LIMITS["other_size_share"] * max(last.size, line.size)
        or line.page > last.page + 1
        or min(widths) < _LIMITS["other_width_share"] * max(widths)
        or bool(LEADERS.search(last.text[-24:]))
    )


def _room(paragraph: Sequence[Line], line: Line) -> float:
    """A block set in from the margin shows its own, where its lines end alike."""
    last = paragraph[-1]
    room = last.room_for(line)
    if len(paragraph) > 1 and abs(paragraph[-2].end - last.end) < _LIMITS["same_end"] * last.size:
        return room if SENTENCE_END.search(last.text[-6:]) else min(room, 0.0)
    return room


def _shift(last: Line, line: Line) -> float:
    """In ems. Facing pages and columns have margins of their own."""
    shift = line.start - last.start
    if pitch_between(last, line) is None:
        inner, outer = shift - line.origin + last.origin, shift - line.margin + last.margin
        shift = min(shift, inner, outer, key=abs)
    return shift / line.size
