"""Reads the label at the start of a paragraph, and writes the label that should stand there."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from termsheet.core.document import Label
from termsheet.core.languages.counters import DIGIT_SYSTEMS, format_counter, parse_counter
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import fold, key
from termsheet.core.languages.patterns import NEVER

HEADING_UNITS = ("part", "chapter", "section")

_HEAD = 64  # no label is longer
_GAP = r"[\s\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff]*"
_HAN = "[〇零一ㄧ二三四五六七八九十百千廿卅壹貳贰參叁叄参肆伍陸柒捌玖拾佰]"
_FIGURES = r"\d{1,4}(?:\.\d{1,3}){0,5}"
_DASHED = r"\d{1,3}(?: ?[-ـ] ?\d{1,2}){1,4}|\d{1,2}(?:/\d{1,2}){1,3}"
_JOINED = r"\d{1,3}(?:-\d{1,2}(?!\d))+"
_LETTERS = (
    rf"{_HAN}{{1,4}}|[甲乙丙丁戊己庚辛壬癸子丑寅卯辰巳午未申酉戌亥]"
    r"|[ก-ฮ]|الف|هـ|[آ-ی]|[ivx]{2,6}|[a-z]"
)
_LEAD = re.compile(rf"{_GAP}(?:[☐☑☒□\uf020-\uf0ff]\s*)?")  # a form has boxes before its labels
_PLAIN = re.compile(
    rf"(?P<open>[(\[〔【] ?)?(?P<counter>{_FIGURES}|{_LETTERS})"
    rf"(?:(?:/|之)(?P<inserted>\d\d?|{_HAN})(?= ?[)、]))?"
    rf"(?(open) ?[)\]〕】](?: ?[.、\-ـ](?!\d))?|(?:{_GAP}(?P<close>\.?\)|[.、,:\-]|ـ+))?)"
)
_COMPOUND = re.compile(rf"(?P<counter>{_DASHED})(?![\d/])(?: ?(?P<close>[-ـ).、]))?")
_CIRCLED = re.compile("(?P<counter>[①-⑳])")
# As most lines and cells start: with a word, or with an amount in thousands.
_NO_LABEL = re.compile(
    rf"[ก-๎]{{2}}|(?!{_HAN}.|.之)[一-鿿]{{2}}|(?!الف)[آ-غف-ی]{{2}}|(?![ivx]{{2}})[a-z]{{2}}|\d{{1,4}},\d"
)
_SPACES = re.compile(_GAP)
_PART = re.compile(r"[^.\-ـ/ ]+")
_ARITHMETIC = re.compile(r"[%=×÷*/+]|x\s|[\d.,]+\s*(?:$|[%=×÷*/+)])")
_INITIALS = re.compile(r"(?:[ก-ฮ]{1,2}|[a-z]|[آ-ی])\.")
_WORD = re.compile(r"[^\W\d_]")
_LATIN_SYSTEMS = ("a", "A", "i", "I")


class Candidate(NamedTuple):
    """One way to read the start of a paragraph."""

    label: Label
    word: str  # the folded word that names the unit, if any
    sure: bool  # False when only its neighbours can tell it from a figure or a reference
    counter: tuple[int, int]  # where the numbers stand in the paragraph
    cited: bool = False  # the next words are those that follow a reference or a figure
    backwards: bool = False  # Persian ۲-۱ for the second item of clause 1


def read_labels(text: str, language: str) -> list[Label]:
    """The labels that `text` may start with, likeliest first."""
    return [candidate.label for candidate in read_candidates(text, language)]


def read_candidates(text: str, language: str) -> list[Candidate]:
    grammar = _grammar(language)
    if text[:1].isalpha():  # three letters settle most lines, and folding more is slow
        opening = fold(text[:3])
        if _NO_LABEL.match(opening) and not opening.startswith(grammar.openings):
            return []
    head, start = _head(text)
    if match := grammar.named.match(head, start):
        return list(_named(text, match, grammar))
    if _NO_LABEL.match(head, start):
        return []
    match = _PLAIN.match(head, start) or _CIRCLED.match(head, start)
    if not match:
        return []
    found = _unnamed(text, head, match, grammar)
    if compound := _COMPOUND.match(head, start):  # it opens with a figure, so _PLAIN matched too
        return _unnamed(text, head, compound, grammar) + found
    return found


def named_label(text: str, language: str) -> Label | None:
    """The first of `read_labels`, if a word names its unit."""
    grammar = _grammar(language)
    match = grammar.named.match(*_head(text))
    return next((found.label for found in _named(text, match, grammar)), None) if match else None


def _head(text: str) -> tuple[str, int]:
    """The opening of the text, folded, and where in it a label would start."""
    start = 0 if text[:1].isalnum() else _skip(_LEAD, text, 0)
    return fold(text[: start + _HEAD]), start


def renumbered(label: Label, numbers: tuple[int, ...], language: str) -> str | None:
    """The label's text with other numbers, or None when that cannot be written."""
    for candidate in read_candidates(f"{label.text} text", language):
        if candidate.label.numbers == label.numbers and len(numbers) == len(label.numbers):
            start, end = candidate.counter
            wanted = iter(numbers[::-1] if candidate.backwards else numbers)

            def write(old: re.Match[str], wanted: Iterator[int] = wanted) -> str:
                new = format_counter(next(wanted), label.system)
                padded = old[0][0].isdigit() and int(old[0][0]) == 0
                return new.rjust(len(old[0]), old[0][0]) if padded else new

            parts = _PART if len(numbers) > 1 else re.compile(".+")
            return label.text[:start] + parts.sub(write, label.text[start:end]) + label.text[end:]
    return None


@dataclass(frozen=True, eq=False)
class _Grammar:
    named: re.Pattern[str]
    openings: tuple[str, ...]  # the first letters of all that `named` matches
    units: dict[str, str]
    systems: tuple[str, ...]
    inserted: list[str]
    sole: list[str]
    not_after: re.Pattern[str]
    right_to_left: bool


@cache
def _grammar(language: str) -> _Grammar:
    words = cues(language, "structure") or cues("en", "structure")
    units = {fold(word): entry["unit"] for word, entry in words["units"].items()}
    inserted = [fold(word) for word in words.get("inserted", [])]
    unit = "|".join(units)
    if language == "zh":
        number = rf"(?:{_HAN} ?){{0,7}}{_HAN}|\d{{1,4}}"
        named = (
            rf"第\s*(?P<counter>{number})(?:\s*[-之]\s*(?P<inner>{number}))?\s*(?P<word>{unit})"
            rf"(?:\s*[之-]\s*(?P<inserted>{number}))?(?P<close>\s*[:、.])?"
        )
    else:
        spelled = r"(?:\w+ و )?[^\W\d]+(?:\u200cام)?" if language == "fa" else "[ivx]+\\b"
        named = (
            rf"(?P<word>{unit})(?:\s*{words.get('ordinal_mark', '')})?{_GAP}"
            rf"(?:(?P<open>\( ?)?(?P<counter>{_JOINED}|{_FIGURES}|{spelled})(?(open) ?\)))?"
            rf"(?:/(?P<inserted>\d\d?)|[\s\-ـ]*(?P<latin>{'|'.join(inserted) or NEVER})"
            rf"(?![^\s\d(:.\-ـ])(?: ?\(?(?P<inner>\d\d?)\)?(?= ?[-ـ:]))?)?"
            rf"(?P<amended> ?\((?:اصلاح|الحاق|منسوخ)[^)]*\))?(?P<close>{_GAP}(?:[-:.)]|ـ+))?"
        )
    return _Grammar(
        named=re.compile(named),
        openings=("第",) if language == "zh" else tuple(word[:3] for word in units),
        units=units,
        systems=(*words.get("letters", ()), *words.get("ordinals", ()), *_LATIN_SYSTEMS, "①"),
        inserted=inserted,
        sole=[fold(word) for word in words.get("sole", [])],
        not_after=re.compile(words["not_after"]),
        right_to_left=language == "fa",
    )


@lru_cache(maxsize=1024)
def _readings(counter: str, grammar: _Grammar) -> list[tuple[str, tuple[int, ...]]]:
    """Each system that the counter belongs to, with its numbers; the lowest first."""
    if counter[0].isdecimal():
        system = next((s for s in DIGIT_SYSTEMS if parse_counter(counter[0], s) is not None), "1")
        system = {"１": "1", "١": "۱"}.get(system, system)
        return [(system, tuple(map(int, re.findall(r"\d+", counter))))]
    found = [(s, (n,)) for s in grammar.systems if (n := parse_counter(counter, s)) is not None]
    return sorted(found, key=lambda reading: reading[1])


def _inserted(counter: str | None, grammar: _Grammar) -> int:
    return next((numbers[0] for _, numbers in _readings(counter, grammar)), 0) if counter else 0


def _extent(text: str, match: re.Match[str]) -> tuple[str, int]:
    """The label as printed, and where the clause's own words start."""
    return text[match.start() : match.end()].rstrip(), _skip(_SPACES, text, match.end())


def _skip(pattern: re.Pattern[str], text: str, at: int) -> int:
    spaces = pattern.match(text, at)
    return spaces.end() if spaces else at


def _named(text: str, match: re.Match[str], grammar: _Grammar) -> Iterator[Candidate]:
    groups = match.groupdict()
    word, unit = groups["word"], grammar.units[groups["word"]]
    printed, end = _extent(text, match)
    if groups.get("amended"):  # a note of when it was amended is no part of how it is cited
        printed = text[match.start() : match.start("amended")]
    rest = fold(text[end : end + 24])
    parted = end > match.end() or not rest or rest[0] in "(【[〔<“「"
    counter = text[slice(*match.span("counter"))] if groups["counter"] else ""
    readings: list[tuple[str, tuple[int, ...]]]
    if counter:
        readings = [("۱", ())] if fold(counter) in grammar.sole else _readings(counter, grammar)
    else:  # a lone تبصره has no number
        readings = [("۱", ())] if unit == "note" and groups["close"] else []
    inserted = _inserted(groups["inserted"] or groups["inner"], grammar)
    if not inserted and groups.get("latin"):
        inserted = grammar.inserted.index(groups["latin"]) + 1
    cited = bool(grammar.not_after.match(rest)) or rest.startswith(("第", ","))
    closed = bool(groups["close"]) and not (groups["close"].endswith("、") and cited)
    shape = f"第#{word}" if "第" in match[0] else f"{word}#{key(groups['close'] or '')}"
    for system, numbers in readings[:1]:
        sure = (closed or (parted and not cited)) and "-" not in counter
        for order in _orders(numbers, grammar):
            label = Label(printed, end, unit, system, shape, order, inserted)
            yield Candidate(label, word, sure, match.span("counter"), cited, order != numbers)


def _orders(numbers: tuple[int, ...], grammar: _Grammar) -> list[tuple[int, ...]]:
    """Persian authors write the outer number first or last."""
    backwards = numbers[::-1]
    return [numbers, backwards] if grammar.right_to_left and backwards != numbers else [numbers]


@lru_cache(maxsize=1024)
def _shape(before: str, counter: str, after: str) -> str:
    dash = "-" if counter[0].isdecimal() else ""
    return key(before) + _PART.sub("#", key(counter.replace("ـ", dash))) + key(after)


def _unnamed(text: str, head: str, match: re.Match[str], grammar: _Grammar) -> list[Candidate]:
    groups = match.groupdict()
    (start, stop), where = match.span(), match.span("counter")
    counter, close = text[where[0] : where[1]], groups.get("close") or ""
    bracketed = bool(groups.get("open")) or close.endswith(")") or match.re is _CIRCLED
    figures = counter[0].isdecimal()
    if not (bracketed or close or (figures and stop < len(text))):  # a letter, or a lone figure
        return []
    printed, end = _extent(text, match)
    rest, spaced = fold(text[end : end + 24]), end > stop
    if not (bracketed or close == "、") and (
        not (close or spaced or not rest or ("." in counter and _WORD.match(rest)))
        or (close in (",", ":") and (figures or counter.isascii()))
        or (rest[:1].isdigit() and not spaced and figures)
        or (close == "." and not figures and not spaced and _INITIALS.match(rest))
    ):
        return []
    if _ARITHMETIC.match(rest) and not (rest[0].isdigit() and bracketed):
        return []
    doubtful = bool(grammar.not_after.match(rest))
    if (doubtful or not rest) and not (bracketed or close):
        return []
    inserted, after = 0, where[1]
    if groups.get("inserted"):
        inserted, after = _inserted(groups["inserted"], grammar), match.end("inserted")
    shape = _shape(head[start : where[0]], counter, head[after:stop])
    if close.startswith("ـ"):
        shape += "-"
    found = []
    for system, numbers in _readings(counter, grammar):
        if numbers[0] > (999 if figures else 60) or (len(numbers) == 1 and not numbers[0]):
            continue
        plain = len(numbers) == 1 and numbers[0] < 100 and bool(rest)
        opens = numbers == (1,) and not counter.isascii()  # ก. and الف- are nobody's initials
        marked = bracketed or close == "、" or (bool(close) and (figures or opens))
        sure = plain and marked and not doubtful
        for order in _orders(numbers, grammar):
            label = Label(printed, end, "", system, shape, order, inserted)
            found.append(Candidate(label, "", sure, where, doubtful, order != numbers))
    return found
