"""The date of a count, as a title or the name of a file or a sheet has it."""

import re
from typing import NamedTuple

from idou.inputs.words.dates import read_date
from idou.inputs.words.languages import MONTHS
from idou.inputs.words.text import plain, spaced

_ERA = r"(?:昭和|平成|令和|(?<![a-z])[shr])"
_IN_TITLE = re.compile(
    rf"({_ERA}\.?(?:\d\d?|元)|(?<!\d)(?:19|20)\d\d)[年./-](\d\d?)[月./-](?:(\d\d?)(?!\d)|末)"
)
_PACKED = re.compile(rf"({_ERA}\d\d|(?<!\d)(?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)?(?!\d)")
# 2004 may be April 2020, so a bare number that could end in a month is no year.
_YEAR = re.compile(
    rf"({_ERA}(?:\d\d?|元)|(?<!\d)(?:(?:19|20)\d\d(?=年)|19[5-9]\d|20(?:00|1[3-9]|[2-9]\d)))(?!\d)"
)
_DURING = re.compile(r"年(1[0-2]|0?[1-9])月[中分]")


class Day(NamedTuple):
    year: int
    # Zero where only the year is known. A month's end is its day 31.
    month: int = 0
    day: int = 0


def day_in(title: str) -> Day | None:
    found = {_day(year, month, day or "31") for year, month, day in _IN_TITLE.findall(plain(title))}
    return found.pop() if len(found) == 1 else None


def day_in_name(name: str) -> Day | None:
    """As in a title, or 20200401, R020401, 202004, R2 or 2020."""
    if day := day_in(name):
        return day
    found = {_day(year, day and month, day) for year, month, day in _PACKED.findall(plain(name))}
    found = found or {_day(year, "", "") for year in _YEAR.findall(plain(name))}
    return found.pop() if len(found) == 1 else None


def _day(year: str, month: str, day: str) -> Day | None:
    date = read_date(year)
    return Day(date.year, int(month or 0), int(day or 0)) if date else None


def month_of_events(text: str) -> int | None:
    """As in 令和2年8月中の人口の動き."""
    months = set(_DURING.findall(plain(text)))
    return int(months.pop()) if len(months) == 1 else None


def month_named(text: str) -> int | None:
    """As in "31 December each year"."""
    months = {MONTHS[word] for word in re.findall(r"[^\W\d]+", spaced(text)) if word in MONTHS}
    return months.pop() if len(months) == 1 else None
