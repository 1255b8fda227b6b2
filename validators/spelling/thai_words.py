"""How likely a stretch of Thai is, by the words that it can be cut into.

The word list and the Thai National Corpus frequencies are PyThaiNLP's (CC0). They are read as
files, since importing the package is slow and makes a folder in the user's home.
"""

from functools import cache
from importlib.util import find_spec
from math import log
from pathlib import Path
from typing import NamedTuple

_LONGEST_WORD = 20
_STEM = 4  # characters that show whether a long word can start at a place
_CORPUS_WORDS = 33_000_000
_UNKNOWN_CHARACTER = 16.0
_TERM_COST = 8.0  # a term of art is far commoner in our documents than in the corpus
_UNLISTED_BUT_COMMON = 150


class Reading(NamedTuple):
    cost: float  # the negative logarithm of its likelihood
    unknown: int  # characters that are part of no word


@cache
def _counts() -> dict[str, int]:
    spec = find_spec("pythainlp")
    assert spec is not None and spec.origin is not None
    folder = Path(spec.origin).parent / "corpus"
    counts = dict.fromkeys((folder / "words_th.txt").read_text("utf-8-sig").split("\n"), 1)
    for line in (folder / "tnc_freq.txt").read_text("utf-8-sig").splitlines():
        word, _, count = line.partition("\t")
        if word in counts or (len(count) > 2 and int(count) >= _UNLISTED_BUT_COMMON):
            counts[word] = int(count) + 1
    for letter in set(map(chr, range(ord("ก"), ord("๛")))) - set("ณๆฯ"):
        counts.pop(letter, None)  # the lists name each letter as a word
    return counts


@cache
def _stems() -> frozenset[str]:
    return frozenset(word[:_STEM] for word in _counts())


def likeliest_reading(text: str, terms: set[str]) -> Reading:
    counts, stems = _counts(), _stems()
    text = text.replace("ํา", "ำ").replace(" ", "")
    best = [(0.0, 0)]
    long_starts: list[int] = []  # where a word longer than a stem may start
    for end in range(1, len(text) + 1):
        cost, unknown = best[-1]
        if "ก" <= text[end - 1] <= "๎":
            cost, unknown = cost + _UNKNOWN_CHARACTER, unknown + 1
        near = max(end - _STEM, 0)
        for start in (*long_starts, *range(near, end)):
            word = text[start:end]
            if (word in counts or word in terms) and len(word) <= _LONGEST_WORD:
                price = log(_CORPUS_WORDS / counts.get(word, 1))
                price = best[start][0] + (min(price, _TERM_COST) if word in terms else price)
                if price < cost:
                    cost, unknown = price, best[start][1]
        best.append((cost, unknown))
        if end >= _STEM and (text[near:end] in stems or text.startswith(tuple(terms), near)):
            long_starts.append(near)
    return Reading(*best[-1])
