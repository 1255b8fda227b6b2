"""Dates in the Buddhist, Republic of China, Jalali and Gregorian calendars."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from termsheet.core.languages.date_wording import DateWording, date_wording, wordings
from termsheet.core.languages.eras import era_of, from_gregorian, to_gregorian
from termsheet.core.languages.folding import fold
from termsheet.core.languages.numbers import as_typed, localize_digits
from termsheet.core.languages.patterns import bare
from termsheet.core.languages.times import TimeMention, find_times, format_time, parse_time
from termsheet.core.messages import Message, msg

__all__ = [
    "DateMention",
    "TimeMention",
    "find_dates",
    "find_times",
    "format_date",
    "format_time",
    "parse_date",
    "parse_time",
]

_NUMERIC = re.compile(
    r"(?<![\da-z/])(?<!\d[.,-])(\d{1,4}) ?([/.-]) ?(\d{1,2}) ?\2 ?(\d{1,4})(?![\d/]|[.,]\d)"
    r"|(?<=\d-)(\d{1,4})(/)(\d{1,2})/(\d{1,4})(?![\d/])"  # the end of a range
)
_NUMERIC_MIDDLE = re.compile(r"[/.-] ?\d\d? ?[/.-]")  # far quicker to look for than the whole
_COMPACT = re.compile(r"(\d{3,4})(\d\d)(\d\d)")
_MIDNIGHT = re.compile(r"[ t]00:00(?::00(?:\.0+)?)?$")
_CONTEXT = 30  # characters before a date in which its weekday or era may stand
# Below this, two figures before a date's first dot are likelier a clause number than a year.
_FIRST_SHORT_REPUBLIC_YEAR = 60


class DateMention(NamedTuple):
    start: int
    end: int
    value: date | None  # None when there is no such day
    problem: Message | None = None
    weekday: int | None = None  # as written beside the date; Monday is 0


@dataclass
class _Written:
    """A date's parts as they stand in the text."""

    start: int
    end: int
    year: int
    month: int
    day: int
    wording: DateWording
    era: str | None = None  # the era that the text names
    jalali_month: bool | None = None  # None when the month is a number
    separator: str = ""
    year_last: bool = False

    @property
    def short_year(self) -> bool:
        """Two figures name a year only in the Republic's calendar, and if the text says so."""
        spelt_out = self.wording.calendar == "republic" and not self.separator
        return self.year < 100 and self.era != "republic" and not spelt_out

    @property
    def either_order(self) -> bool:
        western = self.year_last and era_of(self.year) == "gregorian"
        return western and self.day != self.month and max(self.day, self.month) <= 12


def format_date(day: date, language: str) -> str:
    wording = date_wording(language)
    year, month, day_of_month = from_gregorian(wording.calendar, day)
    names = wording.data.get("months")
    text = wording.data["date"].format(
        year=year, month=month, day=day_of_month, month_name=names and names[month - 1][0]
    )
    return localize_digits(text, language)


def parse_date(text: str, language: str) -> date:
    """A date as users type it. One that could be read in two ways is refused."""
    typed = _MIDNIGHT.sub("", as_typed(text))
    if compact := _COMPACT.fullmatch(typed):
        typed = "/".join(compact.groups())
    example = f"as in {format_date(date(2024, 2, 29), language)} or 2024-02-29"
    padding = date_wording(language).padding
    for written in _written(typed, language):
        if not padding.fullmatch(typed[: written.start] + typed[written.end :]):
            continue
        if written.short_year:
            raise ValueError(f"'{text}' is ambiguous: write the year in full, {example}")
        if written.either_order:
            raise ValueError(
                f"'{text}' is ambiguous: the day or the month may come first. Write it {example}"
            )
        if not _plausible(written):
            break
        mention = _mention(written, typed, text)
        if mention.problem:
            raise ValueError(mention.problem.text().removesuffix("."))
        assert mention.value is not None
        if mention.weekday not in (None, mention.value.weekday()):
            raise ValueError(f"'{text}' names the wrong day of the week")
        return mention.value
    raise ValueError(f"'{text}' is not a date. Write day, month and year, {example}")


def find_dates(text: str, language: str) -> list[DateMention]:
    """Whole dates only. What may not be a date, or may be either of two, is passed over."""
    folded = fold(text)
    mentions: list[DateMention] = []
    for written in sorted(_written(folded, language), key=lambda w: w.start):
        if _surely_a_date(written) and not (mentions and written.start < mentions[-1].end):
            mentions.append(_mention(written, folded, text[written.start : written.end]))
    return mentions


def _written(folded: str, language: str) -> Iterator[_Written]:
    for wording in wordings(language):
        if not wording.month_name.search(folded):
            continue
        for match in (match for form in wording.forms for match in form.finditer(folded)):
            try:
                yield _with_era(_in_words(match, wording), folded)
            except ValueError:
                continue
    for match in _NUMERIC.finditer(folded) if _NUMERIC_MIDDLE.search(folded) else ():
        yield _with_era(_in_figures(match, date_wording(language)), folded)


def _in_words(match: re.Match[str], wording: DateWording) -> _Written:
    parts = match.groupdict()
    jalali: bool | None = None
    if "name" in parts:
        month, jalali = wording.months[bare(parts["name"])]
    else:
        month = wording.number(parts["month"])
    year, day = wording.number(parts["year"]), wording.number(parts["day"])
    era = wording.eras.get(bare(parts.get("era") or ""))
    return _Written(*match.span(), year, month, day, wording, era, jalali)


def _in_figures(match: re.Match[str], wording: DateWording) -> _Written:
    first, separator, middle, last = (part for part in match.groups() if part)
    year_last = len(last) > 2
    year, month, day = map(int, (last, middle, first) if year_last else (first, middle, last))
    if year_last and month > 12 >= day and era_of(year) == "gregorian":
        month, day = day, month
    era = "republic" if re.fullmatch(r"0\d\d", first) and wording.calendar == "republic" else None
    return _Written(*match.span(), year, month, day, wording, era, None, separator, year_last)


def _with_era(written: _Written, folded: str) -> _Written:
    """Takes in an era that is named just before or after the date."""
    wording = written.wording
    if written.era:
        return written
    if wording.calendar == "jalali":
        named = wording.era_after.match(folded, written.end)
    else:
        named = wording.era_before.search(folded, max(written.start - _CONTEXT, 0), written.start)
        written.start = named.start() if named else written.start
    written.era = wording.eras[bare(named["era"])] if named else None
    return written


def _plausible(written: _Written) -> bool:
    era = era_of(written.year)
    if era is None or written.era == "lunar" or (era == "republic" and written.year_last):
        return False
    # Beside an English month, 1434 is as likely a lunar year as a Jalali one.
    lunar = era == "jalali" and written.wording.language == "en"
    named_month = written.jalali_month is not None and era != "republic" and not lunar
    return era in (written.wording.calendar, "gregorian") or named_month or bool(written.era)


def _surely_a_date(written: _Written) -> bool:
    if not _plausible(written):
        return False
    if written.either_order and not written.wording.data.get("day_first"):
        return False
    if written.short_year and not (
        written.wording.calendar == "republic" and written.year >= _FIRST_SHORT_REPUBLIC_YEAR
    ):
        return False
    if not written.separator:
        return True
    # Telephone, file and clause numbers look like dates: only a near miss is a faulty date.
    near = written.separator == "/" and written.year >= 100
    return 0 < written.month <= (19 if near else 12) and 0 < written.day <= (39 if near else 31)


def _mention(written: _Written, folded: str, quoted: str) -> DateMention:
    era = era_of(written.year)
    assert era is not None
    value, problem = None, None
    wrong_months = written.jalali_month not in (None, era == "jalali")
    if wrong_months or written.era not in (None, era):
        problem = msg(
            "The year {year} does not belong to the calendar that '{date}' is written in.",
            year=written.year,
            date=quoted,
        )
    try:
        if not wrong_months:
            value = to_gregorian(era, written.year, written.month, written.day)
    except ValueError:
        problem = msg("'{date}' is not a day of the calendar.", date=quoted)
    return DateMention(written.start, written.end, value, problem, _weekday(written, folded))


def _weekday(written: _Written, folded: str) -> int | None:
    wording = written.wording
    found = wording.weekday_after.match(folded, written.end) or wording.weekday_before.search(
        folded, max(written.start - _CONTEXT, 0), written.start
    )
    return wording.weekdays[bare(found[1] or found[2])] if found else None
