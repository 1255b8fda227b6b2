"""Parses well-formed PDF objects faster than playa, which is left to make sense of the others."""

from __future__ import annotations

import re
from mmap import mmap
from typing import Any

from playa.parser import Lexer
from playa.pdftypes import LIT, ContentStream, ObjRef, PSKeyword
from playa.worker import DocumentRef

_REGULAR = rb"[^\s/\[\]()<>{}%]"
# An array of numbers is one token. The last choice takes all that follows an oddity.
_TOKEN = re.compile(
    rb"\s*+(/%s*+|\[[-.\d\s]*+\]|\[|\]|<<|>>|[1-9]\d*+ \d++ R(?!%s)|[-.\d]++|<[\dA-Fa-f\s]*+>"
    rb"|\((?:[^()\\]++|\\.)*+\)|[a-z]%s*+|.+)" % (_REGULAR, _REGULAR, _REGULAR),
    re.S,
)
_BARE_NAME, _BARE_STRING = re.compile(rb"/[$-~]*"), re.compile(rb"\([^()\\\r]*\)")
_OPEN, _CLOSE = object(), object()
_CLOSERS = {b"[": b"]", b"<<": b">>"}
_START = re.compile(rb"(\d{1,10}) (\d{1,5}) obj(?=[\s<\[])")
_END = re.compile(rb"endobj(?<=[\s>\]]endobj)\s|stream(?<=[\s>]stream)\r?\n")
_STREAM_END = re.compile(rb"(?:\r\n|\r|\n)?endstream\s+endobj\s")
_LONGEST_OBJECT = 1 << 16  # but for a stream's data


class PlainObjects(dict[bytes, Any]):
    """Maps each token of one file to its value, since most tokens come again and again."""

    def __init__(self, document: DocumentRef | None) -> None:
        super().__init__({b"[": _OPEN, b"<<": _OPEN, b"]": _CLOSE, b">>": _CLOSE, b"null": None})
        self._document = document

    def parse(self, data: bytes) -> list[Any] | None:
        """The objects in `data` as playa would give them; None if anything in it is unusual."""
        try:
            return self._objects(data)
        except (ValueError, IndexError, AttributeError, StopIteration):
            return None

    def indirect(self, file: bytes | mmap, at: int, number: int) -> Any:
        """The object of that number, if it starts there and is plain; else None."""
        start = _START.match(file, at)
        if not start or int(start[1]) != number:
            return None
        end = _END.search(file, at, at + _LONGEST_OBJECT)
        objects = end and self.parse(file[start.end() : end.start()])
        if not end or not objects or len(objects) > 1:
            return None
        if end[0].startswith(b"endobj"):
            return objects[0]
        length = objects[0].get("Length") if isinstance(objects[0], dict) else None
        if type(length) is not int or not 0 <= length < len(file):
            return None
        if not _STREAM_END.match(file, end.end() + length):
            return None
        stream = ContentStream(objects[0], file[end.end() : end.end() + length])
        stream.objid, stream.genno = number, int(start[2])
        return stream

    def _objects(self, data: bytes) -> list[Any] | None:
        items: list[Any] = []
        outer: list[tuple[list[Any], bytes]] = []
        for token in _TOKEN.findall(data.rstrip()):
            value = self[token]
            if value is _OPEN:
                outer.append((items, _CLOSERS[token]))
                items = []
            elif value is _CLOSE:
                value = items
                items, closer = outer.pop()
                if token != closer:
                    return None
                if token == b">>":
                    pairs = zip(value[::2], value[1::2], strict=True)
                    value = {key.name: entry for key, entry in pairs if entry is not None}
                items.append(value)
            else:
                items.append(value)
        return None if outer or ObjRef in map(type, items) else items

    def __missing__(self, token: bytes) -> Any:
        value: Any
        if not token.strip(b"-.0123456789"):
            value = float(token) if b"." in token else int(token)
        elif token[0] in b"123456789":
            value = ObjRef(self._document, int(token.partition(b" ")[0]))
        elif token.startswith(b"["):
            value = list(map(self.__getitem__, token[1:-1].split()))
        elif _BARE_NAME.fullmatch(token):
            value = LIT(token[1:].decode())
        elif _BARE_STRING.fullmatch(token):
            value = token[1:-1]
        else:
            lexer = Lexer(token)
            _, value = next(lexer)
            if isinstance(value, PSKeyword) or lexer.tell() < len(token):
                raise ValueError("not a plain token")
        self[token] = value
        return value
