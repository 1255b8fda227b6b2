"""Holds each symbol against the terms that it is built from: underlying, issuer number, call or
put, month, and the X, Y or Z of an adjusted future. Iranian put symbols follow a habit and not a
rule, so they only raise warnings.

In any document, it verifies the check digit of a named ISIN, Thai company number, Taiwanese
unified business number or Iranian legal id.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from termsheet.core.document import Paragraph
from termsheet.core.kinds.model import field_at
from termsheet.core.kinds.values import has_valid_check_digit
from termsheet.core.languages.cue_groups import cue_pattern
from termsheet.core.languages.cues import cues
from termsheet.core.markets.check_digits import SCHEMES
from termsheet.core.messages import msg
from termsheet.validators.recomputation import at_reading, recomputed
from termsheet.validators.rule import Problem, Rule, Subject
from termsheet.validators.running_text import running_text

_SHAPES = {
    "isin": r"(?!ir)[a-z]{2}[a-z\d]{9}\d",
    "th-company": r"0(?:-?\d){12}",
    "tw-ubn": r"\d{8}",
    "ir-legal-id": r"\d{11}",
}
_WRONG = msg("This number fails its check digit.")
_ADVICE = msg("Compare it with the register.")


def check(subject: Subject) -> Iterator[Problem]:
    yield from recomputed(subject, "symbol")
    for path, readings in subject.extracted.readings.items():
        item = field_at(subject.kind.fields, path) if subject.kind else None
        for reading in readings:
            if item and not has_valid_check_digit(item, reading.value):
                yield Problem("error", _WRONG, advice=_ADVICE, **at_reading(reading))
    whole = running_text(subject.document).squeezed
    named = [entry for entry in _patterns(subject.language) if entry[1].search(whole)]
    for paragraph in (*subject.document.paragraphs, *subject.document.running) if named else ():
        yield from _named_numbers(paragraph, named)


def _named_numbers(
    paragraph: Paragraph, patterns: list[tuple[str, re.Pattern[str]]]
) -> Iterator[Problem]:
    for scheme, pattern in patterns:
        for match in pattern.finditer(paragraph.squeezed.text):
            if not SCHEMES[scheme](match[1].upper().replace("-", "")):
                start, end = paragraph.squeezed.original(*match.span(1))
                yield Problem("error", _WRONG, paragraph, start, end, advice=_ADVICE)


@cache
def _patterns(language: str) -> list[tuple[str, re.Pattern[str]]]:
    return [
        (
            scheme,
            re.compile(
                rf"(?:{cue_pattern(tuple(names)).pattern})\W{{0,2}}({_SHAPES[scheme]})(?!\d)"
            ),
        )
        for scheme, names in cues(language, "identifiers").items()
    ]


RULE = Rule(
    id="symbol",
    summary="A symbol that contradicts the terms, or a wrong check digit",
    check=check,
    bad="發行人之統一編號：00501504",
    good="發行人之統一編號：00501503",
)
