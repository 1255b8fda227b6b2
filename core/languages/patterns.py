"""Turns lists of words from the language data into regular expressions over folded text."""

import re
from collections.abc import Iterable
from itertools import groupby
from operator import itemgetter

from termsheet.core.languages.folding import fold, key

NEVER = r"\A(?!)"  # anchored, so that a search gives up at once
_GAP = "[ \u200c]?"


def any_of(words: Iterable[str]) -> str:
    """Longest first. Spaces, half-spaces and an abbreviation's dots may be left out."""
    ordered = sorted({fold(word) for word in words}, key=lambda word: (-len(word), word))
    return f"(?:{'|'.join(map(_lenient, ordered)) or NEVER})"


def bare(word: str) -> str:
    """The same for every spelling that `any_of` accepts for a word."""
    return key(word).replace(".", "")


def _lenient(word: str) -> str:
    if len(word) == 1:
        return re.escape(word)
    *inner, last = (re.sub("\\\\ |\u200c", _GAP, re.escape(part)) for part in word.split("."))
    if inner and not last:
        return r"\.? ?".join(inner) + r"\.?"
    return r"\.? ?".join([*inner, last])


def longest_of(words: Iterable[str]) -> str:
    """Exactly one of many words, as a prefix tree: far quicker than a flat list of choices."""
    ordered = sorted(set(words))
    return _tree(ordered, 0) if ordered else NEVER


def _tree(ordered: list[str], start: int) -> str:
    """For what follows the first `start` characters, which the words share."""
    first, last = ordered[0], ordered[-1]
    if len(ordered) == 1:
        return re.escape(first[start:])
    fork = start
    while fork < len(first) and first[fork] == last[fork]:
        fork += 1
    may_end = fork == len(first)
    groups = groupby(ordered[1:] if may_end else ordered, key=itemgetter(fork))
    branches = "|".join([_tree(list(group), fork) for _, group in groups])
    return f"{re.escape(first[start:fork])}(?:{branches}){'?' * may_end}"
