"""Reads values from running text by a field's cues, such as "หุ้นละ {} บาท"."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, cached_property

from termsheet.core.document import Paragraph
from termsheet.core.extraction import Reading
from termsheet.core.kinds.model import Field
from termsheet.core.kinds.values import clean_text
from termsheet.core.languages.folding import key
from termsheet.extractor.data.mentions import Mention, mentions

_GAP = "[^。;]{0,60}?"
_FREE_TEXT = "(.{1,120}?)"
_WINDOW = 300


class _Cue:
    """Its patterns are compiled on demand, since a document holds the words of few cues."""

    def __init__(self, text: str) -> None:
        plain = key(text).replace("…", "...")
        before, slot, after = plain.partition("{}")
        self.literals = tuple(filter(None, re.split(r"\{\}|\.\.\.", plain)))
        self.anchor = max(self.literals, key=len, default="")
        self.has_slot = bool(slot)
        self._before, self._after = (
            _GAP.join(map(re.escape, side.split("..."))) for side in (before, after)
        )

    @cached_property
    def before(self) -> re.Pattern[str]:
        return re.compile(self._before + "$")

    @cached_property
    def after(self) -> re.Pattern[str]:
        return re.compile(self._after)

    @cached_property
    def whole(self) -> re.Pattern[str]:
        rest = _FREE_TEXT + (self._after or "[.。]?$") if self.has_slot else ""
        return re.compile(self._before + rest)


@cache
def _cues(field: Field) -> list[_Cue]:
    return [_Cue(text) for text in field.cues]


@cache
def anchors(field: Field) -> tuple[str, ...]:
    """A paragraph that holds none of these cannot fit a cue of the field."""
    return tuple(cue.anchor for cue in _cues(field))


def prose_readings(field: Field, paragraph: Paragraph, language: str) -> list[Reading]:
    """In the order of the field's cues."""
    text = paragraph.squeezed.text
    found: dict[int, Mention] = {}
    for cue in _cues(field):
        if cue.anchor in text and all(literal in text for literal in cue.literals):
            for mention in _cued(cue, field.of or field, paragraph, language):
                found.setdefault(mention.start, mention)
    usable = (mention for mention in found.values() if mention.value is not None)
    return [Reading(value, paragraph, start, end, labelled=False) for start, end, value in usable]


def _cued(cue: _Cue, field: Field, paragraph: Paragraph, language: str) -> Iterator[Mention]:
    text, squeezed = paragraph.text, paragraph.squeezed
    if field.type == "text" and not field.pattern:
        for match in cue.whole.finditer(squeezed.text):
            start, end = squeezed.original(*match.span(1))
            if "\ufffd" not in match[1]:
                yield Mention(start, end, clean_text(text[start:end], language))
        return
    candidates = mentions(field, text, language)
    if not cue.has_slot:
        for match in cue.whole.finditer(squeezed.text):
            start, end = squeezed.original(*match.span())
            yield from (m for m in candidates if start <= m.start and m.end <= end)
        return
    for n, mention in enumerate(candidates):
        # A gap next to the value never reaches over another figure, so the nearest one is taken.
        before_from = after_to = None
        if cue.before.pattern.endswith(_GAP + "$"):
            before_from = _figure_edge(candidates[max(n - 9, 0) : n][::-1], text, "end")
        if cue.after.pattern.startswith(_GAP):
            after_to = _figure_edge(candidates[n + 1 : n + 10], text, "start")
        if not cue.after.match(key(text[mention.end : after_to or mention.end + _WINDOW])):
            continue
        if cue.before.search(
            key(text[before_from or max(mention.start - _WINDOW, 0) : mention.start])
        ):
            yield mention


def _figure_edge(neighbours: list[Mention], text: str, side: str) -> int | None:
    """Of the nearest mention in figures. Number words are too often ordinary words."""
    in_figures = (m for m in neighbours if any(map(str.isdigit, text[m.start : m.end])))
    return next((getattr(mention, side) for mention in in_figures), None)
