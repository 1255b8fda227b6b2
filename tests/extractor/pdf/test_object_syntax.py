import random

import pytest
from playa.parser import IndirectObjectParser, ObjectParser

from termsheet.extractor.pdf.object_syntax import PlainObjects

PLAIN = (
    rb"1 0 <</A[1 -2. .5]/B 7 0 R/C null/D#20e(a\)b\101)/E<4 1a>/F[true[/G]<<>>(x)]>> [3 0 R] null"
)


def by_playa(data):
    return [found for _, found in ObjectParser(data)]


def test_plain_objects_are_read_as_playa_reads_them():
    assert repr(PlainObjects(None).parse(PLAIN)) == repr(by_playa(PLAIN))


@pytest.mark.parametrize(
    "data", [b"[1-2]", b"<</A>>", b"<<1 2>>", b"[/A>>", b"[/A", b"]", b"1 0 R", b"(a", b"1 %c"]
)
def test_anything_odd_is_left_to_playa(data):
    assert PlainObjects(None).parse(data) is None


def test_damage_never_gives_another_reading_than_playas():
    chance = random.Random(1)
    for _ in range(5000):
        data = bytearray(PLAIN)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(data))
            data[at : at + chance.randint(0, 2)] = chance.choices(
                b"01.-+ \r\0R/#<>[]()\\%{e\xe9", k=chance.randint(0, 2)
            )
        if (objects := PlainObjects(None).parse(bytes(data))) is not None:
            assert repr(objects) == repr(by_playa(bytes(data))), data


def test_a_stream_ends_where_its_length_says():
    file = b"4 0 obj<</Length 8>>stream\r\n endobj \nendstream\nendobj\n"
    stream, (_, expected) = (
        PlainObjects(None).indirect(file, 0, 4),
        next(IndirectObjectParser(file)),
    )
    assert (stream.objid, stream.rawdata) == (4, expected.obj.rawdata)


@pytest.mark.parametrize(
    "file",
    [
        b"5 0 obj 1 endobj\n",
        b"4 0 obj (a endobj b) endobj\n",
        b"4 0 obj 1 5 0 obj 2 endobj\n",
        b"4 0 obj<</Length 1>>stream\nabc\nendstream\nendobj\n",
        b"4 0 obj<</Length 9 0 R>>stream\nabc\nendstream\nendobj\n",
    ],
)
def test_an_odd_indirect_object_is_left_to_playa(file):
    assert PlainObjects(None).indirect(file, 0, 4) is None
