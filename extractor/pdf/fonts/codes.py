"""How a font dictionary cuts a string into codes, and each code's width and glyph."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property, lru_cache
from io import BytesIO
from struct import Struct

from playa.cmapdb import CMapBase, UnicodeMap, get_cmap, get_unicode_map, parse_encoding
from playa.encodingdb import ENCODINGS, get_encoding
from playa.encodings import SYMBOL_BUILTIN_ENCODING
from playa.fontmetrics import FONT_METRICS
from playa.fontprogram import CFFFontProgram, Type1FontHeaderParser

from termsheet.extractor.pdf.fonts.program import FontProgram, named_text
from termsheet.extractor.pdf.limits import LimitError
from termsheet.extractor.pdf.objects import (
    Dictionary,
    array,
    dictionary,
    is_stream,
    name,
    number,
    numbers,
    stream_bytes,
)

_SYMBOLIC = 4
_SMALL_FILE = 20_000
_BARE_CFF = ("Type1C", "CIDFontType0C")
_NO_OUTLINE = re.compile(rb"(?:[\x20-\xf6]|[\xf7-\xfe].|\x1c..|\xff....)?\x0e", re.S)


class Codes:
    """What simple and composite fonts share."""

    single_byte = True
    vertical = False
    cids_are_glyphs = False  # WeasyPrint ignores the CIDs of a CFF font, and so do most viewers
    em = 1.0  # the height of the letters, against the font size

    def __init__(self, font: Dictionary) -> None:
        self._font = font
        self.descriptor = dictionary(font.get("FontDescriptor"))
        self.name = name(font.get("BaseFont")) or name(self.descriptor.get("FontName"))
        self._files = [key for key in self.descriptor if key.startswith("FontFile")]
        self.embedded = bool(self._files)

    @cached_property
    def _file_details(self) -> Dictionary:
        return dictionary(self.descriptor[self._files[0]]) if self.embedded else {}

    @cached_property
    def is_small(self) -> bool:
        """Worth unpacking for a nicety, as Persian fonts are and Calibri is not."""
        return self.embedded and number(self._file_details.get("Length")) < _SMALL_FILE

    @cached_property
    def _format(self) -> str:
        return name(self._file_details.get("Subtype"))

    @cached_property
    def file(self) -> bytes:
        with suppress(ValueError, NotImplementedError, IndexError):
            return stream_bytes(self.descriptor[self._files[0]])
        return b""

    @cached_property
    def program(self) -> FontProgram:
        return FontProgram(b"" if self._format in _BARE_CFF else self.file)

    @cached_property
    def _compact(self) -> CFFFontProgram | None:
        try:
            if "FontFile3" in self._files:
                return CFFFontProgram("", BytesIO(self.program.table(b"CFF ") or self.file))
        except LimitError:
            raise
        except Exception:  # a damaged font can raise anything inside the parser
            pass
        return None

    def is_blank(self, code: int) -> bool:
        """Whether a CFF font's program for the glyph is a width and an end, and nothing else."""
        compact = self._compact
        if compact is None:
            return False
        index = (compact.cid2gid if compact.is_cidfont else compact.code2gid).get(code, 0)
        return 0 < index < compact.nglyphs and bool(
            _NO_OUTLINE.fullmatch(compact.charstring[index])
        )

    def split(self, string: bytes) -> Iterable[int]:
        return string

    def width(self, code: int) -> float:
        """In ems."""
        raise NotImplementedError

    def glyph(self, code: int) -> int | None:
        """The index in `program`, where there is one."""
        raise NotImplementedError

    def encoded(self, code: int) -> str:
        """The text that the font's encoding gives the code, if it gives any."""
        raise NotImplementedError


class SimpleCodes(Codes):
    """Type 1, TrueType and Type 3 fonts: one byte a glyph."""

    def __init__(self, font: Dictionary) -> None:
        super().__init__(font)
        self._widths = dict(
            enumerate(numbers(font.get("Widths")), int(number(font.get("FirstChar"))))
        )
        self._scale = 0.001
        self._subtype = name(font.get("Subtype"))
        if self._subtype == "Type3" and (matrix := numbers(font.get("FontMatrix"))):
            self._scale = matrix[0]
            widest = max(self._widths.values(), default=0) * abs(self._scale)
            # Bitmap fonts are drawn at any scale, with a font size to make up for it.
            self.em = widest if widest and not 0.2 < widest < 2.5 else 1.0

    def width(self, code: int) -> float:
        if self._widths:
            missing = self.descriptor.get("MissingWidth")
            return (
                self._widths.get(code) or number(missing) * (code not in self._widths)
            ) * self._scale
        _, widths = FONT_METRICS.get(self.name) or FONT_METRICS["Helvetica"]
        return widths.get(self.encoded(code), 500) * self._scale

    def glyph(self, code: int) -> int | None:
        if self._subtype != "TrueType" or not self.embedded:
            return None
        program = self.program
        symbols, macintosh = program.character_map(3, 0), program.character_map(1, 0)
        by_name = "Encoding" in self._font and not (self._symbolic and (symbols or macintosh))
        text = self.encoded(code) if by_name else chr(code)
        if program.unicode_map and len(text) == 1 and (by_name or not (symbols or macintosh)):
            return program.unicode_map.glyph(ord(text)) or None
        found = symbols and (symbols.glyph(0xF000 + code) or symbols.glyph(code))
        return found or (macintosh and macintosh.glyph(code)) or None

    def encoded(self, code: int) -> str:
        return named_text(self._names.get(code, ""))

    @property
    def _symbolic(self) -> bool:
        return bool(int(number(self.descriptor.get("Flags"))) & _SYMBOLIC)

    @cached_property
    def _names(self) -> dict[int, str]:
        encoding = self._font.get("Encoding")
        details = dictionary(encoding)
        base = ENCODINGS.get(name(details.get("BaseEncoding", encoding))) or self._built_in()
        return get_encoding(base, array(details.get("Differences")))

    def _built_in(self) -> dict[int, str]:
        if "FontFile" in self._files:
            with suppress(ValueError):
                header = self.file.partition(b"eexec")[0]
                if names := Type1FontHeaderParser(header).get_encoding():
                    return names
        if self._compact and not self._compact.is_cidfont:
            return self._compact.code2name
        if self.name.rpartition("+")[2].startswith("Symbol"):
            return SYMBOL_BUILTIN_ENCODING
        if self._subtype == "Type3":
            return {}
        if self._subtype == "TrueType":
            return {} if self._symbolic and self.embedded else ENCODINGS["WinAnsiEncoding"]
        return ENCODINGS["StandardEncoding"]


class CompositeCodes(Codes):
    """Type 0 fonts: codes of one to four bytes, each naming a CID."""

    single_byte = False

    def __init__(self, font: Dictionary) -> None:
        descendants = array(font.get("DescendantFonts")) or [font.get("DescendantFonts")]
        super().__init__(dictionary(descendants[0]))
        encoding = font.get("Encoding")
        self._encoding = name(dictionary(encoding).get("CMapName", encoding))
        self.vertical = self._encoding.endswith("-V")
        self._cids: dict[int, int] = {}
        self._map: CMapBase | None = None
        if "Ident" not in self._encoding:
            with suppress(KeyError):
                self._map = get_cmap(self._encoding)
            if self._map is None and is_stream(encoding):
                self._map = parse_encoding(stream_bytes(encoding))
        elif self._encoding.startswith("OneByte"):
            self._map = get_cmap("OneByteIdentityH")
        self._default_width = number(self._font.get("DW"), 1000)

    def split(self, string: bytes) -> Iterable[int]:
        if self._map is None:
            return _pairs(len(string) // 2).unpack_from(string)
        pairs = [(int.from_bytes(code), cid) for code, cid in self._map.decode(string)]
        self._cids.update(pairs)
        return [code for code, _ in pairs]

    def width(self, code: int) -> float:
        if self.vertical:
            return 1.0
        return self._widths.get(self._cids.get(code, code), self._default_width) / 1000

    def glyph(self, code: int) -> int | None:
        if not self.embedded:
            return None
        cid = self._cids.get(code, code)
        if self._glyphs:
            return int.from_bytes(self._glyphs[2 * cid : 2 * cid + 2])
        if (
            not self.cids_are_glyphs
            and self.program.unicode_map
            and self._compact
            and self._compact.is_cidfont
        ):
            return self._compact.cid2gid.get(cid)
        return cid

    def encoded(self, code: int) -> str:
        cid = self._cids.get(code, code)
        if self._encoding.startswith("Uni") and "UTF8" not in self._encoding and code < 0xD800:
            return chr(code)
        if self._collection:
            return self._collection.get_unichr(cid)
        compact = None if self._format == "CIDFontType0C" else self._compact
        if compact and not compact.is_cidfont and cid in compact.gid2sid:
            with suppress(IndexError):
                return named_text(compact.getstr(compact.gid2sid[cid]))
        return ""

    @cached_property
    def _collection(self) -> UnicodeMap | None:
        ordering = name(dictionary(self._font.get("CIDSystemInfo")).get("Ordering"))
        with suppress(KeyError):
            if ordering in ("CNS1", "GB1", "Japan1", "Korea1", "KR"):
                return get_unicode_map(f"Adobe-{ordering}", self.vertical)
        return None

    @cached_property
    def _glyphs(self) -> bytes:
        table = self._font.get("CIDToGIDMap")
        return stream_bytes(table) if is_stream(table) else b""

    @cached_property
    def _widths(self) -> dict[int, float]:
        widths: dict[int, float] = {}
        items, room = iter(array(self._font.get("W"))), 1 << 18
        for item in items:
            first, second = int(number(item)), next(items, None)
            if listed := numbers(second):
                widths.update(enumerate(listed, first))
            elif (last := int(number(second, -1))) >= 0:
                cids = range(first, min(last + 1, first + room))
                widths |= dict.fromkeys(cids, number(next(items, None)))
                room -= len(cids)
        return widths


@lru_cache(maxsize=256)
def _pairs(count: int) -> Struct:
    return Struct(f">{count}H")
