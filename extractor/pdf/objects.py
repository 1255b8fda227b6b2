"""Forgiving access to PDF objects: a value of the wrong type reads as absent."""

from __future__ import annotations

import sys
import zlib
from abc import ABCMeta
from typing import Any

from playa.pdftypes import LITERALS_FLATE_DECODE, ContentStream, PSLiteral, resolve1

from termsheet.extractor.pdf import limits

Dictionary = dict[str, Any]
_NUMBER = (int, float)


def _separate_class_caches() -> None:
    """mypyc leaves playa's compiled classes sharing `Mapping`'s isinstance cache.

    One check against either would then spoil every later check against the other, in the
    whole process.
    """
    modules = [module for key, module in sys.modules.copy().items() if key.startswith("playa.")]
    for module in modules:
        for member in vars(module).values():
            if isinstance(member, ABCMeta) and "_abc_impl" not in vars(member):
                ABCMeta._abc_caches_clear(member)  # type: ignore[attr-defined]
                member._abc_impl = vars(ABCMeta("Own", (), {}))["_abc_impl"]  # type: ignore[attr-defined]


_separate_class_caches()


class DamagedStreamError(ValueError):
    """A stream that is missing or does not unpack to its end."""


def dictionary(value: Any) -> Dictionary:
    value = resolve1(value)
    if isinstance(value, ContentStream):
        return value.attrs
    return value if isinstance(value, dict) else {}


def array(value: Any) -> list[Any]:
    value = resolve1(value)
    return value if isinstance(value, list) else []


def number(value: Any, default: float = 0.0) -> float:
    value = resolve1(value)
    return value if isinstance(value, _NUMBER) else default


def numbers(value: Any) -> list[float]:
    return [item if type(item) is int else number(item) for item in array(value)]


def name(value: Any) -> str:
    value = resolve1(value)
    if isinstance(value, bytes):
        return value.decode("latin-1")
    return value.name if isinstance(value, PSLiteral) else ""


def is_stream(value: Any) -> bool:
    return isinstance(resolve1(value), ContentStream)


def stream_bytes(value: Any) -> bytes:
    """Unpacked within the size limit, and not cached, so that memory stays flat."""
    stream = resolve1(value)
    if not isinstance(stream, ContentStream):
        raise DamagedStreamError("a stream is missing")
    data = stream.rawdata
    if stream.decipher and stream.objid is not None:
        data = stream.decipher(stream.objid, stream.genno or 0, data, stream.attrs)
    for method, parameters in stream.get_filters():
        if method in LITERALS_FLATE_DECODE:
            inflated = _inflate(data)
            if number(parameters.get("Predictor")) <= 1:
                data = inflated
                continue
        elif method.name == "Crypt":
            continue
        elif method.name.startswith(("LZW", "R")) and len(data) > limits.STREAM_BYTES // 32:
            raise _too_large()  # these filters cannot be stopped part of the way
        data = ContentStream({"Filter": method, "DecodeParms": parameters}, data).decode()
        if len(data) > limits.STREAM_BYTES:
            raise _too_large()
    return data


def _inflate(data: bytes) -> bytes:
    if not data.strip():
        return b""
    # Past the two-byte header, as a raw stream: many writers get the checksum wrong.
    inflater = zlib.decompressobj(-zlib.MAX_WBITS)
    try:
        inflated = inflater.decompress(data[2:], limits.STREAM_BYTES + 1)
    except zlib.error as error:
        raise DamagedStreamError(str(error)) from error
    if len(inflated) > limits.STREAM_BYTES:
        raise _too_large()
    if not inflater.eof and b"\x00\x00\xff\xff" not in data[-8:]:  # flushed but never finished
        raise DamagedStreamError("a stream is cut short")
    return inflated


def _too_large() -> limits.LimitError:
    size = limits.STREAM_BYTES // limits.MEGABYTE
    return limits.LimitError(f"holds a stream that unpacks to more than {size} MB")
