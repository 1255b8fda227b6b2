"""Reads the value that stands beside a label. When in doubt, it reads nothing."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from termsheet.core.document import Paragraph
from termsheet.core.extraction import Reading
from termsheet.core.kinds.model import Field
from termsheet.core.kinds.values import NUMBER_TYPES, clean_text
from termsheet.core.languages.cue_groups import cue_pattern
from termsheet.core.languages.cues import cues
from termsheet.core.languages.dates import parse_date
from termsheet.core.languages.folding import fold, key
from termsheet.extractor.data.labels import Target
from termsheet.extractor.data.mentions import Mention, mentions
from termsheet.extractor.data.prose import prose_readings

FIGURE_TYPES = (*NUMBER_TYPES, "date", "time")
_OPERATOR = re.compile(r"^[×*÷+]|^x\d|[×*÷+/]$|(?<![a-z])x$")
_JOINERS = frozenset("×*÷+x:")  # how an operator or the rest of a ratio starts
_COMPACT_DATE = re.compile(r"\s*(\d{7,8})\s*")
_TO_ONE = re.compile(r":1(?:\.0+)?(?![\d.,])")
_ONE_TO = re.compile(r"(?<![\d.,])1(?:\.0+)?:$")


class Stretch(NamedTuple):
    """Part of a paragraph."""

    paragraph: Paragraph
    start: int
    end: int

    @classmethod
    def of(cls, paragraph: Paragraph) -> Stretch:
        return cls(paragraph, 0, len(paragraph.text))

    @property
    def text(self) -> str:
        return self.paragraph.text[self.start : self.end]

    def reading(self, mention: Mention) -> Reading:
        start, end = self.start + mention.start, self.start + mention.end
        return Reading(mention.value, self.paragraph, start, end)


def is_blank(stretches: Sequence[Stretch], field: Field, language: str) -> bool:
    """Empty, a dash, or a word for "none" where a figure would stand."""
    plain = "".join(key(stretch.text) for stretch in stretches).strip("-")
    may_be_wording = field.type in ("text", "choice", "boolean")
    return not plain or (not may_be_wording and plain in _words_for_nothing(language))


@cache
def _words_for_nothing(language: str) -> set[str]:
    return set(map(key, cues(language, "fields")["nothing"]))


def read_value(target: Target, stretches: Sequence[Stretch], language: str) -> Reading | None:
    field = target.field
    stretches = [stretch for stretch in stretches if key(stretch.text)]
    if not stretches:
        return None
    if field.of:
        return _read_items(field.of, stretches, language)
    if field.type == "text":
        return _read_text(field, stretches, language)
    first = stretches[0]
    if field.type in NUMBER_TYPES and (working := _result_of_working(target, first, language)):
        return working
    found = mentions(field, first.text, language, target.scale)
    if field.type == "date" and not found and (digits := _COMPACT_DATE.fullmatch(first.text)):
        with suppress(ValueError):
            found = [Mention(*digits.span(1), parse_date(digits[1], language))]
    chosen = _choose(field, found, first, language)
    return first.reading(chosen) if chosen and chosen.value is not None else None


def starts_with_value(target: Target, stretch: Stretch, language: str) -> bool:
    """Whether a figure or a date follows at once, so that no colon is needed to mark it."""
    if target.field.type not in FIGURE_TYPES:
        return False
    found = mentions(target.field, stretch.text, language)
    lead = key(stretch.text[: found[0].start]) if found else "?"
    return not _links(language).sub("", lead.removesuffix(key(target.field.prefix)))


@cache
def _links(language: str) -> re.Pattern[str]:
    return cue_pattern((*cues(language, "fields")["links"], "="))


def _result_of_working(target: Target, stretch: Stretch, language: str) -> Reading | None:
    """The last figure of "(S - R)/S = (99.50 - 0.75)/99.50 = 0.9924623"."""
    paragraph, start, end = stretch
    if "=" not in paragraph.folded:
        return None
    formula = [span for span, _, _ in paragraph.pieces(start, end) if span.math]
    if formula and (at := paragraph.text.find(formula[0].text, start)) >= 0:
        end = at + len(formula[0].text)
    sides = paragraph.folded[start:end].split("=")
    if len(sides) < 2 or not re.search(r"[-+×*÷/x]", "".join(sides[:-1])):
        return None
    result = Stretch(paragraph, end - len(sides[-1]), end)
    found = mentions(target.field, result.text, language, target.scale)
    chosen = _choose(target.field, found, result, language)
    return result.reading(chosen) if chosen and chosen.value is not None else None


def _choose(field: Field, found: list[Mention], stretch: Stretch, language: str) -> Mention | None:
    text = stretch.text
    if field.type in NUMBER_TYPES:
        found = [mention for mention in found if _stands_alone(field, mention, text)]
    if not found:
        return None
    first = found[0]
    lead = _ONE_TO.sub("", key(text[: first.start])).removesuffix(key(field.prefix))
    leads = not _links(language).sub("", lead)
    if len(found) > 1 and _is_range(first, found[1], text, field, language):
        leads = False
    if leads and (field.type not in ("choice", "boolean") or not key(text[first.end :])):
        return first
    for cued in prose_readings(field, stretch.paragraph, language):
        if inside := [m for m in found if stretch.start + m.start == cued.start]:
            return inside[0]
    if field.type in NUMBER_TYPES:
        unit = key(field.unit or ("%" if field.type == "percent" else "\0"))
        in_unit = [m for m in found if key(text[m.end : m.end + 40]).startswith(unit)]
        return in_unit[0] if len(in_unit) == 1 and in_unit == found[-1:] == found[:1] else None
    return first if len({mention.value for mention in found}) == 1 else None


def _stands_alone(field: Field, mention: Mention, text: str) -> bool:
    """Not an operand. Of a ratio, the x of "1 : x"; of "x : 1" if the field is printed so."""
    before, after = key(text[: mention.start]), key(text[mention.end :])
    if not before and after[:1] not in _JOINERS:
        return True
    is_wanted = _TO_ONE.match(after) if _TO_ONE.match(key(field.unit)) else _ONE_TO.search(before)
    in_ratio = not is_wanted and (re.match(r":\d", after) or re.search(r"\d:$", before))
    in_sum = _OPERATOR.match(after[:2] + " ") or _OPERATOR.search(" " + before[-2:])
    return not (in_ratio or in_sum)


def _is_range(first: Mention, second: Mention, text: str, field: Field, language: str) -> bool:
    between = key(text[first.end : second.start]).removeprefix(key(field.unit))
    joiner = _links(language).sub("", between)
    return joiner in ("-", "~", *map(key, cues(language, "fields")["ranges"]))


def _read_text(field: Field, stretches: Sequence[Stretch], language: str) -> Reading | None:
    try:
        text = clean_text("\n".join(s.text for s in stretches), language, field.multiline)
    except ValueError:
        return None
    text = text.removeprefix(field.prefix).removesuffix(field.unit).strip()
    first = stretches[0]
    has_other_words = field.pattern and not re.fullmatch(field.pattern, text)
    if has_other_words and len(codes := mentions(field, first.text, language)) == 1:
        return first.reading(codes[0])
    start = len(first.text) - len(first.text.lstrip())
    return first.reading(Mention(start, len(first.text.rstrip()), text))


def _read_items(item: Field, stretches: Sequence[Stretch], language: str) -> Reading | None:
    words = cues(language, "fields")
    text = " ".join(stretch.text for stretch in stretches)
    if item.type == "text" and not item.pattern:
        entries = re.split(f"[;{words['list_separator'].strip()}]", text)
        if len(entries) == 1 and len(stretches) > 1:
            entries = [stretch.text for stretch in stretches]
        if "\ufffd" in text:
            return None
        values = [clean_text(entry, language) for entry in entries if key(entry)]
    else:
        found = [mentions(item, entry, language) for entry in _entries(text)]
        values = [mention.value for entry in found for mention in entry]
        if not all(found) or None in values:
            return None
    return stretches[0].reading(Mention(0, len(stretches[0].text), values))


def _entries(text: str) -> list[str]:
    cuts = [-1, *(match.start() for match in re.finditer(";", fold(text))), len(text)]
    return [text[a + 1 : b] for a, b in pairwise(cuts) if key(text[a + 1 : b])]
