"""Cuts a content stream into instructions with one regular expression.

Operands stay as bytes until an operator needs them: most never do.
"""

import re
from binascii import unhexlify
from collections.abc import Iterable
from itertools import product

_FLAT = rb"[^()\\]++|\\."
_LITERAL = rb"\((?:%s)*+\)" % _FLAT
for _ in range(4):  # balanced brackets may nest unescaped
    _LITERAL = rb"\((?:%s|%s)*+\)" % (_FLAT, _LITERAL)
_HEX = rb"<[0-9A-Fa-f\s]*+>"
_DECIMAL = rb"-?\d++\.?\d*+"
_NAME = rb"/[^\s/\[\]()<>%]*+"
_PLAIN = rb"[\x00-!#$&)-.0-;=-@\[-`{-\xff]*+"  # no letter, nor '"(</%: quicker than [^...]
_OPERANDS = rb"%s(?:(?:%s|%s|%s|<<|true|false|null)%s)*+" % (_PLAIN, _HEX, _NAME, _LITERAL, _PLAIN)
_INLINE_IMAGE = rb"BI[\s/](?:.*?\sEI(?=\s[\s -~]{6}|[\s -~]{0,6}\Z)|.*)"
# "re W n" is taken as one operator, because it is so common.
_BOX_CLIP = rb"re(?: |\r?\n)W\*?(?: |\r?\n)n\b"
_GAPS = (b" ", b"\n", b"\r\n")
BOX_CLIPS = [b"re" + a + clip + b + b"n" for a in _GAPS for clip in (b"W", b"W*") for b in _GAPS]
# So are a few saves and restores in a row.
_STACKING = rb"[qQ](?:(?: |\r?\n)[qQ](?![A-Za-z*])){1,3}+"
STACKINGS = [
    b"".join(parts)
    for more in range(4)
    for parts in product((b"q", b"Q"), *[_GAPS, (b"q", b"Q")] * more)
]
# And "m x y l S", which strokes one line. It is the only operator with numbers in it.
_LINE = rb"m\s++%s %s l\s++S(?=\s)" % (_DECIMAL, _DECIMAL)
# The last choices take a comment, a stray delimiter and the end, so that a match never fails.
_INSTRUCTION = re.compile(
    rb"(%s)(%s|%s|%s|%s|[A-Za-z'\"][A-Za-z*]*+|%%[^\r\n]*+|\(.*|.|\Z)"
    % (_OPERANDS, _STACKING, _LINE, _BOX_CLIP, _INLINE_IMAGE),
    re.S,
)
SHOWN = re.compile(rb"(%s|%s)\s*+([-+.\d\s]*+)" % (_HEX, _LITERAL), re.S)
"""A string of a TJ array, and the adjustments after it."""

_LEADING_ADJUSTMENT = re.compile(rb"[\s\[]*+([-+.\d][-+.\d\s]*+)")

_ESCAPE = re.compile(rb"\\(?:([0-7]{1,3})|(\r\n?|\n)|(.))", re.S)
_RARE_ESCAPE = re.compile(rb"\\(?![0-3nrtbf])")  # the others mean the same in Python
_ESCAPED = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"b": b"\b", b"f": b"\f"}
_NUMBER = re.compile(rb"-?(?:\d+\.?\d*|\.\d+)")
_NAME_ESCAPE = re.compile(rb"#([0-9A-Fa-f]{2})")
_NAMES = re.compile(_NAME)
_ALL_AT_ONCE = 1 << 20
_MOST_PARTS = 4096

Strings = list[tuple[bytes, bytes]]
"""The strings of one text-showing instruction, each with the adjustment after it."""


class ArrayParts(dict[bytes, tuple[bytes, bytes] | None]):
    """Reads TJ arrays. Those of one file are made of the same few hexadecimal strings."""

    def strings(self, operands: bytes) -> Strings:
        if b"(" in operands:
            strings = SHOWN.findall(operands)
        else:
            strings = list(filter(None, map(self.__getitem__, operands.split(b"<")[1:])))
        if lead := _LEADING_ADJUSTMENT.match(operands):
            strings.insert(0, (b"()", lead[1]))
        return strings

    def __missing__(self, part: bytes) -> tuple[bytes, bytes] | None:
        if len(self) > _MOST_PARTS:
            self.clear()
        match = SHOWN.match(b"<" + part)
        # WeasyPrint writes a nought after nearly every glyph.
        pair = self[part] = match and (match[1], match[2] if match[2].strip(b"0.") else b"")
        return pair


def instructions(content: bytes) -> Iterable[tuple[bytes, bytes]]:
    """Operands and operator."""
    if len(content) < _ALL_AT_ONCE:
        return _INSTRUCTION.findall(content)
    return ((match[1], match[2]) for match in _INSTRUCTION.finditer(content))


def operand_numbers(operands: bytes) -> list[float]:
    try:
        return list(map(float, operands.split()))
    except ValueError:
        return list(map(float, _NUMBER.findall(_NAMES.sub(b"", operands))))


def operand_names(operands: bytes) -> list[str]:
    """As playa spells the keys of a resource dictionary."""
    names = []
    for written in _NAMES.findall(operands):
        raw = _NAME_ESCAPE.sub(lambda match: bytes([int(match[1], 16)]), written[1:])
        try:
            names.append(raw.decode())
        except UnicodeDecodeError:
            names.append(raw.decode("latin-1"))
    return names


def string_bytes(operand: bytes) -> bytes:
    body = operand[1:-1]
    if operand.startswith(b"("):
        if b"\\" not in body:
            return body
        body = body.replace(b"\\\\", b"\\134").replace(b"\\(", b"\\050").replace(b"\\)", b"\\051")
        if _RARE_ESCAPE.search(body):
            return _ESCAPE.sub(_unescaped, body)
        return body.decode("unicode_escape").encode("latin-1")
    try:
        return unhexlify(body)
    except ValueError:  # the digits may be spaced, and a last zero left out
        digits = b"".join(body.split())
        return unhexlify(digits + b"0" * (len(digits) % 2))


def _unescaped(match: re.Match[bytes]) -> bytes:
    if match[1]:
        return bytes([int(match[1], 8) & 0xFF])
    return b"" if match[2] else _ESCAPED.get(match[3], match[3])
