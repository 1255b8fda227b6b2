"""Folding for matching only: the original text is always what we keep and quote.

NFKC will not do. It splits ำ, changes lengths, and leaves Arabic ي and ك alone.
"""

from __future__ import annotations

import re
from functools import cached_property, lru_cache

_FOLD: dict[int, int] = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},  # full-width ASCII
    **{zero + n: ord("0") + n for zero in (0x0660, 0x06F0, 0x0E50) for n in range(10)},
    **{ord(char): ord(" ") for char in "\t\u00a0\u2002\u2003\u2009\u202f\u3000"},
    **{ord(char): ord("-") for char in "‐‑‒–—−﹣"},
    **str.maketrans("يىكۀةأإٱ٬،٫٪؛○台﹙﹚", "ییکههااا,,.%;〇臺()"),
}
_FOLD |= {code: ord(chr(to).lower()) for code, to in _FOLD.items()}
_FOLD |= {code: code + 32 for code in range(ord("A"), ord("Z") + 1)}

# Spaces, half-spaces, direction marks, kashida and optional Arabic vowel marks.
_LOOSE = r"\s\u00ad\u0640\u064b-\u0652\u0654\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff"


def runs_of(characters: str) -> re.Pattern[str]:
    """Not `[...]+`: a search skips ahead quickly only to a first character that is not repeated."""
    return re.compile(f"[{characters}][{characters}]*")


_DROPPED = runs_of(_LOOSE)
_KEPT = re.compile(f"[^{_LOOSE}]+")
_FOLDABLE = re.compile(f"[{re.escape(''.join(map(chr, _FOLD)))}]")
# A list, since `str.translate` is slow at each character that a dictionary lacks.
_FOLDED = [_FOLD.get(code, code) for code in range(max(_FOLD) + 1)]
_RECENT = 256  # texts: labels, units and cells are folded again and again


@lru_cache(maxsize=_RECENT)
def fold(text: str) -> str:
    """One spelling for digits, letter variants, case and width. The length never changes."""
    return text.translate(_FOLDED) if _FOLDABLE.search(text) else text


@lru_cache(maxsize=_RECENT)
def key(text: str) -> str:
    """Folded and without spaces: how a cue is looked for in `Squeezed.text`."""
    return _DROPPED.sub("", fold(text))


class Squeezed:
    """The `key` of a text, with the way back to offsets in the original."""

    def __init__(self, original: str, folded: str) -> None:
        self._original = original
        self.text = _DROPPED.sub("", folded)

    @cached_property
    def offsets(self) -> list[int]:
        """The original offset of each character of `text`."""
        return [at for match in _KEPT.finditer(self._original) for at in range(*match.span())]

    def original(self, start: int, end: int) -> tuple[int, int]:
        """The original range of the non-empty `text[start:end]`."""
        return self.offsets[start], self.offsets[end - 1] + 1


def squeeze(text: str) -> Squeezed:
    return Squeezed(text, fold(text))
