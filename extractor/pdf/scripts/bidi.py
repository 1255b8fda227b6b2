"""From letters as they stand on a line, left to right, to the order in which they are read.

This inverts the Unicode bidirectional algorithm. Several orders can look alike on the page;
we take the one that a writer would have typed.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from termsheet.extractor.pdf.scripts.arabic import MIRRORS

# One class a letter: R right-to-left, L Latin, 9 and 8 Western and Persian digits, s and / the
# separators within a number, - hyphen, % unit sign, = operator, brackets, space, n any other.
_BY_PROPERTY = {
    "R": "R",
    "AL": "R",
    "L": "L",
    "EN": "9",
    "AN": "8",
    "CS": "s",
    "ET": "%",
    "WS": " ",
}
_BY_CHARACTER = {
    **dict.fromkeys("۰۱۲۳۴۵۶۷۸۹", "8"),
    **dict.fromkeys("٫٬;؛", "s"),
    **dict.fromkeys("-‐‑−", "-"),
    **dict.fromkeys("=+×÷*^", "="),
    **dict.fromkeys("([{«", "("),
    **dict.fromkeys(")]}»", ")"),
    "/": "/",
    "ـ": "n",
}
_NUMBER = r"[89](?:[s/]?[89])*+"
_WORD = r"L[L89]*+"
# Punctuation with its space on the left was typed right to left, and so parts two Latin runs.
_LINK = r"(?! [s-][L89])(?:[ns/%=()-]| (?![s-][L89]))*+"
_FIGURE = rf"(?:(?=9)|(?<=[^ ])|(?<== )){_NUMBER}%?"
_LEFT_TO_RIGHT = re.compile(
    r"(?=[L89])(?:"  # spares trying each choice at every right-to-left letter
    rf"(?:{_NUMBER}(?=L))?{_WORD}(?:{_LINK}(?:{_WORD}|{_FIGURE}))*"
    r"|[89]{4}-[89]{2}-[89]{2}(?![89])"  # an ISO date
    rf"|{_NUMBER}(?:%(?![89]))?)"
)
_OPENING_NUMBER = re.compile(r"[89][89-]*[89](?=[^RL89]*$)")
_RIGHT_TO_LEFT = re.compile(r"(?:(?<!L)[89][^RL]{0,30}?)?R(?:[^RL]*+R)*")
# In a right-to-left text, lines that are read from the left all the same.
_SUM_OR_NEGATIVE = re.compile(r"[^RL]*=[^RL]*|-[89]+[s/][89s/]+%?|-[89]{3,}%?|-[89]+%")
_ENDS_ON_THE_LEFT = re.compile(r"s|.* [s-][89L]+$|.* \([89L]+\)?$")
# A Latin word that ends a right-to-left line at its hyphen, and goes on in the next.
_BROKEN_AT_HYPHEN = re.compile(r"L[L9 -]*L-(?=[ )]+R|\) )")
_NOT_PLAIN = re.compile(r"[()n]")


class _Classes(dict[str, str]):
    def __missing__(self, letter: str) -> str:
        first = letter[:1] or " "
        found = _BY_CHARACTER.get(first) or _BY_PROPERTY.get(unicodedata.bidirectional(first), "n")
        self[letter] = found
        return found


_CLASSES = _Classes()


def logical_order(letters: list[str], rtl: bool, strict: bool = False) -> Sequence[int]:
    """Indices of `letters` in reading order. Brackets that were mirrored are turned in place.

    The Unicode algorithm sets the ۱-۲ that opens a paragraph from the left, and Word from the
    right. `strict` says that the line was set by the first.
    """
    classes = "".join(map(_CLASSES.__getitem__, letters))
    if rtl and strict and "-" in classes and (number := _OPENING_NUMBER.search(classes)):
        classes = classes[: number.start()] + number[0].replace("-", "s") + classes[number.end() :]
    if rtl and "R" not in classes:
        rtl = (
            bool(_ENDS_ON_THE_LEFT.match(classes))
            if "L" in classes
            else not _SUM_OR_NEGATIVE.fullmatch(classes)
        )
    elif rtl and classes.endswith("Ls"):  # a stop on the right ends a Latin sentence
        rtl = classes.count("R") > classes.count("L")
    if rtl:
        if broken := _BROKEN_AT_HYPHEN.match(classes):
            classes = broken[0][:-1] + "L" + classes[broken.end() :]
        return _read_leftward(letters, classes, 0, len(letters))
    order = list(range(len(letters)))
    for run in _RIGHT_TO_LEFT.finditer(classes):
        order[run.start() : run.end()] = _read_leftward(letters, classes, *run.span())
    return order


def _read_leftward(letters: list[str], classes: str, start: int, end: int) -> list[int]:
    order: list[int] = []
    for run in reversed(list(_LEFT_TO_RIGHT.finditer(classes, start, end))):
        first, last = run.span()
        if "L" in run[0]:
            first, last = _with_brackets(classes, first, last, start, end)
        if first < end:
            order += _mirrored(letters, classes, last, end)
            order += range(first, min(last, end))
            end = first
    return [*order, *_mirrored(letters, classes, start, end)]


def _with_brackets(classes: str, first: int, last: int, start: int, end: int) -> tuple[int, int]:
    """A bracket beside a Latin run belongs to it when its partner is inside."""
    depth = unopened = 0
    for kind in classes[first:last]:
        depth += (kind == "(") - (kind == ")")
        if depth < 0:
            depth, unopened = 0, unopened + 1
    while depth and last < end and classes[last] == ")":
        last, depth = last + 1, depth - 1
    while unopened and first > start and classes[first - 1] == "(":
        first, unopened = first - 1, unopened - 1
    return first, last


def _mirrored(letters: list[str], classes: str, start: int, end: int) -> range:
    for other in _NOT_PLAIN.finditer(classes, start, end):
        letter = letters[other.start()]
        letters[other.start()] = MIRRORS.get(letter, letter)
    return range(end - 1, start - 1, -1)
