"""Finds the values of one field's type in a text."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any, NamedTuple

from termsheet.core.kinds.model import Field
from termsheet.core.kinds.values import NUMBER_TYPES, as_number, clean_text, wordings
from termsheet.core.languages.cue_groups import cue_pattern
from termsheet.core.languages.cues import cues
from termsheet.core.languages.dates import find_dates, find_times
from termsheet.core.languages.folding import fold, key, squeeze
from termsheet.core.languages.numbers import FIGURE, NumberMention, find_numbers
from termsheet.core.languages.patterns import any_of
from termsheet.core.languages.words import find_number_words
from termsheet.core.markets.rounding import trimmed

# A figure that is part of a code or a malformed number, or one with a glyph we could not read.
_JOINED_BEFORE = re.compile(r"(?:[a-z\ufffd]|\d[./,]|\ufffd[.,])$")
_JOINED_AFTER = re.compile(r"[.,]?\ufffd|[./,]\d")
_FIGURE_BEFORE = re.compile(r"[\d\ufffd] ?$")
_PERCENT = re.compile(" ?[%％٪]")
_MINUS = re.compile(r"(?:^|[ (=:])-$")
_LONE_FIGURE = re.compile(rf" *({FIGURE})[ %]*")
_CLOSER = re.compile(r" ?\)")
_UNREADABLE = "\ufffd"


class Mention(NamedTuple):
    start: int
    end: int
    value: Any  # None for a date that does not exist, or a fraction where a whole number belongs


def mentions(field: Field, text: str, language: str, scale: int = 1) -> list[Mention]:
    """In order. Free text has none, since only its surroundings can say where it ends."""
    if field.type in NUMBER_TYPES:
        found = _amounts(text, language, key(field.unit))
        return [_as_field(field, mention, text, scale) for mention in found]
    if field.type == "date":
        return _dates(text, language)
    if field.type == "time":
        return [Mention(*found) for found in find_times(text, language)]
    if field.type == "text":
        return _codes(field, text, language) if field.pattern else []
    return _choices(field, text, language)


def forget_texts() -> None:
    """Many fields ask about the same text of one document; the next one starts afresh."""
    for remembered in (_dates, _amounts, _number_words):
        remembered.cache_clear()


def scale_in(text: str, language: str, unit: str) -> int:
    """1,000 for "(in thousands)", unless the field itself counts in thousands."""
    scale = 1
    for word in _scale_word(language).findall(fold(text)):
        scale *= 1 if key(word) in key(unit) else _scales(language)[key(word)]
    return scale


def _as_field(field: Field, mention: Mention, text: str, scale: int) -> Mention:
    value = mention.value if scale == 1 else trimmed(mention.value * scale)
    is_percent = field.type == "percent" or "%" in field.unit
    if not is_percent and (sign := _PERCENT.match(text, mention.end)):
        # 5% is a bare rate of 0.05, and is no amount of money or shares.
        mention = mention._replace(end=sign.end())
        if field.unit or field.prefix:
            return mention._replace(value=None)
        value = value.scaleb(-2)
    try:
        return Mention(mention.start, mention.end, as_number(field, value))
    except (ValueError, ArithmeticError):
        return mention._replace(value=None)


@lru_cache(maxsize=256)
def _dates(text: str, language: str) -> list[Mention]:
    found = find_dates(text, language)
    return [Mention(m.start, m.end, None if m.problem else m.value) for m in found]


@lru_cache(maxsize=256)
def _amounts(text: str, language: str, unit: str) -> list[Mention]:
    folded = fold(text)
    if lone := _LONE_FIGURE.fullmatch(folded):  # as most cells are
        return [Mention(*lone.span(1), Decimal(lone[1].replace(",", "")))]
    for taken in _dates(text, language):
        folded = folded[: taken.start] + "\0" * (taken.end - taken.start) + folded[taken.end :]
    figures = _figures(folded, language, unit)
    spelt = [
        Mention(*found)
        for found in _number_words(folded, language)
        if not any(found.start < other.end and other.start < found.end for other in figures)
        # The "million" of a figure that we could not read is no number of its own.
        and not _FIGURE_BEFORE.search(folded, max(found.start - 2, 0), found.start)
    ]
    if not spelt:
        return figures
    return _joined_with_restatements(sorted([*figures, *spelt]), figures, folded)


@lru_cache(maxsize=256)
def _number_words(folded: str, language: str) -> list[NumberMention]:
    return find_number_words(folded, language)


def _figures(folded: str, language: str, unit: str) -> list[Mention]:
    """With their signs and scale words: 120 ล้าน, 2億3,000萬."""
    found: list[Mention] = []
    last_scale = 1
    for start, end, value in find_numbers(folded):
        before = folded[max(start - 2, 0) : start]
        if _JOINED_BEFORE.search(before) or _JOINED_AFTER.match(folded, end):
            continue
        if _MINUS.search(before):
            start, value = start - 1, -value
        scale = 1
        while (word := _scale_word(language).match(folded, end)) and key(word[0]) not in unit:
            scale, end = scale * _scales(language)[key(word[0])], word.end()
        value = value if scale == 1 else trimmed(value * scale)
        if found and found[-1].end == start and scale < last_scale:
            start, _, higher = found.pop()
            value += higher
        found.append(Mention(start, end, value))
        last_scale = scale
    return found


def _joined_with_restatements(
    found: list[Mention], figures: list[Mention], folded: str
) -> list[Mention]:
    """Makes one mention of ห้า (5) or 5 (ห้า), with the value of the figures."""
    joined: list[Mention] = []
    for mention in found:
        last = joined[-1] if joined else None
        closer = _CLOSER.match(folded, mention.end)
        is_bracketed = last and folded[last.end : mention.start].strip() == "("
        if last and closer and is_bracketed and (last in figures) != (mention in figures):
            value = last.value if last in figures else mention.value
            joined[-1] = Mention(last.start, closer.end(), value)
        else:
            joined.append(mention)
    return joined


@cache
def _scales(language: str) -> dict[str, int]:
    return {key(word): scale for word, scale in cues(language, "fields")["scales"].items()}


@cache
def _scale_word(language: str) -> re.Pattern[str]:
    return re.compile(" ?" + any_of(cues(language, "fields")["scales"]))


def _codes(field: Field, text: str, language: str) -> list[Mention]:
    inner = field.pattern.removeprefix("^").removesuffix("$")
    found = re.finditer(
        rf"(?<![A-Za-z\d{_UNREADABLE}])(?:{inner})(?![A-Za-z\d{_UNREADABLE}])", text
    )
    return [
        Mention(*match.span(), clean_text(match[0], language))
        for match in found
        if match[0] and _UNREADABLE not in match[0]
    ]


def _choices(field: Field, text: str, language: str) -> list[Mention]:
    meanings, pattern = _choice_wordings(field, language)
    squeezed, folded = squeeze(text), fold(text)
    found = []
    for match in pattern.finditer(squeezed.text):
        start, end = squeezed.original(*match.span())
        neighbours = folded[max(start - 1, 0) : start] + folded[end : end + 1]
        if not (match[0].isascii() and re.search(r"[a-z\d]", neighbours)):
            found.append(Mention(start, end, meanings[match[0]]))
    return found


@cache
def _choice_wordings(field: Field, language: str) -> tuple[dict[str, object], re.Pattern[str]]:
    meanings: dict[str, object] = {
        key(wording): name == "true" if field.type == "boolean" else name
        for name, group in wordings(field, language).items()
        for wording in group
    }
    return meanings, cue_pattern(tuple(meanings))
