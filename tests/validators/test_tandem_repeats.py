import random

from termsheet.validators.tandem_repeats import tandem_repeats


def test_a_planted_repeat_of_any_length_is_found():
    chance = random.Random(4)
    for period in range(4, 300):
        text = "".join(chr(chance.randrange(0x4E00, 0x9000)) for _ in range(400))
        at = chance.randrange(400 - period)
        planted = text[: at + period] + text[at:]
        assert list(tandem_repeats(planted, 4)) == [(at, at + 2 * period, period)]


def test_characters_that_share_a_byte_are_no_repeat():
    assert not list(tandem_repeats("\u4e01\u4e02\u4e03\u4e04\u4f01\u4f02\u4f03\u4f04", 4))


def test_a_shared_byte_just_before_a_repeat_does_not_hide_it():
    assert list(tandem_repeats("\u4e64abcdabcd", 4)) == [(1, 9, 4)]


def test_a_repeat_does_not_span_paragraphs():
    assert not list(tandem_repeats("abcdef\nabcdef\n", 4))


def test_a_row_of_dots_is_no_repeat_and_hides_none():
    for dots in (*range(8, 80), 700):
        assert list(tandem_repeats("." * dots + "abcdabcd", 4)) == [(dots, dots + 8, 4)]


def test_a_long_repeat_that_fills_its_line_is_found_wherever_the_line_starts():
    phrase = "".join(map(chr, range(0x4E00, 0x4E20)))
    for at in range(1, 18):
        text = "x" * (at - 1) + f"\n{phrase}{phrase}\ny"
        assert list(tandem_repeats(text, 4)) == [(at, at + 64, 32)]
