"""Finds the formulas that a document prints, with their headings and legends."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import zip_longest

from termsheet.core.document import Document, Paragraph, Position
from termsheet.core.formula import Expr, FormulaError, Name, name_key, names, parse_equation
from termsheet.core.languages.folding import fold, key

_OPERATOR = re.compile(r"[×*÷/+]|(?<![a-z])x(?![a-z])")
_ENTRY = re.compile(r"([a-z][a-z_\d ]{0,15}?) *[=:]")
_ANY_EXPLANATION = re.compile(r"([a-z][a-z_\d]{0,8}(?: \d)?) *(?=[^\x00-\x7f])")
_LOOK_AROUND = 30
_FEWEST_NAMES_UNNAMED = 3


@dataclass(frozen=True)
class PrintedFormula:
    paragraph: Paragraph
    start: int
    end: int
    result: str  # a `name_key`; empty when the sentence before names it
    expression: Expr
    names: list[str]  # in the expression
    contexts: tuple[str, ...]  # what leads up to it, from the nearest heading outward
    legend: dict[str, str]  # the explanation of each name, by `name_key`


def printed_formulas(document: Document) -> Iterator[PrintedFormula]:
    positions, entries = document.positions, cache(_entries)  # formulas share their legends
    for n, position in enumerate(positions):
        paragraph = position.paragraph
        is_announced = n > 0 and positions[n - 1].paragraph.folded.endswith(":")
        if not (is_announced or "=" in paragraph.folded):
            continue
        is_typeset = any(span.math for span in paragraph.spans)
        if not (is_typeset or _OPERATOR.search(paragraph.folded)):
            continue
        for start, end in _stretches(paragraph):
            try:
                first, *rest = parse_equation(paragraph.text[start:end])
            except FormulaError:
                continue
            if isinstance(first, Name) and rest:
                result, expression = first.text, rest[0]
            elif is_announced and not rest and len(names(first)) >= _FEWEST_NAMES_UNNAMED:
                result, expression = "", first
            elif rest and position.table and position.column:
                # The row's label names the result.
                result, expression = position.table.rows[position.row][0].text, first
            else:
                continue
            # "A = words" is a legend's entry.
            is_entry = isinstance(expression, Name) and not (
                is_typeset and expression.text.isascii()
            )
            if not is_entry and (used := names(expression)):
                yield PrintedFormula(
                    paragraph,
                    start,
                    end,
                    name_key(result),
                    expression,
                    used,
                    _contexts(positions[max(n - _LOOK_AROUND, 0) : n], position, start),
                    _legend(positions[n + 1 : n + _LOOK_AROUND], position, entries),
                )


def _stretches(paragraph: Paragraph) -> Iterator[tuple[int, int]]:
    """Each typeset formula; failing that, the paragraph's last sentence or what follows a colon."""
    at, typeset = 0, False
    for span in paragraph.spans:
        if span.math and "=" in span.text:
            typeset = True
            yield at, at + len(span.text)
        at += len(span.text)
    if not typeset:
        folded = paragraph.folded.rstrip(" .。;")
        before = folded.partition("=")[0]
        start = max(
            paragraph.label.end if paragraph.label else 0, *(before.rfind(c) + 1 for c in ":。")
        )
        yield len(folded) - len(folded[start:].lstrip()), len(folded)


def _contexts(before: list[Position], position: Position, start: int) -> tuple[str, ...]:
    own = key(position.paragraph.text[:start])
    leads = [clause.lead.squeezed.text for clause in reversed(position.clauses)]
    siblings = [p.paragraph.squeezed.text for p in before if p.clauses == position.clauses]
    prose = [text for text in reversed(siblings) if "=" not in text]
    if not position.clauses:
        return own, *prose
    return own, leads[0], *prose, "".join(prose), *leads[1:]


def _legend(
    after: list[Position], position: Position, entries: Callable[[str], list[tuple[str, str]]]
) -> dict[str, str]:
    """The first explanation of each name below the formula, within its clause."""
    legend: dict[str, str] = {}
    row_read = None
    for other in after:
        if other.clauses[: len(position.clauses)] != position.clauses and legend:
            break
        text, spans = other.paragraph.folded, other.paragraph.spans
        if "=" in text and any(s.math and "=" in s.text for s in spans) and _OPERATOR.search(text):
            continue  # the next formula, which shares this legend
        if other.table and other.table is not position.table:
            if (other.table, other.row) == row_read:
                continue
            row_read = other.table, other.row
            text = fold(" ".join([cell.text for cell in other.table.rows[other.row]]))
        for name, meaning in entries(text):
            legend.setdefault(name, meaning)
    return legend


def _entries(text: str) -> list[tuple[str, str]]:
    """Each name that a folded line explains, with its explanation."""
    found = list(_ENTRY.finditer(text)) or list(filter(None, [_ANY_EXPLANATION.match(text)]))
    entries = []
    for entry, following in zip_longest(found, found[1:]):
        meaning = key(text[entry.end() : following.start() if following else None])
        if not meaning.isascii() and "=" not in meaning[:1]:
            entries.append((name_key(entry[1]), meaning))
    return entries
