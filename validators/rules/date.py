"""In any document: a day that the calendar does not have, a time that the clock does not have, a
year of the wrong era, a weekday that does not match its date, and a period that ends before it
starts. One Western year among a known kind's local ones is a warning.

In a known kind, also each date that follows from another (maturity, settlement, a notice's
effective date), business days and the order of dates.

Holidays come from the `holidays` package and the document's own closure days. A closure that
neither knows, such as a typhoon day, makes a right date look wrong.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from termsheet.core.document import Paragraph
from termsheet.core.languages.cue_groups import cue_pattern
from termsheet.core.languages.cues import cues
from termsheet.core.languages.dates import DateMention, find_dates
from termsheet.core.languages.folding import key
from termsheet.core.messages import msg
from termsheet.validators.recomputation import recomputed
from termsheet.validators.rule import Problem, Rule, Subject
from termsheet.validators.running_text import RunningText, running_text

_YEAR = re.compile(r"[\d年](?:(?<=\d)[\d/]\d|(?<=年).{1,4}月)")
_FIGURE = re.compile(r"[\d,]*+\.?\d*%?")  # all that many cells hold
_SAYS_WESTERN = re.compile(r"[a-z(]|ค\.ศ|西元|公元")
_FEWEST_LOCAL_DATES = 3


def check(subject: Subject) -> Iterator[Problem]:
    yield from recomputed(subject, "date")
    document = subject.document
    text, dates = running_text(document), []
    for paragraph in text.paragraphs:
        if _YEAR.search(paragraph.squeezed.text) and not _FIGURE.fullmatch(paragraph.folded):
            found = find_dates(paragraph.text, subject.language)
            dates += [(paragraph, mention) for mention in found if not mention.problem]
            yield from _written_dates(paragraph, found, subject.language)
    yield from _impossible_times(text, subject.language)
    if subject.kind:
        yield from _lone_western_year(dates)


def _impossible_times(text: RunningText, language: str) -> Iterator[Problem]:
    for form in cues(language, "dates").get("surely_a_time", ()):
        for match in re.finditer(form, text.folded):
            minutes = int(match["minute"] or 0)
            if minutes > 59 or int(match["hour"]) * 60 + minutes > 24 * 60:
                span = match.start("hour"), max(match.end("hour"), match.end("minute"))
                yield text.problem("error", msg("The clock has no such time."), span)


def _lone_western_year(dates: list[tuple[Paragraph, DateMention]]) -> Iterator[Problem]:
    """A date that names its era, or an English month, is Western on purpose."""
    western = [
        (p, d) for p, d in dates if d.value and str(d.value.year) in p.folded[d.start : d.end]
    ]
    if len(western) == 1 and len(dates) > _FEWEST_LOCAL_DATES:
        paragraph, (start, end, *_) = western[0]
        if not _SAYS_WESTERN.search(paragraph.folded, max(start - 1, 0), end):
            message = msg("This is the only date whose year is not in the document's own era.")
            yield Problem("warning", message, paragraph, start, end)


def _written_dates(
    paragraph: Paragraph, found: list[DateMention], language: str
) -> Iterator[Problem]:
    for start, end, day, problem, weekday in found:
        if problem:
            yield Problem("error", problem, paragraph, start, end)
        elif day and weekday not in (None, day.weekday()):
            message = msg("The weekday written beside this date is not the one it falls on.")
            yield Problem("error", message, paragraph, start, end)
    for first, second in pairwise(found):
        joins = _period(language).fullmatch(key(paragraph.text[first.end : second.start]))
        if joins and first.value and second.value and second.value < first.value:
            message = msg("The period ends before it starts.")
            yield Problem("error", message, paragraph, second.start, second.end)


@cache
def _period(language: str) -> re.Pattern[str]:
    return cue_pattern(("~", *cues(language, "fields").get("periods", ())))


RULE = Rule(
    id="date",
    summary="An impossible date, or one that the document's own timetable does not give",
    check=check,
    bad="本權證於民國115年2月30日到期。",
    good="本權證於民國115年2月26日到期。",
)
