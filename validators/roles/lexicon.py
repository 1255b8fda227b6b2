"""A language's words for parties, acts and grammar, ready for matching."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product

from termsheet.core.document import Paragraph
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import fold, key

_CHOICE = re.compile(r"\(([^()]*\|[^()]*)\)")
# {1} keeps U+200F out of the set: one of three ranges makes a lexicon thrice as slow to compile.
_GAP = "(?:[\\s\u200c\u064b-\u0654]|\u200f{1})"


def spellings(entries: Iterable[str]) -> list[str]:
    """Every spelling of the entries, where `a(b|c|)` stands for ab, ac and a."""
    return [
        "".join(choice).strip()
        for entry in entries
        for choice in product(*(part.split("|") for part in _CHOICE.split(entry)))
    ]


class Finder:
    """Finds the longest of many words, however the text is spaced."""

    def __init__(self, words: Iterable[str], language: str) -> None:
        settings = cues(language, "roles")
        self._spaced: bool = settings["spaced"]
        by_initial = defaultdict(list)  # one branch an initial keeps the search fast
        for word in sorted(set(map(fold, words)), key=lambda word: (-len(key(word)), word)):
            pieces = map(re.escape, re.split(f"{_GAP}+", word[1:]))
            by_initial[word[0]].append((f"{_GAP}*" if self._spaced else "").join(pieces))
        branches = (f"{re.escape(first)}(?:{'|'.join(rest)})" for first, rest in by_initial.items())
        pattern = f"({'|'.join(branches)})"
        if self._spaced:
            endings = "|".join(settings["endings"])
            pattern = (
                rf"(?:(?<!\w)|(?=\W)){pattern}(?:(?<=\W)|(?:\u200c?(?:{endings}))??(?!\w|\u200cها))"
            )
        self._pattern = re.compile(pattern)

    def text_of(self, paragraph: Paragraph) -> str:
        """The text that `find` searches; `original` leads back from it."""
        return paragraph.folded if self._spaced else paragraph.squeezed.text

    def original(self, paragraph: Paragraph, start: int, end: int) -> tuple[int, int]:
        return (start, end) if self._spaced else paragraph.squeezed.original(start, end)

    def find(self, text: str, start: int, end: int) -> Iterator[tuple[int, int, str]]:
        """The range and the key of each word found."""
        for match in self._pattern.finditer(text, start, end):
            yield match.start(), match.end(), key(match[1]) if self._spaced else match[1]

    def occurs_in(self, paragraph: Paragraph) -> bool:
        return self._pattern.search(self.text_of(paragraph)) is not None


@dataclass(frozen=True)
class Lexicon:
    finder: Finder
    concepts: dict[str, str]
    marks: dict[str, frozenset[str]]
    verbs: str  # where a clause's verb stands: "first", "after-adverbials" or "last"
    head_last: bool  # a noun follows its modifiers and its owner


@cache
def lexicon(language: str) -> Lexicon:
    grammar, vocabulary = cues(language, "roles"), cues(language, "roles_vocabulary")
    words: list[str] = []
    concepts: dict[str, str] = {}
    marks: dict[str, frozenset[str]] = defaultdict(frozenset)
    for concept, entries in vocabulary.items():
        for word in spellings(entries):
            words.append(word)
            concepts[key(word)] = concept
    for mark, entries in grammar["marks"].items():
        for word in spellings(entries):
            words.append(word)
            marks[key(word)] |= {mark}
    finder = Finder(words, language)
    return Lexicon(finder, concepts, dict(marks), grammar["verbs"], grammar["head_last"])


@cache
def cue_pattern(language: str, topic: str) -> re.Pattern[str]:
    """Matches any of the topic's cues in squeezed text."""
    words = sorted(map(key, spellings(cues(language, "roles")[topic])), key=len, reverse=True)
    return re.compile("|".join(map(re.escape, words)))
