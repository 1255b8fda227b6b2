"""Finds the places where a text is one slip of the hand away from a term."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from termsheet.core.languages.patterns import longest_of


class Slip(NamedTuple):
    start: int
    end: int
    term: str
    kind: Literal["changed", "dropped", "added", "swapped"]
    at: int  # in the term
    wrote: str  # the characters that differ
    meant: str

    @property
    def at_edge(self) -> bool:
        last = len(self.term) - (self.kind != "added")
        return self.at == 0 or self.at + max(len(self.meant), 1) > last


class SlipFinder:
    """One slip leaves one half of a term whole, so only the halves need searching for."""

    def __init__(self, terms: Iterable[str]) -> None:
        self.terms = set(terms)
        self._halves: dict[str, list[tuple[str, int]]] = defaultdict(list)
        for term in sorted(self.terms):
            middle = len(term) // 2
            self._halves[term[:middle]].append((term, 0))
            self._halves[term[middle:]].append((term, middle))
            # Only a swap across the middle breaks both halves.
            self._halves[term[: middle - 1] + term[middle] + term[middle - 1]].append((term, 0))
        self._initials = {half[:1] for half in self._halves}
        self._pieces = re.compile(longest_of([*self.terms, *filter(None, self._halves)]))
        self._suspects: dict[str, list[tuple[str, int, bool]]] = {}

    def find(self, text: str) -> Iterator[Slip]:
        suspects = self._suspects
        for match in self._pieces.finditer(text):
            piece = match[0]
            if piece not in suspects:
                suspects[piece] = self._suspects_in(piece)
            for term, offset, is_head in suspects[piece]:
                start = match.start() + offset
                end = start + len(term)
                # One slip leaves the far end of the term, or the character beside it, in place.
                if is_head:
                    near = (
                        term[-1] in text[end - 2 : end + 1] or text[end - 2 : end - 1] == term[-2]
                    )
                else:
                    near = (
                        term[0] in text[max(start - 1, 0) : start + 2]
                        or text[start + 1 : start + 2] == term[1]
                    )
                if not near or text.startswith(term, max(start, 0)):
                    continue
                for shifted in (start,) if is_head else (start, start + 1, start - 1):
                    if shifted < 0 or (shifted != start and not text.startswith(term[0], shifted)):
                        continue
                    for slip in _slips_at(text, shifted, term):
                        if text[slip.start : slip.end] not in self.terms:
                            yield slip

    def _suspects_in(self, piece: str) -> list[tuple[str, int, bool]]:
        """Each term with a half inside the piece, and where that term would start."""
        return [
            (term, low - place, not place)
            for low in range(len(piece))
            if piece[low] in self._initials
            for high in range(low + 1, len(piece) + 1)
            for term, place in self._halves.get(piece[low:high], ())
            if not (
                piece in self.terms and low >= place and low - place + len(term) <= len(piece) + 1
            )
        ]


def _slips_at(text: str, start: int, term: str) -> Iterator[Slip]:
    written = text[start : start + len(term) + 1]
    at, common = 0, min(len(written), len(term))
    while at < common and written[at] == term[at]:
        at += 1
    if at == common:
        return
    end, rest = start + len(term), term[at + 1 :]
    if rest and written.startswith(rest[0] + term[at] + rest[1:], at):
        yield Slip(start, end, term, "swapped", at, written[at : at + 2], term[at : at + 2])
    elif written.startswith(term[at:], at + 1):
        yield Slip(start, end + 1, term, "added", at, written[at], "")
    else:
        if written.startswith(rest, at + 1):
            yield Slip(start, end, term, "changed", at, written[at], term[at])
        if written.startswith(rest, at):
            yield Slip(start, end - 1, term, "dropped", at, "", term[at])
