"""A word, a phrase or a paragraph stands twice in a row, as pasting and editing leave it.

It also reports two items of one list that say the same thing. Sentences that recur in different
clauses are normal drafting and are left alone, as are figures, rows of tables, and a party's name
that ends one clause and opens the next.

Findings are warnings, since a repeat can be meant.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cache

from termsheet.core.document import Block, Clause, Paragraph
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import fold, key
from termsheet.core.languages.patterns import NEVER, any_of
from termsheet.core.messages import msg
from termsheet.validators.cells import nested_cells
from termsheet.validators.rule import Problem, Rule, Subject
from termsheet.validators.running_text import RunningText, running_text
from termsheet.validators.tandem_repeats import Repeat, tandem_repeats

_OWN_LETTER = re.compile(r"[ก-๎\u3400-\u9fff\u0621-\u06d3]")
_NUMERALS = re.compile(r"[〇零一二三四五六七八九十百千]+")
_SHORTEST_PARAGRAPH = {"zh": 10}
_SHORTEST_PARAGRAPH_ELSEWHERE = 25
_LONGEST_NAME = 70
_LONG_PHRASE = 16  # two items of a list seldom share this much
_LONGEST_ITEM = _LONGEST_CAPTION = 30


class _Wording:
    def __init__(self, language: str) -> None:
        data = cues(language, "repeats")
        self.shortest: int = data["shortest"]
        self.shortest_spaced: int = data["shortest_spaced"]
        self.shortest_astride: int = data.get("shortest_astride", 0)
        self.whole_words: bool = data.get("whole_words", False)
        word = any_of(data["never_doubled"])
        doubled = (
            rf"(?<![\w\u200c])({word}) \1(?![\w\u200c])"
            if self.whole_words
            else rf"({word}) ?\1(?![ะ-ฺ็-๎])"
        )
        self.doubled = re.compile(doubled)
        self.exception = re.compile(data["except"])
        self.name = re.compile(fold(data["name"]))
        self.separator = re.compile(data["separator"])
        self.prefix = re.compile(f"(?:{data.get('prefix', NEVER)})$")


@cache
def _wording(language: str) -> _Wording:
    return _Wording(language)


def check(subject: Subject) -> Iterator[Problem]:
    language, text = subject.language, running_text(subject.document)
    shortest = _SHORTEST_PARAGRAPH.get(language, _SHORTEST_PARAGRAPH_ELSEWHERE)
    # A running head that a conversion left in the text repeats the title.
    title = key(subject.kind.title) if subject.kind else None
    repeated = _repeated_paragraphs(subject.document.blocks, shortest)
    yield from (p for p in repeated if p.paragraph and p.paragraph.squeezed.text != title)
    if not cues(language, "repeats"):
        return
    wording = _wording(language)
    found = [*_doubled_words(text, wording), *_doubled_phrases(text, wording)]
    if wording.shortest_astride:
        found += _astride_a_space(text, wording)
    reported = 0
    for start, end, once in sorted(found, key=lambda entry: (entry[0], -entry[1])):
        if start >= reported:
            reported = end
            message = msg("'{words}' stands twice in a row.", words=text.text[start : start + once])
            yield text.problem(
                "warning", message, (start, end), advice=msg("Remove one of the two.")
            )


def _doubled_words(text: RunningText, wording: _Wording) -> Iterator[tuple[int, int, int]]:
    for match in wording.doubled.finditer(text.folded):
        if not wording.exception.search(text.folded, max(match.start() - 8, 0), match.end() + 6):
            yield match.start(), match.end(), len(match[1])


def _doubled_phrases(text: RunningText, wording: _Wording) -> Iterator[tuple[int, int, int]]:
    # A space after each paragraph lets "x x" repeat as "x x " at its end too.
    padded = text.folded.replace("\n", " \n") + " "
    starts = [start + index for index, start in enumerate(text.starts)]
    for repeat in tandem_repeats(padded, wording.shortest):
        start = _start_of_slip(padded, repeat, wording)
        if start is None:
            continue
        index = bisect_right(starts, start) - 1
        paragraph, once = text.paragraphs[index], padded[start : start + repeat.period]
        opens = start - starts[index] <= (paragraph.label.end if paragraph.label else 0)
        # A caption may be followed by a sentence that starts with the caption's words.
        is_caption = (
            opens and paragraph.label and once[-1] == " " and repeat.period <= _LONGEST_CAPTION
        )
        if paragraph.style != "formula" and (wording.whole_words or not is_caption):
            yield start - index, start - index + len((once * 2).rstrip()), len(once.rstrip())


def _astride_a_space(text: RunningText, wording: _Wording) -> Iterator[tuple[int, int, int]]:
    """Where words run together, only a space between the copies may show: "aX Xb"."""
    folded, least = text.folded, wording.shortest_astride
    for match in re.finditer(rf" (?=([^\n]{{{least}}}))", folded):
        space = match.start()
        start = folded.rfind(match[1], max(space - _LONGEST_NAME, 0), space)
        once = folded[start:space]
        if start < 0 or "\n" in once or not folded.startswith(once, space + 1):
            continue
        paragraph, offset = text.locate(start)
        is_caption = offset <= (paragraph.label.end if paragraph.label else 0)
        prefixed = wording.prefix.search(folded, max(start - 8, 0), start)
        if _is_phrase(once) and not (is_caption or prefixed or wording.name.match(once)):
            yield start, space + 1 + len(once), len(once)


def _start_of_slip(text: str, repeat: Repeat, wording: _Wording) -> int | None:
    """Where the first copy starts, unless some way of reading the repeat is sound."""
    period = repeat.period
    unit = text[repeat.start : repeat.start + period]
    thrice = repeat.end - repeat.start >= 3 * period  # a row of like cells or choices
    if thrice or not _is_phrase(unit):
        return None
    starts = range(repeat.start, repeat.end - 2 * period + 1)
    spaced = [at for at in starts if text[at + period - 1] == " "]
    if wording.whole_words:
        spaced = [at for at in spaced if not at or text[at - 1] in " \n(«"]
    if period <= _LONGEST_NAME and _is_sound(text, starts, spaced, period, wording):
        return None
    if period <= _LONGEST_ITEM and (separator := wording.separator.search(unit * 3, period)):
        # Items of a list often start or end alike; only a whole item twice is a slip.
        at = repeat.start + separator.end() % period
        if separator[0] == " " and period >= _LONG_PHRASE and spaced and unit.count(" ") == 1:
            return spaced[0]
        with_joiner = at - len(separator[0])
        if (
            separator[0].isalpha()
            and with_joiner in starts
            and text[with_joiner + 2 * period] == " "
        ):
            return with_joiner
        return at if at in starts and text[max(at - 1, 0)] in (separator[0][-1], "\n") else None
    return spaced[0] if spaced else next((at for at in starts if text[at].isalpha()), starts[0])


def _is_phrase(unit: str) -> bool:
    mostly_letters = 2 * len(_OWN_LETTER.findall(unit)) > len(unit)
    repeats_within = (unit * 2).find(unit, 1) < len(unit)
    return mostly_letters and not repeats_within and not _NUMERALS.fullmatch(unit)


def _is_sound(text: str, starts: range, spaced: list[int], period: int, wording: _Wording) -> bool:
    """A name ends one clause and opens the next, or the first copy is part of another word."""
    if wording.whole_words and not spaced:
        return True
    if spaced and period <= wording.shortest_spaced:
        return True
    return any(wording.name.match(text, at, at + period - 1) for at in spaced) or any(
        text[at] != " " and wording.prefix.search(text, max(at - 8, 0), at) for at in starts
    )


def _repeated_paragraphs(blocks: Sequence[Block], shortest: int) -> Iterator[Problem]:
    items: dict[str, Paragraph] = {}
    previous = ""
    for block in blocks:
        if isinstance(block, Clause):
            paragraph = block.lead
            if block.blocks:
                yield from _repeated_paragraphs([paragraph, *block.blocks], shortest)
        elif isinstance(block, Paragraph):
            paragraph, items = block, {}
        else:
            for cell in nested_cells(block):
                yield from _repeated_paragraphs(cell.blocks, shortest)
            previous, items = "", {}
            continue
        words = _words(paragraph) if len(paragraph.text) >= shortest else ""
        if isinstance(block, Clause) and block.blocks and words != previous:
            words = ""
        if len(words) >= shortest and paragraph.style in ("body", "note"):
            if words == previous or words in items:
                yield _repeated(paragraph, items.get(words))
            elif paragraph.label and not paragraph.label.unit:
                items[words] = paragraph
        previous = words


def _words(paragraph: Paragraph) -> str:
    words = key(paragraph.body) if paragraph.label else paragraph.squeezed.text
    return words.rstrip(".;,。") if _OWN_LETTER.search(words) and "...." not in words else ""


def _repeated(paragraph: Paragraph, first: Paragraph | None) -> Problem:
    if first and first.label:
        message = msg("This says the same as {label}.", label=first.label.text)
    else:
        message = msg("This repeats the paragraph before it.")
    start = paragraph.label.end if paragraph.label else 0
    advice = msg("Remove one of the two.")
    return Problem("warning", message, paragraph, start, len(paragraph.text), advice=advice)


RULE = Rule(
    id="repeated-text",
    summary="The same words stand twice in a row.",
    check=check,
    bad="發行人應於到期日到期日前公告履約價格。",
    good="發行人應於到期日前公告履約價格。",
)
