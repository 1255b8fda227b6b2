"""Finds the spaces of a line. A space is a gap that a person sees, not a glyph in the file."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from operator import sub

from termsheet.extractor.pdf.scripts.arabic import has_letters
from termsheet.extractor.pdf.scripts.chinese import is_wide

# In ems, beyond the line's own letter spacing.
_DRAWN_SPACE = 0.05  # Word draws spaces and then steps back over them
_JOINED_GAP = 0.07  # beside Arabic letters, which otherwise touch
_KERNED_GAP = 0.19  # the same, on a page that draws its spaces
_WORD_GAP = 0.15
_IDEOGRAPH_GAP = 0.45  # Word sets a quarter em around figures in Chinese
_WIDEST_LETTER_SPACING = 0.3  # wider than this, digits are separate figures
_FEWEST_GAPS = 3
_OWN_SPACE = frozenset("、，。：；）」")


def plain_spaces(
    letters: list[str], lefts: list[float], rights: list[float], size: float, touching: bool = False
) -> list[int] | None:
    """Where the space glyphs are, if they are just the spaces that show, as on most lines.

    `touching` says that each letter is known to start where the one before ends.
    """
    least = _DRAWN_SPACE * size
    if not (touching or max(map(sub, lefts[1:], rights), default=0.0) <= least):
        return None
    spaces, at = [], -1
    for _ in range(letters.count(" ")):
        spaces.append(at := letters.index(" ", at + 1))
        if not (
            0 < at < len(letters) - 1
            and letters[at + 1] != " "
            and lefts[at + 1] - rights[at - 1] > least
            and not (is_wide(letters[at + 1]) and is_wide(letters[at - 1]))
        ):
            return None
    return spaces


def word_starts(
    letters: Sequence[str],
    lefts: Sequence[float],
    rights: Sequence[float],
    size: float,
    drawn: Collection[int],
    draws_spaces: bool,
) -> list[int]:
    """The letters that follow a space. `drawn` are those that follow a space glyph."""
    gaps = [0.0, *map(sub, lefts[1:], rights)]
    least, usual = _DRAWN_SPACE * size, 0.0
    open_gaps = [at for at, gap in enumerate(gaps) if gap > least]
    if not open_gaps:
        return []
    if 2 * len(open_gaps) >= len(gaps) > _FEWEST_GAPS:
        usual = max(sorted(gaps)[len(gaps) // 2], 0.0)
    starts = [
        at
        for at in open_gaps
        if at in drawn
        or _parts_words(letters[at - 1], letters[at], gaps[at] / size, usual / size, draws_spaces)
    ]
    if not any(is_wide(letters[at]) for at in starts):
        return starts
    return _without_letter_spacing(letters, starts)


def _parts_words(left: str, right: str, gap: float, usual: float, draws_spaces: bool) -> bool:
    if is_wide(left) or is_wide(right):
        return gap > usual + _IDEOGRAPH_GAP and left not in _OWN_SPACE
    if has_letters(left + right):
        return gap > usual + (_KERNED_GAP if draws_spaces else _JOINED_GAP)
    return gap > min(usual, _WIDEST_LETTER_SPACING) + _WORD_GAP


def _without_letter_spacing(letters: Sequence[str], starts: list[int]) -> list[int]:
    """發 行 人 is one word, set wide."""
    bounds = [0, *starts, len(letters)]
    return [
        at
        for before, at, after in zip(bounds, starts, bounds[2:], strict=False)
        if not (
            is_wide(letters[at - 1])
            and is_wide(letters[at])
            and at - before == 1
            and (after - at == 1 or not letters[at + 1].isalpha())
        )
    ]
