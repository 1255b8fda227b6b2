import re

import pytest

from termsheet.core.languages.patterns import longest_of


@pytest.mark.parametrize(
    ("words", "found"),
    [
        (["a", "a.b", "a.bc", "a.d"], ["a.bc", "a.b", "a", "a.d", "a"]),
        (["a.bc", "a.bc"], ["a.bc"]),
        (["a.b", "x"], ["a.b", "a.b", "x"]),
        ([], []),
    ],
)
def test_the_longest_of_words_that_start_alike_is_found(words, found):
    assert re.findall(longest_of(words), "a.bc a.b a. a.d axb") == found
