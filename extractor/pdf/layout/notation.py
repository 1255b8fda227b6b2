"""Writes typeset mathematics in the linear notation of core.formula."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby

from termsheet.core.formula import FormulaError, parse_equation
from termsheet.extractor.pdf.layout.pieces import Stack, part, script_shift, untangled
from termsheet.extractor.pdf.line_text import line_text
from termsheet.extractor.pdf.page import PageContent, Piece

OPERATORS = frozenset("=+-−–×*∗·⋅/÷")
_SIGNS = OPERATORS | frozenset("()[]{}")
_SPELLING = str.maketrans("−–∗·⋅", "--×××")
_MATH_LETTERS = re.compile("[\U0001d400-\U0001d7ff\u210e]+")
_BINARY = re.compile(r"(?<=[^\s=+\-×*/÷(\[,^])\s*([=+\-×*÷])\s*")
_BRACKET_PADDING = re.compile(r"(?<=[(\[])\s+|\s+(?=[)\]])|(?<=\s)\s+|\s+(?=/)|(?<=/)\s+")
_PROSE_MARKS = re.compile(r"[，。、；：:؛«“\"]")
_WEB_QUERY = re.compile(r"[A-Za-z/]\?\w+ ?=")
_LABEL = re.compile(r"(?:\(\w{1,3}\)|\w{1,3}\.)\s+[\w(]")  # (1) K is no product
_BRACKETED = re.compile(r"\([^()\[\]]*\)|\[[^()\[\]]*\]")


def linear(pieces: Sequence[Piece], content: PageContent) -> str:
    """One row of a formula, which reads from the left in every language."""
    pieces = untangled(pieces)
    base = max(pieces, key=lambda piece: (_has_operand(piece), piece.size))
    text = ""
    for shift, group in groupby(pieces, lambda piece: script_shift(piece, base)):
        members = list(group)
        if shift:
            script = "".join(_tokens(members, content))
            if shift < 0:
                text += "_" + script.replace(" ", "")
            else:
                text += f"^{operand(script)}"
            continue
        for stacked, run in groupby(members, lambda piece: isinstance(piece, Stack)):
            if not stacked:
                text += " " + "".join(_tokens(list(run), content))
                continue
            for stack in run:
                divides = text.rstrip().endswith(("/", "÷"))
                text += f" ({stack.letters[0]})" if divides else f" {stack.letters[0]}"
    return tidy(text)


def tidy(text: str) -> str:
    """Plain letters and signs, spaced the one way."""
    text = _MATH_LETTERS.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
    text = " ".join(_BINARY.split(text.translate(_SPELLING)))
    return _BRACKET_PADDING.sub("", text).strip()


def is_formula(text: str) -> bool:
    """A line of a longer formula may begin or end with its equals sign."""
    if _PROSE_MARKS.search(text) or _WEB_QUERY.search(text) or _LABEL.match(text):
        return False
    try:
        parse_equation(text.strip("= "))
    except FormulaError:
        return False
    return True


def operand(text: str) -> str:
    """Bracketed if it is compound."""
    outside, count = text, 1
    while count:
        outside, count = _BRACKETED.subn("", outside)
    return text if OPERATORS.isdisjoint(outside) else f"({text})"


def _has_operand(piece: Piece) -> bool:
    """Stretched brackets are larger than the text, and stand on no baseline."""
    return any(letter[0].isalnum() for letter in piece.letters) or isinstance(piece, Stack)


def _tokens(pieces: list[Piece], content: PageContent) -> Iterator[str]:
    """Signs as drawn and the names between them, so that Persian names never swap places."""
    name: list[Piece] = []
    for piece in pieces:
        if _SIGNS.isdisjoint(piece.letters):
            name.append(piece)
            continue
        low = 0
        for at, letter in enumerate(piece.letters):
            if letter in _SIGNS:
                if low < at:
                    name.append(part(piece, low, at))
                yield _name(name, content)
                yield letter
                name, low = [], at + 1
        if low < len(piece.letters):
            name.append(part(piece, low, len(piece.letters)))
    yield _name(name, content)


def _name(pieces: list[Piece], content: PageContent) -> str:
    if not pieces:
        return ""
    rtl = "AL" in [unicodedata.bidirectional(x[0]) for p in pieces for x in p.letters]
    return line_text(pieces, content, rtl).strip()
