"""Tells a misspelt term from a real word that merely resembles it."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import fold
from termsheet.core.languages.patterns import NEVER, longest_of
from termsheet.validators.spelling.slips import Slip, SlipFinder
from termsheet.validators.spelling.thai_words import likeliest_reading

_CONTEXT = 10
_LONG_TERM = 7
# How much likelier (as a natural logarithm) the term must be than what is written.
_GAIN_OVER_NON_WORD, _GAIN_OVER_WORDS = 9.0, 8.0


class Misspelling(NamedTuple):
    start: int
    end: int
    term: str  # folded
    sure: bool


class Speller:
    def __init__(self, language: str) -> None:
        self.data = data = cues(language, "spelling")
        groups = map(fold, data["confusable"])
        self._confusable = {(a, b) for group in groups for a in group for b in group}
        self._letter = re.compile(data["letter"])
        self._tolerated = re.compile(data.get("tolerated", NEVER))
        self._sure_length: int = data.get("sure_length", 0)
        self._marks: str = data.get("marks", "")
        self._real = re.compile(longest_of(map(fold, data.get("real_words", ()))))
        self._word_end = re.compile(data.get("word_end", ""))
        self._word_start = re.compile(data.get("word_start", ""))
        self._contrast = re.compile(data.get("contrast", NEVER))
        self.terms = {fold(term): term for term in data["terms"].split()}

    def misspellings(
        self, text: str, finder: SlipFinder, defined: bool = False
    ) -> Iterator[Misspelling]:
        """`defined` terms are the document's own, so any slip in a long one is suspect."""
        verdicts: dict[tuple[str, str, str], bool | None] = {}
        usage: dict[str, int] = {}
        found: dict[int, Misspelling] = {}
        for slip in finder.find(text):
            if defined and _is_in_latin(slip):
                found.setdefault(slip.start, Misspelling(slip.start, slip.end, slip.term, False))
            if not self._is_candidate(slip, text):
                continue
            before = text[max(slip.start - _CONTEXT, 0) : slip.start]
            context = (before, slip.term, text[slip.start : slip.end + _CONTEXT])
            if context not in verdicts:
                if self.data.get("dictionary"):
                    verdicts[context] = self._by_dictionary(slip, text, usage, defined)
                else:
                    verdicts[context] = self._by_kind(slip, text, usage, defined)
            sure = verdicts[context]
            if sure is not None and slip.start not in found:
                found[slip.start] = Misspelling(slip.start, slip.end, slip.term, sure)
        yield from without_overlaps(found.values())

    def _is_candidate(self, slip: Slip, text: str) -> bool:
        differing = slip.wrote + slip.meant
        if not all(map(self._letter.match, differing)):
            return False
        if slip.at_edge and not self._is_typical(slip) and not self._may_end_wrongly(slip):
            return False
        if self._tolerated.fullmatch(f"{slip.wrote}/{slip.meant}"):
            return False
        ends_word = text[slip.start + slip.at + 1 : slip.start + slip.at + 2] == " "
        if slip.kind == "added" and ends_word and slip.wrote in self.data.get("suffixes", ""):
            return False
        if not self._word_start.match(text, slip.start) or not self._word_end.match(text, slip.end):
            return False
        at = slip.start + slip.at
        nearby = self._real.finditer(text, max(slip.start - _CONTEXT, 0), slip.end + _CONTEXT)
        return not any(word.start() <= at <= word.end() - bool(slip.wrote) for word in nearby)

    def _may_end_wrongly(self, slip: Slip) -> bool:
        """A dictionary can tell whether a long term's last letter belongs to the next word."""
        is_long = len(slip.term) >= _LONG_TERM
        return (
            bool(self.data.get("dictionary")) and is_long and slip.at > 0 and slip.kind != "added"
        )

    def _is_typical(self, slip: Slip) -> bool:
        """Look-alikes, sound-alikes and marks: the slips that writers really make."""
        marks_only = not (slip.wrote + slip.meant).strip(self._marks)
        return (slip.wrote, slip.meant) in self._confusable or marks_only

    def _by_dictionary(
        self, slip: Slip, text: str, usage: dict[str, int], defined: bool
    ) -> bool | None:
        written, after = text[slip.start : slip.end], text[slip.end : slip.end + _CONTEXT]
        at_end = slip.at_edge and not self._is_typical(slip)
        if at_end and not _uses(slip.term, text, usage):
            return None
        before, known = text[max(slip.start - _CONTEXT, 0) : slip.start], {slip.term}
        actual = likeliest_reading(before + written + after, known)
        is_long_and_defined = defined and len(slip.term) >= self.data["any_slip_length"]["defined"]
        supported = self._is_typical(slip) or _uses(slip.term, text, usage) > _uses(
            written, text, usage
        )
        if not actual.unknown and (at_end or not (is_long_and_defined or supported)):
            return None
        mended = likeliest_reading(before + slip.term + after, known)
        gain = actual.cost - mended.cost
        if actual.unknown > mended.unknown and gain >= _GAIN_OVER_NON_WORD:
            return self._is_typical(slip) or (not at_end and _uses(slip.term, text, usage) > 0)
        if at_end:
            return None
        if is_long_and_defined and gain > 0:
            return False
        return False if supported and gain >= _GAIN_OVER_WORDS else None

    def _stands_apart(self, slip: Slip, text: str, usage: dict[str, int]) -> bool:
        """Without spaces, a term's first or last character may belong to the word beside it."""
        pair = (
            text[slip.end - 1 : slip.end + 1]
            if slip.at
            else text[max(slip.start - 1, 0) : slip.start + 1]
        )
        if len(pair) < 2 or not all(map(self._letter.match, pair)):
            return len(slip.term) >= self._sure_length
        written = text[slip.start : slip.end]
        return _uses(pair, text, usage) == 1 and _uses(slip.term, text, usage) > _uses(
            written, text, usage
        )

    def _by_kind(self, slip: Slip, text: str, usage: dict[str, int], defined: bool) -> bool | None:
        if slip.at_edge and not self._word_end.pattern:
            return False if self._stands_apart(slip, text, usage) else None
        if self._is_typical(slip):
            return len(slip.term) >= self._sure_length
        doubled = slip.kind == "added" and slip.wrote in slip.term[slip.at - 1 : slip.at + 1]
        is_long = len(slip.term) >= self._sure_length
        if (doubled and (is_long or defined)) or (slip.kind == "swapped" and is_long):
            return False
        shortest = self.data["any_slip_length"]["defined" if defined else "listed"]
        if len(slip.term) < shortest or self._contrast.search(slip.wrote + slip.meant):
            return None
        written = text[slip.start : slip.end]
        return False if _uses(slip.term, text, usage) > _uses(written, text, usage) else None


def _is_in_latin(slip: Slip) -> bool:
    """Two letters of an abbreviation within a longer term have changed places."""
    is_latin = slip.wrote.isascii() and slip.wrote.isalpha() and not slip.term.isascii()
    return is_latin and slip.kind == "swapped"


def _uses(word: str, text: str, usage: dict[str, int]) -> int:
    if word not in usage:
        usage[word] = text.count(word)
    return usage[word]


def without_overlaps(found: Iterable[Misspelling]) -> Iterator[Misspelling]:
    """The longest of those that start first."""
    reached = 0
    for misspelling in sorted(found, key=lambda m: (m.start, -m.end)):
        if misspelling.start >= reached:
            reached = misspelling.end
            yield misspelling


@cache
def speller(language: str) -> Speller:
    return Speller(language)
