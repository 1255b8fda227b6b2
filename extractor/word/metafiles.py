"""Lists what an EMF or WMF picture draws. Word makes these when a table is pasted as a picture.

The records are those of Microsoft's [MS-EMF] and [MS-WMF]. Pillow draws neither outside Windows.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from struct import error as StructError
from struct import unpack_from

_EMF_SIGNATURE = b" EMF"
_PLACEABLE_WMF, _PLACEABLE_HEADER, _WMF_HEADER = b"\xd7\xcd\xc6\x9a", 22, 18
_WMF_STARTS = (b"\1\0\x09\0", b"\2\0\x09\0")
_EMF_END, _WMF_END = 14, 0
# By record: where its count of characters stands, or where its bitmap is described or starts.
_EMF_TEXT = {83: 44, 84: 44, 96: 48, 97: 48, 108: 16}
_EMF_BITMAP = {76: 84, 77: 84, 80: 48, 81: 48, 114: 84}
_WMF_TEXT = {0x0521: 6, 0x0A32: 10}
_WMF_BITMAP = {0x0940: 22, 0x0B41: 26, 0x0D33: 24, 0x0F43: 28}
_EMF_COMMENT, _EMF_PLUS = 70, b"EMF+"
_EMF_PLUS_TEXT = {0x401C: 20, 0x4036: 24}
_SMALLEST_BITMAP = 40  # its header alone


@dataclass
class Metafile:
    characters: int = 0
    bitmaps: list[bytes] = field(default_factory=list)  # each a DIB: a BMP without its first header


def read_metafile(file: bytes) -> Metafile | None:
    """None for another format, and for a file that is cut short."""
    try:
        if file[40:44] == _EMF_SIGNATURE:
            return _emf(file)
        start = _PLACEABLE_HEADER * file.startswith(_PLACEABLE_WMF)
        return _wmf(file, start + _WMF_HEADER) if file.startswith(_WMF_STARTS, start) else None
    except StructError:
        return None


def _emf(file: bytes) -> Metafile:
    found, at, kind, plus_characters = Metafile(), 0, None, 0
    while kind != _EMF_END:
        kind, size = unpack_from("<II", file, at)
        record, at = file[at : at + size], at + max(size, 8)
        if kind in _EMF_TEXT:
            found.characters += unpack_from("<I", record, _EMF_TEXT[kind])[0]
        elif kind in _EMF_BITMAP:
            head, head_size, bits, bits_size = unpack_from("<4I", record, _EMF_BITMAP[kind])
            if head_size:
                found.bitmaps.append(record[head:][:head_size] + record[bits:][:bits_size])
        elif kind == _EMF_COMMENT and record[12:16] == _EMF_PLUS:
            plus_characters += sum(_emf_plus_strings(record))
    # Most files draw everything twice, in the old records and in the new.
    found.characters = max(found.characters, plus_characters)
    return found


def _emf_plus_strings(comment: bytes) -> Iterator[int]:
    at = 16
    while at + 12 <= len(comment):
        kind, _, size = unpack_from("<HHI", comment, at)
        if kind in _EMF_PLUS_TEXT:
            yield unpack_from("<I", comment, at + _EMF_PLUS_TEXT[kind])[0]
        at += max(size, 12)


def _wmf(file: bytes, at: int) -> Metafile:
    found, kind = Metafile(), None
    while kind != _WMF_END:
        words, kind = unpack_from("<IH", file, at)
        record, at = file[at : at + 2 * words], at + max(2 * words, 6)
        if kind in _WMF_TEXT:
            found.characters += unpack_from("<H", record, _WMF_TEXT[kind])[0]
        elif kind in _WMF_BITMAP and len(bitmap := record[_WMF_BITMAP[kind] :]) > _SMALLEST_BITMAP:
            found.bitmaps.append(bitmap)
    return found
