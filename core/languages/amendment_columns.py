"""Tells an amendment table by its head row."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from termsheet.core.document import Table
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import key

_LONGEST_HEAD = 48
HEAD_ROWS = 3  # a title may stand in the rows above the heads


class Columns(NamedTuple):
    """Indexes into a row's cells."""

    new: int
    current: int
    reason: int | None
    head_row: int = 0


def amendment_columns(table: Table, language: str) -> Columns | None:
    for index, row in enumerate(table.rows[:HEAD_ROWS]):
        if columns := head_columns([cell.text for cell in row], language):
            return columns._replace(head_row=index)
    return None


@cache
def _patterns(language: str) -> dict[str, re.Pattern[str]]:
    columns = cues(language, "amendment").get("columns") or {}
    return {name: re.compile(pattern) for name, pattern in columns.items()}


def head_columns(heads: Sequence[str], language: str) -> Columns | None:
    """The columns that these words head, if they are the heads of an amendment table."""
    patterns = _patterns(language)
    if not patterns or not 2 <= len(heads) <= 6 or max(map(len, heads)) > _LONGEST_HEAD:
        return None
    keys = list(map(key, heads))
    if not any(map(patterns["current"].search, keys)):
        return None
    found: dict[str, list[int]] = {"reason": [], "current": [], "new": []}
    for index, head in enumerate(keys):
        if role := next((role for role in found if patterns[role].search(head)), None):
            found[role].append(index)
    if len(found["new"]) != 1 or len(found["current"]) != 1:
        return None
    new, current = found["new"][0], found["current"][0]
    # Old and new prices or symbols stand side by side too.
    both = keys[new] + keys[current]
    may_be_text = found["reason"] and not patterns["figures"].search(both)
    if not (may_be_text or patterns["text"].search(both)):
        return None
    return Columns(new, current, next(iter(found["reason"]), None))
