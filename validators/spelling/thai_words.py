"""How likely a stretch of Thai is, by the words that it can be cut into.

The word list and the Thai National Corpus frequencies are PyThaiNLP's (CC0). They are read as
files, since importing the package is slow and makes a folder in the user's home.
"""

from functools import cache
from importlib.util import find_spec
from math import inf, log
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
def _longest_by_stem() -> dict[str, int]:
    """The length of the longest word that starts with each stem."""
    return {word[:_STEM]: len(word) for word in sorted(_counts(), key=len)}


def likeliest_reading(text: str, terms: set[str]) -> Reading:
    counts, longest_by_stem = _counts(), _longest_by_stem()
    text = text.replace("ํา", "ำ").replace(" ", "")
    # By length, the best reading so far of the start of the text.
    costs, unknowns = [0.0] + [inf] * len(text), [0] * (len(text) + 1)
    openings = tuple(terms)
    for start, character in enumerate(text):
        cost, unknown = costs[start], unknowns[start]
        is_thai = "ก" <= character <= "๎"
        if (price := cost + _UNKNOWN_CHARACTER * is_thai) <= costs[start + 1]:
            costs[start + 1], unknowns[start + 1] = price, unknown + is_thai
        if text.startswith(openings, start):
            longest = _LONGEST_WORD
        else:
            longest = longest_by_stem.get(text[start : start + _STEM], _STEM - 1)
        for end in range(start + 1, min(start + longest, start + _LONGEST_WORD, len(text)) + 1):
            word = text[start:end]
            if word in counts or word in terms:
                price = log(_CORPUS_WORDS / counts.get(word, 1))
                price = cost + (min(price, _TERM_COST) if word in terms else price)
                if price < costs[end]:
                    costs[end], unknowns[end] = price, unknown
    return Reading(costs[-1], unknowns[-1])
