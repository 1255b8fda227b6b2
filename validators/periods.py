"""Finds one period that two passages, otherwise word for word alike, give differently."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from termsheet.core.document import Document
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import key
from termsheet.core.languages.words import whole_number_pattern
from termsheet.core.messages import msg
from termsheet.validators.rule import Problem


@cache
def _period(language: str) -> re.Pattern[str]:
    words = f"(?:{whole_number_pattern(language)})"
    unit = cues(language, "periods")["unit"]
    return re.compile(rf"(?:{words} ?\((\d+)\)|(\d+)(?: ?\({words}\))?)(?= ?(?:{unit}))")


@cache
def _end_of_period(language: str) -> re.Pattern[str]:
    """Far quicker to search for than a whole one."""
    return re.compile(rf"[\d)] ?(?:{cues(language, 'periods')['unit']})")


def unlike_periods(document: Document) -> Iterator[Problem]:
    data = cues(document.language, "periods")
    first: dict[tuple[str, str], tuple[int, str]] = {}
    for position in document.positions if data else ():
        paragraph, text = position.paragraph, position.paragraph.folded
        if position.table or not _end_of_period(document.language).search(text):
            continue
        for match in _period(document.language).finditer(text):
            start, end = match.span()
            before = key(text[max(start - 2 * data["before"], 0) : start])[-data["before"] :]
            after = key(text[end : end + 2 * data["after"]])[: data["after"]]
            here = int(match[1] or match[2]), paragraph.text[start:end]
            there = first.setdefault((before, after), here)
            if here[0] != there[0] and len(before + after) == data["before"] + data["after"]:
                message = msg(
                    "This period is {here}, but the same words give {there} above.",
                    here=here[1],
                    there=there[1],
                )
                advice = msg("Decide which is right, and write it in both places.")
                yield Problem("warning", message, paragraph, start, end, advice=advice)
