"""Finds stretches of text that stand twice in a row, in linear time."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_SHORT = 32  # longer repeats are found by sampling
_SAMPLE = 16
_LONGEST = 600
_LONG_LINE = re.compile(rf"^.{{{2 * _SHORT},}}", re.MULTILINE)


class Repeat(NamedTuple):
    """`text[start:end]` repeats itself every `period` characters, at least twice over."""

    start: int
    end: int
    period: int


def tandem_repeats(text: str, shortest: int) -> Iterator[Repeat]:
    """A repeat never spans a line feed, and a row of dots or other like characters is none."""
    seen: dict[int, int] = {}
    for start, period in _candidates(text, shortest):
        if start < seen.get(period, 0) or text.startswith(text[start] * period, start):
            continue
        repeat = _widened(text, start, period)
        seen[period] = repeat.end - period
        if repeat.end - repeat.start >= 2 * period:
            yield repeat


def _candidates(text: str, shortest: int) -> Iterator[tuple[int, int]]:
    yield from _short_candidates(text, shortest)
    for line in _LONG_LINE.finditer(text):
        yield from _long_candidates(text, *line.span())


def _short_candidates(text: str, shortest: int) -> Iterator[tuple[int, int]]:
    # The text XOR itself shifted is zero where it repeats. One byte a character is enough to
    # find candidates, and big integers do it without a loop in Python.
    low = text.encode("utf-32-le", "surrogatepass")[::4]
    whole = int.from_bytes(low, "little")
    for period in range(shortest, _SHORT):
        differences = (whole ^ (whole >> 8 * period)).to_bytes(len(low), "little")
        zeros = bytes(period)
        at = differences.find(zeros)
        while at >= 0:
            ahead = text[at : at + _LONGEST]
            if (alike := len(ahead) - len(ahead.lstrip(ahead[0]))) >= 2 * period:
                at += (alike // period - 1) * period  # to the end of a row of dots
            else:
                yield at + period // 2, period  # the run's ends may agree in that byte alone
                at += period
            at = differences.find(zeros, at)


def _long_candidates(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """Within one line. Samples are taken at the multiples of their length."""
    for at in range(start + -start % _SAMPLE, end - _SHORT, _SAMPLE):
        sample, reach = text[at : at + _SAMPLE], min(at + _LONGEST, end)
        again = text.find(sample, at + _SHORT, reach)
        while again >= 0:
            period = again - at
            half = period // 2
            if (
                text[at : at + half] == text[again : again + half]
                or text[max(at - half + _SAMPLE, 0) : at] == text[again - half + _SAMPLE : again]
            ):
                yield at, period
            again = text.find(sample, again + _SHORT, reach)


def _widened(text: str, at: int, period: int) -> Repeat:
    start = end = at
    if "\n" in text[at : at + period]:
        return Repeat(at, at + period, period)
    while start and text[start - 1] == text[start - 1 + period : start + period] != "\n":
        start -= 1
    while end + period < len(text) and text[end] == text[end + period] != "\n":
        end += 1
    return Repeat(start, end + period, period)
