"""Matches a kind's cues against text that has been through `folding.key`."""

import re
from collections.abc import Iterable, Sequence
from functools import cache

from termsheet.core.languages.folding import key
from termsheet.core.languages.patterns import NEVER


@cache
def _keys(group: tuple[str, ...]) -> list[str]:
    return sorted(filter(None, map(key, group)), key=len, reverse=True)


@cache
def cue_pattern(group: tuple[str, ...]) -> re.Pattern[str]:
    """Any cue of the group, longest first."""
    return re.compile("|".join(map(re.escape, _keys(group))) or NEVER)


def fits(text: str, groups: Iterable[tuple[str, ...]], unless: Sequence[str] = ()) -> bool:
    """A cue of every group is there, and none of `unless`."""
    for group in groups:
        if not _holds(text, group):
            return False
    return not _holds(text, tuple(unless))


def _holds(text: str, group: tuple[str, ...]) -> bool:
    """Quicker than `cue_pattern`, and with nothing to compile."""
    return any(map(text.__contains__, _keys(group)))
